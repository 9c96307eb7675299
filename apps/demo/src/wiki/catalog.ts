// Which page is at which address.
import { randomBytes } from 'node:crypto';
import { type CompiledQuery, sql } from 'kysely';
import { WidgetError } from 'widget-runtime';
import type { Db, EventKind, PageRow } from '../database/schema.js';
import { holdAddresses, writeSetting } from '../database/settings.js';
import { type Address, numbered, pathOf } from './address.js';
import {
  addDraftAddress,
  draftAddresses,
  draftOnlyAt,
  hasDrafts,
  type Place,
  removeDraftAddress,
} from './draft-addresses.js';

/** Further spaces work, but are not listed. */
const MOST_SPACES = 200;

/** A page, and two settings as of the same moment. */
export interface Entry extends PageRow {
  addresses: string;
  rights: string | null;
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
      (['addresses', 'rights'] as const).map((name) =>
        query.selectFrom('wiki_settings').select('value').where('name', '=', sql.lit(name)).as(name),
      ),
    )
    .where('a.space', '=', '')
    .where('a.slug', '=', '')
    .compile() as CompiledQuery<Entry>;
  return async ({ space, slug }) =>
    (await db.executeQuery<Entry>({ ...query, parameters: [space, slug] })).rows[0];
}

export function noSuchPage(): WidgetError {
  return new WidgetError(404, 'There is no such page.');
}

export async function pageById(db: Db, id: string): Promise<PageRow> {
  const row = await db.selectFrom('wiki_pages').selectAll().where('id', '=', id).executeTakeFirst();
  if (!row) throw noSuchPage();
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

function isAt(page: Address | undefined, { space, slug }: Address): boolean {
  return page?.space === space && page.slug === slug;
}

/** Resolves to the page that the address only redirects to, if there is one. */
async function expectFree(db: Db, page: string, address: Address): Promise<Entry | undefined> {
  const holder = await pageFinder(db)(address);
  if (!holder || holder.id === page) return undefined;
  if (!isAt(holder, address)) return holder;
  const which = holder.deleted ? 'A deleted page, which can be restored,' : 'Another page';
  throw new WidgetError(409, `${which} is at /${address.space}/${address.slug}.`, { path: pathOf(holder) });
}

/**
 * Notes where a page that is only a draft is meant to be, inside a transaction. This keeps nobody from the address.
 * Resolves to false if another such page is there already.
 */
export async function reserve(db: Db, place: Place): Promise<boolean> {
  await holdAddresses(db);
  await expectFree(db, place.id, place);
  if (((await draftOnlyAt(db, place)) ?? place.id) !== place.id) return false;
  await addDraftAddress(db, place);
  return true;
}

/** Where a page that was only a draft goes: to its address, or beside it if another page has moved there. */
export async function reservedAddress(db: Db, place: Place): Promise<Address> {
  await holdAddresses(db);
  const [{ space, slug } = place] = await draftAddresses(db, [place.id]);
  const find = pageFinder(db);
  if (!isAt(await find({ space, slug }), { space, slug })) return { space, slug };
  for (let number = 2; ; number++) {
    const address = { space, slug: numbered(slug, number) };
    if (!(await find(address)) && !(await draftOnlyAt(db, address))) return address;
  }
}

/** Removes the addresses that led only to drafts which are gone. */
export async function releaseAddresses(db: Db): Promise<void> {
  for (const place of await draftAddresses(db)) {
    if (await hasDrafts(db, place.id)) continue;
    await db.transaction().execute(async (transaction) => {
      await holdAddresses(transaction);
      if (!(await hasDrafts(transaction, place.id))) await removeDraftAddress(transaction, place);
    });
  }
}

/**
 * Gives a page an address, inside a transaction. One that only redirects to another page can be taken, and goes on
 * leading to that page's drafts.
 */
export async function claim(db: Db, page: string, { space, slug }: Address): Promise<void> {
  await announce(db);
  const former = await expectFree(db, page, { space, slug });
  if (former && (await hasDrafts(db, former.id))) await addDraftAddress(db, { space, slug, id: former.id });
  await removeDraftAddress(db, { space, slug, id: page });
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
