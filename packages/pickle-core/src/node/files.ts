import { randomUUID } from 'node:crypto';
import { open, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { DecompressOptions } from '../compression/decompress.js';
import type { LoadOptions } from '../read/options.js';
import { loads } from '../read/unpickler.js';
import type { DumpOptions } from '../write/options.js';
import { dumps } from '../write/pickler.js';
import { decompress } from './decompress.js';

/**
 * Reads the first pickle in a file, which may be compressed. `T` names the result, and is not checked.
 *
 * @example const model = await load('model.pkl.gz')
 */
export async function load<T = unknown>(
  path: string | URL,
  options: LoadOptions & DecompressOptions = {},
): Promise<NoInfer<T>> {
  return loads<T>(decompress(await readFile(path), options), options);
}

/**
 * Writes a value to a file, uncompressed. Readers see the old content or the new, even after a crash. A file that
 * exists keeps its permissions, and a symbolic link to one is followed.
 *
 * @example await dump({ epoch: 3 }, 'state.pkl')
 */
export async function dump(value: unknown, path: string | URL, options: DumpOptions = {}): Promise<void> {
  const bytes = dumps(value, options);
  const named = typeof path === 'string' ? path : fileURLToPath(path);
  const target = (await realpath(named).catch(ifMissing)) ?? named;
  const existing = await stat(target).catch(ifMissing);
  if (existing && !existing.isFile()) throw new Error(`${named} is not a regular file`);
  const temporary = join(dirname(target), `.${randomUUID()}.tmp`);
  try {
    await writeDurably(temporary, bytes, existing?.mode);
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

function ifMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
}

async function writeDurably(path: string, bytes: Uint8Array, mode: number | undefined): Promise<void> {
  const file = await open(path, 'wx', mode);
  try {
    // The mode given to `open` is narrowed by the umask.
    if (mode !== undefined) await file.chmod(mode);
    await file.writeFile(bytes);
    await file.sync();
  } finally {
    await file.close();
  }
}
