import { type Kysely, sql } from 'kysely';
import type { HistoryTransaction, Receipt, Revision, Rewrite } from 'widget-runtime';
import { saveDrafts } from './draft-queries.js';
import { insertion } from './insertion.js';
import { byTables, tablesOf } from './log-tables.js';
import { SqlReader } from './reader.js';
import type { Scope } from './statement.js';
import { insertStates } from './transaction.js';

/** Ids in one statement, well below either engine's limit on parameters. */
const BATCH = 500;

const updateTouches = byTables(({ touches }) =>
  insertion(
    touches,
    ['page', 'key', 'revision', 'state'],
    sql`on conflict (page, key, revision) do update set state = excluded.state`,
  ),
);

const updateRevisions = byTables(({ revisions }) =>
  insertion(
    revisions,
    ['page', 'number', 'root', 'summary', 'time'],
    sql`on conflict (page, number) do update set root = excluded.root, summary = excluded.summary`,
  ),
);

const updateReceipts = insertion(
  'widget_receipts',
  ['page', 'request', 'answer', 'time'],
  sql`on conflict (page, request) do update set answer = excluded.answer`,
);

/** An erasure's writes, inside a transaction that is the store's only writer. */
export class SqlHistoryTransaction<HostTables>
  extends SqlReader
  implements HistoryTransaction<Kysely<HostTables>>
{
  readonly connection: Kysely<HostTables>;

  constructor(scope: Scope) {
    super(scope);
    this.connection = scope.db as unknown as Kysely<HostTables>;
  }

  receipts({ after, limit }: { after?: Receipt | undefined; limit: number }): Promise<Receipt[]> {
    return this.scope.db
      .selectFrom('widget_receipts')
      .select(['page', 'request', 'answer'])
      .$if(after !== undefined, (query) =>
        query.where(sql`(page, request)`, '>', sql`(${after?.page}, ${after?.request})`),
      )
      .orderBy('page')
      .orderBy('request')
      .limit(limit)
      .execute();
  }

  async rewrite({ added, removed, revisions, receipts, pages, drafts }: Rewrite): Promise<void> {
    const { scope } = this;
    const ids = [...removed.keys()];
    for (let start = 0; start < ids.length; start += BATCH) {
      await scope.db
        .deleteFrom('widget_states')
        .where('id', 'in', ids.slice(start, start + BATCH))
        .execute();
    }
    await insertStates(scope, [...added]);
    const byPage = new Map<string, Revision[]>();
    for (const revision of revisions)
      if (!byPage.get(revision.page)?.push(revision)) byPage.set(revision.page, [revision]);
    for (const [page, rewritten] of byPage) await this.#revise(page, rewritten, removed);
    // These rows exist, so their times are not used.
    await updateReceipts(
      scope,
      receipts.map(({ page, request, answer }) => [page, request, answer, 0]),
    );
    for (const page of pages) {
      const log = tablesOf(page);
      for (const table of [log.revisions, log.touches, 'widget_receipts'] as const)
        await scope.db.deleteFrom(table).where('page', '=', page).execute();
    }
    for (const [id, record] of drafts ?? []) {
      if (record) await saveDrafts(scope, [record]);
      else await scope.db.deleteFrom('widget_drafts').where('id', '=', id).execute();
    }
  }

  /** No index leads from a state to its touches, so each page's are read once. */
  async #revise(page: string, revisions: readonly Revision[], removed: Rewrite['removed']): Promise<void> {
    const { scope } = this;
    const touches = await scope.db
      .selectFrom(tablesOf(page).touches)
      .selectAll()
      .where('page', '=', page)
      .execute();
    const stale = touches.filter(({ state }) => state !== null && removed.has(state));
    await updateTouches(page)(
      scope,
      stale.map(({ key, revision, state }) => [page, key, revision, removed.get(state as string)]),
    );
    await updateRevisions(page)(
      scope,
      revisions.map(({ number, root, summary }) => [page, number, root, summary, 0]),
    );
  }
}
