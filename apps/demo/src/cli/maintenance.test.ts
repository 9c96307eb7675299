import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { scratchFolder } from 'test-rig';
import { describe, expect, it } from 'vitest';
import { PASSWORD } from '../client.fixture.js';
import { contentsOf, ENGINES, freshDatabase, query } from '../databases.fixture.js';
import { texts } from '../markup.fixture.js';
import { run } from '../process.fixture.js';
import { openSite, picture } from '../site.fixture.js';

describe.each(ENGINES)('looking after a wiki, on %s', (engine) => {
  it('backs up while serving, and restores everything into either engine', async () => {
    const site = await openSite(await freshDatabase(engine));
    const ada = await site.client().signUp('Ada');
    const page = await ada.createPage('Busy');
    const photo = await ada.add(page, 'Picture');
    const image = /src="([^"]+)/.exec(
      JSON.parse((await ada.upload(photo, await picture('red'))).text),
    )?.[1] as string;
    const heading = await ada.add(page, 'Heading', { contents: 'edit5x' });

    const cwd = scratchFolder();
    let done = false;
    const backingUp = run(['backup', '--db', site.db], { cwd }).finally(() => {
      done = true;
    });
    for (let revision = 6; !done; revision++)
      await ada.ask(heading, 'save', { contents: `edit${revision}x` });
    const { code, stdout } = await backingUp;
    expect([code, readdirSync(cwd)]).toEqual([0, [stdout.trim()]]);
    const file = join(cwd, stdout.trim());
    expect(statSync(file).mode & 0o077).toBe(0);

    async function restoreInto(db: string) {
      expect((await run(['restore', file, '--db', db])).stderr).toMatch(
        /^Restored 1 page, \d+ revisions and 1 account/,
      );
      expect((await run(['verify', '--db', db])).code).toBe(0);
      const contents = await contentsOf(db);
      const { guest } = await openSite(db);
      const { revision } = await guest.outline(page);
      expect(await guest.outline(page)).toEqual(await ada.outline(`${page}/r/${revision}`));
      expect(texts(await guest.read(`/-/search?q=edit${revision}x`), '.title')).toEqual(['Busy']);
      expect((await guest.get(image)).bytes).toEqual((await ada.get(image)).bytes);
      expect((await guest.get('/-/account', { cookie: ada.cookie })).status).toBe(200);
      await guest.post('/-/sign-in', { email: 'ada@example.com', password: PASSWORD });
      expect(await guest.read('/-/account')).toContain('Administrator');
      await guest.ask(heading, 'save', { contents: 'Carrying on' });
      return contents;
    }
    const copies = await Promise.all(ENGINES.map(async (target) => restoreInto(await freshDatabase(target))));
    for (const copy of copies.slice(1)) expect(copy).toEqual(copies[0]);

    const before = await contentsOf(site.db);
    const [again, over] = await Promise.all([
      run(['backup', file, '--db', site.db]),
      run(['restore', file, '--db', site.db]),
    ]);
    expect(again).toMatchObject({ code: 1, stderr: expect.stringContaining('never replaces a file') });
    expect(over).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^pickled-wiki: .*(empty|rows).*\n$/),
    });
    expect(await contentsOf(site.db)).toEqual(before);
  });

  it('names damage, which spoils one widget and nothing else', async () => {
    const { db, guest: author } = await openSite(await freshDatabase(engine));
    const page = await author.createPage('Fragile');
    const spoiled = await author.add(page, 'Heading', { contents: 'Spoiled' });
    const sound = await author.add(page, 'Heading', { contents: 'Sound' });
    await author.add(await author.createPage('Short'), 'Divider');
    await author.upload(await author.add(await author.createPage('Album'), 'Picture'), await picture('red'));
    const image = /image\/(\w+)/.exec(await author.read('/main/album'))?.[1];
    expect(await run(['verify', '--db', db])).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^Checked 3 pages, 10 revisions and \d+ states: all whole.\n$/),
    });

    const { state } = await author.outline(spoiled);
    await query(
      db,
      sql`update widget_states set pickle = ${new Uint8Array([128, 5, 78, 46])} where id = ${state}`,
    );
    await query(db, sql`delete from widget_states where id = ${image}`);
    await query(db, sql`delete from widget_revisions where summary = 'Added divider'`);
    const [verified, exported] = await Promise.all([
      run(['verify', '--db', db]),
      run(['export', '--db', db], { cwd: scratchFolder() }),
    ]);
    expect(verified.code).toBe(1);
    expect(verified.stdout).toMatch(
      new RegExp(`^/main/fragile revision \\d widget ${spoiled.slice(-8)} state ${state}: `, 'm'),
    );
    expect(verified.stdout).toMatch(new RegExp(`^/main/album revision 3 .*${image}: an attachment`, 'm'));
    expect(verified.stdout).toMatch(/^\/main\/short revision 2: it is missing\n.*: 3 faults.\n$/ms);
    expect(exported).toMatchObject({
      code: 1,
      stdout: 'wiki-export/main/fragile.md\nwiki-export/main/short.md\n',
    });
    expect(exported.stderr).toContain('album.md: Not exported. This attachment is damaged');

    const { guest } = await openSite(db);
    const markup = await guest.read(page);
    expect([texts(markup, 'h2'), texts(markup, '.pw-placeholder')]).toEqual([
      ['Sound'],
      [expect.stringContaining('damaged')],
    ]);
    await guest.ask(sound, 'save', { contents: 'Still editable' });
    for (const path of [`history?widget=${spoiled.slice(-8)}`, 'diff/2/3', 'json'])
      await guest.read(`${page}/${path}`);
    await guest.ask(page, 'restore', { key: spoiled.slice(-8), revision: 2 });
    expect(texts(await guest.read(page), 'h2')).toEqual(['Untitled', 'Still editable']);
  });

  it('refuses a database of a newer version, untouched', async () => {
    const db = await freshDatabase(engine);
    const cwd = scratchFolder();
    const readme = new URL('../../README.md', import.meta.url).pathname;
    await run(['import', '--db', db, readme]);
    await query(db, sql`update schema_versions set version = 99 where name = 'pickled-wiki'`);
    const snapshot = async () => [
      await contentsOf(db),
      engine === 'sqlite' && readFileSync(db).toString('base64'),
    ];
    const before = await snapshot();
    const commands = [['serve', '--port', '0'], ['import', readme], ['backup'], ['verify']];
    for (const { code, stderr } of await Promise.all(
      commands.map((args) => run([...args, '--db', db], { cwd })),
    ))
      expect([code, stderr]).toEqual([1, expect.stringMatching(/^pickled-wiki: .*newer.*\n$/)]);
    expect([await snapshot(), readdirSync(cwd)]).toEqual([before, []]);
  });
});

it.each(['verify', 'export', 'backup'])('%s makes no database where there is none', async (command) => {
  const cwd = scratchFolder();
  const { code, stderr } = await run([command], { cwd });
  expect([code, stderr, readdirSync(cwd)]).toEqual([1, expect.stringMatching(/wiki.db.*does not exist/), []]);
});
