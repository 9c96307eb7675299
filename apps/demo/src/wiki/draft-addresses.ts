// The addresses that lead to a page's drafts and not to the page: that of a page which is only a draft, and a
// former one that another page has taken. They are rows of `wiki_addresses` in a space that no URL can name, so
// nothing that looks for pages finds them, and an address can have several.
import type { SelectQueryBuilder } from 'kysely';
import type { Db, PageRow, Tables } from '../database/schema.js';
import type { Address } from './address.js';
import type { Spot } from './tree/placing.js';

export const DRAFT_SPACE = '_drafts';

/** A page's id, and where it is or is meant to be. */
export interface Place extends Address {
  id: string;
  /** Whether the page had no revision when it was looked up. */
  isDraftOnly?: boolean;
  /** Where in the tree it goes if it is new. By default last at the top. */
  spot?: Spot;
}

function slugOf({ space, slug, id }: Place): string {
  return `${space}/${slug}/${id}`;
}

function placeOf(row: { slug: string }): Place {
  const [space, slug, id] = row.slug.split('/') as [string, string, string];
  return { space, slug, id };
}

function rows(db: Db): SelectQueryBuilder<Tables, 'wiki_addresses', { slug: string }> {
  return db.selectFrom('wiki_addresses').select('slug').where('space', '=', DRAFT_SPACE);
}

export async function addDraftAddress(db: Db, place: Place): Promise<void> {
  await db
    .insertInto('wiki_addresses')
    .values({ space: DRAFT_SPACE, slug: slugOf(place), page: place.id })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function removeDraftAddress(db: Db, place: Place): Promise<void> {
  await db
    .deleteFrom('wiki_addresses')
    .where('space', '=', DRAFT_SPACE)
    .where('slug', '=', slugOf(place))
    .execute();
}

/** Those of some pages, or of all. */
export async function draftAddresses(db: Db, ids?: readonly string[]): Promise<Place[]> {
  if (ids?.length === 0) return [];
  return (await (ids ? rows(db).where('page', 'in', ids) : rows(db)).execute()).map(placeOf);
}

/** The pages whose drafts an address leads to, each with its row unless it is only a draft. */
export async function draftedAt(db: Db, address: Address): Promise<{ id: string; page?: PageRow }[]> {
  const prefix = `${address.space}/${address.slug}`;
  // "0" follows "/".
  const found = await rows(db).where('slug', '>', `${prefix}/`).where('slug', '<', `${prefix}0`).execute();
  const ids = found.map((row) => placeOf(row).id);
  if (ids.length === 0) return [];
  const pages = await db.selectFrom('wiki_pages').selectAll().where('id', 'in', ids).execute();
  return ids.map((id) => ({ id, page: pages.find((page) => page.id === id) }));
}

/** The id of the page that is only a draft at an address. */
export async function draftOnlyAt(db: Db, address: Address): Promise<string | undefined> {
  return (await draftedAt(db, address)).find(({ page }) => !page)?.id;
}

/** In any status. */
export async function hasDrafts(db: Db, page: string): Promise<boolean> {
  const draft = db.selectFrom('widget_drafts').select('id').where('page', '=', page).limit(1);
  return (await draft.executeTakeFirst()) !== undefined;
}
