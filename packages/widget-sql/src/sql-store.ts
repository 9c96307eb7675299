import { type Kysely, sql } from 'kysely';
import type { HistoryTransaction, Presence, Store, StoreNews, StoreTransaction } from 'widget-runtime';
import { columnsOf } from './catalog.js';
import type { Engine, Location } from './database.js';
import { unavailable } from './faults.js';
import { SqlHistoryTransaction } from './history-transaction.js';
import { PresenceTable } from './live/presence-table.js';
import { type Change, type Marks, Watches } from './live/watches.js';
import { writeMarks } from './live/write-marks.js';
import { Channel } from './postgres/channel.js';
import { CONNECTIONS } from './postgres/pool.js';
import { SqlReader } from './reader.js';
import type { PresenceTables, Tables } from './schema.js';
import { scrub } from './sqlite/scrub.js';
import { statement } from './statement.js';
import { SqlTransaction } from './transaction.js';
import { Turns } from './turns.js';

/** A store in a SQL database, which the host may share for tables of its own. */
export interface SqlStore<HostTables = unknown> extends Store<Kysely<HostTables>> {
  readonly engine: Engine;
  /** For the host's own queries. Inside a commit, use the event's `connection` instead. */
  readonly db: Kysely<HostTables>;
  /** Ends the streams of its sites, lets the writes that were asked for finish, then disconnects. */
  close(): Promise<void>;
}

/** Pages written at once. On PostgreSQL the other connections are left to readers. */
const WRITERS: Record<Engine, number> = { sqlite: 1, postgres: CONNECTIONS - 3 };

/** On SQLite, a write transaction is the only one in the whole file already. */
const lockPage = statement<{ page: string }, unknown>(({ db }, slot) =>
  db.selectNoFrom(sql`pg_advisory_xact_lock(hashtextextended(${slot('page')}, 0))`.as('locked')),
);

/** Every write to the store's tables starts with one of these, and takes them in this order. Readers are not held up. */
const LOCK_DRAFTS = sql`lock widget_drafts in exclusive mode`;
const LOCK_HISTORY = sql`lock widget_revisions, widget_receipts in exclusive mode`;

type Work<HostTables, T> = (transaction: StoreTransaction<Kysely<HostTables>>) => Promise<T>;

export class KyselyStore<HostTables> extends SqlReader implements SqlStore<HostTables> {
  readonly engine: Engine;
  readonly #writers: Turns;
  readonly #pages = new Map<string, Turns>();
  readonly #unfinished = new Set<Promise<unknown>>();
  readonly #presence: PresenceTable;
  readonly #channel: Channel | undefined;
  readonly #watches: Watches;
  #closed: Promise<void> | undefined;

  constructor(
    readonly db: Kysely<HostTables>,
    location: Location,
    private readonly timeout: number,
    isFirstFormat = false,
  ) {
    const { engine, address } = location;
    super({ db: db as unknown as Kysely<Tables>, engine, isFirstFormat });
    this.engine = engine;
    this.#writers = new Turns(WRITERS[engine]);
    this.#presence = new PresenceTable(db as unknown as Kysely<PresenceTables>, location, timeout);
    this.#channel = engine === 'postgres' ? new Channel(address, db as Kysely<unknown>) : undefined;
    const marks = new Map<Change, Marks>([['written', (pages) => writeMarks(this.scope, pages)]]);
    if (isFirstFormat) Object.assign(this, { savePresence: undefined, presences: undefined });
    else marks.set('presence', () => this.#presence.marks());
    this.#watches = new Watches(engine, marks, this.#channel);
  }

  /** Only the first in a page's queue asks for a connection, so a crowded page holds up no other. */
  async write<T>(page: string, work: Work<HostTables, T>): Promise<T> {
    if (this.#closed) throw unavailable(new Error('the store is closed'));
    const deadline = performance.now() + this.timeout;
    const queue = this.#pages.get(page) ?? new Turns(1);
    this.#pages.set(page, queue);
    try {
      return await this.#beforeClosing(
        queue.during(deadline, () => this.#writers.during(deadline, () => this.#run(page, work))),
      );
    } finally {
      if (queue.idle && this.#pages.get(page) === queue) this.#pages.delete(page);
    }
  }

  async rewriteHistory<T>(
    work: (transaction: HistoryTransaction<Kysely<HostTables>>) => Promise<T>,
  ): Promise<T> {
    if (this.#closed) throw unavailable(new Error('the store is closed'));
    const { engine, timeout } = this;
    const rewrite = async (): Promise<T> => {
      const result = await this.scope.db.transaction().execute(async (db) => {
        // Another process may have brought the database up to date since, and its drafts need their states.
        const isFirstFormat =
          this.scope.isFirstFormat &&
          (await columnsOf(db as unknown as Kysely<unknown>, engine, 'widget_drafts')).length === 0;
        if (engine === 'postgres' && !isFirstFormat) await LOCK_DRAFTS.execute(db);
        if (engine === 'postgres') await LOCK_HISTORY.execute(db);
        return work(new SqlHistoryTransaction({ db, engine, isFirstFormat }));
      });
      if (engine === 'sqlite') await scrub(this.db, timeout);
      return result;
    };
    return this.#beforeClosing(this.#writers.during(performance.now() + timeout, rewrite));
  }

  watchPage(page: string, listener: (news: StoreNews) => void): () => void {
    return this.#watches.watch(page, listener);
  }

  async savePresence(presence: Presence): Promise<void> {
    if (this.#closed) throw unavailable(new Error('the store is closed'));
    await this.#beforeClosing(this.#presence.save(presence));
    this.#watches.changed(presence.page, 'presence');
  }

  presences(page: string): Promise<Presence[]> {
    return this.#presence.read(page);
  }

  close(): Promise<void> {
    this.#closed ??= this.#close();
    return this.#closed;
  }

  async #close(): Promise<void> {
    this.#watches.close();
    await Promise.allSettled(this.#unfinished);
    await this.#channel?.sent();
    await this.#presence.close();
    await this.db.destroy();
  }

  #beforeClosing<T>(write: Promise<T>): Promise<T> {
    this.#unfinished.add(write);
    return write.finally(() => this.#unfinished.delete(write));
  }

  async #run<T>(page: string, work: Work<HostTables, T>): Promise<T> {
    const result = await this.scope.db.transaction().execute(async (db) => {
      const scope = { ...this.scope, db };
      if (this.engine === 'postgres') await lockPage(scope, { page });
      return work(new SqlTransaction(scope, page));
    });
    this.#watches.changed(page, 'written');
    return result;
  }
}
