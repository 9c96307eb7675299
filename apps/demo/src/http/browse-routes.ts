// The ways of finding pages: the directory and recent changes.
import { Hono } from 'hono';
import * as v from 'valibot';
import type { Role } from '../access/rights.js';
import type { PageRow } from '../database/schema.js';
import { template } from '../template.js';
import { MAIN_SPACE } from '../wiki/address.js';
import { listSpaces } from '../wiki/catalog.js';
import { CHANGE_ID, recentChanges } from '../wiki/changes.js';
import { listPages, ORDER_NAMES } from '../wiki/directory.js';
import { WELCOME } from '../wiki/welcome.js';
import { check } from './forms.js';
import { anyPage } from './page-by-id.js';
import { show, withLocalTimes } from './screen.js';
import { sidebarFor } from './sidebar.js';
import { demand, type Env, type Exchange, spaceIn, type Visit } from './visit.js';

const directory = template('directory');
const changes = template('changes');
const feed = template('feed');

const DirectoryQuery = v.object({
  sort: v.optional(v.picklist(ORDER_NAMES), 'title'),
  category: v.optional(v.string()),
  after: v.optional(v.string()),
});
const ChangesQuery = v.object({ before: v.optional(v.pipe(v.string(), v.regex(CHANGE_ID))) });

/** Adds what a template needs to list a page. */
export function listed<Row extends PageRow>(c: Exchange, page: Row): Row & { url: string; time: Date } {
  return { ...page, url: c.var.visit.wiki.urlOf(page), time: new Date(page.updated) };
}

/** The spaces in which the viewer has a role, of those that hold a page or have been set up. */
export async function spacesFor({ wiki, rights }: Visit, role: Role): Promise<string[]> {
  const all = new Set([...(await listSpaces(wiki.db)), ...rights.policy.spaces.keys()]);
  return [...all].filter((space) => rights.may(role, space)).sort();
}

export async function showDirectory(c: Exchange): Promise<Response> {
  const { visit } = c.var;
  const { db } = visit.wiki;
  const space = spaceIn(c);
  const { sort, category, after } = check(DirectoryQuery, c.req.query());
  demand(visit, sort === 'deleted' ? 'edit' : 'read', space);
  const spaces = await spacesFor(visit, 'read');
  const last = after ? await anyPage(c, 'read', after) : undefined;
  const { pages, more } = await listPages(db, { space, order: sort, category, after: last });
  const exists = pages.length > 0 || space === MAIN_SPACE || spaces.includes(space);
  const next = more && String(new URLSearchParams({ ...c.req.query(), after: (pages.at(-1) as PageRow).id }));
  const screen = {
    title: `Pages in ${space}`,
    view: 'pages',
    space,
    head: withLocalTimes(visit),
    sidebar: await sidebarFor(visit, { space }),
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
  const { wiki, rights } = c.var.visit;
  const home = await wiki.find(WELCOME);
  if (home && !home.deleted && rights.may('read', home.space)) return c.redirect(wiki.urlOf(home));
  const spaces = await spacesFor(c.var.visit, 'read');
  if (spaces.length === 0 && !rights.may('read', MAIN_SPACE)) return c.redirect(`${wiki.basePath}/-/spaces`);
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
      await recentChanges(c.var.visit.wiki, c.var.visit.rights, before),
    );
  })

  .get('/changes.atom', async (c) => {
    const { wiki, origin, rights } = c.var.visit;
    const recent = (await recentChanges(wiki, rights)).changes;
    const updated = recent[0]?.time ?? new Date(0);
    const xml = String(feed.render(null, { changes: recent, updated, origin, base: wiki.basePath }));
    // XML has no way to write these, not even as references.
    const legal = xml.replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd');
    return c.body(legal, 200, {
      'content-type': 'application/atom+xml; charset=utf-8',
      'cache-control': 'private, no-cache',
      'x-content-type-options': 'nosniff',
    });
  });
