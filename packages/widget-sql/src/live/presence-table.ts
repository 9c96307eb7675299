import { chmodSync, existsSync, realpathSync, statSync } from 'node:fs';
import { type Kysely, sql } from 'kysely';
import type { Presence } from 'widget-runtime';
import { connect, type Location } from '../database.js';
import { unavailable } from '../faults.js';
import { createPresenceTable, type PresenceTables } from '../schema.js';
import { prepareFile } from '../sqlite/file.js';

const MOST_READ = 200;

type Db = Kysely<PresenceTables>;

async function openFile(database: string, file: string, timeout: number): Promise<Db> {
  if (!existsSync(file)) {
    prepareFile(file, 'write');
    chmodSync(file, statSync(database).mode);
  }
  const db = connect<PresenceTables>({ engine: 'sqlite', address: file, label: file }, timeout);
  try {
    for (const setting of ['synchronous = normal', 'journal_mode = wal', 'wal_autocheckpoint = 200'])
      await sql.raw(`pragma ${setting}`).execute(db);
    await createPresenceTable(db, 'sqlite');
    return db;
  } catch (error) {
    await db.destroy();
    throw error;
  }
}

/**
 * Who has which page open. SQLite keeps it in a file of its own, which the first editor makes, so that it takes
 * no turn from a save and is in no backup.
 */
export class PresenceTable {
  #file: Promise<Db> | undefined;
  #isClosed = false;

  constructor(
    private readonly main: Db,
    private readonly location: Location,
    private readonly timeout: number,
  ) {}

  async save({ page, id, expires, details }: Presence): Promise<void> {
    const db = (await this.#db(true)) as Db;
    const changing = { expires: +expires, details };
    await db
      .insertInto('widget_presence')
      .values({ page, id, ...changing })
      .onConflict((conflict) => conflict.columns(['page', 'id']).doUpdateSet(changing))
      .execute();
    await db.deleteFrom('widget_presence').where('expires', '<', Date.now()).execute();
  }

  async read(page: string): Promise<Presence[]> {
    const rows = await (await this.#db())
      ?.selectFrom('widget_presence')
      .selectAll()
      .where('page', '=', page)
      .where('expires', '>', Date.now())
      .orderBy('id')
      .limit(MOST_READ)
      .execute();
    return rows?.map((row) => ({ ...row, expires: new Date(row.expires) })) ?? [];
  }

  /** By page, a text that changes with each save. */
  async marks(): Promise<Map<string, string>> {
    const rows = await (await this.#db())
      ?.selectFrom('widget_presence')
      .select(['page', sql<string>`sum(expires) || ' ' || sum(length(details))`.as('mark')])
      .groupBy('page')
      .execute();
    return new Map(rows?.map(({ page, mark }) => [page, mark]));
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await (await this.#file?.catch(() => undefined))?.destroy();
  }

  async #db(makes = false): Promise<Db | undefined> {
    const { engine, address } = this.location;
    if (this.#isClosed) throw unavailable(new Error('the store is closed'));
    if (engine === 'postgres') return this.main;
    if (this.#file) return this.#file;
    const file = `${realpathSync(address)}-presence`;
    if (!makes && !existsSync(file)) return undefined;
    this.#file = openFile(address, file, this.timeout).catch((error) => {
      this.#file = undefined;
      throw error;
    });
    return this.#file;
  }
}
