// The three-way merge of tokens, in order: match, move, change, and ask about what is left.
import { arrange, opposite, type Side, type Slot } from './arrange.js';
import { type Cluster, clustersOf, reconcile, tokenOf, versionOf } from './clashes.js';
import { CONTEXT, disputeOf, type Passage, type Settle } from './dispute.js';
import { Edit, type Move } from './edit.js';
import { blend, inherit, wipesFormatting } from './formatting.js';
import { type Hunk, hunksOf } from './hunks.js';
import { spaced } from './spacing.js';
import { withEvenRows } from './tables.js';
import { depthOf, isWord, keyOf, startsLine, type Token, Unmergeable } from './tokens.js';

export interface MergeOptions {
  settle: Settle;
  /** Keeps two versions of a line in one line, for a text that can have no more. */
  oneLine?: boolean;
}

/** Disputes that fewer words part are one. */
const FEWEST_BETWEEN = 3;
const SIDES = ['ours', 'theirs'] as const;

/** Marks the hunks that bring back a word which both edits took from its place, and the other has nowhere. */
function doubtReturns(hunks: Hunk[], kept: Slot[], edits: Record<Side, Edit>): void {
  const gone = kept.filter(({ base, ours, theirs }) => !ours && !theirs && isWord(base as Token));
  if (gone.length === 0) return;
  for (const side of SIDES) {
    const keys = new Set(gone.map((slot) => keyOf(tokenOf(slot))).filter((key) => /[\p{L}\p{N}]/u.test(key)));
    for (const token of edits[opposite(side)].tokens) if (isWord(token)) keys.delete(keyOf(token));
    for (const hunk of hunks) {
      if (hunk.side === side && hunk.added.some((slot) => keys.has(keyOf(tokenOf(slot)))))
        hunk.doubtful = true;
    }
  }
}

function allHunks(slots: Slot[], kept: Slot[], edits: Record<Side, Edit>): Hunk[] {
  const hunks = [...hunksOf(slots, kept, 'theirs'), ...hunksOf(slots, kept, 'ours')];
  for (const hunk of hunks) {
    inherit(hunk, kept);
    if (wipesFormatting(hunk, kept)) hunk.doubtful = true;
  }
  doubtReturns(hunks, kept, edits);
  for (const [at, slot] of kept.entries()) {
    if (!slot.ours || !slot.theirs || blend(slot)) continue;
    const { level } = slot.ours;
    hunks.push({ side: 'ours', from: at, to: at + 1, added: [], depth: Infinity, level, doubtful: true });
  }
  return hunks;
}

/** The words of a line next to `at`, one more than a dispute shows. */
function wordsBeside<Item>(
  items: Item[],
  at: number,
  step: 1 | -1,
  tokenIn: (item: Item) => Token | undefined,
): Token[] {
  const words: Token[] = [];
  for (let next = at + step; next in items && words.length <= CONTEXT; next += step) {
    const token = tokenIn(items[next] as Item);
    if (!token || !isWord(token)) break;
    words.push(token);
  }
  return step > 0 ? words : words.reverse();
}

function movedPassage({ tokens }: Edit, { start, end }: Move): Passage {
  return {
    before: wordsBeside(tokens, start, -1, (token) => token),
    own: tokens.slice(start, end),
    after: tokens.slice(end, end + CONTEXT + 1),
  };
}

/** A text that one edit has deleted, with most of its words, cannot take the other's changes. */
function expectHomes(base: Token[], edits: Record<Side, Edit>): void {
  const texts = base.filter(({ kind }) => kind === 'text');
  for (const [index, { at, text }] of texts.entries()) {
    const own = base.slice(at + 1, texts[index + 1]?.at);
    for (const side of SIDES) {
      const [edit, other] = [edits[side], edits[opposite(side)]];
      if (edit.versions[at] || !other.versions[at]) continue;
      const size = (tokens: Token[]): number =>
        tokens.reduce((sum, token) => sum + (isWord(token) ? token.text.length : 0), 0);
      if (2 * size(own.filter((token) => edit.versions[token.at])) > size(own)) continue;
      const spell = (tokens: Token[]): string => tokens.map((token) => keyOf(token) + token.looks).join();
      const now = other.tokens.slice(
        other.versions[at].at + 1,
        other.tokens.findLastIndex(({ home }) => home === text) + 1,
      );
      if (spell(own) !== spell(now)) throw new Unmergeable();
    }
  }
}

/** A join holds only if the line that it joined is still the one before it. */
function isJoinVoid(cluster: Cluster, kept: Slot[], line: Slot | undefined): boolean {
  const [hunk] = cluster.hunks;
  const next = hunk && kept[cluster.to]?.[hunk.side];
  if (!next || !isWord(next) || hunk.depth === Infinity || hunk.depth < 0) return false;
  return cluster.hunks.length === 1 && hunk.added.length === 0 && line?.[hunk.side] !== next.line;
}

/** The merged slots, with a cluster in the place of each dispute. */
function combine(hunks: Hunk[], kept: Slot[]): (Slot | Cluster)[] {
  const parts: (Slot | Cluster)[] = [];
  let line: Slot | undefined;
  let [at, open] = [0, undefined as Cluster | undefined];
  const add = (slots: Slot[]): void => {
    for (const slot of slots) {
      parts.push(slot);
      if (startsLine(tokenOf(slot))) line = slot;
    }
  };
  for (const cluster of clustersOf(hunks, kept)) {
    const between = kept.slice(at, cluster.from);
    const slots = reconcile(cluster, kept);
    at = cluster.to;
    const isNear = between.length < FEWEST_BETWEEN && between.every(({ base }) => base?.kind === 'word');
    if (!slots && open && isNear && cluster.hunks[0]?.depth === Infinity) {
      open.to = cluster.to;
      for (const hunk of cluster.hunks) open.hunks.push(hunk);
      continue;
    }
    add(between);
    open = slots ? undefined : cluster;
    if (!slots) parts.push(cluster);
    else if (!isJoinVoid(cluster, kept, line)) add(slots);
    else add(kept.slice(cluster.from, cluster.to).filter(({ base }) => !isWord(base as Token)));
  }
  add(kept.slice(at));
  return parts;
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

function settleAll(parts: (Slot | Cluster)[], kept: Slot[], { settle, oneLine }: MergeOptions): Slot[] {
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
    const isInline = [mine, theirs].some(([first]) => first && depthOf(tokenOf(first)) === Infinity);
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

/** Each version is one or more texts. Throws `Unmergeable` if no choice of passages can combine the edits. */
export function mergeTokens(base: Token[], ours: Token[], theirs: Token[], options: MergeOptions): Token[] {
  const edits = { ours: new Edit(base, ours), theirs: new Edit(base, theirs) };
  expectHomes(base, edits);
  const slots = arrange(base, edits, (mine, other) => {
    const passages = [movedPassage(edits.ours, mine), movedPassage(edits.theirs, other)] as const;
    if (passages.some(({ own }) => own.some(({ kind }) => kind === 'text'))) throw new Unmergeable();
    return options.settle(disputeOf(...passages, { moved: true })) === 'theirs' ? 'theirs' : 'ours';
  });
  const kept = slots.filter((slot) => slot.base);
  const merged = settleAll(combine(allHunks(slots, kept, edits), kept), kept, options);
  const tokens = spaced(merged, { ours, theirs });
  const old = new Set(tokens.filter(({ kind }, at) => kind === 'row' && merged[at]?.base));
  return withEvenRows(tokens, (row) => old.has(row));
}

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
