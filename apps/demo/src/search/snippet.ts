import { type Html, html } from 'widget-runtime';
import { fold, foldCharacter, isUnspaced, normalize } from './terms.js';

const LENGTH = 200;
const LEAD = 50;
const STRETCH = 1000;

/** The part of a text that has the first match. Only so much is then taken apart character by character. */
function neighbourhood(text: string, pattern: RegExp): string {
  for (let at = 0; at < text.length; at += STRETCH) {
    if (fold(text.slice(at, at + STRETCH + LENGTH)).search(pattern) < 0) continue;
    return text.slice(Math.max(0, at - 4 * LEAD), at + 2 * STRETCH);
  }
  return text.slice(0, STRETCH);
}

/** About `LENGTH` characters from just before the first match, with each match marked. */
export function snippet(text: string, words: readonly string[]): Html {
  // Words hold only letters, digits and marks, so they are safe in a pattern.
  const choices = words.map((word) =>
    isUnspaced(word) ? word : `(?<![\\p{sc=Latin}\\p{sc=Cyrillic}\\p{sc=Greek}\\d])${word}`,
  );
  const pattern = new RegExp(choices.join('|'), 'gu');
  const characters = [...normalize(neighbourhood(text.replace(/\s+/g, ' '), pattern))];
  const folds = characters.map((character) =>
    character < '\x80' ? character.toLowerCase() : foldCharacter(character),
  );
  // For each position in the folded text, the character that it came from.
  const origins = folds.flatMap((folded, index) => Array<number>(folded.length).fill(index));
  const matches = [...folds.join('').matchAll(pattern)].map(({ index, 0: found }) => ({
    from: origins[index] as number,
    to: (origins[index + found.length - 1] as number) + 1,
  }));

  const first = matches[0]?.from ?? 0;
  const lead = Math.max(0, first - LEAD);
  const space = characters.indexOf(' ', lead);
  const start = lead > 0 && space >= 0 && space < first ? space + 1 : lead;
  const limit = start + LENGTH;
  const lastSpace = characters.lastIndexOf(' ', limit);
  const end = limit >= characters.length ? characters.length : lastSpace > limit - LEAD ? lastSpace : limit;
  const slice = (from: number, to: number): string => characters.slice(from, to).join('');
  const parts: Html[] = [];
  let at = start;
  for (const { from, to } of matches) {
    if (from < at || from >= end) continue;
    parts.push(html`${slice(at, from)}<mark>${slice(from, to)}</mark>`);
    at = to;
  }
  return html`${start > 0 && '… '}${parts}${slice(at, end)}${end < characters.length && '…'}`;
}
