import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from 'test-rig';
import { describe, expect, it } from 'vitest';
import type { Client } from '../client.fixture.js';
import { contentsOf, ENGINES, freshDatabase } from '../databases.fixture.js';
import { elements, texts } from '../markup.fixture.js';
import { openSite, picture, suiteSite } from '../site.fixture.js';
import { exportPages } from '../transfer/export.js';

const BROWSER = { accept: 'text/html' };

function linksIn(markup: string, selector: string) {
  return elements(markup, selector).map(({ attributes }) => attributes.href);
}

function tabsOf(markup: string) {
  return linksIn(/<nav class="page-tabs".*?<\/nav>/s.exec(markup)?.[0] ?? '', 'a') as string[];
}

async function rowsOf(client: Client, path: string) {
  return texts(await client.read(path), 'li').map((text) =>
    text
      .replace(/\s+/g, ' ')
      .replace(/\d+ \w+ \d+(, [\d:]+)? UTC/g, 'TIME')
      .trim(),
  );
}

describe.each(ENGINES)('drafts, on %s', (engine) => {
  const site = suiteSite(engine);

  it('show nowhere until they are published, and then everywhere', async () => {
    const [author, reader] = [site.client(), site.client()];
    const [page, target] = [await author.createPage('Plain'), await author.createPage('Target')];
    const pointer = await author.createPage('Pointer');
    await author.add(pointer, 'Section', { contents: '<p><a href="/cellar/kimchi">a</a></p>' });
    const drafts = [await author.startDraft(page), await author.startDraft('/cellar/kimchi')];
    await author.ask(drafts[0] as string, 'save', { title: 'Kimchi too' });
    for (const draft of drafts) {
      await author.add(draft, 'Section', { contents: `<p>Kimchi <a href="${target}">link</a></p>` });
      await author.read((await author.act(draft, '_preview')).previewUrl);
      await author.read(draft);
      await author.act(draft, '_share');
    }
    const managing = await reader.managing(page);
    const paths = [
      ...['', '/json', '/content', '/embed', '/history', '/blame'].map((below) => page + below),
      ...[
        '/-/search?q=kim',
        '/-/suggest?q=kim',
        '/-/suggest',
        '/-/changes',
        '/-/changes.atom',
        '/main',
        '/cellar',
      ],
      ...[`${await reader.managing(target)}/links`, `${managing}/markdown`],
    ];
    const showing = async (client: Client) => {
      const found = [];
      for (const path of paths) if (/Kimchi/.test((await client.get(path)).text)) found.push(path);
      return found;
    };
    const elsewhere = async () => {
      const folder = scratchFolder();
      for await (const _ of exportPages(site.wiki, folder, undefined));
      return {
        exported: /Kimchi/.test(readFileSync(join(folder, 'main/plain.md'), 'utf8')),
        folders: readdirSync(folder).filter((name) => !name.startsWith('.')),
        isSpace: /cellar/.test((await reader.read('/main')) + (await reader.read('/-/new'))),
        missing: linksIn(await reader.read(pointer), '.pw-missing'),
      };
    };
    expect([await showing(author), await showing(reader)]).toEqual([[], []]);
    expect(await elsewhere()).toEqual({
      exported: false,
      folders: ['main'],
      isSpace: false,
      missing: ['/cellar/kimchi'],
    });

    for (const draft of drafts) await author.act(draft, '_publish');
    expect(await showing(reader)).toEqual(paths);
    expect(await elsewhere()).toEqual({
      exported: true,
      folders: ['cellar', 'main'],
      isSpace: true,
      missing: [],
    });
  });

  it("leave no trace of one visitor's in the view that another gets", async () => {
    const author = site.client();
    const page = await author.createPage('Cached');
    const draft = await author.startDraft(page);
    await author.read(page);
    expect(await site.client().read(page)).not.toContain(draft.slice(-16));
    for (const path of [draft, '/-/drafts', '/-/review'])
      expect((await author.get(path)).headers['cache-control'], path).toBe('no-store');
  });

  it('mark their own links to missing pages', async () => {
    const author = site.client();
    const page = await author.createPage('Linking');
    const draft = await author.startDraft(page);
    const hrefs = ['later', '/main/linking', '/main/never#top', 'https://example.com/main/a', '#b'];
    await author.add(draft, 'Section', {
      contents: hrefs.map((href) => `<a href="${href}">a</a>`).join(' '),
    });
    const { previewUrl } = await author.act(draft, '_preview');
    expect(linksIn(await author.read(draft), '.pw-missing')).toEqual(['/main/later', '/main/never#top']);
    await author.createPage('Later');
    for (const path of [draft, previewUrl])
      expect(linksIn(await author.read(path), '.pw-missing')).toEqual(['/main/never#top']);
  });

  it('keep their URLs after a rename, also once another page has the old address', async () => {
    const author = site.client();
    const page = await author.createPage('Before');
    const draft = await author.startDraft(page);
    const { previewUrl } = await author.act(draft, '_preview');
    await author.post(`${await author.managing(page)}/rename`, { space: 'main', slug: 'after' });
    const current = draft.replace('before', 'after');
    expect((await author.get(draft)).headers.location).toBe(current);
    await author.add(draft, 'Heading', { contents: 'Moved along' });

    await author.createPage('Before');
    expect((await author.get(draft)).headers.location).toBe(current);
    expect((await site.guest.get(previewUrl)).headers.location).toBe(previewUrl.replace('before', 'after'));
    expect((await site.guest.get(draft)).status).toBe(404);
    expect((await author.get(draft.replace('before', 'unrelated'))).status).toBe(404);
    expect(await author.post(`${draft}/_publish`)).toMatchObject({
      status: 307,
      headers: { location: `${current}/_publish` },
    });
    await author.act(current, '_publish');
    expect(texts(await author.read('/main/after'), 'h2')).toEqual(['Moved along']);
  });

  it('are closed while their page is deleted, even to a request that has found it', async () => {
    const author = await site.client().signUp('Deleter');
    const page = await author.createPage('Doomed');
    const [draft, managing] = [await author.startDraft(page), await author.managing(page)];
    await author.add(draft, 'Divider');
    const { previewUrl } = await author.act(draft, '_preview');
    await author.act(draft, '_submit');
    const entry = await site.wiki.find({ space: 'main', slug: 'doomed' });
    const early = await site.wiki.page(entry as never, { user: { id: 'a', name: 'A' } }).drafts.start();
    await author.post(`${managing}/delete`);

    const before = await contentsOf(site.db);
    for (const path of [draft, previewUrl, `${page}/_drafts`])
      expect((await author.get(path)).status).toBe(404);
    for (const path of [`${page}/_drafts`, `${draft}/_publish`, `${draft}/_ajax/add`]) {
      expect(await author.post(path, { type: 'widgets.Divider' })).toMatchObject({
        status: 404,
        text: '{"error":"This page has been deleted."}',
      });
    }
    const save = () => early.page.edit((root) => Object.assign(root, { title: 'Late' }));
    for (const late of [save, () => early.submit()])
      await expect(late()).rejects.toMatchObject({ status: 404 });
    expect(await contentsOf(site.db)).toEqual(before);
    expect(await author.read('/-/review')).not.toContain('Doomed');
    expect(await rowsOf(author, '/-/drafts')).toEqual([expect.stringContaining('Its page is deleted')]);

    await author.post(`${managing}/restore`);
    expect(await author.act(draft, '_publish')).toMatchObject({ revision: 2 });
  });

  it('have titles and tabs of their own, and no link of the frame leads nowhere', async () => {
    const author = site.client();
    const page = await author.createPage('Tabs');
    const [draft, unpublished] = [await author.startDraft(page), await author.startDraft('/nowhere/yet')];
    const { previewUrl } = await author.act(draft, '_preview');
    const own = (url: string) => [url, `${url}/history`];
    for (const [path, title, tabs] of [
      [draft, 'Draft: Tabs', [page, ...own(draft)]],
      [
        `${draft}/history`,
        'Draft: History of Tabs',
        [page, draft, `${draft}/draft-review`, `${draft}/history`],
      ],
      [previewUrl, 'Preview: Tabs', [page, previewUrl]],
      [unpublished, 'Draft: Yet', own(unpublished)],
    ]) {
      const markup = await author.read(path);
      expect([texts(markup, 'title')[0], tabsOf(markup)]).toEqual([`${title} · Pickled Wiki`, tabs]);
      for (const link of linksIn(markup.slice(0, markup.indexOf('<main')), 'a'))
        if (link?.startsWith('/')) expect((await author.get(link)).status, link).toBeLessThan(400);
    }
  });

  it('work under a base path behind a proxy, with pictures and with forms alone', async () => {
    const { client, faults } = await openSite(await freshDatabase(engine), {
      basePath: '/wiki',
      trustProxy: true,
    });
    const proxy = {
      'x-forwarded-host': 'example.com',
      'x-forwarded-proto': 'https',
      origin: 'https://example.com',
    };
    await client().post('/wiki/-/new', { title: 'Old' });
    for (const [page, start, form] of [
      ['/wiki/main/old', '/wiki/main/old/_drafts', {}],
      ['/wiki/main/caf%C3%A9', '/wiki/main/caf%C3%A9/_drafts', {}],
      ['/wiki/main/new', '/wiki/-/new', { title: 'New', draft: 'yes' }],
    ] as const) {
      const author = client({ ...proxy, ...BROWSER });
      const { headers } = await author.post(start, form);
      expect(headers['set-cookie'], start).toEqual([
        expect.stringMatching(/HttpOnly; SameSite=Lax; Secure$/),
      ]);
      const draft = headers.location as string;
      expect(draft.slice(0, -16)).toBe(`${page}/_drafts/`);
      const { text } = await author.upload(await author.add(draft, 'Picture'), await picture('red'));
      const image = /src="([^"]+)/.exec(JSON.parse(text))?.[1] as string;
      expect([(await author.get(image)).status, (await client().get(image)).status]).toEqual([200, 404]);
      expect(linksIn(await author.read('/wiki/-/drafts'), '.title')).toEqual([draft]);
      expect(await author.post(`${draft}/_publish`)).toMatchObject({
        status: 303,
        headers: { location: page },
      });
      await client().read(image.replace(draft, page));
    }
    expect(faults).toEqual([]);
  });
});

