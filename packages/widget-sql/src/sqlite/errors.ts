import { diskFull, readOnly, unavailable } from '../faults.js';

/** The names of the extended result codes that the store or a host tells apart. */
const NAMES: Record<number, string> = {
  275: 'SQLITE_CONSTRAINT_CHECK',
  778: 'SQLITE_IOERR_WRITE',
  787: 'SQLITE_CONSTRAINT_FOREIGNKEY',
  1299: 'SQLITE_CONSTRAINT_NOTNULL',
  1555: 'SQLITE_CONSTRAINT_PRIMARYKEY',
  1811: 'SQLITE_CONSTRAINT_TRIGGER',
  2067: 'SQLITE_CONSTRAINT_UNIQUE',
  2579: 'SQLITE_CONSTRAINT_ROWID',
  3091: 'SQLITE_CONSTRAINT_DATATYPE',
  4874: 'SQLITE_IOERR_SHMSIZE',
};

/** While it reads rows, the driver gives no result code, only SQLite's text for it. */
const BY_MESSAGE = new Map<string, [code: string, rawCode: number]>([
  ['database is locked', ['SQLITE_BUSY', 5]],
  ['attempt to write a readonly database', ['SQLITE_READONLY', 8]],
  ['disk I/O error', ['SQLITE_IOERR', 10]],
  ['database disk image is malformed', ['SQLITE_CORRUPT', 11]],
  ['database or disk is full', ['SQLITE_FULL', 13]],
  ['unable to open database file', ['SQLITE_CANTOPEN', 14]],
  ['locking protocol', ['SQLITE_PROTOCOL', 15]],
  ['file is not a database', ['SQLITE_NOTADB', 26]],
]);

interface DriverError extends Error {
  code?: string;
  sqliteCodeName?: string;
  sqliteExtendedCode?: number;
}

/** SQLite's result code by name, such as `SQLITE_BUSY`, and by number. */
function resultOf(error: unknown): [code: string, rawCode: number] | undefined {
  const { code, message, sqliteCodeName, sqliteExtendedCode } = error as DriverError;
  if (code !== 'ERR_SQLITE_ERROR') return undefined;
  if (sqliteCodeName && sqliteExtendedCode) {
    return [NAMES[sqliteExtendedCode] ?? sqliteCodeName, sqliteExtendedCode];
  }
  return BY_MESSAGE.get(message) ?? ['SQLITE_ERROR', 1];
}

export function codeOf(error: unknown): string | undefined {
  return resultOf(error)?.[0];
}

/**
 * A fault of the database as an error for users, and any other error of SQLite's with its `code`.
 * On a connection that is `queryOnly`, a refused write is the host's mistake.
 */
export function translate(error: unknown, queryOnly = false): unknown {
  const result = resultOf(error);
  if (!result) return error;
  const [code, rawCode] = result;
  Object.assign(error as Error, { name: 'SqliteError', code, rawCode });
  // A quota or a limit on file size is reported as a failed write.
  if (/^SQLITE_(FULL|IOERR_WRITE|IOERR_SHMSIZE)$/.test(code)) return diskFull(error);
  if (/^SQLITE_(BUSY|PROTOCOL|IOERR|CANTOPEN)/.test(code)) return unavailable(error);
  if (code === 'SQLITE_READONLY' && !queryOnly) return readOnly(error);
  if (code === 'SQLITE_NOTADB') return new Error('the file is not a SQLite database', { cause: error });
  return error;
}
