import { pathTo, type State, stateAt } from '../state/state.js';
import type { WidgetTypes } from '../tree/widget-types.js';
import { compare } from './compare.js';
import { keysOf, sameKeys } from './layout.js';
import type { Sides } from './merge-fields.js';
import { partsIn } from './merge-rules.js';
import { replaceAt } from './rewrite.js';

export interface Alignment {
  /** Our tree, in which a part that both edits added has their key. */
  ours: State;
  /** The keys of the widgets whose parts the two edits changed in different ways. */
  disputed: string[];
}

/** Compares the lists of declared parts that both edits changed. */
export function alignParts(sides: Sides, types: WidgetTypes): Alignment {
  const alignment: Alignment = { ours: sides.ours, disputed: [] };
  const isOnlyIn = (side: State, key: string): boolean =>
    Object.values(sides).every((other) => other === side || !stateAt(other, key));

  // Innermost first, since the key of a part may change and with it the way to what it holds.
  for (const { old, now } of compare(sides.base, sides.ours).reverse()) {
    const parts = old && now && partsIn(now.state, types);
    const other = parts && stateAt(sides.theirs, now.key);
    if (!other) continue;
    const [base, ours] = [keysOf(partsIn(old.state, types)), keysOf(parts)];
    const theirs = keysOf(partsIn(other, types));
    if (sameKeys(base, ours) || sameKeys(base, theirs) || sameKeys(ours, theirs)) continue;

    const twins = new Map(ours.map((key, at) => [key, theirs[at] as string]));
    const agree =
      ours.length === theirs.length &&
      [...twins].every(([a, b]) => a === b || (isOnlyIn(sides.ours, a) && isOnlyIn(sides.theirs, b)));
    if (!agree) {
      alignment.disputed.push(now.key);
      continue;
    }
    const path = pathTo(alignment.ours, now.key) ?? [];
    const holder = path.at(-1)?.state ?? alignment.ours;
    const children = holder.children.map(({ key, state }) => ({ key: twins.get(key) ?? key, state }));
    alignment.ours = replaceAt(alignment.ours, path, types.withChildren(holder, children), types);
  }
  return alignment;
}
