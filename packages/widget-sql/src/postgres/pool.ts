import pg from 'pg';
import { unavailable } from '../faults.js';
import { type Connection, Loan } from './loan.js';

/** The most connections that one store opens. */
export const CONNECTIONS = 10;
const CONNECT_TIMEOUT = 10_000;
/** The server gets this long to report its own timeout before the connection is given up for dead. */
const GRACE = 1000;

/**
 * Overrules server defaults that the store's promises cannot live with. A writer must see what was
 * committed while it waited for its lock, and a process that freezes must not keep that lock.
 */
const SETTINGS = `select
  current_setting('transaction_read_only') = 'on' as read_only,
  set_config('statement_timeout', $1, false),
  set_config('idle_in_transaction_session_timeout', $1, false),
  set_config('default_transaction_isolation', 'read committed', false),
  case when current_setting('synchronous_commit') = 'off' then set_config('synchronous_commit', 'on', false) end`;

function valueTypes(): pg.CustomTypesConfig {
  const { BYTEA, INT8, NUMERIC } = pg.types.builtins;
  const toBuffer: (text: string) => Buffer = pg.types.getTypeParser(BYTEA);
  const types = new pg.TypeOverrides();
  types.setTypeParser(INT8, Number);
  types.setTypeParser(NUMERIC, Number);
  // A copy, because a small Buffer would keep its whole pool in memory.
  types.setTypeParser(BYTEA, (text: string) => new Uint8Array(toBuffer(text)));
  return types;
}

function connectionFault(error: unknown): unknown {
  if (error instanceof pg.DatabaseError) return error;
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ERR_INVALID_URL') return new Error('the URL is not valid');
  if (message.includes('password must be')) return new Error('the server asks for a password');
  return new Error(`the server cannot be reached (${code ?? message})`, { cause: error });
}

function ignore(): void {}

/** pg's pool as Kysely uses it, with every wait bounded and every fault turned into an error for users. */
export class Pool {
  readonly #pool: pg.Pool;
  readonly #configured = new WeakMap<pg.PoolClient, Connection>();
  readonly #settings: pg.QueryConfig & { query_timeout: number };

  constructor(url: string, timeout: number) {
    const connectTimeout = Math.min(timeout, CONNECT_TIMEOUT);
    this.#settings = { text: SETTINGS, values: [String(timeout)], query_timeout: connectTimeout };
    this.#pool = new pg.Pool({
      connectionString: url,
      max: CONNECTIONS,
      connectionTimeoutMillis: connectTimeout,
      query_timeout: timeout + GRACE,
      keepAlive: true,
      keepAliveInitialDelayMillis: CONNECT_TIMEOUT,
      fallback_application_name: 'widget-sql',
      types: valueTypes(),
    });
    // Unheard, these events end the process. The pool drops an idle client, and a lent one fails its query.
    this.#pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  }

  async connect(): Promise<Loan> {
    return new Loan(await this.#take(), () => this.#takeForWriting());
  }

  end(): Promise<void> {
    return this.#pool.end();
  }

  async #take(): Promise<Connection> {
    let client: pg.PoolClient | undefined;
    try {
      client = await this.#pool.connect();
      let connection = this.#configured.get(client);
      if (!connection) {
        const { rows } = await client.query(this.#settings);
        connection = { client, readOnly: rows[0].read_only, opened: performance.now() };
        this.#configured.set(client, connection);
      }
      return connection;
    } catch (error) {
      client?.release(true);
      throw unavailable(connectionFault(error));
    }
  }

  /** Drops read-only connections until one can write, or is so new that it shows the server as it is now. */
  async #takeForWriting(): Promise<Connection> {
    const asked = performance.now();
    for (;;) {
      const connection = await this.#take();
      if (!connection.readOnly || connection.opened > asked) return connection;
      connection.client.release(true);
    }
  }
}
