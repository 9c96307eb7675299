import { setImmediate } from 'node:timers/promises';
import { type Kysely, type RawBuilder, sql } from 'kysely';
import { type Column, columnsOf } from '../catalog.js';
import type { Engine } from '../database.js';
import { insertion } from '../insertion.js';
import type { Scope } from '../statement.js';

/** One end of a copy: an open transaction. */
export interface Side {
  db: Kysely<unknown>;
  engine: Engine;
}

type Row = Record<string, unknown>;

const BATCH_ROWS = 500;
const BATCH_BYTES = 4 * 1024 * 1024;

function list(columns: readonly Column[]): RawBuilder<unknown> {
  return sql.join(columns.map(({ name }) => sql.id(name)));
}

/** Splits rows of these sizes into runs of at most `BATCH_BYTES`, or of one larger row. Gives their lengths. */
function runsOf(sizes: readonly number[]): number[] {
  const runs: number[] = [];
  let bytes = Infinity;
  for (const size of sizes) {
    const fits = bytes + size <= BATCH_BYTES;
    runs.push(fits ? (runs.pop() ?? 0) + 1 : 1);
    bytes = fits ? bytes + size : size;
  }
  return runs;
}

/** A table's rows in the order of its primary key. Sizes are read first, since a row may be an upload. */
async function* batchesOf({ db }: Side, table: string, columns: readonly Column[]): AsyncGenerator<Row[]> {
  const key = columns.filter(({ place }) => place > 0).sort((a, b) => a.place - b.place);
  if (key.length === 0) throw new Error(`the table ${table} has no primary key`);
  const lengths = columns
    .filter(({ type }) => /text|char|blob|bytea/.test(type))
    .map(({ name }) => sql`coalesce(octet_length(${sql.id(name)}), 0)`);
  const size = sql`${sql.join([sql`0`, ...lengths], sql` + `)} as "row size"`;

  let rest = sql``;
  const read = async (selection: RawBuilder<unknown>, limit: number): Promise<Row[]> => {
    const query = sql<Row>`select ${selection} from ${sql.id(table)} ${rest} order by ${list(key)} limit ${limit}`;
    return (await query.execute(db)).rows;
  };
  for (;;) {
    const sizes = (await read(size, BATCH_ROWS)).map((row) => row['row size'] as number);
    if (sizes.length === 0) return;
    for (const length of runsOf(sizes)) {
      const rows = await read(list(columns), length);
      rest = sql`where (${list(key)}) > (${sql.join(key.map(({ name }) => rows.at(-1)?.[name]))})`;
      yield rows;
    }
  }
}

/** Moves PostgreSQL's counters past the copied ids. SQLite's follow by themselves. */
async function advanceSequences({ db }: Side, table: string, columns: readonly Column[]): Promise<void> {
  for (const { name } of columns.filter(({ type, place }) => place > 0 && type.includes('int'))) {
    const sequence = sql`pg_get_serial_sequence(quote_ident(${table}), ${name})`;
    await sql`select setval(${sequence}, max(${sql.id(name)})) from ${sql.id(table)}`.execute(db);
  }
}

export async function countRows({ db }: Side, table: string): Promise<number> {
  const { rows } = await sql<{ count: number }>`select count(*) as count from ${sql.id(table)}`.execute(db);
  return rows[0]?.count ?? 0;
}

/** Copies every row into the target's table of the same name, and returns their number. */
export async function copyTable(source: Side, target: Side, table: string): Promise<number> {
  const columns = await columnsOf(source.db, source.engine, table);
  if (columns.length === 0) throw new Error(`the source has no table ${table}`);
  const names = columns.map(({ name }) => name);
  const insert = insertion(table, names);
  let copied = 0;
  for await (const rows of batchesOf(source, table, columns)) {
    const values = rows.map((row) => names.map((name) => row[name]));
    await insert(target as Scope, values);
    copied += rows.length;
    // SQLite never waits for the event loop, so a long copy would shut out all other work.
    await setImmediate();
  }
  // A null in a SQLite key, or a damaged index, would make the walk skip rows.
  const expected = await countRows(source, table);
  if (copied !== expected) throw new Error(`${copied} of the ${expected} rows of ${table} could be read`);
  if (target.engine === 'postgres') await advanceSequences(target, table, columns);
  return copied;
}
