import { Op } from '../format/op.js';
import { Assembly } from './assembly.js';
import type { Output } from './output.js';
import { extend, spareWords } from './spare.js';

/** Places are even, so these notes are none. */
const UNUSED = 1;
const STORE = 3;

const BINGET_BYTES = 2;

const spareNotes = /* @__PURE__ */ spareWords();

/**
 * Adds the memo instructions to a sketch of a pickle.
 *
 * Whether an object will be met again is unknown when it is written. So the sketch leaves out every PUT and has a
 * blank BINGET for every reference. Their places are noted here, and `assemble` stores only what is referred to.
 */
export class Layout {
  /** Pairs of an offset in the sketch and UNUSED, STORE or the place referred to. Once stored: the memo key. */
  #notes: Uint32Array;
  /** The place that `offer` will return. */
  nextPlace = 0;
  readonly #storeAll: boolean;
  /** The first place of the pickle being sketched. */
  start = 0;
  #keys = 0;

  /** `storeAll` is for a memo that later pickles may refer to. */
  constructor(storeAll: boolean) {
    this.#storeAll = storeAll;
    this.#notes = spareNotes.take(256);
  }

  /** Notes that the object just written can be referred to, and returns its place. */
  offer(out: Output): number {
    return this.#note(out.length, this.#storeAll ? STORE : UNUSED);
  }

  /** Writes a reference. */
  refer(out: Output, place: number): void {
    if (place >= this.start) this.#notes[place + 1] = STORE;
    out.length = out.reserve(BINGET_BYTES) + BINGET_BYTES;
    this.#note(out.length, place);
  }

  /** Notes a point between instructions, where a frame may end. */
  boundary(out: Output): void {
    this.#note(out.length, UNUSED);
  }

  #note(offset: number, note: number): number {
    const place = this.nextPlace;
    if (place === this.#notes.length) this.#notes = extend(spareNotes, this.#notes);
    this.#notes[place] = offset;
    this.#notes[place + 1] = note;
    this.nextPlace = place + 2;
    return place;
  }

  /** Drops the notes on a sketch that failed. */
  abandon(): void {
    this.nextPlace = this.start;
  }

  /** The finished pickle. */
  assemble(out: Output, protocol: number): Uint8Array<ArrayBuffer> {
    const isEmpty = this.nextPlace === this.start;
    this.boundary(out);
    const notes = this.#notes;
    const end = this.nextPlace;
    // A line that is not text lets a reader tell whether a transfer has turned the newlines into CRLF.
    if (protocol === 0 && !isEmpty && notes[this.start + 1] === UNUSED) notes[this.start + 1] = STORE;
    const assembly = new Assembly(out, protocol);
    let previous = 0;
    for (let place = this.start; place < end; place += 2) {
      const offset = notes[place] as number;
      const note = notes[place + 1] as number;
      assembly.pass(previous, offset);
      previous = offset;
      if (note === STORE) {
        assembly.keep(offset);
        if (protocol >= 4) out.byte(Op.MEMOIZE);
        else writeKey(out, protocol, this.#keys, Op.PUT, Op.BINPUT, Op.LONG_BINPUT);
        assembly.insert(0);
        notes[place + 1] = this.#keys++;
      } else if (note !== UNUSED) fillReference(assembly, offset - BINGET_BYTES, notes[note + 1] as number);
    }
    this.start = end;
    if (!this.#storeAll) spareNotes.give(notes);
    return assembly.join();
  }
}

function fillReference(assembly: Assembly, offset: number, key: number): void {
  const { out, protocol } = assembly;
  if (protocol > 0 && key < 256) {
    out.bytes[offset] = Op.BINGET;
    out.bytes[offset + 1] = key;
  } else {
    assembly.keep(offset);
    writeKey(out, protocol, key, Op.GET, Op.BINGET, Op.LONG_BINGET);
    assembly.insert(BINGET_BYTES);
  }
}

function writeKey(out: Output, protocol: number, key: number, text: Op, short: Op, long: Op): void {
  if (protocol === 0) out.line(text, String(key));
  else if (key < 256) out.sized(short, 1, key);
  else out.sized(long, 4, key);
}
