import type { OneColumnPage } from 'widget-pages';
import { type CommitEvent, type Widget, WidgetError } from 'widget-runtime';
import type { Db } from '../database/schema.js';
import { indexTexts } from '../search/search-index.js';
import { fold } from '../search/terms.js';
import type { Address } from './address.js';
import { announce, pageById } from './catalog.js';
import { indexLinks } from './links.js';
import { placeNew, type Spot, TOP } from './tree/placing.js';

/** With more changes than this, one walk of the tree is quicker than a search for each. */
const FEW = 16;
/** Keeps an index entry within what PostgreSQL allows. */
const LONGEST_SORT_KEY = 200;

export function sortKeyOf(title: string): string {
  return fold(title).slice(0, LONGEST_SORT_KEY);
}

export function* descendants(widget: Widget): Generator<[string, Widget]> {
  yield [widget.key, widget];
  for (const child of widget) yield* descendants(child);
}

/** A widget that fails to report is left out of the indexes. It must not stop its page from being saved. */
function reported<T>(report: () => T | undefined, nothing: T): T {
  try {
    return report() ?? nothing;
  } catch {
    return nothing;
  }
}

function linksOf(widgets: Iterable<[string, Widget | undefined]>): Map<string, string[]> {
  return new Map([...widgets].map(([key, widget]) => [key, reported(() => widget?.outgoingLinks(), [])]));
}

export function allLinks(root: Widget): string[] {
  return [...linksOf(descendants(root)).values()].flat();
}

/** All the links of those widgets that have one which leads elsewhere once their page has moved. */
export function relativeLinks(root: Widget): Map<string, string[]> {
  const isRelative = (href: string): boolean => !/^([/#]|https:|http:\/\/|mailto:)/.test(href);
  return new Map([...linksOf(descendants(root))].filter(([, hrefs]) => hrefs.some(isRelative)));
}

/** Brings the directory, the recent changes, search and backlinks up to a revision, inside its commit. */
export async function indexRevision(
  event: CommitEvent<Db>,
  address: Address & { spot?: Spot },
  basePath: string,
): Promise<void> {
  const { revision, changes, connection: db } = event;
  const root = event.root as OneColumnPage;
  const { page: id, number } = revision;
  const time = +revision.time;
  const naming = {
    title: root.title,
    sort_title: sortKeyOf(root.title),
    category: root.category.slice(0, LONGEST_SORT_KEY),
  };
  const head = { revision: number, updated: time };
  // SQLite rewrites the indexes of every column that is set, changed or not.
  const retitled = changes.some(({ key }) => key === root.key);
  // Other pages show its title. This comes before its row is locked, as it does in a move.
  if (retitled && number > 1 && (await pageById(db, id)).title !== root.title) await announce(db);
  // The page may have been renamed or deleted since its request looked it up.
  const page = await (number === 1
    ? db
        .insertInto('wiki_pages')
        .values({
          id,
          space: address.space,
          slug: address.slug,
          deleted: 0,
          ...(await placeNew(db, address.space, address.spot ?? TOP)),
          lifted_from: '',
          ...naming,
          ...head,
        })
        .returningAll()
    : db
        .updateTable('wiki_pages')
        .set(retitled ? { ...naming, ...head } : head)
        .where('id', '=', id)
        .returningAll()
  ).executeTakeFirstOrThrow();
  if (page.deleted) throw new WidgetError(404, 'This page has been deleted.');
  await db
    .insertInto('wiki_events')
    .values({ time, page: id, revision: number, kind: 'edited', author: null })
    .execute();

  const keys = changes.filter(({ kind }) => kind !== 'moved').map(({ key }) => key);
  const all = keys.length > FEW ? new Map(descendants(root)) : undefined;
  const widgets = keys.map((key): [string, Widget | undefined] => [
    key,
    all ? all.get(key) : key ? root.find(key) : root,
  ]);
  await indexTexts(
    db,
    id,
    new Map(widgets.map(([key, widget]) => [key, reported(() => widget?.plainText(), '')])),
  );
  await indexLinks(db, page, linksOf(widgets), basePath);
}
