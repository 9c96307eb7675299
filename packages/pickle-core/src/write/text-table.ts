import type { Output } from './output.js';
import { extend, spareWords } from './spare.js';

const FIRST_SLOTS = 64;
/** An entry is a text's hash, its offset in the sketch and its place. */
const ENTRY_WORDS = 3;
/** Unknown to whoever chose the texts, so that they cannot be made to collide. It has no effect on the output. */
const SEED = (Math.random() * 2 ** 32) | 0;

const spareSlots = /* @__PURE__ */ spareWords();
const spareEntries = /* @__PURE__ */ spareWords();

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function hashOf({ view, length }: Output, start: number): number {
  let hash = SEED;
  let at = start;
  for (; at + 4 <= length; at += 4) hash = mix(hash, view.getInt32(at, true));
  for (; at < length; at++) hash = mix(hash, view.getUint8(at));
  return mix(hash, 0);
}

/** Whether the bytes from `start` to the end also stand at `earlier`. */
function repeats({ bytes, length }: Output, start: number, earlier: number): boolean {
  for (let i = 0; start + i < length; i++) if (bytes[start + i] !== bytes[earlier + i]) return false;
  return true;
}

/**
 * Finds the short texts that a sketch has already, by their instructions' bytes. Most texts occur once, and a Map
 * of them would spend its time on growing and on cache misses. The benchmark's records show the difference.
 */
export class TextTable {
  /**
   * 0 if free. Else the bits of `#mask` hold an entry's number, from 1 up, and the other bits those of its hash, so
   * that a search seldom reads an entry in vain. At most half are taken.
   */
  #slots = spareSlots.take(FIRST_SLOTS).fill(0, 0, FIRST_SLOTS);
  #mask = FIRST_SLOTS - 1;
  #entries = spareEntries.take(FIRST_SLOTS * ENTRY_WORDS);
  #count = 0;

  /**
   * The place of a text equal to the one that `out` ends with from `start` on. If there is none, this one is
   * entered with `place`, and the result is undefined.
   */
  findOrAdd(out: Output, start: number, place: number): number | undefined {
    const slots = this.#slots;
    const mask = this.#mask;
    const hash = hashOf(out, start);
    let index = hash & mask;
    for (let slot = slots[index]; slot; slot = slots[index]) {
      if (((slot ^ hash) & ~mask) === 0) {
        const entry = (slot & mask) * ENTRY_WORDS;
        if (repeats(out, start, this.#entries[entry + 1] as number)) return this.#entries[entry + 2];
      }
      index = (index + 1) & mask;
    }
    const entry = ++this.#count * ENTRY_WORDS;
    if (entry === this.#entries.length) this.#entries = extend(spareEntries, this.#entries);
    this.#entries[entry] = hash;
    this.#entries[entry + 1] = start;
    this.#entries[entry + 2] = place;
    slots[index] = (hash & ~mask) | this.#count;
    if (this.#count * 2 > mask) this.#grow();
    return undefined;
  }

  #grow(): void {
    const mask = this.#mask * 4 + 3;
    spareSlots.give(this.#slots);
    const slots = spareSlots.take(mask + 1).fill(0, 0, mask + 1);
    for (let number = 1; number <= this.#count; number++) {
      const hash = this.#entries[number * ENTRY_WORDS] as number;
      let index = hash & mask;
      while (slots[index]) index = (index + 1) & mask;
      slots[index] = (hash & ~mask) | number;
    }
    this.#slots = slots;
    this.#mask = mask;
  }

  /** Ends the table's use. */
  close(): void {
    spareSlots.give(this.#slots);
    spareEntries.give(this.#entries);
  }
}
