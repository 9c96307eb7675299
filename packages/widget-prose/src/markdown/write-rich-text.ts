import { readHtml } from '../html/read.js';
import { documentLimits, LimitError } from '../rich-text/limits.js';
import { acceptRichText } from '../rich-text/sanitize.js';
import {
  attribute,
  type Element,
  element,
  elementsIn,
  isElement,
  isFormula,
  mergeRuns,
  type Node,
  textOf,
  toHtml,
} from '../rich-text/tree.js';
import { BLOCKS, codeLanguage, HEADINGS } from '../rich-text/vocabulary.js';
import { renderMarkdown } from './render.js';
import { characterReference, escapeLineStarts, fenceFor, writeInline } from './write-inline.js';

/** Stands between two lists, which Markdown would otherwise join. */
export const SEPARATOR = '<!-- -->';

/** Markdown readers give up on much deeper nesting. */
export const MAX_DEPTH = 40;

/** Reading a block back is one step, of which this is about a tenth of a second. */
const MAX_COST = 200_000;
const COST_OF_ELEMENT = 20;

/**
 * Sanitised blocks as Markdown, with a pause after each. A block is read back, and stays HTML if it is huge or
 * Markdown did not say all of it, as with merged cells or centred text.
 */
export function* writeRichText(nodes: Node[]): Generator<void, string> {
  const written = new Map<Node, string>();
  for (const node of nodes as Element[]) {
    const markdown = isWritable(node) ? writeBlock(node) : undefined;
    written.set(node, markdown !== undefined && readsAs(markdown, node) ? markdown : rawHtml(node));
    yield;
  }
  return joinBlocks(nodes as Element[], (node) => written.get(node) as string);
}

/** Whether a block is small and regular enough to try Markdown on. */
export function isWritable(node: Node): boolean {
  return costOf(node, 1) <= MAX_COST;
}

/** Each line is indented once for each level. A reader would fill up a table whose rows differ in length. */
function costOf(node: Node, depth: number): number {
  if (!isElement(node)) return textOf(node).length + 2 * depth * textOf(node).split('\n').length;
  if (depth > MAX_DEPTH || (node.tagName === 'table' && isRagged(node))) return Number.POSITIVE_INFINITY;
  return node.childNodes.reduce((sum, child) => sum + costOf(child, depth + 1), COST_OF_ELEMENT);
}

function isRagged(table: Element): boolean {
  const rows = (table.childNodes as Element[]).flatMap(({ childNodes }) => childNodes as Element[]);
  return rows.some(({ childNodes }) => childNodes.length !== rows[0]?.childNodes.length);
}

function readsAs(markdown: string, node: Element): boolean {
  const limits = documentLimits(markdown);
  const html = toHtml([node]);
  try {
    const read = toHtml(readHtml(renderMarkdown(markdown, limits), limits).body);
    return read === `<div><div>${html}\n</div></div>` || acceptRichText(read) === html;
  } catch (error) {
    if (error instanceof LimitError) return false;
    throw error;
  }
}

