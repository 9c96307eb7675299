// `PAGE/_drafts` and `PAGE/_preview`, and all below them.
import type { DraftChoices } from '../drafts/combination.js';
import type { Draft } from '../drafts/draft.js';
import { expectOpen } from '../drafts/records.js';
import { isScript } from '../drafts/viewer.js';
import { notFound, WidgetError } from '../errors.js';
import type { Arguments } from '../page/arguments.js';
import { toJson } from '../page/json.js';
import { Page } from '../page/page.js';
import type { PageAccess } from '../page/page-access.js';
import { readArguments, refuse } from './arguments.js';
import { browserOf } from './browser.js';
import { readChoices } from './call.js';
import { preferred } from './negotiation.js';
import { jsonResponse } from './responses.js';

/** Does something to a draft, and gives the URL where a browser that sent a form goes next. */
type Action = (draft: Draft, args: Arguments, headers: Headers) => Promise<string>;

function textIn(args: Arguments, field: string): string | undefined {
  const value = args[field] ?? undefined;
  return value === undefined || typeof value === 'string' ? value : refuse(field, 'text');
}

function isShared({ shared = true }: Arguments): boolean {
  return ['true', 'false'].includes(String(shared))
    ? String(shared) === 'true'
    : refuse('shared', 'true or false');
}

function declinedIn({ decline = [] }: Arguments): string[] {
  const keys = [decline].flat();
  return keys.every((key) => typeof key === 'string') ? keys : refuse('decline', 'the keys of widgets');
}

function choicesIn(headers: Headers): DraftChoices {
  return Object.fromEntries(readChoices(headers.get('widget-choices')) ?? []);
}

const ACTIONS = new Map<string, Action>([
  ['_submit', (draft, args) => draft.submit(textIn(args, 'note')).then(() => draft.url)],
  [
    '_return',
    (draft, args) =>
      draft.sendBack(textIn(args, 'note')).then(() => (draft.isOwn ? draft.url : draft.pageUrl)),
  ],
  ['_share', (draft, args) => draft.share(isShared(args)).then(() => draft.url)],
  ['_preview', (draft, args) => draft.sharePreview(isShared(args)).then(() => draft.url)],
  ['_discard', (draft) => draft.discard().then(() => draft.pageUrl)],
  ['_reopen', (draft) => draft.reopen().then(() => draft.url)],
  [
    '_catch-up',
    (draft, _args, headers) => draft.catchUp({ choices: choicesIn(headers) }).then(() => draft.url),
  ],
  [
    '_publish',
    async (draft, args, headers) => {
      const seen = textIn(args, 'seen') ?? headers.get('widget-state') ?? undefined;
      await draft.publish({
        note: textIn(args, 'note'),
        seen,
        decline: declinedIn(args),
        choices: choicesIn(headers),
      });
      return draft.pageUrl;
    },
  ],
]);

function isNavigation(request: Request): boolean {
  return preferred(request, 'accept', ['application/json', 'text/html']) === 'text/html';
}

function seeOther(location: string): Response {
  return new Response(null, {
    status: 303,
    headers: { location: location || '/', 'cache-control': 'no-store' },
  });
}

function expectMethod({ method }: Request, ...allowed: string[]): void {
  const allow = allowed.join(', ');
  if (!allowed.includes(method)) throw new WidgetError(405, `This address answers ${allow} only.`, { allow });
}

function describe({ info, url, pageUrl, previewUrl, isOwn, canPublish }: Draft): Record<string, unknown> {
  return { ...info, url, pageUrl, previewUrl, isOwn, canPublish };
}

/** No cache may hand a draft to someone else, and no crawler keep it. */
function confidential(response: Response): Response {
  const copy = new Response(response.body, response);
  const isImmutable = copy.headers.get('cache-control')?.includes('immutable');
  copy.headers.set('cache-control', isImmutable ? 'private, max-age=31536000, immutable' : 'no-store');
  if (response.headers.get('cache-control')?.includes('no-transform'))
    copy.headers.append('cache-control', 'no-transform');
  copy.headers.set('x-robots-tag', 'noindex');
  return copy;
}

async function list({ page }: PageAccess, request: Request): Promise<Response> {
  const status = new URL(request.url).searchParams.get('status');
  if (status !== null && status !== 'discarded') refuse('status', '"discarded", or none');
  const drafts: Record<string, unknown>[] = [];
  for (const draft of await page.drafts.list(status ? { statuses: [status] } : {})) {
    const head = draft.info.saves > 0 ? await draft.page.head() : undefined;
    drafts.push({ ...describe(draft), summary: head?.summary ?? '' });
  }
  return jsonResponse(await toJson({ drafts }));
}

async function start(access: PageAccess, request: Request): Promise<Response> {
  const { page, site, delegate, visit } = access;
  const isKnown = delegate.user || delegate.browserId || isScript(access);
  const browser = isKnown ? undefined : browserOf(request);
  const { drafts } = browser ? new Page(page.id, site, delegate, { ...visit, browserId: browser.id }) : page;
  const draft = await drafts.start({ idempotencyKey: request.headers.get('idempotency-key') ?? undefined });
  const response = isNavigation(request) ? seeOther(draft.url) : jsonResponse(await toJson(describe(draft)));
  if (browser) response.headers.append('set-cookie', browser.cookie);
  return response;
}

async function answerDraft(
  access: PageAccess,
  id: string,
  rest: string[],
  request: Request,
): Promise<Response> {
  const draft = await access.page.drafts.open(id);
  const name = rest.length === 1 ? (rest[0] as string) : '';
  const action = ACTIONS.get(name);
  if (action) {
    expectMethod(request, 'POST');
    const next = await action(draft, await readArguments(request, access.site.limits), request.headers);
    if (isNavigation(request)) return seeOther(next);
    const { published } = draft.info;
    // A caller that has published wants the page's revision.
    const json = await toJson({ ...describe(draft), ...(published && { revision: published }) });
    return jsonResponse(json, 200, published ? { 'widget-revision': String(published) } : {});
  }
  const isInPage = draft.info.status === 'published' && !draft.info.declined?.length;
  if (isInPage && request.method === 'GET' && isNavigation(request)) return seeOther(draft.pageUrl);
  expectOpen(draft.info, 404);
  if (name !== '_review') return draft.page.handle(request);
  expectMethod(request, 'GET', 'HEAD');
  const { seen, changes, conflicts, together, erased } = await draft.review();
  return jsonResponse(await toJson({ draft: describe(draft), seen, changes, conflicts, together, erased }));
}

export async function answerDrafts(
  access: PageAccess,
  [first, id, ...rest]: string[],
  request: Request,
): Promise<Response> {
  if (first === '_preview') {
    if (id === undefined) throw notFound();
    const draft = await access.page.drafts.preview(id);
    if (!access.visit.readOnly) throw new WidgetError(405, 'A preview is read-only.', { allow: 'GET, HEAD' });
    return confidential(await draft.page.handle(request));
  }
  if (id !== undefined) return confidential(await answerDraft(access, id, rest, request));
  expectMethod(request, 'GET', 'HEAD', 'POST');
  return request.method === 'POST' ? start(access, request) : list(access, request);
}
