import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { idOf } from '../state/state.js';
import { branchOf } from './branch.js';
import type { Commit, DraftQuery, DraftRecord, Revision, RevisionQuery, Store } from './store.js';

const EVERY_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => byte);
const ID = idOf(EVERY_BYTE);
const OTHER_ID = idOf(Uint8Array.of(1));
const NOON = new Date('2030-01-02T12:00:00.123Z');

function commit(page: string, number: number, revision?: Partial<Revision>, rest?: Partial<Commit>): Commit {
  return {
    revision: { page, number, root: ID, author: null, time: NOON, summary: '', hidden: false, ...revision },
    states: new Map([[ID, EVERY_BYTE]]),
    touched: new Map(),
    ...rest,
  };
}

function draft(id: string, seconds: number, rest?: Partial<DraftRecord>): DraftRecord {
  const updated = new Date(+NOON + seconds * 1000);
  const numbers = { start: 1, base: 2, head: 3 };
  return {
    id,
    page: 'a',
    owner: 'o',
    status: 'open',
    shared: false,
    updated,
    ...numbers,
    details: '"漢"',
    ...rest,
  };
}

async function append(store: Store, ...commits: Commit[]): Promise<void> {
  for (const each of commits) await store.write(each.revision.page, (write) => write.append(each));
}

async function numbers(store: Store, page: string, query?: Partial<RevisionQuery>): Promise<number[]> {
  return (await store.revisions(page, { limit: 100, ...query })).map((revision) => revision.number);
}

async function bytesOf(store: Store, id: string): Promise<number[]> {
  return [...((await store.states([id])).get(id) ?? [])];
}

/**
 * What every store must do, as tests by title. Each takes an empty store and runs under any test runner.
 *
 * @example
 * for (const [title, check] of Object.entries(storeSuite)) test(title, () => check(myStore()));
 */
