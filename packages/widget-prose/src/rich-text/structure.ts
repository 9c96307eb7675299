// Gives allowlisted HTML the regular shape that the editor's schema holds: blocks hold blocks or inline
// content but not both, items sit in lists, and wrappers are gone.
import { inlineContent } from './inline.js';
import {
  attribute,
  type Element,
  element,
  elementsIn,
  isBlank,
  isElement,
  isFormula,
  mergeRuns,
  type Node,
  text,
  textOf,
  withChildren,
} from './tree.js';
import { BLOCKS, FORMULA, HEADINGS } from './vocabulary.js';

/** Blocks that only wrap others, and parts that have strayed from their whole. */
const WRAPPING = new Set('div summary caption thead tbody tfoot tr th td'.split(' '));

/** Normalises a fragment. One with no block in it stays inline. */
export function normalize(nodes: Node[]): Node[] {
  return nodes.some(holdsBlock) ? blocks(nodes) : inlineContent(nodes);
}

function isBlock(node: Node): boolean {
  return BLOCKS.has(node.nodeName);
}

function holdsBlock(node: Node): boolean {
  return isBlock(node) || (isElement(node) && node.childNodes.some(holdsBlock));
}

/** The direction and alignment of the wrappers around a block, the nearest first. */
type Handed = Element['attrs'];

/** `nodes` as a sequence of blocks. They are added to `found`, so that no wrapper copies all that it holds. */
export function blocks(nodes: Node[], handed: Handed = [], found: Node[] = []): Node[] {
  const exposed: Node[] = [];
  for (const node of nodes) exposeBlocks(node, exposed);
  let runs = mergeRuns(exposed, (node) => !isBlock(node), paragraphOf);
  runs = mergeRuns(runs, (node) => node.nodeName === 'li', wrapIn('ul'));
  runs = mergeRuns(runs, (node) => node.nodeName === 'dt' || node.nodeName === 'dd', wrapIn('dl'));
  for (const node of runs as Element[]) {
    if (WRAPPING.has(node.tagName)) {
      const outer = handed.filter(({ name }) => !attribute(node, name));
      blocks(node.childNodes, [...node.attrs, ...outer], found);
      continue;
    }
    // A caption becomes a paragraph above its table.
    if (node.tagName === 'table')
      for (const caption of within([node], 'caption')) blocks(caption.childNodes, handed, found);
    const made = block(node);
    if (made) found.push(inherit(handed, made));
  }
  return found;
}

/**
 * Adds `node` to `exposed` without the marks around its blocks, and says whether it has any. A link is kept,
 * and its blocks become lines.
 */
function exposeBlocks(node: Node, exposed: Node[]): boolean {
  if (!isElement(node) || isBlock(node) || attribute(node, 'href')) {
    exposed.push(node);
    return holdsBlock(node);
  }
  const start = exposed.length;
  if (attribute(node, 'id')) exposed.push(withChildren(node, []));
  let holds = false;
  for (const child of node.childNodes) holds = exposeBlocks(child, exposed) || holds;
  if (!holds) {
    exposed.length = start;
    exposed.push(node);
  }
  return holds;
}

function paragraphOf(run: Node[]): Node[] {
  return run.every(isBlank) ? [] : [element('p', run)];
}

function wrapIn(tag: string): (run: Node[]) => Node[] {
  return (run) => (run.every(isBlank) ? [] : [element(tag, run)]);
}

function block(node: Element): Element | undefined {
  const unlessEmpty = (children: Node[]): Element | undefined =>
    children.length ? withChildren(node, children) : undefined;
  switch (node.tagName) {
    case 'hr':
      return node;
    case 'pre':
      return codeBlock(node);
    case 'blockquote':
      return unlessEmpty(blocks(node.childNodes));
    case 'ul':
    case 'ol':
      return unlessEmpty(listItems(node));
    case 'dl':
      return unlessEmpty(definitions(node));
    case 'details':
      return details(node);
    case 'table':
      return unlessEmpty(tableParts(node));
    default:
      return unlessEmpty(inlineContent(node.childNodes));
  }
}

