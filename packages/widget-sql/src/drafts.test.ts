import { readFileSync, writeFileSync } from 'node:fs';
import { sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { Site, verify } from 'widget-runtime';
import { connect, locate } from './database.js';
import { ENGINES, gate, open, useDatabases } from './databases.fixture.js';
import { copyStore } from './index.js';
import { migrate } from './migrate.js';
import { launch, Note } from './processes.fixture.js';
import { STORE_SCHEMA, withStoreSchema } from './schema.js';

const databases = useDatabases();
const ANN = { reverse: () => '/', user: { id: 'ann', name: 'Ann' }, canRead: true, canEdit: true };

const add = (page, text) => page.edit((root) => root.append(Object.assign(new Note(), { text })));
const textsIn = async (page) => [...(await page.open())].map(({ text }) => text).sort();

async function siteAt(location, options?) {
  const store = await open(location, options);
  const site = new Site({ store, root: Note });
  return { store, site, page: site.page('home', ANN) };
}

async function withDrafts(engine, texts) {
  const location = await databases.fresh(engine);
  const opened = await siteAt(location);
  await opened.page.create(new Note());
  const drafts = [];
  for (const text of texts) {
    drafts.push(await opened.page.drafts.start());
    await add(drafts.at(-1).page, text);
  }
  return { ...opened, location, drafts };
}

describe.each(ENGINES)('drafts on %s', (engine) => {
  it.each(['onCommit', 'onDraftChange'])(
    'a process that is killed in %s has published nothing of that draft',
    async (hook) => {
      const { location, store, page, drafts } = await withDrafts(engine, ['one', 'two']);
      expect(await (await launch(['publish', location, hook])).run()).toHaveLength(1);
      const [left, ...others] = await page.drafts.list();
      expect([left.id, others, await textsIn(page)]).toEqual([drafts[0].id, [], ['two']]);
      expect([await left.publish(), await textsIn(page)]).toEqual([3, ['one', 'two']]);
      expect((await verify(store)).damage).toEqual([]);
    },
  );

  it('processes that publish the same drafts at once make one revision of each', async () => {
    const texts = ['a', 'b', 'c', 'd', 'e', 'f'];
    const { location, page } = await withDrafts(engine, texts);
    const processes = await Promise.all([1, 2, 3].map(() => launch(['publish', location, 'none'])));
    const reports = (await Promise.all(processes.map((each) => each.run()))).flat();
    expect(new Set(reports.map(({ saved, error }) => saved ?? error)).size).toBe(6);
    expect([(await page.head()).number, await textsIn(page)]).toEqual([7, texts]);
  });

  it('a save in a draft that waits for its publishing is refused, and one before it is published', async () => {
    const { location, site, page, drafts } = await withDrafts(engine, ['early']);
    const other = await (await siteAt(location)).page.drafts.open(drafts[0].id);
    const held = gate();
    const publishing = (
      await site.page('home', { ...ANN, onCommit: held.wait }).drafts.open(other.id)
    ).publish();
    await held.reached;
    const late = add(other.page, 'late').catch((error) => error.status);
    held.open();
    expect([await publishing, await late, await textsIn(page)]).toEqual([2, 409, ['early']]);
  });

  it('an erasure waits for a write to a draft, and erases what that has added', async () => {
    const { location, site, drafts } = await withDrafts(engine, ['harmless']);
    const held = gate();
    const draft = await site.page('home', { ...ANN, onDraftChange: held.wait }).drafts.open(drafts[0].id);
    const submitting = draft.submit('the key is hunter2');
    await held.reached;
    const erasing = (await siteAt(location, { create: false })).site.erase({ text: 'hunter2' });
    held.open();
    await Promise.all([submitting, erasing]);
    expect((await site.findDrafts())[0].note.text).toBe('the key is [erased]');
  });

  it('pruning leaves only the rows of the page and of open drafts', async () => {
    const { store, site, drafts } = await withDrafts(engine, []);
    const rows = async () => {
      const tables = (await store.db.introspection.getTables()).map(({ name }) => name);
      const counts = tables.map(async (name) => [
        name,
        (await sql`select * from ${sql.table(name)}`.execute(store.db)).rows.length,
      ]);
      return Object.fromEntries(await Promise.all(counts));
    };
    drafts.push(await site.page('home').drafts.start());
    await add(drafts[0].page, 'kept');
    const before = await rows();
    const draft = await site.page('home').drafts.start();
    await add(draft.page, 'abandoned');
    await draft.page.revert(1);
    await draft.publish();
    expect(await site.pruneDrafts()).toEqual({ drafts: 1, states: 2 });
    expect(await rows()).toEqual(before);
  });

  it("a program that reads the pages' tables meets no draft", async () => {
    const { store } = await withDrafts(engine, ['private']);
    for (const table of ['widget_revisions', 'widget_touches'])
      expect((await sql`select page from ${sql.table(table)}`.execute(store.db)).rows).toEqual([
        { page: 'home' },
      ]);
  });

  it.each(ENGINES)('a copy into %s has them', async (target) => {
    const { location, drafts } = await withDrafts(engine, ['one']);
    await drafts[0].submit('Please look 😀');
    const copy = await databases.fresh(target);
    expect(await copyStore(location, copy)).toMatchObject({ widget_drafts: 1, widget_revisions: 1 });
    const { page } = await siteAt(copy);
    const [draft] = await page.drafts.list();
    expect(draft.info).toEqual(drafts[0].info);
    await draft.publish();
    expect(await textsIn(page)).toEqual(['one']);
  });

  it('a store of format 1 is inspected as it is, and holds drafts once it is opened for use', async () => {
    const location = await databases.fresh(engine);
    if (engine === 'sqlite') writeFileSync(location, '');
    const db = connect(locate(location), 10_000);
    const schemas = { [STORE_SCHEMA]: withStoreSchema()[STORE_SCHEMA].slice(0, 1) };
    await db.transaction().execute((transaction) => migrate(transaction, engine, schemas));
    await db.destroy();
    const bytes = () => engine === 'sqlite' && readFileSync(location);
    const before = bytes();
    const old = await siteAt(location, { create: false });
    expect([await verify(old.store), bytes()]).toEqual([
      { pages: 0, revisions: 0, states: 0, damage: [] },
      before,
    ]);
    await expect(old.page.drafts.start()).rejects.toMatchObject({ status: 501 });
    await old.site.page('gone').create(new Note());

    const { page } = await siteAt(location);
    const draft = await page.drafts.start();
    // The process that knows of no drafts must spare the state that this one shares with the erased page.
    expect((await old.site.erase({ page: 'gone' })).states).toBe(0);
    expect(await draft.publish()).toBe(1);
  });
});
