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
  mergeRuns,
  type Node,
  text,
  textOf,
  withChildren,
} from './tree.js';
import { BLOCKS, HEADINGS } from './vocabulary.js';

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

/** `nodes` as a sequence of blocks. */
function blocks(nodes: Node[]): Node[] {
  let found = mergeRuns(nodes.flatMap(exposeBlocks), (node) => !isBlock(node), paragraphOf);
  found = mergeRuns(found, (node) => isElement(node, 'li'), wrapIn('ul'));
  found = mergeRuns(found, (node) => isElement(node, 'dt', 'dd'), wrapIn('dl'));
  return found.flatMap((node) => block(node as Element));
}

/** Removes marks from around blocks. A link is kept, and its blocks become lines. */
function exposeBlocks(node: Node): Node[] {
  if (!isElement(node) || isBlock(node) || attribute(node, 'href') || !holdsBlock(node)) return [node];
  const anchor = attribute(node, 'id') ? [withChildren(node, [])] : [];
  return [...anchor, ...node.childNodes.flatMap(exposeBlocks)];
}

function paragraphOf(run: Node[]): Node[] {
  return run.every(isBlank) ? [] : [element('p', run)];
}

function wrapIn(tag: string): (run: Node[]) => Node[] {
  return (run) => (run.every(isBlank) ? [] : [element(tag, run)]);
}

function block(node: Element): Node[] {
  const unlessEmpty = (children: Node[]): Node[] => (children.length ? [withChildren(node, children)] : []);
  switch (node.tagName) {
    case 'hr':
      return [node];
    case 'pre':
      return [codeBlock(node)];
    case 'blockquote':
      return unlessEmpty(blocks(node.childNodes));
    case 'ul':
    case 'ol':
      return unlessEmpty(listItems(node));
    case 'dl':
      return unlessEmpty(definitions(node));
    case 'details':
      return [details(node)];
    case 'table':
      return table(node);
    case 'p':
      return unlessEmpty(inlineContent(node.childNodes));
    default:
      if (HEADINGS.includes(node.tagName)) return unlessEmpty(inlineContent(node.childNodes));
      return blocks(node.childNodes).map((child) => inherit(node, child as Element));
  }
}

/** Hands a wrapper's direction and alignment to a block that was inside it. */
function inherit(wrapper: Element, child: Element): Element {
  if (['pre', 'hr'].includes(child.tagName)) return child;
  const names = ['p', ...HEADINGS].includes(child.tagName) ? ['dir', 'align'] : ['dir'];
  const handed = wrapper.attrs.filter(({ name }) => names.includes(name) && !attribute(child, name));
  return { ...child, attrs: [...child.attrs, ...handed] };
}

/** An item or cell. A lone paragraph needs no tags there, even when sublists follow it. */
function item(node: Element): Element {
  const children = blocks(node.childNodes);
  const [first, ...rest] = children;
  const tight =
    isElement(first, 'p') && first.attrs.length === 0 && rest.every((next) => isElement(next, 'ul', 'ol'));
  return withChildren(node, tight ? [...first.childNodes, ...rest] : children);
}

/** The children of `node`, seen through any `<div>`. */
function members(node: Element): Node[] {
  return node.childNodes.flatMap((child) => (isElement(child, 'div') ? members(child) : [child]));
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

/** A caption becomes a paragraph above the table, and a first row of headers becomes its head. */
function table(node: Element): Node[] {
  const within = (parents: Element[], ...tags: string[]): Element[] =>
    parents.flatMap((parent) => parent.childNodes.filter((child) => isElement(child, ...tags)));
  const groups = ['thead', 'tbody', 'tfoot'].flatMap((tag) => within([node], tag));
  const rows = within(groups, 'tr').map((row) => element('tr', within([row], 'th', 'td').map(item)));
  const caption = within([node], 'caption').flatMap((child) => blocks(child.childNodes));
  if (rows.every((row) => row.childNodes.length === 0)) return caption;
  const headed =
    rows.length > 1 &&
    rows[0]?.childNodes.every((cell) => isElement(cell, 'th') && !attribute(cell, 'rowspan'));
  const parts = headed
    ? [element('thead', rows.slice(0, 1)), element('tbody', rows.slice(1))]
    : [element('tbody', rows)];
  return [...caption, withChildren(node, parts)];
}

/** Always `<pre><code>`, holding text and links. */
function codeBlock(pre: Element): Element {
  const content = (node: Node): Node[] => {
    if (!isElement(node) || node.tagName === 'br') return [text(textOf(node))];
    if (node.tagName === 'img') return [text(attribute(node, 'alt') ?? '')];
    const href = attribute(node, 'href');
    if (href && textOf(node)) return [element('a', [text(textOf(node))], { href })];
    const children = node.childNodes.flatMap(content);
    const last = children.at(-1);
    return isBlock(node) && !(last && textOf(last).endsWith('\n')) ? [...children, text('\n')] : children;
  };
  const language = elementsIn([pre]).findLast((node) => attribute(node, 'class'));
  return element('pre', [
    { ...element('code', pre.childNodes.flatMap(content)), attrs: language?.attrs ?? [] },
  ]);
}
