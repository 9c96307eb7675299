import { expect, test } from 'vitest';
import { Attachment, memoryStore, Site, verify } from '../index.js';
import { Box, box, Note, note, shapeOf, watchedStore } from '../site.fixture.js';
import { ANN, BOB, READER, SUE, shapeIn, withNotes, write } from './drafts.fixture.js';

const ids = async (page) => (await page.drafts.list()).map(({ id }) => id);

test('starting a draft stores no state and no revision', async () => {
  const { store, draftBy } = await withNotes();
  const before = await verify(store);
  const draft = await draftBy(ANN);
  expect(await verify(store)).toEqual({ ...before, drafts: 1 });
  expect(await shapeIn(draft.page)).toEqual(['a', 'b', 'c']);
  expect(draft.info).toMatchObject({ status: 'open', author: 'Ann', base: 1, revision: 1, saves: 0 });
});

test("a draft's history goes on from its start, apart from the page's", async () => {
  const { store, page, a, b, draftBy } = await withNotes();
  await write(page, a, { text: 'a2' });
  const [draft, other] = [await draftBy(ANN), await draftBy(ANN)];
  await write(page, a, { text: 'a3' });
  await write(draft.page, b, { text: 'mine' });
  await write(draft.page, a, { text: 'also mine' });

  expect((await draft.page.history()).map(({ number, author }) => [number, author])).toEqual([
    [4, 'Ann'],
    [3, 'Ann'],
    [2, null],
    [1, null],
  ]);
  expect((await draft.page.history({ key: a.key, before: 4 })).map(({ number }) => number)).toEqual([2, 1]);
  expect(shapeOf(await draft.page.open(3))).toEqual(['a2', 'mine', 'c']);
  await draft.page.undo(3);
  expect(await shapeIn(draft.page)).toEqual(['also mine', 'b', 'c']);
  expect(await shapeIn(other.page)).toEqual(['a2', 'b', 'c']);
  expect(await shapeIn(page)).toEqual(['a3', 'b', 'c']);
  expect(await store.pages({ limit: 10 })).toEqual(['home']);
});

test('a revision that is hidden in the page is hidden in its drafts, and can be hidden only there', async () => {
  const { page, a, b, draftBy } = await withNotes();
  await write(page, a, { text: 'rude' });
  await write(page, a, { text: 'polite' });
  const draft = await draftBy(ANN);
  await page.hide(2);
  await expect(draft.page.open(2)).rejects.toMatchObject({ status: 403 });
  const moderated = await draftBy({ ...BOB, canModerate: true });
  await write(moderated.page, b, { text: 'b2' });
  await expect(moderated.page.hide(1)).rejects.toMatchObject({ status: 409 });
  expect(await page.history({ hidden: true })).toHaveLength(1);
});

test('a draft does not name the author of the hidden revision that it started from', async () => {
  const { as, page, a, draftBy } = await withNotes();
  await write(as(BOB), a, { text: 'rude' });
  const draft = await draftBy(SUE);
  await page.hide(2);
  expect(await draft.page.head()).toMatchObject({ number: 2, author: null, summary: '' });
});

test("the host's commit hook hears only of the publishing", async () => {
  const { a, draftBy } = await withNotes();
  const heard = [];
  const onCommit = ({ revision }) => heard.push(`commit ${revision.number}`);
  const onDraftChange = ({ draft }) => heard.push(`${draft.status} ${draft.saves}`);
  const draft = await draftBy({ ...ANN, onCommit, onDraftChange });
  await write(draft.page, a, { text: 'new' });
  await draft.publish();
  expect(heard).toEqual(['open 0', 'open 1', 'commit 2', 'published 1']);
});

test('others see a draft only while it is shared or submitted, and only if they may edit', async () => {
  const { as, a, draftBy } = await withNotes();
  const draft = await draftBy(ANN);
  const seers = async () => {
    const found = [];
    for (const viewer of [ANN, BOB, SUE, READER, { user: undefined }]) {
      const opens = await as(viewer)
        .drafts.open(draft.id)
        .then(
          () => true,
          (error) => void expect(error.status).toBe(404),
        );
      expect(await ids(as(viewer))).toEqual(opens ? [draft.id] : []);
      if (opens) found.push(viewer.user?.name ?? 'visitor');
    }
    return found;
  };
  expect(await seers()).toEqual(['Ann']);
  await draft.share();
  expect(await seers()).toEqual(['Ann', 'Bob', 'visitor']);
  const bobs = await as(BOB).drafts.open(draft.id);
  for (const action of ['share', 'sharePreview', 'discard'])
    await expect(bobs[action]()).rejects.toMatchObject({ status: 403 });
  await draft.share(false);
  await expect(write(bobs.page, a, { text: 'late' })).rejects.toMatchObject({ status: 404 });
  await draft.submit();
  expect(await seers()).toEqual(['Ann', 'Bob', 'visitor']);
  await bobs.sendBack('Too short.\nSay why.');
  expect(await seers()).toEqual(['Ann']);
  expect((await as(ANN).drafts.open(draft.id)).info).toMatchObject({
    status: 'open',
    note: { text: 'Too short.\nSay why.', by: 'Bob', sentBack: true },
  });
  await expect(as({ ...ANN, canEdit: false }).drafts.open(draft.id)).rejects.toMatchObject({ status: 404 });
});

test('a draft is found only through its own page', async () => {
  const { site, draftBy } = await withNotes();
  const { id } = await draftBy(ANN);
  await expect(site.page('other').drafts.open(id)).rejects.toMatchObject({ status: 404 });
  expect((await site.page('home').drafts.open(id)).id).toBe(id);
});

