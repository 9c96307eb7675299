import { isDeepStrictEqual } from 'node:util';
import { headingAnchor } from '../blocks/anchor.js';
import type { Block, ListItem, ParsedDocument } from '../blocks/blocks.js';
import { assignAnchors } from '../blocks/fragments.js';
import { showFrontMatter } from '../blocks/front-matter.js';
import { oneLine } from '../blocks/outline.js';
import { proseBlocks, staysOneSection } from '../blocks/prose.js';
import { withReferences, writeFootnotes } from '../markdown/write-footnotes.js';
import { writeFrontMatter } from '../markdown/write-front-matter.js';
import { escapeLineStarts, escapeText, writeAnchor, writeImage } from '../markdown/write-inline.js';
import { MAX_DEPTH, rawHtml, SEPARATOR, writeFence, writeRichText } from '../markdown/write-rich-text.js';
import { LimitError } from '../rich-text/limits.js';
import { parseHtml } from '../rich-text/parse.js';
import { sanitizeBlocks } from '../rich-text/sanitize.js';
import { type Element, element, text } from '../rich-text/tree.js';
import { ANCHOR_PREFIX } from '../rich-text/vocabulary.js';
import { parseDocument } from './parse.js';

/**
 * A document as GitHub's Markdown, from which `parseDocument` reads the same title and blocks. It holds HTML
 * only for what Markdown cannot say.
 */
export function writeMarkdown(input: ParsedDocument): string {
  const steps = writeMarkdownInSteps(input);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** Returns what `writeMarkdown` does, and pauses after each block and paragraph so that other work can go on. */
export function* writeMarkdownInSteps({
  title,
  frontMatter,
  blocks,
}: ParsedDocument): Generator<void, string> {
  const properties = title !== undefined && 'title' in frontMatter ? { ...frontMatter, title } : frontMatter;
  const body = withoutFrontMatter(blocks, properties);
  const opening = [
    ...(Object.keys(properties).length > 0 ? [writeFrontMatter(properties)] : []),
    ...(title ? [`# ${headingText(title)}`] : []),
  ];
  const parts = yield* writeBlocks(body, title);
  return `${[...opening, ...(withFootnotes(parts, writeFootnotes(body)) ?? parts)].join('\n\n')}\n`;
}

/** Footnotes are read back in one step, with the blocks that refer to them. */
const LONGEST_NOTED = 150_000;

/** `parts` with `notes` in place of the last two, if import reads the same from that. */
function withFootnotes(parts: string[], notes: string | undefined): string[] | undefined {
  if (notes === undefined) return undefined;
  const [body, end] = [parts.slice(0, -2), parts.slice(-2)];
  const referring = body.filter((part) => part.includes(`${ANCHOR_PREFIX}fn`));
  const plain = [...referring, ...end].join('\n\n');
  if (plain.length > LONGEST_NOTED) return undefined;
  const noted = withReferences([...referring, notes].join('\n\n'));
  const read = (markdown: string): Block[] => parseDocument(markdown, 'markdown').blocks;
  try {
    return isDeepStrictEqual(read(noted), read(plain)) ? [...body, notes].map(withReferences) : undefined;
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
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

function* writeBlocks(blocks: Block[], title: string | undefined): Generator<void, string[]> {
  const anchors = explicitAnchors(blocks, title);
  const parts: string[] = [];
  for (const [index, block] of blocks.entries()) {
    const previous = blocks[index - 1];
    const written =
      block.kind === 'section'
        ? yield* writeSection(block.contents, previous?.kind === 'section')
        : writePlainBlock(block, anchors.get(block));
    const afterList =
      previous?.kind === 'list' || (previous?.kind === 'section' && /<\/[uo]l>$/.test(previous.contents));
    if (afterList && /^(-|\d+\.)(\s|$)/.test(written)) parts.push(SEPARATOR);
    if (written !== '') parts.push(written);
    yield;
  }
  return parts;
}

function writePlainBlock(block: Exclude<Block, { kind: 'section' }>, anchor: string | undefined): string {
  switch (block.kind) {
    case 'heading':
      return `${'#'.repeat(block.level)} ${headingText(block.contents)}${anchor ? ` ${writeAnchor(anchor)}` : ''}`;
    case 'list':
      return depthOf(block.items) > MAX_DEPTH
        ? rawHtml(listElement(block.items, block.ordered))
        : writeList(block.items, block.ordered, '');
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
function* writeSection(contents: string, followsSection: boolean): Generator<void, string> {
  const clean = sanitizeBlocks(contents);
  yield;
  const nodes = parseHtml(clean);
  const whole = !ENDS_WITH_TARGET.test(clean) && staysOneSection(nodes);
  const markdown = yield* writeRichText(nodes);
  return whole && !followsSection ? markdown : `<div data-section>\n\n${markdown}\n\n</div>`;
}

function depthOf(items: ListItem[]): number {
  return items.reduce((most, item) => Math.max(most, 1 + depthOf(item.items)), 0);
}

/** Every line but the first starts with `indent`. */
function writeList(items: ListItem[], ordered: boolean, indent: string): string {
  const line = (value: string): string => value && escapeLineStarts(escapeText(oneLine(value)));
  const gap = items.some(({ description }) => description) ? '\n\n' : '\n';
  // Unlike a join, adding strings does not copy a sublist at each level above it.
  let written = '';
  for (const [index, item] of items.entries()) {
    const marker = ordered ? `${index + 1}.` : '-';
    const inner = indent + ' '.repeat(marker.length + 1);
    const parts = [line(item.text), line(item.description), writeList(item.items, ordered, inner)];
    written += index > 0 ? gap + indent + marker : marker;
    for (const [at, part] of parts.filter(Boolean).entries()) written += (at > 0 ? gap + inner : ' ') + part;
  }
  return written;
}

function listElement(items: ListItem[], ordered: boolean): Element {
  const entries = items.map((item) => {
    const lines = [item.text, item.description].filter(Boolean).map((line) => element('p', [text(line)]));
    return element('li', item.items.length > 0 ? [...lines, listElement(item.items, ordered)] : lines);
  });
  return element(ordered ? 'ol' : 'ul', entries);
}
