import { chmodSync, copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Kysely, sql } from 'kysely';
import sharp from 'sharp';
import { scratchFolder } from 'test-rig';
import { describe, expect, it } from 'vitest';
import { type Engine, openStore } from 'widget-sql';
import { type Client, type Outline, PASSWORD } from '../client.fixture.js';
import { contentsOf, ENGINES, freshDatabase } from '../databases.fixture.js';
import { elements, feedEntries, texts } from '../markup.fixture.js';
import { run } from '../process.fixture.js';
import { openSite } from '../site.fixture.js';
import { TABLE_NAMES } from './schema.js';

const FIXTURE = new URL('../../fixtures/format-1.db', import.meta.url);
const PAGE = '/main/pantry';
const [RED, BLUE] = ['ff0000', '0000ff'];

/** The heading, the picture's colour and the votes of each revision that `make-wiki.js` made. */
const REVISIONS = [
  ['First words', RED, '0 0'],
  ['Second words', RED, '0 0'],
  ['Second words', BLUE, '0 0'],
  ['Second words', BLUE, '1 0'],
  ['Hidden words', BLUE, '1 0'],
  ['Second words', BLUE, '1 0'],
];

function typesIn({ type, children }: Outline): string[] {
  return [type.replace(/^\w+\./, ''), ...children.flatMap(typesIn)];
}

/** A fixture as a database of an engine. `prepare` works on it while it still has its own format. */
async function databaseOf(fixture: URL, engine: Engine, prepare?: (db: Kysely<unknown>) => Promise<unknown>) {
  const copy = await freshDatabase('sqlite');
  copyFileSync(fixture, copy);
  if (prepare) {
    const store = await openStore(copy, { create: false });
    await prepare(store.db).finally(() => store.close());
  }
  if (engine === 'sqlite') return copy;
  const db = await freshDatabase(engine);
  expect((await run(['restore', copy, '--db', db])).code).toBe(0);
  return db;
}

async function signIn(client: Client, name: string) {
  await client.post('/-/sign-in', { email: `${name}@example.com`, password: PASSWORD });
  return client;
}

async function expectPantry(ada: Client) {
  expect(typesIn(await ada.outline(PAGE)).join(' ')).toBe(
    'OneColumnPage Heading Section List Picture Divider Columns Column Code Column Poll',
  );
  for (const [index, expected] of REVISIONS.entries()) {
    const markup = await ada.read(`${PAGE}/r/${index + 1}/embed`);
    const { bytes } = await ada.get(elements(markup, 'img')[0]?.attributes.src as string);
    const colour = (await sharp(bytes).raw().toBuffer()).toString('hex', 0, 3);
    expect([texts(markup, 'h2')[0], colour, texts(markup, 'b').join(' ')]).toEqual(expected);
    expect(texts(markup, 'article')[0]).toMatch(
      /Kitchen.*Pantry.*Ada.*café.*Needed.*Salt.*coarse.*Sea.*A jar.*import pickle.*Sour\?/s,
    );
    await ada.read(`${PAGE}/diff/${index}/${index + 1}`);
  }
}

