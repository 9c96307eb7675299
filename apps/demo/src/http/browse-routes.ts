// The ways of finding pages: the directory, recent changes and search.
import { Hono } from 'hono';
import * as v from 'valibot';
import type { PageRow } from '../database/schema.js';
import { PER_PAGE, search, suggest } from '../search/search.js';
import { template } from '../template.js';
import { MAIN_SPACE, pathOf, slugIn, slugify } from '../wiki/address.js';
import { listSpaces, pageById } from '../wiki/catalog.js';
import { CHANGE_ID, recentChanges } from '../wiki/changes.js';
import { listPages, ORDER_NAMES } from '../wiki/directory.js';
import { pace } from '../wiki/pace.js';
import { WELCOME } from '../wiki/welcome.js';
import { check } from './forms.js';
import { show, withLocalTimes } from './screen.js';
import { demandEditor, type Env, type Exchange, nothingHere } from './visit.js';

const directory = template('directory');
const changes = template('changes');
const feed = template('feed');
const results = template('search');

const LONGEST_QUERY = 300;

const DirectoryQuery = v.object({
  sort: v.optional(v.picklist(ORDER_NAMES), 'title'),
  category: v.optional(v.string()),
  after: v.optional(v.string()),
});
const ChangesQuery = v.object({ before: v.optional(v.pipe(v.string(), v.regex(CHANGE_ID))) });
const SearchQuery = v.object({
  q: v.pipe(
    v.optional(v.string(), ''),
    v.transform((text) => [...text].slice(0, LONGEST_QUERY).join('').trim()),
  ),
  skip: v.pipe(v.optional(v.string(), '0'), v.regex(/^\d{1,4}$/), v.transform(Number)),
});

/** Adds what a template needs to list a page. */
export function listed<Row extends PageRow>(c: Exchange, page: Row): Row & { url: string; time: Date } {
  return { ...page, url: c.var.visit.wiki.urlOf(page), time: new Date(page.updated) };
}

export async function showDirectory(c: Exchange): Promise<Response> {
  const { visit } = c.var;
  const { db } = visit.wiki;
  const space = slugIn(encodeURIComponent(c.req.param('space') ?? ''));
  if (!space) return nothingHere();
  const { sort, category, after } = check(DirectoryQuery, c.req.query());
  if (sort === 'deleted') demandEditor(visit);
  const spaces = await listSpaces(db);
  const last = after ? await pageById(db, after) : undefined;
  const { pages, more } = await listPages(db, { space, order: sort, category, after: last });
  const exists = pages.length > 0 || space === MAIN_SPACE || spaces.includes(space);
  const next = more && String(new URLSearchParams({ ...c.req.query(), after: (pages.at(-1) as PageRow).id }));
  const screen = {
    title: `Pages in ${space}`,
    view: 'pages',
    space,
    head: withLocalTimes(visit),
    status: exists ? 200 : 404,
  };
  return show(c, screen, directory, {
    space,
    spaces,
    sort,
    category,
    next,
    pages: pages.map((page) => listed(c, page)),
  });
}

export async function showHome(c: Exchange): Promise<Response> {
  const { wiki } = c.var.visit;
  const home = await wiki.find(WELCOME);
  if (home && !home.deleted) return c.redirect(wiki.urlOf(home));
  const spaces = await listSpaces(wiki.db);
  const space = spaces.includes(MAIN_SPACE) ? MAIN_SPACE : (spaces[0] ?? MAIN_SPACE);
  return c.redirect(`${wiki.basePath}/${encodeURIComponent(space)}`);
}

export const browseRoutes = new Hono<Env>()
  .get('/changes', async (c) => {
    const { before } = check(ChangesQuery, c.req.query());
    return show(
      c,
      { title: 'Recent changes', view: 'changes', head: withLocalTimes(c.var.visit) },
      changes,
      await recentChanges(c.var.visit.wiki, before),
    );
  })

  .get('/changes.atom', async (c) => {
    const { wiki, origin } = c.var.visit;
    const recent = (await recentChanges(wiki)).changes;
    const updated = recent[0]?.time ?? new Date(0);
    const xml = String(feed.render(null, { changes: recent, updated, origin, base: wiki.basePath }));
    // XML has no way to write these, not even as references.
    const legal = xml.replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd');
    return c.body(legal, 200, {
      'content-type': 'application/atom+xml; charset=utf-8',
      'cache-control': 'no-cache',
      'x-content-type-options': 'nosniff',
    });
  })

  .get('/search', async (c) => {
    const { q: query, skip } = check(SearchQuery, c.req.query());
    await pace();
    const { hits, total, capped } = await search(c.var.visit.wiki, query, skip);
    const next = skip + PER_PAGE < total && skip + PER_PAGE;
    const variables = {
      query,
      total,
      capped,
      next,
      nameable: slugify(query) !== '',
      hits: hits.map((hit) => listed(c, hit)),
    };
    return show(c, { title: query ? `Search for ${query}` : 'Search', query }, results, variables);
  })

  /** For the link picker, so its URLs lack the base path, as stored links do. */
  .get('/suggest', async (c) => {
    const { wiki } = c.var.visit;
    const { q: query } = check(SearchQuery, c.req.query());
    const pages = query
      ? await suggest(wiki, query)
      : (await listPages(wiki.db, { space: MAIN_SPACE, order: 'recent' })).pages;
    return c.json(pages.map((page) => ({ title: page.title, url: pathOf(page) })));
  });
