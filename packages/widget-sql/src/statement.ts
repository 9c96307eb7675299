import {
  type Compilable,
  type CompiledQuery,
  type Kysely,
  type QueryResult,
  type RawBuilder,
  sql,
} from 'kysely';
import type { Engine } from './database.js';
import type { Tables } from './schema.js';

/** A database, or one of its transactions. */
export interface Scope {
  db: Kysely<Tables>;
  engine: Engine;
  /** Set where a database of format 1 was opened without being brought up to date. It holds no drafts. */
  isFirstFormat?: boolean | undefined;
}

export type Statement<Values, Row> = (scope: Scope, values: Values) => Promise<QueryResult<Row>>;

/** Stands in a query for the value of this name. */
export type Slot<Values> = <Name extends keyof Values>(name: Name) => RawBuilder<Values[Name]>;

/**
 * A query that is built and compiled once for each engine, which takes longer than SQLite takes to run it.
 * All its parameters must be slots; a constant is written with `sql.lit`.
 */
export function statement<Values, Row = never>(
  build: (scope: Scope, slot: Slot<Values>) => Compilable<Row>,
): Statement<Values, Row> {
  const compiled: Partial<Record<Engine, CompiledQuery<Row>>> = {};
  return (scope, values) => {
    const query = compiled[scope.engine] ?? build(scope, (name) => sql`${name}`).compile();
    compiled[scope.engine] = query;
    const parameters = query.parameters.map((name) => values[name as keyof Values]);
    return scope.db.executeQuery({ ...query, parameters });
  };
}
