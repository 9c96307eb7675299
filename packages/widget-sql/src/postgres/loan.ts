import pg from 'pg';
import { diskFull, readOnly, unavailable } from '../faults.js';
import { storable } from '../text.js';

const READ_ONLY = '25006';
const DISK_FULL = '53100';
/** Connection, deadlock, resources, shutdown or timeout, I/O, and a lock that was not granted. */
const PASSING_FAULT = /^(08|40|53|57|58|55P03)/;
/** The server has ended the session: shutdown, crash, or an idle transaction. */
const SESSION_ENDED = /^(08|57P|25P0[34])/;

const BEGIN = /^\s*(begin|start transaction)\b/i;

export interface Connection {
  client: pg.PoolClient;
  /** Whether the server took no writes when it was opened. Such a connection may stay so for good. */
  readOnly: boolean;
  /** On the clock of `performance.now`. */
  opened: number;
}

function codeOf(error: unknown): string | undefined {
  return error instanceof pg.DatabaseError ? String(error.code) : undefined;
}

function bindable(value: unknown): unknown {
  if (typeof value === 'string') return storable(value);
  return Array.isArray(value) ? value.map(bindable) : value;
}

/** A connection on loan. Once it is lost or has refused a write, it fails at once and leaves the pool. */
export class Loan {
  #connection: Connection | undefined;
  #loss: unknown;
  #used = false;
  /** In a transaction that was begun as read-only, a refused write is the host's mistake. */
  #snapshot = false;

  constructor(
    connection: Connection,
    private readonly takeForWriting: () => Promise<Connection>,
  ) {
    this.#connection = connection;
  }

  /** Until its first statement has had an effect, a read-only connection can be changed for another. */
  async query(sql: string, parameters: readonly unknown[]): Promise<Partial<pg.QueryResult>> {
    const replaceable = !this.#used && this.#connection?.readOnly;
    const begins = BEGIN.test(sql);
    this.#used = true;
    if (begins) this.#snapshot = /\bread only\b/i.test(sql);
    if (!replaceable || this.#snapshot) return this.#run(sql, parameters);
    if (!begins) {
      try {
        return await this.#run(sql, parameters);
      } catch (error) {
        if (codeOf((error as Error).cause) !== READ_ONLY) throw error;
      }
    }
    this.release(true);
    this.#loss = undefined;
    try {
      this.#connection = await this.takeForWriting();
    } catch (error) {
      this.#loss = error;
    }
    return this.#run(sql, parameters);
  }

  release(discard?: boolean): void {
    this.#connection?.client.release(discard || this.#loss !== undefined);
    this.#connection = undefined;
  }

  async #run(sql: string, parameters: readonly unknown[]): Promise<Partial<pg.QueryResult>> {
    try {
      if (this.#connection && !this.#loss)
        return await this.#connection.client.query(sql, parameters.map(bindable));
    } catch (error) {
      if (error instanceof TypeError) throw error;
      const code = codeOf(error);
      if (code === DISK_FULL) throw diskFull(error);
      if (code === READ_ONLY && !this.#snapshot) this.#loss = readOnly(error);
      else if (!code || SESSION_ENDED.test(code)) this.#loss = unavailable(error);
      else throw PASSING_FAULT.test(code) ? unavailable(error) : error;
    }
    // The server rolls back by itself, and a second error would hide the first.
    if (sql === 'rollback') return {};
    throw this.#loss;
  }
}
