// Browsing a space's tree, and moving a page in it.
import { unescape as percentDecode } from 'node:querystring';
import { Hono } from 'hono';
import * as v from 'valibot';
import { WidgetError } from 'widget-runtime';
import type { PageRow } from '../database/schema.js';
import { template } from '../template.js';
import { slugify } from '../wiki/address.js';
import { pagesTitled } from '../wiki/directory.js';
import { memberOf, noSuchMember, type Spot, TOP } from '../wiki/tree/placing.js';
import type { Wiki } from '../wiki/wiki.js';
import { check, formLimit, orAgain, readForm } from './forms.js';
import { livePage } from './page-by-id.js';
import { showSettings } from './page-settings.js';
import { show, wantsJson } from './screen.js';
import { sidebarFor } from './sidebar.js';
import { demand, type Env, spaceIn } from './visit.js';

const branch = template('branch');

const PER_SCREEN = 50;

const id = v.optional(v.pipe(v.string(), v.regex(/^[\w-]{0,64}$/)));
const BranchQuery = v.object({ parent: id, after: id, before: id });
const Move = v.object({
  where: v.picklist(['before', 'after', 'into', 'top']),
  page: id,
  name: v.optional(v.pipe(v.string(), v.trim(), v.maxLength(1000), v.regex(/^[^\0]*$/))),
});

/** The page of a space that someone means by its address, its URL or its title. */
async function pageNamed(wiki: Wiki, space: string, name: string): Promise<PageRow> {
  const [last, before = space] = name.split('/').filter(Boolean).reverse();
  const slug = slugify(percentDecode(last ?? ''));
  const addressed = slugify(percentDecode(before)) === space ? await wiki.find({ space, slug }) : undefined;
  const titled = slug === name && addressed ? [] : await pagesTitled(wiki.db, space, name);
  if (titled.length > 1)
    throw new WidgetError(400, 'Several pages have that title. Give the address of one.');
  const page = titled[0] ?? addressed;
  if (!page) throw noSuchMember();
  return page;
}

async function spotOf(wiki: Wiki, space: string, form: Record<string, string>): Promise<Spot> {
  const { where, page, name } = check(Move, form);
  if (where === 'top') return TOP;
  if (page) return { where, page };
  if (!name) throw new WidgetError(400, 'Name the other page, by its title or its address.');
  return { where, page: (await pageNamed(wiki, space, name)).id };
}

export const treeRoutes = new Hono<Env>()
  .get('/tree/:space', async (c) => {
    const { visit } = c.var;
    const { db } = visit.wiki;
    const space = spaceIn(c);
    demand(visit, 'read', space);
    const { parent = '', after, before } = check(BranchQuery, c.req.query());
    const page = parent ? await memberOf(db, space, parent) : undefined;
    if (parent && !page) throw noSuchMember();
    // If it has left the branch since the link was made, the branch is shown from its end.
    const edge = before || after ? await memberOf(db, space, (before || after) as string) : undefined;
    const anchor = edge?.parent === parent ? edge.id : undefined;
    const under = { side: before ? 'before' : 'after', anchor, size: PER_SCREEN } as const;
    const title = page ? `Pages under ${page.title}` : `Pages in ${space}`;
    const sidebar = await sidebarFor(visit, { space, page, under });
    return show(c, { title, view: 'tree', space, sidebar }, branch, { title, tree: sidebar?.tree });
  })

  .post('/pages/:id/move', formLimit, async (c) => {
    const { wiki } = c.var.visit;
    const [page, form] = [await livePage(c, 'edit'), await readForm(c)];
    const move = async (): Promise<Response> => {
      await wiki.move(page, await spotOf(wiki, page.space, form));
      return wantsJson(c) ? c.body(null, 204) : c.redirect(wiki.urlOf(page), 303);
    };
    return wantsJson(c)
      ? move()
      : orAgain(move, (error) => showSettings(c, page, { name: 'move', form, error }));
  });
