import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, posix } from 'node:path';
import { exportMarkdown } from 'widget-pages/documents';
import { WidgetError } from 'widget-runtime';
import { type Address, pathOf, targetOf } from '../wiki/address.js';
import type { Wiki } from '../wiki/wiki.js';
import { EXPORT_MARKER, FILES } from './files.js';

type Page = Address & { id: string };

/** A file that was written, or with `damage` one that could not be. */
export interface Exported {
  file: string;
  damage?: string;
}

/** The live pages, by the path of every address that they have had. */
async function pagesByPath(wiki: Wiki, space: string | undefined): Promise<Map<string, Page>> {
  const rows = await wiki.db
    .selectFrom('wiki_addresses as a')
    .innerJoin('wiki_pages as p', 'p.id', 'a.page')
    .select(['p.id', 'p.space', 'p.slug', 'a.space as oldSpace', 'a.slug as oldSlug'])
    .where('p.deleted', '=', 0)
    .$if(space !== undefined, (query) => query.where('p.space', '=', space as string))
    .orderBy('p.space')
    .orderBy('p.slug')
    .execute();
  return new Map(rows.map((row) => [pathOf({ space: row.oldSpace, slug: row.oldSlug }), row]));
}

/** Gives its URL from a page in `place`. */
async function writeBeside(place: string, path: string, bytes: Uint8Array): Promise<string> {
  await mkdir(dirname(join(place, path)), { recursive: true });
  await writeFile(join(place, path), bytes);
  return path.split('/').map(encodeURIComponent).join('/');
}

async function markdownOf(wiki: Wiki, page: Page, pages: Map<string, Page>, place: string): Promise<string> {
  return exportMarkdown(await wiki.page(page, { canEdit: false }).open(), {
    mapLink(href) {
      const target = href.startsWith('#') ? undefined : targetOf(href, page, '');
      if (!target) return href;
      const other = pages.get(target.path);
      const path = other && posix.relative(posix.dirname(pathOf(page)), `${pathOf(other)}.md`);
      return (path ?? target.path) + target.suffix;
    },
    writePicture: (name, bytes) => writeBeside(place, `pictures/${name}`, bytes),
    writeFile: (path, bytes) => writeBeside(place, `${FILES}/${path}`, bytes),
  });
}

/** Writes each page as `<space>/<slug>.md` in `folder`, with links between the files. */
export async function* exportPages(wiki: Wiki, folder: string, space?: string): AsyncGenerator<Exported> {
  const pages = await pagesByPath(wiki, space);
  if (space && pages.size === 0) throw new Error(`The space "${space}" has no pages.`);
  await mkdir(folder, { recursive: true }).catch(({ code }: NodeJS.ErrnoException) => {
    throw new Error(
      `Cannot make the folder ${folder}: ${code === 'EEXIST' ? 'a file has that name' : code}.`,
    );
  });
  await writeFile(join(folder, EXPORT_MARKER), 'Import takes these files for <space>/<slug>.md.\n');

  for (const page of new Map([...pages.values()].map((each) => [each.id, each])).values()) {
    const place = join(folder, page.space);
    const file = join(place, `${page.slug}.md`);
    await mkdir(place, { recursive: true });
    try {
      await writeFile(file, await markdownOf(wiki, page, pages, place));
      yield { file };
    } catch (error) {
      if (!(error instanceof WidgetError && error.status === 500)) throw error;
      yield { file, damage: error.message };
    }
  }
}
