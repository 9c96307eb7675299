import { type Kysely, type RawBuilder, sql } from 'kysely';
import type { DraftRecord } from 'widget-runtime';
import type { Engine } from './database.js';
import { type LogTables, OF_DRAFTS, OF_PAGES } from './log-tables.js';
import type { Migration, Schemas } from './migrate.js';

/** Times are milliseconds since 1970, and ids are SHA-256 in lower-case hex. */
export interface Tables {
  widget_states: { id: string; pickle: Uint8Array };
  widget_revisions: {
    page: string;
    number: number;
    root: string;
    author: string | null;
    time: number;
    summary: string;
    hidden: 0 | 1;
  };
  /** Which revisions touched which widget, so that no question about one widget walks the history. */
  widget_touches: { page: string; key: string; revision: number; state: string | null };
  widget_receipts: { page: string; request: string; time: number; answer: string };
  widget_drafts: Omit<DraftRecord, 'shared' | 'updated'> & { shared: 0 | 1; updated: number };
}

/** Not among `STORE_TABLES`: its rows last about a minute, and no copy has them. */
export interface PresenceTables {
  widget_presence: { page: string; id: string; expires: number; details: string };
}

/** The name under which the version of these tables is kept. */
export const STORE_SCHEMA = 'widget-sql';

export const DRAFT_TABLES: readonly (keyof Tables)[] = [
  'widget_drafts',
  OF_DRAFTS.revisions,
  OF_DRAFTS.touches,
];

export const STORE_TABLES: readonly (keyof Tables)[] = [
  'widget_states',
  'widget_revisions',
  'widget_touches',
  'widget_receipts',
  ...DRAFT_TABLES,
];

/** Compared as bytes: the same order on both engines, and no index depends on the server's locale. */
function identifierOn(engine: Engine): RawBuilder<unknown> {
  return sql.raw(engine === 'sqlite' ? 'text' : 'text collate "C"');
}

/** On PostgreSQL it is unlogged, so a write waits for no disk. On SQLite it is in a file of its own. */
export async function createPresenceTable<Any>(db: Kysely<Any>, engine: Engine): Promise<void> {
  const identifier = identifierOn(engine);
  await sql`
    create ${sql.raw(engine === 'postgres' ? 'unlogged' : '')} table if not exists widget_presence (
      page ${identifier} not null, id ${identifier} not null, expires bigint not null, details text not null,
      primary key (page, id)
    )`.execute(db);
}

/** A part of released steps. */
async function createLogTables(
  db: Kysely<unknown>,
  engine: Engine,
  { revisions, touches }: LogTables,
): Promise<void> {
  // These rows are small and found by their whole key, so SQLite does best to keep them in that index.
  const clustered = sql.raw(engine === 'sqlite' ? 'without rowid' : '');
  const identifier = identifierOn(engine);
  await db.schema
    .createTable(revisions)
    .addColumn('page', identifier, (column) => column.notNull())
    .addColumn('number', 'integer', (column) => column.notNull())
    .addColumn('root', 'text', (column) => column.notNull())
    .addColumn('author', 'text')
    .addColumn('time', 'bigint', (column) => column.notNull())
    .addColumn('summary', 'text', (column) => column.notNull())
    .addColumn('hidden', 'smallint', (column) => column.notNull().defaultTo(0))
    .addPrimaryKeyConstraint(`${revisions}_key`, ['page', 'number'])
    .modifyEnd(clustered)
    .execute();
  await db.schema
    .createIndex(`${revisions}_hidden`)
    .on(revisions)
    .columns(['page', 'hidden', 'number'])
    .where(sql<boolean>`hidden = 1`)
    .execute();
  await db.schema
    .createTable(touches)
    .addColumn('page', identifier, (column) => column.notNull())
    .addColumn('key', identifier, (column) => column.notNull())
    .addColumn('revision', 'integer', (column) => column.notNull())
    .addColumn('state', identifier)
    .addPrimaryKeyConstraint(`${touches}_key`, ['page', 'key', 'revision'])
    .modifyEnd(clustered)
    .execute();
  await db.schema
    .createIndex(`${touches}_state`)
    .on(touches)
    .columns(['page', 'key', 'state', 'revision'])
    .execute();
}

/** A released step never changes. A new format is a new step. */
const MIGRATIONS: readonly Migration[] = [
  async (db, engine) => {
    const identifier = identifierOn(engine);
    await db.schema
      .createTable('widget_states')
      .addColumn('id', identifier, (column) => column.primaryKey().notNull())
      .addColumn('pickle', engine === 'sqlite' ? 'blob' : 'bytea', (column) => column.notNull())
      .execute();
    await createLogTables(db, engine, OF_PAGES);
    await db.schema
      .createTable('widget_receipts')
      .addColumn('page', identifier, (column) => column.notNull())
      .addColumn('request', identifier, (column) => column.notNull())
      .addColumn('time', 'bigint', (column) => column.notNull())
      .addColumn('answer', 'text', (column) => column.notNull())
      .addPrimaryKeyConstraint('widget_receipts_key', ['page', 'request'])
      .execute();
    await db.schema
      .createIndex('widget_receipts_time')
      .on('widget_receipts')
      .columns(['page', 'time'])
      .execute();
  },
  async (db, engine) => {
    const identifier = identifierOn(engine);
    await db.schema
      .createTable('widget_drafts')
      .addColumn('id', identifier, (column) => column.primaryKey().notNull())
      .addColumn('page', identifier, (column) => column.notNull())
      .addColumn('owner', identifier, (column) => column.notNull())
      .addColumn('status', identifier, (column) => column.notNull())
      .addColumn('shared', 'smallint', (column) => column.notNull())
      .addColumn('updated', 'bigint', (column) => column.notNull())
      .addColumn('start', 'integer', (column) => column.notNull())
      .addColumn('base', 'integer', (column) => column.notNull())
      .addColumn('head', 'integer', (column) => column.notNull())
      .addColumn('details', 'text', (column) => column.notNull())
      .execute();
    for (const columns of [['page'], ['owner'], ['status'], ['updated', 'id']])
      await db.schema
        .createIndex(`widget_drafts_${columns[0]}`)
        .on('widget_drafts')
        .columns(columns)
        .execute();
    await createLogTables(db, engine, OF_DRAFTS);
    // On SQLite this one stays empty. A database has the same tables on both engines.
    await createPresenceTable(db, engine);
  },
];

/** The store's schema, followed by the host's. */
export function withStoreSchema(hostSchemas: Schemas = {}): Schemas {
  if (STORE_SCHEMA in hostSchemas) throw new Error(`The schema name "${STORE_SCHEMA}" is the store's own.`);
  return { [STORE_SCHEMA]: MIGRATIONS, ...hostSchemas };
}
