import { once } from 'node:events';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { ANN, BOB, READER, SUE, withNotes, write } from '../drafts/drafts.fixture.js';
import { memoryStore, WidgetError } from '../index.js';
import { eventsOf } from '../live/events.fixture.js';
import { pageIn, watchedStore } from '../site.fixture.js';

async function setUp(options?) {
  const site = await withNotes(options);
  let saves = 0;
  const save = (page = site.page) => write(page, site.a, { text: `save ${++saves}` });
  const follow = async (call = {}, path = '/_events') => {
    const events = eventsOf(await site.get(path, call));
    return { ...events, ready: await events.next() };
  };
  const poll = async (path, as?) =>
    (await site.get(path, { as, headers: { accept: 'application/json' } })).json();
  const announce = (as, place = {}, path = '/_events') =>
    site.post(path, { tab: 'first-tab', ...place }, { as });
  return { ...site, save, follow, poll, announce };
}

/** A released store, whose reads of revisions are counted and can be made to fail. */
function countedStore() {
  const { store } = watchedStore();
  const reads = { count: 0, fault: undefined };
  const revisions = async (page, query) => {
    reads.count++;
    if (reads.fault) throw reads.fault;
    return store.revisions(page, query);
  };
  return { store: { ...store, revisions }, reads };
}

const fakeTime = () =>
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'setTimeout', 'clearTimeout', 'Date'] });

afterEach(() => vi.useRealTimers());

describe('a stream', () => {
  it('greets at once, and then tells of each new revision', async () => {
    const { follow, save, as } = await setUp();
    const { ready, next } = await follow({ as: READER });
    expect(ready).toEqual({ event: 'ready', id: '1', head: 1, people: [] });
    const { time, summary } = await save(as({ user: { id: 'a', name: 'Ann\n\nevent: x' } }));
    expect(await next()).toEqual({
      event: 'revision',
      id: '2',
      number: 2,
      author: 'Ann event: x',
      time: time.toISOString(),
      summary,
      hidden: false,
    });
  });

  it('resumes far back, with each revision once while more arrive', async () => {
    const { follow, save } = await setUp();
    for (let count = 0; count < 230; count++) await save();
    const { next } = await follow({ headers: { 'last-event-id': '3' } }, '/_events?after=1');
    for (let number = 4; number <= 251; number++) {
      if (number < 24) await save();
      expect((await next()).number).toBe(number);
    }
  });

  it('starts from the head for a reader that is ahead of it, and refuses an id that is no number', async () => {
    const { follow, save, get } = await setUp();
    const { next } = await follow({ headers: { 'last-event-id': '99' } });
    await save();
    expect((await next()).number).toBe(2);
    expect((await get('/_events', { headers: { 'last-event-id': '-1' } })).status).toBe(400);
  });

  it('tells no author or summary of a hidden revision', async () => {
    const { follow, poll, save, page, as } = await setUp();
    await save(as(ANN));
    await page.hide(2);
    const hidden = { number: 2, hidden: true, author: null, summary: '' };
    expect(await (await follow({}, '/_events?after=1')).next()).toMatchObject(hidden);
    expect((await poll('/_events?after=1')).revisions[0]).toMatchObject(hidden);
  });

  it.each([
    [{ canRead: false }, 401],
    [{ canRead: false, ...ANN }, 403],
    [{ canEdit: false, contentOnly: true }, 404],
  ])('is refused to %j', async (as, status) => {
    const { get } = await setUp();
    expect((await get('/_events', { as })).status).toBe(status);
  });

  it('does not exist for a page that does not', async () => {
    expect((await pageIn(memoryStore()).handle(new Request('http://localhost/home/_events'))).status).toBe(
      404,
    );
  });

  it('costs one read for a change, however many streams there are', async () => {
    fakeTime();
    const { store, reads } = countedStore();
    const { follow, save } = await setUp({ store });
    const streams = await Promise.all(Array.from({ length: 200 }, () => follow()));
    const arrivals = streams.map(({ next }) => next());
    await vi.advanceTimersByTimeAsync(0);
    reads.count = 0;
    await save();
    expect(new Set((await Promise.all(arrivals)).map(({ number }) => number))).toEqual(new Set([2]));
    // The other is the save's own.
    expect(reads.count).toBe(2);
  });

  it('reads nothing for a reader that takes nothing', async () => {
    const { store, reads } = countedStore();
    const { get, save } = await setUp({ store });
    const { body } = await get('/_events');
    reads.count = 0;
    for (let count = 0; count < 20; count++) await save();
    expect(reads.count).toBe(20);
    await body.cancel();
  });

  it("finds another process's save in a store that tells of none", async () => {
    const { follow, save, store } = await setUp();
    const arrival = (await follow()).next();
    await save(pageIn({ ...store }));
    expect((await arrival).number).toBe(2);
  });

  it('waits for a database that is away, and ends at any other fault', async () => {
    fakeTime();
    const { store, reads } = countedStore();
    const { follow, save, errors } = await setUp({ store });
    const { next } = await follow();
    const arrival = next();
    reads.fault = new WidgetError(503, 'Away.');
    await vi.advanceTimersByTimeAsync(3000);
    reads.fault = undefined;
    await save();
    expect([(await arrival).number, errors]).toEqual([2, []]);
    reads.fault = new Error('Broken.');
    await vi.advanceTimersByTimeAsync(1000);
    expect([await next(), errors]).toEqual([undefined, [reads.fault]]);
  });
});

