import { join } from 'node:path';
import { sql } from 'kysely';
import { scratchFolder } from 'test-rig';
import { describe, expect, it } from 'vitest';
import { contentsOf, ENGINES, freshDatabase, query } from '../databases.fixture.js';
import { texts } from '../markup.fixture.js';
import { run, serveWith } from '../process.fixture.js';
import { openSite } from '../site.fixture.js';

describe.each(ENGINES)('the commands and drafts, on %s', (engine) => {
  it('prune frees published and expired drafts, under a running server', async () => {
    const { db, guest: author } = await openSite(await freshDatabase(engine));
    const page = await author.createPage('Kept');
    const draftOf = async (path: string, contents: string) => {
      const draft = await author.startDraft(path);
      await author.add(draft, 'Heading', { contents });
      return draft;
    };
    const prune = async (...args: string[]) => (await run(['prune', '--db', db, ...args])).stdout;
    const [open, recent] = [await draftOf(page, 'Open'), await draftOf('/main/recent', 'Recent')];
    await author.act(recent, '_discard');
    expect(await prune()).toBe('There is nothing to free.\n');
    await author.act(await draftOf(page, 'Published'), '_publish');
    const { id } = await author.act(await draftOf('/main/expired', 'Expired'), '_discard');
    await query(db, sql`update widget_drafts set updated = ${Date.now() - 31 * 86_400_000} where id = ${id}`);
    expect(texts(await author.read('/-/drafts'), '.title')).toEqual(['Kept', 'Recent']);

    const before = await contentsOf(db);
    const promised = await prune('--dry-run');
    expect(await contentsOf(db)).toEqual(before);
    const said = await prune();
    const after = await contentsOf(db);
    const freed = `2 drafts and ${Number(before.widget_states?.length) - Number(after.widget_states?.length)} states.\n`;
    expect([promised, said]).toEqual([`Would free ${freed}`, `Freed ${freed}`]);
    expect([before, after].map((tables) => /expired/i.test(JSON.stringify(tables)))).toEqual([true, false]);

    await author.act(recent, '_reopen');
    // The server still has the freed state in its cache.
    await author.add(open, 'Heading', { contents: 'Expired' });
    for (const draft of [open, recent]) await author.act(draft, '_publish');
    expect(texts(await author.read(page), 'h2').sort()).toEqual(['Expired', 'Open', 'Published']);
    expect((await run(['verify', '--db', db])).code).toBe(0);
  });

  it('backup and restore carry them to the other engine, and count them apart', async () => {
    const { db, guest: author } = await openSite(await freshDatabase(engine));
    const drafts = [
      await author.startDraft(await author.createPage('Old')),
      await author.startDraft('/main/new'),
    ];
    for (const draft of drafts) await author.add(draft, 'Heading', { contents: 'Carried' });
    const file = join(scratchFolder(), 'backup.db');
    const target = await freshDatabase(engine === 'sqlite' ? 'postgres' : 'sqlite');
    const counts = '1 page, 1 revision, 2 drafts and 0 accounts.\n';
    expect((await run(['backup', file, '--db', db])).stderr).toBe(`Backed up ${counts}`);
    expect((await run(['restore', file, '--db', target])).stderr).toBe(`Restored ${counts}`);

    const { guest, client } = await openSite(target);
    for (const draft of drafts) {
      expect((await guest.get(draft)).status).toBe(404);
      const { pageUrl } = await client({ cookie: author.cookie }).act(draft, '_publish');
      expect(texts(await guest.read(pageUrl), 'h2')).toEqual(['Carried']);
    }
  });

  it('verify names damage in one', async () => {
    const { db, guest: author } = await openSite(await freshDatabase(engine));
    const draft = await author.startDraft('/main/new');
    const heading = await author.add(draft, 'Heading', { contents: 'Spoiled' });
    const { state } = await author.outline(heading);
    await query(db, sql`delete from widget_states where id = ${state}`);
    const { code, stdout } = await run(['verify', '--db', db]);
    expect([code, ...stdout.split('\n')]).toEqual([
      1,
      expect.stringContaining(
        `/main/new draft ${draft.slice(-16)} revision 3 widget ${heading.slice(-8)} state ${state}: `,
      ),
      expect.stringMatching(/^Checked 0 pages, 0 revisions, 1 draft and \d+ states: 1 fault.$/),
      '',
    ]);
  });
});

it.each([
  [[], {}, 401],
  [['--suggest', 'anyone'], {}, 200],
  [[], { PICKLED_WIKI_SUGGEST: 'anyone' }, 200],
  [['--suggest', 'nobody'], { PICKLED_WIKI_SUGGEST: 'anyone' }, 401],
])("serve %j with %j answers a visitor's draft with %i", async (args, env, status) => {
  const { guest } = await serveWith(['--db', await freshDatabase('sqlite'), '--port', '0', ...args], { env });
  expect((await guest.post('/main/welcome/_drafts')).status).toBe(status);
});
