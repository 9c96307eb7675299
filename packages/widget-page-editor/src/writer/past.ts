import { heldIn } from './canonical.js';
import type { Block, Version } from './version.js';

/** Names a widget as it was in a revision. With `as`, a copy of it under that key. */
export interface Source {
  key: string;
  revision: number;
  as?: string | undefined;
}

export interface Sighting extends Source {
  block: Block;
  /** The key of the widget before it. */
  after: string | undefined;
  isInDraft: boolean;
}

/**
 * Where this editor has seen each widget, picture and file. What is cut or deleted is soon gone from the draft, and has to
 * come back as it was when it is pasted, or the deletion is undone.
 */
export class Past {
  readonly #first = new Map<string, Sighting>();
  readonly #last = new Map<string, Sighting>();
  readonly #holders = new Map<string, Sighting | Source>();
  readonly #copies = new Map<string, Source>();
  /** The keys of the widgets that this editor's own saves have removed. */
  readonly removed = new Set<string>();

  note({ revision, blocks }: Version, isInDraft: boolean): void {
    for (const [at, block] of blocks.entries()) {
      const key = block.key as string;
      const sighting = { key, revision, block, after: blocks[at - 1]?.key, isInDraft };
      if (this.#last.get(key)?.block !== block) {
        for (const name of block.nodes.flatMap(heldIn))
          if (!this.#holders.has(name)) this.#holders.set(name, sighting);
      }
      if (!this.#first.has(key)) this.#first.set(key, sighting);
      this.#last.set(key, sighting);
    }
  }

  /** The numbers of a draft's revisions mean nothing outside it. */
  leaveDraft(): void {
    for (const sightings of [this.#first, this.#last, this.#holders]) {
      for (const [key, each] of sightings) if (!('block' in each) || each.isInDraft) sightings.delete(key);
    }
    for (const [key, sighting] of this.#first) if (!this.#last.has(key)) this.#last.set(key, sighting);
  }

  first(key: string | undefined): Sighting | undefined {
    return this.#first.get(key ?? '');
  }

  /** The first and the last version of each widget that `blocks` lack. */
  goneFrom(blocks: readonly Block[]): Sighting[] {
    const present = new Set(blocks.map(({ key }) => key));
    return [...this.#first.values(), ...this.#last.values()].filter(({ key }) => !present.has(key));
  }

  sourceOf(key: string): Source | undefined {
    const sighting = this.#last.get(key);
    return sighting ? { key, revision: sighting.revision } : this.#copies.get(key);
  }

  /** Says where the widget with this key is to come from. */
  expect(key: string, source: Source): void {
    this.#copies.set(key, { ...source, as: key });
  }

  holderOf(name: string): Source | undefined {
    const holder = this.#holders.get(name);
    return holder && { key: holder.key, revision: holder.revision };
  }

  noteHolder(name: string, holder: Source): void {
    this.#holders.set(name, holder);
  }
}
