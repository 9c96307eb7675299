import type { MiddlewareHandler, Next } from 'hono';
import type { Logger } from 'pino';
import { RateLimiterMemory, type RateLimiterRes } from 'rate-limiter-flexible';
import { isCrossSite, WidgetError } from 'widget-runtime';
import { NO_RIGHTS } from '../access/rights.js';
import { hasHeavyBody } from './hand-over.js';
import { isEvents, isStream, streamCounter } from './streams.js';
import { type Env, type Exchange, isReading, type Services, type Visit } from './visit.js';

/** Requests a minute that one client may send to one server. Open tabs poll for events, which uses up no other rate. */
export const RATES = { read: 3000, write: 600, events: 6000 };

export function isLoopback(host: string): boolean {
  return /^(localhost|.+\.localhost|127(\.\d{1,3}){3}|\[?::1\]?)$/i.test(host);
}

/** The proxy adds its word last. Anything before that came from the client. */
function forwarded(c: Exchange, name: string): string | undefined {
  return c.req.header(`x-forwarded-${name}`)?.split(',').at(-1)?.trim() || undefined;
}

function describe(c: Exchange, { wiki, accounts, settings, pool }: Services): Visit {
  const { trustProxy } = settings;
  const proxied = (name: string): string | undefined => (trustProxy ? forwarded(c, name) : undefined);
  return {
    wiki,
    accounts,
    settings,
    pool,
    client: proxied('for') ?? c.env.incoming.socket.remoteAddress ?? '',
    origin: `${proxied('proto') === 'https' ? 'https' : 'http'}://${proxied('host') ?? c.req.header('host') ?? 'localhost'}`,
    user: undefined,
    rights: NO_RIGHTS,
    location: undefined,
    fault: undefined,
  };
}

/** Stops DNS rebinding, by which a page of another site could reach a server on its visitor's loopback. */
function checkHost(host: string, allowed: readonly string[] | undefined): void {
  const name = host.replace(/:\d*$/, '').toLowerCase();
  if (!allowed || isLoopback(name) || allowed.includes(name)) return;
  throw new WidgetError(
    403,
    `This server does not answer for the host "${name}". Start it with --allow-host if it should.`,
  );
}

function tooFast({ msBeforeNext }: RateLimiterRes): never {
  const retryAfter = Math.ceil(msBeforeNext / 1000);
  throw new WidgetError(429, `Too many requests. Try again in ${retryAfter} s.`, { retryAfter });
}

/** Describes each request as a visit, and logs it once it is answered, unless it is an open tab's routine. */
export function logged(services: Services, log: Logger): MiddlewareHandler<Env> {
  return async (c, next) => {
    const started = performance.now();
    const visit = describe(c, services);
    c.set('visit', visit);
    await next();
    const { client, user, fault } = visit;
    if (fault === undefined && isEvents(c) && c.res.ok && !isStream(c.res)) return;
    const ms = Math.round((performance.now() - started) * 10) / 10;
    const line = {
      method: c.req.method,
      // Whoever has that part of a link can read a draft, or join.
      path: c.req.path.replace(/(\/(?:_preview|-\/join)\/+)[^/]+/, '$1…'),
      status: c.res.status,
      ms,
      client,
      user: user?.id,
      err: fault,
    };
    if (fault === undefined) log.info(line, 'request');
    else log.error(line, 'request');
  };
}

/** Refuses what may not go on, cheapest check first. */
export function guarded({ settings }: Services): MiddlewareHandler<Env> {
  const reads = new RateLimiterMemory({ points: RATES.read, duration: 60 });
  const writes = new RateLimiterMemory({ points: RATES.write, duration: 60 });
  const events = new RateLimiterMemory({ points: RATES.events, duration: 60 });
  const countStream = streamCounter();
  return async (c, next) => {
    const visit = c.get('visit');
    const reading = isReading(c);
    checkHost(c.req.header('host') ?? 'localhost', settings.allowedHosts);
    const limiter = isEvents(c) && !hasHeavyBody(c) ? events : reading ? reads : writes;
    if (settings.rateLimit) await limiter.consume(visit.client).catch(tooFast);
    // A browser names its public origin, which the request's own URL does not have behind a proxy.
    if (!reading && c.req.header('origin') === visit.origin) c.req.raw.headers.delete('origin');
    if (!reading && isCrossSite(c.req.raw))
      throw new WidgetError(403, 'Another site may not write to this one.');
    await next();
    if (settings.rateLimit && isEvents(c) && c.req.method === 'GET' && isStream(c.res)) await countStream(c);
  };
}

/** Finds out who is asking. */
export async function identified(c: Exchange, next: Next): Promise<void> {
  const visit = c.get('visit');
  visit.user = await visit.accounts.identify(c.req.header('cookie'));
  await next();
}
