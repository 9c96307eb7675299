// The changes of one edit, cut so small that a dispute over one leaves the others alone.
import type { Side, Slot } from './arrange.js';
import { depthOf, isWord, startsLine, type Token } from './tokens.js';

/** Replaces the slots of the base from `from` up to `to`. Either part may be empty. */
export interface Hunk {
  side: Side;
  from: number;
  to: number;
  added: Slot[];
  /** That of its first token. */
  depth: number;
  level: number;
  /** It takes the start off a line, whose rest then continues the one before. */
  joins: boolean;
  /** It undoes something that the other edit did, even if that has no hunk here. */
  doubtful?: boolean;
}

/** Cuts added tokens wherever a line begins that is less deep than all before it. */
function byDepth(added: Slot[], side: Side): Slot[][] {
  const parts: Slot[][] = [];
  let least: number | undefined;
  for (const slot of added) {
    const depth = depthOf(slot[side] as Token);
    if (least === undefined || depth < least) {
      parts.push([]);
      least = depth;
    }
    parts.at(-1)?.push(slot);
  }
  return parts;
}

/** Cuts deleted slots into lines, of which a row is one. */
function byLine(kept: Slot[], from: number, to: number): [number, number][] {
  const parts: [number, number][] = [];
  let level = Infinity;
  for (let at = from; at < to; at++) {
    const token = kept[at]?.base as Token;
    if (at === from || (startsLine(token) && token.level <= level)) {
      parts.push([at, at]);
      if (startsLine(token)) level = token.level;
    }
    (parts.at(-1) as [number, number])[1]++;
  }
  return parts;
}

function cut(kept: Slot[], side: Side, from: number, to: number, added: Slot[], hunks: Hunk[]): void {
  const parts = byDepth(added, side);
  const next = kept[to]?.[side];
  const isContinued = next !== undefined && isWord(next);
  const isJoin = isContinued && added.every((slot) => isWord(slot[side] as Token));
  const firstOf = (part: Slot[] | undefined): Token => part?.[0]?.[side] as Token;
  const add = (start: number, end: number, slots: Slot[]): void => {
    const first = start < end ? (kept[start]?.base as Token) : firstOf(slots);
    const joins = isJoin && end === to && startsLine(first) && first.kind !== 'text';
    hunks.push({
      side,
      from: start,
      to: end,
      added: slots,
      depth: depthOf(first),
      level: first.level,
      joins,
    });
  };
  for (const [start, end] of byLine(kept, from, to)) {
    const depth = depthOf(kept[start]?.base as Token);
    while (parts.length > 0 && depthOf(firstOf(parts[0])) > depth && depth >= 0)
      add(start, start, parts.shift() as Slot[]);
    // New lines replace the first deleted one, or the last if they end inside it. A new text replaces nothing.
    const fits = depth >= 0 && parts.length > 0 && depthOf(firstOf(parts[0])) === depth;
    const takes = fits && (depth === Infinity || !isContinued || end === to);
    add(start, end, takes ? (parts.shift() as Slot[]) : []);
  }
  for (const part of parts) add(to, to, part);
}

/** `kept` are those of `slots` that are in the base. A hunk counts its positions among them. */
export function hunksOf(slots: Slot[], kept: Slot[], side: Side): Hunk[] {
  const hunks: Hunk[] = [];
  let [from, at] = [0, 0];
  let added: Slot[] = [];
  const flush = (): void => {
    if (from === at && added.length === 0) return;
    cut(kept, side, from, at, added, hunks);
    added = [];
  };
  for (const slot of slots) {
    if (!slot.base) {
      if (slot[side]) added.push(slot);
    } else if (slot[side]) {
      flush();
      from = ++at;
    } else at++;
  }
  flush();
  return hunks;
}
