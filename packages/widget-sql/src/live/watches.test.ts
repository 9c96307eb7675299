import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { sql } from 'kysely';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Site } from 'widget-runtime';
import { ENGINES, open, save, useDatabases } from '../databases.fixture.js';
import { Channel } from '../postgres/channel.js';
import { launch, Note, until } from '../processes.fixture.js';

const { fresh } = useDatabases();

const presence = (details = '') => ({
  page: 'home',
  id: 'x',
  expires: new Date(Date.now() + 600_000),
  details,
});

/** A stream of the page `home`, and all that it has sent so far. */
async function follow(store, path = '') {
  const page = new Site({ store, root: Note }).page('home');
  const { body } = await page.handle(new Request(`http://localhost/home${path}/_events`));
  const seen = { text: '', ended: false };
  void (async () => {
    for await (const text of body.pipeThrough(new TextDecoderStream())) seen.text += text;
    seen.ended = true;
  })();
  const numbers = () => [...seen.text.matchAll(/"number":(\d+)/g)].map(([, number]) => Number(number));
  return { seen, numbers };
}

/** Watches `home`, past the news with which every watch begins. */
async function watch(store) {
  const news: string[] = [];
  onTestFinished(store.watchPage('home', (each) => news.push(each)));
  await until(() => news.includes('written') && news.includes('presence'));
  news.length = 0;
  return news;
}

/** The database behind a proxy that drops its notifications, as a pooler in transaction mode does. */
async function withoutNotifications(location: string): Promise<string> {
  const url = new URL(location);
  const port = Number(url.port);
  const proxy = createServer((client) => {
    const server = connect(port, '127.0.0.1');
    let unread = Buffer.alloc(0);
    for (const socket of [client, server]) socket.on('error', () => {});
    client.pipe(server).on('close', () => client.destroy());
    server.on('data', (bytes) => {
      unread = Buffer.concat([unread, bytes]);
      while (unread.length >= 5 && unread.length > unread.readInt32BE(1)) {
        const message = unread.subarray(0, unread.readInt32BE(1) + 1);
        unread = unread.subarray(message.length);
        if (message[0] !== 'A'.charCodeAt(0)) client.write(message);
      }
    });
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void proxy.close());
  url.port = String((proxy.address() as AddressInfo).port);
  return String(url);
}

describe.each(ENGINES)('on %s', (engine) => {
  it("a stream has each of another process's saves once, in order", async () => {
    const location = await fresh(engine);
    await (await launch(['edit', location, '0'])).run();
    const { numbers } = await follow(await open(location, { schemas: { site: [() => {}, () => {}] } }));
    await (await launch(['edit', location, '6'])).run();
    await until(() => numbers().includes(31));
    expect(numbers()).toEqual(Array.from({ length: 30 }, (_, index) => index + 2));
  });

  it("a store hears of another's drafts and presences", async () => {
    const location = await fresh(engine);
    const [here, there] = [await open(location), await open(location)];
    const page = new Site({ store: there, root: Note }).page('home');
    await page.create(new Note());
    const draft = await page.drafts.start();
    const news = await watch(here);
    await draft.submit();
    await until(() => news.includes('written'));
    await there.savePresence(presence('Ann'));
    await until(() => news.includes('presence'));
    expect(await here.presences('home')).toMatchObject([{ details: 'Ann' }]);
  });

  it('closing a store ends its streams', async () => {
    const store = await open(await fresh(engine));
    await save(store, 'home');
    const { seen } = await follow(store);
    await until(() => seen.text);
    await store.close();
    await until(() => seen.ended);
  });
});

it('SQLite keeps presence beside the database, as privately, and only once there is any', async () => {
  const location = await fresh('sqlite');
  const store = await open(location);
  await watch(store);
  expect([await store.presences('home'), existsSync(`${location}-presence`)]).toEqual([[], false]);
  // It does not wait for the database's one writer.
  await store.write('home', () => store.savePresence(presence()));
  expect(statSync(`${location}-presence`).mode).toBe(statSync(location).mode);
});

describe('PostgreSQL', () => {
  const listeners = sql`from pg_stat_activity where datname = current_database() and query ilike 'listen %'`;
  const count = async ({ db }) => (await sql`select pid ${listeners}`.execute(db)).rows.length;

  it('notifies of a write that leaves nothing to look for, also after its connection was lost', async () => {
    const location = await fresh('postgres');
    const [here, there] = [await open(location), await open(location)];
    const news = await watch(here);
    const hearsEmptyWrite = () =>
      until(async () => {
        await there.write('home', async () => {});
        return news.includes('written');
      });
    await hearsEmptyWrite();
    const ended = await sql`select pg_terminate_backend(pid, 10000) ${listeners}`.execute(there.db);
    expect(ended.rows).toHaveLength(1);
    await until(async () => (await count(there)) === 1);
    news.length = 0;
    await hearsEmptyWrite();
  });

  it('catches up with what was saved while its connections were lost', async () => {
    const location = await fresh('postgres');
    const [here, there] = [await open(location), await open(location)];
    await save(there, 'home');
    const { numbers } = await follow(here);
    await until(async () => (await count(there)) === 1);
    const others = sql`from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()`;
    await save(there, 'home', undefined, (db) =>
      sql`select pg_terminate_backend(pid, 10000) ${others}`.execute(db),
    );
    await until(() => numbers().includes(2));
  });

  it('listens only while a page is watched', async () => {
    const store = await open(await fresh('postgres'));
    const unwatch = store.watchPage('home', () => {});
    await until(async () => (await count(store)) === 1);
    unwatch();
    await until(async () => (await count(store)) === 0);
  });

  it('does not rely on a LISTEN that hears nothing', async () => {
    const location = await fresh('postgres');
    const pooled = await withoutNotifications(location);
    const [here, there] = [await open(pooled), await open(location)];
    await save(there, 'home');
    const { numbers } = await follow(here);
    const [deaf, hearing] = [new Channel(pooled, here.db), new Channel(location, there.db)];
    onTestFinished(() => [deaf, hearing].forEach((channel) => void channel.hangUp()));
    const probes = vi.spyOn(deaf, 'send');
    await until(() => {
      expect(deaf.keepListening()).toBe(false);
      return hearing.keepListening() && probes.mock.calls.length > 1;
    });
    await save(there, 'home');
    await until(() => numbers().includes(2));
  });
});
