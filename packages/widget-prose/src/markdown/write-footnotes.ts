// Import turns footnotes into links and a closing list. This turns that shape back.

import type { Block } from '../blocks/blocks.js';
import { parseHtml } from '../rich-text/parse.js';
import { sanitizeBlocks } from '../rich-text/sanitize.js';
import { type Element, isElement } from '../rich-text/tree.js';
import { ANCHOR_PREFIX } from '../rich-text/vocabulary.js';
import { hang, isWritable, writeItem } from './write-rich-text.js';

const TARGET = new RegExp(`<a id="${ANCHOR_PREFIX}fn\\d+"></a>`);
const BACKLINK = new RegExp(` ?\\[↩\ufe0e\\]\\(#${ANCHOR_PREFIX}fnref[\\d:]+\\)`, 'g');
const REFERENCE = new RegExp(
  `<sup><a id="${ANCHOR_PREFIX}fnref[\\d:]+"></a>\\[\\\\\\[[\\d:]+\\\\\\]\\]\\(#${ANCHOR_PREFIX}fn(\\d+)\\)</sup>`,
  'g',
);

/** Longer notes stay the list that they are stored as. */
const LONGEST_NOTES = 50_000;

/** The `[^1]: …` definitions for the last two of `blocks`, if they end as a document with footnotes does. */
export function writeFootnotes(blocks: Block[]): string | undefined {
  const [rule, last] = blocks.slice(-2);
  if (rule?.kind !== 'divider' || last?.kind !== 'section') return undefined;
  if (last.contents.length > LONGEST_NOTES || !TARGET.test(last.contents)) return undefined;
  const [list] = parseHtml(sanitizeBlocks(last.contents));
  if (!isElement(list, 'ol') || !isWritable(list)) return undefined;
  return (list.childNodes as Element[])
    .map((item, index) =>
      hang(`[^${index + 1}]: `, writeItem(item).replace(TARGET, '').replace(BACKLINK, ''), 4),
    )
    .join('\n\n');
}

/** `markdown` with `[^1]` for each link to a footnote. */
export function withReferences(markdown: string): string {
  return markdown.replace(REFERENCE, '[^$1]');
}
