import { sql } from 'kysely';
import type { Rights } from '../access/rights.js';
import { batches, type Db, type PageRow } from '../database/schema.js';
import { type Address, pathOf, targetOf } from './address.js';
import { LIGHT } from './weight.js';
import type { Wiki } from './wiki.js';

const MOST_BACKLINKS = 500;
/** A link is looked up, resolved and rendered. */
const LINK_WEIGHT = 128;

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
    [...new Set(links)].flatMap((href) => {
      const address = href.startsWith('#') ? undefined : targetOf(href, page, basePath)?.address;
      return address ? [[key, address.space, address.slug]] : [];
    }),
  );
  for (const batch of batches(rows)) {
    // As JSON, which both engines can take apart. A row of parameters a link costs several times as much.
    const links = JSON.stringify(Object.fromEntries(batch.entries()));
    await sql`
      insert into wiki_links (page, key, space, slug)
      select ${page.id}, value ->> 0, value ->> 1, value ->> 2 from json_each(${links}) where true
      on conflict do nothing`.execute(db);
  }
}

/** The pages that link to any address that this one has had. */
export function backlinks(db: Db, rights: Rights, id: string): Promise<PageRow[]> {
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
    .where(rights.where('read', 'space'))
    .orderBy('sort_title')
    .limit(MOST_BACKLINKS)
    .execute();
}

/** The paths that a page links to where there is no page, a deleted one, or one that the viewer may not read. */
export async function missingTargets(wiki: Wiki, rights: Rights, id: string): Promise<string[]> {
  const rows = await wiki.db
    .selectFrom('wiki_links as l')
    .leftJoin('wiki_addresses as a', (join) =>
      join.onRef('a.space', '=', 'l.space').onRef('a.slug', '=', 'l.slug'),
    )
    .leftJoin('wiki_pages as p', 'p.id', 'a.page')
    .select(['l.space', 'l.slug', 'p.deleted', 'p.space as holder'])
    .where('l.page', '=', id)
    .$if(wiki.isLight, (query) => query.limit(LIGHT / LINK_WEIGHT + 1))
    .execute();
  wiki.afford(rows.length * LINK_WEIGHT);
  const missing = rows.filter(
    ({ deleted, holder }) => deleted !== 0 || !rights.may('read', holder as string),
  );
  return [...new Set(missing.map(pathOf))].sort();
}

/** The same for links that are in no index, as those of a draft are. */
export async function missingAmong(
  wiki: Wiki,
  rights: Rights,
  from: Address,
  hrefs: readonly string[],
): Promise<string[]> {
  wiki.afford(hrefs.length * LINK_WEIGHT);
  const addresses = [...new Set(hrefs)].flatMap((href) =>
    href.startsWith('#') ? [] : (targetOf(href, from, wiki.basePath)?.address ?? []),
  );
  const missing = new Set<string>();
  for (const batch of batches(addresses)) {
    const targets = JSON.stringify({ ...batch.map(({ space, slug }) => [space, slug]) });
    const { rows } = await sql<Address>`
      select t.space, t.slug from (select value ->> 0 as space, value ->> 1 as slug from json_each(${targets})) t
      left join wiki_addresses a on a.space = t.space and a.slug = t.slug
      left join wiki_pages p on p.id = a.page
      where p.deleted is null or p.deleted = 1 or not (${rights.where('read', 'p.space')})`.execute(wiki.db);
    for (const row of rows) missing.add(pathOf(row));
  }
  return [...missing].sort();
}
