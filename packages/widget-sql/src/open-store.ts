import { sql } from 'kysely';
import { connect, type Location, locate, MAINTENANCE_TIMEOUT } from './database.js';
import { failure } from './faults.js';
import { isCurrent, migrate, readVersions, type Schemas } from './migrate.js';
import { STORE_SCHEMA, withStoreSchema } from './schema.js';
import { KyselyStore, type SqlStore } from './sql-store.js';
import { prepareFile } from './sqlite/file.js';

export interface StoreOptions {
  /** The host's own tables: the steps of each schema, by its name. Steps are only ever added. */
  schemas?: Schemas;
  /**
   * With `false`, a database that holds no store yet is refused, and a SQLite file keeps its journal mode
   * and may be read-only. For commands that inspect a site or a backup. A store of format 1 is then left as it
   * is, without drafts, unless one of `schemas` is behind too.
   */
  create?: boolean;
  /** The milliseconds that a query, or a writer's wait for its turn, may take before a 503. 15,000 by default. */
  timeout?: number;
}

const DEFAULT_TIMEOUT = 15_000;

/** Resolves to whether the store has been left in format 1. */
async function prepare(location: Location, schemas: Schemas, create: boolean): Promise<boolean> {
  const { engine, address } = location;
  if (engine === 'sqlite') prepareFile(address, create ? 'write' : 'read');
  const db = connect(location, MAINTENANCE_TIMEOUT);
  try {
    const versions = await readVersions(db, engine, schemas);
    if (!create && !versions.has(STORE_SCHEMA)) throw new Error('it holds no widget store');
    const { [STORE_SCHEMA]: _own, ...hostSchemas } = schemas;
    if (!create && versions.get(STORE_SCHEMA) === 1 && isCurrent(versions, hostSchemas)) return true;
    if (!isCurrent(versions, schemas)) {
      await db.transaction().execute((transaction) => migrate(transaction, engine, schemas));
    }
    if (engine === 'sqlite' && create) await sql`pragma journal_mode = wal`.execute(db);
    return false;
  } finally {
    await db.destroy();
  }
}

/**
 * Opens a SQLite file or a PostgreSQL database, and brings all its schemas up to date in one transaction.
 * If any of them is from a newer version, the database is refused untouched.
 *
 * @example const store = await openStore('site.db');
 * @example const store = await openStore('postgres://wiki@localhost/wiki', { schemas: { wiki: steps } });
 */
export async function openStore<HostTables = unknown>(
  location: string,
  { schemas, create = true, timeout = DEFAULT_TIMEOUT }: StoreOptions = {},
): Promise<SqlStore<HostTables>> {
  if (!Number.isInteger(timeout) || timeout < 1 || timeout > MAINTENANCE_TIMEOUT) {
    throw new RangeError(`The timeout must be a whole number from 1 to ${MAINTENANCE_TIMEOUT}: ${timeout}.`);
  }
  const place = locate(location);
  const isFirstFormat = await prepare(place, withStoreSchema(schemas), create).catch((error: unknown) => {
    throw failure(`open the database ${place.label}`, error);
  });
  return new KyselyStore(connect<HostTables>(place, timeout), place, timeout, isFirstFormat);
}
