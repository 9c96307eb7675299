import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { DatabaseSync } from '@photostructure/sqlite';
import { CompiledQuery, sql } from 'kysely';
import { scratchFolder } from 'test-rig';
import { expect, onTestFinished, test } from 'vitest';
import { open, save } from '../databases.fixture.js';

async function site(definitions) {
  const file = join(scratchFolder(), 'site.db');
  const store = await open(file);
  const rows = async (text, ...values) => (await store.db.executeQuery(CompiledQuery.raw(text, values))).rows;
  if (definitions) await rows(definitions);
  return { file, store, rows };
}

test('is a SQLite whose checkpoints lose no commit of another process', async () => {
  const [{ version }] = await (await site()).rows('select sqlite_version() as version');
  expect(version.localeCompare('3.51.3', 'en', { numeric: true }), version).toBeGreaterThanOrEqual(0);
});

test.each([
  [2 ** 40, 2 ** 40, 'integer'],
  [2n ** 53n + 1n, 2 ** 53, 'integer'],
  [-(2n ** 63n), -(2 ** 63), 'integer'],
  [1.5, 1.5, 'real'],
  [1e-20, 1e-20, 'real'],
  [true, 1, 'integer'],
  [undefined, null, 'null'],
  ['', '', 'text'],
  [Buffer.alloc(0), new Uint8Array(), 'blob'],
])('reads %o back as %o', async (given, value, type) => {
  const { rows } = await site();
  expect(await rows('select ? as value, typeof(?) as type', given, given)).toStrictEqual([{ value, type }]);
});

test('binds every style of placeholder by its place', async () => {
  const { rows } = await site();
  const query = `select $1 as a, ':x ?' as "$b", /* @y */ ? as c, :name as d, $1 as e, ?2 as f`;
  expect(await rows(query, 1, 1e-20, 3)).toEqual([{ a: 1, $b: ':x ?', c: 1e-20, d: 3, e: 1, f: 1e-20 }]);
});

test("has the extensions that a host's SQL may use", async () => {
  const { rows } = await site(
    'create virtual table f using fts5(a); create virtual table r using rtree(id, x, y)',
  );
  await rows("insert into f values ('two words')");
  const query = `select '{"a":[7]}' ->> '$.a[0]' as json, a regexp '^t.o' as yes, a regexp 'T' as no,
    regexpi('T', a) as folded, null regexp 'a' as none, length(uuid()) as id, sqrt(4) as root from f('words')`;
  expect(await rows(query)).toEqual([{ json: 7, yes: 1, no: 0, folded: 1, none: null, id: 36, root: 2 }]);
});

test('takes double quotes for text only in a database whose triggers need that', async () => {
  const { file, rows } = await site('create table t (a)');
  await expect(rows('select "misspelt" from t')).rejects.toThrow('no such column');
  await rows('create trigger g before insert on t when new.a < 0 begin select RAISE (abort, "Too low"); end');
  const { db } = await open(file);
  await sql`insert into t values (1)`.execute(db);
  await expect(sql`insert into t values (-1)`.execute(db)).rejects.toThrow(/^Too low$/);
});

test.each(['', 'returning id'])('names the constraint that a write breaks (%s)', async (ending) => {
  const { rows } = await site(`
    create table t (id integer primary key, name not null unique, size check (size > 0), parent references t);
    create trigger g before insert on t when new.id = 9 begin select raise(abort, 'No.'); end;
    insert into t values (1, 'a', 1, null)`);
  const broken = {
    PRIMARYKEY: "1, 'b', 1, 1",
    UNIQUE: "2, 'a', 1, 1",
    NOTNULL: '2, null, 1, 1',
    CHECK: "2, 'b', 0, 1",
    FOREIGNKEY: "2, 'b', 1, 7",
    TRIGGER: "9, 'b', 1, 1",
  };
  for (const [kind, values] of Object.entries(broken)) {
    await expect(rows(`insert into t values (${values}) ${ending}`)).rejects.toMatchObject({
      code: `SQLITE_CONSTRAINT_${kind}`,
    });
  }
  expect(await rows('select id from t')).toEqual([{ id: 1 }]);
});

test('reports a full disk also for a write that returns rows', async () => {
  const { rows } = await site('create table t (a)');
  await rows('pragma max_page_count = 30');
  await expect(rows('insert into t values (zeroblob(500000)) returning 1')).rejects.toMatchObject({
    status: 507,
  });
});

test('lets the event loop turn while a read waits for a lock', async () => {
  // A copy has no write-ahead log, so there a writer shuts readers out.
  const file = join(scratchFolder(), 'copy.db');
  await (await site()).rows('vacuum into ?', file);
  const store = await open(file, { create: false });
  await store.pages({ limit: 1 });
  const other = new DatabaseSync(file);
  onTestFinished(() => other.close());
  other.exec('begin exclusive');
  const reading = store.pages({ limit: 1 });
  await setImmediate();
  other.exec('commit');
  expect(await reading).toEqual([]);
});

test('vacuum and a checkpoint take deleted bytes out of the files, while another store has them open', async () => {
  const { file, rows } = await site('create table t (a)');
  await (await open(file)).pages({ limit: 1 });
  const holders = () => [file, `${file}-wal`].filter((name) => readFileSync(name).includes('hunter2'));
  await rows('insert into t values (?)', 'hunter2 '.repeat(5000));
  await rows('delete from t');
  expect(holders()).not.toEqual([]);
  await rows('vacuum');
  expect(await rows('pragma wal_checkpoint(truncate)')).toEqual([{ busy: 0, log: 0, checkpointed: 0 }]);
  expect(holders()).toEqual([]);
});

test.each([false, true])(
  'a worker that is terminated gives up its transaction (spinning: %s)',
  async (spins) => {
    const { file, store, rows } = await site('create table notes (text)');
    const script = new URL('../../fixtures/worker.js', import.meta.url);
    const worker = new Worker(script, { workerData: { location: file, spins } });
    onTestFinished(() => worker.terminate());
    await once(worker, 'message');
    const waiting = save(store, 'a');
    await worker.terminate();
    expect(await waiting).toBe(1);
    expect(await rows('select text from notes')).toEqual([{ text: 'committed' }]);
  },
);
