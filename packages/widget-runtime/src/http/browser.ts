// The cookie by which a visitor's drafts belong to one browser.
import { randomBytes } from 'node:crypto';

const NAME = 'widget-browser';
const COOKIE = new RegExp(`(?:^|;\\s*)${NAME}=([\\w-]{32})\\s*(?:;|$)`);
/** In seconds: the 400 days that browsers allow. */
const LIFETIME = 400 * 24 * 60 * 60;

export function browserIdIn(request: Request): string | undefined {
  return COOKIE.exec(request.headers.get('cookie') ?? '')?.[1];
}

/**
 * The `browserId` for a delegate, where a host starts or lists visitors' drafts on routes of its own. It is a new
 * one if the request has none. With the start of a draft, send `cookie` as Set-Cookie.
 */
export function browserOf(request: Request): { id: string; cookie: string } {
  const id = browserIdIn(request) ?? randomBytes(24).toString('base64url');
  const isSecure = (request.headers.get('origin') ?? request.url).startsWith('https:');
  return {
    id,
    cookie: `${NAME}=${id}; Path=/; Max-Age=${LIFETIME}; HttpOnly; SameSite=Lax${isSecure ? '; Secure' : ''}`,
  };
}
