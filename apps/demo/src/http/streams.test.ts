import { once } from 'node:events';
import { get } from 'node:http';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { type Client, times } from '../client.fixture.js';
import { ENGINES, freshDatabase } from '../databases.fixture.js';
import { serve } from '../process.fixture.js';
import { openSite } from '../site.fixture.js';
import { erase } from '../wiki/erasure.js';
import { RATES } from './guards.js';
import { MOST_STREAMS } from './streams.js';

const JSON_ONLY = { accept: 'application/json' };

/** A stream, and all that it has sent so far. `ended` rejects if it is cut off instead. */
async function follow({ origin, cookie }: Client, page: string) {
  const request = get(`${origin}${page}/_events`, { headers: { cookie }, agent: false });
  const [response] = await once(request, 'response');
  const close = () => void response.destroy();
  onTestFinished(close);
  const stream = { status: response.statusCode, text: '', ended: once(response, 'end'), close };
  stream.ended.catch(() => {});
  response.setEncoding('utf8').on('data', (text) => {
    stream.text += text;
  });
  return stream;
}

const tells = (stream, text) => vi.waitUntil(() => stream.text.includes(text), { timeout: 30_000 });

describe.each(ENGINES)('streams, on %s', (engine) => {
  it("tell of another server's saves and editors, until their user signs out", async () => {
    const db = await freshDatabase(engine);
    const [here, there] = [await openSite(db, { edit: 'users' }), await openSite(db, { edit: 'users' })];
    const [ann, bob] = [await here.client().signUp('Ann'), await there.client().signUp('Bob')];
    const page = await bob.createPage('Notes');
    const [hers, visitors] = [await follow(ann, page), await follow(here.guest, page)];
    const announce = async (who: Client) => (await who.post(`${page}/_events`, { tab: 'first-tab' })).status;
    expect([await announce(there.guest), await announce(bob)]).toEqual([401, 204]);
    await tells(hers, '"name":"Bob"');
    await bob.ask(page, 'save', { title: 'Second' });
    await tells(hers, '"number":2');

    await ann.post('/-/sign-out');
    await bob.ask(page, 'save', { title: 'Third' });
    await Promise.all([hers.ended, tells(visitors, '"number":3')]);
    expect(hers.text).not.toContain('"number":3');
    expect(visitors.text).not.toContain('"name"');
    expect([...here.faults, ...there.faults]).toEqual([]);
  });

  it('end when a right that they began with is withdrawn on another server, and no other', async () => {
    const db = await freshDatabase(engine);
    const [here, there] = [await openSite(db), await openSite(db)];
    const ada = await there.client().signUp('Ada');
    const people = [here.guest];
    for (const name of ['Out', 'Lowered', 'Kept']) people.push(await here.client().signUp(name));
    const page = await ada.createPage('Notes');
    const [visitors, outs, lowered, kept] = await Promise.all(people.map((who) => follow(who, page)));
    await ada.setRole('main', 'Lowered', 'read');
    await ada.setRole('main', 'Kept', 'edit');
    await ada.setAccess('main', 'private');
    await ada.ask(page, 'save', { title: 'Second' });
    await Promise.all([visitors.ended, outs.ended, lowered.ended, tells(kept, '"number":2')]);
    expect(visitors.text + outs.text + lowered.text).not.toContain('"number":2');

    await ada.post('/-/spaces', { space: 'board' });
    await ada.post(`${await ada.managing(page)}/rename`, { space: 'board', slug: 'notes', confirm: 'board' });
    await ada.ask('/board/notes', 'save', { title: 'Third' });
    await kept.ended;
    expect(kept.text).not.toContain('"number":3');
  });

  it('end when their page is deleted', async () => {
    const { guest } = await openSite(await freshDatabase(engine));
    const page = await guest.createPage('Notes');
    const stream = await follow(guest, page);
    await guest.post(`${await guest.managing(page)}/delete`);
    await stream.ended;
    expect((await follow(guest, page)).status).toBe(404);
  });

  it('end whole at a shutdown, and polls stay out of the log', async () => {
    const { guest, stop } = await serve(await freshDatabase(engine));
    const page = await guest.createPage('Notes');
    const stream = await follow(guest, page);
    await guest.get(`${page}/_events?after=1`, JSON_ONLY);
    await guest.post(`${page}/_events`, { tab: 'first-tab' });
    const { code, stderr } = await stop();
    await stream.ended;
    expect([code, stderr.match(/_events/g)]).toEqual([0, ['_events']]);
  });
});

it('streams end after an erasure, and the next ones work', async () => {
  const { guest, wiki } = await openSite(await freshDatabase('sqlite'));
  const page = await guest.createPage('Notes');
  for (const title of ['A secret word', 'Harmless']) await guest.ask(page, 'save', { title });
  const first = await follow(guest, page);
  await erase(wiki, { text: 'A secret word' }, true);
  await first.ended;
  const second = await follow(guest, page);
  await guest.ask(page, 'save', { title: 'Fourth' });
  await tells(second, '"number":4');
});

describe('under rate limits', () => {
  async function start() {
    const site = await openSite(await freshDatabase('sqlite'), { rateLimit: true });
    return { ...site, page: await site.guest.createPage('Notes') };
  }

  it('presence uses up no writes', async () => {
    const { guest, page } = await start();
    for (let count = 0; count <= RATES.write; count++)
      expect((await guest.post(`${page}/_events`, { tab: 'first-tab' })).status).toBe(204);
    await guest.ask(page, 'save', { title: 'Saved' });
  });

  it('a client with too many streams is left to poll, until it closes one', async () => {
    const { guest, page } = await start();
    const streams = await Promise.all(times(MOST_STREAMS, () => follow(guest, page)));
    expect(new Set(streams.map(({ status }) => status))).toEqual(new Set([200]));
    expect((await follow(guest, page)).status).toBe(429);
    expect((await guest.get(`${page}/_events?after=1`, JSON_ONLY)).status).toBe(200);
    streams[0].close();
    await vi.waitUntil(async () => (await follow(guest, page)).status === 200, { timeout: 30_000 });
  });
});
