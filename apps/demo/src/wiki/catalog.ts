// Which page is at which address.
import { randomBytes } from 'node:crypto';
import { type CompiledQuery, sql } from 'kysely';
import { WidgetError } from 'widget-runtime';
import type { Db, EventKind, PageRow } from '../database/schema.js';
import { writeSetting } from '../database/settings.js';
import { type Address, pathOf } from './address.js';

/** Further spaces work, but are not listed. */
const MOST_SPACES = 200;

/** A page, and the `addresses` setting as of the same moment. */
export interface Entry extends PageRow {
  addresses: string;
}

export function newId(): string {
  return randomBytes(6).toString('hex');
}

/** Returns a function that finds the page that has, or once had, an address. Every view starts with it. */
export function pageFinder(db: Db): (address: Address) => Promise<Entry | undefined> {
  const query = db
    .selectFrom('wiki_addresses as a')
    .innerJoin('wiki_pages as p', 'p.id', 'a.page')
    .selectAll('p')
    .select((query) =>
      query
        .selectFrom('wiki_settings')
        .select('value')
        .where('name', '=', query.val('addresses'))
        .as('addresses'),
    )
    .where('a.space', '=', '')
    .where('a.slug', '=', '')
    .compile() as CompiledQuery<Entry>;
  return async ({ space, slug }) =>
    (await db.executeQuery<Entry>({ ...query, parameters: ['addresses', space, slug] })).rows[0];
}

export async function pageById(db: Db, id: string): Promise<PageRow> {
  const row = await db.selectFrom('wiki_pages').selectAll().where('id', '=', id).executeTakeFirst();
  if (!row) throw new WidgetError(404, 'There is no such page.');
  return row;
}

/** The spaces that hold a page, at one index look-up each. */
export async function listSpaces(db: Db): Promise<string[]> {
  const { rows } = await sql<{ space: string }>`
    with recursive found(space, n) as (
      select (select min(space) from wiki_pages), 1
      union all
      select (select min(p.space) from wiki_pages p where p.space > found.space), n + 1
      from found where found.space is not null and n < ${MOST_SPACES}
    )
    select space from found where space is not null order by n`.execute(db);
  return rows.map(({ space }) => space);
}

export function announce(db: Db): Promise<void> {
  return writeSetting(db, 'addresses', newId());
}

/** Gives a page an address, inside a transaction. One that only redirects to another page can be taken. */
export async function claim(db: Db, page: string, { space, slug }: Address): Promise<void> {
  await announce(db);
  const holder = await pageFinder(db)({ space, slug });
  if (holder && holder.id !== page && holder.space === space && holder.slug === slug) {
    const which = holder.deleted ? 'A deleted page, which can be restored,' : 'Another page';
    throw new WidgetError(409, `${which} is at /${space}/${slug}.`, { path: pathOf(holder) });
  }
  await db
    .insertInto('wiki_addresses')
    .values({ space, slug, page })
    .onConflict((conflict) => conflict.columns(['space', 'slug']).doUpdateSet({ page }))
    .execute();
}

/** Changes a page's row inside a transaction, and notes it among the recent changes. */
export async function amend(
  db: Db,
  { id, revision }: PageRow,
  change: Partial<PageRow>,
  event: { kind: EventKind; author: string | null },
): Promise<void> {
  await announce(db);
  await db.updateTable('wiki_pages').set(change).where('id', '=', id).execute();
  await db
    .insertInto('wiki_events')
    .values({ ...event, time: Date.now(), page: id, revision })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
