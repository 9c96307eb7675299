import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from 'test-rig';
import { describe, expect, it } from 'vitest';
import { type Client, times } from '../client.fixture.js';
import { ENGINES } from '../databases.fixture.js';
import { elements, texts } from '../markup.fixture.js';
import { run } from '../process.fixture.js';
import { suiteSite } from '../site.fixture.js';

describe.each(ENGINES)('a page that is only a draft, on %s', (engine) => {
  const site = suiteSite(engine);

  /** By a visitor of its own. */
  async function drafted(slug: string, contents = 'Drafted') {
    const author = site.client();
    const draft = await author.createPage(slug, { draft: 'yes' });
    await author.add(draft, 'Heading', { contents });
    return { author, draft, publish: () => author.act(draft, '_publish') };
  }

  async function headingsOf(page: string) {
    return texts(await site.guest.read(page), 'h2').sort();
  }

  async function rename(page: string, slug: string) {
    const { guest } = site;
    expect((await guest.post(`${await guest.managing(page)}/rename`, { space: 'main', slug })).status).toBe(
      303,
    );
  }

  it('changes no answer that anyone else gets', async () => {
    const author = site.client();
    const other = await author.startDraft('/main/elsewhere');
    const answers = async (client: Client, draft: string) => {
      const all = [];
      const below = [
        '',
        '/json',
        '/history',
        '/_drafts',
        '/_drafts?status=discarded',
        `/_preview/${'0'.repeat(48)}`,
      ];
      for (const path of [
        ...below.map((each) => `/main/hush${each}`),
        draft,
        `${draft}/_review`,
        `${draft}/_publish`,
      ])
        for (const method of path.endsWith('_publish') ? ['POST'] : ['GET', 'HEAD'])
          for (const accept of ['text/html', 'application/json']) {
            const { status, headers, text } = await client.send(method, path, { accept });
            expect(status, path).toBe(404);
            all.push(
              JSON.stringify([{ ...headers, date: '', etag: '' }, text]).replaceAll(draft.slice(-16), 'ID'),
            );
          }
      return all;
    };
    const strangers = [site.client(), await site.client().signUp('Administrator')];
    const ask = (draft: string) => Promise.all(strangers.map((client) => answers(client, draft)));
    const before = await ask(other.replace('elsewhere', 'hush'));
    expect(await ask(await author.startDraft('/main/hush'))).toEqual(before);
  });

  it('is titled from its slug, started once by a repeat, and shown to its author at its address', async () => {
    const author = site.client();
    await author.startDraft('/main/for-the-cookie');
    const start = async () =>
      JSON.parse((await author.post('/main/sour-things/_drafts', {}, { 'idempotency-key': 'k' })).text);
    const { id, url } = await start();
    expect(await start()).toMatchObject({ id });
    expect((await author.outline(url)).fields).toMatchObject({ title: 'Sour things' });
    expect(JSON.parse(await author.read('/main/sour-things/_drafts')).drafts).toMatchObject([{ id }]);
    const { status, text } = await author.get('/main/sour-things');
    expect([status, elements(text, 'a').find((link) => link.text === 'Your draft')?.attributes.href]).toEqual(
      [404, url],
    );
    await site.guest.read((await author.act(url, '_preview')).previewUrl);
  });

  it('is one page for all who draft it, even at the same moment', async () => {
    const all = await Promise.all(times(4, (index) => drafted('crowded', `Part ${index}`)));
    const published = await Promise.all(all.map(({ publish }) => publish()));
    expect(published.map(({ revision }) => revision).sort()).toEqual([1, 2, 3, 4]);
    expect(await headingsOf('/main/crowded')).toEqual(times(4, (index) => `Part ${index}`));
  });

  it('merges with a page that is created there, wherever that moves', async () => {
    const { author, draft } = await drafted('created');
    await site.guest.add(await site.guest.createPage('created'), 'Heading', { contents: 'Direct' });
    await author.read(draft);
    await rename('/main/created', 'created-and-moved');
    await author.act(draft, '_publish');
    expect(await headingsOf('/main/created-and-moved')).toEqual(['Direct', 'Drafted']);
  });

  it('merges with a page that is imported there', async () => {
    const { publish } = await drafted('imported');
    const file = join(scratchFolder(), 'imported.md');
    writeFileSync(file, '# imported\n\n## From a file\n');
    expect((await run(['import', '--db', site.db, file])).stdout).toBe('/main/imported\n');
    await publish();
    expect(await headingsOf('/main/imported')).toEqual(['Drafted', 'From a file']);
  });

  it('is published beside a page that is renamed to its address', async () => {
    const [first, second] = [await drafted('contested'), await drafted('contested', 'Second')];
    await drafted('contested-2');
    await rename(await site.guest.createPage('Newcomer'), 'contested');
    await first.author.read(first.draft);
    expect(await first.publish()).toMatchObject({ pageUrl: '/main/contested-3', revision: 1 });
    const { location } = (await second.author.get(second.draft)).headers;
    await second.author.act(location as string, '_publish');
    expect([await headingsOf('/main/contested'), await headingsOf('/main/contested-3')]).toEqual([
      [],
      ['Drafted', 'Second'],
    ]);
  });

  it('takes an address that only redirects, once it is published', async () => {
    await rename(await site.guest.createPage('former'), 'present');
    const { author, draft, publish } = await drafted('former');
    expect((await site.guest.get('/main/former')).headers.location).toBe('/main/present');
    await author.read(draft);
    expect(await publish()).toMatchObject({ pageUrl: '/main/former' });
    expect([await headingsOf('/main/former'), await headingsOf('/main/present')]).toEqual([['Drafted'], []]);
  });

  it('starts once when its form is sent twice, and anew once that draft is in use', async () => {
    const { author, draft: used } = await drafted('twice');
    const send = () => author.createPage('twice', { draft: 'yes' });
    const [first, second] = await Promise.all([send(), send()]);
    await author.act(first, '_discard');
    expect([second, new Set([used, first, await send()]).size]).toEqual([first, 3]);
  });

  it('cannot start where a page is, deleted or not', async () => {
    const { guest } = site;
    const start = async () => (await guest.post('/-/new', { title: 'Taken', draft: 'yes' })).status;
    const managing = await guest.managing(await guest.createPage('Taken'));
    expect(await start()).toBe(409);
    await guest.post(`${managing}/delete`);
    expect(await start()).toBe(409);
  });
});
