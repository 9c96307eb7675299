import { existsSync, readFileSync } from 'node:fs';
import { DatabaseSync } from '@photostructure/sqlite';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { open, save, useDatabases } from './databases.fixture.js';

const { fresh } = useDatabases();

const IO = '/proc/thread-self/io';
/** SQLite's smallest, so that a short walk crosses many. */
const PAGE_BYTES = 512;

/** The work done so far: pages that SQLite has read from its file, and rows that PostgreSQL has read. */
const WORK = {
  async sqlite(db) {
    await sql`pragma shrink_memory`.execute(db);
    return Math.floor(Number(/rchar: (\d+)/.exec(readFileSync(IO, 'utf8'))[1]) / PAGE_BYTES);
  },
  async postgres(db) {
    const tuples = sql`select sum(pg_stat_get_xact_tuples_returned(oid)) as work from pg_class where relname like 'widget%'`;
    return (await tuples.execute(db)).rows[0].work;
  },
};

const numbers = sql`with recursive n (i) as (select 1 union all select i + 1 from n where i < 10000)`;

/** 10,000 pages, and one with 10,000 revisions. What the queries look for is at the far end of its history. */
const SITE = [
  sql`${numbers} insert into widget_revisions
    select 'long', i, 's' || i, null, i, '', case when i = 3 then 1 else 0 end from n`,
  sql`${numbers} insert into widget_revisions select 'page ' || i, 1, 's1', null, i, '', 0 from n`,
  sql`insert into widget_touches select page, '', number, root from widget_revisions`,
  sql`insert into widget_touches select page, 'old', number, root from widget_revisions where page = 'long' and number < 2000`,
  sql`${numbers} insert into widget_states select 's' || i, 'x' from n`,
  sql`${numbers} insert into widget_receipts select 'long', 'r' || i, 1000000000 + i, 'answer' from n`,
];

const revisions = (query) => (store) => store.revisions('long', { limit: 10, ...query });

const OPERATIONS = {
  head: revisions({ limit: 1 }),
  history: revisions({ limit: 50 }),
  'an old revision': revisions({ before: 20, limit: 1 }),
  hidden: revisions({ hidden: true }),
  visible: revisions({ hidden: false, limit: 50 }),
  'a busy widget': revisions({ key: '' }),
  'a widget left alone': revisions({ key: 'old', limit: 30 }),
  'a state': revisions({ key: '', state: 's5', limit: 2 ** 31 - 1 }),
  'a visible state': revisions({ key: '', state: 's5', hidden: false, limit: 1 }),
  "a widget's hidden revisions": revisions({ key: '', hidden: true }),
  'the first pages': (store) => store.pages({ limit: 10 }),
  'later pages': (store) => store.pages({ after: 'page 9', limit: 10 }),
  states: (store) => store.states(['s1', 's9999']),
  receipt: (store) => store.receipt('long', 'r5'),
  'a new receipt': (store) => store.saveReceipt('new', 'answer', new Date(1e9 + 24 * 3.6e6 + 3)),
  'a save': (store) => save({ write: (_, work) => work(store) }, 'long'),
};

test.for([
  ['sqlite', 'without', 50],
  ['sqlite', 'with', 50],
  ['postgres', 'without', 100],
  ['postgres', 'with', 100],
])('no query on %s walks a large site, %s statistics', async ([engine, statistics, allowed], { skip }) => {
  const location = await fresh(engine);
  if (engine === 'sqlite') {
    skip(!existsSync(IO), 'Only Linux counts the bytes that a thread reads.');
    const file = new DatabaseSync(location);
    file.exec(`pragma page_size = ${PAGE_BYTES}; vacuum`);
    file.close();
  }
  const store = await open(location);
  for (const query of SITE) await query.execute(store.db);
  if (statistics === 'with') await sql`analyze`.execute(store.db);
  for (const [name, operation] of Object.entries(OPERATIONS)) {
    await store.write('long', async (transaction) => {
      const work = () => WORK[engine](transaction.connection);
      const before = await work();
      await operation(transaction);
      const spent = (await work()) - before;
      expect.soft(spent, name).toBeGreaterThan(0);
      expect.soft(spent, name).toBeLessThan(allowed);
    });
  }
});
