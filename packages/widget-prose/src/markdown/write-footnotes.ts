// Import turns footnotes into links and a closing list. This turns that shape back.

import type { Block } from '../blocks/blocks.js';
import { type Element, isElement, parseHtml } from '../rich-text/tree.js';
import { ANCHOR_PREFIX } from '../rich-text/vocabulary.js';
import { hang, writeItem } from './write-rich-text.js';

const TARGET = new RegExp(`<a id="${ANCHOR_PREFIX}fn\\d+"></a>`);
const BACKLINK = new RegExp(` ?\\[↩\ufe0e\\]\\(#${ANCHOR_PREFIX}fnref[\\d:]+\\)`, 'g');
const REFERENCE = new RegExp(
  `<sup><a id="${ANCHOR_PREFIX}fnref[\\d:]+"></a>\\[\\\\\\[[\\d:]+\\\\\\]\\]\\(#${ANCHOR_PREFIX}fn(\\d+)\\)</sup>`,
  'g',
);

/** The Markdown that `write` gives, with `[^1]` notes, if `blocks` end as a document with footnotes does. */
export function withFootnotes(blocks: Block[], write: (blocks: Block[]) => string): string | undefined {
  const [rule, last] = blocks.slice(-2);
  if (rule?.kind !== 'divider' || last?.kind !== 'section' || !TARGET.test(last.contents)) return undefined;
  const [list] = parseHtml(last.contents);
  if (!isElement(list, 'ol')) return undefined;
  const notes = (list.childNodes as Element[]).map((item, index) =>
    hang(`[^${index + 1}]: `, writeItem(item).replace(TARGET, '').replace(BACKLINK, ''), 4),
  );
  return `${write(blocks.slice(0, -2))}\n${notes.join('\n\n')}\n`.replace(REFERENCE, '[^$1]');
}
