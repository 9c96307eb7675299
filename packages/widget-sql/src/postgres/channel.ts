import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Kysely, sql } from 'kysely';
import pg from 'pg';
import type { Change } from '../live/watches.js';

const NAME = 'widget_changes';
/** The least time between two sendings. What comes up meanwhile shares one. */
const SENDING_MS = 20;
const PROBE_MS = 3000;
/** How long a probe may take before notifications count as lost. */
const ECHO_MS = 300;
const RECONNECT_MS = 1000;
const TIMEOUT = 5000;

/** Its declaration lacks the method. */
type Client = pg.Client & { unref(): void };

function ignore(): void {}

/**
 * LISTEN and NOTIFY between the stores on one database. A message is a sender, a kind and a page, with spaces
 * between them. Behind a pooler LISTEN succeeds and hears nothing, so a store sends probes to itself.
 */
export class Channel {
  readonly #id = randomBytes(8).toString('hex');
  readonly #unsent = new Set<string>();
  #sending: Promise<void> | undefined;
  #hear: (page: string, change: Change) => void = ignore;
  #client: Client | undefined;
  #isListening = false;
  /** Whether the last probe that has had its time came back. */
  #echoes = false;
  #isProbing = false;
  /** When it last connected or probed, on the clock of `performance.now`. */
  #tried = -Infinity;

  constructor(
    private readonly url: string,
    private readonly db: Kysely<unknown>,
  ) {}

  onChange(hear: (page: string, change: Change) => void): void {
    this.#hear = hear;
  }

  /**
   * After the commit, and nobody waits for it. Inside the transaction, a NOTIFY would make the commits of all
   * pages take turns at the disk.
   */
  send(page: string, kind: Change | 'probe'): void {
    this.#unsent.add(`${this.#id} ${kind} ${page}`);
    this.#sending ??= this.#sendAll();
  }

  async sent(): Promise<void> {
    await this.#sending;
  }

  /** Call it often. Connects and probes as needed, and returns whether notifications are arriving. */
  keepListening(): boolean {
    const waited = performance.now() - this.#tried;
    if (this.#isProbing && waited > ECHO_MS) this.#echoes = false;
    if (!this.#client && waited > RECONNECT_MS) void this.#listen();
    else if (this.#isListening && waited > PROBE_MS) void this.#probe();
    return this.#echoes;
  }

  hangUp(client: Client | undefined = this.#client): void {
    if (!client || client !== this.#client) return;
    this.#client = undefined;
    this.#isListening = this.#isProbing = this.#echoes = false;
    client.end().catch(ignore);
  }

  async #sendAll(): Promise<void> {
    while (this.#unsent.size > 0) {
      const messages = [...this.#unsent];
      this.#unsent.clear();
      const notify = sql`select pg_notify(${NAME}, message) from unnest(${messages}::text[]) as message`;
      // Listeners also look for themselves, and so find what a lost message would have told.
      await Promise.all([notify.execute(this.db).catch(ignore), sleep(SENDING_MS)]);
    }
    this.#sending = undefined;
  }

  async #listen(): Promise<void> {
    this.#tried = performance.now();
    const client = new pg.Client({
      connectionString: this.url,
      connectionTimeoutMillis: TIMEOUT,
      query_timeout: TIMEOUT,
      keepAlive: true,
      fallback_application_name: 'widget-sql',
    }) as Client;
    const lost = (): void => this.hangUp(client);
    this.#client = client;
    client.on('error', lost).on('end', lost);
    client.on('notification', ({ payload = '' }) => this.#received(payload));
    try {
      await client.connect();
      client.unref();
      await client.query(`listen ${NAME}`);
    } catch {
      lost();
    }
    if (client !== this.#client) return;
    this.#isListening = true;
    await this.#probe();
  }

  async #probe(): Promise<void> {
    const client = this.#client;
    this.#tried = performance.now();
    // The last one has not come back. A connection can die without a word, and only using it tells.
    if (this.#isProbing) await client?.query('select 1').catch(() => this.hangUp(client));
    if (client !== this.#client) return;
    this.#isProbing = true;
    this.send('', 'probe');
  }

  #received(message: string): void {
    const [, sender, kind, page = ''] = /^(\S+) (\S+) (.*)$/s.exec(message) ?? [];
    if (sender !== this.#id) {
      if (kind === 'written' || kind === 'presence') this.#hear(page, kind);
    } else if (kind === 'probe') {
      this.#isProbing = false;
      this.#echoes = true;
    }
  }
}
