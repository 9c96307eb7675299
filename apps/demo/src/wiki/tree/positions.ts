// The numbers that order the pages of one parent.
import { sql } from 'kysely';
import type { Db, PageRow } from '../../database/schema.js';

/** Lets 20 pages in a row go to one spot before those behind it have to make way. */
const GAP = 2 ** 20;

type Sibling = Pick<PageRow, 'id' | 'position'>;

/** A place among the pages of one parent: beside one of them, or else after the last. */
export interface Gap {
  space: string;
  parent: string;
  before?: Sibling | undefined;
  after?: Sibling | undefined;
}

function nearest(db: Db, gap: Gap, side: '<' | '>', to?: Sibling): Promise<Sibling | undefined> {
  const direction = side === '<' ? 'desc' : 'asc';
  const siblings = db
    .selectFrom('wiki_pages')
    .select(['id', 'position'])
    .where('space', '=', gap.space)
    .where('deleted', '=', 0)
    .where('parent', '=', gap.parent);
  return (to ? siblings.where(sql`(position, id)`, side, sql`(${to.position}, ${to.id})`) : siblings)
    .orderBy('position', direction)
    .orderBy('id', direction)
    .limit(1)
    .executeTakeFirst();
}

/** Makes room for `count` pages, inside a transaction. The nth, counting from 1, goes to `start + n * step`. */
export async function makeRoom(db: Db, gap: Gap, count: number): Promise<{ start: number; step: number }> {
  const previous = gap.after ?? (await nearest(db, gap, '<', gap.before));
  const next = gap.before ?? (gap.after && (await nearest(db, gap, '>', gap.after)));
  const span = (count + 1) * GAP;
  if (!next) return { start: previous?.position ?? 0, step: GAP };
  if (!previous) return { start: next.position - span, step: GAP };
  const step = Math.floor((next.position - previous.position) / (count + 1));
  if (step > 0) return { start: previous.position, step };
  // Deleted pages go along, so that each is restored among the same neighbours.
  await db
    .updateTable('wiki_pages')
    .set({ position: sql`position + cast(${span} as bigint)` })
    .where('space', '=', gap.space)
    .where('deleted', 'in', [0, 1])
    .where('parent', '=', gap.parent)
    .where(sql`(position, id)`, '>=', sql`(${next.position}, ${next.id})`)
    .execute();
  return { start: previous.position, step: GAP };
}

export async function positionIn(db: Db, gap: Gap): Promise<number> {
  const { start, step } = await makeRoom(db, gap, 1);
  return start + step;
}
