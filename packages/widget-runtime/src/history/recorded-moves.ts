import type { Revision, StoreReader } from '../store/store.js';
import { type Difference, differingChildren } from './compare.js';
import { keysOf } from './layout.js';
import { crossing } from './moves.js';

/** A widget that passes this many others is found without asking. */
const MOST_QUERIES = 16;

/** Recalls which widgets one revision moved, from those that the store says it touched. */
export class RecordedMoves {
  readonly hints = new Map<string, 'moved' | 'perhaps'>();
  readonly #asked = new Set<string>();

  constructor(
    private readonly store: StoreReader,
    private readonly revision: Revision,
  ) {}

  /** Asks about the reordered lists among these differences, and tells whether it has learnt anything. */
  async learn(differences: readonly Difference[]): Promise<boolean> {
    const { page, number } = this.revision;
    const known = this.hints.size;
    for (const { old, now } of differences) {
      if (!old || !now || old.state.id === now.state.id) continue;
      const [left, right] = differingChildren(old.state, now.state);
      const keys = [...crossing(keysOf(left), keysOf(right))].filter((key) => !this.#asked.has(key));
      if (this.#asked.size + keys.length > MOST_QUERIES) continue;
      for (const key of keys) {
        this.#asked.add(key);
        const [latest] = await this.store.revisions(page, { key, before: number + 1, limit: 1 });
        if (latest?.number !== number) continue;
        // A widget that changed is touched whether it moved or not.
        const [was, is] = [left, right].map((list) => list.find((child) => child.key === key)?.state.id);
        this.hints.set(key, was === is ? 'moved' : 'perhaps');
      }
    }
    return this.hints.size > known;
  }
}
