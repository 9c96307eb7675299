import { randomBytes } from 'node:crypto';
import { scratchFolder } from 'test-rig';
import { expect, it, vi } from 'vitest';
import { attachFile, FileWidget, Section, setFields } from 'widget-pages';
import { ENGINES, freshDatabase } from '../databases.fixture.js';
import { elements } from '../markup.fixture.js';
import { run } from '../process.fixture.js';
import { openSite, type TestSite } from '../site.fixture.js';
import { WikiPage } from '../widgets/wiki-page.js';

const VIDEO = randomBytes(3_000_000);

async function linksOn({ guest }: TestSite, page: string) {
  const links = elements(await guest.read(`${page}/embed`), 'a').map(({ attributes }) => attributes);
  expect(links.filter((link) => link.class === 'pw-missing')).toEqual([]);
  return links.flatMap(({ href }) => (href.includes('/file/') ? href : []));
}

it('finds files, sends large ones from a worker, and keeps them through a rename, an export and an import', async () => {
  const site = await openSite(await freshDatabase(ENGINES[0]));
  const { guest, wiki, pool } = site;
  const root = new WikiPage();
  root.append(await setFields(new FileWidget(), { file: new File([VIDEO], 'cellar tour.mp4') }));
  const text = root.append(new Section());
  text.contents = `<p><a href="${attachFile(text, 'заметки #1 (50%).md', Buffer.from('# Notes'))}">Notes</a></p>`;
  await wiki.create({ space: 'main', slug: 'old' }, root);
  await guest.post(`${await guest.managing('/main/old')}/rename`, { space: 'main', slug: 'new' });
  expect(await guest.read('/-/search?q=cellar')).toContain('/main/new');

  const [video, notes] = await linksOn(site, '/main/new');
  const jobs = vi.spyOn(pool, 'run');
  expect(await guest.read(notes)).toBe('# Notes');
  expect((await guest.send('HEAD', video)).headers['content-length']).toBe('3000000');
  expect(jobs).not.toHaveBeenCalled();
  const { status, headers, bytes } = await guest.get(video, { range: 'bytes=1000-' });
  expect([status, headers['content-range'], jobs.mock.calls.length]).toEqual([
    206,
    'bytes 1000-2999999/3000000',
    1,
  ]);
  expect(bytes.equals(VIDEO.subarray(1000))).toBe(true);

  const [folder, other] = [scratchFolder(), await openSite(await freshDatabase(ENGINES[0]))];
  await run(['export', '--db', site.db, folder]);
  expect((await run(['import', '--db', other.db, folder])).stdout).toBe('/main/new\n');
  const paths = (links: string[]) => links.map((href) => href.replace(/.*\/file\//, ''));
  const imported = await linksOn(other, '/main/new');
  expect(paths(imported)).toEqual(paths([video, notes]));
  expect(await other.guest.read(imported[1])).toBe('# Notes');
});
