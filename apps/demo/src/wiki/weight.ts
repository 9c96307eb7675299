// How much work a tree of states may be, judged from the sizes of its pickles before they are read.
import { sql } from 'kysely';
import { LRUCache } from 'lru-cache';
import { loads } from 'pickle-core';
import { genops } from 'pickletools';
import { formulaWork } from 'widget-prose/formulas';
import type { Db } from '../database/schema.js';
import { pace } from './pace.js';

/**
 * The most that the server's own thread takes on. A unit is about the work of a byte of text.
 * This and the weights below are checked by `bench stalls`, on the heaviest pages that are still light.
 */
export const LIGHT = 128 * 1024;
/** Work that weighs no more goes ahead at once. */
export const SLIGHT = LIGHT / 5;
/** What a widget or a chunk weighs beside its bytes. */
const PICKLE = 200;
/** What each member of a list or a map in its fields weighs, since a few bytes may render as a whole element. */
const MEMBER = 80;
const TAG = 12;
/** What a character of TeX weighs, as `formulaWork` counts them. */
const TEX = 30;
/** An attachment is only hashed and sent. */
const BYTES_OF_ATTACHMENT = 16;

const REMEMBERED = 30_000;

/** Work that was given up, with nothing stored, for a worker to do. */
export class TooHeavy extends Error {}

export function expectLight(weight: number): void {
  if (weight > LIGHT) throw new TooHeavy();
}

interface Part {
  /** Without what it refers to. */
  weight: number;
  below: string[];
  /** With it, once it has been weighed as a root. */
  total?: number;
}

function isAttachment(pickle: Uint8Array): boolean {
  for (const [{ name }] of genops(pickle))
    if (name !== 'PROTO' && name !== 'FRAME') return name.includes('BYTES');
  return false;
}

/** What fields weigh beside their bytes. */
function weightOfShape(fields: unknown): number {
  let weight = 0;
  const seen = new Set<unknown>();
  const values = [fields];
  for (const value of values) {
    if (typeof value === 'string') weight += TAG * (value.split('<').length - 1) + TEX * formulaWork(value);
    if (typeof value !== 'object' || !value || ArrayBuffer.isView(value) || seen.has(value)) continue;
    seen.add(value);
    const isCollection = Symbol.iterator in value;
    const parts = isCollection ? [...(value as Set<unknown>).values()] : Object.values(value);
    if (isCollection) weight += MEMBER * parts.length;
    for (const part of parts) values.push(part);
  }
  return weight;
}

/** Reads a state or a chunk, as docs/storage-format.md has them. */
function partOf(pickle: Uint8Array): Part {
  const leaf = { weight: PICKLE + pickle.length, below: [] };
  try {
    if (isAttachment(pickle)) return { weight: pickle.length / BYTES_OF_ATTACHMENT, below: [] };
    if (leaf.weight > LIGHT) return leaf;
    const value = loads(pickle, { persistentLoad: String }) as Record<string, unknown>;
    const below = Object.values(('type' in value ? value.children : value) ?? {}).map(String);
    return { weight: leaf.weight + weightOfShape(value.fields), below };
  } catch {
    return leaf;
  }
}

/** Weighs trees. A state never changes, so what it has learned of one stays true. */
export class Scale {
  readonly #parts = new LRUCache<string, Part>({ max: REMEMBERED });

  /**
   * The weight of the pickles with these ids, and all below them. It rejects with `TooHeavy` at the limit, so it
   * does little work on a tree of any size. `unstored` has those that are not in the database yet.
   */
  async weigh(db: Db, ids: readonly string[], unstored?: ReadonlyMap<string, Uint8Array>): Promise<number> {
    let weight = 0;
    for (let level = ids; level.length > 0; ) {
      expectLight(weight + level.length * PICKLE);
      const unknown = new Set<string>();
      for (const id of level) {
        if (this.#parts.get(id)) continue;
        const pickle = unstored?.get(id);
        if (pickle) this.#parts.set(id, partOf(pickle));
        else if (/^[\da-f]{64}$/.test(id)) unknown.add(id);
      }
      if (unknown.size > 0) await this.#read(db, [...unknown]);
      // What is missing costs no more than a notice.
      const parts = level.map((id) => this.#parts.get(id) ?? { weight: PICKLE, below: [] });
      for (const part of parts) weight += part.weight;
      expectLight(weight);
      level = parts.flatMap(({ below }) => below);
    }
    const root = ids.length === 1 && this.#parts.get(ids[0] as string);
    if (root) root.total = weight;
    return weight;
  }

  /** What a tree weighed, if that is remembered. */
  recall(root: string): number | undefined {
    return this.#parts.get(root)?.total;
  }

  async #read(db: Db, ids: string[]): Promise<void> {
    const states = db.selectFrom('widget_states').where('id', 'in', ids);
    // Both engines know the length of a blob without reading it.
    const { bytes } = await states
      .select(sql<number>`sum(length(pickle))`.as('bytes'))
      .executeTakeFirstOrThrow();
    // Only an attachment, which is asked for alone, can be longer than that and still be light.
    expectLight(ids.length === 1 ? bytes / BYTES_OF_ATTACHMENT : bytes);
    const rows = await states.selectAll().execute();
    if (bytes + ids.length * PICKLE > SLIGHT) await pace();
    for (const { id, pickle } of rows) this.#parts.set(id, partOf(pickle));
  }
}