export const storeSuite: Readonly<Record<string, (store: Store) => Promise<void>>> = {
  async 'starts empty'(store) {
    assert.deepEqual(await numbers(store, 'a'), []);
    assert.deepEqual(await store.pages({ limit: 10 }), []);
    assert.equal((await store.states([ID])).size, 0);
    assert.equal((await store.states([])).size, 0);
  },

  async 'returns a revision and its states as they were put'(store) {
    const first = commit("it's 漢", 1, { author: '"; -- 😀', summary: '<b>%_\\\n' });
    await append(store, first);
    assert.deepEqual(await store.revisions("it's 漢", { limit: 1 }), [first.revision]);
    assert.deepEqual(await bytesOf(store, ID), [...EVERY_BYTE]);
    assert.deepEqual([...(await store.states([OTHER_ID, ID])).keys()], [ID]);
  },

  async 'writes and reads more states at once than a query has parameters'(store) {
    const pickles = Array.from({ length: 33_000 }, (_, index) => new TextEncoder().encode(String(index)));
    const states = new Map(pickles.map((bytes) => [idOf(bytes), bytes]));
    const touched = new Map([...states.keys()].map((id) => [id.slice(0, 16), id]));
    await append(store, commit('a', 1, {}, { states, touched }));
    assert.equal((await store.states([...states.keys()])).size, states.size);
  },

  async 'mends a damaged state when it is stored again'(store) {
    await append(store, commit('a', 1, {}, { states: new Map([[ID, Uint8Array.of(0)]]) }), commit('b', 1));
    assert.deepEqual(await bytesOf(store, ID), [...EVERY_BYTE]);
  },

  async 'lists revisions newest first, a page at a time'(store) {
    await append(store, ...[1, 2, 3, 4].map((number) => commit('a', number)), commit('b', 1));
    assert.deepEqual(await numbers(store, 'a'), [4, 3, 2, 1]);
    assert.deepEqual(await numbers(store, 'a', { before: 4, limit: 2 }), [3, 2]);
    assert.deepEqual(await numbers(store, 'a', { before: 1 }), []);
    assert.deepEqual(await numbers(store, 'a', { before: Number.MAX_SAFE_INTEGER, limit: 1 }), [4]);
    assert.deepEqual(await store.pages({ limit: 1 }), ['a']);
    assert.deepEqual(await store.pages({ after: 'a', limit: 5 }), ['b']);
  },

  async 'finds the revisions that touched a widget'(store) {
    const touch = (page: string, number: number, key: string, state: string | null): Commit =>
      commit(page, number, {}, { touched: new Map([[key, state]]) });
    await append(store, touch('a', 1, 'k', ID), touch('a', 2, '', ID), touch('a', 3, 'k', OTHER_ID));
    await append(store, touch('a', 4, 'k', null), touch('b', 1, 'x', ID), touch('b', 2, 'k', ID));
    assert.deepEqual(await numbers(store, 'a', { key: 'k' }), [4, 3, 1]);
    assert.deepEqual(await numbers(store, 'a', { key: 'k', before: 4, limit: 1 }), [3]);
    assert.deepEqual(await numbers(store, 'a', { key: 'k', state: ID }), [1]);
    assert.deepEqual(await numbers(store, 'a', { key: '' }), [2]);
  },

  async 'refuses a revision that does not follow the head'(store) {
    await assert.rejects(append(store, commit('a', 2)));
    await append(store, commit('a', 1));
    await assert.rejects(append(store, commit('a', 1, { summary: 'late' })));
    await assert.rejects(append(store, commit('a', 3)));
    assert.deepEqual(await store.revisions('a', { limit: 5 }), [commit('a', 1).revision]);
  },

  async 'keeps nothing of a write that fails, and shows it to nobody meanwhile'(store) {
    let outside: Promise<number[]> | undefined;
    const write = store.write('a', async (transaction) => {
      await transaction.append(commit('a', 1));
      await transaction.saveReceipt('r', 'answer', NOON);
      assert.equal((await transaction.revisions('a', { limit: 5 })).length, 1);
      assert.equal((await transaction.states([ID])).size, 1);
      outside = numbers(store, 'a');
      await sleep(10);
      throw new Error('given up');
    });
    await assert.rejects(write, /given up/);
    assert.deepEqual(await outside, []);
    assert.deepEqual(await bytesOf(store, ID), []);
    assert.equal(await store.receipt('a', 'r'), undefined);
    await append(store, commit('a', 1));
  },

  async 'lets the writers of a page take turns'(store) {
    const writer = (): Promise<number> =>
      store.write('a', async (transaction) => {
        const [head] = await transaction.revisions('a', { limit: 1 });
        const number = (head?.number ?? 0) + 1;
        await sleep(1);
        await transaction.append(commit('a', number));
        return number;
      });
    assert.equal(new Set(await Promise.all(Array.from({ length: 25 }, writer))).size, 25);
  },

  async 'hides a revision and shows it again'(store) {
    await append(store, commit('a', 1), commit('a', 2), commit('b', 1));
    await store.write('a', (transaction) => transaction.setHidden(1, true));
    assert.deepEqual(await numbers(store, 'a', { hidden: true }), [1]);
    assert.deepEqual(await numbers(store, 'a', { hidden: false }), [2]);
    assert.deepEqual(await numbers(store, 'b', { hidden: true }), []);
    assert.equal((await store.revisions('a', { before: 2, limit: 1 }))[0]?.hidden, true);
    await store.write('a', (transaction) => transaction.setHidden(1, false));
    assert.deepEqual(await numbers(store, 'a', { hidden: false }), [2, 1]);
  },

  async 'keeps a receipt for a day'(store) {
    const save = (request: string, hours: number): Promise<void> =>
      store.write('a', (write) => write.saveReceipt(request, `${request}!`, new Date(+NOON + hours * 3.6e6)));
    await save('first', 0);
    await save('second', 23);
    assert.equal(await store.receipt('a', 'first'), 'first!');
    assert.equal(await store.receipt('b', 'first'), undefined);
    await save('third', 25);
    assert.equal(await store.receipt('a', 'first'), undefined);
    assert.equal(await store.receipt('a', 'second'), 'second!');
  },

  async 'lists the records of drafts, the latest first, if it holds drafts'(store) {
    if (!store.draftRecords) return;
    const records = [
      draft('w', 0),
      draft('x', 2),
      draft('y', 1, { owner: 'p' }),
      draft('z', 1, { page: 'b' }),
    ];
    const replaced = draft('x', 3, { status: 'submitted', shared: true, base: 4, head: 5, details: '{}' });
    for (const record of [...records, replaced])
      await store.write(record.page, async (write) => write.saveDraftRecord?.(record));
    const ids = async (query: Partial<DraftQuery>): Promise<string | undefined> =>
      (await store.draftRecords?.({ limit: 10, ...query }))?.map(({ id }) => id).join('');
    assert.deepEqual(await store.draftRecords({ id: 'x', limit: 10 }), [replaced]);
    assert.equal(await ids({}), 'xzyw');
    assert.equal(await ids({ after: records[3], limit: 1 }), 'y');
    assert.equal(await ids({ page: 'a', owner: 'o' }), 'xw');
    assert.equal(await ids({ shared: true }), 'x');
    assert.equal(await ids({ statuses: ['open', 'published'] }), 'zyw');
    assert.equal(await ids({ id: 'z', page: 'a' }), '');
  },

  async 'writes a page, a branch and a record together or not at all, if it holds drafts'(store) {
    if (!store.draftRecords) return;
    const branch = branchOf({ id: 'x' });
    const write = (fails: boolean): Promise<void> =>
      store.write('a', async (transaction) => {
        await transaction.append(commit('a', 1));
        await transaction.branch?.(branch).append(commit(branch, 1));
        await transaction.branch?.(branch).saveReceipt('r', 'answer', NOON);
        await transaction.saveDraftRecord?.(draft('x', 0));
        assert.equal((await transaction.revisions(branch, { limit: 5 })).length, 1);
        assert.equal((await transaction.draftRecords?.({ limit: 5 }))?.length, 1);
        if (fails) throw new Error('given up');
      });
    const stored = async (): Promise<unknown[]> => [
      await numbers(store, branch),
      await store.receipt(branch, 'r'),
      await store.draftRecords?.({ limit: 5 }),
    ];
    await assert.rejects(write(true), /given up/);
    assert.deepEqual(await stored(), [[], undefined, []]);
    await write(false);
    assert.deepEqual(await stored(), [[1], 'answer', [draft('x', 0)]]);
    assert.deepEqual(await store.pages({ limit: 5 }), ['a']);

    if (!store.rewriteHistory) return;
    const nothing = { added: new Map(), removed: new Map(), revisions: [], receipts: [] };
    const rewrite = (pages: string[], record: DraftRecord | null): Promise<void> | undefined =>
      store.rewriteHistory?.((history) =>
        history.rewrite({ ...nothing, pages, drafts: new Map([['x', record]]) }),
      );
    await rewrite([], draft('x', 0, { details: '{}' }));
    assert.deepEqual(await stored(), [[1], 'answer', [draft('x', 0, { details: '{}' })]]);
    await rewrite([branch], null);
    assert.deepEqual(await stored(), [[], undefined, []]);
  },

  async 'tells of a committed write to a page that is watched, if it can tell'(store) {
    if (!store.watchPage) return;
    const heads: number[] = [];
    const unwatch = store.watchPage('a', (news) => {
      if (news === 'written') void numbers(store, 'a').then(([head = 0]) => heads.push(head));
    });
    try {
      await append(store, commit('a', 1));
      for (let tries = 0; tries < 1000 && !heads.includes(1); tries++) await sleep(10);
      assert.ok(heads.includes(1), 'The listener was not told once the revision could be read.');
    } finally {
      unwatch();
    }
  },

  async 'keeps presences by page and id until they expire, if it keeps any'(store) {
    if (!store.savePresence || !store.presences) return;
    const here = { page: 'a', id: 'x', expires: new Date(Date.now() + 600_000), details: '"漢"' };
    assert.deepEqual(await store.presences('a'), []);
    for (const change of [
      { details: '1' },
      {},
      { page: 'b' },
      { id: 'y' },
      { id: 'y', expires: new Date(0) },
    ])
      await store.savePresence({ ...here, ...change });
    assert.deepEqual(await store.presences('a'), [here]);
  },

  async 'rewrites its past, all or nothing, if it can erase'(store) {
    if (!store.rewriteHistory) return;
    const touched = new Map([['k', ID]]);
    await append(store, commit('a', 1, {}, { touched }), commit('b', 1, {}, { touched }));
    for (const page of ['a', 'b']) await store.write(page, (write) => write.saveReceipt('r', 'old', NOON));
    const revision = commit('a', 1, { root: OTHER_ID, summary: 'new' }).revision;
    const change = {
      added: new Map([[OTHER_ID, Uint8Array.of(1)]]),
      removed: new Map([[ID, OTHER_ID]]),
      revisions: [revision],
      receipts: [{ page: 'a', request: 'r', answer: 'new' }],
      pages: ['b'],
    };
    const givenUp = store.rewriteHistory(async (transaction) => {
      const [first] = await transaction.receipts({ limit: 1 });
      const rest = await transaction.receipts({ after: first, limit: 5 });
      assert.deepEqual([first, ...rest].map((receipt) => receipt?.page).sort(), ['a', 'b']);
      await transaction.rewrite(change);
      throw new Error('given up');
    });
    await assert.rejects(givenUp, /given up/);
    assert.deepEqual(await bytesOf(store, ID), [...EVERY_BYTE]);

    await store.rewriteHistory((transaction) => transaction.rewrite(change));
    assert.deepEqual([...(await store.states([ID, OTHER_ID])).keys()], [OTHER_ID]);
    assert.deepEqual(await store.revisions('a', { key: 'k', state: OTHER_ID, limit: 5 }), [revision]);
    assert.deepEqual([await store.receipt('a', 'r'), await store.receipt('b', 'r')], ['new', undefined]);
    assert.deepEqual(await store.pages({ limit: 5 }), ['a']);
    await append(store, commit('b', 1, {}, { touched }));
  },

  async 'lets no page be written while it rewrites its past, if it can erase'(store) {
    if (!store.rewriteHistory) return;
    let write: Promise<void> | undefined;
    await store.rewriteHistory(async (transaction) => {
      write = append(store, commit('a', 1));
      await sleep(50);
      assert.deepEqual(await transaction.pages({ limit: 5 }), []);
    });
    await write;
    assert.deepEqual(await numbers(store, 'a'), [1]);
  },
};
