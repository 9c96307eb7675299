// A container that has children and fields which no one edit gave it has never been asked whether it takes them.
import type { Child, State } from '../state/state.js';
import type { WidgetTypes } from '../tree/widget-types.js';
import { ownChange } from './fields.js';
import { keysOf, layoutOf, sameKeys } from './layout.js';
import { TrialTree, type Workbench } from './trial-tree.js';

/** Whether a container has these children with these fields on neither side, and so may refuse them. */
export function isBlend(state: State, sides: readonly State[], types: WidgetTypes): boolean {
  if (state.children.length === 0 || sides.includes(state)) return false;
  const keys = keysOf(state.children);
  return !sides.some((side) => sameKeys(keysOf(side.children), keys) && !ownChange(side, state, types));
}

/** Those among `blends`, in the tree `root`, with a child that they do not accept and held in none of `sides`. */
export function refusing(
  blends: readonly Child[],
  root: State,
  sides: readonly State[],
  bench: Workbench,
): Child[] {
  if (blends.length === 0) return [];
  const blended = new TrialTree(root, bench);
  const trials = sides.map((side) => ({ layout: layoutOf(side), tree: new TrialTree(side, bench) }));
  return blends.filter((blend) => {
    const parent = { ...blend, parent: undefined };
    const wasFixed = (key: string): boolean =>
      trials.some(({ layout, tree }) => {
        const place = layout.get(key);
        return place?.parent?.key === parent.key && tree.isFixed(place);
      });
    return blend.state.children.some(
      (child) => blended.isFixed({ ...child, parent }) && !wasFixed(child.key),
    );
  });
}
