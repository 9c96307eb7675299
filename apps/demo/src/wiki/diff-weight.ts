import { inspect } from 'node:util';
import type { Change } from 'widget-runtime';

/** A word, or any other character: some scripts are compared letter by letter. */
const TOKEN = /[a-z\d]+|\S/gi;
const WHOLE = { depth: null, maxArrayLength: null, maxStringLength: null };

function tokensOf(value: unknown): string[] {
  return (typeof value === 'string' ? value : inspect(value, WHOLE)).match(TOKEN) ?? [];
}

/** The number of tokens in two texts, without the ends that they share. */
function differing(a: string[], b: string[]): number {
  const shortest = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shortest && a[start] === b[start]) start++;
  while (start + end < shortest && a.at(-1 - end) === b.at(-1 - end)) end++;
  return a.length + b.length - 2 * (start + end);
}

/** What marking the changed words may weigh. In a rewritten passage it is quadratic, up to the diff's own budget. */
export function weightOfDiff(changes: Change[]): number {
  let weight = 0;
  for (const { before, after } of changes.flatMap(({ fields }) => fields)) {
    const [old, current] = [tokensOf(before), tokensOf(after)];
    const rewritten = differing(old, current);
    weight += 4 * (old.length + current.length) + rewritten * Math.min(rewritten / 40, 20);
  }
  return weight;
}
