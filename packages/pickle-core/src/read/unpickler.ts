import { type BinaryInput, toBytes } from '../format/input.js';
import { Registry } from '../registry.js';
import { Global, Instance } from '../values/inert.js';
import { Source } from './load.js';
import type { LoadOptions } from './options.js';

/**
 * Reads the first pickle in `bytes`. No code that the data names is run. `T` names the result, and is not checked.
 *
 * @throws {UnpicklingError} for any input that cannot be read, with the offset and the opcode.
 * @example loads(await readFile('settings.pkl'))
 */
export function loads<T = unknown>(bytes: BinaryInput, options: LoadOptions = {}): NoInfer<T> {
  return new Source(toBytes(bytes), options).next() as T;
}

/** Reads the pickles that one `Pickler` wrote in a row, where later ones may refer to earlier objects. */
export class Unpickler {
  #source: Source;

  constructor(bytes: BinaryInput, options: LoadOptions = {}) {
    this.#source = new Source(toBytes(bytes), options);
  }

  /** Where the next pickle starts. */
  get offset(): number {
    return this.#source.offset;
  }

  /** Reads the next pickle. */
  load(): unknown {
    return this.#source.next();
  }

  /** Forgets earlier objects. Call it before a pickle that another pickler wrote. */
  clearMemo(): void {
    const { bytes, options, buffers, offset } = this.#source;
    this.#source = new Source(bytes, options, buffers);
    this.#source.offset = offset;
  }
}

/** Knows no name, and takes any extension code for an unknown one. */
class Blank extends Registry {
  override extension(code: number): Global {
    return new Global('extension', String(code));
  }
}

function* emptyBuffers(): Generator<Uint8Array> {
  for (;;) yield new Uint8Array(0);
}

/**
 * The persistent ids in a pickle, in order and with repeats. No class is looked up, no instance is built and no
 * hook runs, so it needs neither a registry nor the out-of-band buffers.
 */
export function persistentIds(
  bytes: BinaryInput,
  options: Omit<LoadOptions, 'registry' | 'strict' | 'findClass' | 'persistentLoad' | 'buffers'> = {},
): unknown[] {
  const ids: unknown[] = [];
  loads(bytes, {
    ...options,
    registry: new Blank(),
    strict: false,
    findClass: undefined,
    buffers: emptyBuffers(),
    persistentLoad(id: unknown): Instance {
      ids.push(id);
      return new Instance(new Global('persistent', 'object'));
    },
  });
  return ids;
}
