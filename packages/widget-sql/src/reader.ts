import { sql } from 'kysely';
import type { DraftQuery, DraftRecord, Revision, RevisionQuery, StoreReader } from 'widget-runtime';
import { selectDrafts } from './draft-queries.js';
import { bounded, selectRevisions } from './revision-queries.js';
import type { Tables } from './schema.js';
import { type Scope, type Statement, statement } from './statement.js';

/** `ids` is a JSON array, so that one statement serves any number of them. */
const selectStates = statement<{ ids: string }, Tables['widget_states']>(({ db, engine }, slot) =>
  db
    .selectFrom('widget_states')
    .selectAll()
    .where(
      engine === 'sqlite'
        ? sql<boolean>`id in (select value from json_each(${slot('ids')}))`
        : sql<boolean>`id = any (array(select json_array_elements_text(${slot('ids')})))`,
    ),
);

const selectReceipt = statement<{ page: string; request: string }, { answer: string }>(({ db }, slot) =>
  db
    .selectFrom('widget_receipts')
    .select('answer')
    .where('page', '=', slot('page'))
    .where('request', '=', slot('request')),
);

/** Hops from each page to the next in the primary key, where DISTINCT would read every revision. */
function selectPages(comparison: '>' | '>='): Statement<{ from: string; limit: number }, { page: string }> {
  return statement(({ db }, slot) => {
    const query = sql<{ page: string }>`
      with recursive hops (page, count) as (
        select (select min(page) from widget_revisions where page ${sql.raw(comparison)} ${slot('from')}), 1
        union all
        select (select min(page) from widget_revisions where page > hops.page), count + 1
        from hops where hops.page is not null and count < ${slot('limit')}
      )
      select page from hops where page is not null order by count limit ${slot('limit')}`;
    return { compile: () => query.compile(db) };
  });
}

const selectFirstPages = selectPages('>=');
const selectNextPages = selectPages('>');

/** The store's reads, on a database or inside one of its transactions. */
export class SqlReader implements StoreReader {
  constructor(protected readonly scope: Scope) {
    if (scope.isFirstFormat) Object.defineProperty(this, 'draftRecords', { value: undefined });
  }

  async states(ids: readonly string[]): Promise<Map<string, Uint8Array>> {
    // A damaged pickle may refer to anything, and PostgreSQL refuses some escapes in JSON.
    const plain = ids.filter((id) => !/[\0\p{Cs}]/u.test(id));
    if (plain.length === 0) return new Map();
    const { rows } = await selectStates(this.scope, { ids: JSON.stringify(plain) });
    // SQLite lets any value into any column. What is not bytes is damaged, and fails its hash as such.
    return new Map(
      rows.map(({ id, pickle }) => [id, pickle instanceof Uint8Array ? pickle : new Uint8Array()]),
    );
  }

  async revisions(page: string, query: RevisionQuery): Promise<Revision[]> {
    const rows = await selectRevisions(this.scope, page, query);
    return rows.map(({ number, root, author, time, summary, hidden }) => ({
      page,
      number,
      root,
      author,
      time: new Date(time),
      summary,
      hidden: hidden === 1,
    }));
  }

  async pages({ after, limit }: { after?: string; limit: number }): Promise<string[]> {
    const select = after === undefined ? selectFirstPages : selectNextPages;
    const { rows } = await select(this.scope, { from: after ?? '', limit: bounded(limit) });
    return rows.map((row) => row.page);
  }

  async receipt(page: string, request: string): Promise<string | undefined> {
    return (await selectReceipt(this.scope, { page, request })).rows[0]?.answer;
  }

  draftRecords(query: DraftQuery): Promise<DraftRecord[]> {
    return selectDrafts(this.scope, query, false);
  }
}
