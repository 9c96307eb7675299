import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { launchChromium, watchedTab } from 'test-rig';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { html, memoryStore, Site } from 'widget-runtime';
import { documentResponse, OneColumnPage, stockWidgets } from '../index.js';
import { listen, make } from '../site.fixture.js';

const [{ text: router }] = buildSync({
  entryPoints: [fileURLToPath(new URL('./fixtures/router.js', import.meta.url))],
  bundle: true,
  write: false,
}).outputFiles;

/** A host with a strict policy and a new nonce for each answer. `/show/a+b` has the pages a and b. */
function host(site, { files = {}, ...extras }) {
  const pageAt = (id, nonce) =>
    site.page(id, { reverse: () => `/${id}`, canRead: true, canEdit: true, nonce, ...extras });
  const served = { 'router.js': router, ...files };

  return async (request) => {
    const { pathname } = new URL(request.url);
    const [, first, ids] = pathname.split('/');
    const file = served[pathname.split('/').at(-1)];
    const type = pathname.endsWith('.css') ? 'text/css' : 'text/javascript';
    if (file) return new Response(file, { headers: { 'content-type': type } });
    if (first !== 'show' && first !== 'fragment') return pageAt(first).handle(request);

    const nonce = crypto.randomUUID();
    const parts = [];
    for (const id of ids.split('+').filter(Boolean)) {
      const root = await pageAt(id, nonce).open();
      const body = await root.renderArticle();
      parts.push({ head: root.renderHead(body), body });
    }
    if (first === 'fragment') return Response.json({ nonce, parts });
    const document = html`<!doctype html><script src="/router.js" nonce="${nonce}"></script>
      <main>${parts.map(({ head, body }) => [head, body])}</main>`;
    return documentResponse(document, request, { nonce });
  };
}

/** Call in a suite. Gives a function that serves pages, given as their children by id, and loads `first`. */
export function withRouter() {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  return async (pages, first, { widgets = [], ...extras } = {}) => {
    const site = new Site({
      store: memoryStore(),
      root: OneColumnPage,
      widgets: [...stockWidgets, ...widgets],
    });
    for (const [id, children] of Object.entries(pages)) {
      const root = make(OneColumnPage, { title: id });
      for (const child of children) root.append(child);
      await site.page(id).create(root);
    }
    const { origin } = new URL(await listen(host(site, extras)));
    const { tab, faults } = await watchedTab(browser);
    onTestFinished(async () => {
      await tab.context().close();
      expect(faults).toEqual([]);
    });
    await tab.goto(`${origin}/show/${first}`);
    return {
      site,
      tab,
      go: (ids, options) => tab.evaluate((args) => globalThis.go(...args), [ids, options]),
      ran: () => tab.evaluate(() => globalThis.ran.toSorted()),
      words: async (id) => [...(await site.page(id).open())].map((widget) => widget.plainText()),
    };
  };
}
