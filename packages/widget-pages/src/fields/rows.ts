// The rows of a list are stored as plain objects, without ids. Which row became which is told from what they hold.
import { diffArrays } from 'diff';
import { type Merged, mergeOrder, type Settle } from 'widget-runtime';
import type { Values } from './kind.js';
import { disputeOver, within } from './merge.js';

// Each bounds work that grows with its square. Beyond it rows are matched less well, or the edits conflict.
const MOST_EDITS = 1000;
const MOST_PAIRS = 40_000;
const MOST_MERGED = 5000;

const WORDS_COMPARED = 50;
/** Less alike than this, a row is no version of another. */
const ALIKE = 0.3;
const WORD = /[\p{Ideographic}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{N}]+/gu;

export function signatureOf(value: unknown): string {
  const spelled = (_name: string, part: unknown): unknown => {
    if (typeof part === 'bigint') return String(part);
    return part instanceof Map || part instanceof Set ? [...part] : part;
  };
  try {
    return JSON.stringify(value, spelled) ?? '';
  } catch {
    // What a client sent may be nested too deeply. Its kind will refuse that.
    return '';
  }
}

/** For each field that is not as in a blank row, its first words. */
function wordsByField(row: Values, blank: Values): Map<string, Set<string>> {
  const filled = Object.entries(row).filter(
    ([name, value]) => signatureOf(value) !== signatureOf(blank[name]),
  );
  return new Map(
    filled.map(([name, value]) => {
      const text = (typeof value === 'string' ? value : signatureOf(value)).slice(0, 2000);
      const words = text
        .replace(/<[^<>]*>|"\w+":/g, ' ')
        .toLowerCase()
        .match(WORD) ?? [text];
      return [name, new Set(words.slice(0, WORDS_COMPARED))];
    }),
  );
}

/** From 0 to 1: the share of words in common, averaged over the fields. */
function likeness(a: Map<string, Set<string>>, b: Map<string, Set<string>>): number {
  let [sum, shared] = [0, 0];
  for (const [name, words] of a) {
    const others = b.get(name);
    if (!others) continue;
    let common = 0;
    for (const word of words) if (others.has(word)) common++;
    sum += (2 * common) / (words.size + others.size);
    shared++;
  }
  return sum / (a.size + b.size - shared || 1);
}

/**
 * For each row of `edited`, the index of the row of `base` that it is a version of. That is an equal row,
 * else the most alike, else the one that stood in its place.
 */
export function alignRows(base: Values[], edited: Values[], blank: Values): (number | undefined)[] {
  const origins: (number | undefined)[] = edited.map(() => undefined);
  if (base.length === 0) return origins;
  const free = new Set(base.keys());
  const pair = (from: number, to: number): void => {
    if (origins[to] === undefined && free.delete(from)) origins[to] = from;
  };
  const unpaired = (): number[] => [...edited.keys()].filter((to) => origins[to] === undefined);

  const [old, now] = [base.map(signatureOf), edited.map(signatureOf)];
  let [from, to] = [0, 0];
  for (const { added, removed, count } of diffArrays(old, now, { maxEditLength: MOST_EDITS }) ?? []) {
    for (let step = 0; step < count && !added && !removed; step++) pair(from + step, to + step);
    if (!added) from += count;
    if (!removed) to += count;
  }
  const moved = groupBy([...free].reverse(), (at) => old[at]);
  for (const at of unpaired()) pair(moved.get(now[at])?.pop() ?? -1, at);

  const left = unpaired();
  if (left.length * free.size <= MOST_PAIRS && free.size > 0) {
    const olds = [...free].map((at) => ({ at, words: wordsByField(base[at] as Values, blank) }));
    const pairs = left.flatMap((at) => {
      const words = wordsByField(edited[at] as Values, blank);
      return olds.map((each) => ({ from: each.at, to: at, score: likeness(each.words, words) }));
    });
    const distance = (each: { from: number; to: number }): number => Math.abs(each.from - each.to);
    const best = pairs.filter(({ score }) => score >= ALIKE);
    for (const each of best.sort((a, b) => b.score - a.score || distance(a) - distance(b)))
      pair(each.from, each.to);
  }

  // Runs of as many rows after the same neighbour have been rewritten where they stand.
  const oldRuns = runsAfter([...base.keys()].map((at) => (free.has(at) ? undefined : at)));
  for (const [neighbour, run] of runsAfter(origins)) {
    const oldRun = oldRuns.get(neighbour);
    if (oldRun?.length === run.length)
      for (const [step, at] of run.entries()) pair(oldRun[step] as number, at);
  }
  return origins;
}

