import { unescape as percentDecode } from 'node:querystring';
import type { Page } from 'widget-runtime';
import { Rights } from '../access/rights.js';
import type { Db } from '../database/schema.js';
import type { WikiDelegate } from '../widgets/wiki-page.js';
import { type Address, pathOf } from '../wiki/address.js';
import { weightOfDiff } from '../wiki/diff-weight.js';
import { affordDraftsOf } from '../wiki/draft-list.js';
import { allLinks } from '../wiki/indexer.js';
import { missingAmong, missingTargets } from '../wiki/links.js';
import { memberOf } from '../wiki/tree/placing.js';
import { TooHeavy } from '../wiki/weight.js';
import type { Wiki } from '../wiki/wiki.js';
import { answerAbsent, offerPage } from './absent-page.js';
import { requestOf } from './bodies.js';
import { handOver, hasHeavyBody } from './hand-over.js';
import { isBlame, isDraftList, isHeadView, isMerge, type PagePath, parsePagePath } from './page-path.js';
import { assetPrefix, renderLayout, showError, wikiStyles } from './screen.js';
import { MOST_IN_BRANCH, type Sidebar, sidebarFor } from './sidebar.js';
import { isStillValid } from './streams.js';
import { ViewCache } from './view-cache.js';
import { type Exchange, isReading, nothingHere, type Visit } from './visit.js';
import { type FoundDraft, findDraft, rightsOf, unlessRefused, withSecureCookie } from './visitor-drafts.js';

/** The page or the draft that a request is for. */
interface Subject extends Omit<FoundDraft, 'draft'> {
  draft?: FoundDraft['draft'];
  /** The page's URL as the request has it, which for a write may be a former one. */
  url: string;
  path: PagePath;
}

function moved(location: string, status = 301): Response {
  // A page can be renamed back, so a browser must not remember this.
  return new Response(null, { status, headers: { location, 'cache-control': 'no-store' } });
}

async function missingIn({ wiki, rights }: Visit, { place, draft, path }: Subject): Promise<string[]> {
  if (!path.draft) return missingTargets(wiki, rights, place.id);
  const root = isHeadView(path) && (await draft?.page.open());
  return root ? missingAmong(wiki, rights, place, allLinks(root)) : [];
}

/** A page that is only a draft is not in the tree, which is open where it will go. */
async function sidebarOf(visit: Visit, { page, draft, place }: Subject): Promise<Sidebar | undefined> {
  const { space, spot } = place;
  if (draft?.isPreview) return undefined;
  if (page) return sidebarFor(visit, { space, page });
  const parent = spot?.page ? await memberOf(visit.wiki.db, space, spot.page) : undefined;
  return sidebarFor(visit, { space, page: parent, under: { side: 'before', size: MOST_IN_BRANCH } });
}

