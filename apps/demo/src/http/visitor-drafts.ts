// Drafts as the one who is asking may find and start them, also where no page is.
import { browserOf, type Draft, type Drafts, WidgetError } from 'widget-runtime';
import type { Db, PageRow } from '../database/schema.js';
import type { WikiDelegate, WikiPage } from '../widgets/wiki-page.js';
import type { Address } from '../wiki/address.js';
import { draftedAt, type Place } from '../wiki/draft-addresses.js';
import { draftParent } from '../wiki/tree/draft-parents.js';
import type { Start } from '../wiki/wiki.js';
import type { PagePath } from './page-path.js';
import { demand, type Exchange, type Visit } from './visit.js';

export interface FoundDraft {
  draft: Draft<WikiPage>;
  /** Its page, at the address that this has today. */
  place: Place;
  /** Undefined while the page is only a draft. */
  page: PageRow | undefined;
}

/** Who is asking, and what they may do to a page at an address. */
export function rightsOf({ user, rights }: Visit, { space }: Address): Partial<WikiDelegate<Db>> {
  return {
    user,
    canRead: rights.may('read', space),
    canSuggest: rights.may('suggest', space),
    canEdit: rights.may('edit', space),
    canModerate: user?.administrator,
  };
}

export function draftsOf(c: Exchange, place: Place): Drafts<WikiPage> {
  const { visit } = c.var;
  return visit.wiki.page(place, { ...rightsOf(visit, place), browserId: browserOf(c.req.raw).id }).drafts;
}

/** For a refusal that the page will give itself. */
export function unlessRefused(error: unknown): undefined {
  if (!(error instanceof WidgetError && error.status < 500)) throw error;
  return undefined;
}

/**
 * The draft that a path names, if the visitor may see it. It is one of `entry`, the page that the address leads
 * to, or of another whose drafts were there first.
 */
export async function findDraft(
  c: Exchange,
  address: Address,
  entry: PageRow | undefined,
  { name, isPreview }: NonNullable<PagePath['draft']>,
): Promise<FoundDraft | undefined> {
  const { wiki } = c.var.visit;
  const open = async (id: string, page: PageRow | undefined): Promise<FoundDraft | undefined> => {
    const place = page ?? { ...address, id, isDraftOnly: true };
    const drafts = draftsOf(c, place);
    const draft = await (isPreview ? drafts.preview(name) : drafts.open(name)).catch(unlessRefused);
    if (!draft || page) return draft && { draft, place, page };
    const spot = { where: 'into', page: await draftParent(wiki.db, draft.info.id) } as const;
    return { draft, place: { ...place, spot }, page };
  };
  let found = entry && (await open(entry.id, entry));
  if (!found) for (const { id, page } of await draftedAt(wiki.db, address)) found ??= await open(id, page);
  if (found) return found;
  // Publishing may have made the page since it was looked for.
  const made = await wiki.find(address);
  return made && made.id !== entry?.id ? open(made.id, made) : undefined;
}

/** Starts a page that is only a draft, and lets `answer` say so. A visitor gets the cookie that it belongs to. */
export async function startPage(
  c: Exchange,
  start: Start,
  answer: (draft: Draft, browserId: string) => Response | Promise<Response>,
): Promise<Response> {
  const { visit } = c.var;
  demand(visit, 'suggest', start.address.space);
  const { id: browserId, cookie } = browserOf(c.req.raw);
  const draft = await visit.wiki.startPage(start, { ...rightsOf(visit, start.address), browserId });
  const response = await answer(draft, browserId);
  if (!visit.user) response.headers.append('set-cookie', cookie);
  return withSecureCookie(visit, response);
}

/** Behind a proxy, only the wiki knows that the browser came by HTTPS. */
export function withSecureCookie({ origin }: Visit, response: Response): Response {
  const cookie = origin.startsWith('https:') && response.headers.get('set-cookie');
  if (cookie && !cookie.includes('; Secure')) response.headers.set('set-cookie', `${cookie}; Secure`);
  return response;
}
