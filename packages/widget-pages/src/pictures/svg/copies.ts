import { unescape as percentDecoded } from 'node:querystring';
import { PictureError } from '../picture-error.js';

/** With all that `<use>` repeats. */
const MOST_DRAWN = 2_000_000;
const DEEPEST = 40;

interface Part {
  /** The number of elements that it is and holds. */
  size: number;
  /** Those inside it are the uses between these indices. */
  firstUse: number;
  lastUse: number;
  drawn?: number;
}

/** Counts what a drawing draws. A few `<use>` of one another can ask a reader's browser for billions of elements. */
export class Copies {
  readonly #parts = new Map<string, Part>();
  readonly #uses: string[] = [];
  #elements = 0;

  /** Notes an element, and returns what to call at its end. */
  enter(name: string, attributes: Map<string, string>): () => void {
    const [id, before] = [attributes.get('id'), this.#elements++];
    const part = { size: 0, firstUse: this.#uses.length, lastUse: 0 };
    if (id && !this.#parts.has(id)) this.#parts.set(id, part);
    const target = name === 'use' && (attributes.get('href') ?? attributes.get('xlink:href'));
    if (target) this.#uses.push(percentDecoded(target.slice(1).trim()));
    return () => Object.assign(part, { size: this.#elements - before, lastUse: this.#uses.length });
  }

  expectFew(): void {
    this.#drawn({ size: this.#elements, firstUse: 0, lastUse: this.#uses.length }, 0);
  }

  #drawn(part: Part | undefined, depth: number): number {
    if (!part || part.drawn !== undefined) return part?.drawn ?? 0;
    if (depth > DEEPEST) throw new PictureError(`The SVG file has copies of copies over ${DEEPEST} deep.`);
    // A browser does not draw a use of itself.
    part.drawn = 0;
    let drawn = part.size;
    for (const id of this.#uses.slice(part.firstUse, part.lastUse)) {
      drawn += this.#drawn(this.#parts.get(id), depth + 1);
      if (drawn > MOST_DRAWN)
        throw new PictureError(`The SVG file draws over ${MOST_DRAWN} elements. Export the drawing as PNG.`);
    }
    part.drawn = drawn;
    return drawn;
  }
}
