// Asks about each dispute, and applies the answer.
import type { Side, Slot } from './arrange.js';
import { type Cluster, tokenOf, versionOf } from './clashes.js';
import { CONTEXT, disputeOf, type Passage, type Settle } from './dispute.js';
import type { Edit, Stretch } from './edit.js';
import { blend } from './formatting.js';
import { depthOf, isWord, startsLine, type Token, Unmergeable } from './tokens.js';

export interface MergeOptions {
  settle: Settle;
  /** Keeps two versions of a line in one line, for a text that can have no more. */
  oneLine?: boolean;
}

/** The words of a block or a row next to `at`, one more than a dispute shows. */
function wordsBeside<Item>(
  items: Item[],
  at: number,
  step: 1 | -1,
  tokenIn: (item: Item) => Token | undefined,
): Token[] {
  const words: Token[] = [];
  for (let next = at + step; next in items && words.length <= CONTEXT; next += step) {
    const token = tokenIn(items[next] as Item);
    if (!token || !(isWord(token) || token.level > 0)) break;
    if (token.kind !== 'block') words.push(token);
  }
  return step > 0 ? words : words.reverse();
}

function movedPassage({ tokens }: Edit, { start, end }: Stretch): Passage {
  return {
    before: wordsBeside(tokens, start, -1, (token) => token),
    own: tokens.slice(start, end),
    after: tokens.slice(end, end + CONTEXT + 1),
  };
}

/** Whose move counts, of two that take one passage to different places. */
export function settleMove(
  edits: Record<Side, Edit>,
  ours: Stretch,
  theirs: Stretch,
  { settle }: MergeOptions,
): Side {
  const passages = [movedPassage(edits.ours, ours), movedPassage(edits.theirs, theirs)] as const;
  if (passages.some(({ own }) => own.some(({ kind }) => kind === 'text'))) throw new Unmergeable();
  return settle(disputeOf(...passages, { moved: true })) === 'theirs' ? 'theirs' : 'ours';
}

/** Theirs and then mine. Two versions of a whole line become two lines. */
function together(
  mine: Slot[],
  theirs: Slot[],
  before: Slot[],
  next: Token | undefined,
  oneLine = false,
): Slot[] {
  const openers: Slot[] = [];
  for (let at = before.length - 1; before[at] && !isWord(tokenOf(before[at] as Slot)); at--) {
    openers.unshift(before[at] as Slot);
    if (startsLine(tokenOf(before[at] as Slot))) break;
  }
  const isWhole =
    [mine, theirs].every(([first]) => first && tokenOf(first).kind === 'word') && !(next && isWord(next));
  const repeated = isWhole && !oneLine ? openers.filter((slot) => tokenOf(slot).kind !== 'cell') : [];
  return [...theirs, ...repeated, ...mine];
}

export function settleAll(
  parts: (Slot | Cluster)[],
  kept: Slot[],
  { settle, oneLine }: MergeOptions,
): Slot[] {
  const slots: Slot[] = [];
  const tokenIn = (part: Slot | Cluster | undefined): Token | undefined =>
    !part || 'hunks' in part ? undefined : tokenOf(part);
  for (const [at, part] of parts.entries()) {
    if (!('hunks' in part)) {
      slots.push(part);
      continue;
    }
    const [mine, theirs] = [versionOf(part, kept, 'ours'), versionOf(part, kept, 'theirs')];
    const [ours, other] = [mine, theirs].map((version) => version.map((slot) => blend(slot) as Token)) as [
      Token[],
      Token[],
    ];
    if ([...ours, ...other].some(({ kind }) => kind === 'text')) throw new Unmergeable();
    const isInline = [mine, theirs].some(
      ([first]) => first && (depthOf(tokenOf(first)) === Infinity || tokenOf(first).level > 0),
    );
    const [before, after] = [
      isInline ? wordsBeside(parts, at, -1, tokenIn) : [],
      wordsBeside(parts, at, 1, tokenIn),
    ];
    const both =
      [ours, other].some((tokens) => tokens.some(isWord)) &&
      ![ours, other].every(([first]) => first?.kind === 'cell');
    const choice = settle(disputeOf({ before, own: ours, after }, { before, own: other, after }, { both }));
    const chosen =
      choice === 'both' && both
        ? together(mine, theirs, slots, tokenIn(parts[at + 1]), oneLine)
        : choice === 'theirs'
          ? theirs
          : mine;
    for (const slot of chosen) slots.push(slot);
  }
  return slots;
}
