// Reading a tree: a few pages of each of some branches, at a cost that no size of the space changes.
import { type RawBuilder, sql } from 'kysely';
import type { Db, PageRow } from '../../database/schema.js';

export interface TreeRow extends Pick<PageRow, 'id' | 'slug' | 'title' | 'parent' | 'position'> {
  /** Null for a page with none under it. */
  child: string | null;
}

/** Which of the pages under `parent` to read. Without an anchor, `after` is the first and `before` the last. */
export interface BranchQuery {
  parent: string;
  side: 'around' | 'after' | 'before';
  /** The id of one of them. */
  anchor?: string | undefined;
  size: number;
}

export interface Branch {
  rows: TreeRow[];
  hasEarlier: boolean;
  hasLater: boolean;
}

function range(space: string, query: BranchQuery, comparison: '<' | '>' | '>='): RawBuilder<unknown> {
  const { parent, anchor, size } = query;
  const direction = sql.raw(comparison === '<' ? 'desc' : 'asc');
  const key = sql`((select position from wiki_pages where id = ${anchor}), ${anchor})`;
  return sql`select * from (
    select id, slug, title, parent, position from wiki_pages
    where space = ${space} and deleted = 0 and parent = ${parent}
    ${anchor ? sql`and (position, id) ${sql.raw(comparison)} ${key}` : sql``}
    order by position ${direction}, id ${direction} limit ${sql.lit(size + 1)}) part`;
}

function cut(rows: TreeRow[], { side, anchor, size }: BranchQuery): Branch {
  const middle = rows.findIndex(({ id }) => id === anchor) - Math.floor(size / 2);
  const wanted = { after: 0, around: middle, before: rows.length }[side];
  const start = Math.max(0, Math.min(wanted, rows.length - size));
  return {
    rows: rows.slice(start, start + size),
    hasEarlier: start > 0 || (side === 'after' && anchor !== undefined),
    hasLater: start + size < rows.length || (side === 'before' && anchor !== undefined),
  };
}

/** Answers queries for different parents, all as of one moment. */
export async function readBranches(db: Db, space: string, queries: BranchQuery[]): Promise<Branch[]> {
  const ranges = queries.flatMap((query) =>
    query.side === 'around'
      ? [range(space, query, '<'), range(space, query, '>=')]
      : [range(space, query, query.side === 'after' ? '>' : '<')],
  );
  // The order leaves PostgreSQL no cheaper index than the tree's, also before it has statistics.
  const { rows } = await sql<TreeRow>`
    select found.*, (
      select id from wiki_pages c where c.space = ${space} and c.deleted = 0 and c.parent = found.id
      order by c.position, c.id limit 1
    ) as child
    from (${sql.join(ranges, sql` union all `)}) found order by position, id`.execute(db);
  return queries.map((query) =>
    cut(
      rows.filter(({ parent }) => parent === query.parent),
      query,
    ),
  );
}