describe('the end of a stream', () => {
  it('comes before the next event when `canRead` has turned false', async () => {
    const { site, save } = await setUp();
    const delegate = { reverse: () => '/home', canRead: true, canEdit: false };
    const { next } = eventsOf(await site.page('home', delegate).handle(new Request('http://x/home/_events')));
    await next();
    delegate.canRead = false;
    await save();
    expect(await next()).toBeUndefined();
  });

  it.each(['revision', 'heartbeat'])('comes in place of a %s when the host says so', async (event) => {
    fakeTime();
    const { follow, save } = await setUp();
    const cause = event === 'revision' ? save : () => vi.advanceTimersByTimeAsync(10_000);
    let isValid = true;
    const { next } = await follow({ as: { isStillValid: async () => isValid } });
    await cause();
    expect((await next()).event).toBe(event);
    isValid = false;
    await cause();
    expect(await next()).toBeUndefined();
  });

  it('comes within a minute if the host cannot be asked', async () => {
    fakeTime();
    const { follow } = await setUp();
    const [unchecked, checked] = [await follow(), await follow({ as: { isStillValid: () => true } })];
    await vi.advanceTimersByTimeAsync(60_000);
    for (const { next } of [unchecked, checked]) await next();
    await vi.advanceTimersByTimeAsync(10_000);
    expect([await unchecked.next(), (await checked.next()).event]).toEqual([undefined, 'heartbeat']);
  });

  it('leaves no timer, after HEAD, a cancelled body or an aborted request', async () => {
    fakeTime();
    const { get } = await setUp();
    const aborting = new AbortController();
    const head = await get('/_events', { method: 'HEAD' });
    expect(head.headers.get('content-type')).toMatch(/^text\/event-stream/);
    await (await get('/_events')).body.cancel();
    await get('/_events', { signal: aborting.signal });
    aborting.abort();
    await vi.advanceTimersByTimeAsync(1000);
    expect(vi.getTimerCount()).toBe(0);
  });

  it('comes with `endStreams`, after which there are only polls', async () => {
    const { follow, site, get, poll } = await setUp();
    const { next } = await follow();
    site.endStreams();
    expect([await next(), (await get('/_events')).status]).toEqual([undefined, 503]);
    expect((await poll('/_events?after=1')).head).toBe(1);
  });

  it('comes when a host that knows of no streams closes its server', async () => {
    const { get } = await setUp();
    const server = createServer(async (_request, outgoing) => {
      const { headers, body } = await get('/_events');
      Readable.fromWeb(body).pipe(outgoing.writeHead(200, Object.fromEntries(headers)));
    });
    server.keepAliveTimeout = 600_000;
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.closeAllConnections());
    const { next } = eventsOf(await fetch(`http://127.0.0.1:${server.address().port}/wiki/home/_events`));
    await next();
    const closed = once(server.close(), 'close');
    expect(await next()).toBeUndefined();
    await closed;
  });
});

describe('a poll', () => {
  it('gives the head and the next hundred revisions', async () => {
    const { poll, save } = await setUp();
    expect(await poll('/_events?after=1')).toEqual({ head: 1, people: [], revisions: [] });
    for (let count = 0; count < 110; count++) await save();
    const { head, revisions } = await poll('/_events?after=5');
    expect([head, revisions.length, revisions[0].number, revisions[99].number]).toEqual([111, 100, 6, 105]);
  });
});

