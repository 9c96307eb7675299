// A page as a flat row of characters and starts of lines, and back. Any such row makes a valid page.
import { Fragment, type Node } from 'prosemirror-model';
import { schema } from '../rich-text/schema.js';
import { signatureOf } from './canonical.js';
import { type Hunk, hunksBetween, trimmed } from './hunks.js';

const { paragraph, title, widget } = schema.nodes;

export interface Token {
  /** Equal for the same character, and for the starts of all lines. */
  id: string;
  /** Its marks, or the kind of its line and all that is around that. */
  look: string;
  /** The text that it is a character of, or else its own node. */
  node: Node;
  /** For what is no part of a line: the blocks around it, and the index of the first of them that begins with it. */
  place?: { path: readonly Node[]; fresh: number; isWhole: boolean };
  /** The position after it. */
  end: number;
}

const WORD = /^[\p{L}\p{N}\p{M}]$/u;

function isLetter(token: Token | undefined): boolean {
  return token !== undefined && !token.place && WORD.test(token.id);
}

function markupOf({ type, attrs }: Node): string {
  return type.name + JSON.stringify(attrs);
}

function addInline(line: Node, position: number, tokens: Token[]): void {
  let end = position;
  for (const node of line.children) {
    const marks = node.marks.length > 0 ? JSON.stringify(node.marks) : '';
    if (node.isText) {
      for (const id of node.text as string) {
        end += id.length;
        tokens.push({ id, look: marks, node, end });
      }
      continue;
    }
    end += node.nodeSize;
    // A to-do that is ticked is the same one.
    const id = node.type === schema.nodes.checkbox ? node.type.name : signatureOf(node.mark([]));
    tokens.push({ id, look: marks + signatureOf(node), node, end });
  }
}

/** Gives the tokens of a page. A top-level node that all of `pages` have equally often is a single token. */
export function tokenizer(...pages: Node[]): (page: Node) => Token[] {
  const counts = pages.map((page) => {
    const count = new Map<string, number>();
    for (const signature of page.children.map(signatureOf))
      count.set(signature, (count.get(signature) ?? 0) + 1);
    return count;
  });
  const isShared = (node: Node): boolean =>
    node.type !== title &&
    counts.every((count) => count.get(signatureOf(node)) === (counts[0]?.get(signatureOf(node)) ?? NaN));
  return (page) => {
    const tokens: Token[] = [];
    const visit = (node: Node, position: number, path: Node[], fresh: number): void => {
      const isWhole = node.isLeaf || (path.length === 0 && isShared(node));
      if (!isWhole && !node.isTextblock) {
        node.forEach((child, offset, index) => {
          visit(child, position + 1 + offset, [...path, node], index === 0 ? fresh : path.length + 1);
        });
        return;
      }
      const id = isWhole ? signatureOf(node) : node.type === title ? 'title' : 'line';
      const look = isWhole && path.length === 0 ? '' : `${fresh} ${[...path, node].map(markupOf)}`;
      tokens.push({
        id,
        look,
        node,
        place: { path, fresh, isWhole },
        end: position + (isWhole ? node.nodeSize : 1),
      });
      if (!isWhole) addInline(node, position + 1, tokens);
    };
    page.forEach((node, position) => {
      visit(node, position, [], 0);
    });
    return tokens;
  };
}

/** The words, and the index of the token that each begins at. The last is the number of tokens. */
function wordsOf(tokens: Token[]): { words: string[]; starts: number[] } {
  const [words, starts]: [string[], number[]] = [[], []];
  for (const [at, token] of tokens.entries()) {
    if (isLetter(token) && isLetter(tokens[at - 1])) words[words.length - 1] += token.id;
    else {
      // Empty lines are told apart by where they stand, as a table's cells from the line below it.
      words.push(isLetter(token) ? ` ${token.id}` : token.id + (token.place ? token.look : ''));
      starts.push(at);
    }
  }
  return { words, starts: [...starts, tokens.length] };
}

