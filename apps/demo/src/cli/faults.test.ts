import { randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import { describeWith, findPostgres, startPostgres } from 'test-rig';
import { describe, expect, it, onTestFinished } from 'vitest';
import { type Answer, Client, times } from '../client.fixture.js';
import { contentsOf, ENGINES, freshDatabase, query } from '../databases.fixture.js';
import { texts } from '../markup.fixture.js';
import { run, serve } from '../process.fixture.js';
import { openSite } from '../site.fixture.js';

const PATIENCE = { timeout: 90_000, interval: 10 };

/** Editors who each save new words into a heading of their own until they are stopped. */
class Crowd {
  readonly acknowledged: { heading: string; revision: number; contents: string }[] = [];
  readonly statuses = new Set<number>();
  #running: Promise<unknown> | undefined;

  constructor(
    readonly page: string,
    readonly headings: string[],
  ) {}

  static async on(client: Client) {
    const page = await client.createPage('Contested');
    return new Crowd(page, await Promise.all(times(6, () => client.add(page, 'Heading'))));
  }

  start(client: Client) {
    const edit = async (heading: string) => {
      do {
        const contents = `w${randomBytes(6).toString('hex')}`;
        const answer = await client.call(heading, 'save', { contents }).catch(() => undefined);
        if (!answer) return;
        this.statuses.add(answer.status);
        if (answer.status === 200)
          this.acknowledged.push({ heading, contents, revision: Number(answer.headers['widget-revision']) });
      } while (this.#running);
    };
    this.#running = Promise.all(this.headings.map(edit));
  }

  async progress(edits: number) {
    const goal = this.acknowledged.length + edits;
    await expect.poll(() => this.acknowledged.length, PATIENCE).toBeGreaterThanOrEqual(goal);
  }

  async stop() {
    const running = this.#running;
    this.#running = undefined;
    await running;
  }

  /** Every acknowledged edit is in its revision, and the indexes agree with the head. */
  async expectKept(db: string) {
    const { guest } = await openSite(db);
    for (const { heading, revision, contents } of this.acknowledged) {
      const { fields } = await guest.outline(heading.replace(this.page, `${this.page}/r/${revision}`));
      expect(fields.contents).toBe(contents);
    }
    const words = (await guest.outline(this.page)).children.map(({ fields }) => fields.contents);
    expect(texts(await guest.read(`/-/search?q=${words.join('+')}`), '.title')).toEqual(['Contested']);
    expect(await run(['verify', '--db', db])).toMatchObject({ code: 0 });
  }
}

function expectDiskFull({ status, text }: Answer) {
  expect([status, text]).toEqual([507, expect.stringContaining('disk is full')]);
}

describe.each(ENGINES)('SIGKILL during writes, on %s', (engine) => {
  it('loses no acknowledged edit, time after time', async () => {
    const db = await freshDatabase(engine);
    let crowd: Crowd | undefined;
    for (const edits of [1, 7, 15, 30]) {
      const server = await serve(db);
      crowd ??= await Crowd.on(server.guest);
      crowd.start(server.guest);
      await crowd.progress(edits);
      await server.stop('SIGKILL');
      await crowd.stop();
    }
    expect(crowd?.statuses).toEqual(new Set([200]));
    await crowd?.expectKept(db);
  });
});

describeWith(findPostgres(), 'PostgreSQL going down under load', () => {
  it('gives 503, signs nobody out, and the site recovers by itself', async () => {
    const postgres = await startPostgres();
    onTestFinished(() => postgres.stop());
    const db = await postgres.createDatabase();
    const server = await serve(db, ['--edit', 'users']);
    const ada = await new Client(server.url.origin).signUp('Ada');
    const crowd = await Crowd.on(ada);
    crowd.start(ada);

    for (const how of ['clean', 'crash'] as const) {
      await crowd.progress(10);
      await postgres.pause(how);
      for (const client of [ada, server.guest]) {
        for (const path of ['/', crowd.page, '/-/search?q=a', '/-/changes.atom', '/-/health', '/-/sign-in'])
          expect((await client.get(path)).status, path).toBe(503);
        await client.read('/-/assets/wiki.css');
      }
      expect(
        (await server.guest.post('/-/sign-in', { email: 'ada@example.com', password: 'any at all' })).status,
      ).toBe(503);
      await postgres.resume();
    }
    await crowd.progress(10);
    await crowd.stop();
    expect(crowd.statuses).toEqual(new Set([200, 503]));
    await server.guest.read('/-/health');
    await crowd.expectKept(db);

    const { code, stderr: log } = await server.stop();
    expect(code).toBe(0);
    expect(log).toMatch(/"level":"error".*"status":503.*cannot be reached/);
    expect(log).not.toContain(new URL(db).password);
    await postgres.pause();
    expect(await run(['serve', '--port', '0', '--db', db])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^pickled-wiki: .*cannot be reached.*\n$/),
    });
  });
});

describe('a full disk', () => {
  it('under SQLite gives 507, keeps nothing of the write, and still lets people read', async () => {
    const db = await freshDatabase('sqlite');
    const server = await serve(db, [], { fileBlocks: 6000 });
    const code = await server.guest.add(await server.guest.createPage('Growing'), 'Code');
    let kept = '';
    for (let status = 200; status === 200; ) {
      const contents = randomBytes(100_000).toString('hex');
      const answer = await server.guest.call(code, 'save', { contents });
      ({ status } = answer);
      if (status === 200) kept = contents;
      else expectDiskFull(answer);
    }
    expect(kept).not.toBe('');
    expect((await server.guest.outline(code)).fields.contents).toBe(kept);
    await server.stop();

    expect(await run(['verify', '--db', db])).toMatchObject({ code: 0 });
    const { guest } = await openSite(db);
    expect((await guest.outline(code)).fields.contents).toBe(kept);
    await guest.ask(code, 'save', { contents: 'There is room again' });
  });

  it('under PostgreSQL gives 507 at the last row of a write, and keeps none of the others', async () => {
    const { db, guest } = await openSite(await freshDatabase('postgres'));
    const heading = await guest.add(await guest.createPage('Growing'), 'Heading');
    await query(
      db,
      sql`create function fill() returns trigger language plpgsql as 'begin raise disk_full; end'`,
    );
    for (const table of ['wiki_terms', 'auth_accounts'])
      await query(db, sql`create trigger fill before insert on ${sql.table(table)} execute function fill()`);
    const before = await contentsOf(db);
    expectDiskFull(await guest.call(heading, 'save', { contents: 'No room' }));
    expectDiskFull(await guest.post('/-/new', { title: 'No room' }));
    expectDiskFull(
      await guest.post('/-/sign-up', { name: 'Ada', email: 'ada@example.com', password: 'long enough' }),
    );
    expect(await contentsOf(db)).toEqual(before);
  });
});
