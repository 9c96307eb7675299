import { DraftsOffError } from '../drafts/records.js';
import { notFound, WidgetError } from '../errors.js';
import { Html } from '../html.js';
import { validate } from '../page/arguments.js';
import { toJson } from '../page/json.js';
import type { PageAccess, Visit } from '../page/page-access.js';
import { findRoute, json, widgetAt } from '../page/router.js';
import { report } from '../tree/faults.js';
import { type Address, parseAddress, segmentsBelow } from './address.js';
import { BodyUsedError, fromForm } from './arguments.js';
import { browserIdIn } from './browser.js';
import { answerCall } from './call.js';
import { isCrossSite } from './cross-site.js';
import { answerDrafts } from './drafts.js';
import { answerEvents } from './events.js';
import { preferred } from './negotiation.js';
import { isResponse, jsonResponse, textResponse } from './responses.js';

const READING = ['GET', 'HEAD'];
const NONCE = /^[\w+/=-]{8,128}$/;

function visitOf(request: Request): Visit {
  const nonce = request.headers.get('widget-nonce')?.match(NONCE)?.[0];
  return { readOnly: READING.includes(request.method), nonce, browserId: browserIdIn(request) };
}

export async function respond(request: Request, enter: (visit: Visit) => PageAccess): Promise<Response> {
  const access = enter(visitOf(request));
  const response = await route(access, request).catch((error) => answerFault(access, request, error));
  return request.method === 'HEAD' ? new Response(null, response) : response;
}

async function route(access: PageAccess, request: Request): Promise<Response> {
  const reading = READING.includes(request.method);
  if (!reading && isCrossSite(request)) throw new WidgetError(403, 'Another site may not write to this one.');
  access.demand('read');

  const url = new URL(request.url);
  const segments = segmentsBelow(access.delegate.reverse(), url.pathname);
  if (/^-\d{1,15}$/.test(segments[0] ?? '')) return stepBack(access, segments, url.search);
  if (!access.draft && ['_drafts', '_preview'].includes(segments[0] ?? ''))
    return answerDrafts(access, segments, request);
  if (segments.length === 1 && segments[0] === '_events') return answerEvents(access, request, url);
  const address = parseAddress(segments);
  if (address.kind === 'ajax' && request.method === 'POST' && address.revision === undefined) {
    return answerCall(access, address, request);
  }
  return answerView(access, address, request, url);
}

/** Leads from `/-<n>` to the revision n before the head. */
async function stepBack(access: PageAccess, [back, ...rest]: string[], query: string): Promise<Response> {
  access.demandRecords();
  const head = await access.revision();
  const number = head.number + Number(back);
  if (number < 1) throw notFound(`The history goes back only ${head.number - 1} revisions.`);
  const path = [access.delegate.reverse().replace(/\/$/, ''), 'r', number, ...rest.map(encodeURIComponent)];
  return new Response(null, {
    status: 302,
    headers: { location: path.join('/') + query, 'cache-control': 'no-store' },
  });
}

async function answerView(
  access: PageAccess,
  address: Address,
  request: Request,
  url: URL,
): Promise<Response> {
  const historic = address.revision !== undefined;
  const { widget } = widgetAt(access.thaw(await access.snapshot(address.revision), historic), address.keys);
  const { route, handler, parameters } = findRoute(widget, address.kind, address);
  if (route.kind === 'ajax') {
    if (historic) throw new WidgetError(405, 'An old revision is read-only.', { allow: '' });
    throw new WidgetError(405, 'A handler answers POST only.', { allow: 'POST' });
  }
  if (!READING.includes(request.method)) {
    throw new WidgetError(405, 'A view answers GET only.', { allow: READING.join(', ') });
  }
  access.demand(route.permission);
  if (handler === json) access.demandRecords();
  const args = await validate(route.schema, { ...fromForm(url.searchParams), ...parameters });
  const result = await handler(widget, args, request);
  if (isResponse(result)) return result;
  if (result instanceof Html) return textResponse(String(result), 'text/html');
  return typeof result === 'string' ? textResponse(result, 'text/plain') : jsonResponse(await toJson(result));
}

async function answerFault(access: PageAccess, request: Request, thrown: unknown): Promise<Response> {
  const { delegate } = access;
  const known = thrown instanceof WidgetError;
  if (thrown instanceof BodyUsedError || thrown instanceof DraftsOffError)
    access.reportOnce(thrown.name, thrown);
  else if (!known || thrown.status >= 500) report(delegate, thrown);
  const error = known ? thrown : new WidgetError(500, 'Something went wrong on the server.');

  let response = jsonResponse(await toJson({ error: error.message, ...error.details }), error.status);
  if (preferred(request, 'accept', ['application/json', 'text/html']) === 'text/html') {
    response = textResponse(error.message, 'text/plain', error.status);
    try {
      response = (await delegate.renderError?.(error)) ?? response;
    } catch (failure) {
      report(delegate, failure);
    }
  }
  // The host's own answer may have headers that cannot be changed.
  const copy = new Response(response.body, response);
  if (!/(^|,)\s*accept\s*(,|$)/i.test(copy.headers.get('vary') ?? '')) copy.headers.append('vary', 'accept');
  if (typeof error.details.retryAfter === 'number')
    copy.headers.set('retry-after', String(error.details.retryAfter));
  if (error.status === 405) copy.headers.set('allow', String(error.details.allow ?? ''));
  return copy;
}
