import { Section } from 'widget-pages';
import type { Widget } from 'widget-runtime';
import { elements } from '../markup.fixture.js';
import type { TestSite } from '../site.fixture.js';
import { WikiPage } from '../widgets/wiki-page.js';
import { slugify } from '../wiki/address.js';

/** Stores a page in one revision, without HTTP. A string is a section. */
export function storePage(
  { wiki }: TestSite,
  title: string,
  children: (string | Widget)[],
  { space = 'main', id }: { space?: string; id?: string } = {},
) {
  const root = Object.assign(new WikiPage(), { title });
  for (const child of children)
    root.append(typeof child === 'string' ? Object.assign(new Section(), { contents: child }) : child);
  return wiki.create({ space, slug: slugify(title) }, root, id ? { id } : {});
}

export function searchUrl(query: string) {
  return `/-/search?q=${encodeURIComponent(query)}`;
}

export function resultLinks(markup: string) {
  return elements(markup, '.title').map(({ attributes }) => attributes.href as string);
}
