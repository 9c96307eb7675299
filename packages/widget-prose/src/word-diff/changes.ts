import { diffArrays } from 'diff';

/** A word, or anything else that is compared whole. Tokens with the same `key` are equal. */
export interface Token {
  key: string;
}

/** What is still unmatched after this many edits in one passage, or comparisons in all, counts as changed. */
const MAX_EDITS = 1500;
const MAX_COMPARISONS = 3_000_000;
/** Keeps many short comparisons together as cheap as a long one. */
const COMPARISONS_PER_TOKEN = 100;

interface Budget {
  comparisons: number;
}

/**
 * The tokens that are on one side only. Each side is a list of lines: equal lines are paired first, and
 * words only between those, which keeps both the work and the marks near the edit.
 */
export function changedTokens(before: Token[][], after: Token[][]): Set<Token> {
  const count = [...before, ...after].reduce((sum, line) => sum + line.length, 0);
  const budget = { comparisons: Math.min(MAX_COMPARISONS, COMPARISONS_PER_TOKEN * count) };
  const asToken = (tokens: Token[]): Token & { tokens: Token[] } => ({
    key: tokens.map(({ key }) => key).join('\0'),
    tokens,
  });
  const changed = gaps(before.map(asToken), after.map(asToken), budget).flatMap(([removed, added]) => {
    const [old, current] = [removed.flatMap(({ tokens }) => tokens), added.flatMap(({ tokens }) => tokens)];
    return gaps(old, current, budget).flat(2);
  });
  return new Set(changed);
}

/** The stretches of both sides that lie between their matches. */
function gaps<T extends Token>(before: T[], after: T[], budget: Budget): [T[], T[]][] {
  const found: [T[], T[]][] = [];
  let [left, right] = [0, 0];
  const ends: [number, number] = [before.length, after.length];
  for (const [old, current] of [...matches(before, after, budget), ends]) {
    if (old > left || current > right) found.push([before.slice(left, old), after.slice(right, current)]);
    [left, right] = [old + 1, current + 1];
  }
  return found;
}

/** The positions of the tokens that the sides have in common, in order. */
function matches(before: Token[], after: Token[], budget: Budget): [number, number][] {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head]?.key === after[head]?.key) head++;
  while (head + tail < shorter && before.at(-1 - tail)?.key === after.at(-1 - tail)?.key) tail++;

  // A token that the other side lacks cannot match, and leaving it out spares an edit.
  const candidates = (own: Token[], other: Token[]): (Token & { at: number })[] => {
    const keys = new Set(other.slice(head, other.length - tail).map(({ key }) => key));
    return own
      .slice(head, own.length - tail)
      .flatMap(({ key }, i) => (keys.has(key) ? { key, at: head + i } : []));
  };
  const old = candidates(before, after);
  const parts = diffArrays(old, candidates(after, before), {
    comparator: (a, b) => budget.comparisons-- > 0 && a.key === b.key,
    maxEditLength: Math.min(MAX_EDITS, Math.sqrt(2 * Math.max(budget.comparisons, 0))),
  });

  const pairs = Array.from({ length: head }, (_, at): [number, number] => [at, at]);
  let next = 0;
  for (const { added, removed, value } of parts ?? []) {
    if (removed) next += value.length;
    else if (!added) for (const { at } of value) pairs.push([old[next++]?.at ?? 0, at]);
  }
  for (let back = tail; back > 0; back--) pairs.push([before.length - back, after.length - back]);
  return pairs;
}