describe('presence', () => {
  it("is told to other editors, with the delegate's name and no id", async () => {
    const { follow, announce, a } = await setUp();
    const { next } = await follow({ as: BOB });
    await announce(BOB);
    await announce(ANN, { key: a.key, editing: true, name: 'Mallory' });
    expect(await next()).toEqual({ event: 'presence', people: [{ name: 'Ann', key: a.key, editing: true }] });
    await announce(ANN, { gone: true });
    expect((await next()).people).toEqual([]);
  });

  it('is neither told to nor taken from those who may not edit', async () => {
    const { follow, poll, announce, save } = await setUp();
    await announce(ANN);
    const { ready, next } = await follow({ as: READER });
    expect([ready.people, (await poll('/_events?after=1', READER)).people]).toEqual([[], []]);
    expect([(await announce(READER)).status, (await announce(SUE)).status]).toEqual([403, 403]);
    await announce(BOB);
    await save();
    expect((await next()).event).toBe('revision');
  });

  it('names a user once, and lets nobody end the presence of another', async () => {
    const { poll, announce, b } = await setUp();
    await announce(ANN);
    await announce(ANN, { tab: 'second-tab', key: b.key, editing: true });
    await announce(BOB, { tab: 'second-tab', gone: true });
    await announce({}, { tab: 'of-a-visitor' });
    const ann = { name: 'Ann', key: b.key, editing: true };
    expect((await poll('/_events?after=1', BOB)).people).toEqual([
      ann,
      { name: null, key: null, editing: false },
    ]);
    expect((await poll('/_events?after=1&tab=of-a-visitor')).people).toEqual([ann]);
  });

  it('expires', async () => {
    fakeTime();
    const { follow, announce } = await setUp();
    await announce(ANN);
    const { ready, next } = await follow({ as: { isStillValid: () => true } });
    await vi.advanceTimersByTimeAsync(90_000);
    const later = [await next(), await next()].find(({ event }) => event === 'presence');
    expect([ready.people.length, later.people]).toEqual([1, []]);
  });

  it.each([
    [{ tab: 'x' }, 400],
    [{ key: '<b>' }, 400],
    [{ key: ['abcdefgh'] }, 400],
    [{ more: 'x'.repeat(2000) }, 413],
  ])('refuses bad announcement %#', async (place, status) => {
    expect((await (await setUp()).announce(ANN, place)).status).toBe(status);
  });
});

describe("a draft's events", () => {
  it('are apart from those of its page', async () => {
    const { follow, save, announce, draftBy, poll } = await setUp();
    const draft = await draftBy(ANN);
    await draft.share();
    const path = `/_drafts/${draft.id}/_events`;
    const [ofPage, ofDraft] = [await follow({ as: BOB }), await follow({ as: BOB }, path)];
    const arrival = ofPage.next();
    await announce(ANN, {}, path);
    expect((await ofDraft.next()).people).toHaveLength(1);
    const inDraft = await save(draft.page);
    expect((await ofDraft.next()).summary).toBe(inDraft.summary);
    const inPage = await save();
    expect((await arrival).summary).toBe(inPage.summary);
    await draft.submit();
    expect(await ofDraft.next()).toEqual({ event: 'draft', status: 'submitted' });
    expect(await poll(`${path}?after=2`, BOB)).toMatchObject({ head: 2, draft: 'submitted' });
  });

  it.each([
    ['unshared', (draft) => draft.share(false)],
    ['discarded', (draft) => draft.discard()],
    ['published', (draft) => draft.publish()],
  ])('end when it is %s', async (_how, close) => {
    const { follow, draftBy } = await setUp();
    const draft = await draftBy(ANN);
    await draft.share();
    const { ready, next } = await follow({ as: BOB }, `/_drafts/${draft.id}/_events`);
    const arrival = next();
    await close(draft);
    expect([ready.draft, await arrival]).toEqual(['open', undefined]);
  });

  it('do not exist in a preview', async () => {
    const { get, draftBy } = await setUp();
    const draft = await draftBy(ANN);
    await draft.sharePreview();
    const path = draft.previewUrl.replace('/wiki/home', '');
    expect([
      (await get(`${path}/_events`)).status,
      (await get(`${path}/_events`, { as: ANN })).status,
    ]).toEqual([404, 404]);
  });
});
