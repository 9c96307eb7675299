import { setTimeout as sleep } from 'node:timers/promises';
import { type Kysely, sql } from 'kysely';
import { WidgetError } from 'widget-runtime';
import { failure } from '../faults.js';

const RETRY_MS = 5;

async function vacuum<Tables>(db: Kysely<Tables>): Promise<void> {
  // The copy is as large as the database, and holds only what stays.
  await sql`pragma temp_store = file`.execute(db);
  await sql`vacuum`.execute(db).finally(() => sql`pragma temp_store = memory`.execute(db));
}

/**
 * Keeps what `work` writes in the log, by reading from before it. Otherwise the next process to commit would
 * move the whole database out of the log, and answer nobody meanwhile.
 */
function holdingLog<Tables>(db: Kysely<Tables>, work: () => Promise<void>): Promise<void> {
  return db
    .transaction()
    .setAccessMode('read only')
    .execute(async (snapshot) => {
      await sql`select 1 from sqlite_schema limit 1`.execute(snapshot);
      await work();
    });
}

/**
 * Leaves nothing of deleted rows in a database's files. SQLite keeps their bytes in free pages, in the unused
 * parts of others, and in its log, so the file is written afresh and the log emptied.
 */
export async function scrub<Tables>(db: Kysely<Tables>, timeout: number): Promise<void> {
  try {
    const { rows } = await sql<{ journal_mode: string }>`pragma journal_mode`.execute(db);
    await (rows[0]?.journal_mode === 'wal' ? holdingLog(db, () => vacuum(db)) : vacuum(db));
    const deadline = performance.now() + timeout;
    while ((await sql<{ busy: number }>`pragma wal_checkpoint(truncate)`.execute(db)).rows[0]?.busy) {
      if (performance.now() > deadline) throw new Error('another program keeps reading it, as a backup does');
      await sleep(RETRY_MS);
    }
  } catch (cause) {
    const { message } = failure('write the database file afresh', cause);
    const advice =
      'What was erased is out of reach, but its bytes stay in the file until you erase any text again.';
    throw new WidgetError(503, `${message} ${advice}`, {}, { cause });
  }
}
