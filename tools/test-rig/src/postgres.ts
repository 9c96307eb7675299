import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { findPostgres, POSTGRES_OWNER as OWNER } from './programs.js';

/** A PostgreSQL server of a test's own, on loopback. Its commits are synced to disk like any other's. */
export interface Postgres {
  /** Makes an empty database and returns its URL. `clauses` are added to CREATE DATABASE. */
  createDatabase(clauses?: string): Promise<string>;
  /** Takes the server down, keeping its data. After a crash it has to replay its log. */
  pause(how?: 'clean' | 'crash'): Promise<void>;
  /** Brings it up again on the same port. */
  resume(): Promise<void>;
  restart(how?: 'clean' | 'crash'): Promise<void>;
  /** Takes it down for good and removes its data. */
  stop(): Promise<void>;
}

/** Text sorts as in English, not by bytes, which is how most real servers are set up. */
const LOCALE = [
  `--locale=${process.platform === 'linux' ? 'C.UTF-8' : 'en_US.UTF-8'}`,
  '--locale-provider=icu',
  '--icu-locale=en',
  '--lc-messages=C',
  '--encoding=UTF8',
];

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function whenReady(server: ChildProcess): Promise<void> {
  return new Promise((resolve, reject) => {
    let log = '';
    server.stderr?.on('data', (text: Buffer) => {
      log = log.slice(-2000) + text;
      if (log.includes('ready to accept connections')) resolve();
    });
    server.on('error', reject).on('close', () => reject(new Error(`PostgreSQL did not start:\n${log}`)));
  });
}

/** Starts the installed PostgreSQL on data in a temporary folder. Call `stop` when done. */
export async function startPostgres(): Promise<Postgres> {
  const { name, path } = findPostgres();
  if (!path) throw new Error(`${name} is not installed`);
  const programs = dirname(realpathSync(path));
  const folder = mkdtempSync(join(tmpdir(), 'pickled-postgres-'));
  if (OWNER) chownSync(folder, OWNER.uid, OWNER.gid);
  const options = { ...OWNER, cwd: folder };
  const password = randomBytes(12).toString('hex');
  writeFileSync(join(folder, 'password'), password);
  if (OWNER) chownSync(join(folder, 'password'), OWNER.uid, OWNER.gid);
  const account = ['--username=postgres', '--pwfile=password', '--auth=scram-sha-256'];
  await promisify(execFile)(join(programs, 'initdb'), ['data', '--no-sync', ...account, ...LOCALE], options);

  const port = await freePort();
  const urlOf = (database: string): string => `postgres://postgres:${password}@127.0.0.1:${port}/${database}`;
  let server: ChildProcess | undefined;
  let databases = 0;
  const abandon = (): void => void server?.kill('SIGQUIT');
  process.on('exit', abandon);

  const postgres: Postgres = {
    async createDatabase(clauses: string = ''): Promise<string> {
      const name = `test_${++databases}`;
      const client = new pg.Client(urlOf('postgres'));
      await client.connect();
      await client.query(`create database ${name} ${clauses}`).finally(() => client.end());
      return urlOf(name);
    },
    async pause(how: 'clean' | 'crash' = 'clean'): Promise<void> {
      if (server?.kill(how === 'clean' ? 'SIGINT' : 'SIGQUIT')) await once(server, 'exit');
      server = undefined;
    },
    async resume(): Promise<void> {
      if (server) return;
      const flags = ['-D', 'data', '-h', '127.0.0.1', '-p', String(port), '-k', ''];
      server = spawn(join(programs, 'postgres'), flags, { ...options, stdio: ['ignore', 'ignore', 'pipe'] });
      await whenReady(server);
    },
    async restart(how?: 'clean' | 'crash'): Promise<void> {
      await postgres.pause(how);
      await postgres.resume();
    },
    async stop(): Promise<void> {
      await postgres.pause('crash');
      process.off('exit', abandon);
      rmSync(folder, { recursive: true, force: true });
    },
  };
  await postgres.resume();
  return postgres;
}