describe.each(ENGINES)('suggesting, on %s', (engine) => {
  const options = { edit: 'users', suggest: 'anyone' } as const;

  it('is off by default, where a visitor gets no script and no word of drafts', async () => {
    const { guest, client } = await openSite(await freshDatabase(engine), { edit: 'users' });
    const page = await (await client().signUp('Ada')).createPage('Closed');
    for (const path of [page, '/main/absent'])
      expect((await guest.get(path)).text).not.toMatch(/<script|draft|suggest|review/i);
  });

  it('lets a visitor submit and not publish, and lists each step for both sides', async () => {
    const { guest, client, faults } = await openSite(await freshDatabase(engine), options);
    const ada = await client().signUp('<i>Ada</i>', 'ada@example.com');
    const page = await ada.createPage('Open <b>page</b>');
    const draft = await guest.startDraft(page);
    expect(await rowsOf(guest, '/-/drafts')).toEqual(['Open <b>page</b> In progress No changes yet · TIME']);
    await guest.add(draft, 'Divider');
    const proposal = await guest.createPage('A <u>proposal</u>', { draft: 'yes' });
    for (const path of [`${draft}/_publish`, `${proposal}/_publish`, `${page}/_ajax/add`, '/-/new'])
      expect((await guest.post(path, { title: 'Direct' })).status, path).toBe(401);
    expect((await guest.get('/-/review')).status).toBe(401);
    expect([await rowsOf(ada, '/-/review'), await rowsOf(ada, '/-/drafts')]).toEqual([[], []]);
    expect(await rowsOf(client(), '/-/drafts')).toEqual([]);

    await guest.act(proposal, '_submit');
    await guest.act(draft, '_submit', { note: '<s>Please</s>' });
    expect(await rowsOf(ada, '/-/review')).toEqual([
      'Open <b>page</b> Added divider · A visitor · TIME A visitor wrote: <s>Please</s>',
      expect.stringMatching(/^A <u>proposal<\/u> New page .* · A visitor · TIME$/),
    ]);
    expect(linksIn(await ada.read('/-/review'), '.title')).toEqual(
      [draft, proposal].map((url) => `${url}/draft-review`),
    );

    await ada.act(proposal, '_publish');
    await ada.act(draft, '_return', { note: 'Say <b>why</b>' });
    expect(await rowsOf(ada, '/-/review')).toEqual([]);
    expect(await rowsOf(guest, '/-/drafts')).toEqual([
      'Open <b>page</b> Sent back Added divider · TIME <i>Ada</i> sent it back: Say <b>why</b>',
    ]);

    await guest.act(draft, '_discard');
    expect(await rowsOf(guest, '/-/drafts')).toEqual([
      'Discarded',
      expect.stringContaining('restored until TIME'),
    ]);
    const restore = elements(await guest.read('/-/drafts'), 'form').at(-1)?.attributes.action as string;
    expect((await guest.post(restore, {}, BROWSER)).headers.location).toBe(draft);
    await guest.act(draft, '_share');
    expect(await rowsOf(ada, '/-/review')).toEqual([
      'Shared with editors',
      expect.stringContaining('Open <b>'),
    ]);
    expect(faults).toEqual([]);
  });

  it('tells an author who comes back later what was declined, and why', async () => {
    const { guest, client } = await openSite(await freshDatabase(engine), options);
    const ada = await client().signUp('Ada');
    const page = await ada.createPage('Strict');
    const [declined, taken] = [await guest.startDraft(page), await guest.startDraft(page)];
    for (const draft of [declined, taken]) {
      await guest.ask(draft, 'save', { title: 'Lenient' });
      await guest.act(draft, '_submit', { note: 'Please' });
    }
    await ada.act(declined, '_publish', { decline: [''], note: 'Not <b>yet</b>' });
    await ada.act(taken, '_publish');
    expect(await rowsOf(guest, '/-/drafts')).toEqual([
      'Reviewed',
      expect.stringMatching(/^Lenient 1 of its changes declined .* Ada wrote: Not <b>yet<\/b>$/),
    ]);
    expect(linksIn(await guest.read('/-/drafts'), '.title')).toEqual([page]);
    expect((await guest.get(declined, BROWSER)).text).toContain('Ada wrote: Not &lt;b&gt;yet');
    expect((await client().get(declined, BROWSER)).text).not.toContain('Ada wrote');
    expect((await guest.get(taken, BROWSER)).headers.location).toBe(page);
  });

  it('lists the latest hundred, and says that there are more', async () => {
    const { guest } = await openSite(await freshDatabase(engine), options);
    for (let count = 0; count <= 100; count++) await guest.startDraft(`/main/number-${count}`);
    const markup = await guest.read('/-/drafts');
    expect(texts(markup, '.title')).toHaveLength(100);
    expect(markup).toContain('Older ones');
  });
});