function groupBy<Key>(indices: number[], keyOf: (index: number) => Key): Map<Key, number[]> {
  const groups = new Map<Key, number[]>();
  for (const index of indices) {
    const key = keyOf(index);
    if (!groups.get(key)?.push(index)) groups.set(key, [index]);
  }
  return groups;
}

/** The indices of the rows without an origin, by the origin of the last row before them that has one. */
function runsAfter(origins: (number | undefined)[]): Map<number, number[]> {
  let last = -1;
  const neighbours = origins.map((origin) => {
    last = origin ?? last;
    return last;
  });
  const orphans = [...origins.keys()].filter((at) => origins[at] === undefined);
  return groupBy(orphans, (at) => neighbours[at] as number);
}

/** The rows of an edit by key. A new row is keyed by what it holds, so that one which both edits add counts once. */
function keyed(base: Values[], edited: Values[], blank: Values): Map<string, Values> {
  const origins = alignRows(base, edited, blank);
  const seen = new Map<string, number>();
  return new Map(
    edited.map((row, at) => {
      if (origins[at] !== undefined) return [String(origins[at]), row];
      const signature = signatureOf(row);
      seen.set(signature, (seen.get(signature) ?? 0) + 1);
      return [`${seen.get(signature)} ${signature}`, row];
    }),
  );
}

/** What a merge needs to know of the rows of a list. */
export interface RowKind {
  /** A row of defaults. */
  blank: Values;
  /** Names the row at this index in a dispute. */
  nameAt(index: number): string;
  words(row: Values): string;
  merge(sides: [Values, Values, Values], settle: Settle): Values;
}

/** Combines two edits of a list: rows that were added, changed, moved or removed. */
export function mergeRows(
  [base, ours, theirs]: [Values[], Values[], Values[]],
  kind: RowKind,
  settle: Settle,
): Merged<Values[]> {
  if (Math.max(base.length, ours.length, theirs.length) > MOST_MERGED) return { value: ours, conflict: true };
  const old = new Map(base.map((row, at) => [String(at), row]));
  const [mine, other] = [keyed(base, ours, kind.blank), keyed(base, theirs, kind.blank)];
  const [ourKeys, theirKeys] = [[...mine.keys()], [...other.keys()]];
  const settleIn =
    (key: string): Settle =>
    (dispute) =>
      within(kind.nameAt(mine.has(key) ? ourKeys.indexOf(key) : Number(key)), settle)(dispute);
  const rows = new Map<string, Values>();
  for (const key of new Set([...ourKeys, ...theirKeys])) {
    const [was, a, b] = [old.get(key), mine.get(key), other.get(key)];
    const survivor = (a ?? b) as Values;
    if (!was) rows.set(key, survivor);
    else if (a && b) rows.set(key, kind.merge([was, a, b], settleIn(key)));
    else if (signatureOf(survivor) !== signatureOf(was)) {
      // One edit removed what the other changed.
      const words = kind.words(survivor) || '(changed)';
      const choice = settleIn(key)({ ...disputeOver(a ? words : '', b ? words : ''), both: true });
      if (choice !== (a ? 'theirs' : 'mine')) rows.set(key, survivor);
    }
  }
  // A row that they removed and we keep is placed as a new one of ours.
  const oldKeys = [...old.keys()].filter((key) => other.has(key));
  const members = new Set(rows.keys());
  const { order, contested } = mergeOrder(oldKeys, ourKeys, theirKeys, members);
  for (const key of contested.filter((key) => old.has(key))) {
    const place = (keys: string[]): string => `Moved to place ${keys.indexOf(key) + 1}`;
    if (settleIn(key)(disputeOver(place(ourKeys), place(theirKeys))) !== 'theirs') continue;
    order.splice(order.indexOf(key), 1);
    const previous = theirKeys.slice(0, theirKeys.indexOf(key)).findLast((each) => members.has(each));
    order.splice(previous === undefined ? 0 : order.indexOf(previous) + 1, 0, key);
  }
  return { value: order.map((key) => rows.get(key) as Values) };
}

/** Of rows with these origins, the indices of the fewest that must have moved. */
export function movedRows(origins: (number | undefined)[]): Set<number> {
  const kept = origins.filter((origin) => origin !== undefined);
  const parts = diffArrays(
    kept.toSorted((a, b) => a - b),
    kept,
    { maxEditLength: MOST_EDITS },
  );
  const moved = new Set(parts?.flatMap(({ added, value }) => (added ? value : [])) ?? kept);
  return new Set([...origins.keys()].filter((at) => moved.has(origins[at] ?? -1)));
}
