import type { StoreReader } from '../store/store.js';
import { Assembly } from './assembly.js';
import { type Chunk, isState, partsOf, type State } from './state.js';

/** Roughly what the objects around a cached pickle take, and what each listed child adds, in bytes. */
const ENTRY_COST = 500;
const CHILD_COST = 8;

/**
 * Loads trees of states and keeps them. A cached state brings its subtree along, so a warm page is one
 * look-up. For the same reason single entries cannot be freed, and a full cache is emptied whole.
 */
export class StateCache {
  readonly #entries = new Map<string, Chunk>();
  readonly #stored = new WeakSet<Chunk>();
  #size = 0;

  constructor(private readonly capacity: number) {}

  /** The tree below `root`, at one query per uncached level. What is damaged is marked, not thrown. */
  async load(root: string, reader: StoreReader): Promise<State> {
    const warm = this.#entries.get(root);
    if (warm && isState(warm)) return warm;

    const assembly = this.assembly(reader);
    for (let level = [root]; level.length > 0; ) level = await assembly.read(level);
    const state = assembly.tree(root);
    this.keep(state);
    return state;
  }

  /** For reading parts of trees. It draws on the cache and adds nothing to it. */
  assembly(reader: StoreReader): Assembly {
    return new Assembly(reader, this.#entries);
  }

  /** The pickles of a tree that are not known to be in the store. */
  unstored(root: Chunk, found: Map<string, Uint8Array> = new Map()): Map<string, Uint8Array> {
    if (this.#stored.has(root) || (isState(root) && root.damage)) return found;
    found.set(root.id, root.bytes);
    for (const part of partsOf(root)) this.unstored(part, found);
    return found;
  }

  /** Takes a tree that is in the store. */
  keep(root: State): void {
    if (this.#size > this.capacity) this.clear();
    this.#add(root);
  }

  clear(): void {
    this.#entries.clear();
    this.#size = 0;
  }

  #add(chunk: Chunk): void {
    if (this.#stored.has(chunk) && this.#entries.has(chunk.id)) return;
    this.#stored.add(chunk);
    // Damage is looked at again on every load, so that a repair shows without a restart.
    if (chunk.whole) {
      this.#entries.set(chunk.id, chunk);
      this.#size += ENTRY_COST + chunk.bytes.length + CHILD_COST * chunk.children.length;
    }
    for (const part of partsOf(chunk)) this.#add(part);
  }
}
