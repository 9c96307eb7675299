import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { ajax, type Store, Widget } from '../index.js';
import { at, box, having, Note, note, notes, pageIn, start, Tally } from '../site.fixture.js';

const EDITORS = Array.from({ length: 20 }, (_, index) => `editor ${index}`);

/** Reads, waits and writes, with no resolver to mend an overlap. */
class Guestbook extends Widget {
  static type = 'test.Guestbook';
  static runs = 0;
  names: unknown[] = [];

  @ajax('sign') async sign({ name }: Record<string, unknown>) {
    Guestbook.runs++;
    await sleep(1);
    this.names.push(name);
    this.freeze();
  }

  @ajax('hang') hang() {
    return new Promise(() => {});
  }
}

/** A request that is the first of a new process. */
function postElsewhere(store: Store, path: string, args: unknown) {
  const init = {
    method: 'POST',
    body: JSON.stringify(args),
    headers: { 'content-type': 'application/json' },
  };
  return pageIn(store).handle(new Request(`http://localhost/home${path}`, init));
}

async function statuses(responses: Promise<Response>[]) {
  return (await Promise.all(responses)).map(({ status }) => status);
}

describe('20 editors at once', () => {
  test('keep every edit of their own widgets, every addition and every vote', async () => {
    const [own, tally] = [notes(20), new Tally()];
    const root = box(...own, tally);
    const { post, page, shape, head } = await start(root);
    const calls = own.flatMap((widget, index) => [
      post(`${at(widget)}/_ajax/save`, { text: EDITORS[index] }, having(widget)),
      post('/_ajax/add', { text: `added ${index}` }, having(root)),
      post(`${at(tally)}/_ajax/vote`, {}, having(tally)),
    ]);
    expect(await statuses(calls)).toEqual(Array(60).fill(200));
    const texts = (await shape()) as unknown[];
    expect(texts.slice(0, 20)).toEqual(EDITORS);
    expect(new Set(texts.slice(21)).size).toBe(20);
    expect((await page.open()).find(tally.key)).toMatchObject({ count: 20 });
    expect(await head()).toBe(61);
  });

  test('who saw one state of one field: one wins, and the rest are told', async () => {
    const target = note('a');
    const { post, head } = await start(box(target));
    const calls = EDITORS.map((text) => post(`${at(target)}/_ajax/save`, { text }, having(target)));
    expect((await statuses(calls)).sort()).toEqual([200, ...Array(19).fill(409)]);
    expect(await head()).toBe(2);
  });

  test('without Widget-State take turns, each handler running once', async () => {
    const book = new Guestbook();
    const { post, page } = await start(box(book), { widgets: [Guestbook] });
    const calls = EDITORS.map((name) => post(`${at(book)}/_ajax/sign`, { name }));
    expect(await statuses(calls)).toEqual(Array(20).fill(200));
    expect(((await page.open()).find(book.key) as Guestbook).names.toSorted()).toEqual(EDITORS.toSorted());
    expect(Guestbook.runs).toBe(20);
  });

  test('without Widget-State, on 20 servers, are each in the revision that their answer names', async () => {
    const target = note('a');
    const { store, shape } = await start(box(target));
    const answers = await Promise.all(
      EDITORS.map((text) => postElsewhere(store, `${at(target)}/_ajax/save`, { text })),
    );
    for (const [index, { status, headers }] of answers.entries()) {
      expect(status).toBe(200);
      expect(await shape(Number(headers.get('widget-revision')))).toEqual([EDITORS[index]]);
    }
  });
});

test('a handler that hangs does not close its page', async () => {
  const book = new Guestbook();
  const { post } = await start(box(book), { widgets: [Guestbook] });
  void post(`${at(book)}/_ajax/hang`);
  expect((await post('/_ajax/add', { text: 'a' })).status).toBe(200);
});

