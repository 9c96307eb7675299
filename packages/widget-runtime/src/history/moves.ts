// Two orders of a list do not tell which widgets were moved: in a swap it may have been either.
import { reordered } from './layout.js';

/** What is known of a widget apart from the two trees. One without a hint was left alone. */
export type MoveHints = ReadonlyMap<string, 'moved' | 'perhaps'>;

/** The keys of both lists that have changed sides with another. Only they can have been moved. */
export function crossing(before: readonly string[], after: readonly string[]): Set<string> {
  const kept = new Set(after);
  const ranks = new Map(before.filter((key) => kept.has(key)).map((key, rank) => [key, rank]));
  const crossed = new Set<string>();
  let highest = -1;
  for (const [at, key] of after.filter((each) => ranks.has(each)).entries()) {
    const rank = ranks.get(key) as number;
    if (rank !== at || highest > rank) crossed.add(key);
    highest = Math.max(highest, rank);
  }
  return crossed;
}

/** For each key, how many of `staying` come before it. */
function gapsIn(keys: readonly string[], staying: ReadonlySet<string>): Map<string, number> {
  let passed = 0;
  return new Map(keys.map((key) => [key, staying.has(key) ? passed++ : passed]));
}

/** The keys whose moving explains the new order: those known to have moved, and as few others as may be. */
export function movedIn(before: readonly string[], after: readonly string[], hints?: MoveHints): Set<string> {
  if (!hints?.size) return reordered(before, after);
  const moved = crossing(before, after);
  const staying = new Set<string>();
  for (const hint of [undefined, 'perhaps']) {
    const [old, now] = [gapsIn(before, staying), gapsIn(after, staying)];
    const fitting = [...moved].filter((key) => hints.get(key) === hint && old.get(key) === now.get(key));
    const unexplained = reordered(before, fitting);
    for (const key of fitting.filter((each) => !unexplained.has(each))) {
      staying.add(key);
      moved.delete(key);
    }
  }
  return moved;
}
