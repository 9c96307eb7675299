import { isErased } from '../state/erased.js';
import { type Child, ROOT_KEY, type State } from '../state/state.js';
import type { WidgetTypes } from '../tree/widget-types.js';
import { type Layout, layoutOf } from './layout.js';
import { around } from './rewrite.js';

/** An old tree in which each erased widget has the fields that it has in a newer one, if it is there. */
export function unerased(older: State, newer: State, types: WidgetTypes): State {
  let layout: Layout | undefined;
  const fill = ({ key, state }: Child): State => {
    const children = state.children.map((child) => ({ key: child.key, state: fill(child) }));
    if (!isErased(state)) return around(children, [state], types);
    layout ??= layoutOf(newer);
    return around(children, [layout.get(key)?.state ?? state], types);
  };
  return fill({ key: ROOT_KEY, state: older });
}