describe.each(ENGINES)('a database of format 1, on %s', (engine) => {
  it('is whole, shows every revision, and can be edited', async () => {
    const db = await databaseOf(FIXTURE, engine);
    expect((await run(['verify', '--db', db])).stdout).toMatch(/^Checked 3 pages, 8 revisions .*all whole/);

    const { guest, client, faults } = await openSite(db, { edit: 'users' });
    const ada = await signIn(client(), 'ada');
    await expectPantry(ada);
    expect((await guest.get(`${PAGE}/r/5`)).status).toBe(403);
    expect((await guest.get('/main/larder')).headers.location).toBe(PAGE);
    expect(texts(await guest.read(PAGE), '.pw-tree-page')).toEqual(['Pantry', 'Shelves']);
    expect((await guest.outline('/main/shelves')).children).toHaveLength(150);
    expect(feedEntries(await guest.read('/-/changes.atom'))).toHaveLength(8);
    const titles = async (path: string) => texts(await ada.read(path), '.title');
    expect(await titles(`/-/search?q=cafe+${encodeURIComponent('泡菜')}`)).toEqual(['Pantry']);
    expect(await titles(`${await guest.managing('/main/shelves')}/links`)).toEqual(['Pantry']);
    expect(await titles('/attic?sort=deleted')).toEqual(['Gone']);
    await ada.ask(PAGE, 'revert', { revision: 1 });
    expect([await titles('/-/search?q=first'), await titles('/-/search?q=second')]).toEqual([['Pantry'], []]);

    const draft = await ada.startDraft(PAGE);
    await ada.add(draft, 'Heading', { contents: 'Gherkins' });
    expect(await ada.act(draft, '_publish')).toMatchObject({ revision: 8 });
    await ada.act(await ada.startDraft('/main/gherkins'), '_publish');
    expect((await titles('/-/search?q=gherkins')).sort()).toEqual(['Gherkins', 'Pantry']);
    expect((await run(['verify', '--db', db])).stdout).toMatch(/11 revisions, 2 drafts .*all whole/);
    expect(faults).toEqual([]);
  });

  it('leaves every account with the rights that it had', async () => {
    const db = await databaseOf(FIXTURE, engine, async (old) => {
      await sql`insert into auth_users select '0bob', 'Bob', 'bob@example.com', 0, null, '2001', '2001'`.execute(
        old,
      );
      await sql`
        insert into auth_accounts (id, "userId", "accountId", "providerId", password, "createdAt", "updatedAt")
        select 'bobs', '0bob', '0bob', "providerId", password, "createdAt", "updatedAt" from auth_accounts`.execute(
        old,
      );
      await sql`insert into wiki_settings values ('sign-up', 'closed')`.execute(old);
    });
    const { guest, client } = await openSite(db, { edit: 'users' });
    const rightsOf = async (who: Client) => [
      (await who.get(PAGE)).status,
      (await who.call(PAGE, 'edit')).status,
      (await who.get(`${PAGE}/r/5`)).status,
      (await who.get('/-/erase')).status,
    ];
    expect(await rightsOf(guest)).toEqual([200, 401, 403, 401]);
    expect(await rightsOf(await signIn(client(), 'bob'))).toEqual([200, 200, 403, 403]);
    expect(await rightsOf(await signIn(client(), 'ada'))).toEqual([200, 200, 200, 200]);
    const newcomer = { name: 'Cy', email: 'cy@example.com', password: PASSWORD };
    expect((await guest.post('/-/sign-up', newcomer)).status).toBe(403);
  });

  it('can be verified, exported and restored as a read-only backup, which stays as it is', async () => {
    const cwd = scratchFolder();
    const file = join(cwd, 'backup.db');
    copyFileSync(FIXTURE, file);
    chmodSync(file, 0o400);
    const db = await freshDatabase(engine);
    const outcomes = [];
    for (const args of [['verify'], ['export'], ['prune']])
      outcomes.push(await run([...args, '--db', file], { cwd }));
    outcomes.push(await run(['restore', file, '--db', db]));
    expect(outcomes).toMatchObject([
      { code: 0, stdout: expect.stringMatching(/^Checked 3 pages, 8 revisions and \d+ states: all whole/) },
      { code: 0, stderr: 'Exported 2 pages.\n' },
      { code: 0, stdout: 'There is nothing to free.\n' },
      { code: 0, stderr: expect.stringMatching(/^Restored 3 pages, 8 revisions and \d account/) },
    ]);
    expect(readFileSync(file).equals(readFileSync(FIXTURE))).toBe(true);
    expect(readdirSync(cwd)).toEqual(['backup.db', 'wiki-export']);
  });
});

describe.each(ENGINES)('a database of format 2, on %s', (engine) => {
  it('is whole, with its people, private space, tree and files', async () => {
    const db = await databaseOf(new URL('format-2.db', FIXTURE), engine);
    expect((await run(['verify', '--db', db])).stdout).toMatch(/^Checked 7 pages, .* 1 draft .*all whole/);
    const { guest, client, faults } = await openSite(db, { edit: 'users' });
    const people = [];
    for (const name of ['ada', 'bob', 'cy', 'dee', 'eve']) people.push(await signIn(client(), name));
    const [ada, bob] = people;
    await expectPantry(ada);
    const minutes = '/board/minutes';
    const rights = async (who: Client) =>
      `${(await who.get(minutes)).status} ${(await who.call(minutes, 'edit')).status}`;
    expect(await Promise.all(people.map(rights))).toEqual([
      '200 200',
      '200 403',
      '403 403',
      '200 200',
      '401 401',
    ]);
    expect(await guest.read('/-/sign-up')).toContain('Sign-up is closed');
    await client().signUp('Fay', undefined, '/-/join/pinned');

    const markup = await bob.read(`${minutes}/embed`);
    const files = elements(markup, 'a').flatMap(({ attributes }) =>
      attributes.href?.includes('/file/') ? attributes.href : [],
    );
    expect(await Promise.all([...new Set(files)].map((url) => bob.read(url)))).toEqual(['All agreed', '1,2']);
    expect(await bob.read(elements(markup, 'img')[0]?.attributes.src as string)).toContain('<circle');

    const tree = async () => texts(await ada.read(minutes), '.pw-tree-page');
    expect(await tree()).toEqual(['Minutes', 'March', 'April']);
    await ada.post('/-/pages/year/restore');
    await ada.act(JSON.parse(await ada.read('/board/may/_drafts')).drafts[0].url, '_publish');
    expect(await tree()).toEqual(['Minutes', 'Year', 'April', 'May']);
    expect(texts(await ada.read('/board/may'), '.pw-breadcrumbs')).toEqual([
      expect.stringMatching(/Minutes/),
    ]);
    expect(faults).toEqual([]);
  });
});

it('has no table that a backup would leave out', async () => {
  const { db } = await openSite(await freshDatabase('sqlite'));
  const own = Object.keys(await contentsOf(db)).filter((name) => !/^(widget|schema)_/.test(name));
  expect(own.sort()).toEqual(TABLE_NAMES.toSorted());
});
