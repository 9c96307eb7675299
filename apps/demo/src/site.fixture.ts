import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pino } from 'pino';
import sharp from 'sharp';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import type { Engine } from 'widget-sql';
import { Client } from './client.fixture.js';
import { freshDatabase } from './databases.fixture.js';
import { type ServerOptions, startServer } from './http/server.js';
import { Wiki } from './wiki/wiki.js';

type Options = Partial<ServerOptions> & { basePath?: string };

const DEFAULTS: ServerOptions = {
  port: 0,
  host: '127.0.0.1',
  edit: 'anyone',
  rateLimit: false,
  trustProxy: false,
  allowHost: [],
};

async function start(db: string, options: Options = {}) {
  const faults: string[] = [];
  const wiki = await Wiki.open(db, options);
  const log = pino({ level: 'error' }, { write: (line) => faults.push(line) });
  const { origin, pool, stop } = await startServer(wiki, { ...DEFAULTS, ...options }, log);
  return {
    db,
    wiki,
    origin,
    pool,
    /** The lines of the error log. */
    faults,
    /** Someone who is not signed in. */
    guest: new Client(origin),
    client: (headers?: Record<string, string>) => new Client(origin, headers),
    close: () => stop().then(() => wiki.store.close()),
  };
}

export type TestSite = Awaited<ReturnType<typeof start>>;

/** A server in this process, until the running test ends. */
export async function openSite(db: string, options?: Options) {
  const site = await start(db, options);
  onTestFinished(site.close);
  return site;
}

/** A server on an empty database for a whole suite, which fails if the server logs a fault. */
export function suiteSite(engine: Engine, options?: Options) {
  const site = {} as TestSite;
  let folder: string;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'pickled-'));
    Object.assign(site, await start(await freshDatabase(engine, folder), options));
  });
  afterAll(async () => {
    await site.close();
    rmSync(folder, { recursive: true });
    expect(site.faults).toEqual([]);
  });
  return site;
}

export function picture(background: string, width = 40) {
  return sharp({ create: { width, height: 30, channels: 3, background } })
    .png()
    .toBuffer();
}
