import {
  type FlatItem,
  isWordMarker,
  listOfMarker,
  nestItems,
  wordListDepth,
} from '../rich-text/flat-lists.js';
import {
  attribute,
  type Element,
  element,
  elementsIn,
  isBlank,
  isElement,
  isText,
  mergeRuns,
  type Node,
  text,
  textOf,
  withChildren,
} from '../rich-text/tree.js';

const POINTS: Record<string, number> = { in: 72, cm: 28.35, pt: 1 };
const INDENT_POINTS = 18;

/** Turns the flat lists that Word and Google Docs export among `siblings` into nested ones. */
export function rebuildLists(siblings: Node[]): Node[] {
  const found = new Map(siblings.map((node) => [node, isElement(node) ? flatItems(node) : []]));
  const itemsOf = (node: Node): FlatItem<Node>[] => found.get(node) ?? [];
  return mergeRuns(
    siblings,
    (node) => isBlank(node) || itemsOf(node).length > 0,
    (run) => (run.every(isBlank) ? run : nestItems(run.flatMap(itemsOf), element)),
  );
}

function flatItems(node: Element): FlatItem<Node>[] {
  if (node.tagName === 'p') return wordItem(node);
  const depth = /\blst-kix_\w+-(\d)\b/.exec(attribute(node, 'class') ?? '')?.[1];
  if (!depth || !isElement(node, 'ul', 'ol')) return [];
  const list = { tag: node.tagName, attributes: { start: attribute(node, 'start') ?? '1' } };
  const items = node.childNodes.filter((child) => isElement(child, 'li'));
  return items.map((item) => ({ depth: Number(depth), list, content: item.childNodes }));
}

/** Word's "filtered" export marks neither depth nor bullet: there the margin and a run of spaces tell. */
function wordItem(paragraph: Element): FlatItem<Node>[] {
  const style = attribute(paragraph, 'style') ?? '';
  const depth = wordListDepth(style);
  if (depth === undefined && !attribute(paragraph, 'class')?.startsWith('MsoList')) return [];
  const span = elementsIn([paragraph]).find((node) => isWordMarker(attribute(node, 'style') ?? ''));
  const marker = span ? textOf(span) : /^\s*\S{1,8}[ \n]*\u00a0\s*/.exec(textOf(paragraph))?.[0];
  if (marker === undefined) return [];
  const [, margin = '36', unit = 'pt'] = /margin-left:\s*([\d.]+)(in|cm|pt)/.exec(style) ?? [];
  const indent = Math.round((Number(margin) * (POINTS[unit] ?? 1)) / INDENT_POINTS) || 0;
  return [
    { depth: depth ?? indent, list: listOfMarker(marker), content: dropText(paragraph, marker.length) },
  ];
}

/** The children of `parent` without their first `count` characters. */
function dropText(parent: Element, count: number): Node[] {
  let left = count;
  const drop = (node: Node): Node => {
    if (isElement(node)) return withChildren(node, node.childNodes.map(drop));
    if (!isText(node)) return node;
    const rest = node.value.slice(left);
    left -= node.value.length - rest.length;
    return text(rest);
  };
  return parent.childNodes.map(drop);
}
