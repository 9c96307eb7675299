import { matchWords } from 'widget-prose';
import { fileWord, type Lines } from './wording.js';

const PICTURE = /^<img .*\/([\da-f]{64})(?:[?#].*)?$/s;

/**
 * For each word that a widget shows, its place among the widget's own words. What its template or its code adds
 * has -1.
 */
export function placesOf(shown: Lines, own: Lines): Int32Array {
  const lines = shown.map((line) => line.map((word) => word.replace(PICTURE, (_, id) => fileWord(id))));
  const [words, known] = [lines.flat(), own.flat()];
  if (words.every((word, at) => word === known[at])) return Int32Array.from(words.keys());

  const places = matchWords(own, lines);
  // A short value in a template's sentence looks like a chance match, and is none.
  const used = new Set(places);
  const unused = new Map<string, number[]>();
  for (let at = known.length - 1; at >= 0; at--) {
    const word = known[at] as string;
    if (!used.has(at) && !unused.get(word)?.push(at)) unused.set(word, [at]);
  }
  for (const [at, word] of words.entries()) if (places[at] === -1) places[at] = unused.get(word)?.pop() ?? -1;
  return places;
}
