// Changes that do not touch each other, and still cannot both be what their writers meant.
import { opposite, SIDES, type Side, type Slot } from './arrange.js';
import { type Cluster, reconcile, tokenOf } from './clashes.js';
import type { Edit } from './edit.js';
import { isWord, keyOf, type Token, Unmergeable } from './tokens.js';

/**
 * A word or two that an edit has moved look deleted and written anew. Marks the hunks that would thus bring back
 * a word which the other edit has deleted, or double one that it has moved too.
 */
export function doubtReturns(clusters: Cluster[], kept: Slot[], edits: Record<Side, Edit>): void {
  const keyIn = (slot: Slot): string => keyOf(tokenOf(slot));
  const isGone = ({ base, ours, theirs }: Slot): boolean =>
    !ours && !theirs && isWord(base as Token) && /[\p{L}\p{N}]/u.test((base as Token).text);
  const gone = new Set(kept.filter(isGone).map(keyIn));
  if (gone.size === 0) return;
  const count = (tokens: Token[]): Map<string, number> => {
    const counts = new Map<string, number>();
    for (const key of tokens.filter(isWord).map(keyOf))
      if (gone.has(key)) counts.set(key, (counts.get(key) ?? 0) + 1);
    return counts;
  };
  const before = count(kept.map(({ base }) => base as Token));
  for (const side of SIDES) {
    const theirs = count(edits[opposite(side)].tokens);
    for (const cluster of clusters) {
      const { hunks } = cluster;
      const alsoHere = new Set(hunks.flatMap((hunk) => (hunk.side === side ? [] : hunk.added.map(keyIn))));
      // New lines of both edits all land, so only equal ones share a word.
      if (alsoHere.size > 0 && cluster.from === cluster.to) {
        const landed = count((reconcile(cluster, kept) ?? []).map(tokenOf));
        for (const [key, times] of landed) if (times > (theirs.get(key) ?? 0)) alsoHere.delete(key);
      }
      const returns = (key: string): boolean =>
        gone.has(key) && !alsoHere.has(key) && (!theirs.has(key) || before.get(key) === 1);
      for (const hunk of hunks)
        if (hunk.side === side && hunk.added.map(keyIn).some(returns)) hunk.doubtful = true;
    }
  }
}

/** A text that one edit has deleted, with most of its words, cannot take the other's changes. */
export function expectHomes(base: Token[], edits: Record<Side, Edit>): void {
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
