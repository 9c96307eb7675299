// The three-way merge of tokens, in order: match, move, change, and ask about what is left.
import { arrange, type Slot } from './arrange.js';
import { type MergeOptions, settleAll, settleMove } from './choices.js';
import { type Cluster, clustersOf, reconcile, tokenOf } from './clashes.js';
import { doubtReturns, expectHomes } from './doubts.js';
import { Edit } from './edit.js';
import { blend, inherit, wipesFormatting } from './formatting.js';
import { type Hunk, hunksOf } from './hunks.js';
import { spaced } from './spacing.js';
import { withEvenRows } from './tables.js';
import { isWord, type Token } from './tokens.js';

/** Disputes that fewer words part are one. */
const FEWEST_BETWEEN = 3;

function allHunks(slots: Slot[], kept: Slot[]): Hunk[] {
  const hunks = [...hunksOf(slots, kept, 'theirs'), ...hunksOf(slots, kept, 'ours')];
  for (const hunk of hunks) {
    inherit(hunk, kept);
    if (wipesFormatting(hunk, kept)) hunk.doubtful = true;
  }
  for (const [at, slot] of kept.entries()) {
    if (!slot.ours || !slot.theirs || blend(slot)) continue;
    const { level } = slot.ours;
    hunks.push({
      side: 'ours',
      from: at,
      to: at + 1,
      added: [],
      depth: Infinity,
      level,
      joins: false,
      doubtful: true,
    });
  }
  return hunks;
}

/** A join holds only if the line that it joined is still the one before it. */
function isJoinVoid({ hunks: [hunk, other], to }: Cluster, kept: Slot[], opener: Slot | undefined): boolean {
  return hunk?.joins === true && !other && opener?.[hunk.side]?.line !== kept[to]?.[hunk.side]?.line;
}

/** The merged slots, with a cluster in the place of each dispute. */
function combine(clusters: Cluster[], kept: Slot[]): (Slot | Cluster)[] {
  const parts: (Slot | Cluster)[] = [];
  let opener: Slot | undefined;
  let [at, open] = [0, undefined as Cluster | undefined];
  const add = (slots: Slot[]): void => {
    for (const slot of slots) {
      parts.push(slot);
      if (!isWord(tokenOf(slot))) opener = slot;
    }
  };
  for (const cluster of clusters) {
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
    else if (!isJoinVoid(cluster, kept, opener)) add(slots);
    else add(kept.slice(cluster.from, cluster.to).filter(({ base }) => !isWord(base as Token)));
  }
  add(kept.slice(at));
  return parts;
}

/** Each version is one or more texts. Throws `Unmergeable` if no choice of passages can combine the edits. */
export function mergeTokens(base: Token[], ours: Token[], theirs: Token[], options: MergeOptions): Token[] {
  const edits = { ours: new Edit(base, ours), theirs: new Edit(base, theirs) };
  expectHomes(base, edits);
  const slots = arrange(base, edits, (mine, other) => settleMove(edits, mine, other, options));
  const kept = slots.filter((slot) => slot.base);
  const clusters = clustersOf(allHunks(slots, kept), kept);
  doubtReturns(clusters, kept, edits);
  const merged = settleAll(combine(clusters, kept), kept, options);
  const tokens = spaced(merged, { ours, theirs });
  const old = new Set(tokens.filter(({ kind }, at) => kind === 'row' && merged[at]?.base));
  return withEvenRows(tokens, (row) => old.has(row));
}
