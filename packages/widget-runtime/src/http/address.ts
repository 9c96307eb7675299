import { notFound, WidgetError } from '../errors.js';
import type { Destination } from '../page/router.js';
import type { Route } from '../tree/routes.js';

/** What a path below a page asks for. */
export interface Address extends Destination {
  /** From `/r/<n>`. */
  revision: number | undefined;
  kind: Route['kind'];
}

function segmentsOf(path: string): string[] {
  try {
    return path.split('/').filter(Boolean).map(decodeURIComponent);
  } catch {
    throw new WidgetError(400, 'The path is not valid percent-encoded UTF-8.');
  }
}

/** The decoded segments of `path` that follow those of the page's own URL. */
export function segmentsBelow(pageUrl: string, path: string): string[] {
  const prefix = segmentsOf(new URL(pageUrl, 'http://localhost').pathname);
  const segments = segmentsOf(path);
  if (prefix.some((segment, at) => segment !== segments[at])) throw notFound();
  return segments.slice(prefix.length);
}

export function parseAddress(path: readonly string[]): Address {
  const segments = [...path];
  let revision: number | undefined;
  if (segments[0] === 'r') {
    const [, number = ''] = segments.splice(0, 2);
    if (!/^\d{1,15}$/.test(number)) throw notFound('A revision is named by its number.');
    revision = Number(number);
  }
  const keys: string[] = [];
  while (segments[0]?.startsWith('_') && segments[0] !== '_ajax')
    keys.push((segments.shift() as string).slice(1));
  const kind = segments[0] === '_ajax' ? 'ajax' : 'view';
  const [name = '', ...rest] = kind === 'ajax' ? segments.slice(1) : segments;
  return { revision, keys, kind, name, rest };
}
