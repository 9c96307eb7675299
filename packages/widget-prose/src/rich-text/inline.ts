// Inline content has one stored form for each appearance, so that text comes back from the editor or from
// Markdown as the very HTML that it was. It is taken apart into pieces that know their marks, and rebuilt.
import {
  attribute,
  type Element,
  element,
  isElement,
  isText,
  type Node,
  text,
  withChildren,
} from './tree.js';
import { BLOCKS, PLAIN_MARKS } from './vocabulary.js';

/** Some text, a line break, an image, a task's box or the target of a link. */
interface Piece {
  node: Node;
  /** Marks that are alike are the same object. */
  marks: Element[];
}

/** Of marks that cover the same text, the earlier goes outside. */
const MARK_ORDER = ['bdi', 'a', 'abbr', ...PLAIN_MARKS];

const SPARE_SPACE = /^ | $| {2}|[\t\n\r\f]/;

/** `nodes` as inline content, in which any blocks have become lines. */
export function inlineContent(nodes: Node[]): Node[] {
  const [only] = nodes;
  if (!only || (nodes.length === 1 && isText(only) && !SPARE_SPACE.test(only.value))) return nodes;
  const pieces = collapseSpaces(takeApart(nodes));
  return nest(pieces, 0, pieces.length, []);
}

function takeApart(nodes: Node[]): Piece[] {
  const pieces: Piece[] = [];
  const known = new Map<string, Element>();
  const markOf = (node: Element): Element => {
    const attrs = node.attrs.filter(({ name }) => name !== 'id' && name !== 'class');
    const key = attrs.length ? node.tagName + JSON.stringify(attrs) : node.tagName;
    if (!known.has(key)) known.set(key, { ...node, attrs });
    return known.get(key) as Element;
  };
  let [lineStarted, lineEnded] = [false, false];
  const add = (node: Node, marks: Element[]): void => {
    const shows = !isText(node) || /[^ \t\n\r\f]/.test(node.value);
    if (shows && lineEnded) pieces.push({ node: element('br'), marks });
    if (shows) [lineStarted, lineEnded] = [node.nodeName !== 'br', false];
    pieces.push({ node, marks });
  };
  const visit = (node: Node, marks: Element[], previous: Node | undefined): void => {
    if (!isElement(node)) {
      if (isText(node)) add(node, marks);
      return;
    }
    const id = attribute(node, 'id');
    // The target of a link is an empty element of its own, so that editing cannot split it in two.
    if (id) add(element('a', [], { id }), marks);
    if (node.tagName === 'img')
      add(attribute(node, 'src') ? node : text(attribute(node, 'alt') ?? ''), marks);
    if (node.tagName === 'br' || (node.tagName === 'input' && node.attrs.length > 0)) add(node, marks);
    // Two keys side by side must not become one.
    if (node.tagName === 'kbd' && isElement(previous, 'kbd')) add(text(' '), marks);

    const inner = isNewMark(node, marks) ? [...marks, markOf(node)] : marks;
    if (BLOCKS.has(node.tagName)) lineEnded = lineStarted;
    for (const [index, child] of node.childNodes.entries()) visit(child, inner, node.childNodes[index - 1]);
    if (BLOCKS.has(node.tagName)) lineEnded = lineStarted;
  };
  visit(element('span', nodes), [], undefined);
  return pieces;
}

/** A mark inside itself adds nothing. */
function isNewMark(node: Element, marks: Element[]): boolean {
  if (node.tagName === 'a' && !attribute(node, 'href')) return false;
  return MARK_ORDER.includes(node.tagName) && !marks.some(({ tagName }) => tagName === node.tagName);
}

/** Keeps one space of each run, and none at either end of a line. Code keeps the spaces within it. */
function collapseSpaces(pieces: Piece[]): Piece[] {
  const kept: Piece[] = [];
  let space: Piece | undefined;
  let lineStarted = false;
  for (const { node, marks } of pieces) {
    const inCode = marks.some(({ tagName }) => tagName === 'code');
    const spaced = isText(node) ? node.value.replace(inCode ? /[\n\r\f]/g : /[ \t\n\r\f]+/g, ' ') : '';
    if (!inCode && spaced.startsWith(' ') && lineStarted) space ??= { node: text(' '), marks };
    const words = inCode ? spaced : spaced.replace(/^ | $/g, '');
    if (isText(node) && words === '') continue;
    if (space && node.nodeName !== 'br') kept.push(space);
    kept.push({ node: isText(node) ? text(words) : node, marks });
    space = !inCode && spaced.endsWith(' ') ? { node: text(' '), marks } : undefined;
    lineStarted = node.nodeName !== 'br';
  }
  return kept;
}

/** The pieces from `start` to `end` as a tree. The mark that reaches furthest goes outside. */
function nest(pieces: Piece[], start: number, end: number, open: string[]): Node[] {
  const nodes: Node[] = [];
  for (let at = start; at < end; ) {
    const { node, marks } = pieces[at] as Piece;
    let outer: Element | undefined;
    let stop = at;
    // Every piece here has all the marks that are open.
    for (const mark of marks.length > open.length ? marks : []) {
      if (open.includes(mark.tagName)) continue;
      const reached = reach(pieces, mark, at, end, open);
      if (!outer || reached > stop || (reached === stop && rank(mark) < rank(outer)))
        [outer, stop] = [mark, reached];
    }
    const last = nodes.at(-1);
    if (outer) nodes.push(withChildren(outer, nest(pieces, at, stop, [...open, outer.tagName])));
    else if (isText(node) && isText(last)) last.value += node.value;
    else nodes.push(node);
    at = outer ? stop : at + 1;
  }
  // A copy has no spare room, which is most of what a short array takes.
  return nodes.slice();
}

export function rank({ tagName }: Element): number {
  return MARK_ORDER.indexOf(tagName);
}

/** Where the run of `mark` that begins at `start` ends. It stops short rather than cut a link in two. */
function reach(pieces: Piece[], mark: Element, start: number, end: number, open: string[]): number {
  let stop = start;
  while (stop < end && hasMark(pieces[stop], mark)) stop++;
  const link =
    open.includes('a') || stop === end
      ? undefined
      : pieces[stop]?.marks.find(({ tagName }) => tagName === 'a');
  while (link && stop > start && hasMark(pieces[stop - 1], link)) stop--;
  return stop;
}

function hasMark(piece: Piece | undefined, mark: Element): boolean {
  return piece?.marks.includes(mark) ?? false;
}
