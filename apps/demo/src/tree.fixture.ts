import type { Client } from './client.fixture.js';
import type { TestSite } from './site.fixture.js';
import { WikiPage } from './widgets/wiki-page.js';
import { newId } from './wiki/catalog.js';

/** A space of its own for one test. Its pages' titles are their slugs. */
export function spaceIn({ wiki, guest }: TestSite) {
  const space = `s${newId()}`;
  const id = async (slug: string) => (await wiki.find({ space, slug }))?.id as string;
  return {
    space,
    id,
    url: (slug: string) => `/${space}/${slug}`,

    /** Takes pages as `title` or `parent/title`. */
    async add(...pages: string[]) {
      for (const page of pages) {
        const [slug, above] = page.split('/').reverse() as [string, string?];
        const root = Object.assign(new WikiPage(), { title: slug });
        await wiki.create({ space, slug }, root, { parent: above && (await id(above)) });
      }
    },

    async act(slug: string, action: string, form?: Record<string, string>, client: Client = guest) {
      return client.post(`/-/pages/${await id(slug)}/${action}`, form);
    },

    async move(slug: string, where: string, other: string, client: Client = guest) {
      const form = { where, page: (await id(other)) ?? other };
      return client.post(`/-/pages/${await id(slug)}/move`, form, { accept: 'application/json' });
    },

    /** What can be reached from the top, as in `a(b c) d`. */
    async shape() {
      const pages = await wiki.db
        .selectFrom('wiki_pages')
        .selectAll()
        .where('space', '=', space)
        .where('deleted', '=', 0)
        .orderBy('position')
        .orderBy('id')
        .execute();
      const under = (parent: string): string =>
        pages
          .filter((page) => page.parent === parent)
          .map((page) => `${page.slug}(${under(page.id)})`.replace('()', ''))
          .join(' ');
      return under('');
    },
  };
}
