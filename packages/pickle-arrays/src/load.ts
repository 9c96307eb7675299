import { type BinaryInput, type LoadOptions, loads, type Registry } from 'pickle-core';
import type { DecompressOptions } from 'pickle-core/compression';
import { NDArray } from './array/ndarray.js';
import { allowReuse } from './array/storage.js';
import { type Container, open } from './open.js';
import { arrayRegistry } from './registry.js';
import { loadLegacyCheckpoint } from './torch/legacy.js';
import { loadZipCheckpoint } from './torch/zip-checkpoint.js';

export interface ArrayLoadOptions extends LoadOptions, DecompressOptions {
  /** One from `arrayRegistry`, with any classes of your own. */
  registry?: Registry;
  /**
   * Lets an array's `data` move unaligned elements within the input, where it would otherwise copy them. The
   * input is then no longer a valid file.
   */
  reuseInput?: boolean;
}

let defaultRegistry: Registry | undefined;

function loadContainer(container: Container, options: LoadOptions): unknown {
  switch (container.format) {
    case 'pickle':
      return loads(container.content, options);
    case 'zip':
      return loads(container.zip.read(container.main), options);
    case 'torch-zip':
      return loadZipCheckpoint(container.zip, container.main, options);
    case 'torch-legacy':
      return loadLegacyCheckpoint(container.content, options);
  }
}

/**
 * Reads a pickle, a joblib file or a PyTorch checkpoint, compressed or not. No code that the data names is run.
 * Arrays and `bytes` in the result view `input`, so leave it unchanged.
 *
 * @throws {PickleError} if the file is damaged, or holds an array whose numbers cannot be read exactly.
 * @example const weights = load(await readFile('model.pt'))
 */
export function load(input: BinaryInput, options: ArrayLoadOptions = {}): unknown {
  defaultRegistry ??= arrayRegistry();
  const { registry = defaultRegistry, shareBytes = true } = options;
  if (!registry.has(NDArray)) throw new TypeError('the registry option must come from arrayRegistry()');
  const container = open(input, options);
  const value = loadContainer(container, { ...options, registry, shareBytes });
  const isDecompressed = container.content.buffer !== (ArrayBuffer.isView(input) ? input.buffer : input);
  if (options.reuseInput || isDecompressed) allowReuse(container.content);
  return value;
}
