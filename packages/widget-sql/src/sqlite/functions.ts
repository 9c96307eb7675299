import { randomUUID } from 'node:crypto';
import type { DatabaseSyncInstance } from '@photostructure/sqlite';

function matcher(flags: string): (pattern: unknown, text: unknown) => number | null {
  return (pattern, text) =>
    pattern === null || text === null ? null : Number(new RegExp(String(pattern), flags).test(String(text)));
}

/** Functions that SQLite leaves to extensions, and that a host's queries, checks and defaults may name. */
export function addFunctions(database: DatabaseSyncInstance): void {
  const pure = { deterministic: true, useBigIntArguments: true };
  database.function('regexp', pure, matcher('su'));
  database.function('regexpi', pure, matcher('isu'));
  database.function('uuid', () => randomUUID());
}
