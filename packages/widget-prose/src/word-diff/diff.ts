import { changedTokens } from './changes.js';
import { Looks } from './looks.js';
import { Markable } from './markable.js';
import { splitSentences, splitWords } from './words.js';

/** Longer versions are compared by sentence. */
const MAX_WORDWISE_LENGTH = 200_000;

/** Two versions as HTML, with `<del>` around what only the first has and `<ins>` around what only the second has. */
export interface MarkedVersions {
  before: string;
  after: string;
}

/**
 * Compares two pieces of trusted HTML word by word, keeping the structure of each. A word also counts as changed
 * when only its formatting or link did. Passages too different to align quickly are marked whole.
 */
export function diffMarkup(beforeHtml: string, afterHtml: string): MarkedVersions {
  return compare(beforeHtml, afterHtml, Markable.ofHtml);
}

/** Compares two plain texts word by word. The results are escaped. */
export function diffText(before: string, after: string): MarkedVersions {
  return compare(before, after, Markable.ofText);
}

function compare(old: string, current: string, read: typeof Markable.ofText): MarkedVersions {
  const split = Math.max(old.length, current.length) > MAX_WORDWISE_LENGTH ? splitSentences : splitWords;
  const looks = new Looks();
  const [before, after] = [read(old, split, looks), read(current, split, looks)];
  const changed = changedTokens(before.lines, after.lines);
  return { before: before.mark(changed, 'del'), after: after.mark(changed, 'ins') };
}
