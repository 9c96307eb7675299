import { fold, wordsOf } from './terms.js';

/** Further words outside quotes are ignored. */
const MOST_WORDS = 10;

/** Any of these opens or closes, since languages disagree on which does what. Single ones are also apostrophes. */
const QUOTE = /["＂“”„‟«»‹›「」『』｢｣〝〞〟″]/;

/** Folded words, in order. */
export type Phrase = readonly string[];

export interface Query {
  /** Those outside quotes, folded. */
  words: string[];
  phrases: Phrase[];
}

export function plainQuery(text: string): Query {
  return { words: [...new Set(wordsOf(fold(text)))].slice(0, MOST_WORDS), phrases: [] };
}

/** A quote that is never closed is punctuation, as in `2" nails`. */
export function parseQuery(text: string): Query {
  const parts = text.split(QUOTE);
  const isQuoted = (index: number): boolean => index % 2 === 1 && index < parts.length - 1;
  const quoted = parts.filter((_, index) => isQuoted(index)).map((part) => wordsOf(fold(part)).join(' '));
  return {
    words: plainQuery(parts.filter((_, index) => !isQuoted(index)).join(' ')).words,
    phrases: [...new Set(quoted)].filter(Boolean).map((phrase) => phrase.split(' ')),
  };
}
