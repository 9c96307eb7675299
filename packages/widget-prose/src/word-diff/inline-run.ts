import { attribute, isElement, isFormula, isText, type Node, text, withChildren } from '../rich-text/tree.js';
import { PLAIN_MARKS } from '../rich-text/vocabulary.js';
import { splitWords } from './words.js';

/** The elements that may be cut in two. A word goes on through their tags. */
const INLINE = new Set([...PLAIN_MARKS, ...'a b i abbr cite del ins samp var br wbr img'.split(' ')]);

/** MathML is one piece, whose words are those of its source. */
function isShownFormula(node: Node): boolean {
  return node.nodeName === 'math' && isFormula(node);
}

/** In code a `span` colours a part of a word. Elsewhere it may well be shown as a block. */
export function isInline(node: Node, inCode: boolean): boolean {
  if (!isElement(node)) return false;
  if (isShownFormula(node)) return true;
  const cuttable = inCode
    ? node.tagName !== 'code' && (node.tagName === 'span' || INLINE.has(node.tagName))
    : INLINE.has(node.tagName);
  return cuttable && node.childNodes.every((child) => isText(child) || isInline(child, inCode));
}

/** Neighbouring words from one source, or what lies between such. */
export interface Piece<Source> {
  source: Source | undefined;
  nodes: Node[];
}

/** Text with its inline elements, between two blocks. Positions count characters, and an empty element as one. */
export class InlineRun {
  readonly lines: string[][] = [];
  /** The number of its first word in the whole markup, and of the first after it. */
  readonly start: number;
  readonly end: number;
  readonly #nodes: Node[];
  /** Where each word starts and ends. */
  readonly #bounds: number[] = [];

  constructor(nodes: Node[], start: number, inCode: boolean) {
    this.#nodes = nodes;
    let [line, pending, position] = [[] as string[], '', 0];
    const endLine = (): void => {
      if (line.length > 0) this.lines.push(line);
      line = [];
    };
    const add = (word: string, length: number): void => {
      if (word.trim() !== '') {
        line.push(word);
        this.#bounds.push(position, position + length);
      } else if (inCode && /[\n\t]/.test(word)) endLine();
      position += length;
    };
    const flush = (): void => {
      for (const word of splitWords(pending)) add(word, word.length);
      pending = '';
    };
    const visit = (node: Node): void => {
      if (isText(node)) pending += node.value;
      if (!isElement(node)) return;
      if (isShownFormula(node)) {
        flush();
        for (const word of splitWords(attribute(node, 'alttext') ?? '')) {
          add(word, 1);
          position--;
        }
        position++;
        return;
      }
      node.childNodes.forEach(visit);
      if (node.childNodes.length > 0) return;
      flush();
      add(node.tagName === 'img' ? `<img ${attribute(node, 'src') ?? ''}` : '', 1);
      if (node.tagName === 'br') endLine();
    };
    nodes.forEach(visit);
    flush();
    endLine();
    this.start = start;
    this.end = start + this.#bounds.length / 2;
  }

  /** Cuts it wherever the source of its words changes. An element that spans a cut is in both pieces. */
  cut<Source>(sources: readonly (Source | undefined)[]): Piece<Source>[] {
    const pieces: (Piece<Source> & { end: number })[] = [];
    for (let word = 0; word < this.end - this.start; word++) {
      const source = sources[this.start + word];
      const [from, end] = [this.#bounds[2 * word] as number, this.#bounds[2 * word + 1] as number];
      const last = pieces.at(-1);
      if (source === undefined) continue;
      if (last?.source === source && sources[this.start + word - 1] === source) last.end = end;
      else pieces.push({ source: undefined, nodes: [], end: from }, { source, nodes: [], end });
    }
    pieces.push({ source: undefined, nodes: [], end: Infinity });

    let [current, position] = [0, 0];
    /** Moves on by at most `length`, and tells by how much and in which piece. */
    const advance = (length: number): [piece: number, taken: number] => {
      while ((pieces[current]?.end as number) <= position) current++;
      const taken = Math.min(length, (pieces[current]?.end as number) - position);
      position += taken;
      return [current, taken];
    };
    const split = (node: Node): [piece: number, node: Node][] => {
      if (isText(node)) {
        const parts: [number, Node][] = [];
        for (let at = 0; at < node.value.length; ) {
          const [piece, taken] = advance(node.value.length - at);
          parts.push([piece, text(node.value.slice(at, at + taken))]);
          at += taken;
        }
        return parts;
      }
      if (!isElement(node) || node.childNodes.length === 0 || isShownFormula(node))
        return [[advance(1)[0], node]];
      const groups = new Map<number, Node[]>();
      for (const [piece, child] of node.childNodes.flatMap(split)) {
        if (!groups.get(piece)?.push(child)) groups.set(piece, [child]);
      }
      const again = { ...node, attrs: node.attrs.filter(({ name }) => name !== 'id') };
      return [...groups].map(([piece, children], index) => {
        // A link around nothing but a space would be a stop for the keyboard without a name.
        const [only] = children;
        const isSpace = groups.size > 1 && children.length === 1 && isText(only) && only.value.trim() === '';
        return [piece, isSpace ? only : withChildren(index === 0 ? node : again, children)];
      });
    };
    for (const [piece, node] of this.#nodes.flatMap(split)) pieces[piece]?.nodes.push(node);
    return pieces.filter(({ nodes }) => nodes.length > 0);
  }
}
