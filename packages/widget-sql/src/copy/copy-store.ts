import { existsSync, rmSync, statSync } from 'node:fs';
import { sql } from 'kysely';
import { columnsOf } from '../catalog.js';
import { connect, type Location, locate, MAINTENANCE_TIMEOUT } from '../database.js';
import { failure } from '../faults.js';
import { isCurrent, type Migration, migrate, readVersions, type Schemas, type Versions } from '../migrate.js';
import { DRAFT_TABLES, STORE_SCHEMA, STORE_TABLES, withStoreSchema } from '../schema.js';
import { prepareFile } from '../sqlite/file.js';
import { copyTable, countRows, type Side } from './table.js';

export interface CopyOptions {
  /** The host's schemas, as given to `openStore`. */
  schemas?: Schemas;
  /** The host's tables to copy, each after those that it refers to. Each needs a primary key. */
  tables?: readonly string[];
  /** Runs last in the target's transaction, for example to fill a search index that is not copied. */
  finish?: Migration;
}

/** The steps that have run in the source. Its rows fit the tables that these make. */
function stepsTaken(versions: Versions, schemas: Schemas): Schemas {
  if (!versions.has(STORE_SCHEMA)) throw new Error('the source holds no widget store');
  const unknown = [...versions.keys()].find((name) => !Object.hasOwn(schemas, name));
  if (unknown !== undefined)
    throw new Error(`the source has a schema "${unknown}" whose steps were not given`);
  return Object.fromEntries(
    Object.entries(schemas).map(([name, steps]) => [name, steps.slice(0, versions.get(name) ?? 0)]),
  );
}

async function presentIn({ db, engine }: Side, tables: readonly string[]): Promise<string[]> {
  const present: string[] = [];
  for (const table of tables) if ((await columnsOf(db, engine, table)).length > 0) present.push(table);
  return present;
}

async function claimEmpty(target: Side, tables: readonly string[]): Promise<void> {
  for (const table of await presentIn(target, tables)) {
    if (target.engine === 'postgres') await sql`lock ${sql.id(table)} in exclusive mode`.execute(target.db);
    if ((await countRows(target, table)) > 0) throw new Error(`the target is not empty (${table} has rows)`);
  }
}

async function copyRows(
  source: Side,
  target: Side,
  schemas: Schemas,
  tables: readonly string[],
): Promise<Record<string, number>> {
  const versions = await readVersions(source.db, source.engine, schemas);
  await migrate(target.db, target.engine, stepsTaken(versions, schemas));
  await claimEmpty(target, tables);
  const counts: Record<string, number> = {};
  // An older source lacks the tables that later steps add.
  for (const table of isCurrent(versions, schemas) ? tables : await presentIn(source, tables)) {
    counts[table] = await copyTable(source, target, table);
  }
  if (counts.widget_drafts === 0) for (const table of DRAFT_TABLES) delete counts[table];
  return counts;
}

async function transfer(
  source: Side,
  target: Side,
  schemas: Schemas,
  { tables = [], finish }: CopyOptions,
): Promise<Record<string, number>> {
  const snapshot = source.db.transaction().setAccessMode('read only');
  return target.db.transaction().execute(async (transaction) => {
    const counts = await snapshot.execute((db) =>
      copyRows({ ...source, db }, { ...target, db: transaction }, schemas, [...STORE_TABLES, ...tables]),
    );
    await migrate(transaction, target.engine, schemas);
    await finish?.(transaction, target.engine);
    return counts;
  });
}

async function check(
  location: Location,
  side: Side,
  purpose: 'read' | 'write',
  schemas: Schemas,
): Promise<void> {
  try {
    if (location.engine === 'sqlite') prepareFile(location.address, purpose);
    await readVersions(side.db, side.engine, schemas);
  } catch (error) {
    throw failure(`open the database ${location.label}`, error);
  }
}

/**
 * Copies one snapshot of a store, which may be in use, into an empty database of either engine: all of it
 * or nothing. The source is only read. A new SQLite target is one file, complete by itself.
 *
 * @returns The number of rows copied, by table. Those of drafts are left out if there are none.
 * @example await copyStore('postgres://wiki@localhost/wiki', 'backup.db');
 */
export async function copyStore(
  from: string,
  to: string,
  options: CopyOptions = {},
): Promise<Record<string, number>> {
  const schemas = withStoreSchema(options.schemas);
  const origin = locate(from);
  const destination = locate(to);
  const source = { db: connect(origin, MAINTENANCE_TIMEOUT), engine: origin.engine };
  const target = { db: connect(destination, MAINTENANCE_TIMEOUT), engine: destination.engine };
  const { address } = destination;
  const makesFile = destination.engine === 'sqlite' && !existsSync(address);
  try {
    await check(origin, source, 'read', schemas);
    await check(destination, target, 'write', schemas);
    return await transfer(source, target, schemas, options).catch((error: unknown) => {
      throw failure(`copy ${origin.label} to ${destination.label}`, error);
    });
  } finally {
    await Promise.all([source.db.destroy(), target.db.destroy()]);
    // A new file is empty again after a rollback.
    if (makesFile && existsSync(address) && statSync(address).size === 0) rmSync(address);
  }
}