describe('Widget-State', () => {
  async function setUp() {
    const target = note('old');
    const site = await start(box(box(target), box()));
    const save = (headers = {}) =>
      site.post(`${at(target)}/_ajax/save`, { text: 'mine' }, having(target, headers));
    return { ...site, target, save };
  }

  test('merges with an edit of another field, and says so', async () => {
    const { save, write, target, page } = await setUp();
    await write(target, { colour: 'red' });
    const { headers } = await save();
    const merged = (await page.open()).find(target.key);
    expect(merged).toMatchObject({ text: 'mine', colour: 'red' });
    expect([headers.get('widget-merged'), headers.get('widget-state')]).toEqual(['true', merged?.stateId]);
  });

  test('a save that changes nothing leaves the newer edit, and says so', async () => {
    const { post, write, target, shape } = await setUp();
    await write(target, { text: 'theirs' });
    const { headers } = await post(`${at(target)}/_ajax/save`, { text: 'old' }, having(target));
    expect([headers.get('widget-merged'), headers.get('widget-revision')]).toEqual(['true', '2']);
    expect(await shape()).toEqual([['theirs'], []]);
  });

  test('an answer says whether its call made the revision', async () => {
    const { post, target } = await setUp();
    const save = async () => (await post(`${at(target)}/_ajax/save`, { text: 'new' })).headers;
    expect([await save(), await save()].map((headers) => headers.get('widget-created'))).toEqual([
      'true',
      null,
    ]);
  });

  test('finds a widget that has been moved', async () => {
    const { save, target, page, shape } = await setUp();
    await page.edit((root) => [...root][1]?.append(root.find(target.key) as Note));
    expect((await save()).headers.get('widget-merged')).toBeNull();
    expect(await shape()).toEqual([[], ['mine']]);
  });

  test.each([1, 450])('runs the handler where the state last held, %i edits ago', async (edits) => {
    class Nosy extends Note {
      static type = 'test.Nosy';
      static routes = { look: ajax('look') };
      look() {
        return this.context.revision?.number;
      }
    }
    const [target, other] = [new Nosy(), note('other')];
    const { post, write, page } = await start(box(target, other), { widgets: [Nosy] });
    const look = async () => (await post(`${at(target)}/_ajax/look`, {}, having(target))).json();
    for (const text of ['2', '3']) await write(other, { text });
    for (let count = 0; count < edits; count++) await write(target, { text: `edit ${count}` });
    await write(other, { text: 'later' });
    expect(await look()).toBe(3);
    await page.hide(3);
    expect(await look()).toBe(2);
  });

  test('a conflict shows both versions, and only the version shown can be overwritten', async () => {
    const { save, write, target, shape } = await setUp();
    await write(target, { text: 'theirs' });
    const refusal = await save();
    const body = await refusal.json();
    expect(refusal.status).toBe(409);
    expect(body).toMatchObject({
      conflicts: [{ key: target.key, fields: ['text'] }],
      current: { fields: { text: 'theirs' }, html: '<p>theirs</p>' },
      yours: { fields: { text: 'mine' }, html: '<p>mine</p>' },
    });
    await write(target, { text: 'third' });
    const again = await (await save({ 'widget-overwrite': body.current.state })).json();
    expect(again.current.fields.text).toBe('third');
    expect((await save({ 'widget-overwrite': again.current.state })).status).toBe(200);
    expect(await shape()).toEqual([['mine'], []]);
  });

  test('saving a deleted widget is a conflict, and may bring it back', async () => {
    const { save, page, shape } = await setUp();
    await page.edit((root) => root.remove([...root][0] as Widget));
    expect(await (await save()).json()).toMatchObject({ current: null, yours: { html: '<p>mine</p>' } });
    expect((await save({ 'widget-overwrite': 'removed' })).status).toBe(200);
    expect(await shape()).toEqual(['mine', []]);
  });

  test.each(['nonsense', 'f'.repeat(64)])('the unknown state %s gets 409 with a way on', async (state) => {
    const { save, target } = await setUp();
    const refusal = await save({ 'widget-state': state });
    expect([refusal.status, (await refusal.json()).current.state]).toEqual([409, target.stateId]);
    expect((await save({ 'widget-state': state, 'widget-overwrite': target.stateId })).status).toBe(200);
  });
});

