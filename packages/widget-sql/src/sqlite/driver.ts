import type { CompiledQuery, DatabaseConnection, Driver, QueryResult, TransactionSettings } from 'kysely';
import { Handle } from './handle.js';
import { Writer } from './writer.js';

/** Raw SQL that surely only reads. Taking a read for a write costs a wait, and no more. */
const READ = /^\s*(select|explain|with(?!.*\b(insert|update|delete|replace)\b))\b/is;
/** SQLite refuses or ignores these inside a transaction. */
const MAINTENANCE = /^\s*(pragma|vacuum)\b/i;

interface Handles {
  /** Shared by all single reads, which therefore never wait for a write. */
  reader: Handle;
  writer: Writer;
  /** A connection for one read-only transaction. */
  open(): Promise<Handle>;
}

/** What Kysely takes for a connection. It holds a real one only during a transaction. */
class Session implements DatabaseConnection {
  #transaction: { handle: Handle; end(): void; fault?: unknown } | undefined;

  constructor(private readonly handles: Handles) {}

  async begin({ accessMode }: TransactionSettings): Promise<void> {
    const { writer, open } = this.handles;
    if (accessMode === 'read only') {
      const handle = await open();
      await handle.beginSnapshot();
      this.#transaction = { handle, end: () => handle.close() };
    } else {
      // A deferred transaction fails outright if another process writes between its first read and write.
      this.#transaction = { handle: await writer.take('begin immediate'), end: () => writer.release() };
    }
  }

  async commit(): Promise<void> {
    await this.#current().run('commit');
    this.#end();
  }

  async rollback(): Promise<void> {
    try {
      if (this.#transaction?.handle.inTransaction) await this.#transaction.handle.run('rollback');
    } finally {
      this.#end();
    }
  }

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    const transaction = this.#transaction;
    if (transaction) {
      try {
        return await this.#current().query<Row>(query);
      } catch (error) {
        transaction.fault = error;
        throw error;
      }
    }
    const { reader, writer } = this.handles;
    if (query.query.kind === 'SelectQueryNode' || READ.test(query.sql)) return reader.query(query);
    if (MAINTENANCE.test(query.sql)) {
      return (await writer.take()).query<Row>(query).finally(() => writer.release());
    }
    // Raw SQL may hold several statements, which must be whole or absent together.
    await this.begin({});
    try {
      const result = await this.executeQuery<Row>(query);
      await this.commit();
      return result;
    } finally {
      await this.rollback();
    }
  }

  streamQuery(): never {
    throw new Error('Streaming is not supported. Read a range of rows at a time.');
  }

  /** After some faults, such as a full disk, SQLite has rolled back, and would commit what follows alone. */
  #current(): Handle {
    if (this.#transaction?.handle.inTransaction) return this.#transaction.handle;
    throw this.#transaction?.fault ?? new Error('The transaction has ended.');
  }

  #end(): void {
    this.#transaction?.end();
    this.#transaction = undefined;
  }
}

/** Kysely's own driver has one connection, begins deferred transactions and prepares each statement anew. */
export class SqliteDriver implements Driver {
  #handles!: Handles;
  #sessions = 0;
  #onIdle: (() => void) | undefined;

  constructor(
    private readonly file: string,
    private readonly timeout: number,
  ) {}

  async init(): Promise<void> {
    const open = (): Promise<Handle> => Handle.open(this.file, this.timeout);
    this.#handles = { open, reader: await open(), writer: new Writer(await open(), this.timeout) };
  }

  async acquireConnection(): Promise<Session> {
    this.#sessions++;
    return new Session(this.#handles);
  }

  async releaseConnection(): Promise<void> {
    if (--this.#sessions === 0) this.#onIdle?.();
  }

  beginTransaction(session: Session, settings: TransactionSettings): Promise<void> {
    return session.begin(settings);
  }

  commitTransaction(session: Session): Promise<void> {
    return session.commit();
  }

  rollbackTransaction(session: Session): Promise<void> {
    return session.rollback();
  }

  async destroy(): Promise<void> {
    if (this.#sessions > 0) {
      await new Promise<void>((resolve) => {
        this.#onIdle = resolve;
      });
    }
    this.#handles.reader.close();
    await this.#handles.writer.close();
  }
}
