import { type Kysely, sql } from 'kysely';
import type { Commit, DraftQuery, DraftRecord, StoreTransaction } from 'widget-runtime';
import { saveDrafts, selectDrafts } from './draft-queries.js';
import { insertion } from './insertion.js';
import { byTables, tablesOf } from './log-tables.js';
import { SqlReader } from './reader.js';
import type { Tables } from './schema.js';
import { type Scope, statement } from './statement.js';

const DAY = 24 * 60 * 60 * 1000;
const REVISION_COLUMNS = ['page', 'number', 'root', 'author', 'time', 'summary', 'hidden'] as const;

/** The compare-and-swap: it inserts nothing unless the revision follows the head. */
const insertRevision = byTables(({ revisions }) =>
  statement<Tables['widget_revisions'], unknown>(({ db }, slot) => {
    const next = db
      .selectFrom(revisions)
      .select(sql<number>`coalesce(max(number), 0) + 1`.as('next'))
      .where('page', '=', slot('page'));
    return db
      .insertInto(revisions)
      .columns(REVISION_COLUMNS)
      .expression(sql`select ${sql.join(REVISION_COLUMNS.map(slot))} where ${next} = ${slot('number')}`);
  }),
);

export const insertStates = insertion(
  'widget_states',
  ['id', 'pickle'],
  sql`on conflict (id) do update set pickle = excluded.pickle where widget_states.pickle <> excluded.pickle`,
);

const insertTouches = byTables(({ touches }) => insertion(touches, ['page', 'key', 'revision', 'state']));

const insertReceipts = insertion(
  'widget_receipts',
  ['page', 'request', 'time', 'answer'],
  sql`on conflict (page, request) do update set time = excluded.time, answer = excluded.answer`,
);

const deleteReceipts = statement<{ page: string; before: number }, unknown>(({ db }, slot) =>
  db.deleteFrom('widget_receipts').where('page', '=', slot('page')).where('time', '<', slot('before')),
);

/** The store's writes, inside a transaction that is the page's only writer. */
export class SqlTransaction<HostTables> extends SqlReader implements StoreTransaction<Kysely<HostTables>> {
  readonly connection: Kysely<HostTables>;

  constructor(
    scope: Scope,
    private readonly page: string,
  ) {
    super(scope);
    this.connection = scope.db as unknown as Kysely<HostTables>;
  }

  async append({ revision, states, touched }: Commit): Promise<void> {
    const { scope, page } = this;
    const { number, time, hidden } = revision;
    const inserted = await insertRevision(page)(scope, {
      ...revision,
      page,
      time: +time,
      hidden: hidden ? 1 : 0,
    });
    if (!inserted.numAffectedRows) {
      const [head] = await this.revisions(page, { limit: 1 });
      throw new Error(`Revision ${number} does not follow the head, which is ${head?.number ?? 0}.`);
    }
    // In order of id, so that writers of different pages with states in common cannot deadlock.
    const stateRows = [...states].sort(([a], [b]) => (a < b ? -1 : 1));
    const touchRows = [...touched].map(([key, state]) => [page, key, number, state]);
    await insertStates(scope, stateRows);
    await insertTouches(page)(scope, touchRows);
  }

  async setHidden(number: number, hidden: boolean): Promise<void> {
    await this.scope.db
      .updateTable(tablesOf(this.page).revisions)
      .set({ hidden: hidden ? 1 : 0 })
      .where('page', '=', this.page)
      .where('number', '=', number)
      .execute();
  }

  async saveReceipt(request: string, answer: string, time: Date): Promise<void> {
    const { scope, page } = this;
    await deleteReceipts(scope, { page, before: +time - DAY });
    await insertReceipts(scope, [[page, request, +time, answer]]);
  }

  override draftRecords(query: DraftQuery): Promise<DraftRecord[]> {
    return selectDrafts(this.scope, query, true);
  }

  saveDraftRecord(record: DraftRecord): Promise<void> {
    return saveDrafts(this.scope, [record]);
  }

  branch(name: string): SqlTransaction<HostTables> {
    return new SqlTransaction(this.scope, name);
  }
}
