import { parseHtml } from './parse.js';
import { attribute, elementsIn, isElement, isText, type Node, textOf } from './tree.js';
import { BLOCKS } from './vocabulary.js';

/** The words of sanitised rich text, with a line for each block and a tab between a row's cells. */
export function richTextToPlain(html: string): string {
  return plainLines(parseHtml(html)).join('\n');
}

/** Where the links in sanitised rich text lead, each address once, in order. */
export function richTextLinks(html: string): string[] {
  if (!/href/i.test(html)) return [];
  const elements = elementsIn(parseHtml(html));
  return [...new Set(elements.flatMap((node) => attribute(node, 'href') ?? []))];
}

function plainLines(nodes: Node[]): string[] {
  const lines: string[] = [];
  let current = '';
  const endLine = (): void => {
    lines.push(current.replace(/[ \t\n\r\f]+/g, ' ').trim());
    current = '';
  };
  const visit = (node: Node): void => {
    if (isText(node)) current += node.value;
    if (!isElement(node)) return;
    const breaks = BLOCKS.has(node.tagName) || node.tagName === 'br';
    if (breaks) endLine();
    if (node.tagName === 'img') current += ` ${attribute(node, 'alt') ?? ''} `;
    else if (node.tagName === 'pre') lines.push(textOf(node).trimEnd());
    else if (node.tagName === 'tr')
      lines.push(node.childNodes.map((cell) => plainLines([cell]).join(' ')).join('\t'));
    else node.childNodes.forEach(visit);
    if (breaks) endLine();
  };
  nodes.forEach(visit);
  endLine();
  return lines.filter((line) => line.trim() !== '');
}