function inherit(handed: Handed, child: Element): Element {
  if (handed.length === 0 || ['pre', 'hr'].includes(child.tagName)) return child;
  const names = ['p', ...HEADINGS].includes(child.tagName) ? ['dir', 'align'] : ['dir'];
  const taken = handed.filter(({ name }) => names.includes(name) && !attribute(child, name));
  return { ...child, attrs: [...child.attrs, ...taken] };
}

/** An item or cell. A lone paragraph needs no tags there, even when sublists follow it. */
function item(node: Element): Element {
  if (!node.childNodes.some(holdsBlock)) return withChildren(node, inlineContent(node.childNodes));
  const children = blocks(node.childNodes);
  const [first, ...rest] = children;
  const tight =
    isElement(first, 'p') && first.attrs.length === 0 && rest.every((next) => isElement(next, 'ul', 'ol'));
  return withChildren(node, tight ? [...first.childNodes, ...rest] : children);
}

/** The children of `node`, seen through any `<div>`. */
function members(node: Element, found: Node[] = []): Node[] {
  for (const child of node.childNodes) {
    if (isElement(child, 'div')) members(child, found);
    else found.push(child);
  }
  return found;
}

/** Whatever lies between items, such as a sublist, joins the item before it. */
function listItems(list: Element): Node[] {
  const items: Element[] = [];
  for (const child of members(list)) {
    const last = items.at(-1);
    if (isElement(child, 'li')) items.push(withChildren(child, [...child.childNodes]));
    else if (last) last.childNodes.push(child);
    else if (!isBlank(child)) items.push(element('li', [child]));
  }
  return items.map(item);
}

function definitions(list: Element): Node[] {
  const entries = mergeRuns(members(list), (node) => !isElement(node, 'dt', 'dd'), wrapIn('dd')) as Element[];
  return entries.map((entry) =>
    entry.tagName === 'dt' ? withChildren(entry, inlineContent(entry.childNodes)) : item(entry),
  );
}

function details(node: Element): Element {
  const summary = node.childNodes.find((child) => isElement(child, 'summary')) ?? element('summary');
  const label = inlineContent(summary.childNodes);
  const body = blocks(node.childNodes.filter((child) => child !== summary));
  return withChildren(node, [withChildren(summary, label.length ? label : [text('Details')]), ...body]);
}

function within(parents: Element[], ...tags: string[]): Element[] {
  return parents.flatMap((parent) => parent.childNodes.filter((child) => isElement(child, ...tags)));
}

/** A first row of headers becomes the table's head. */
function tableParts(node: Element): Node[] {
  const groups = ['thead', 'tbody', 'tfoot'].flatMap((tag) => within([node], tag));
  const rows = within(groups, 'tr').map((row) => element('tr', within([row], 'th', 'td').map(item)));
  if (rows.every((row) => row.childNodes.length === 0)) return [];
  const headed =
    rows.length > 1 &&
    rows[0]?.childNodes.every((cell) => isElement(cell, 'th') && !attribute(cell, 'rowspan'));
  return headed
    ? [element('thead', rows.slice(0, 1)), element('tbody', rows.slice(1))]
    : [element('tbody', rows)];
}

/** Always `<pre><code>`, holding text and links. A formula holds only text. */
function codeBlock(pre: Element): Element {
  const [first, second] = pre.childNodes.filter((node) => !isBlank(node));
  if (first && !second && isFormula(first))
    return element('pre', [element('code', [text(textOf(first))], { [FORMULA]: '' })]);
  const content: Node[] = [];
  const add = (node: Node): void => {
    const href = isElement(node) && attribute(node, 'href');
    if (!isElement(node) || node.tagName === 'br') content.push(text(textOf(node)));
    else if (node.tagName === 'img') content.push(text(attribute(node, 'alt') ?? ''));
    else if (href && textOf(node)) content.push(element('a', [text(textOf(node))], { href }));
    else {
      const start = content.length;
      node.childNodes.forEach(add);
      const ended = content.length > start && textOf(content.at(-1) as Node).endsWith('\n');
      if (isBlock(node) && !ended) content.push(text('\n'));
    }
  };
  pre.childNodes.forEach(add);
  const language = elementsIn([pre]).findLast((node) => attribute(node, 'class'));
  return element('pre', [{ ...element('code', content), attrs: language?.attrs ?? [] }]);
}
