// How far a page is from the top of its tree, and from the bottom.
import { sql } from 'kysely';
import type { Db } from '../../database/schema.js';

/** The levels that a tree may have. */
export const DEEPEST = 20;

/** The ids from the top of the tree down to this one. The top itself, '', has none. */
export async function pathTo(db: Db, id: string): Promise<string[]> {
  if (id === '') return [];
  // Unlike a join, a subquery is a look-up by key whatever PostgreSQL believes of the table.
  const { rows } = await sql<{ id: string }>`
    with recursive above(id, n) as (
      select id, 1 from wiki_pages where id = ${id}
      union all
      select (select parent from wiki_pages p where p.id = above.id), n + 1
      from above where above.id <> '' and n < ${sql.lit(DEEPEST)}
    )
    select id from above where id <> '' order by n desc`.execute(db);
  return rows.map((row) => row.id);
}

/** The levels that some pages of one space take up, with all that is under them. */
export async function heightOf(db: Db, space: string, ids: readonly string[]): Promise<number> {
  if (ids.length === 0) return 0;
  // One pass over the space, since a recursive query without statistics can take one for each page.
  const pages = await db
    .selectFrom('wiki_pages')
    .select(['id', 'parent'])
    .where('space', '=', space)
    .where('deleted', '=', 0)
    .where('parent', '>', '')
    .execute();
  let height = 0;
  for (let level = new Set(ids); level.size > 0 && height <= DEEPEST; height++)
    level = new Set(pages.filter(({ parent }) => level.has(parent)).map(({ id }) => id));
  return height;
}
