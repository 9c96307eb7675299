import { sql } from 'kysely';
import { openStore, type SqlStore } from 'widget-sql';
import { SCHEMA, SCHEMAS, type Tables } from './schema.js';

/**
 * Opens a database that exists, in the format that it has, so that a backup is only read. For work that needs
 * none of the tables and columns that came after format 1.
 */
export async function openAsItIs(location: string): Promise<SqlStore<Tables>> {
  const bare = await openStore(location, { create: false });
  const { rows } = await sql<{ version: number }>`select version from schema_versions where name = ${SCHEMA}`
    .execute(bare.db)
    .finally(() => bare.close());
  const steps = SCHEMAS[SCHEMA].slice(0, rows[0]?.version);
  return openStore<Tables>(location, { schemas: { [SCHEMA]: steps }, create: false });
}