async function delegateFor(c: Exchange, subject: Subject): Promise<Partial<WikiDelegate<Db>>> {
  const { visit } = c.var;
  const { page, draft } = subject;
  const base = visit.wiki.basePath;
  const missing = isReading(c) ? await missingIn(visit, subject) : [];
  return {
    reverse: () => subject.url,
    ...rightsOf(visit, subject.place),
    isStillValid: () => isStillValid(c, subject.place),
    assets: assetPrefix(visit, 'page'),
    stylesheet: wikiStyles(visit),
    signIn: `${base}/-/sign-in?next=${encodeURIComponent(`${base}/-/account?done=sign-in`)}`,
    editsNewPages: true,
    pageSearch: `${base}/-/suggest`,
    missingPages: new Set(missing.map((path) => base + path)),
    async layout({ body, ...screen }) {
      const sidebar = await sidebarOf(visit, subject);
      const { space } = subject.place;
      return renderLayout(
        visit,
        new URL(c.req.url).pathname,
        { ...screen, page, draft, space, sidebar },
        body,
      );
    },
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
  wiki.afford(weightOfDiff((await page.diff(Number(a), Number(b)).catch(unlessRefused)) ?? []));
}

/** A browser may keep a picture or a file that not everyone may see, but has to ask before each use. */
function askedAgain({ rights, settings }: Visit, { space }: Address, response: Response): Response {
  const isPublic = new Rights(rights.policy, settings, undefined).may('read', space);
  if (!isPublic && response.headers.get('cache-control')?.includes('immutable'))
    response.headers.set('cache-control', 'private, no-cache');
  return response;
}

/** Rejects with `TooHeavy` if the wiki is a light one and the request is not. */
async function answerHere(c: Exchange, subject: Subject): Promise<Response> {
  const { visit } = c.var;
  const { raw } = c.req;
  const mayHandOver = visit.pool && raw.method === 'POST';
  if (mayHandOver && hasHeavyBody(c)) throw new TooHeavy();
  // Hono keeps a body that is read through it, so a worker can still be given it.
  const request = mayHandOver ? requestOf(raw, async () => [new Uint8Array(await c.req.arrayBuffer())]) : raw;
  const page = visit.wiki.page(subject.place, await delegateFor(c, subject));
  if (visit.pool) await affordDiff(visit.wiki, subject.draft?.page ?? page, c.req.path);
  if (isReading(c) && isDraftList(subject.path)) await affordDraftsOf(visit.wiki, page.id);
  const response = await page.handle(request);
  if (visit.fault instanceof TooHeavy) throw visit.fault;
  return withSecureCookie(visit, askedAgain(visit, subject.place, response));
}

async function answer(c: Exchange, subject: Subject): Promise<Response> {
  const { pool } = c.var.visit;
  const { path, draft } = subject;
  if (pool && ((isReading(c) && isBlame(path)) || (draft && isMerge(path)))) return handOver(c, pool);
  return answerHere(c, subject).catch((thrown) =>
    pool && thrown instanceof TooHeavy ? handOver(c, pool) : Promise.reject(thrown),
  );
}

/** Answers `/<space>/<slug>` and everything below it. */
export function pageRoute(wiki: Wiki): (c: Exchange) => Promise<Response> {
  const cache = new ViewCache();
  return async (c) => {
    const { user, pool, rights, location } = c.get('visit');
    if (!location) return nothingHere();
    const { pathname, search } = new URL(c.req.url);
    const [first = '', second = '', ...below] = pathname.split('/').slice(wiki.basePath.split('/').length);
    const { address } = location;
    // Not even a former address tells of a page that the viewer may not read.
    const entry = location.entry && rights.may('read', location.entry.space) ? location.entry : undefined;
    const url = `${wiki.basePath}/${first}/${second}`;
    const path = parsePagePath(below);
    const movedTo = (place: Address, status?: number): Response =>
      moved([wiki.urlOf(place), ...below].join('/') + search, status);

    const found = path.draft && (await findDraft(c, address, entry, path.draft));
    if (found) {
      const { place, page } = found;
      if (page?.deleted) return offerPage(c, address, page);
      if (isReading(c) && url !== wiki.urlOf(place)) return movedTo(place);
      // The answer would link to the page that has taken this address.
      if (place.id !== entry?.id && pathOf(place) !== pathOf(address)) return movedTo(place, 307);
      return answer(c, { ...found, url, path });
    }
    if (!entry) return answerAbsent(c, address, path);
    if (entry.deleted) return offerPage(c, address, entry);
    if (isReading(c) && url !== wiki.urlOf(entry)) return movedTo(entry);

    const key = `${entry.id} ${user?.id}`;
    const version = `${entry.revision} ${entry.addresses} ${rights.policy.version} ${user?.administrator}`;
    const whole = pool && c.req.method === 'GET' && below.length === 0;
    const cached = whole && cache.answer(key, version, c.req.raw);
    if (cached) return cached;

    const response = await answer(c, { place: entry, page: entry, url, path });
    // A caller can choose the nonce of a view, and a fault may be a passing one.
    const plain = response.status === 200 && !c.req.header('widget-nonce') && c.var.visit.fault === undefined;
    return whole && plain ? cache.keep(key, version, response) : response;
  };
}
