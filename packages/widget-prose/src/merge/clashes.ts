// Finds the hunks of two edits that meet, and settles those where both intentions can survive.
import { budgetFor, commonItems } from '../align/common-items.js';
import { opposite, SIDES, type Side, type Slot } from './arrange.js';
import { blend } from './formatting.js';
import type { Hunk } from './hunks.js';
import { depthOf, isWord, keyOf, startsLine, type Token } from './tokens.js';

/** A stretch of the base, with the hunks that can only be applied together. */
export interface Cluster {
  from: number;
  to: number;
  hunks: Hunk[];
}

const SENTENCE_END = /^[.!?…。！？؟।]+$/;
/** Two new lines of this length that share this part of their words are two versions of one. */
const LONG_LINE = 8;
const ALIKE = 0.8;

export function tokenOf(slot: Slot): Token {
  return (slot.ours ?? slot.theirs ?? slot.base) as Token;
}

function keysOf(slots: Slot[]): string[] {
  return slots.map((slot) => keyOf(tokenOf(slot)));
}

/** Equal for equal rows of tokens, and found in another only at the edges of tokens. */
function spell(slots: Slot[]): string {
  return `\u0001${keysOf(slots).join('\u0001')}\u0001`;
}

function hasWords(slots: Slot[]): boolean {
  return slots.some((slot) => isWord(tokenOf(slot)));
}

/** Whether an insertion at the edge of the other's hunk would be left without the line or sentence that it was for. */
function isOrphaned(insertion: Hunk, hunk: Hunk, kept: Slot[]): boolean {
  const isBreak = (slot: Slot | undefined): boolean => !slot || !isWord(tokenOf(slot));
  const isEnd = (slot: Slot | undefined): boolean =>
    slot !== undefined && SENTENCE_END.test(tokenOf(slot).text);
  const follows = insertion.from === hunk.to;
  if (hunk.depth < Infinity) {
    return (
      follows && isBreak(kept[hunk.to]) && (insertion.depth === Infinity || insertion.level > hunk.level)
    );
  }
  if (insertion.depth < Infinity || kept[hunk.from]?.base?.kind === 'line') return false;
  const [previous, last] = [kept[hunk.from - 1], kept[hunk.to - 1]];
  const isSentence = (isBreak(previous) || isEnd(previous)) && (isEnd(last) || isBreak(kept[hunk.to]));
  return isSentence && !isEnd(follows ? last : insertion.added.at(-1));
}

function meet(a: Hunk, b: Hunk, kept: Slot[]): boolean {
  if (a.from < b.to && b.from < a.to) return true;
  const [insertion, hunk] = a.from === a.to ? [a, b] : [b, a];
  if (insertion.from < insertion.to || ![hunk.from, hunk.to].includes(insertion.from)) return false;
  if (hunk.from === hunk.to) return a.depth === b.depth;
  const edge = insertion.from === hunk.from ? 'startsWith' : 'endsWith';
  return spell(hunk.added)[edge](spell(insertion.added)) || isOrphaned(insertion, hunk, kept);
}

export function clustersOf(hunks: Hunk[], kept: Slot[]): Cluster[] {
  // Where the start of a text has gone, what was added at its top belongs to the text that begins there now.
  const rank = ({ from, to, depth }: Hunk): number =>
    from === to &&
    depth < 0 &&
    kept[from - 1]?.base?.home !== kept[from]?.base?.home &&
    kept[from]?.base?.kind !== 'text' &&
    from < kept.length
      ? Number.MAX_VALUE
      : Math.min(depth, Number.MAX_VALUE);
  const sorted = hunks.toSorted((a, b) => a.from - b.from || a.to - b.to || Math.sign(rank(b) - rank(a)));
  const clusters: Cluster[] = [];
  let latest: Partial<Record<Side, Hunk>> = {};
  for (const hunk of sorted) {
    const cluster = clusters.at(-1);
    const other = latest[opposite(hunk.side)];
    if (cluster && (hunk.from < cluster.to || (other && meet(other, hunk, kept)))) {
      cluster.to = Math.max(cluster.to, hunk.to);
      cluster.hunks.push(hunk);
    } else {
      clusters.push({ from: hunk.from, to: hunk.to, hunks: [hunk] });
      latest = {};
    }
    latest[hunk.side] = hunk;
  }
  return clusters;
}

/** The stretch as one edit wants it. */
export function versionOf({ from, to, hunks }: Cluster, kept: Slot[], side: Side): Slot[] {
  const slots: Slot[] = [];
  let at = from;
  const keepUpTo = (end: number): void => {
    for (; at < end; at++) {
      const slot = kept[at] as Slot;
      if (slot[side]) slots.push(blend(slot) ? slot : { ...slot, [opposite(side)]: undefined });
    }
  };
  for (const hunk of hunks) {
    if (hunk.side !== side) continue;
    keepUpTo(hunk.from);
    for (const slot of hunk.added) slots.push(slot);
  }
  keepUpTo(to);
  return slots;
}

/** Equal changes count once. Undefined if they differ, be it only in where a link leads. */
function once(ours: Slot[], theirs: Slot[]): Slot[] | undefined {
  if (spell(ours) !== spell(theirs)) return undefined;
  const slots = ours.map((slot, at) => ({ base: slot.base, ours: slot.ours, theirs: theirs[at]?.theirs }));
  return slots.every(blend) ? slots : undefined;
}

