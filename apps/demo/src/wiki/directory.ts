import { sql } from 'kysely';
import type { Db, PageRow } from '../database/schema.js';
import { sortKeyOf } from './indexer.js';

const PER_PAGE = 50;

/** The columns of each order. Each has an index, so a page of the directory costs the same in any wiki. */
const ORDERS = {
  title: ['sort_title', 'id'],
  recent: ['updated', 'id'],
  category: ['category', 'sort_title', 'id'],
  deleted: ['sort_title', 'id'],
} as const;

export type Order = keyof typeof ORDERS;

export const ORDER_NAMES = Object.keys(ORDERS) as Order[];

export interface DirectoryQuery {
  space: string;
  order: Order;
  /** Only the pages of this category. */
  category?: string | undefined;
  /** The last page that was listed. */
  after?: PageRow | undefined;
}

export async function listPages(db: Db, query: DirectoryQuery): Promise<{ pages: PageRow[]; more: boolean }> {
  const { space, order, category, after } = query;
  const columns = ORDERS[order];
  const descending = order === 'recent';
  let select = db
    .selectFrom('wiki_pages')
    .selectAll()
    .where('space', '=', space)
    .where('deleted', '=', order === 'deleted' ? 1 : 0);
  if (category !== undefined) select = select.where('category', '=', category);
  if (after) {
    const key = sql`(${sql.join(columns.map((column) => sql.ref(column)))})`;
    select = select.where(
      key,
      descending ? '<' : '>',
      sql`(${sql.join(columns.map((column) => after[column]))})`,
    );
  }
  for (const column of columns) select = select.orderBy(column, descending ? 'desc' : 'asc');
  const rows = await select.limit(PER_PAGE + 1).execute();
  return { pages: rows.slice(0, PER_PAGE), more: rows.length > PER_PAGE };
}

/** Up to two pages of a space with a title, whatever its case and accents. */
export function pagesTitled(db: Db, space: string, title: string): Promise<PageRow[]> {
  return db
    .selectFrom('wiki_pages')
    .selectAll()
    .where('space', '=', space)
    .where('deleted', '=', 0)
    .where('sort_title', '=', sortKeyOf(title))
    .limit(2)
    .execute();
}
