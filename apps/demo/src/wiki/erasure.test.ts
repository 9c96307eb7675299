import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import type { Client } from '../client.fixture.js';
import { contentsOf, ENGINES, freshDatabase } from '../databases.fixture.js';
import { elements, texts } from '../markup.fixture.js';
import { run, serve } from '../process.fixture.js';
import { openSite, picture } from '../site.fixture.js';

/** It is stored escaped, and indexed in lower case. */
const SECRET = 'Zq9&xylophone<7';
const TRACE = /xylophone/i;
const PASTED = '<p>The key is Zq9&amp;xylophone&lt;7</p>';

/** The tables, and on SQLite the files, that have a trace of the secret. */
async function traces(db: string) {
  const decoded = (row: string) => row.replace(/"pickle":"([^"]*)"/, (_, bytes) => atob(bytes));
  const files = db.startsWith('postgres') ? [] : readdirSync(dirname(db));
  const inFiles = files.filter((file) => TRACE.test(readFileSync(join(dirname(db), file), 'latin1')));
  const tables = Object.entries(await contentsOf(db));
  return [
    ...inFiles,
    ...tables.filter(([, rows]) => rows.map(decoded).some((row) => TRACE.test(row))).map(([name]) => name),
  ];
}

/** Revision 5 pastes the secret. */
async function paste(client: Client) {
  const page = await client.createPage('Notes');
  await client.add(page, 'Heading', { contents: 'Stays' });
  const section = await client.add(page, 'Section');
  await client.ask(section, 'save', { contents: PASTED }, { 'idempotency-key': 'paste' });
  return { page, section };
}

