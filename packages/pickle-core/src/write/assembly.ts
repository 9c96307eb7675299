import { Op } from '../format/op.js';
import type { Output } from './output.js';

const FRAME_BYTES = 65_536;
const FRAME_HEADER = 9;
/** A shorter frame is not worth its header. */
const MIN_FRAME_BYTES = 4;
/** Up to this length a loop copies faster than a native call. */
const SHORT_PIECE = 48;

/**
 * Puts a pickle together, in frames, from stretches of a sketch and from instructions that belong between them. Those
 * are written to `out` after the sketch, so that every byte is copied once, when the size is known.
 */
export class Assembly {
  readonly #sketchLength: number;
  /** Pairs of a start and an end in `out`. */
  readonly #pieces: number[] = [];
  #size = 0;
  /** How much of the sketch has been dealt with. */
  #kept = 0;
  /** Where the instructions start that have not been inserted yet. */
  #inserted: number;
  /** The index in `#pieces` of the open frame's header, and the size after it. */
  #header: number | undefined;
  #frameStart = 0;

  constructor(
    readonly out: Output,
    readonly protocol: number,
  ) {
    this.#sketchLength = out.length;
    this.#inserted = out.length;
    if (protocol >= 2) out.sized(Op.PROTO, 1, protocol);
    this.insert(0);
  }

  /** Announces the sketch's next instructions. A frame may end before them. */
  pass(from: number, to: number): void {
    if (this.protocol < 4) return;
    // A long value goes between frames, where a reader can take it without a further copy.
    const isLong = to - from >= FRAME_BYTES;
    const isFull = this.#size + from - this.#kept - this.#frameStart >= FRAME_BYTES;
    if (!isLong && !isFull && this.#header !== undefined) return;
    this.keep(from);
    this.#closeFrame();
    if (!isLong) this.#openFrame();
  }

  /** Takes the sketch up to `offset`. */
  keep(offset: number): void {
    if (offset > this.#kept) this.#add(this.#kept, offset);
    this.#kept = offset;
  }

  /** Takes what was just written to `out`, in place of the sketch's next `replaced` bytes. */
  insert(replaced: number): void {
    this.#add(this.#inserted, this.out.length);
    this.#inserted = this.out.length;
    this.#kept += replaced;
  }

  #add(start: number, end: number): void {
    this.#pieces.push(start, end);
    this.#size += end - start;
  }

  #openFrame(): void {
    this.#header = this.#pieces.length;
    this.out.sized(Op.FRAME, 8, 0);
    this.insert(0);
    this.#frameStart = this.#size;
  }

  #closeFrame(): void {
    if (this.#header === undefined) return;
    const start = this.#pieces[this.#header] as number;
    const length = this.#size - this.#frameStart;
    if (length >= MIN_FRAME_BYTES) this.out.view.setUint32(start + 1, length, true);
    else {
      this.#pieces[this.#header + 1] = start;
      this.#size -= FRAME_HEADER;
    }
    this.#header = undefined;
  }

  /** Takes the rest of the sketch and returns the pickle. */
  join(): Uint8Array<ArrayBuffer> {
    this.keep(this.#sketchLength);
    this.#closeFrame();
    const pieces = this.#pieces;
    const { bytes } = this.out;
    const pickle = new Uint8Array(this.#size);
    for (let piece = 0, at = 0; piece < pieces.length; piece += 2) {
      const start = pieces[piece] as number;
      const length = (pieces[piece + 1] as number) - start;
      if (length > SHORT_PIECE) pickle.set(this.out.range(start, length), at);
      else for (let i = 0; i < length; i++) pickle[at + i] = bytes[start + i] as number;
      at += length;
    }
    return pickle;
  }
}
