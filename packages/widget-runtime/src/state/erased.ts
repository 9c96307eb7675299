import type { State } from './state.js';

/** The type of the state that takes an erased one's place. It has no fields, and the same children. */
export const ERASED = 'widget-runtime.Erased';

export function isErased(state: State | undefined): boolean {
  return state?.type === ERASED;
}
