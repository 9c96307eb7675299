// Where a folded text has a query's words and phrases.
import type { Phrase, Query } from './query.js';
import { isWordEdge, nextLetter, SHORTEST_PREFIX } from './terms.js';

export interface Span {
  from: number;
  to: number;
}

/** Where a phrase that starts at `from` ends, if it does. With `open`, its last word may go on. */
function endOf(folded: string, phrase: Phrase, from: number, open: boolean): number | undefined {
  let at = from;
  for (const word of phrase) {
    if (at > from) at = nextLetter(folded, at);
    if (!folded.startsWith(word, at) || !isWordEdge(folded, at)) return undefined;
    at += word.length;
  }
  return open || isWordEdge(folded, at) ? at : undefined;
}

function* spansOf(folded: string, phrase: Phrase, open = false): Generator<Span, undefined> {
  const first = phrase[0] as string;
  for (let from = folded.indexOf(first); from >= 0; from = folded.indexOf(first, from + 1)) {
    const to = endOf(folded, phrase, from, open);
    if (to !== undefined) yield { from, to };
  }
}

/** For each phrase and then each word, the longer ones first: where it occurs. */
function spansByPart(folded: string, { words, phrases }: Query): Generator<Span, undefined>[] {
  return [
    ...phrases.map((phrase) => spansOf(folded, phrase)),
    ...words
      .toSorted((a, b) => b.length - a.length)
      .map((word) => spansOf(folded, [word], word.length >= SHORTEST_PREFIX)),
  ];
}

export function hasPhrase(folded: string, phrase: Phrase): boolean {
  return spansOf(folded, phrase).next().value !== undefined;
}

/** The first occurrence of the most telling part of the query that the text has: a phrase, or else a long word. */
export function bestSpan(folded: string, query: Query): Span | undefined {
  for (const spans of spansByPart(folded, query)) for (const span of spans) return span;
  return undefined;
}

/** In order. They may overlap. */
export function allSpans(folded: string, query: Query): Span[] {
  return spansByPart(folded, query)
    .flatMap((spans) => [...spans])
    .sort((a, b) => a.from - b.from || b.to - a.to);
}
