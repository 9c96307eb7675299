import { randomBytes } from 'node:crypto';
import { lstatSync } from 'node:fs';
import { link, rename, rm, writeFile } from 'node:fs/promises';
import { sql } from 'kysely';
import { verify } from 'widget-runtime';
import { copyStore, type SqlStore } from 'widget-sql';
import { openAsItIs } from '../database/open.js';
import { SCHEMAS, TABLE_NAMES, type Tables } from '../database/schema.js';
import { pathOf } from '../wiki/address.js';
import { draftAddresses } from '../wiki/draft-addresses.js';
import { counted, inWords, say, tell } from './terminal.js';

function copy(from: string, to: string): Promise<Record<string, number>> {
  return copyStore(from, to, { schemas: SCHEMAS, tables: TABLE_NAMES });
}

function describe(rows: Record<string, number>): string {
  const {
    wiki_pages: pages = 0,
    widget_revisions: revisions = 0,
    widget_drafts: drafts = 0,
    auth_users: accounts = 0,
  } = rows;
  return inWords(
    counted(pages, 'page'),
    counted(revisions, 'revision'),
    drafts > 0 && counted(drafts, 'draft'),
    counted(accounts, 'account'),
  );
}

/** Like `rename`, but fails with EEXIST where that would replace something. It may leave `from` in place. */
async function giveName(from: string, to: string): Promise<void> {
  try {
    await link(from, to);
  } catch {
    // Not every file system has hard links. An empty file can claim the name as well.
    await writeFile(to, '', { flag: 'wx', mode: 0o600 });
    await rename(from, to).catch(async (error) => {
      await rm(to);
      throw error;
    });
  }
}

/** The copy gets its name only once it is complete. */
export async function backup(named: string | undefined, { db }: { db: string }): Promise<void> {
  const file = named ?? `wiki-backup-${new Date().toISOString().replace(/[-:]|\.\d+/g, '')}.db`;
  if (/^\w+:\/\//.test(file)) throw new Error('A backup is a file. Load it into PostgreSQL with restore.');
  if (lstatSync(file, { throwIfNoEntry: false }))
    throw new Error(`${file} exists already. A backup never replaces a file.`);
  const partial = `${file}.${randomBytes(4).toString('hex')}.partial`;
  try {
    const contents = describe(await copy(db, partial));
    await giveName(partial, file).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'EEXIST') throw error;
      throw new Error(`${file} appeared meanwhile. A backup never replaces a file, so none was made.`);
    });
    tell(`Backed up ${contents}.`);
    say(file);
  } finally {
    for (const ending of ['', '-journal']) await rm(partial + ending, { force: true });
  }
}

export async function restore(file: string, { db }: { db: string }): Promise<void> {
  tell(`Restored ${describe(await copy(file, db))}.`);
}

/** Faults of the database file itself, and pages whose newest revisions are gone. */
async function tableFaults({ db, engine }: SqlStore<Tables>): Promise<string[]> {
  const { rows } = await sql<{ space: string; slug: string; revision: number }>`
    select space, slug, revision from wiki_pages p
    where not exists (select 1 from widget_revisions r where r.page = p.id and r.number = p.revision)`.execute(
    db,
  );
  const faults = rows.map((page) => `${pathOf(page)} revision ${page.revision}: it is missing`);
  if (engine !== 'sqlite') return faults;
  const checked = await sql<{ integrity_check: string }>`pragma integrity_check`.execute(db);
  const reports = checked.rows.map((row) => row.integrity_check).filter((report) => report !== 'ok');
  return [...faults, ...reports.map((report) => `The database file is damaged: ${report}`)];
}

export async function verifyWiki({ db }: { db: string }): Promise<void> {
  const store = await openAsItIs(db);
  try {
    const { pages, drafts = 0, revisions, states, damage } = await verify(store);
    const faults = await tableFaults(store);
    for (const { page, draft, revision, key, state, reason } of damage) {
      const row = await store.db
        .selectFrom('wiki_pages')
        .selectAll()
        .where('id', '=', page)
        .executeTakeFirst();
      const address = row ?? (await draftAddresses(store.db, [page]))[0];
      const parts = [
        address ? pathOf(address) : page,
        draft && `draft ${draft}`,
        `revision ${revision}`,
        key && `widget ${key}`,
        state && `state ${state}`,
      ];
      faults.push(`${parts.filter(Boolean).join(' ')}: ${reason}`);
    }
    for (const fault of faults) say(fault);
    const checked = inWords(
      counted(pages, 'page'),
      counted(revisions, 'revision'),
      drafts > 0 && counted(drafts, 'draft'),
      counted(states, 'state'),
    );
    say(`Checked ${checked}: ${faults.length > 0 ? counted(faults.length, 'fault') : 'all whole'}.`);
    if (faults.length > 0) process.exitCode = 1;
  } finally {
    await store.close();
  }
}
