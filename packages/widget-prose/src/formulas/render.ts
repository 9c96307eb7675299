import temml from 'temml';
import { escapeHtml } from '../rich-text/tree.js';
import { refusalOf } from './bounds.js';

const MAX_EXPANSIONS = 1000;
/** The largest space, rule or shift. */
const MAX_SIZE = { em: 20, pt: 200 };

/** MathML that only lays out text. Temml does not escape all that it writes, so its result is held to this. */
const HARMLESS_TAG =
  /<\/?(?:math|m(?:[inos]|text|row|space|frac|sqrt|root|style|padded|phantom|enclose|su[bp]|subsup|under|over|underover|multiscripts|prescripts|table|tr|td)|none|span)(?: (?!on|href|src)[a-z-]+="[^"<>]*")*>/g;
const LENGTH = /([\d.]+(?:e[+-]?\d+)?)(em|ex|pt|px|mm|cm|in|pc)\b/g;

function reachesFar(tag: string): boolean {
  return [...tag.matchAll(LENGTH)].some(
    ([, size, unit]) => Number(size) > (unit === 'pt' || unit === 'px' ? MAX_SIZE.pt : MAX_SIZE.em),
  );
}

function causeOf(error: unknown): string {
  if (error instanceof RangeError) return 'The formula nests too deep.';
  const { name, message } = error as Error;
  if (name !== 'ParseError') return 'The formula is incomplete.';
  if (message.includes('Too many expansions'))
    return 'The formula uses too many macros. Split it into several.';
  // What follows the position repeats the source.
  return `${message.replace(/( at position \d+| at end of input):.*/s, '$1').trim()}.`;
}

/** A formula as its source, with the reason why it shows no better. */
export function renderSource(tex: string, isBlock: boolean, cause: string): string {
  const source = `<code class="pw-bad-formula">${escapeHtml(tex)}</code>`;
  const problem = `<small class="pw-formula-problem">${escapeHtml(cause)}</small>`;
  return isBlock ? `<pre>${source}</pre><p>${problem}</p>` : `${source} ${problem}`;
}

/**
 * Safe HTML for any TeX: MathML with the source as its `alttext`, or else the source and what is wrong with it.
 *
 * @example renderFormula('x^2', false); // <math data-formula="" alttext="x^2"><msup>…
 */
export function renderFormula(tex: string, isBlock: boolean): string {
  if (tex.trim() === '') return '';
  const refusal = refusalOf(tex);
  if (refusal) return renderSource(tex, isBlock, refusal);
  let markup: string;
  try {
    markup = temml.renderToString(tex, {
      displayMode: isBlock,
      wrap: 'tex',
      throwOnError: true,
      trust: false,
      maxExpand: MAX_EXPANSIONS,
      maxSize: [MAX_SIZE.em, MAX_SIZE.pt],
    });
  } catch (error) {
    return renderSource(tex, isBlock, causeOf(error));
  }
  if (!markup.startsWith('<math') || markup.replace(HARMLESS_TAG, '').includes('<'))
    return renderSource(tex, isBlock, 'The formula uses a command that is not supported.');
  // Temml limits no negative size, with which a formula could cover other parts of the page.
  if (markup.match(HARMLESS_TAG)?.some(reachesFar))
    return renderSource(tex, isBlock, `A space or shift is larger than ${MAX_SIZE.em}em.`);
  // A `\label` would give an element any id.
  const rest = markup.slice('<math'.length).replace(/ id="[^"]*"/g, '');
  const math = `<math data-formula="" alttext="${escapeHtml(tex)}"${rest}`;
  return isBlock ? `<div class="pw-formula" tabindex="0">${math}</div>` : math;
}
