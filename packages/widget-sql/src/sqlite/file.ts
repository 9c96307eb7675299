import { randomUUID } from 'node:crypto';
import {
  accessSync,
  constants,
  existsSync,
  linkSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';

function permits(path: string, mode: number): boolean {
  try {
    accessSync(path, mode);
    return true;
  } catch {
    return false;
  }
}

function createEmpty(file: string): void {
  writeFileSync(file, '', { flag: 'wx', mode: 0o600 });
}

/**
 * Makes an empty file for its owner alone, unless another process is quicker. SQLite gives that mode to the
 * files beside it. The file is closed before it gets its name, under which another thread may lock it.
 */
function createPrivate(file: string): void {
  const folder = realpathSync(dirname(file));
  if (lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) {
    createPrivate(resolve(folder, readlinkSync(file)));
    return;
  }
  // Without the comment, Next.js copies a whole project into its output, in case it is read.
  const unnamed = join(/* turbopackIgnore: true */ folder, `.${randomUUID()}`);
  createEmpty(unnamed);
  try {
    linkSync(unnamed, file);
  } catch {
    // Not every file system has hard links.
    try {
      createEmpty(file);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  } finally {
    rmSync(unnamed);
  }
}

/**
 * Throws the reason why SQLite could not use a file, where SQLite would give a bare number, and creates one
 * that is to be written. It does not open an existing file: closing it again would drop every lock that this
 * process holds on it.
 */
export function prepareFile(file: string, purpose: 'read' | 'write'): void {
  const folder = dirname(file);
  if (!existsSync(folder) || !statSync(folder).isDirectory()) {
    throw new Error(`the folder ${folder} does not exist`);
  }
  const found = statSync(file, { throwIfNoEntry: false });
  if (found && !found.isFile()) throw new Error(`it is ${found.isDirectory() ? 'a folder' : 'not a file'}`);
  if (found && !permits(file, constants.R_OK)) throw new Error('the file may not be read');
  // SQLite takes a file of one byte for an empty database, and would overwrite it.
  if (found?.size === 1) throw new Error('the file is not a SQLite database');
  if (purpose === 'read') {
    if (!found) throw new Error('the file does not exist');
    return;
  }
  if (found && !permits(file, constants.W_OK)) throw new Error('the file is read-only');
  if (!permits(folder, constants.W_OK)) throw new Error(`the folder ${folder} is read-only`);
  if (!found) createPrivate(file);
}
