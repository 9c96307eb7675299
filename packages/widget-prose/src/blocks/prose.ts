import { parseHtml } from '../rich-text/parse.js';
import { acceptRichText } from '../rich-text/sanitize.js';
import {
  attribute,
  type Element,
  element,
  elementsIn,
  isElement,
  isFormula,
  isText,
  mergeRuns,
  type Node,
  textOf,
  toHtml,
} from '../rich-text/tree.js';
import { codeLanguage, HEADINGS } from '../rich-text/vocabulary.js';
import type { Block, ListItem } from './blocks.js';
import { isSealedSection, oneLine } from './outline.js';
import { foldFigures, pictureBlock } from './pictures.js';

/** The blocks for what lies between two headings. Whatever fits no plainer block joins a section. */
export function proseBlocks(nodes: Node[]): Block[] {
  const parts = mergeRuns(
    nodes.flatMap(exposeSections),
    (node) => !isSealedSection(node),
    (run) => [element('div', run)],
  );
  return parts.flatMap((part): Block[] =>
    isSealedSection(part) ? [{ kind: 'section', contents: sanitized([part]) }] : looseBlocks([part]),
  );
}

/** Takes sealed sections out of the plain wrappers around them. */
function exposeSections(node: Node): Node[] {
  if (!isElement(node, 'div') || node.attrs.length > 0) return [node];
  const children = node.childNodes.flatMap(exposeSections);
  return children.some(isSealedSection) ? children : [node];
}

function sanitized(nodes: Node[]): string {
  return acceptRichText(toHtml([element('div', nodes)]));
}

function looseBlocks(nodes: Node[]): Block[] {
  const blocks: Block[] = [];
  for (const node of parseHtml(sanitized(foldFigures(nodes)))) {
    if (!isElement(node) || isSpacer(node)) continue;
    const block = plainBlock(node);
    const last = blocks.at(-1);
    if (block) blocks.push(block);
    else if (last?.kind === 'section') last.contents += toHtml([node]);
    else blocks.push({ kind: 'section', contents: toHtml([node]) });
  }
  return blocks;
}

/** Whether import would make one section of these sanitised blocks, and leave none of them out. */
export function staysOneSection(nodes: Node[]): boolean {
  const stays = (node: Node): boolean =>
    isElement(node) && !HEADINGS.includes(node.tagName) && !isSpacer(node) && !plainBlock(node);
  return nodes.length > 0 && nodes.every(stays);
}

/** Word and old pages make room with a paragraph of line breaks or no-break spaces. */
function isSpacer(node: Element): boolean {
  return node.tagName === 'p' && plainText(node.childNodes.filter((child) => !isElement(child, 'br'))) === '';
}

function plainBlock(node: Element): Block | undefined {
  if (node.tagName === 'hr') return { kind: 'divider' };
  if (node.tagName === 'p') return pictureBlock(node);
  if (node.tagName === 'pre') {
    const [code, link] = elementsIn(node.childNodes);
    if (!code || link || isFormula(code)) return undefined;
    return {
      kind: 'code',
      language: codeLanguage(attribute(code, 'class')),
      contents: textOf(code).replace(/\n$/, ''),
    };
  }
  const items = isElement(node, 'ul', 'ol') ? plainItems(node, node.tagName) : undefined;
  return items && { kind: 'list', ordered: node.tagName === 'ol', items };
}

/** The items of `list`, unless a list block would lose something of it. */
function plainItems(list: Element, tag: string): ListItem[] | undefined {
  if (list.tagName !== tag || list.attrs.length > 0) return undefined;
  const items = list.childNodes.map((item) => plainItem(item as Element, tag));
  return items.every((item) => item !== undefined) ? items : undefined;
}

/** An item is a line, or two paragraphs of which the second is its description, and then perhaps a sublist. */
function plainItem({ attrs, childNodes }: Element, tag: string): ListItem | undefined {
  const last = childNodes.at(-1);
  const nested = isElement(last, 'ul', 'ol');
  const items = nested ? plainItems(last, tag) : [];
  const own = nested ? childNodes.slice(0, -1) : childNodes;
  const paragraphs = own.filter((node) => isElement(node, 'p') && node.attrs.length === 0) as Element[];
  const lines = own.length === 2 && paragraphs.length === 2 ? paragraphs.map((p) => p.childNodes) : [own, []];
  const [text, description] = lines.map(plainText);
  return attrs.length === 0 && items && text && description !== undefined
    ? { text, description, items }
    : undefined;
}

function plainText(nodes: Node[]): string | undefined {
  return nodes.every(isText) ? oneLine(nodes.map(textOf).join('')) : undefined;
}
