import { batches, type Db, type PageRow } from '../database/schema.js';
import { type Address, pathOf, targetOf } from './address.js';

const MOST_BACKLINKS = 500;

/** Replaces the recorded links of some widgets of a page. `hrefs` are by key, as the widgets report them. */
export async function indexLinks(
  db: Db,
  page: Address & { id: string },
  hrefs: ReadonlyMap<string, string[]>,
  basePath: string,
): Promise<void> {
  for (const keys of batches([...hrefs.keys()])) {
    await db.deleteFrom('wiki_links').where('page', '=', page.id).where('key', 'in', keys).execute();
  }
  const rows = [...hrefs].flatMap(([key, links]) =>
    links.flatMap((href) => {
      const address = href.startsWith('#') ? undefined : targetOf(href, page, basePath)?.address;
      return address ? { page: page.id, key, ...address } : [];
    }),
  );
  for (const batch of batches(rows)) {
    await db
      .insertInto('wiki_links')
      .values(batch)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}

/** The pages that link to any address that this one has had. */
export function backlinks(db: Db, id: string): Promise<PageRow[]> {
  const sources = db
    .selectFrom('wiki_addresses as a')
    .innerJoin('wiki_links as l', (join) =>
      join.onRef('l.space', '=', 'a.space').onRef('l.slug', '=', 'a.slug'),
    )
    .select('l.page')
    .where('a.page', '=', id);
  return db
    .selectFrom('wiki_pages')
    .selectAll()
    .where('id', 'in', sources)
    .where('id', '!=', id)
    .where('deleted', '=', 0)
    .orderBy('sort_title')
    .limit(MOST_BACKLINKS)
    .execute();
}

/** The paths that a page links to where there is no page, or a deleted one. */
export async function missingTargets(db: Db, id: string): Promise<string[]> {
  const rows = await db
    .selectFrom('wiki_links as l')
    .leftJoin('wiki_addresses as a', (join) =>
      join.onRef('a.space', '=', 'l.space').onRef('a.slug', '=', 'l.slug'),
    )
    .leftJoin('wiki_pages as p', 'p.id', 'a.page')
    .select(['l.space', 'l.slug'])
    .where('l.page', '=', id)
    .where((where) => where.or([where('p.id', 'is', null), where('p.deleted', '=', 1)]))
    .execute();
  return rows.map(pathOf).sort();
}
