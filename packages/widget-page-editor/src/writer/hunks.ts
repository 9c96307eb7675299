import { diffArrays } from 'diff';

/** Aligning takes the square of this. Beyond it, all between the equal ends is one change. */
const MOST_EDITS = 1500;

/** The items from `from` up to `to` of one list, in whose place another has those from `start` up to `end`. */
export interface Hunk {
  from: number;
  to: number;
  start: number;
  end: number;
}

/** The hunk without what its two sides have in common at their starts, and then at their ends. */
export function trimmed(old: readonly string[], now: readonly string[], hunk: Hunk): Hunk {
  let { from, to, start, end } = hunk;
  while (from < to && start < end && old[from] === now[start]) [from, start] = [from + 1, start + 1];
  while (from < to && start < end && old[to - 1] === now[end - 1]) [to, end] = [to - 1, end - 1];
  return { from, to, start, end };
}

export function hunksBetween(old: readonly string[], now: readonly string[]): Hunk[] {
  const whole = trimmed(old, now, { from: 0, to: old.length, start: 0, end: now.length });
  const [removed, added] = [old.slice(whole.from, whole.to), now.slice(whole.start, whole.end)];
  if (removed.length + added.length === 0) return [];
  const parts =
    removed.length > 0 && added.length > 0 && diffArrays(removed, added, { maxEditLength: MOST_EDITS });
  if (!parts) return [whole];
  const hunks: Hunk[] = [];
  let { from, start } = whole;
  for (const part of parts) {
    const [to, end] = [from + (part.added ? 0 : part.count), start + (part.removed ? 0 : part.count)];
    const last = hunks.at(-1);
    if (part.added || part.removed) {
      if (last?.to === from && last.end === start) Object.assign(last, { to, end });
      else hunks.push({ from, to, start, end });
    }
    [from, start] = [to, end];
  }
  return hunks;
}

/** For each of the `length` items of the first list, its index in the second, unless a hunk has it. */
export function counterparts(hunks: readonly Hunk[], length: number): (number | undefined)[] {
  const found: (number | undefined)[] = [];
  let shift = 0;
  for (const { from, to, end } of [...hunks, { from: length, to: length, end: 0 }]) {
    while (found.length < from) found.push(found.length + shift);
    while (found.length < to) found.push(undefined);
    shift = end - to;
  }
  return found;
}