describe('Idempotency-Key', () => {
  async function setUp() {
    const tally = new Tally();
    const site = await start(box(tally));
    const vote = (key: string, id = 'ann') =>
      site.post(
        `${at(tally)}/_ajax/vote`,
        {},
        { headers: { 'idempotency-key': key }, as: { user: { id, name: id } } },
      );
    return { ...site, vote };
  }

  test('a retry gets the first answer and applies nothing, even while the first is running', async () => {
    const { vote, head } = await setUp();
    const answers = [...(await Promise.all([vote('k'), vote('k')])), await vote('k')];
    for (const answer of answers)
      expect([await answer.json(), answer.headers.get('widget-revision')]).toEqual([1, '2']);
    expect(await head()).toBe(2);
  });

  test.each([undefined, { id: 'ann', name: 'ann' }])(
    'of a call that changed nothing keeps its retry from undoing an edit (user %j)',
    async (user) => {
      const target = note('old');
      const { post, write, shape } = await start(box(target));
      const once = { headers: { 'idempotency-key': 'k' }, as: { user } };
      await post(`${at(target)}/_ajax/save`, { text: 'old' }, once);
      await write(target, { text: 'theirs' });
      expect((await post(`${at(target)}/_ajax/save`, { text: 'old' }, once)).status).toBe(200);
      expect(await shape()).toEqual(['theirs']);
    },
  );

  test('does the same for an edit that someone else had made already', async () => {
    const target = note('old');
    const { post, write, shape } = await start(box(target));
    const save = () =>
      post(`${at(target)}/_ajax/save`, { text: 'new' }, having(target, { 'idempotency-key': 'k' }));
    await write(target, { text: 'new' });
    await save();
    await write(target, { text: 'old' });
    await save();
    expect(await shape()).toEqual(['old']);
  });

  test("a visitor's counts with its arguments, and a user's whatever they are", async () => {
    const { post, shape } = await start(box());
    const add = (text: string, user?: { id: string; name: string }) =>
      post('/_ajax/add', { text }, { headers: { 'idempotency-key': 'k' }, as: { user } });
    for (const text of ['a', 'b', 'a', 'b']) await add(text);
    for (const text of ['c', 'd']) await add(text, { id: 'ann', name: 'ann' });
    expect(await shape()).toEqual(['a', 'b', 'c']);
  });

  test("a visitor's file counts by its bytes", async () => {
    const tally = new Tally();
    const { get } = await start(box(tally));
    const counts = [];
    for (const bytes of ['one', 'two', 'one']) {
      const body = new FormData();
      body.set('file', new Blob([bytes]));
      const call = { method: 'POST', body, headers: { 'idempotency-key': 'k' } };
      counts.push(await (await get(`${at(tally)}/_ajax/vote`, call)).json());
    }
    expect(counts).toEqual([1, 2, 1]);
  });

  test("a visitor's retry is answered although the first call deleted its widget", async () => {
    const target = note('old');
    const { post } = await start(box(target));
    const remove = (key: string) =>
      post(`${at(target)}/_ajax/delete`, {}, { headers: { 'idempotency-key': key } });
    expect(await statuses([remove('k'), remove('k')])).toEqual([200, 200]);
    expect(await statuses([remove('k'), remove('other')])).toEqual([200, 404]);
  });

  test('counts for one key and one user', async () => {
    const { vote } = await setUp();
    await vote('k');
    expect([await (await vote('other')).json(), await (await vote('k', 'bob')).json()]).toEqual([2, 3]);
  });
});