describe.each(ENGINES)('erase, on %s', (engine) => {
  it('lists, refuses while the page has the text, and then leaves no trace, even in a running server', async () => {
    const db = await freshDatabase(engine);
    const { guest } = await serve(db);
    const erase = (...args: string[]) => run(['erase', '--db', db, '--text', SECRET, ...args]);
    const { page, section } = await paste(guest);
    expect(await erase('--yes')).toMatchObject({
      code: 1,
      stdout: '/main/notes: The page still has the text. Edit it out first.\n',
    });
    await guest.add(page, 'Divider');
    await guest.ask(section, 'save', { contents: '<p>Clean</p>' });

    const paths = [
      '/r/5',
      '/r/6/json',
      '/r/6/embed',
      `/r/5/pickle/${section.slice(-8)}`,
      '/diff/4/5',
      '/diff/6/7',
      '/history',
    ]
      .map((path) => page + path)
      .concat('/-/changes', '/-/changes.atom');
    const leaks = async () => {
      const found = [];
      for (const path of paths) if (TRACE.test(await guest.read(path))) found.push(path);
      return found;
    };
    expect(await erase()).toMatchObject({ code: 0, stdout: '/main/notes: revisions 5 to 6\n' });
    expect(await leaks()).toEqual(paths);
    expect(await traces(db)).toEqual(
      expect.arrayContaining(['widget_states', 'widget_revisions', 'widget_receipts']),
    );

    const done = await run(['erase', '--db', db, '--text', '-', '--yes'], {
      input: Buffer.from(`\ufeff${SECRET}\r\n`, 'utf16le'),
    });
    expect(done).toMatchObject({ code: 0, stdout: '/main/notes: revisions 5 to 6\n' });
    expect([await leaks(), await traces(db)]).toEqual([[], []]);
    const old = await guest.read(`${page}/r/5`);
    expect([texts(old, 'h2'), texts(old, '.pw-placeholder')]).toEqual([
      ['Stays'],
      ['What stood here has been erased.'],
    ]);
    await guest.ask(page, 'revert', { revision: 5 });
    expect(await guest.read(section)).toContain('Clean');
    expect((await run(['verify', '--db', db])).code).toBe(0);
  });

  it("takes the text out of a renamed heading's former anchors", async () => {
    const db = await freshDatabase(engine);
    const { guest } = await serve(db);
    const page = await guest.createPage('Notes');
    const heading = await guest.add(page, 'Heading', { contents: 'Install' });
    for (const contents of [`Key ${SECRET}`, 'Setup']) await guest.ask(heading, 'save', { contents });
    expect(await guest.read(page)).toMatch(TRACE);

    expect((await run(['erase', '--db', db, '--text', SECRET, '--yes'])).code).toBe(0);
    const markup = await guest.read(page);
    expect([TRACE.test(markup), texts(markup, 'h2'), await traces(db)]).toEqual([false, ['Setup'], []]);
    expect(markup).toContain('id="install"');
    await guest.ask(heading, 'save', { contents: 'Set up' });
    expect((await run(['verify', '--db', db])).code).toBe(0);
  });

  it('removes a deleted page with its pictures and addresses, and not what another page shares', async () => {
    const db = await freshDatabase(engine);
    const { guest } = await serve(db);
    const erase = (...args: string[]) => run(['erase', '--db', db, '--page', '/main/xylophone', ...args]);
    const upload = async (page: string, colour: string) =>
      guest.upload(await guest.add(page, 'Picture'), await picture(colour));
    await upload(await guest.createPage('Other'), 'red');
    const before = await contentsOf(db);
    const { page } = await paste(guest);
    for (const colour of ['red', 'blue']) await upload(page, colour);
    await guest.add(page, 'Section', { contents: '<a href="/main/other">Other</a>' });
    const managing = await guest.managing(page);
    await guest.post(`${managing}/rename`, { space: 'main', slug: 'xylophone' });
    expect(await erase('--yes')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('is not deleted'),
    });
    await guest.post(`${managing}/delete`);
    expect((await run(['erase', '--db', db, '--text', SECRET, '--yes'])).stdout).toContain(
      'Erase the whole page.',
    );

    expect((await erase()).stdout).toBe('/main/xylophone: the whole page, with its 11 revisions\n');
    expect(await traces(db)).not.toEqual([]);
    expect((await erase('--yes')).code).toBe(0);
    expect(await traces(db)).toEqual([]);
    expect({ ...(await contentsOf(db)), wiki_settings: [] }).toEqual({ ...before, wiki_settings: [] });
    expect(await guest.createPage('Notes')).toBe(page);
  });

  it('lets the administrator erase a title, and the address that was made from it', async () => {
    const site = await openSite(await freshDatabase(engine));
    const ada = await site.client().signUp('Ada');
    const page = await ada.createPage(SECRET);
    await ada.add(page, 'Heading', { contents: 'Stays' });
    // Its answer has the page's address.
    await ada.ask(page, 'save', { title: 'Harmless' }, { 'idempotency-key': 'k' });
    const refusal = await ada.post('/-/erase', { text: SECRET, confirm: 'yes' });
    expect([refusal.status, texts(refusal.text, '.problem')]).toEqual([
      409,
      ['Its address still has the text. Rename it first.'],
    ]);
    expect(await ada.read(`${page}/r/1`)).toMatch(/xylophone&lt;7/);
    await ada.post(`${await ada.managing(page)}/rename`, { space: 'main', slug: 'harmless' });

    const listing = await ada.post('/-/erase', { text: SECRET });
    expect(listing.headers['cache-control']).toBe('no-store');
    expect(texts(listing.text, 'p')).toContain('Revisions 1 to 3 and a former address');
    const { name, value } = elements(listing.text, 'input').find(
      ({ attributes }) => attributes.type === 'hidden',
    ).attributes;
    const done = await ada.post('/-/erase', { [name]: value, confirm: 'yes' });
    expect([done.status, TRACE.test(done.text)]).toEqual([200, false]);
    expect((await ada.get(page)).status).toBe(404);
    expect(texts(await ada.read('/main/harmless/r/3'), 'h2')).toEqual(['Stays']);
    // Closing a SQLite file here would drop the locks of the server in this process.
    expect(JSON.stringify(await contentsOf(site.db))).not.toMatch(TRACE);
  });
});

it('a running server drops its caches and its workers after an erasure', async () => {
  const { db, guest, pool, wiki } = await openSite(await freshDatabase('sqlite'));
  const page = await guest.createPage('Cached');
  await guest.read(`${await guest.managing(page)}/markdown`);
  const reads = vi.spyOn(wiki.store, 'states');
  await guest.read(`${page}/r/1`);
  expect([pool.pids.length, reads.mock.calls.length]).toEqual([1, 0]);
  await run(['erase', '--db', db, '--text', SECRET, '--yes']);
  await vi.waitUntil(() => pool.pids.length === 0, 30_000);
  await guest.read(page);
  expect(reads).toHaveBeenCalled();
});

