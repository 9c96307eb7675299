// The wiki's frame around every document, and its answers that are whole documents.
import { STATUS_CODES } from 'node:http';
import { Assets, documentResponse, pageAssets } from 'widget-pages';
import { type Html, html, preferred, WidgetError } from 'widget-runtime';
import type { Template } from 'widget-templates';
import type { PageRow } from '../database/schema.js';
import { template } from '../template.js';
import { MAIN_SPACE } from '../wiki/address.js';
import type { Sidebar } from './sidebar.js';
import type { Exchange, Visit } from './visit.js';

export const wikiAssets: Assets = new Assets(new URL('../../dist/assets', import.meta.url));

const layout = template('layout');
const problem = template('error');

const TITLES: Record<number, string> = {
  400: 'That did not make sense',
  401: 'Sign in first',
  403: 'Not allowed',
  404: 'Not found',
  410: 'This link no longer works',
  413: 'Too large',
  429: 'Slow down a little',
  500: 'Something went wrong',
  503: 'Back in a moment',
  507: 'The disk is full',
};

export interface Screen {
  title: string;
  /** Which entry of the navigation or of a page's tabs is the current one. */
  view?: string;
  /** The page whose tabs to show. */
  page?: PageRow;
  /** The draft whose tabs to show instead. */
  draft?: { url: string; isPreview: boolean };
  space?: string;
  /** The tree and the breadcrumbs to show. */
  sidebar?: Sidebar | undefined;
  /** What the search box holds. */
  query?: string;
  /** Stylesheets and scripts. By default `allStyles`. */
  head?: Html;
  status?: number;
}

/** The URL path of the files of `pageAssets`, or of the wiki's own. */
export function assetPrefix({ wiki }: Visit, owner: 'page' | 'wiki'): string {
  return `${wiki.basePath}/-/${owner === 'page' ? 'page-assets' : 'assets'}`;
}

export function wikiStyles(visit: Visit): Html {
  return html`<link rel="stylesheet" href="${wikiAssets.url(assetPrefix(visit, 'wiki'), 'wiki.css')}">`;
}

export function allStyles(visit: Visit): Html {
  const url = pageAssets.url(assetPrefix(visit, 'page'), 'page.css');
  return html`<link rel="stylesheet" href="${url}">${wikiStyles(visit)}`;
}

/** The head of a screen that shows times. */
export function withLocalTimes(visit: Visit): Html {
  const url = pageAssets.url(assetPrefix(visit, 'page'), 'times.js');
  return html`${allStyles(visit)}<script defer src="${url}"></script>`;
}

/** A visitor who can only read gets no script. For them a branch opens by a link. */
function treeHead(visit: Visit, space: string): Html {
  const url = (name: string): string => pageAssets.url(assetPrefix(visit, 'page'), name);
  const isScripted = Boolean(visit.user) || visit.rights.may('suggest', space);
  const script = isScripted && html`<script type="module" src="${url('page-tree.js')}"></script>`;
  return html`<link rel="stylesheet" href="${url('page-tree.css')}">${script}`;
}

function spaceOf({ space, page }: Screen): string | undefined {
  return space ?? page?.space;
}

/** What a template is told of the viewer: their rights in the screen's space, or in an open one. */
function viewerIn({ user, rights }: Visit, screen: Screen): Record<string, unknown> {
  const space = spaceOf(screen);
  return {
    user,
    canSuggest: rights.may('suggest', space),
    canEdit: rights.may('edit', space),
    canManage: rights.may('manage', space),
    isPrivate: space !== undefined && rights.policy.spaces.get(space)?.isPrivate,
  };
}

/** `here` is the URL to come back to after signing in. */
export function renderLayout(visit: Visit, here: string, screen: Screen, body: Html): Html {
  const { wiki, user, rights, settings } = visit;
  const { page } = screen;
  const space = spaceOf(screen) ?? MAIN_SPACE;
  // A page that is only a draft may be the first of its space, which has no directory until then.
  const listed = screen.draft && !page && !screen.sidebar ? MAIN_SPACE : space;
  const isClosed = settings.read === 'users';
  return layout.render(null, {
    ...screen,
    ...viewerIn(visit, screen),
    head: screen.head ?? allStyles(visit),
    treeHead: screen.sidebar && treeHead(visit, space),
    hasSidebar: screen.sidebar && screen.view !== 'tree',
    space,
    pageUrl: page && wiki.urlOf(page),
    pagesUrl: `${wiki.basePath}/${rights.may('read', listed) ? encodeURIComponent(listed) : '-/spaces'}`,
    base: wiki.basePath,
    icon: wikiAssets.url(assetPrefix(visit, 'wiki'), 'icon.svg'),
    body,
    here,
    isOutside: isClosed && !user,
    isSignUpOpen: user?.administrator && !isClosed && !rights.policy.isSignUpClosed,
    anywhere: viewerIn(visit, { title: '' }),
  });
}

/** Answers with a template inside the layout. It gets `base`, `here` and what `viewerIn` gives too. */
export function show(
  c: Exchange,
  screen: Screen,
  content: Template,
  variables: Record<string, unknown> = {},
): Response {
  const { visit } = c.var;
  const { pathname, search } = new URL(c.req.url);
  const here = c.req.method === 'GET' ? pathname + search : '';
  const body = content.render(null, {
    base: visit.wiki.basePath,
    here,
    ...viewerIn(visit, screen),
    ...variables,
  });
  const { status = 200 } = screen;
  const response = documentResponse(renderLayout(visit, here, screen, body), c.req.raw, { status });
  // Those who want JSON get their refusals in it.
  if (status >= 400) response.headers.set('vary', 'accept');
  return response;
}

export function wantsJson(c: Exchange): boolean {
  const belowPage = c.req.path.slice(c.var.visit.wiki.basePath.length).split('/').slice(3);
  // The runtime's routes for drafts answer in JSON unless HTML is asked for.
  if (
    belowPage[0] === '_drafts' &&
    preferred(c.req.raw, 'accept', ['application/json', 'text/html']) !== 'text/html'
  )
    return true;
  const accepted = preferred(c.req.raw, 'accept', ['text/html', 'application/json']);
  return belowPage.includes('_ajax') || belowPage.at(-1) === 'json' || accepted === 'application/json';
}

export function showError(c: Exchange, { status, message, details }: WidgetError): Response {
  const title = TITLES[status] ?? STATUS_CODES[status] ?? 'Error';
  return show(c, { title, status }, problem, { title, status, message, draft: details.draft });
}

/** The answer to whatever a route threw. Only a WidgetError's message is shown. */
export function answerFault(thrown: unknown, c: Exchange): Response {
  const error =
    thrown instanceof WidgetError ? thrown : new WidgetError(500, 'Something went wrong on the server.');
  if (error.status >= 500) c.var.visit.fault = thrown;
  const response = wantsJson(c)
    ? Response.json(
        { error: error.message, ...error.details },
        { status: error.status, headers: { vary: 'accept' } },
      )
    : showError(c, error);
  return withRetryAfter(response, error);
}

export function withRetryAfter(response: Response, { details }: WidgetError): Response {
  if (details.retryAfter) response.headers.set('retry-after', String(details.retryAfter));
  return response;
}
