import { unescape as percentDecode } from 'node:querystring';
import { type Page, WidgetError } from 'widget-runtime';
import type { Db } from '../database/schema.js';
import { template } from '../template.js';
import type { WikiDelegate } from '../widgets/wiki-page.js';
import { type Address, pathOf, slugIn, slugify } from '../wiki/address.js';
import type { Entry } from '../wiki/catalog.js';
import { weightOfDiff } from '../wiki/diff-weight.js';
import { missingTargets } from '../wiki/links.js';
import { TooHeavy } from '../wiki/weight.js';
import type { Wiki } from '../wiki/wiki.js';
import { requestOf } from './bodies.js';
import { handOver, hasHeavyBody } from './hand-over.js';
import { assetPrefix, renderLayout, show, showError, wantsJson, wikiStyles } from './screen.js';
import { sharedByTurn } from './shared-by-turn.js';
import { ViewCache } from './view-cache.js';
import { canSuggest, type Exchange, isReading, nothingHere } from './visit.js';

const absent = template('absent');

function moved(location: string): Response {
  // A page can be renamed back, so a browser must not remember this.
  return new Response(null, { status: 301, headers: { location, 'cache-control': 'no-store' } });
}

function offerPage(c: Exchange, address: Address, deleted: Entry | undefined): Response {
  if (wantsJson(c))
    throw new WidgetError(404, deleted ? 'This page has been deleted.' : 'This page does not exist.');
  const title = address.slug.replaceAll('-', ' ').replace(/^./u, (initial) => initial.toUpperCase());
  const screen = { title: deleted ? 'Deleted page' : 'No such page', space: address.space, status: 404 };
  return show(c, screen, absent, { ...address, title, deleted });
}

/** `url` is the page's as the request has it, which for a write may be a former one. */
async function delegateFor(c: Exchange, entry: Entry, url: string): Promise<Partial<WikiDelegate<Db>>> {
  const { visit } = c.var;
  const { wiki, user, canEdit } = visit;
  const base = wiki.basePath;
  const missing = isReading(c) ? await missingTargets(wiki, entry.id) : [];
  return {
    reverse: () => url,
    user,
    canEdit,
    canSuggest: canSuggest(visit),
    canModerate: user?.administrator,
    assets: assetPrefix(visit, 'page'),
    stylesheet: wikiStyles(visit),
    signIn: `${base}/-/sign-in?next=${encodeURIComponent(`${base}/-/account?done=sign-in`)}`,
    pageSearch: `${base}/-/suggest`,
    missingPages: new Set(missing.map((path) => base + path)),
    layout: ({ body, ...screen }) =>
      renderLayout(visit, new URL(c.req.url).pathname, { ...screen, page: entry }, body),
    renderError: (error) => showError(c, error),
    onError(error) {
      if (!(visit.fault instanceof TooHeavy)) visit.fault = error;
      // Otherwise the request would go on with a notice in a widget's place, and might save that as its answer.
      if (visit.fault instanceof TooHeavy) throw visit.fault;
    },
  };
}

/** Two light revisions can have a heavy diff. */
async function affordDiff(wiki: Wiki, page: Page, path: string): Promise<void> {
  const [, a, b] = /\/diff\/+(\d+)\/+(\d+)\/*$/.exec(percentDecode(path)) ?? [];
  if (!Number(a)) return;
  // A refusal is for the page to give.
  const changes = await page
    .diff(Number(a), Number(b))
    .catch((error) => (error instanceof WidgetError ? [] : Promise.reject(error)));
  wiki.afford(weightOfDiff(changes));
}

/** No size tells how far back blame has to read. */
function isBlame(below: string[]): boolean {
  return /^(r\/\d+\/)?blame$/.test(
    below
      .filter(Boolean)
      .map((segment) => percentDecode(segment))
      .join('/'),
  );
}

/** Rejects with `TooHeavy` if the wiki is a light one and the request is not. */
async function answerHere(c: Exchange, entry: Entry, url: string): Promise<Response> {
  const { visit } = c.var;
  const { raw } = c.req;
  const mayHandOver = visit.pool && raw.method === 'POST';
  if (mayHandOver && hasHeavyBody(c)) throw new TooHeavy();
  // Hono keeps a body that is read through it, so a worker can still be given it.
  const request = mayHandOver ? requestOf(raw, async () => [new Uint8Array(await c.req.arrayBuffer())]) : raw;
  const page = visit.wiki.page(entry, await delegateFor(c, entry, url));
  if (visit.pool) await affordDiff(visit.wiki, page, c.req.path);
  const response = await page.handle(request);
  if (visit.fault instanceof TooHeavy) throw visit.fault;
  return response;
}

interface Location {
  address: Address;
  entry: Entry | undefined;
  /** Whether the path is exactly the one that the page has today. */
  current: boolean;
}

function locator(wiki: Wiki): (path: string) => Promise<Location> {
  return async (path) => {
    const [, first, second = ''] = path.split('/');
    const [space, slug] = [slugIn(first), slugify(percentDecode(second))];
    if (!space || !slug) return nothingHere();
    const entry = await wiki.find({ space, slug });
    return { address: { space, slug }, entry, current: entry !== undefined && pathOf(entry) === path };
  };
}

/** Answers `/<space>/<slug>` and everything below it. */
export function pageRoute(wiki: Wiki): (c: Exchange) => Promise<Response> {
  const locate = sharedByTurn(locator(wiki));
  const cache = new ViewCache();
  return async (c) => {
    const { user, pool } = c.get('visit');
    const { pathname, search } = new URL(c.req.url);
    const [first = '', second = '', ...below] = pathname.split('/').slice(wiki.basePath.split('/').length);
    const { address, entry, current } = await locate(`/${first}/${second}`);
    if (!entry || entry.deleted) return offerPage(c, address, entry);
    if (isReading(c) && !current) return moved([wiki.urlOf(entry), ...below].join('/') + search);

    const key = `${entry.id} ${user?.id}`;
    const version = `${entry.revision} ${entry.addresses} ${user?.administrator}`;
    const whole = pool && c.req.method === 'GET' && below.length === 0;
    const cached = whole && cache.answer(key, version, c.req.raw);
    if (cached) return cached;
    if (pool && isReading(c) && isBlame(below)) return handOver(c, pool);

    const response = await answerHere(c, entry, `${wiki.basePath}/${first}/${second}`).catch((thrown) =>
      pool && thrown instanceof TooHeavy ? handOver(c, pool) : Promise.reject(thrown),
    );
    // A caller can choose the nonce of a view, and a fault may be a passing one.
    const plain = response.status === 200 && !c.req.header('widget-nonce') && c.var.visit.fault === undefined;
    return whole && plain ? cache.keep(key, version, response) : response;
  };
}