it.each([
  [[], 'Say what to erase'],
  [['--text', ' '], 'The text to erase is empty.'],
  [['--page', '/main/absent'], 'There is no page at /main/absent.'],
  [['--text', 'a', '--page', '/main/a'], 'cannot be used with'],
])('erase %j is refused', async (args, message) => {
  const { db } = await openSite(await freshDatabase('sqlite'));
  expect(await run(['erase', '--db', db, '--yes', ...args])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
});

describe.each(ENGINES)('erase and drafts, on %s', (engine) => {
  it('lists and erases a text that only drafts have, and shows nothing of them', async () => {
    const db = await freshDatabase(engine);
    const { guest: author } = await serve(db);
    const draft = await author.startDraft(await author.createPage('Notes'));
    await author.add(draft, 'Heading', { contents: 'Stays' });
    await author.add(draft, 'Section', { contents: PASTED });
    await author.act(draft, '_submit', { note: `See ${SECRET}` });
    const unpublished = await author.createPage('Merger', { draft: 'yes' });
    await author.add(unpublished, 'Section', { contents: PASTED });
    await author.act(unpublished, '_discard');

    const erase = (...args: string[]) => run(['erase', '--db', db, '--text', SECRET, ...args]);
    const lines = ['', '/main/notes: a part of 1 draft', 'An unpublished page: a part of 1 draft'];
    expect((await erase()).stdout.split('\n').sort()).toEqual(lines);
    expect(await traces(db)).toEqual(expect.arrayContaining(['widget_states', 'widget_drafts']));
    expect(await erase('--yes')).toMatchObject({ code: 0, stderr: expect.stringContaining('from 2 pages') });
    expect(await traces(db)).toEqual([]);
    for (const path of [draft, `${draft}/history`, '/-/drafts', '/-/review'])
      expect(await author.read(path)).not.toMatch(TRACE);
    await author.act(draft, '_publish');
    expect(texts(await author.read('/main/notes'), 'h2')).toEqual(['Stays']);
    expect((await run(['verify', '--db', db])).code).toBe(0);
  });

  it("moves a page that is only a draft from an address made of the text, on the administrator's screen", async () => {
    const site = await openSite(await freshDatabase(engine));
    const [ada, author] = [await site.client().signUp('Ada'), site.client()];
    const draft = await author.createPage(`Key ${SECRET}`, { draft: 'yes', space: 'vault' });
    await author.add(draft, 'Heading', { contents: 'Stays' });
    expect(await traces(site.db)).toContain('wiki_addresses');

    const { text } = await ada.post('/-/erase', { text: SECRET });
    expect(texts(text, '.finding').map((each) => each.trim().replace(/\s+/g, ' '))).toEqual([
      'An unpublished page A part of 1 draft and its address',
    ]);
    expect(text).not.toMatch(/vault|_drafts/);
    expect((await ada.post('/-/erase', { text: SECRET, confirm: 'yes' })).text).toContain('Erased the text');
    expect(await traces(site.db)).toEqual([]);

    const moved = elements(await author.read('/-/drafts'), '.title')[0]?.attributes.href as string;
    expect(moved).toMatch(/^\/vault\/page-\w+\/_drafts\//);
    expect(texts(await author.read(moved), 'h2')).toContain('Stays');
    const { pageUrl } = await author.act(moved, '_publish');
    expect(texts(await ada.read(pageUrl), 'h2')).toEqual(['Stays']);
  });

  it('takes the drafts of a deleted page with it', async () => {
    const { db, guest: author } = await openSite(await freshDatabase(engine));
    const page = await author.createPage('Notes');
    await author.add(await author.startDraft(page), 'Section', { contents: PASTED });
    await author.post(`${await author.managing(page)}/delete`);
    expect(await run(['erase', '--db', db, '--page', page, '--yes'])).toMatchObject({
      stdout: '/main/notes: the whole page, with its 1 revision and 1 draft\n',
    });
    expect([await traces(db), (await contentsOf(db)).widget_drafts]).toEqual([[], []]);
  });
});
