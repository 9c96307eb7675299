import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { sql } from 'kysely';
import { openStore } from 'widget-sql';
import { words } from './content.js';
import type { Load } from './load.js';

export const WIKI = join(
  dirname(createRequire(import.meta.url).resolve('pickled-wiki/package.json')),
  'bin/pickled-wiki.js',
);
const execute = promisify(execFile);

export interface Server {
  port: number;
  pid: number;
}

/** One engine's databases, and the processes on them. */
export class Rig {
  readonly #children: ChildProcess[] = [];

  constructor(
    readonly folder: string,
    readonly createDatabase: () => Promise<string>,
  ) {}

  /** Starts a Node script that prints its URL. Its log is written, to nowhere. */
  async start(...args: string[]): Promise<Server> {
    const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'ignore'] });
    this.#children.push(child);
    const [line] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
    const port = Number(/:(\d+)\//.exec(String(line))?.[1]);
    if (!port) throw new Error(`${args.join(' ')} did not start.`);
    return { port, pid: child.pid as number };
  }

  serve(db: string, edit: 'anyone' | 'users'): Promise<Server> {
    return this.start(WIKI, 'serve', '--db', db, '--port', '0', '--edit', edit, '--no-rate-limit');
  }

  /** A new database with a page `/main/<name>` for each document. */
  async wikiOf(documents: Iterable<[name: string, markdown: string]>): Promise<string> {
    const [db, folder] = [await this.createDatabase(), join(this.folder, randomUUID())];
    mkdirSync(folder);
    for (const [name, markdown] of documents) writeFileSync(join(folder, `${name}.md`), markdown);
    await execute(process.execPath, [WIKI, 'import', '--db', db, folder], { maxBuffer: 2 ** 26 });
    await query(db, 'select 1', 'analyze');
    return db;
  }

  async stop(): Promise<void> {
    for (const child of this.#children.splice(0)) if (child.kill()) await once(child, 'exit');
  }
}

async function query(
  db: string,
  sqlite: string,
  postgres: string,
): Promise<Record<string, unknown> | undefined> {
  const store = await openStore(db);
  try {
    return (
      await sql.raw<Record<string, unknown>>(store.engine === 'sqlite' ? sqlite : postgres).execute(store.db)
    ).rows[0];
  } finally {
    await store.close();
  }
}

/** Tables and indexes, without the write-ahead log. PostgreSQL is vacuumed first, as it would be by itself. */
export async function sizeOf(db: string): Promise<number> {
  await query(db, 'select 1', 'vacuum');
  const sqlite = 'select page_count * page_size as size from pragma_page_count, pragma_page_size';
  return Number((await query(db, sqlite, 'select pg_database_size(current_database()) as size'))?.size);
}

export async function residentBytes({ pid }: Server): Promise<number> {
  return Number((await execute('ps', ['-o', 'rss=', '-p', String(pid)])).stdout) * 1024;
}

/** Gives each heading or section of a page new words in turn, with the headers that the page's editor sends. */
export async function edits(
  { port }: Server,
  page: string,
  kind: 'Heading' | 'Section',
  clients = 1,
): Promise<Load> {
  const outline = await (await fetch(`http://127.0.0.1:${port}${page}/json`)).json();
  const children: { key: string; type: string; state: string }[] = outline.children;
  const widgets = children.filter(({ type }) => type === `widgets.${kind}`);
  const share = Math.floor(widgets.length / clients);
  let turn = 0;
  return {
    port,
    clients,
    async action(connection, client) {
      const widget = widgets[client * share + ((turn++ * 7) % share)] as (typeof widgets)[number];
      const head = await connection.send({
        path: `${page}/_${widget.key}/_ajax/save`,
        headers: { 'widget-state': widget.state, 'idempotency-key': randomUUID() },
        body: { contents: kind === 'Heading' ? words(3) : `<p>${words(70)}</p><p>${words(68)}</p>` },
      });
      widget.state = /^widget-state: (\w+)/im.exec(head)?.[1] as string;
    },
  };
}
