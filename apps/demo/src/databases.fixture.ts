import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { type RawBuilder, sql } from 'kysely';
import { findPostgres, need, scratchFolder, testedEngines } from 'test-rig';
import { inject } from 'vitest';
import { type Engine, openStore } from 'widget-sql';

export const ENGINES: Engine[] = testedEngines();
const POSTGRES = findPostgres();

/** Runs one statement on a connection of its own. */
export async function query<Row = Record<string, unknown>>(location: string, statement: RawBuilder<unknown>) {
  const store = await openStore(location);
  try {
    return (await statement.execute(store.db)).rows as Row[];
  } finally {
    await store.close();
  }
}

/** The location of an empty database. Outside a test, give the folder for a SQLite file. */
export async function freshDatabase(engine: Engine, folder?: string) {
  if (engine === 'sqlite') return join(folder ?? scratchFolder(), 'wiki.db');
  need(POSTGRES);
  const name = `wiki_${randomBytes(6).toString('hex')}`;
  await query(inject('postgres'), sql`create database ${sql.id(name)}`);
  return inject('postgres').replace(/\w+$/, name);
}

/** Every row of every table, as sorted text by table. */
export async function contentsOf(location: string) {
  const store = await openStore(location);
  const names =
    store.engine === 'sqlite'
      ? sql`select name from sqlite_schema where type = 'table'`
      : sql`select tablename as name from pg_tables where schemaname = 'public'`;
  const contents: Record<string, string[]> = {};
  for (const { name } of (await names.execute(store.db)).rows as { name: string }[]) {
    const { rows } = await sql`select * from ${sql.table(name)}`.execute(store.db);
    const plain = (_key: string, value: unknown) =>
      value instanceof Uint8Array ? Buffer.from(value).toString('base64') : value;
    contents[name] = rows.map((row) => JSON.stringify(row, plain)).sort();
  }
  await store.close();
  return contents;
}
