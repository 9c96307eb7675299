import { sql } from 'kysely';
import type { Rights } from '../access/rights.js';
import type { EventKind } from '../database/schema.js';
import type { Wiki } from './wiki.js';

const PER_PAGE = 50;

const SUMMARIES = {
  renamed: 'Gave the page a new address',
  deleted: 'Deleted the page',
  restored: 'Restored the page',
};

export interface RecentChange {
  /** Unique in the wiki, and the `before` that continues after it. */
  id: string;
  time: Date;
  title: string;
  /** A deleted page has none. */
  url: string | undefined;
  /** Where to see what changed, if there is such a place. */
  diffUrl: string | undefined;
  author: string | null;
  summary: string;
}

/** The form of a change's id. */
export const CHANGE_ID = /^(\d{1,15})-(\w+)-(\d{1,9})-([a-z]+)$/;

/** Newest first. Of a deleted page only its deletion is told, namelessly, and of a hidden revision nothing. */
export async function recentChanges(
  wiki: Wiki,
  rights: Rights,
  before?: string,
): Promise<{ changes: RecentChange[]; next?: string }> {
  const [, time, page, revision, kind] = CHANGE_ID.exec(before ?? '') ?? [];
  const events = wiki.db
    .selectFrom('wiki_events as e')
    .innerJoin('wiki_pages as p', 'p.id', 'e.page')
    .select([
      'e.time',
      'e.revision',
      'e.kind',
      'e.author',
      'p.id',
      'p.space',
      'p.slug',
      'p.title',
      'p.deleted',
    ])
    .where((where) => where.or([where('p.deleted', '=', 0), where('e.kind', '=', 'deleted')]))
    .where(rights.where('read', 'p.space'))
    .$if(time !== undefined, (query) =>
      query.where(
        sql`(e.time, e.page, e.revision, e.kind)`,
        '<',
        sql`(${Number(time)}, ${page}, ${Number(revision)}, ${kind})`,
      ),
    )
    .orderBy(sql`e.time desc, e.page desc, e.revision desc, e.kind desc`)
    .limit(PER_PAGE);
  // Joined after the limit: without statistics, PostgreSQL would join the whole history and then sort it.
  const rows = await wiki.db
    .selectFrom(events.as('c'))
    .leftJoin('widget_revisions as r', (join) =>
      join.onRef('r.page', '=', 'c.id').onRef('r.number', '=', 'c.revision'),
    )
    .selectAll('c')
    .select(['r.author as editor', 'r.summary', 'r.hidden'])
    .select((query) =>
      query
        .selectFrom('widget_revisions as o')
        .select('o.number')
        .whereRef('o.page', '=', 'c.id')
        .whereRef('o.number', '<', 'c.revision')
        .where('o.hidden', '<>', 1)
        .orderBy('o.number', 'desc')
        .limit(1)
        .as('since'),
    )
    .orderBy(sql`c.time desc, c.id desc, c.revision desc, c.kind desc`)
    .execute();

  const idOf = (row: { time: number; id: string; revision: number; kind: EventKind }): string =>
    [row.time, row.id, row.revision, row.kind].join('-');
  const changes: RecentChange[] = [];
  for (const row of rows) {
    const url = wiki.urlOf(row);
    const subject = row.deleted ? { title: 'A deleted page', url: undefined } : { title: row.title, url };
    const change = { id: idOf(row), time: new Date(row.time), ...subject };
    if (row.kind !== 'edited') {
      changes.push({ ...change, diffUrl: undefined, author: row.author, summary: SUMMARIES[row.kind] });
    } else if (row.hidden === 0) {
      const diffUrl = `${url}/diff/${row.since ?? 0}/${row.revision}`;
      changes.push({ ...change, diffUrl, author: row.editor, summary: row.summary as string });
    }
  }
  const last = rows[PER_PAGE - 1];
  return { changes, next: last && idOf(last) };
}
