import { afterEach, expect, test, vi } from 'vitest';
import { ANN, BOB, SUE, shapeIn, withNotes, write } from '../drafts/drafts.fixture.js';
import { Attachment, memoryStore, Site, verify } from '../index.js';
import { Box, box, Note, note, pageIn } from '../site.fixture.js';
import { logsOf } from '../store/walk.js';

const SECRET = 'hunter2-hunter2';
const DAY = 24 * 60 * 60 * 1000;

afterEach(() => vi.useRealTimers());

const has = async (store, id) => (await store.states([id])).size === 1;
const stateIn = async (draft, { key }) => (await draft.page.open()).find(key).stateId;

test('pruning frees what only published and expired drafts used', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const { site, store, as, a, b, shape, draftBy } = await withNotes();
  const [published, discarded, open] = [await draftBy(ANN), await draftBy(ANN), await draftBy(ANN)];
  const file = Attachment.of(Uint8Array.of(7));
  await write(published.page, a, { text: 'abandoned' });
  const abandoned = await stateIn(published, a);
  await write(published.page, a, { text: 'final' });
  await write(discarded.page, a, { file });
  for (const draft of [discarded, open]) await write(draft.page, b, { text: 'in both' });
  await published.publish();
  await discarded.discard();

  expect(await site.pruneDrafts({ dryRun: true })).toEqual({ drafts: 1, states: 2 });
  expect(await has(store, abandoned)).toBe(true);
  vi.advanceTimersByTime(29 * DAY);
  expect(await site.pruneDrafts()).toEqual({ drafts: 1, states: 2 });
  expect([await has(store, abandoned), await has(store, file.id)]).toEqual([false, true]);
  await discarded.reopen();
  await discarded.discard();
  vi.advanceTimersByTime(29 * DAY);
  await discarded.discard();
  expect(await as(ANN).drafts.list({ statuses: ['discarded'] })).toHaveLength(1);

  vi.advanceTimersByTime(2 * DAY);
  expect(await as(ANN).drafts.list({ statuses: ['discarded'] })).toEqual([]);
  await expect(discarded.reopen()).rejects.toMatchObject({ status: 404 });
  expect((await site.pruneDrafts()).drafts).toBe(1);
  expect(await has(store, file.id)).toBe(false);
  expect(await verify(store)).toMatchObject({ drafts: 1, damage: [] });
  expect([await shape(), await shapeIn(open.page)]).toEqual([
    ['final', 'b', 'c'],
    ['a', 'in both', 'c'],
  ]);
});

test('a process that remembers a freed state stores it again', async () => {
  const { store, page, a, draftBy } = await withNotes();
  const draft = await draftBy(ANN);
  await write(draft.page, a, { text: 'again' });
  await write(draft.page, a, { text: 'a' });
  await draft.publish();
  expect((await new Site({ store, root: Box, widgets: [Note] }).pruneDrafts()).states).toBe(2);
  await write(page, a, { text: 'again' });
  expect(await shapeIn(pageIn(store))).toEqual(['again', 'b', 'c']);
});

test('a text is erased from drafts, their summaries, notes and answers, and they can still be published', async () => {
  const store = memoryStore();
  const { site, page, as, a, b, c, post, shape, draftBy } = await withNotes({ store });
  await write(page, a, { text: `key ${SECRET}` });
  const draft = await draftBy(SUE);
  await write(page, a, { text: 'cleaned' });
  await post(
    `/_drafts/${draft.id}/_${b.key}/_ajax/save`,
    { text: SECRET },
    { as: SUE, headers: { 'idempotency-key': 'k' } },
  );
  await draft.page.edit((root) => root.append(note(`copy of ${SECRET}`)));
  await write(draft.page, c, { text: 'harmless' });
  const leaked = await stateIn(draft, b);
  await draft.submit(`I added ${SECRET}`);

  expect(await site.erase({ text: SECRET })).toMatchObject({
    pages: [{ held: [] }],
    drafts: [{ page: 'home', id: draft.id }],
  });
  const left = [
    await store.draftRecords({ limit: 5 }),
    await store.rewriteHistory((all) => all.receipts({ limit: 5 })),
  ];
  for await (const { name } of logsOf(store)) left.push(await store.revisions(name, { limit: 50 }));
  expect(JSON.stringify(left)).not.toContain('hunter2');
  expect([await has(store, leaked), (await verify(store)).damage]).toEqual([false, []]);
  await (await as(BOB).drafts.open(draft.id)).publish();
  expect(await shape()).toEqual(['cleaned', 'b', 'harmless']);
});

test('words that were moved into an erased widget leave the page only after a review', async () => {
  const { site, page, a, b, shape, draftBy } = await withNotes();
  await write(page, a, { text: 'Alpha\nBeta' });
  const draft = await draftBy(ANN);
  await write(draft.page, a, { text: 'Alpha' });
  await write(draft.page, b, { text: `Beta\n${SECRET}` });
  await site.erase({ text: SECRET });
  await expect(draft.publish()).rejects.toThrow('A part of this draft has been erased');
  const { seen, erased } = await draft.review();
  await draft.publish({ seen, decline: [a.key] });
  expect([erased, await shape()]).toEqual([true, ['Alpha\nBeta', 'b', 'c']]);
});

test('where the erased version was the base, both cleanings are put to a choice', async () => {
  const { site, page, a, shape, draftBy } = await withNotes();
  await write(page, a, { text: SECRET });
  const draft = await draftBy(ANN);
  await write(draft.page, a, { text: 'mine' });
  await write(page, a, { text: 'theirs' });
  await site.erase({ text: SECRET });
  await expect(draft.publish()).rejects.toMatchObject({ status: 409 });
  await draft.publish({ choices: { '*': 'mine' } });
  expect(await shape()).toEqual(['mine', 'b', 'c']);
});

test("erasing a page takes its drafts along, and spares what another page's draft uses", async () => {
  const { site, store, a, draftBy } = await withNotes();
  const draft = await draftBy(ANN);
  await write(draft.page, a, { text: 'only here' });
  const unpublished = await site.page('new').drafts.start({ root: box('b') });
  expect((await site.erase({ page: 'home' })).drafts).toEqual([{ page: 'home', id: draft.id }]);
  expect(await verify(store)).toEqual({ pages: 0, drafts: 1, revisions: 0, states: 2, damage: [] });
  expect((await site.erase({ page: 'new' })).drafts).toEqual([{ page: 'new', id: unpublished.id }]);
  expect(await verify(store)).toEqual({ pages: 0, revisions: 0, states: 0, damage: [] });
});

test('verify finds damage and missing revisions in a draft', async () => {
  const { store, a, draftBy } = await withNotes();
  const draft = await draftBy(ANN);
  await write(draft.page, a, { text: 'a2' });
  const state = await stateIn(draft, a);
  const states = async (ids) => new Map([...(await store.states(ids))].filter(([id]) => id !== state));
  const place = { page: 'home', draft: draft.id, revision: 2 };
  expect((await verify({ ...store, states })).damage).toEqual([
    { ...place, key: a.key, state, reason: 'it is missing' },
  ]);
  const revisions = (page, query) => (page === 'home' ? store.revisions(page, query) : []);
  expect((await verify({ ...store, revisions })).damage).toEqual([
    { ...place, key: '', state: null, reason: 'it is missing' },
  ]);
});
