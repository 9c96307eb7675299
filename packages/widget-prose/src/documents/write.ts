import { isDeepStrictEqual } from 'node:util';
import { stringify } from 'yaml';
import { headingAnchor } from '../blocks/anchor.js';
import type { Block, ListItem, ParsedDocument } from '../blocks/blocks.js';
import { assignAnchors } from '../blocks/fragments.js';
import { showFrontMatter } from '../blocks/front-matter.js';
import { oneLine } from '../blocks/outline.js';
import { proseBlocks } from '../blocks/prose.js';
import { withFootnotes } from '../markdown/write-footnotes.js';
import { escapeLineStarts, escapeText, writeImage } from '../markdown/write-inline.js';
import { hang, SEPARATOR, writeFence, writeRichText } from '../markdown/write-rich-text.js';
import { sanitizeRichText } from '../rich-text/sanitize.js';
import { isElement, parseHtml } from '../rich-text/tree.js';
import { parseDocument } from './parse.js';

/**
 * A document as GitHub's Markdown, from which `parseDocument` reads the same title and blocks. It holds HTML
 * only for what Markdown cannot say.
 */
export function writeMarkdown({ title, frontMatter, blocks }: ParsedDocument): string {
  const properties = title !== undefined && 'title' in frontMatter ? { ...frontMatter, title } : frontMatter;
  const body = withoutFrontMatter(blocks, properties);
  const opening = [
    ...(Object.keys(properties).length > 0 ? [`---\n${stringify(properties, { lineWidth: 0 })}---`] : []),
    ...(title ? [`# ${headingText(title)}`] : []),
  ];
  const write = (chosen: Block[]): string => `${[...opening, ...writeBlocks(chosen, title)].join('\n\n')}\n`;

  const plain = write(body);
  const noted = withFootnotes(body, write);
  const read = (markdown: string): Block[] => parseDocument(markdown, 'markdown').blocks;
  return noted !== undefined && isDeepStrictEqual(read(noted), read(plain)) ? noted : plain;
}

/** Import shows front matter in the first and last section. Written there too, it would double. */
function withoutFrontMatter(blocks: Block[], frontMatter: Record<string, unknown>): Block[] {
  const { opening, closing } = showFrontMatter(frontMatter);
  const [start = '', end = ''] = [opening, closing].map((nodes) =>
    proseBlocks(nodes)
      .map((block) => (block.kind === 'section' ? block.contents : ''))
      .join(''),
  );
  return blocks.flatMap((block, index) => {
    if (block.kind !== 'section' || block.contents === '') return [block];
    let { contents } = block;
    if (index === 0 && contents.startsWith(start)) contents = contents.slice(start.length);
    if (index === blocks.length - 1 && end && contents.endsWith(end))
      contents = contents.slice(0, -end.length);
    return contents ? [{ ...block, contents }] : [];
  });
}

function writeBlocks(blocks: Block[], title: string | undefined): string[] {
  const anchors = explicitAnchors(blocks, title);
  return blocks.flatMap((block, index) => {
    const previous = blocks[index - 1];
    const written = writeBlock(block, previous, anchors.get(block));
    const afterList =
      previous?.kind === 'list' || (previous?.kind === 'section' && /<\/[uo]l>$/.test(previous.contents));
    if (written === '') return [];
    return afterList && /^(-|\d+\.)(\s|$)/.test(written) ? [SEPARATOR, written] : [written];
  });
}

function writeBlock(block: Block, previous: Block | undefined, anchor: string | undefined): string {
  switch (block.kind) {
    case 'heading':
      return `${'#'.repeat(block.level)} ${headingText(block.contents)}${anchor ? ` {#${anchor}}` : ''}`;
    case 'section':
      return writeSection(block.contents, previous?.kind === 'section');
    case 'list':
      return writeList(block.items, block.ordered);
    case 'code':
      return writeFence(block.language, block.contents);
    case 'picture':
      return writeImage(block.src, block.alt, block.caption);
    case 'divider':
      return '***';
  }
}

/** The anchors that must be spelt out, because import would not arrive at them by itself. */
function explicitAnchors(blocks: Block[], title: string | undefined): Map<Block, string> {
  const headings = blocks.filter((block) => block.kind === 'heading');
  const unnamed = (contents: string): { level: number; contents: string; ids: string[] } => ({
    level: 1,
    contents,
    ids: [],
  });
  const texts = [...(title ? [title] : []), ...headings.map(({ contents }) => contents)];
  const implied = [...assignAnchors(texts.map(unnamed)).values()].slice(title ? 1 : 0);
  const explicit = new Map<Block, string>();
  const taken = new Set<string>();
  headings.forEach((heading, index) => {
    const anchor = heading.anchor || headingAnchor(heading.contents);
    if (anchor !== implied[index] && !taken.has(anchor)) explicit.set(heading, anchor);
    taken.add(anchor);
  });
  return explicit;
}

function headingText(contents: string): string {
  return escapeText(oneLine(contents)).replace(/#$/, '\\#');
}

/** Import gives such a target to the heading that follows. */
const ENDS_WITH_TARGET = /<a id="[^"]*">(<\/\w+>)+$/;

/** A section is sealed if import would join it to the one before, or make other blocks of its parts. */
function writeSection(contents: string, followsSection: boolean): string {
  const clean = sanitizeRichText(`<div>${contents}</div>`);
  const nodes = parseHtml(clean);
  const markdown = writeRichText(nodes);
  const whole =
    !ENDS_WITH_TARGET.test(clean) &&
    !nodes.some((node) => isElement(node) && /^h\d$/.test(node.tagName)) &&
    isDeepStrictEqual(proseBlocks(nodes), [{ kind: 'section', contents: clean }]);
  return whole && !followsSection ? markdown : `<div data-section>\n\n${markdown}\n\n</div>`;
}

function writeList(items: ListItem[], ordered: boolean): string {
  const line = (value: string): string => escapeLineStarts(escapeText(oneLine(value)));
  const gap = items.some(({ description }) => description) ? '\n\n' : '\n';
  return items
    .map((item, index) => {
      const parts = [line(item.text), line(item.description), writeList(item.items, ordered)];
      return hang(ordered ? `${index + 1}. ` : '- ', parts.filter(Boolean).join(gap));
    })
    .join(gap);
}
