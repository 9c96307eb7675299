// `PAGE/_events`: a stream or a poll by GET, and an editor's presence by POST.
import { WidgetError } from '../errors.js';
import { type Announcement, peopleFor, presenceOf } from '../live/presence.js';
import { newsOf, revisionsAfter } from '../live/revisions.js';
import type { Arguments } from '../page/arguments.js';
import type { PageAccess } from '../page/page-access.js';
import { ROOT_KEY } from '../state/state.js';
import { isKey } from '../tree/key.js';
import { readArguments, refuse } from './arguments.js';
import { preferred } from './negotiation.js';
import { jsonResponse } from './responses.js';

const TAB = /^[\w-]{8,64}$/;
const LONGEST_ANNOUNCEMENT = 1024;

const STREAM_HEADERS = {
  'content-type': 'text/event-stream; charset=utf-8',
  // Compression and nginx would each hold events back.
  'cache-control': 'no-store, no-transform',
  'x-accel-buffering': 'no',
  'x-content-type-options': 'nosniff',
  // A server that is closing would wait for the idle connection that a stream leaves.
  connection: 'close',
};

function numberIn(field: string, text: string | null): number | undefined {
  if (!text) return undefined;
  return /^\d{1,15}$/.test(text) ? Number(text) : refuse(field, 'the number of a revision');
}

function announcementIn({ tab, key = null, editing, gone }: Arguments): Announcement {
  if (typeof tab !== 'string' || !TAB.test(tab)) refuse('tab', '8 to 64 letters and digits');
  if (key !== null && (typeof key !== 'string' || !(key === ROOT_KEY || isKey(key))))
    refuse('key', 'the key of a widget');
  const isSet = (flag: unknown): boolean => flag === true || flag === 'true';
  return { tab, key, editing: key !== null && isSet(editing), gone: isSet(gone) };
}

async function announce(access: PageAccess, request: Request): Promise<Response> {
  access.demand('edit');
  const { limits, live } = access.site;
  const small = { ...limits, body: LONGEST_ANNOUNCEMENT, upload: LONGEST_ANNOUNCEMENT };
  const announcement = announcementIn(await readArguments(request, small));
  await access.revision();
  await live.feeds.announce(presenceOf(access, announcement));
  return new Response(null, { status: 204, headers: { 'cache-control': 'no-store' } });
}

async function follow(access: PageAccess, request: Request, query: URLSearchParams): Promise<Response> {
  const { live } = access.site;
  const asked = numberIn('after', query.get('after'));
  const resumed = numberIn('Last-Event-ID', request.headers.get('last-event-id'));
  const tab = query.get('tab') ?? '';
  const head = await access.revision();
  // A reader is ahead of a database that has been restored from a backup.
  const after = Math.min(resumed ?? asked ?? head.number, head.number);

  const type = preferred(request, 'accept', ['text/event-stream', 'application/json']);
  if (asked === undefined || type !== 'application/json') {
    const start = { after, head: head.number, tab: TAB.test(tab) ? tab : '' };
    const body = request.method === 'HEAD' ? null : live.open(access, start, request.signal);
    return new Response(body, { headers: STREAM_HEADERS });
  }
  const revisions = (await revisionsAfter(access, after, head))?.map(newsOf);
  const people = access.delegate.canEdit
    ? peopleFor(access, tab, await live.feeds.present(access.page.id))
    : [];
  const news = { head: head.number, people, draft: access.draft?.info.status, revisions };
  return jsonResponse(JSON.stringify(news), 200, { vary: 'accept' });
}

export function answerEvents(access: PageAccess, request: Request, url: URL): Promise<Response> {
  access.demandRecords();
  if (request.method === 'POST') return announce(access, request);
  if (access.visit.readOnly) return follow(access, request, url.searchParams);
  throw new WidgetError(405, 'This address answers GET and POST only.', { allow: 'GET, HEAD, POST' });
}
