import { rank } from './inline.js';
import { parseHtml } from './parse.js';
import { attribute, type Element, isElement, type Node, toHtml, withChildren } from './tree.js';
import { BLOCKS } from './vocabulary.js';

const PARAGRAPH = '<p></p>'.length;
const EMPTY_CELL = '<td><p></p></td>'.length;

const jsonSize = (html: string): number => Buffer.byteLength(JSON.stringify(html));

/**
 * The most bytes of JSON in which the editor sends sanitised rich text back. Its form is longer than the stored
 * one: each item and cell holds a paragraph, marks nest in a fixed order, and tables have no holes.
 */
export function editedSize(html: string): number {
  return jsonSize(html) + PARAGRAPH + added(parseHtml(html), []);
}

/** A mark closes and reopens, at both its ends, each of the `open` ones that the editor puts inside it. */
function added(nodes: Node[], open: { rank: number; size: number }[]): number {
  let size = 0;
  for (const node of nodes) {
    if (!isElement(node) || node.tagName === 'pre') continue;
    if (BLOCKS.has(node.tagName)) {
      if (isElement(node, 'li', 'dd', 'td', 'th')) size += PARAGRAPH;
      if (node.tagName === 'table') size += holesIn(node) * EMPTY_CELL;
      size += added(node.childNodes, []);
      continue;
    }
    if (node.childNodes.length === 0) continue;
    for (const outer of open) if (outer.rank > rank(node)) size += 2 * outer.size;
    if (!node.childNodes.some((child) => isElement(child))) continue;
    const mark = { rank: rank(node), size: jsonSize(toHtml([withChildren(node, [])])) };
    size += added(node.childNodes, [...open, mark]);
  }
  return size;
}

/** How many cells would make every row as wide as the widest. */
function holesIn(table: Element): number {
  const rows = (table.childNodes as Element[]).flatMap((part) => part.childNodes ?? []) as Element[];
  /** For each row, the columns that cells from above have just stopped covering. */
  const freed = new Map<number, number>();
  let [width, widest, covered] = [0, 0, 0];
  for (const [index, row] of rows.entries()) {
    width -= freed.get(index) ?? 0;
    for (const cell of row.childNodes?.filter((child) => isElement(child)) ?? []) {
      const columns = Number(attribute(cell, 'colspan') ?? 1);
      const end = index + Number(attribute(cell, 'rowspan') ?? 1);
      freed.set(end, (freed.get(end) ?? 0) + columns);
      width += columns;
    }
    widest = Math.max(widest, width);
    covered += width;
  }
  return rows.length * widest - covered;
}
