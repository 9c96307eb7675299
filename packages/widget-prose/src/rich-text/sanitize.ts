import { allowed } from './allow-list.js';
import { Meter, textLimits } from './limits.js';
import { orWords, parseWithin } from './parse.js';
import { blocks, normalize } from './structure.js';
import { type Node, toHtml } from './tree.js';

/** Mending can uncover more to mend, as when a browser would regroup misnested tags. */
const MAX_ROUNDS = 8;
/** Less than is parsed, which leaves room for what the editor and the page put around a text. */
const MAX_STORED_DEPTH = 450;

/**
 * Makes any HTML safe to put in a page, in the one form that rich text is stored in. The result has no
 * scripts, styles or forms, and sanitising it again changes nothing. Markup that `acceptRichText` would
 * refuse is cut down to its words.
 */
export function sanitizeRichText(html: string): string {
  return orWords(String(html ?? ''), acceptRichText);
}

/**
 * Sanitises what someone has just written, and can still mend. Throws a `RangeError` that names the cause
 * if the markup nests absurdly deep, has too many elements or would grow to many times its length.
 */
export function acceptRichText(html: string): string {
  return settle(html, normalize);
}

/** As `sanitizeRichText`, but text outside any block becomes a paragraph. */
export function sanitizeBlocks(html: string): string {
  return orWords(html, (source) => settle(source, blocks));
}

/** Ends on markup that a browser parses into the very tree that was checked, so nothing can mutate later. */
function settle(html: string, arrange: (nodes: Node[]) => Node[]): string {
  const limits = textLimits(html);
  let current = html;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const nodes = arrange(allowed(parseWithin(current, limits, false)));
    new Meter({ ...limits, depth: MAX_STORED_DEPTH }).addTree(nodes);
    const next = toHtml(nodes);
    if (next === current) break;
    current = next;
  }
  return current;
}
