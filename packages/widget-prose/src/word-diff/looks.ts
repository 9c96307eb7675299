import type { Element } from '../rich-text/tree.js';
import { HEADINGS, PLAIN_MARKS } from '../rich-text/vocabulary.js';

/** The elements and attributes that change how a word looks or where it leads. Ids and classes are not among them. */
const FORMATS = new Set([...HEADINGS, ...PLAIN_MARKS, ...'a b i ul ol blockquote th dt summary'.split(' ')]);
const FORMAT_ATTRIBUTES = new Set(
  'href src alt title width align dir start type checked value data-callout data-formula'.split(' '),
);

/** The look of a word in no element. */
export const PLAIN = 0;

/**
 * Sums up the formats around a word in one number, so that no word carries a copy of a long address. Each format
 * has 43 random bits, so that sums are exact and as good as unique, whatever the order of nesting.
 */
export class Looks {
  readonly #numbers = new Map<string, number>();

  /** The look inside `node`, given the one around it. */
  inside(node: Element, outer: number): number {
    const format = formatOf(node);
    if (!format) return outer;
    if (!this.#numbers.has(format)) this.#numbers.set(format, Math.ceil(Math.random() * 2 ** 43));
    return outer + (this.#numbers.get(format) as number);
  }
}

function formatOf({ tagName, attrs }: Element): string {
  const shown = attrs.filter(({ name }) => FORMAT_ATTRIBUTES.has(name));
  if (shown.length === 0 && !FORMATS.has(tagName)) return '';
  return [tagName, ...shown.map(({ name, value }) => `${name}=${JSON.stringify(value)}`).sort()].join(' ');
}
