import { Dump } from './dump.js';
import { Memory } from './memory.js';
import type { DumpOptions } from './options.js';

/** `Uint8Array<ArrayBuffer>`, which a Response or a Blob takes, spelled so that TypeScript 5.6 can read it too. */
type Bytes = ReturnType<Uint8Array['slice']>;

/**
 * Writes a value as a pickle. Shared objects and cycles are kept, and equal graphs give equal bytes.
 *
 * @throws {PicklingError} for a value that cannot be written, with the path to it.
 * @example dumps({ name: 'Ada', scores: [1, 2.5] }, { protocol: 2 })
 */
export function dumps(value: unknown, options: DumpOptions = {}): Bytes {
  return new Dump(options, new Memory(false)).run(value);
}

/** Writes a series of pickles for one unpickler. An object met again is a reference to the earlier one. */
export class Pickler {
  readonly #options: DumpOptions;
  #memory = new Memory(true);

  constructor(options: DumpOptions = {}) {
    this.#options = options;
  }

  /** The next pickle of the series. */
  dump(value: unknown): Bytes {
    return new Dump(this.#options, this.#memory).run(value);
  }

  /** Starts a new series. */
  clearMemo(): void {
    this.#memory = new Memory(true);
  }
}
