// What can be done to a page as a whole: create, rename, duplicate, delete, restore, export, and see its backlinks.
import { Hono } from 'hono';
import * as v from 'valibot';
import { WidgetError } from 'widget-runtime';
import type { PageRow } from '../database/schema.js';
import { template } from '../template.js';
import { WikiPage } from '../widgets/wiki-page.js';
import { type Address, MAIN_SPACE, slugify } from '../wiki/address.js';
import { newId } from '../wiki/catalog.js';
import { duplicate } from '../wiki/duplicate.js';
import { backlinks } from '../wiki/links.js';
import { noSuchMember } from '../wiki/tree/placing.js';
import { listed, spacesFor } from './browse-routes.js';
import { check, formLimit, orAgain, readForm, slugField } from './forms.js';
import { inPool } from './hand-over.js';
import { anyPage, livePage } from './page-by-id.js';
import { showSettings } from './page-settings.js';
import { show } from './screen.js';
import { sidebarFor } from './sidebar.js';
import { demand, type Env, type Exchange, type Visit } from './visit.js';
import { startPage, unlessRefused } from './visitor-drafts.js';

const newPage = template('new-page');
const links = template('backlinks');

type Form = Record<string, string>;

const NewPage = v.object({
  title: v.pipe(
    v.string(),
    v.trim(),
    v.nonEmpty('A page needs a title.'),
    v.maxLength(300, 'Keep the title to 300 characters.'),
  ),
  space: v.optional(slugField('space'), MAIN_SPACE),
  slug: v.optional(v.pipe(v.string(), v.transform(slugify))),
});
const NewAddress = v.object({ space: slugField('space'), slug: slugField('address') });

function goTo(c: Exchange, address: Address): Response {
  return c.redirect(c.var.visit.wiki.urlOf(address), 303);
}

/** The page under which a new one is to go, if the viewer may read it. */
async function parentIn(c: Exchange, { parent }: Form): Promise<PageRow | undefined> {
  return parent ? livePage(c, 'read', parent).catch(unlessRefused) : undefined;
}

async function showNewPage(c: Exchange, form: Form, error?: WidgetError): Promise<Response> {
  const [spaces, parent] = [await spacesFor(c.var.visit, 'suggest'), await parentIn(c, form)];
  // The form offers what the viewer may do in the space that it starts with.
  const space = parent?.space ?? spaces.find((name) => name === slugify(form.space ?? ''));
  const screen = { title: 'New page', space, status: error?.status };
  return show(c, screen, newPage, { form, parent, spaces, error });
}

/** A page that leaves a private space takes its whole history to other readers, and a typo names an open space. */
function expectRelease(visit: Visit, from: string, to: string, confirmed: string | undefined): void {
  const { spaces } = visit.rights.policy;
  if (!spaces.get(from)?.isPrivate) return;
  demand(visit, 'manage', from);
  if (confirmed === to) return;
  const readers = spaces.get(to)?.isPrivate
    ? `The members of “${to}”`
    : `The space “${to}” is open, so everyone who may read this wiki`;
  throw new WidgetError(409, `${readers} would see this page and its whole history.`, { confirm: to });
}

export const manageRoutes = new Hono<Env>()
  .get('/new', (c) => {
    demand(c.var.visit, 'suggest');
    const { space = MAIN_SPACE, ...rest } = c.req.query();
    return showNewPage(c, { ...rest, space: c.var.visit.rights.may('suggest', slugify(space)) ? space : '' });
  })

  .post('/new', formLimit, async (c) => {
    const { wiki, user } = c.var.visit;
    demand(c.var.visit, 'suggest');
    const form = await readForm(c);
    if (!form.draft) demand(c.var.visit, 'edit');
    const create = async (): Promise<Response> => {
      const above = await parentIn(c, form);
      if (form.parent && !above) throw noSuchMember();
      const { title, space, slug } = check(NewPage, { space: above?.space, ...form });
      const parent = above?.id;
      const address = { space, slug: slug || slugify(title) || `page-${newId().slice(0, 6)}` };
      if (form.draft) return startPage(c, { address, title, parent }, ({ url }) => c.redirect(url, 303));
      demand(c.var.visit, 'edit', space);
      await wiki.create(address, Object.assign(new WikiPage(), { title }), { user, parent });
      return goTo(c, address);
    };
    return orAgain(create, (error) => showNewPage(c, form, error));
  })

  .get('/pages/:id/links', async (c) => {
    const { wiki, rights } = c.var.visit;
    const page = await livePage(c, 'read');
    const pages = (await backlinks(wiki.db, rights, page.id)).map((each) => listed(c, each));
    const sidebar = await sidebarFor(c.var.visit, { space: page.space, page });
    return show(c, { title: `Links to ${page.title}`, view: 'links', page, sidebar }, links, { page, pages });
  })

  .get('/pages/:id/settings', async (c) => {
    return showSettings(c, await livePage(c, 'read'));
  })

  // It holds every picture of the page, whatever the page itself weighs.
  .get('/pages/:id/markdown', inPool(), async (c) => {
    const page = await livePage(c, 'read');
    const { exportMarkdown } = await import('widget-pages/documents');
    return c.body(await exportMarkdown(await c.var.visit.wiki.page(page, { canEdit: false }).open()), 200, {
      'content-type': 'text/markdown; charset=utf-8',
      'content-disposition': `attachment; filename*=UTF-8''${encodeURIComponent(page.slug)}.md`,
      'cache-control': 'private, no-cache',
      'x-content-type-options': 'nosniff',
    });
  })

  .post('/pages/:id/rename', formLimit, async (c) => {
    const { visit } = c.var;
    const { wiki, user } = visit;
    const [page, form] = [await livePage(c, 'edit'), await readForm(c)];
    const rename = async (): Promise<Response> => {
      const address = check(NewAddress, form);
      demand(visit, 'edit', address.space);
      if (address.space !== page.space) expectRelease(visit, page.space, address.space, form.confirm);
      await wiki.rename(page.id, address, user);
      return goTo(c, address);
    };
    return orAgain(rename, (error) => showSettings(c, page, { name: 'rename', form, error }));
  })

  // It indexes every word of the page, and may have to shift many others in the tree.
  .post('/pages/:id/duplicate', inPool(), async (c) => {
    const { wiki, user } = c.var.visit;
    return goTo(c, await duplicate(wiki, await livePage(c, 'edit'), user));
  })

  .post('/pages/:id/:action{(?:delete|restore)}', async (c) => {
    const { wiki, user } = c.var.visit;
    const page = await anyPage(c, 'edit');
    await wiki.setDeleted(page.id, c.req.param('action') === 'delete', user);
    return goTo(c, page);
  });
