// The end of a link that opens a page at a passage: the widget's id, and text directives. A browser that finds
// the text scrolls to it, unfolds what it is in and highlights it. Any other goes to the widget.
import type { Passage } from './passage.js';

/**
 * A single line of up to this length is found by its widget alone. It may be a heading, whose text a browser
 * would find first in the table of contents.
 */
const SHORT_LINE = 200;
/** So many pieces on either side tell the passage from the same words elsewhere, as in a menu. */
const CONTEXT = 4;
const LONGEST_CONTEXT = 60;
const LONGEST_MATCH = 400;

/** A browser matches whole words only. Whatever its dictionary, one ends at a space and at these stops. */
const PIECE = /[^\s、。，；：！？]+[、。，；：！？]*/g;
const REST_OF_PIECE = /^[^\s、。，；：！？]*/;
const ENDS_PIECE = /[\s、。，；：！？]/;

/** A hyphen, like a comma and an ampersand, is syntax in a directive. */
function encode(text: string): string {
  return encodeURIComponent(text).replaceAll('-', '%2D');
}

/** The longest of some texts that is short enough. */
function longestOf(texts: string[]): string {
  return texts
    .map((text) => text.trim())
    .reduce((a, b) => (b.length > a.length && b.length <= LONGEST_CONTEXT ? b : a), '');
}

/** No part of a directive may span two blocks, though the next part may be in another. */
function prefixIn(before: string): string {
  const line = before.trimEnd().split('\n').at(-1) as string;
  return longestOf([...line.matchAll(PIECE)].slice(-CONTEXT).map(({ index }) => line.slice(index)));
}

function suffixIn(after: string): string {
  const line = after.trimStart().split('\n')[0] as string;
  const pieces = [...line.matchAll(PIECE)].slice(0, CONTEXT);
  return longestOf(pieces.map(({ index, 0: piece }) => line.slice(0, index + piece.length)));
}

function directivesFor({ characters, best }: Passage): string[] {
  const from = characters.findLastIndex((each, index) => index < best.from && ENDS_PIECE.test(each)) + 1;
  // Of a phrase over several lines, the first. A range could start at the same word anywhere above.
  const [line = '', ...further] = characters.slice(from, best.to).join('').split('\n');
  const rest = characters.slice(from).join('').slice(line.length);
  const after = rest.replace(REST_OF_PIECE, '');
  const match = line + rest.slice(0, rest.length - after.length);
  if (match.length > LONGEST_MATCH) return [];
  const [prefix, suffix] = [prefixIn(characters.slice(0, from).join('')), suffixIn(after)];
  const [left, text, right] = [
    prefix && `${encode(prefix)}-,`,
    encode(match),
    suffix && `,-${encode(suffix)}`,
  ];
  // Either side may not be on the page as it is in the text: a formula, or a picture's description.
  const halves = further.length > 0 ? [text + right] : [left + text, text + right];
  return [left + text + right, ...(left && right ? halves : [])];
}

/** `text` is all that the widget with this key says. */
export function fragmentFor(key: string, text: string, passage: Passage): string {
  const isShortLine = text.length <= SHORT_LINE && !text.includes('\n');
  const directives = isShortLine ? [] : directivesFor(passage).map((directive) => `text=${directive}`);
  return `#_${key}${directives.length > 0 ? `:~:${directives.join('&')}` : ''}`;
}
