/** Where a page is: `/<space>/<slug>`. Both parts are slugs. */
export interface Address {
  space: string;
  slug: string;
}

export const MAIN_SPACE = 'main';

const LONGEST_SLUG = 80;
/** So that a slug can name a file. */
const MOST_SLUG_BYTES = 240;
/** No slug is longer, however it is spelled and encoded. Normalizing many marks takes quadratic time. */
const LONGEST_SEGMENT = 12 * MOST_SLUG_BYTES;

/** Lower-case letters and digits of any script, joined by hyphens. Empty if the text has none. */
export function slugify(text: string): string {
  const words = text
    .replace(/['’]/g, '')
    .toLowerCase()
    .normalize('NFC')
    .match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu);
  const characters = [...(words ?? []).join('-')].slice(0, LONGEST_SLUG);
  while (Buffer.byteLength(characters.join('')) > MOST_SLUG_BYTES) characters.pop();
  return characters.join('').replace(/-$/, '');
}

/** The slug itself for 1, and otherwise with the number after it. */
export function numbered(slug: string, number: number): string {
  return number === 1 ? slug : slugify(`${[...slug].slice(0, 55).join('')}-${number}`);
}

/** The page's URL path, without the site's base path. */
export function pathOf({ space, slug }: Address): string {
  return `/${encodeURIComponent(space)}/${encodeURIComponent(slug)}`;
}

/** A segment of a URL as a slug, or undefined if it differs from one by more than case. */
export function slugIn(segment: string | undefined): string | undefined {
  if (!segment || segment.length > LONGEST_SEGMENT) return undefined;
  if (segment.length <= LONGEST_SLUG && /^[a-z\d]+(-[a-z\d]+)*$/.test(segment)) return segment;
  try {
    const text = decodeURIComponent(segment).toLowerCase().normalize('NFC');
    return text && slugify(text) === text ? text : undefined;
  } catch {
    return undefined;
  }
}

const ORIGIN = 'http://wiki.invalid';

/** A link within the wiki, taken apart. */
export interface Target {
  /** Without the base path. */
  path: string;
  /** The query and the fragment. */
  suffix: string;
  /** If the path is that of a page. */
  address: Address | undefined;
}

/**
 * Where a link on the page at `from` leads, or undefined if that is another site. Links are stored without
 * the base path, so that the wiki can move. One that has it all the same is understood.
 */
export function targetOf(href: string, from: Address, basePath: string): Target | undefined {
  const url = URL.parse(href, ORIGIN + pathOf(from));
  if (url?.origin !== ORIGIN) return undefined;
  const below = url.pathname.slice(basePath.length);
  const based = url.pathname.startsWith(`${basePath}/`) && below.lastIndexOf('/') > 0;
  const path = based ? below : url.pathname;
  const segments = path.replace(/\/$/, '').split('/');
  const [space, slug] = [slugIn(segments[1]), slugIn(segments[2])];
  const address = space && slug && segments.length === 3 ? { space, slug } : undefined;
  return { path: address ? pathOf(address) : path, suffix: url.search + url.hash, address };
}