export function writeFence(language: string, code: string): string {
  const fence = fenceFor(code, 3);
  const name = language.replace(/[^\p{L}\p{N}_+#.-]/gu, '');
  // A plain `math` fence would be read as a formula.
  return `${fence}${name === 'math' ? '{.math}' : name}\n${code === '' ? '' : `${code}\n`}${fence}`;
}

/** Puts `marker` before the first line, and lines the others up behind it. */
export function hang(marker: string, markdown: string, indent: number = marker.length): string {
  return (marker + markdown.replace(/\n(?=[^\n])/g, `\n${' '.repeat(indent)}`)).trimEnd();
}

/** The content of an item or definition, where a first paragraph may have no tags. */
export function writeItem({ childNodes }: Element): string {
  const loose = mergeRuns(
    childNodes,
    (node) => !BLOCKS.has(node.nodeName),
    (run) => [element('p', run)],
  ) as Element[];
  const written = joinBlocks(loose, writeBlock, BLOCKS.has(childNodes[0]?.nodeName ?? '') ? '\n\n' : '\n');
  return written.replace(/^<input [^>]*> /, (box) => (box.includes('checked') ? '[x] ' : '[ ] '));
}

function joinBlocks(nodes: Element[], write: (node: Element) => string, gap = '\n\n'): string {
  return nodes
    .flatMap((node, index) => {
      const joins = isElement(node, 'ul', 'ol', 'dl') && nodes[index - 1]?.tagName === node.tagName;
      return joins ? [SEPARATOR, write(node)] : [write(node)];
    })
    .join(gap);
}

/** A blank line would end a block of HTML, so it is all on one line. */
export function rawHtml(node: Element): string {
  return toHtml([node]).replace(/\n/g, characterReference);
}

function writeBlock(node: Element): string {
  const children = node.childNodes as Element[];
  if (HEADINGS.includes(node.tagName)) {
    return `${'#'.repeat(Number(node.tagName[1]))} ${writeInline(children, '<br>')}`;
  }
  switch (node.tagName) {
    case 'p':
    case 'dt':
      return escapeLineStarts(writeInline(children, '\\\n'));
    case 'hr':
      return '***';
    case 'pre':
      if (isFormula(children[0])) return `$$\n${textOf(node)}\n$$`;
      return writeFence(
        codeLanguage(attribute(children[0] ?? node, 'class')),
        textOf(node).replace(/\n$/, ''),
      );
    case 'blockquote':
      return quote(node);
    case 'ul':
    case 'ol':
      return list(node);
    case 'dl':
      return joinBlocks(children, writeBlock);
    case 'dd':
      return hang(': ', writeItem(node));
    case 'table':
      return table(node);
    case 'details': {
      const opening = rawHtml({ ...node, childNodes: children.slice(0, 1) }).replace(/<\/details>$/, '');
      return [opening, joinBlocks(children.slice(1), writeBlock), '</details>'].filter(Boolean).join('\n\n');
    }
    default:
      return rawHtml(node);
  }
}

/** A callout becomes one of GitHub's alerts, whose title is the bold paragraph that it opens with. */
function quote(node: Element): string {
  const kind = attribute(node, 'data-callout');
  const children = node.childNodes as Element[];
  const [first] = children;
  const bold = isElement(first, 'p') && first.childNodes.length === 1 ? first.childNodes[0] : undefined;
  let markdown: string;
  if (kind && isElement(bold, 'strong')) {
    const name = kind === 'danger' && textOf(bold) === 'Caution' ? 'caution' : kind;
    const title = writeInline(bold.childNodes, '<br>');
    const implied = title === name.charAt(0).toUpperCase() + name.slice(1);
    const body = joinBlocks(children.slice(1), writeBlock);
    const gap = isElement(children[1], 'p') ? '\n' : '\n\n';
    markdown = `[!${name.toUpperCase()}]${implied ? '' : ` ${title}`}${gap}${body}`.trimEnd();
  } else {
    markdown = joinBlocks(children, writeBlock);
  }
  return markdown
    .split('\n')
    .map((line) => (line ? `> ${line}` : '>'))
    .join('\n');
}

function list(node: Element): string {
  const start = Number(attribute(node, 'start') ?? 1);
  const items = node.childNodes as Element[];
  const loose = items.some(({ childNodes }) => childNodes.some((child) => isElement(child, 'p')));
  return items
    .map((item, index) => hang(node.tagName === 'ol' ? `${start + index}. ` : '- ', writeItem(item)))
    .join(loose ? '\n\n' : '\n');
}

const RULES: Record<string, string> = { left: ':--', center: ':-:', right: '--:' };

function table(node: Element): string {
  const [head = [], ...body] = elementsIn([node])
    .filter((inner) => inner.tagName === 'tr')
    .map((row) => row.childNodes as Element[]);
  const texts = (cells: Element[]): string[] =>
    cells.map(({ childNodes }) => writeInline(childNodes, '<br>').replaceAll('|', '\\|'));
  const rules = head.map((cell) => RULES[attribute(cell, 'align') ?? ''] ?? '---');
  return [texts(head), rules, ...body.map(texts)].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
