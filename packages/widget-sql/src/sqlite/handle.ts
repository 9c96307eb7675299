import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { DatabaseSyncInstance, StatementSyncInstance } from '@photostructure/sqlite';
import { CompiledQuery, type QueryResult } from 'kysely';
import { unavailable } from '../faults.js';
import { codeOf, translate } from './errors.js';
import { addFunctions } from './functions.js';
import { loadSqlite } from './native.js';
import { bindable, isTiny, withPlaces } from './parameters.js';

const CACHED_STATEMENTS = 200;
const DEFINITION = /^\s*(create|alter|drop)\b/i;
const SETTINGS = [
  // Syncs each commit before it returns, with a write-ahead log or a rollback journal, also on macOS.
  'synchronous = extra',
  'fullfsync = on',
  'foreign_keys = on',
  // So that the database's own folder is the only one that must be writable.
  'temp_store = memory',
  // In pages of 4 kB. A longer log is folded into the file less often, and each of its pages once.
  'wal_autocheckpoint = 3000',
  // The log shrinks to this size again after a large write.
  `journal_size_limit = ${16 * 1024 * 1024}`,
];

const OPTIONS = { timeout: 0, readBigInts: true, returnArrays: true, defensive: false };

/**
 * Double quotes stand for names, so that a misspelt column is an error. But older SQLite let them into
 * `raise(abort, "message")`, and a database with such a trigger works only if they may also stand for text.
 */
const QUOTED_RAISE = CompiledQuery.raw(
  String.raw`select 1 from sqlite_schema where type = 'trigger' and regexpi('raise\s*\(\s*\w+\s*,\s*"', sql)`,
);

interface Prepared {
  statement: StatementSyncInstance;
  /** The names of the columns that it returns, if any. */
  columns: string[];
}

/** Integers are read as bigints, since the driver refuses to round one beyond 2⁵³. */
function toRow(columns: string[], values: unknown[]): Record<string, unknown> {
  const row: Record<string, unknown> = {};
  for (const [index, column] of columns.entries()) {
    const value = values[index];
    row[column] = typeof value === 'bigint' ? Number(value) : value;
  }
  return row;
}

/** One connection. It waits for other processes' locks without blocking the event loop. */
export class Handle {
  readonly #statements = new Map<string, Prepared>();
  #queryOnly = false;

  private constructor(
    private readonly database: DatabaseSyncInstance,
    private readonly timeout: number,
  ) {}

  static async open(file: string, timeout: number): Promise<Handle> {
    const handle = await Handle.#open(file, timeout, false);
    try {
      if ((await handle.query(QUOTED_RAISE)).rows.length === 0) return handle;
    } catch (error) {
      handle.close();
      throw error;
    }
    handle.close();
    return Handle.#open(file, timeout, true);
  }

  static async #open(
    file: string,
    timeout: number,
    enableDoubleQuotedStringLiterals: boolean,
  ): Promise<Handle> {
    const { DatabaseSync } = await loadSqlite();
    let handle: Handle | undefined;
    try {
      // SQLite must not create the file, which it would let anyone read.
      const url = `${pathToFileURL(file)}?mode=rw`;
      handle = new Handle(new DatabaseSync(url, { ...OPTIONS, enableDoubleQuotedStringLiterals }), timeout);
      addFunctions(handle.database);
      for (const setting of SETTINGS) await handle.run(`pragma ${setting}`);
      return handle;
    } catch (error) {
      handle?.close();
      throw translate(error);
    }
  }

  get inTransaction(): boolean {
    return this.database.isOpen && this.database.isTransaction;
  }

  async run(sql: string): Promise<void> {
    await this.#whenFree(() => this.database.exec(sql));
  }

  /** Begins a transaction that only reads. The connection is good for nothing else afterwards. */
  beginSnapshot(): Promise<void> {
    this.#queryOnly = true;
    return this.run('pragma query_only = on; begin');
  }

  query<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    return this.#whenFree(() => {
      // A migration may hold several statements, of which a prepared one would run only the first.
      if (parameters.length === 0 && DEFINITION.test(sql)) {
        this.database.exec(sql);
        return { rows: [] };
      }
      const { statement, columns } = this.#prepare(
        parameters.some(isTiny) ? withPlaces(sql, parameters) : sql,
      );
      const values = parameters.map(bindable);
      if (columns.length > 0) {
        return { rows: this.#all(statement, values).map((row) => toRow(columns, row) as Row) };
      }
      const { changes, lastInsertRowid } = statement.run(...values);
      return { rows: [], numAffectedRows: BigInt(changes), insertId: BigInt(lastInsertRowid) };
    });
  }

  close(): void {
    this.#statements.clear();
    if (this.database.isOpen) this.database.close();
  }

  #all(statement: StatementSyncInstance, values: unknown[]): unknown[][] {
    try {
      return statement.all(...values);
    } catch (error) {
      if (codeOf(error) !== 'SQLITE_ERROR' || !this.inTransaction) throw error;
      // Only `run` says which kind of constraint failed, so a write with `returning` is rehearsed with it.
      this.database.exec('savepoint rehearsal');
      try {
        statement.run(...values);
      } finally {
        if (this.inTransaction) this.database.exec('rollback to rehearsal; release rehearsal');
      }
      throw error;
    }
  }

  async #whenFree<T>(work: () => T): Promise<T> {
    const deadline = performance.now() + this.timeout;
    for (;;) {
      if (!this.database.isOpen) throw unavailable(new Error('the store is closed'));
      try {
        return work();
      } catch (error) {
        if (codeOf(error) !== 'SQLITE_BUSY' || performance.now() > deadline) {
          throw translate(error, this.#queryOnly);
        }
      }
      await sleep(1);
    }
  }

  #prepare(sql: string): Prepared {
    let prepared = this.#statements.get(sql);
    if (!prepared) {
      if (this.#statements.size === CACHED_STATEMENTS) this.#statements.clear();
      const statement = this.database.prepare(withPlaces(sql));
      const columns = statement.columns().map(({ name }) => name);
      prepared = { statement, columns };
      this.#statements.set(sql, prepared);
    }
    return prepared;
  }
}
