import { diffArrays } from 'diff';

/** What is still unmatched after this many edits in one passage, or comparisons in all, counts as changed. */
const MAX_EDITS = 1500;
const MAX_COMPARISONS = 3_000_000;
/** Keeps many short comparisons together as cheap as a long one. */
const COMPARISONS_PER_ITEM = 100;

/** What several searches may cost together. */
export interface Budget {
  comparisons: number;
}

export function budgetFor(items: number): Budget {
  return { comparisons: Math.min(MAX_COMPARISONS, COMPARISONS_PER_ITEM * items) };
}

/** The positions of the items that the sides have in common, in order. */
export function commonItems<Item>(
  before: readonly Item[],
  after: readonly Item[],
  budget: Budget,
): [number, number][] {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;

  // An item that the other side lacks cannot match, and leaving it out spares an edit.
  const candidates = (own: readonly Item[], other: readonly Item[]): number[] => {
    const known = new Set(other.slice(head, other.length - tail));
    const found: number[] = [];
    for (let at = head; at < own.length - tail; at++) if (known.has(own[at] as Item)) found.push(at);
    return found;
  };
  const old = head + tail < shorter && budget.comparisons > 0 ? candidates(before, after) : [];
  const parts =
    old.length > 0 &&
    diffArrays(old, candidates(after, before), {
      comparator: (a, b) => budget.comparisons-- > 0 && before[a] === after[b],
      maxEditLength: Math.min(MAX_EDITS, Math.sqrt(2 * budget.comparisons)),
    });

  const pairs = Array.from({ length: head }, (_, at): [number, number] => [at, at]);
  let next = 0;
  for (const { added, removed, value } of parts || []) {
    if (removed) next += value.length;
    else if (!added) for (const at of value) pairs.push([old[next++] as number, at]);
  }
  for (let back = tail; back > 0; back--) pairs.push([before.length - back, after.length - back]);
  return pairs;
}
