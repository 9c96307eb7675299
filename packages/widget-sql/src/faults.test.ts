import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Site, verify, WidgetError } from 'widget-runtime';
import { ENGINES, gate, open, save, useDatabases } from './databases.fixture.js';
import { copyStore } from './index.js';
import { launch, Note, until } from './processes.fixture.js';

const { fresh, postgres } = useDatabases();

async function expectStatus(status, promise) {
  await expect(promise).rejects.toBeInstanceOf(WidgetError);
  await expect(promise).rejects.toMatchObject({ status });
}

/** A way to the server that can go silent, as a network does. */
async function relayTo(location) {
  const url = new URL(location);
  const { port } = url;
  const relay = { silent: false, location: '' };
  const server = createServer((near) => {
    const far = connect(Number(port), '127.0.0.1');
    const pass = (from, to) =>
      from
        .on('data', (data) => relay.silent || to.write(data))
        .on('error', () => {})
        .on('close', () => to.destroy());
    pass(near, far);
    pass(far, near);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  url.port = server.address().port;
  return Object.assign(relay, { location: url.href });
}

test.each(ENGINES)('%s answers 503 to writers who cannot get their turn, then recovers', async (engine) => {
  const location = await fresh(engine);
  const [holder, waiter] = [await open(location), await open(location, { timeout: 2000 })];
  const held = gate();
  const holding = save(holder, 'a', undefined, held.wait);
  await held.reached;
  const hostWrite = sql`insert into widget_revisions values ('a', 1, '', null, 0, '', 0)`.execute(waiter.db);
  const waiting = [hostWrite, ...Array.from({ length: 100 }, () => save(waiter, 'a'))];
  await Promise.all(waiting.map((write) => expectStatus(503, write)));
  held.open();
  await holding;
  expect(await save(waiter, 'a')).toBe(2);
});

describe('PostgreSQL', () => {
  test.each(['clean', 'crash'])(
    'goes down under load (%s): 503, then recovery with nothing lost',
    async (how) => {
      const store = await open(await fresh('postgres'));
      const saved = [];
      const faults = [];
      let running = true;
      const load = Array.from({ length: 12 }, async (_, editor) => {
        const page = `page ${editor % 4}`;
        while (running) {
          await save(store, page, randomBytes(8), () => sleep(2)).then(
            (number) => saved.push({ page, number }),
            (error) => faults.push(error) && sleep(20),
          );
        }
      });
      await until(() => saved.length > 20);
      await postgres().pause(how);
      await expectStatus(503, store.pages({ limit: 1 }));
      await expectStatus(503, sql`select 1`.execute(store.db));
      await postgres().resume();
      const before = saved.length;
      await until(() => saved.length > before + 20);
      running = false;
      await Promise.all(load);

      expect(new Set(faults.map((fault) => fault.status))).toEqual(new Set([503]));
      const { rows } = await sql`select page, number from widget_revisions`.execute(store.db);
      expect(rows).toEqual(expect.arrayContaining(saved));
      // A lost revision would have had its number given out again.
      expect(new Set(saved.map(({ page, number }) => `${page} ${number}`)).size).toBe(saved.length);
    },
  );

  test('falls silent: 503 instead of a hang', async () => {
    const relay = await relayTo(await fresh('postgres'));
    const store = await open(relay.location, { timeout: 2000 });
    const silence = async () => Object.assign(relay, { silent: true });
    await expectStatus(503, save(store, 'a', undefined, silence));
    await expectStatus(503, store.pages({ limit: 1 }));
    relay.silent = false;
    expect(await save(store, 'a')).toBe(1);
  });

  test("takes a page's lock from a process that has frozen", async () => {
    const location = await fresh('postgres');
    const held = gate();
    const frozen = save(await open(location, { timeout: 2000 }), 'a', undefined, held.wait);
    await held.reached;
    expect(await save(await open(location), 'a')).toBe(1);
    held.open();
    await expectStatus(503, frozen);
  });

  test('reports a full disk: 507 and nothing kept', async () => {
    const store = await open(await fresh('postgres'));
    const fill = (db) => sql`do 'begin raise disk_full; end'`.execute(db);
    await expectStatus(507, save(store, 'a', undefined, fill));
    expect(await save(store, 'a')).toBe(1);
  });

  test("passes on the host's own mistakes", async () => {
    const { db } = await open(await fresh('postgres'));
    await expect(sql`select * from nowhere`.execute(db)).rejects.toMatchObject({ code: '42P01' });
  });
});

describe('a read-only PostgreSQL', () => {
  const insert = ({ db }) =>
    sql`insert into widget_states values (${randomBytes(8).toString('hex')}, '')`.execute(db);
  const WRITES = { 'a save': (store) => save(store, 'a'), 'a single statement': insert };

  /** Like a failover, it changes what new connections get, and not the ones that are open. */
  async function readOnlySite() {
    const location = await fresh('postgres');
    const operator = await open(location);
    await save(operator, 'a');
    const name = sql.id(new URL(location).pathname.slice(1));
    const setReadOnly = (value) =>
      sql`alter database ${name} set default_transaction_read_only = ${sql.lit(value)}`.execute(operator.db);
    await setReadOnly(true);
    return { store: await open(location), setReadOnly };
  }

  /** Makes the pool open all its connections, and returns the server's ids for them. */
  async function fill({ db }) {
    const held = gate();
    const ids = [];
    const hold = async (connection) => {
      if (ids.push((await sql`select pg_backend_pid() as id`.execute(connection)).rows[0].id) === 10)
        held.open();
      await held.wait();
    };
    await Promise.all(Array.from({ length: 10 }, () => db.connection().execute(hold)));
    return new Set(ids);
  }

  test.each(Object.keys(WRITES))('refuses %s with 503, and goes on reading', async (kind) => {
    const { store } = await readOnlySite();
    const refusal = { status: 503, message: expect.stringContaining('read-only') };
    const writes = Array.from({ length: 25 }, () => WRITES[kind](store));
    await Promise.all(writes.map((write) => expect(write).rejects.toMatchObject(refusal)));
    expect(await store.revisions('a', { limit: 9 })).toHaveLength(1);
  });

  test.each(Object.keys(WRITES))('takes %s as soon as it is writable again', async (kind) => {
    const { store, setReadOnly } = await readOnlySite();
    expect(await fill(store)).toEqual(await fill(store));
    await setReadOnly(false);
    await WRITES[kind](store);
    expect((await sql`select id from widget_states`.execute(store.db)).rows).toHaveLength(
      kind === 'a save' ? 1 : 2,
    );
    expect(await save(store, 'a')).toBe(kind === 'a save' ? 3 : 2);
  });

  test('loses a connection that turned read-only while it was open', async () => {
    const store = await open(await fresh('postgres'));
    await sql`set default_transaction_read_only = on`.execute(store.db);
    await expectStatus(503, save(store, 'a'));
    expect(await save(store, 'a')).toBe(1);
  });
});

test("takes a write in a read-only transaction for the host's mistake", async () => {
  for (const [engine, code] of Object.entries({ sqlite: 'SQLITE_READONLY', postgres: '25006' })) {
    const snapshot = (await open(await fresh(engine))).db.transaction().setAccessMode('read only');
    await expect(snapshot.execute((db) => sql`delete from widget_states`.execute(db))).rejects.toMatchObject({
      code,
    });
  }
});

test('a read-only SQLite file refuses a write with 503', async () => {
  const [source, file] = [await fresh('sqlite'), await fresh('sqlite')];
  await save(await open(source), 'a');
  await copyStore(source, file);
  chmodSync(dirname(file), 0o755);
  chmodSync(file, 0o444);
  expect(await (await launch(['overwrite', file])).run()).toEqual([
    { status: 503, error: expect.stringContaining('read-only') },
  ]);
});

describe('SQLite on a full disk', () => {
  test('keeps nothing of the write, even if the host carries on, and recovers with room', async () => {
    const store = await open(await fresh('sqlite'));
    await sql`pragma max_page_count = 30`.execute(store.db);
    const large = randomBytes(500_000);
    const carryOn = async (db) => {
      await sql`insert into widget_states values ('large', ${large})`.execute(db).catch(() => {});
      await sql`insert into widget_states values ('small', x'00')`.execute(db);
    };
    await expectStatus(507, save(store, 'a', large));
    await expectStatus(507, save(store, 'a', undefined, carryOn));
    await expectStatus(507, sql`insert into widget_states values ('large', ${large})`.execute(store.db));
    expect((await sql`select id from widget_states`.execute(store.db)).rows).toEqual([]);
    await sql`pragma max_page_count = 10000`.execute(store.db);
    expect(await save(store, 'a', large)).toBe(1);
  });

  test('has exactly the acknowledged edits when the system refuses a write', async () => {
    const file = await fresh('sqlite');
    const reports = await (await launch(['fill', file], 2000)).run();
    expect(reports.pop()).toEqual({ status: 507, error: expect.stringContaining('disk is full') });
    expect(reports.length).toBeGreaterThan(0);
    const store = await open(file);
    const notes = [...(await new Site({ store, root: Note }).page('home').open())];
    expect(notes.map((note) => note.text.slice(0, 16))).toEqual(reports.map((report) => report.saved));
    expect((await verify(store)).damage).toEqual([]);
  });
});
