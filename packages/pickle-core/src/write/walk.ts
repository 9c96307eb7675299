import { PicklingError } from '../errors.js';
import type { Slot } from './memory.js';
import { addPath } from './path.js';

/** The levels that may be on the call stack at once. Few, since a hook may call `dumps` again. */
const RECURSION_LEVELS = 64;
/** Up to this depth nothing is spent on looking for a cycle that cannot be written. */
const SUSPICIOUS_DEPTH = 32;

/**
 * Whether a value has been written to its end. It is false once the walk has gone too deep for the call stack.
 * Each caller must then hand the rest of its own work to `Walk.later` and return false too.
 */
export type Done = boolean;

interface Postponed {
  depth: number;
  write(): Done;
}

/** Where the writer is in the graph. It lets plain recursion handle the usual value, and still takes any depth. */
export class Walk {
  depth = 0;
  readonly #maxDepth: number;
  /** The depth at which the call stack was last empty. */
  #base = 0;
  /** The key or index that leads to each level, for the path in an error. */
  readonly #steps: unknown[] = [];
  /** Innermost first. */
  readonly #postponed: Postponed[] = [];
  /** For each suspicious depth, that of the nearest enclosing value that can be referred to already. */
  readonly #anchors: number[] = [];
  /** The depth at which each immutable value was last started. */
  #entered: Map<Slot, number> | undefined;

  /** Containers that were made for a recipe. Each turn of a cycle makes another, so they end none. */
  #copies: Set<Slot> | undefined;

  constructor(maxDepth: number) {
    this.#maxDepth = maxDepth;
  }

  /** Goes down one level, and returns whether the call stack has room for it. */
  down(step: unknown): boolean {
    this.#steps[this.depth++] = step;
    if (this.depth > SUSPICIOUS_DEPTH) this.#anchors[this.depth] = this.#anchors[this.depth - 1] ?? 0;
    return this.depth - this.#base <= RECURSION_LEVELS;
  }

  up(): void {
    this.depth--;
  }

  /** For a value with parts. */
  checkDepth(): void {
    if (this.depth > this.#maxDepth) {
      throw new PicklingError(`the value is nested deeper than the ${this.#maxDepth} levels of maxDepth`);
    }
  }

  /** Notes that the value at this level can be referred to from now on, which ends any cycle through it. */
  anchor(slot: Slot): void {
    if (this.depth > SUSPICIOUS_DEPTH && !this.#copies?.has(slot)) this.#anchors[this.depth] = this.depth;
  }

  /** Notes a container that has been made for a recipe. Its slot is asked for only where that matters. */
  copied(slotOf: () => Slot): void {
    if (this.depth <= SUSPICIOUS_DEPTH) return;
    this.#copies ??= new Set();
    this.#copies.add(slotOf());
  }

  /** Refuses to start on an immutable value within itself with no anchor between, which would never end. */
  enter(slot: Slot): void {
    if (this.depth <= SUSPICIOUS_DEPTH) return;
    this.#entered ??= new Map();
    if ((this.#entered.get(slot) ?? 0) > (this.#anchors[this.depth] as number)) {
      throw new PicklingError('a value contains itself through tuples or arguments alone');
    }
    this.#entered.set(slot, this.depth);
  }

  /** Has `write` called at this level, after all that was postponed below it. */
  later<Args extends unknown[]>(write: (...args: Args) => Done, ...args: Args): Done {
    this.#postponed.push({ depth: this.depth, write: () => write(...args) });
    return false;
  }

  /** Does all that was postponed, and all that this postpones in turn. */
  finish(): void {
    const stack = this.#postponed.splice(0).reverse();
    for (let next = stack.pop(); next; next = stack.pop()) {
      this.depth = next.depth;
      this.#base = next.depth;
      if (!next.write()) stack.push(...this.#postponed.splice(0).reverse());
    }
  }

  /** Tells an error where it was thrown. */
  locate(error: PicklingError): void {
    addPath(error, this.#steps.slice(0, this.depth));
  }
}
