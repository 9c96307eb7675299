import { isDeepStrictEqual } from 'node:util';
import type { Case } from './cases.js';

export interface Result {
  /** `merged` only if the text is the one with both edits. */
  outcome: 'merged' | 'conflict' | 'merged wrongly' | `status ${number}`;
  /** In milliseconds. */
  time: number;
}

function sortedWords(value: unknown): string[] {
  return String(value).split(/\b/).sort();
}

/** `value` is what a merge gave, or undefined for a conflict. */
export function outcomeOf({ format, both, isAmbiguous }: Case, value: unknown): Result['outcome'] {
  if (value === undefined) return 'conflict';
  const [got, wanted] = [value, both && format.fromLines(both)].map((text) =>
    isAmbiguous ? sortedWords(text) : text,
  );
  return isDeepStrictEqual(got, wanted) ? 'merged' : 'merged wrongly';
}
