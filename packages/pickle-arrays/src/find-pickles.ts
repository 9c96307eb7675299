import { type BinaryInput, PickleError, Unpickler } from 'pickle-core';
import type { DecompressOptions } from 'pickle-core/compression';
import { INERT } from './containers/inert-load.js';
import { findInserts, type Insert, mentionsWrapper, withoutInserts } from './joblib/split.js';
import { open } from './open.js';
import { LEGACY_PICKLES } from './torch/legacy.js';

/** The pickles that Python would run to load a file. */
export interface FoundPickles {
  /** `zip` is an archive of one pickle, as pandas writes. */
  format: 'pickle' | 'joblib' | 'torch-zip' | 'torch-legacy' | 'zip';
  /** The file without its compression. */
  content: Uint8Array;
  /** Each holds instructions only: the array data that joblib puts between them is cut out. */
  pickles: { name: string; bytes: Uint8Array }[];
  /** Why a joblib or legacy PyTorch file could not be followed to its end. The last pickle then takes in all the rest. */
  error?: PickleError;
}

function errorOf(action: () => void): PickleError | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof PickleError) return error;
    throw error;
  }
}

function splitStream(content: Uint8Array): FoundPickles {
  const found = new Map<number, Insert>();
  const error = mentionsWrapper(content) ? errorOf(() => findInserts(content, found)) : undefined;
  if (found.size === 0 && !error) {
    return { format: 'pickle', content, pickles: [{ name: 'data', bytes: content }] };
  }
  const inserts = [...found.values()];
  const nested = inserts
    .filter(({ isPickle }) => isPickle)
    .map(({ start, end }) => ({ name: `objects at ${start}`, bytes: content.subarray(start, end) }));
  const pickles = [{ name: 'data', bytes: withoutInserts(content, inserts) }, ...nested];
  return { format: 'joblib', content, pickles, error };
}

function splitLegacy(content: Uint8Array): FoundPickles {
  const reader = new Unpickler(content, INERT);
  const pickles: FoundPickles['pickles'] = [];
  let error: PickleError | undefined;
  for (const name of LEGACY_PICKLES) {
    const start = reader.offset;
    reader.clearMemo();
    error = errorOf(() => reader.load());
    pickles.push({ name, bytes: content.subarray(start, error ? content.length : reader.offset) });
    if (error) break;
  }
  return { format: 'torch-legacy', content, pickles, error };
}

/**
 * Takes a file apart for a disassembler or a scanner. No array is built.
 *
 * @throws {PickleError} if the compression or the zip archive is damaged.
 */
export function findPickles(input: BinaryInput, options: DecompressOptions = {}): FoundPickles {
  const container = open(input, options);
  const { format, content } = container;
  if (!('zip' in container)) return format === 'pickle' ? splitStream(content) : splitLegacy(content);
  const { zip, main } = container;
  // PyTorch finds its files whatever their case.
  const others = zip.names.filter((name) => name !== main && /^(?!__MACOSX\/).*\.pkl$/i.test(name));
  return { format, content, pickles: [main, ...others].map((name) => ({ name, bytes: zip.read(name) })) };
}
