// How the marks of words and the places of blocks are merged, apart from the words themselves.
import { opposite, type Side, type Slot } from './arrange.js';
import type { Hunk } from './hunks.js';
import { agreed, type Look, mergeLooks, nameOf, tagsOf } from './looks.js';
import { isWord, startsLine, type Token } from './tokens.js';

function same(a: readonly string[], b: readonly string[]): boolean {
  return a === b || (a.length === b.length && a.every((each, at) => each === b[at]));
}

function mergeParents(
  ...sides: [base: readonly string[], ours: readonly string[], theirs: readonly string[]]
): readonly string[] | undefined {
  const [base, ours, theirs] = sides;
  if (same(base, ours) || same(ours, theirs)) return theirs;
  if (same(base, theirs)) return ours;
  if (ours.length !== base.length || theirs.length !== base.length) return undefined;
  const merged = base.map((tag, at) => agreed(tag, ours[at], theirs[at]));
  return merged.includes(undefined) ? undefined : (merged as string[]);
}

function mergeEachLook(base: Look[], ours: Look[], theirs: Look[]): Look[] | undefined {
  if (same(base, ours)) return theirs;
  if (same(base, theirs)) return ours;
  const length = Math.max(base.length, ours.length, theirs.length);
  const merged = Array.from({ length }, (_, at) =>
    mergeLooks(...([base, ours, theirs].map((looks) => looks[at] ?? looks[0]) as [Look, Look, Look])),
  );
  return merged.includes(undefined) ? undefined : (merged as Look[]);
}

/** A slot's token with the formatting of both edits, or undefined if they disagree about that. */
export function blend({ base, ours, theirs }: Slot): Token | undefined {
  if (!ours || !theirs) return ours ?? theirs;
  if (isWord(ours)) {
    const looks = mergeEachLook(base?.looks ?? [''], ours.looks, theirs.looks);
    const gapLook = mergeLooks(base?.gapLook ?? '', ours.gapLook, theirs.gapLook) ?? '';
    if (looks === theirs.looks && gapLook === theirs.gapLook) return theirs;
    return looks && { ...theirs, looks, gapLook, loose: ours.loose || theirs.loose };
  }
  const text = agreed((base ?? ours).text, ours.text, theirs.text);
  const parents = mergeParents((base ?? ours).parents, ours.parents, theirs.parents);
  if (text === undefined || !parents) return undefined;
  const apart = agreed((base ?? ours).apart, ours.apart, theirs.apart) ?? 0;
  return { ...theirs, text, parents, apart, column: ours.column ?? theirs.column };
}

/** The marks that an edit has put on all these words, and those that it has taken from all. */
function commonChange(pairs: [before: Look, after: Look][]): (look: Look) => Look {
  const changes = pairs.map((pair) => pair.map(tagsOf) as [string[], string[]]);
  const only = (own: 0 | 1): Look =>
    (changes[0]?.[own] ?? [])
      .filter((tag) => changes.every((each) => each[own].includes(tag) && !each[1 - own]?.includes(tag)))
      .join('\0');
  const [lost, gained] = [only(0), only(1)];
  // Only a word that has a mark can lose it.
  return (look) => {
    const had = tagsOf(lost).filter((tag) => tagsOf(look).includes(tag));
    return mergeLooks(had.join('\0'), look, gained) ?? look;
  };
}

function restyle(added: Slot[], side: Side, change: (look: Look) => Look): void {
  for (const slot of added) {
    const token = slot[side] as Token;
    if (isWord(token))
      Object.assign(token, { looks: token.looks.map(change), gapLook: change(token.gapLook) });
  }
}

function inheritMarks({ side, from, to, added }: Hunk, kept: Slot[]): void {
  const other = opposite(side);
  const models = from < to ? kept.slice(from, to) : [kept[from - 1], kept[to]];
  if (!models.every((slot) => slot?.[other] && isWord(slot[other]))) return;
  const pairs = (models as Slot[]).map((slot, at): [Look, Look] => {
    const edge = from === to && at === 0 ? -1 : 0;
    const [old = '', own = old, theirs = ''] = [slot.base, slot[side], slot[other]].map((token) =>
      token?.looks.at(edge),
    );
    return [own, mergeLooks(old, own, theirs) ?? own];
  });
  if (pairs.some(([before, after]) => before === after)) return;
  restyle(added, side, commonChange(pairs));
}

/** A word that is added at the edge of a link leads where the other edit has pointed that link. */
function followLinks({ side, from, to, added }: Hunk, kept: Slot[]): void {
  const linkOf = (token: Token | undefined): string | undefined =>
    tagsOf(token?.looks[0] ?? '').find((tag) => nameOf(tag) === 'a');
  for (const slot of [kept[from - 1], kept[to]]) {
    const [old, now] = [linkOf(slot?.base), linkOf(slot?.[opposite(side)])];
    if (!old || !now || old === now || linkOf(slot?.[side]) !== old) continue;
    restyle(added, side, (look) => look.replace(old, () => now));
  }
}

/** The nearest line from `at` on that both edits have kept, if it is near. */
function lineAt(kept: Slot[], start: number, step: 1 | -1): Slot | undefined {
  for (let at = start; kept[at] && Math.abs(at - start) < 500; at += step) {
    const slot = kept[at] as Slot;
    if (slot.ours && slot.theirs && startsLine(slot.base as Token)) return slot;
  }
  return undefined;
}

function inheritParents({ side, from, to, added, depth }: Hunk, kept: Slot[]): void {
  const [previous, next] = [lineAt(kept, from - 1, -1), lineAt(kept, to, 1)].map((slot) => {
    const [old, own, now] = [slot?.base, slot?.[side], slot?.[opposite(side)]].map((token) => token?.parents);
    return old && own && now && same(old, own) && !same(old, now) ? { old, now } : undefined;
  });
  const together = previous && next && same(previous.old, next.old) && same(previous.now, next.now);
  // A list of another type takes new items along. A new depth is only followed from inside.
  const change = [previous, next].find(
    (each) =>
      each &&
      (together || each.old.length === each.now.length || (each === previous && depth > each.old.length)),
  );
  if (!change) return;
  for (const slot of added) {
    const token = slot[side] as Token;
    if (
      !isWord(token) &&
      token.kind !== 'text' &&
      same(token.parents.slice(0, change.old.length), change.old)
    )
      token.parents = [...change.now, ...token.parents.slice(change.old.length)];
  }
}

/** What one edit adds takes on what the other has done around it: a new word inside a new link is a part of it. */
export function inherit(hunk: Hunk, kept: Slot[]): void {
  if (hunk.added.length === 0) return;
  const steps = hunk.depth === Infinity ? [inheritMarks, followLinks] : [inheritParents];
  for (const step of steps) step(hunk, kept);
}

/** Whether the other edit has formatted a passage of which this hunk leaves nothing. */
export function wipesFormatting({ side, from, to, added, depth }: Hunk, kept: Slot[]): boolean {
  const isMarked = (at: number): boolean => {
    const [old, now] = [kept[at]?.base, kept[at]?.[opposite(side)]];
    return old !== undefined && now !== undefined && !same(old.looks, now.looks);
  };
  for (let start = from; start < to; start++) {
    if (!isMarked(start)) continue;
    let end = start;
    while (end <= to && isMarked(end)) end++;
    const inherited = start === from && end >= to && added.length > 0 && depth === Infinity;
    if (!inherited && !isMarked(start - 1) && end <= to) return true;
    start = end;
  }
  return false;
}
