import { type Budget, budgetFor, commonItems } from '../align/common-items.js';

/** A word, or anything else that is compared whole. Tokens with the same `key` are equal. */
export interface Token {
  key: string;
}

/**
 * The tokens that are on one side only. Each side is a list of lines: equal lines are paired first, and
 * words only between those, which keeps both the work and the marks near the edit.
 */
export function changedTokens(before: Token[][], after: Token[][]): Set<Token> {
  const count = [...before, ...after].reduce((sum, line) => sum + line.length, 0);
  const budget = budgetFor(count);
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
  const keys = (tokens: T[]): string[] => tokens.map(({ key }) => key);
  for (const [old, current] of [...commonItems(keys(before), keys(after), budget), ends]) {
    if (old > left || current > right) found.push([before.slice(left, old), after.slice(right, current)]);
    [left, right] = [old + 1, current + 1];
  }
  return found;
}
