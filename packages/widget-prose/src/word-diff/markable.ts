import { parseHtml } from '../rich-text/parse.js';
import { element, isElement, isText, type Node, text, toHtml, withChildren } from '../rich-text/tree.js';
import { BLOCKS } from '../rich-text/vocabulary.js';
import type { Token } from './changes.js';
import { type Looks, PLAIN } from './looks.js';

/** Elements that are compared whole, since they have no text or can hold no mark. */
export const ATOMS = new Set(
  'img picture input hr svg math video audio iframe select textarea meter progress'.split(' '),
);
export const UNSEEN = new Set(['script', 'style', 'template', 'noscript']);

type Split = (text: string) => string[];

interface Word extends Token {
  text: string;
}

/** One side of a comparison: its tokens by line, and a way to mark some of them where they stand. */
export class Markable {
  readonly lines: Token[][] = [[]];
  readonly #nodes: Node[];
  readonly #split: Split;
  readonly #looks: Looks;
  readonly #words = new Map<Node, Word[]>();
  readonly #atoms = new Map<Node, Token>();

  static ofHtml(html: string, split: Split, looks: Looks): Markable {
    return new Markable(parseHtml(html), split, looks, false);
  }

  static ofText(value: string, split: Split, looks: Looks): Markable {
    return new Markable([text(value)], split, looks, true);
  }

  private constructor(nodes: Node[], split: Split, looks: Looks, spacesCount: boolean) {
    this.#split = split;
    this.#looks = looks;
    this.#nodes = nodes;
    for (const node of nodes) this.#read(node, PLAIN, spacesCount);
  }

  /** The markup with each run of `changed` tokens in a `tag` element. */
  mark(changed: Set<Token>, tag: string): string {
    const marked = (node: Node): Node[] => {
      const words = this.#words.get(node);
      if (words) return markWords(words, changed, tag);
      const atom = this.#atoms.get(node);
      if (atom) return [changed.has(atom) ? element(tag, [node]) : node];
      return [isElement(node) ? withChildren(node, node.childNodes.flatMap(marked)) : node];
    };
    return toHtml(this.#nodes.flatMap(marked));
  }

  #read(node: Node, look: number, spacesCount: boolean): void {
    if (isText(node)) this.#readText(node, node.value, look, spacesCount);
    if (!isElement(node) || UNSEEN.has(node.tagName)) return;
    const inner = this.#looks.inside(node, look);
    if (ATOMS.has(node.tagName)) {
      const atom = { key: `${inner}<${toHtml(node.childNodes)}` };
      this.#atoms.set(node, atom);
      this.lines.at(-1)?.push(atom);
      return;
    }
    if (BLOCKS.has(node.tagName)) this.#endLine();
    for (const child of node.childNodes) this.#read(child, inner, spacesCount || node.tagName === 'pre');
    if (BLOCKS.has(node.tagName) || node.tagName === 'br') this.#endLine();
  }

  #readText(node: Node, value: string, look: number, spacesCount: boolean): void {
    const words = this.#split(value).map((word) => ({ key: `${look}>${word}`, text: word }));
    this.#words.set(node, words);
    words.forEach((word, index) => {
      // A lone space matches any other, which would tie unrelated passages together.
      const counts = spacesCount && (word.text !== ' ' || words[index - 1]?.text === '\n');
      if (counts || word.text.trim() !== '') this.lines.at(-1)?.push(word);
      if (spacesCount && word.text === '\n') this.#endLine();
    });
  }

  #endLine(): void {
    if (this.lines.at(-1)?.length) this.lines.push([]);
  }
}

/** The space between two changed words is marked with them. */
function markWords(words: Word[], changed: Set<Token>, tag: string): Node[] {
  const isChanged = (word: Word | undefined): boolean => word !== undefined && changed.has(word);
  const runs: { marked: boolean; value: string }[] = [];
  words.forEach((word, index) => {
    const bridges = word.text.trim() === '' && isChanged(words[index - 1]) && isChanged(words[index + 1]);
    const marked = bridges || isChanged(word);
    const last = runs.at(-1);
    if (last?.marked === marked) last.value += word.text;
    else runs.push({ marked, value: word.text });
  });
  return runs.map(({ marked, value }) => (marked ? element(tag, [text(value)]) : text(value)));
}