/** New lines, each with a name that tells it from an equal line under another parent or before another text. */
function namedLines(slots: Slot[]): { slots: Slot[]; name: string }[] {
  const first = tokenOf(slots[0] as Slot);
  const lines: Slot[][] = [];
  for (const slot of slots) {
    const token = tokenOf(slot);
    if (lines.length === 0 || (startsLine(token) && token.level <= first.level)) lines.push([]);
    lines.at(-1)?.push(slot);
  }
  let parent = '';
  return lines.map((line, at) => {
    const isChild = depthOf(tokenOf(line[0] as Slot)) > depthOf(first);
    const own = spell(line) + (hasWords(line) ? '' : spell(lines[at + 1] ?? []));
    if (!isChild) parent = own.slice(0, 200);
    return { slots: line, name: isChild ? parent + own : own };
  });
}

function areAlike(ours: Slot[], theirs: Slot[]): boolean {
  if (Math.min(ours.length, theirs.length) <= LONG_LINE || tokenOf(ours[0] as Slot).kind === 'cell')
    return false;
  const [mine, other] = [ours, theirs].map(
    (slots) =>
      new Set(
        keysOf(slots.filter((slot) => /[\p{L}\p{N}]/u.test(tokenOf(slot).text) && isWord(tokenOf(slot)))),
      ),
  );
  const shared = [...(mine ?? [])].filter((key) => other?.has(key)).length;
  return shared >= LONG_LINE && 2 * shared >= ALIKE * ((mine?.size ?? 0) + (other?.size ?? 0));
}

/** Lines that two edits add at one spot all land, ours last, and equal ones once. */
function allLines(ours: Slot[], theirs: Slot[]): Slot[] | undefined {
  const [mine, other] = [namedLines(ours), namedLines(theirs)];
  const names = (lines: typeof mine): string[] => lines.map(({ name }) => name);
  const common = commonItems(names(mine), names(other), budgetFor(mine.length + other.length));
  const parts: (Slot[] | undefined)[] = [];
  let [left, right] = [0, 0];
  for (const [a, b] of [...common, [mine.length, other.length] as const]) {
    const [onlyMine, onlyOther] = [mine.slice(left, a), other.slice(right, b)].map((lines) =>
      lines.flatMap(({ slots }) => slots),
    ) as [Slot[], Slot[]];
    if (areAlike(onlyMine, onlyOther)) return undefined;
    parts.push(onlyOther, onlyMine, once(mine[a]?.slots ?? [], other[b]?.slots ?? []));
    [left, right] = [a + 1, b + 1];
  }
  return parts.includes(undefined) ? undefined : (parts as Slot[][]).flat();
}

/** Whether the other edit has made this very change, and more. */
function isPartOf(hunk: Hunk, whole: Slot[], kept: Slot[]): boolean {
  const deleted = kept.slice(hunk.from, hunk.to);
  if (!hasWords(hunk.added) || deleted.some((slot) => slot[opposite(hunk.side)])) return false;
  const added = whole.filter(({ base }) => !base);
  const [own, other] = [new Set(keysOf(hunk.added)), new Set(keysOf(added))];
  const looks = (slots: Slot[]): string =>
    slots.map((slot) => `\u0001${keyOf(tokenOf(slot))}\u0002${tokenOf(slot).looks}`).join('');
  return (
    `${looks(added)}\u0001`.includes(`${looks(hunk.added)}\u0001`) &&
    !keysOf(deleted).some((key) => other.has(key) && !own.has(key))
  );
}

/** What the stretch becomes, or undefined if the edits disagree about it. */
export function reconcile(cluster: Cluster, kept: Slot[]): Slot[] | undefined {
  const { from, to, hunks } = cluster;
  if (hunks.some(({ doubtful }) => doubtful)) return undefined;
  if (hunks.length === 1) return hunks[0]?.added;
  if (hunks.every(({ added }) => added.length === 0)) return [];
  const versions = { ours: versionOf(cluster, kept, 'ours'), theirs: versionOf(cluster, kept, 'theirs') };
  const equal = once(versions.ours, versions.theirs);
  if (equal) return equal;
  if (from === to && (hunks[0] as Hunk).depth < Infinity) return allLines(versions.ours, versions.theirs);
  for (const side of SIDES) {
    const own = hunks.filter((hunk) => hunk.side === side);
    const rest = versions[opposite(side)];
    if (own.length === 1 && isPartOf(own[0] as Hunk, rest, kept)) return rest;
    // A split, a join or an empty cell is nothing to lose, inside what the other edit has deleted.
    if (own.some((hunk) => hasWords(hunk.added) || hasWords(kept.slice(hunk.from, hunk.to)))) continue;
    const isLineGone = hunks.some(
      (hunk) => hunk.side !== side && hunk.depth < Infinity && hasWords(kept.slice(hunk.from, hunk.to)),
    );
    const openers = own.flatMap(({ added }) => added);
    if (isLineGone) return [...rest, ...openers.filter((slot) => tokenOf(slot).kind === 'text')];
    if (own.every((hunk) => hunk.from === hunk.to)) return [...rest, ...openers];
  }
  return undefined;
}
