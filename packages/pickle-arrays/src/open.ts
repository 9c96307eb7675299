import type { BinaryInput } from 'pickle-core';
import { type DecompressOptions, decompress } from 'pickle-core/compression';
import { decompressLz4 } from './containers/lz4.js';
import { Zip } from './containers/zip.js';
import { refuse } from './loaded.js';
import { isLegacyCheckpoint } from './torch/legacy.js';

/** pickle-core's default. */
const MAX_DECOMPRESSED_BYTES = 2 ** 30;

/** What a file turns out to be. `content` is the file without its compression. */
export type Container = { content: Uint8Array } & (
  | { format: 'pickle' | 'torch-legacy' }
  | { format: 'zip' | 'torch-zip'; zip: Zip; main: string }
);

function startsWith(bytes: Uint8Array, text: string, at = 0): boolean {
  return String.fromCharCode(...bytes.subarray(at, at + text.length)) === text;
}

/** Files that go by the same extensions as those we read. */
function refuseLookalikes(bytes: Uint8Array): void {
  if (startsWith(bytes, 'ZF0x'))
    refuse('this is a compressed file of joblib before 0.10; save it with a later joblib');
  if (startsWith(bytes, '\x93NUMPY')) refuse('this is a .npy file, not a pickle');
  if (startsWith(bytes, '././@PaxHeader') && startsWith(bytes, 'ustar', 257)) {
    refuse('this is a tar archive, as PyTorch wrote before 0.1.10; save it with a later PyTorch');
  }
}

function openZip(content: Uint8Array, limit: number): Container {
  const zip = new Zip(content, limit);
  const names = zip.names.filter((name) => !name.startsWith('__MACOSX/'));
  // As in PyTorch, the first file names the folder that holds the checkpoint.
  const main = `${names[0]?.split('/')[0]}/data.pkl`;
  if (zip.has(main)) return { content, format: 'torch-zip', zip, main };
  const [only] = names;
  if (names.some((name) => name.endsWith('.npy'))) refuse('this is a .npz archive, not a pickle');
  if (only === undefined || names.length > 1) {
    refuse(`the zip archive has ${names.length} files, and is neither a PyTorch checkpoint nor one pickle`);
  }
  return { content, format: 'zip', zip, main: only };
}

/** Undoes compression and tells the format by the content, never by a file's name. */
export function open(input: BinaryInput, options: DecompressOptions): Container {
  const limit = options.maxDecompressedBytes ?? MAX_DECOMPRESSED_BYTES;
  let content = decompress(input, options);
  if (startsWith(content, '\x04\x22\x4d\x18')) content = decompressLz4(content, limit);
  refuseLookalikes(content);
  if (startsWith(content, 'PK\x03\x04')) return openZip(content, limit);
  return { content, format: isLegacyCheckpoint(content) ? 'torch-legacy' : 'pickle' };
}
