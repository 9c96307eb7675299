// Changing a tree. Each function runs in a transaction that holds the setting `addresses`, so they all take turns.
// What they keep true: the parent of a page that is not deleted is in its space, and is not deleted either.
import { sql } from 'kysely';
import { WidgetError } from 'widget-runtime';
import type { Db, PageRow } from '../../database/schema.js';
import { DEEPEST, heightOf, pathTo } from './ancestry.js';
import { type Gap, makeRoom, positionIn } from './positions.js';

/** A place in a tree, by the id of a page. `into` is last under it, or with '' last at the top. */
export interface Spot {
  where: 'before' | 'after' | 'into';
  page: string;
}

export const TOP: Spot = { where: 'into', page: '' };

export type TreePlace = Pick<PageRow, 'parent' | 'position'>;

function rowIn(db: Db, space: string, id: string): Promise<PageRow | undefined> {
  return db
    .selectFrom('wiki_pages')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirst()
    .then((row) => (row?.space === space ? row : undefined));
}

/** The page with an id, unless it is deleted or in another space. */
export async function memberOf(db: Db, space: string, id: string): Promise<PageRow | undefined> {
  const row = await rowIn(db, space, id);
  return row?.deleted ? undefined : row;
}

/** The same answer for every such page, so that it tells nothing of other spaces. */
export function noSuchMember(): WidgetError {
  return new WidgetError(404, 'This space has no such page. It may have been moved or deleted.');
}

function expectLevels(levels: number): void {
  if (levels > DEEPEST)
    throw new WidgetError(422, `That would nest pages ${levels} levels deep, and the limit is ${DEEPEST}.`);
}

async function gapAt(db: Db, space: string, { where, page }: Spot): Promise<Gap> {
  if (where === 'into' && page === '') return { space, parent: '' };
  const row = await memberOf(db, space, page);
  if (!row) throw noSuchMember();
  return where === 'into' ? { space, parent: row.id } : { space, parent: row.parent, [where]: row };
}

/** Rejects unless a new page can go there. It changes nothing, and needs no transaction. */
export async function expectRoomAt(db: Db, space: string, spot: Spot): Promise<Gap> {
  const gap = await gapAt(db, space, spot);
  expectLevels((await pathTo(db, gap.parent)).length + 1);
  return gap;
}

export async function placeNew(db: Db, space: string, spot: Spot): Promise<TreePlace> {
  const gap = await expectRoomAt(db, space, spot);
  return { parent: gap.parent, position: await positionIn(db, gap) };
}

/** A page that was once chosen as a parent if it still can be one, or else the nearest above it that can. */
export async function nearestParent(db: Db, space: string, chosen: string): Promise<string> {
  let row = await rowIn(db, space, chosen);
  for (let steps = 0; row?.deleted; steps++)
    row = steps < DEEPEST ? await rowIn(db, space, row.parent) : undefined;
  return (await pathTo(db, row?.id ?? '')).slice(0, DEEPEST - 1).at(-1) ?? '';
}

/** Moves a page with all that is under it. */
export async function movePage(db: Db, page: PageRow, spot: Spot): Promise<void> {
  const gap = await gapAt(db, page.space, spot);
  const path = await pathTo(db, gap.parent);
  if (path.includes(page.id))
    throw new WidgetError(409, 'A page cannot go under itself, or under a page that is under it.');
  if (spot.page === page.id) return;
  if (path.length > (await pathTo(db, page.parent)).length)
    expectLevels(path.length + (await heightOf(db, page.space, [page.id])));
  await db
    .updateTable('wiki_pages')
    .set({ parent: gap.parent, position: await positionIn(db, gap), lifted_from: '' })
    .where('id', '=', page.id)
    .execute();
}

/** Puts a page's children where it is, in their order, before it leaves the tree. */
export async function liftChildren(db: Db, page: PageRow): Promise<void> {
  const { id, space, parent } = page;
  const children = db
    .selectFrom('wiki_pages')
    .where('space', '=', space)
    .where('deleted', '=', 0)
    .where('parent', '=', id);
  const counted = await children.select(sql<number>`count(*)`.as('count')).executeTakeFirstOrThrow();
  const count = Number(counted.count);
  if (count === 0) return;
  const { start, step } = await makeRoom(db, { space, parent, after: page }, count);
  const ranks = children.select(['id', sql`row_number() over (order by position, id)`.as('rank')]);
  await sql`
    update wiki_pages
    set parent = ${parent}, lifted_from = ${id}, position = cast(${start} as bigint) + ranks.rank * cast(${step} as bigint)
    from ${ranks} as ranks where ranks.id = wiki_pages.id`.execute(db);
}

/** Finds a deleted page its place again, and gives it back the children that are still where it left them. */
export async function placeRestored(db: Db, page: PageRow): Promise<TreePlace> {
  const { id, space } = page;
  const parent = await nearestParent(db, space, page.parent);
  const lifted = sql<boolean>`space = ${space} and deleted = 0 and parent = ${parent} and lifted_from = ${id}`;
  const children = await db
    .selectFrom('wiki_pages')
    .select(['id', 'position'])
    .where(lifted)
    .orderBy('position')
    .execute();
  const isBack = parent === page.parent;
  const position = isBack ? page.position : await positionIn(db, { space, parent, before: children[0] });
  const ids = children.map((child) => child.id);
  if ((await pathTo(db, parent)).length + 1 + (await heightOf(db, space, ids)) <= DEEPEST)
    await db.updateTable('wiki_pages').set({ parent: id, lifted_from: '' }).where(lifted).execute();
  return { parent, position };
}
