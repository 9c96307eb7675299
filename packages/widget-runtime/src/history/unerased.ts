import { isErased } from '../state/erased.js';
import type { State } from '../state/state.js';
import type { WidgetTypes } from '../tree/widget-types.js';
import { type Layout, layoutOf } from './layout.js';
import { around, rewritten } from './rewrite.js';

/** An old tree in which each erased widget has the fields that it has in a newer one, if it is there. */
export function unerased(older: State, newer: State, types: WidgetTypes): State {
  let layout: Layout | undefined;
  return rewritten(older, types, (key, state) => {
    if (!isErased(state)) return state;
    layout ??= layoutOf(newer);
    return around(state.children, [layout.get(key)?.state ?? state], types);
  });
}