test('someone who may suggest edits a draft, and neither the page nor publishes', async () => {
  const { as, a, draftBy, head } = await withNotes();
  const draft = await draftBy(SUE);
  await write(draft.page, a, { text: 'better' });
  await expect(draft.publish()).rejects.toMatchObject({ status: 403 });
  await expect(write(as(SUE), a, { text: 'better' })).rejects.toMatchObject({ status: 403 });
  await expect(draftBy(READER)).rejects.toMatchObject({ status: 403 });
  await expect(draftBy({})).rejects.toThrow(/needs an owner/);
  expect(await head()).toBe(1);
});

test('the site finds drafts across pages', async () => {
  const { site, draftBy } = await withNotes();
  const [first, second] = [await draftBy(ANN), await draftBy({ browserId: 'b1' })];
  const third = await site.page('new', { reverse: () => '/new', canRead: true, ...SUE }).drafts.start();
  await third.submit();
  const find = async (query) => (await site.findDrafts(query)).map(({ id }) => id).sort();
  expect(await find({ of: { ...ANN, browserId: 'b1' } })).toEqual([first.id, second.id].sort());
  expect(await find({ of: {} })).toEqual([]);
  expect(await site.findDrafts({ statuses: ['submitted'] })).toMatchObject([{ id: third.id, page: 'new' }]);
});

test('a new page exists only as its draft until that is published', async () => {
  const { site, store } = await withNotes();
  const page = site.page('new');
  const draft = await page.drafts.start({ root: box('first') });
  await draft.page.edit((root) => root.append(note('second')));
  expect([await page.head(), await store.pages({ limit: 5 })]).toEqual([undefined, ['home']]);
  expect((await draft.review()).changes.map(({ kind }) => kind)).toEqual(['added', 'added']);
  expect(await draft.publish()).toBe(1);
  expect(await shapeIn(page)).toEqual(['first', 'second']);
  await expect(page.drafts.start({ root: box() })).rejects.toMatchObject({ status: 409 });
});

test('a new page of which all is declined is not made', async () => {
  const page = (await withNotes()).site.page('new');
  const draft = await page.drafts.start({ root: Object.assign(box('first'), { title: 'Spam' }) });
  const decline = (await draft.review()).changes.map(({ key }) => key);
  await expect(draft.publish({ decline })).rejects.toMatchObject({ status: 422 });
  expect([await page.head(), (await page.drafts.open(draft.id)).info.status]).toEqual([undefined, 'open']);
});

test('a new page merges with one that was created meanwhile', async () => {
  const { site } = await withNotes();
  const page = site.page('new');
  const draft = await page.drafts.start({ root: Object.assign(box('mine'), { title: 'Title' }) });
  await page.create(box('theirs'));
  await draft.publish();
  expect([await shapeIn(page), (await page.open()).title]).toEqual([['theirs', 'mine'], 'Title']);
});

test('an attachment that is made in a draft is read there, and in the page once published', async () => {
  const { site, page, a, draftBy } = await withNotes();
  const draft = await draftBy(ANN);
  await write(draft.page, a, { file: Attachment.of(Uint8Array.of(1, 2, 3)) });
  const read = async (from) => [...(await from.read((await from.open()).find(a.key).file))];
  expect(await read(draft.page)).toEqual([1, 2, 3]);
  await draft.publish();
  await site.pruneDrafts();
  expect(await read(page)).toEqual([1, 2, 3]);
});

test("a delegate's own members reach the widgets of a draft, whatever its class", async () => {
  class Host {
    #name = 'private';
    canRead = true;
    canEdit = true;
    user = ANN.user;
    reverse() {
      return '/home';
    }
    get greeting() {
      return `${this.#name} getter`;
    }
    greet() {
      return `${this.#name} method`;
    }
  }
  const { site } = await withNotes();
  const draft = await site.page('home', Object.freeze(new Host())).drafts.start();
  const root = await draft.page.open();
  const { delegate, page } = root.context;
  expect([delegate instanceof Host, delegate.greeting, delegate.greet(), page.id]).toEqual([
    true,
    'private getter',
    'private method',
    'home',
  ]);
  expect(root.reverse()).toBe(`/home/_drafts/${draft.id}`);
  expect(root.namespace).not.toBe((await site.page('home').open()).namespace);
});

test.each([
  ['has only the first methods', () => watchedStore().store],
  ['forwards only those to one that has drafts', () => ({ ...memoryStore(), draftRecords: undefined })],
  ['has its own member named drafts', () => ({ ...watchedStore().store, drafts: new Map() })],
])('a store that %s keeps working, with drafts off', async (_name, make) => {
  const { page, a, post, get, shape, store, site, errors } = await withNotes({ store: make() });
  await write(page, a, { text: 'a2' });
  expect([await shape(), page.drafts.available]).toEqual([['a2', 'b', 'c'], false]);
  for (const response of [await post('/_drafts', {}, { as: ANN }), await get('/_drafts', { as: ANN })])
    expect([response.status, (await response.json()).error]).toEqual([
      501,
      'Drafts are off, since the store of this site cannot hold them.',
    ]);
  expect(await verify(store)).toEqual({ pages: 1, revisions: 2, states: 6, damage: [] });
  expect([await site.pruneDrafts(), errors.length]).toEqual([{ drafts: 0, states: 0 }, 1]);
});

test("a script sees everyone's drafts, and nobody sees a script's", async () => {
  const site = new Site({ store: memoryStore(), root: Box, widgets: [Note] });
  await site.page('home').create(box());
  const visitor = site.page('home', { reverse: () => '/', canRead: true, canEdit: true, browserId: 'b' });
  const [own, other] = [await site.page('home').drafts.start(), await visitor.drafts.start()];
  expect((await ids(site.page('home'))).sort()).toEqual([own.id, other.id].sort());
  expect(await ids(visitor)).toEqual([other.id]);
});