/** "a¶" before "b" in "¶b" is the line "¶a" before the line "¶b". `room` is how far the last hunk lets it go. */
function asWholeLines(hunk: Hunk, old: Token[], now: Token[], room: number): Hunk {
  const { from, to, start, end } = hunk;
  if (from < to && start < end) return hunk;
  const [tokens, first, last] = from < to ? [old, from, to] : [now, start, end];
  for (let back = 0; back <= room; back++) {
    if (tokens[first - back]?.place && (tokens[last - back]?.place || last - back === tokens.length))
      return { from: from - back, to: to - back, start: start - back, end: end - back };
    const [left, right] = [tokens[first - back - 1], tokens[last - back - 1]];
    if (left?.id !== right?.id) break;
  }
  return hunk;
}

/** Aligned by words, and then narrowed to the characters that differ. */
export function changesBetween(old: Token[], now: Token[]): Hunk[] {
  const [before, after] = [wordsOf(old), wordsOf(now)];
  const ids = [old, now].map((tokens) => tokens.map(({ id }) => id)) as [string[], string[]];
  let reached = 1;
  return hunksBetween(before.words, after.words).flatMap(({ from, to, start, end }) => {
    const wide = {
      from: before.starts[from],
      to: before.starts[to],
      start: after.starts[start],
      end: after.starts[end],
    };
    const narrow = trimmed(...ids, wide as Hunk);
    if (narrow.from === narrow.to && narrow.start === narrow.end) return [];
    const hunk = asWholeLines(narrow, old, now, narrow.from - reached);
    reached = hunk.to + 1;
    return hunk;
  });
}

interface Open {
  node: Node;
  children: Node[];
}

/** A node as blocks that can stand anywhere. */
function loose(node: Node): Node[] {
  if (node.type.isInGroup('block') || node.type === widget) return [node];
  return node.inlineContent ? [paragraph.create(null, node.content)] : node.children.flatMap(loose);
}

/** Children that no longer fit their parent stand by themselves. */
function closed({ node, children }: Open): Node[] {
  const whole = node.type.createAndFill(node.attrs, Fragment.fromArray(children));
  return whole?.type.validContent(whole.content) ? [whole] : children.flatMap(loose);
}

/** The page that the tokens spell. A widget that they have twice stands in the first of its places. */
export function pageFrom(tokens: Token[]): Node {
  const stack: Open[] = [{ node: schema.nodes.page.create(), children: [] }];
  const top = (): Open => stack.at(-1) as Open;
  const closeTo = (depth: number): void => {
    while (stack.length > depth + 1) {
      const nodes = closed(stack.pop() as Open);
      top().children.push(...nodes);
    }
  };
  const widgets = new Set<string>();
  for (const { id, node, place } of tokens) {
    if (place) {
      const { path, fresh, isWhole } = place;
      const differing = path.findIndex(
        (parent, at) => at >= fresh || stack[at + 1]?.node.type !== parent.type,
      );
      closeTo(differing < 0 ? path.length : differing);
      for (const parent of path.slice(stack.length - 1)) stack.push({ node: parent, children: [] });
      if (!isWhole) stack.push({ node, children: [] });
      else if (node.type !== widget || !widgets.has(id)) top().children.push(node);
      widgets.add(id);
      continue;
    }
    if (!top().node.type.contentMatch.matchType(node.type)) {
      if (top().node.isTextblock) closeTo(stack.length - 2);
      stack.push({ node: paragraph.create(), children: [] });
    }
    const marks = top().node.type.allowedMarks(node.marks);
    top().children.push(node.isText ? schema.text(id, marks) : node.mark(marks));
  }
  closeTo(0);
  const [first, ...rest] = top().children;
  const body = rest.length > 0 ? rest.flatMap(loose) : [paragraph.create()];
  return top().node.copy(Fragment.fromArray([first as Node, ...body]));
}
