import { sql } from 'kysely';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { openStore } from 'widget-sql';
import { times } from '../client.fixture.js';
import { ENGINES, freshDatabase, query } from '../databases.fixture.js';
import { run, serve } from '../process.fixture.js';
import { openSite } from '../site.fixture.js';
import type { Job } from './messages.js';
import { POOL_LIMITS, Pool } from './pool.js';

const LONG = 'word '.repeat(40_000);
const PATIENCE = { timeout: 90_000, interval: 5 };

/** Keeps all writers of a SQLite file waiting until the result is called. */
async function blockWriters(db: string) {
  const store = await openStore(db);
  onTestFinished(() => store.close());
  return new Promise<() => void>((blocked) => {
    store.write('any', () => new Promise<void>((release) => blocked(release)));
  });
}

describe.each(ENGINES)('a worker in trouble, on %s', (engine) => {
  it('that is killed inside a commit costs that request, and leaves no lock', async () => {
    const { db, guest, pool, faults, wiki } = await openSite(await freshDatabase(engine));
    const page = await guest.createPage('Doomed');
    const heading = await guest.add(page, 'Heading');
    await guest.ask(heading, 'edit', { unused: LONG });
    // A commit that has its page's lock, and then does not end.
    const endless = {
      sqlite: sql`create trigger endless before insert on wiki_texts when length(new.text) > 1000 begin
        select count(*) from (with recursive n(i) as (select 1 union all select i from n) select i from n); end`,
      postgres: sql`create function endless() returns trigger language plpgsql as 'begin perform pg_sleep(5); return new; end';
        create trigger endless before insert on wiki_texts for each row when (length(new.text) > 1000) execute function endless()`,
    };
    await query(db, endless[engine]);
    const doomed = guest.call(heading, 'save', { contents: LONG });
    const other = await openStore(db, { timeout: 500 });
    onTestFinished(() => other.close());
    const id = (await wiki.find({ space: 'main', slug: 'doomed' }))?.id as string;
    const isLocked = () => other.write(id, async () => false).catch(() => true);
    await expect.poll(isLocked, PATIENCE).toBe(true);

    for (const pid of pool.pids) process.kill(pid, 'SIGKILL');
    expect(await doomed).toMatchObject({ status: 503, text: expect.stringContaining('could not finish') });
    expect(faults).toEqual([expect.stringContaining('ended with SIGKILL')]);
    await guest.ask(heading, 'save', { contents: 'Alive', unused: LONG });
    expect(await guest.outline(page)).toMatchObject({
      revision: 3,
      children: [{ fields: { contents: 'Alive' } }],
    });
  });

  it('tells the log of a fault, and the client nothing', async () => {
    const { db, guest, faults } = await openSite(await freshDatabase(engine));
    const heading = await guest.add(await guest.createPage('Faulty'), 'Heading');
    await query(db, sql`drop table wiki_texts`);
    const { status, text } = await guest.call(heading, 'save', { contents: LONG });
    expect([status, text]).toEqual([500, expect.not.stringContaining('wiki_texts')]);
    expect(faults.map((line) => JSON.parse(line).err.message)).toEqual([
      expect.stringContaining('wiki_texts'),
    ]);
  });
});

describe('a server with workers', () => {
  it('outlives one that runs out of memory', async () => {
    const { guest, stop } = await serve(await freshDatabase('sqlite'), [], {
      env: { NODE_OPTIONS: '--max-old-space-size=128' },
    });
    const page = await guest.createPage('Huge');
    for (let count = 0; count < 16; count++)
      await guest.add(page, 'Code', { contents: '<'.repeat(2_000_000) });
    expect((await guest.get(page)).status).toBe(503);
    await guest.ask(page, 'revert', { revision: 1 });
    await guest.read(page);
    expect(await stop()).toMatchObject({ code: 0, stderr: expect.stringContaining('heap out of memory') });
  });

  it('lets them finish as it stops, and leaves none behind', async () => {
    const db = await freshDatabase('sqlite');
    const site = await openSite(db);
    const heading = await site.guest.add(await site.guest.createPage('Last'), 'Heading');
    await site.guest.ask(heading, 'edit', { unused: LONG });
    const [pid] = site.pool.pids as [number];
    const unblock = await blockWriters(db);
    const jobs = vi.spyOn(site.pool, 'run');
    const saved = site.guest.ask(heading, 'save', { contents: LONG });
    await expect.poll(() => jobs.mock.lastCall?.[0].body, PATIENCE).toBeDefined();
    process.kill(pid, 'SIGTERM');
    const closed = site.close();
    unblock();
    await Promise.all([saved, closed]);
    expect(() => process.kill(pid, 0)).toThrow('ESRCH');
    expect((await run(['verify', '--db', db])).stdout).toContain('3 revisions');
  });
});

describe('the pool', () => {
  const WANTED = { patient: false, isWanted: () => true };

  async function start(limits: Partial<typeof POOL_LIMITS>) {
    const { db } = await openSite(await freshDatabase('sqlite'));
    const pool = new Pool({ location: db, basePath: '' }, { ...POOL_LIMITS, ...limits });
    onTestFinished(() => pool.close());
    const settings = { edit: 'anyone', rateLimit: false, trustProxy: false, allowedHosts: [] } as const;
    const job: Job = {
      method: 'GET',
      url: 'http://localhost/main',
      headers: [],
      body: undefined,
      visit: { settings, client: '', origin: '', user: undefined },
    };
    const ask = (options = WANTED) =>
      pool.run(job, options).then(
        (outcome) => outcome !== 'needs body' && outcome.status,
        ({ status }) => status,
      );
    return { pool, ask };
  }

  it('refuses what has no place in its queue, or no room for its body', async () => {
    const { pool, ask } = await start({ waiting: 3, bytes: 100 });
    expect(await Promise.all(times(5, () => ask()))).toEqual([200, 200, 200, 503, 503]);
    expect(pool.pids).toHaveLength(2);
    pool.hold(101);
    expect(await ask()).toBe(503);
    pool.hold(-1);
    expect(await ask()).toBe(200);
  });

  it('ends a job that takes too long, unless it is to be patient', async () => {
    const { ask } = await start({ workers: 1, workMs: 1 });
    expect(await Promise.all([ask(), ask({ ...WANTED, patient: true })])).toEqual([503, 200]);
  });

  it('ends an idle worker', async () => {
    const { pool, ask } = await start({ idleMs: 1 });
    expect(await ask()).toBe(200);
    await expect.poll(() => pool.pids, PATIENCE).toEqual([]);
  });

  it('retires a worker after its job, and gives the next to a new one', async () => {
    const { pool, ask } = await start({ workers: 1 });
    let old: number | undefined;
    const isWanted = () => {
      [old] = pool.pids;
      setImmediate(() => pool.retire());
      return true;
    };
    const first = ask({ ...WANTED, isWanted });
    expect([await first, await ask()]).toEqual([200, 200]);
    await expect.poll(() => pool.pids, PATIENCE).toEqual([expect.toSatisfy((pid) => pid !== old)]);
  });
});
