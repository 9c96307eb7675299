// What can be done to a page as a whole: create, rename, delete, restore, export, and see its backlinks.
import { Hono } from 'hono';
import * as v from 'valibot';
import { html, WidgetError } from 'widget-runtime';
import type { PageRow } from '../database/schema.js';
import { template } from '../template.js';
import { WikiPage } from '../widgets/wiki-page.js';
import { type Address, MAIN_SPACE, slugify } from '../wiki/address.js';
import { listSpaces, newId, pageById } from '../wiki/catalog.js';
import { backlinks } from '../wiki/links.js';
import { listed } from './browse-routes.js';
import { check, formLimit, orAgain, readForm } from './forms.js';
import { inPool } from './hand-over.js';
import { show } from './screen.js';
import { demandEditor, demandSuggester, type Env, type Exchange } from './visit.js';
import { startPage } from './visitor-drafts.js';

const newPage = template('new-page');
const links = template('backlinks');
const settings = template('page-settings');

type Form = Record<string, string>;

function slugField(name: string): v.GenericSchema<string> {
  return v.pipe(v.string(), v.transform(slugify), v.nonEmpty(`The ${name} needs a letter or a digit.`));
}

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

async function livePage(c: Exchange): Promise<PageRow> {
  const page = await pageById(c.var.visit.wiki.db, c.req.param('id') ?? '');
  if (page.deleted) throw new WidgetError(404, 'This page has been deleted.');
  return page;
}

function goTo(c: Exchange, address: Address): Response {
  return c.redirect(c.var.visit.wiki.urlOf(address), 303);
}

async function showNewPage(c: Exchange, form: Form, error?: WidgetError): Promise<Response> {
  const spaces = await listSpaces(c.var.visit.wiki.db);
  return show(c, { title: 'New page', status: error?.status }, newPage, { form, spaces, error });
}

async function showSettings(
  c: Exchange,
  page: PageRow,
  form: Address | Form,
  error?: WidgetError,
): Promise<Response> {
  const { wiki, origin } = c.var.visit;
  const source = `${origin}${wiki.urlOf(page)}/embed`;
  const embed = String(
    html`<iframe src="${source}" title="${page.title}" width="100%" height="600"></iframe>`,
  );
  const screen = { title: `Settings of ${page.title}`, view: 'settings', page, status: error?.status };
  return show(c, screen, settings, { page, form, embed, error, spaces: await listSpaces(wiki.db) });
}

export const manageRoutes = new Hono<Env>()
  .get('/new', (c) => {
    demandSuggester(c.var.visit);
    return showNewPage(c, { space: MAIN_SPACE, ...c.req.query() });
  })

  .post('/new', formLimit, async (c) => {
    const { wiki, user } = c.var.visit;
    demandSuggester(c.var.visit);
    const form = await readForm(c);
    if (!form.draft) demandEditor(c.var.visit);
    const create = async (): Promise<Response> => {
      const { title, space, slug } = check(NewPage, form);
      const address = { space, slug: slug || slugify(title) || `page-${newId().slice(0, 6)}` };
      if (form.draft) return startPage(c, { address, title }, ({ url }) => c.redirect(url, 303));
      await wiki.create(address, Object.assign(new WikiPage(), { title }), { user });
      return goTo(c, address);
    };
    return orAgain(create, (error) => showNewPage(c, form, error));
  })

  .get('/pages/:id/links', async (c) => {
    const page = await livePage(c);
    const pages = (await backlinks(c.var.visit.wiki.db, page.id)).map((each) => listed(c, each));
    return show(c, { title: `Links to ${page.title}`, view: 'links', page }, links, { page, pages });
  })

  .get('/pages/:id/settings', async (c) => {
    const page = await livePage(c);
    return showSettings(c, page, page);
  })

  // It holds every picture of the page, whatever the page itself weighs.
  .get('/pages/:id/markdown', inPool(), async (c) => {
    const page = await livePage(c);
    const { exportMarkdown } = await import('widget-pages/documents');
    return c.body(await exportMarkdown(await c.var.visit.wiki.page(page, { canEdit: false }).open()), 200, {
      'content-type': 'text/markdown; charset=utf-8',
      'content-disposition': `attachment; filename*=UTF-8''${encodeURIComponent(page.slug)}.md`,
      'cache-control': 'private, no-cache',
      'x-content-type-options': 'nosniff',
    });
  })

  .post('/pages/:id/rename', formLimit, async (c) => {
    const { wiki, user } = c.var.visit;
    demandEditor(c.var.visit);
    const [page, form] = [await livePage(c), await readForm(c)];
    const rename = async (): Promise<Response> => {
      const address = check(NewAddress, form);
      await wiki.rename(page.id, address, user);
      return goTo(c, address);
    };
    return orAgain(rename, (error) => showSettings(c, page, form, error));
  })

  .post('/pages/:id/:action{(?:delete|restore)}', async (c) => {
    const { wiki, user } = c.var.visit;
    demandEditor(c.var.visit);
    const page = await pageById(wiki.db, c.req.param('id'));
    await wiki.setDeleted(page.id, c.req.param('action') === 'delete', user);
    return goTo(c, page);
  });
