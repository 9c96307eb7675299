import { headingAnchor } from '../blocks/anchor.js';
import type { Block, DocumentFormat, ParsedDocument } from '../blocks/blocks.js';
import { assignAnchors, mendFragments } from '../blocks/fragments.js';
import { showFrontMatter, splitFrontMatter } from '../blocks/front-matter.js';
import { type Chapter, type Heading, oneLine, outline } from '../blocks/outline.js';
import { proseBlocks } from '../blocks/prose.js';
import { dropIdleDirections, readHtml } from '../html/read.js';
import { renderMarkdown } from '../markdown/render.js';
import { nestItems } from '../rich-text/flat-lists.js';
import { documentLimits, Meter } from '../rich-text/limits.js';
import { attribute, element, elementsIn, type Node, text, wellFormed } from '../rich-text/tree.js';

const MAX_CHARACTERS = 2_000_000;

/**
 * Turns Markdown or HTML into blocks, losing no text. Front matter other than the title and category
 * is in the blocks too.
 * A document is refused, with the cause, only when it is too long for a page, nested absurdly deep, or would
 * grow to many times its length.
 */
export function parseDocument(source: string, format: DocumentFormat): ParsedDocument {
  if (typeof source !== 'string')
    throw new TypeError('Expected text. Pass bytes through decodeDocument first.');
  if (format !== 'markdown' && format !== 'html')
    throw new TypeError(`The format is "${format}", but must be "markdown" or "html".`);
  checkLength(source);
  const clean = wellFormed(source)
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n');
  const { frontMatter, body } =
    format === 'markdown' ? splitFrontMatter(clean) : { frontMatter: {}, body: clean };
  const limits = documentLimits(source);
  const page = readHtml(format === 'markdown' ? renderMarkdown(body, limits) : body, limits);
  if (format === 'html') dropIdleDirections(page.body);
  // The next steps copy wrappers, links and anchors to wherever they apply.
  const spread = { ...limits, elements: 3 * limits.elements, depth: 2 * limits.depth };
  const chapters = outline(page.body, new Meter(spread));
  const headings = chapters.flatMap(({ heading }) => heading ?? []);

  const named = typeof frontMatter.title === 'object' ? undefined : frontMatter.title;
  const declared = oneLine(wellFormed(String(named ?? page.title ?? ''))) || undefined;
  const title = titleHeading(headings, declared, format);
  const anchors = assignAnchors(headings);
  if (format === 'markdown')
    fillContents(
      chapters,
      headings.filter((heading) => heading !== title),
      anchors,
    );
  mendFragments(chapters, anchors, title);

  const { opening, closing } = showFrontMatter(frontMatter);
  const kept: Chapter[] = [{ heading: undefined, body: opening }];
  for (const chapter of [...chapters, { heading: undefined, body: closing }]) {
    const last = kept.at(-1) as Chapter;
    if (chapter.heading && chapter.heading !== title) kept.push(chapter);
    else last.body.push(element('div', chapter.body));
  }
  const meter = new Meter(spread);
  for (const { body } of kept) meter.addTree(body);
  const blocks = kept.flatMap(({ heading, body }) => [
    ...(heading ? [headingBlock(heading, anchors.get(heading) ?? '')] : []),
    ...proseBlocks(body),
  ]);
  return { title: title?.contents ?? declared, frontMatter, blocks };
}

/** Embedded pictures cost little to read, and do not count. */
function checkLength(source: string): void {
  const { length } = source.replace(/;base64,[\w+/]+/g, '');
  if (length <= MAX_CHARACTERS) return;
  throw new Error(
    `The document has ${length} characters, and the limit is ${MAX_CHARACTERS}. Split it into several files.`,
  );
}

/** The h1 that names the whole document, unless the document declares another name. */
function titleHeading(
  headings: Heading[],
  declared: string | undefined,
  format: DocumentFormat,
): Heading | undefined {
  const [first, second] = headings.filter(({ level }) => level === 1);
  if (!first || (second && first !== headings[0])) return undefined;
  if (declared === undefined || declared === first.contents) return first;
  // A <title> often adds the site's name to the page's.
  const parts = format === 'html' ? declared.split(/ [-–—|·•»:]+ /) : [];
  return parts.includes(first.contents) ? first : undefined;
}

function headingBlock({ level, contents }: Heading, anchor: string): Block {
  return { kind: 'heading', level, contents, anchor: anchor === headingAnchor(contents) ? '' : anchor };
}

/** Replaces the first `[[toc]]` or `[TOC]` paragraph by links to the headings. */
function fillContents(chapters: Chapter[], headings: Heading[], anchors: Map<Heading, string>): void {
  const marker = elementsIn(chapters.flatMap(({ body }) => body)).find((node) => attribute(node, 'data-toc'));
  if (!marker) return;
  const items = headings.map((heading) => ({
    depth: heading.level,
    list: { tag: 'ul' as const, attributes: {} },
    content: [element('a', [text(heading.contents)], { href: `#${anchors.get(heading)}` })],
  }));
  Object.assign(marker, element('div', nestItems<Node>(items, element)));
}
