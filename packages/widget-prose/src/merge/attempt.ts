import type { Settle } from './dispute.js';

/** Two edits of one value, combined. */
export interface Merged<Value> {
  /** In a conflict it has what ours says. */
  value: Value;
  /** Whether a dispute is left that `settle` was not asked about. */
  conflict: boolean;
}

/** Runs a merge for a caller who may have no way to settle disputes. What cannot be merged is one conflict. */
export function attempt<Value>(
  ours: Value,
  settle: Settle | undefined,
  merge: (settle: Settle) => Value,
): Merged<Value> {
  let conflict = false;
  const mine: Settle = () => {
    conflict = true;
    return 'mine';
  };
  try {
    const value = merge(settle ?? mine);
    return { value, conflict };
  } catch (error) {
    if (error instanceof RangeError) return { value: ours, conflict: true };
    throw error;
  }
}
