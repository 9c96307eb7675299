import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { NO_RIGHTS, Rights } from '../access/rights.js';
import { times } from '../client.fixture.js';
import { ENGINES, freshDatabase } from '../databases.fixture.js';
import { elements, feedEntries, nextLink, texts } from '../markup.fixture.js';
import { openSite, suiteSite } from '../site.fixture.js';
import { WikiPage } from '../widgets/wiki-page.js';
import { recentChanges } from './changes.js';
import { welcome } from './welcome.js';

const ALL_RIGHTS = new Rights(NO_RIGHTS.policy, { edit: 'users' }, { id: '', administrator: true });

describe.each(ENGINES)('the wiki, on %s', (engine) => {
  const site = suiteSite(engine);
  const titles = async (path: string) => texts(await site.guest.read(path), '.title');
  const manage = async (page: string, action: string, form?: Record<string, string>) =>
    site.guest.post(`${await site.guest.managing(page)}/${action}`, form);
  const link = (page: string, ...hrefs: string[]) =>
    site.guest.add(page, 'Section', {
      contents: hrefs.map((href) => `<a href="${href}">${href}</a>`).join(' '),
    });
  const missing = async (page: string) => texts(await site.guest.read(page), '.pw-missing');

  async function everyPage(first: string) {
    const found: string[] = [];
    for (let path: string | undefined = first; path; ) {
      const markup = await site.guest.read(path);
      found.push(...texts(markup, '.title'));
      path = nextLink(markup);
    }
    return found;
  }

  it.each([
    ['Plain Title!', 'plain-title'],
    ['泡菜 指南', '泡菜-指南'],
    ['Солёные Огурцы', 'солёные-огурцы'],
    ['L’Été à Zürich', 'lété-à-zürich'],
    ['مخلل', 'مخلل'],
    ['JSON', 'json'],
  ])('gives %s a working URL', async (title, slug) => {
    const absent = await site.guest.get(`/main/${encodeURIComponent(slug)}`);
    expect([absent.status, absent.text]).toEqual([404, expect.stringContaining('Create this page')]);
    const page = await site.guest.createPage(title);
    expect(page).toBe(`/main/${encodeURIComponent(slug)}`);
    await site.guest.add(page, 'Heading', { contents: 'Works' });
    expect(texts(await site.guest.read(page), 'h1')).toEqual([title]);
    const typed = await site.guest.get(
      `/Main/${encodeURIComponent(title.normalize('NFD'))}/history?before=2`,
    );
    expect([typed.status, typed.headers.location]).toEqual([301, `${page}/history?before=2`]);
  });

  it('makes up an address for a title without letters, and refuses an empty one', async () => {
    expect(await site.guest.createPage('🥒')).toMatch(/^\/main\/page-\w+$/);
    const { status, text } = await site.guest.post('/-/new', { title: ' ' });
    expect([status, texts(text, '.problem')]).toEqual([400, ['A page needs a title.']]);
    expect(texts((await site.guest.post('/-/new')).text, '.problem')).toEqual([
      'The field "title" is missing.',
    ]);
  });

  it('gives an address to one of many who ask at once, and lets the others choose another', async () => {
    const answers = await Promise.all(times(6, () => site.guest.post('/-/new', { title: 'C++' })));
    expect(answers.map(({ status }) => status).sort()).toEqual([303, 409, 409, 409, 409, 409]);
    expect(answers.find(({ status }) => status === 409)?.text).toContain('Another page is at /main/c.');
    expect(await site.guest.createPage('C#', { slug: 'C sharp' })).toBe('/main/c-sharp');
  });

  it('lists a space while it has pages', async () => {
    const page = await site.guest.createPage('Stray', { space: 'Tpyo Ü' });
    expect(await titles('/tpyo-%C3%BC')).toEqual(['Stray']);
    expect(texts(await site.guest.read('/main'), '.chips')[0]).toContain('tpyo-ü');
    await manage(page, 'rename', { space: 'main', slug: 'stray' });
    expect(await site.guest.read('/main')).not.toContain('tpyo');
    expect((await site.guest.get('/tpyo-%C3%BC')).status).toBe(404);
  });

  it('leads from every former address, and lets an open editor save there', async () => {
    const { guest } = site;
    const first = await guest.createPage('First name');
    const heading = await guest.add(first, 'Heading');
    await manage(first, 'rename', { space: 'main', slug: 'Second name' });
    await manage('/main/second-name', 'rename', { space: 'other', slug: 'third' });
    for (const old of [first, '/main/second-name'])
      expect(await guest.get(`${old}/r/1`)).toMatchObject({
        status: 301,
        headers: { location: '/other/third/r/1' },
      });
    await guest.ask(heading, 'save', { contents: 'Still saved' });
    expect(await guest.read('/other/third')).toContain('Still saved');

    await guest.createPage('Newcomer', { slug: 'second-name' });
    expect((await manage('/other/third', 'rename', { space: 'main', slug: 'second-name' })).status).toBe(409);
    await manage('/other/third', 'rename', { space: 'main', slug: 'first-name' });
    expect((await guest.outline(first)).revision).toBe(3);
  });

  it('takes a deleted page out of sight, and restores all of it', async () => {
    const { guest } = site;
    const page = await guest.createPage('Doomed', { space: 'bin' });
    const heading = await guest.add(page, 'Heading', { contents: 'Zymurgy' });
    const [before, managing] = [await guest.outline(page), await guest.managing(page)];
    await guest.post(`${managing}/delete`);
    for (const below of ['', '/json', '/r/3', '/history', '/embed', '/pickle'])
      expect((await guest.get(page + below)).status).toBe(404);
    expect((await guest.get(`${managing}/markdown`)).status).toBe(404);
    expect((await guest.call(heading, 'save', { contents: 'x' })).status).toBe(404);
    for (const path of ['/-/changes', '/-/changes.atom'])
      expect(await guest.read(path)).not.toMatch(/Zymurgy|doomed|\/bin\b/i);
    expect(feedEntries(await guest.read('/-/changes.atom'))[0]).toMatchObject({
      title: 'A deleted page',
      summary: 'Deleted the page',
      link: `${site.origin}/-/changes`,
    });
    expect([await titles('/bin'), await titles('/-/search?q=zymurgy')]).toEqual([[], []]);
    expect(await guest.read('/-/suggest?q=doomed')).toBe('[]');
    expect(await titles('/bin?sort=deleted')).toEqual(['Doomed']);
    expect((await guest.post('/-/new', { title: 'Doomed', space: 'bin' })).text).toContain('can be restored');

    await guest.post(`${managing}/restore`);
    expect(await guest.outline(page)).toEqual(before);
    expect((await titles('/-/changes')).slice(0, 2)).toEqual(['Doomed', 'Doomed']);
    expect(await titles('/-/search?q=zymurgy')).toEqual(['Doomed']);
  });

  it('refuses an edit that a deletion has overtaken', async () => {
    const address = { space: 'bin', slug: 'overtaken' };
    await site.wiki.create(address, new WikiPage(), { id: 'overtaken' });
    const edit = site.wiki.page({ ...address, id: 'overtaken' }).edit(async (root) => {
      await site.wiki.setDeleted('overtaken', true);
      root.title = 'Too late';
    });
    await expect(edit).rejects.toMatchObject({ status: 404 });
  });

  it('orders the directory by title, recency and category', async () => {
    for (const title of ['zebra', 'Éclair', 'Apple']) await site.guest.createPage(title, { space: 'shelf' });
    await site.guest.ask('/shelf/apple', 'save', { category: 'Fruit & veg' });
    await site.guest.ask('/shelf/zebra', 'save', { category: 'Animals' });
    expect(await titles('/shelf')).toEqual(['Apple', 'Éclair', 'zebra']);
    expect(await titles('/shelf?sort=recent')).toEqual(['zebra', 'Apple', 'Éclair']);
    const grouped = await site.guest.read('/shelf?sort=category');
    expect(texts(grouped, 'h2')).toEqual(['No category', 'Animals', 'Fruit & veg']);
    const badge = elements(await site.guest.read('/shelf'), '.pw-badge')[0];
    expect(await titles(badge?.attributes.href as string)).toEqual(['Apple']);
    expect((await site.guest.get('/shelf?sort=size')).status).toBe(400);
  });

  it('pages through long lists without a gap or a repeat', async () => {
    const names = times(55, (index) => `Jar ${100 + index}`);
    await Promise.all(names.map((name) => site.guest.createPage(name, { space: 'cellar' })));
    expect(await everyPage('/cellar')).toEqual(names);
    for (const list of ['/cellar?sort=recent', '/cellar?sort=category', '/-/changes', '/-/search?q=jar'])
      expect((await everyPage(list)).filter((name) => name.startsWith('Jar')).sort(), list).toEqual(names);
  });

  it('tells of changes, newest first, in a list and an Atom feed', async () => {
    const ada = await site.client().signUp('Ada');
    const page = await ada.createPage('News');
    await site.guest.add(page, 'Divider');
    await ada.post(`${await ada.managing(page)}/rename`, { space: 'main', slug: 'olds' });
    const { headers, text } = await site.guest.get('/-/changes.atom');
    const entries = feedEntries(text);
    expect(headers['content-type']).toBe('application/atom+xml; charset=utf-8');
    expect(entries.slice(0, 3)).toMatchObject([
      {
        title: 'News',
        name: 'Ada',
        summary: 'Gave the page a new address',
        link: `${site.origin}/main/olds`,
      },
      { name: 'Anonymous', summary: 'Added divider', link: `${site.origin}/main/olds/diff/1/2` },
      { name: 'Ada', summary: 'Created the page', updated: expect.stringMatching(/^\d{4}-.*T.*Z$/) },
    ]);
    expect(new Set(entries.map(({ id }) => id)).size).toBe(entries.length);
    expect(await site.guest.read('/-/changes')).toMatch(/new address.*Added divider.*Created the page/s);
  });

  it('links a change past the hidden revision before it', async () => {
    const page = await site.guest.createPage('Spammed');
    for (const _ of [1, 2]) await site.guest.add(page, 'Divider');
    const { id } = await site.wiki.find({ space: 'main', slug: 'spammed' });
    await site.wiki.store.write(id, (transaction) => transaction.setHidden(2, true));
    const { changes } = await recentChanges(site.wiki, ALL_RIGHTS);
    expect(changes.slice(0, 2).map(({ diffUrl }) => diffUrl)).toEqual([
      `${page}/diff/1/3`,
      `${page}/diff/0/1`,
    ]);
  });

  it('reads a list of changes in one query', async () => {
    const page = await site.guest.createPage('Busy');
    for (const _ of [1, 2]) await site.guest.add(page, 'Divider');
    const counter = {
      transformQuery: ({ node }) => node,
      transformResult: vi.fn(async ({ result }) => result),
    };
    const revisions = vi.spyOn(site.wiki.store, 'revisions');
    onTestFinished(() => revisions.mockRestore());
    const wiki = Object.create(site.wiki, { db: { value: site.wiki.db.withPlugin(counter) } });
    const { changes } = await recentChanges(wiki, ALL_RIGHTS);
    expect(changes.slice(0, 3).map(({ summary }) => summary)).toEqual([
      'Added divider',
      'Added divider',
      'Created the page',
    ]);
    expect([counter.transformResult.mock.calls.length, revisions.mock.calls.length]).toEqual([1, 0]);
  });

  it('keeps backlinks through edits, renames and deletions', async () => {
    const target = await site.guest.createPage('Цель');
    const backlinks = `${await site.guest.managing(target)}/links`;
    const [near, far] = [
      await site.guest.createPage('Near'),
      await site.guest.createPage('Far', { space: 'away' }),
    ];
    await link(near, 'цель#part');
    const section = await link(far, target, 'https://example.com/main/near');
    await link(target, target);
    expect(await titles(backlinks)).toEqual(['Far', 'Near']);
    await manage(target, 'rename', { space: 'main', slug: 'goal' });
    expect(await titles(backlinks)).toEqual(['Far', 'Near']);
    await site.guest.ask(section, 'save', { contents: 'No link' });
    expect(await titles(backlinks)).toEqual(['Near']);
    await manage(near, 'delete');
    expect(await titles(backlinks)).toEqual([]);
  });

  it('marks a link while its page is missing', async () => {
    const page = await site.guest.createPage('Hub');
    await link(page, 'spoke', '/-/changes', '#top', 'https://example.com/a/b');
    expect(await missing(page)).toEqual(['spoke']);
    const spoke = await site.guest.createPage('Spoke');
    expect(await missing(page)).toEqual([]);
    await manage(page, 'rename', { space: 'wheel', slug: 'hub' });
    expect(await missing('/wheel/hub')).toEqual(['spoke']);
    await manage(spoke, 'rename', { space: 'wheel', slug: 'spoke' });
    expect(await missing('/wheel/hub')).toEqual([]);
    await manage('/wheel/spoke', 'delete');
    expect(await missing('/wheel/hub')).toEqual(['spoke']);
  });

  it('welcomes a newcomer once, and does without the welcome page later', async () => {
    const { wiki, guest } = await openSite(await freshDatabase(engine));
    expect(feedEntries(await guest.read('/-/changes.atom'))).toEqual([]);
    await Promise.all([welcome(wiki), welcome(wiki)]);
    expect((await guest.get('/')).headers.location).toBe('/main/welcome');
    expect(texts(await guest.read('/main/welcome'), '.pw-missing')).toEqual(['A page of your own']);
    await guest.post(`${await guest.managing('/main/welcome')}/delete`);
    await welcome(wiki);
    expect((await guest.get('/')).headers.location).toBe('/main');
    expect(texts(await guest.read('/main'), '.title')).toEqual(['Editing', 'History', 'Under the lid']);
  });
});
