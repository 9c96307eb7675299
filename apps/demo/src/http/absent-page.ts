// An address without a page. Whether someone has a draft there shows only to those who may see that draft.
import { randomUUID } from 'node:crypto';
import { type Draft, WidgetError } from 'widget-runtime';
import type { PageRow } from '../database/schema.js';
import { template } from '../template.js';
import type { Address } from '../wiki/address.js';
import { draftOnlyAt } from '../wiki/draft-addresses.js';
import { affordDraftsOf } from '../wiki/draft-list.js';
import type { PagePath } from './page-path.js';
import { show, wantsJson } from './screen.js';
import { demand, type Exchange, isReading } from './visit.js';
import { draftsOf, rightsOf, startPage } from './visitor-drafts.js';

const absent = template('absent');

const MOST_DRAFTS = 10;

function titleOf({ slug }: Address): string {
  return slug.replaceAll('-', ' ').replace(/^./u, (initial) => initial.toUpperCase());
}

export function offerPage(c: Exchange, address: Address, deleted?: PageRow, drafts: Draft[] = []): Response {
  if (wantsJson(c))
    throw new WidgetError(404, deleted ? 'This page has been deleted.' : 'This page does not exist.');
  const screen = { title: deleted ? 'Deleted page' : 'No such page', space: address.space, status: 404 };
  const listed = drafts.map(({ url, isOwn, info }) => ({ ...info, url, isOwn }));
  return show(c, screen, absent, { ...address, title: titleOf(address), deleted, drafts: listed });
}

/** `POST PAGE/_drafts`. The runtime would start the page untitled, so it is only asked to answer, as to a repeat. */
function start(c: Exchange, address: Address): Promise<Response> {
  const { visit } = c.var;
  const { wiki } = visit;
  const idempotencyKey = c.req.header('idempotency-key') || randomUUID();
  return startPage(
    c,
    { address, title: titleOf(address), idempotencyKey },
    ({ info, pageUrl }, browserId) => {
      const headers = { accept: c.req.header('accept') ?? '*/*', 'idempotency-key': idempotencyKey };
      const repeat = new Request(`http://localhost${pageUrl}/_drafts`, { method: 'POST', headers });
      return wiki
        .page({ ...address, id: info.page }, { ...rightsOf(visit, address), browserId })
        .handle(repeat);
    },
  );
}

export async function answerAbsent(c: Exchange, address: Address, path: PagePath): Promise<Response> {
  const { visit } = c.var;
  const { wiki } = visit;
  demand(visit, 'read', address.space);
  if (path.isDrafts && c.req.method === 'POST') return start(c, address);
  const id =
    isReading(c) && visit.rights.may('suggest', address.space) && (await draftOnlyAt(wiki.db, address));
  if (!id) return offerPage(c, address);

  const place = { ...address, id };
  const statuses = ['open', 'submitted', 'discarded'] as const;
  const drafts = await draftsOf(c, place).list({ statuses, limit: MOST_DRAFTS });
  if (!path.isDrafts || drafts.length === 0) return offerPage(c, address, undefined, drafts);
  await affordDraftsOf(wiki, id);
  return wiki.page(place, rightsOf(visit, address)).handle(c.req.raw);
}
