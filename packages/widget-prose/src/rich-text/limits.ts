// What markup may cost. HTML can say much in few characters, since a tag that is left open is repeated in every
// block that follows, so the size of a source bounds nothing until its tree is held to it.
import { type Element, isElement, isText, type Node } from './tree.js';

/** Markup would cost far more than its length suggests. The message names the cause, for whoever wrote it. */
export class LimitError extends RangeError {}

export interface Limits {
  /** What a refusal calls the markup: "text" or "document". */
  name: string;
  /** Characters, with tags and attributes but before escaping. */
  size: number;
  elements: number;
  depth: number;
}

/** Enough for the tersest markup that repeats nothing, and for some slips. */
const GROWTH = 8;
const MOST_GROWTH = 8_000_000;

function sizeFor({ length }: string): number {
  return Math.min(GROWTH * length, length + MOST_GROWTH);
}

/**
 * For a piece of rich text. It may have as many elements as the largest state holds once the editor has sent it
 * back, and browsers flatten what lies below 512 levels.
 */
export function textLimits(source: string): Limits {
  return { name: 'text', size: sizeFor(source) + 4096, elements: 550_000, depth: 500 };
}

/** For a whole file, in which one embedded picture may well be used many times. */
export function documentLimits(source: string): Limits {
  return { name: 'document', size: sizeFor(source) + 250_000, elements: 100_000, depth: 400 };
}

/** The characters in an element's own tags. */
function tagSize({ tagName, attrs }: Pick<Element, 'tagName' | 'attrs'>): number {
  return attrs.reduce((sum, { name, value }) => sum + name.length + value.length + 4, 2 * tagName.length + 5);
}

/** Counts what is built from one source, and throws a `LimitError` as soon as that is too much. */
export class Meter {
  #size = 0;
  #elements = 0;

  constructor(readonly limits: Limits) {}

  addSize(size: number): void {
    this.#size += size;
    if (this.#size <= this.limits.size) return;
    throw new LimitError(
      `The ${this.limits.name} repeats links or formatting until it has more than ${this.limits.size} characters. ` +
        'Look for tags left unclosed, or a long address that is used many times.',
    );
  }

  addElement(node: Pick<Element, 'tagName' | 'attrs'>): void {
    const { name, elements } = this.limits;
    if (++this.#elements > elements)
      throw new LimitError(`The ${name} has more than ${elements} elements. Split it into several.`);
    this.addSize(tagSize(node));
  }

  checkDepth(depth: number): void {
    if (depth <= this.limits.depth) return;
    throw new LimitError(
      `The ${this.limits.name} nests elements more than ${this.limits.depth} deep. Look for tags left unclosed.`,
    );
  }

  /** Copies of an element share its attributes, so a tree is measured before it is written out. */
  addTree(nodes: Node[], depth = 1): void {
    for (const node of nodes) {
      if (isText(node)) this.addSize(node.value.length);
      if (!isElement(node)) continue;
      this.addElement(node);
      if (node.childNodes.length === 0) continue;
      this.checkDepth(depth);
      this.addTree(node.childNodes, depth + 1);
    }
  }
}
