import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { findPostgres, need, type Postgres, scratchFolder, startPostgres, testedEngines } from 'test-rig';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import type { Store } from 'widget-runtime';
import { type Engine, openStore, type SqlStore, type StoreOptions } from './index.js';

export const ENGINES: Engine[] = testedEngines();

/** Runs a PostgreSQL server for the tests of one file. `fresh` gives the location of a new database. */
export function useDatabases(): { postgres(): Postgres; fresh(engine: Engine): Promise<string> } {
  const program = findPostgres();
  let server: Postgres;
  beforeAll(async () => {
    if (program.path) server = await startPostgres();
  });
  afterAll(() => server?.stop());
  const postgres = (): Postgres => {
    need(program);
    return server;
  };
  return {
    postgres,
    fresh: async (engine) =>
      engine === 'sqlite' ? join(scratchFolder(), 'site.db') : postgres().createDatabase(),
  };
}

/** A store that is closed when the test ends. */
export async function open<Tables>(location: string, options?: StoreOptions): Promise<SqlStore<Tables>> {
  const store = await openStore<Tables>(location, options);
  onTestFinished(() => store.close());
  return store;
}

/** Appends a revision whose root is `bytes`, runs `also` in the same write, and returns its number. */
export function save<Connection>(
  store: Store<Connection>,
  page: string,
  bytes: Uint8Array = Uint8Array.of(1),
  also?: (connection: Connection, number: number) => Promise<unknown>,
): Promise<number> {
  return store.write(page, async (transaction) => {
    const [head] = await transaction.revisions(page, { limit: 1 });
    const number = (head?.number ?? 0) + 1;
    const root = createHash('sha256').update(bytes).digest('hex');
    await transaction.append({
      revision: { page, number, root, author: null, time: new Date(), summary: '', hidden: false },
      states: new Map([[root, bytes]]),
      touched: new Map([['', root]]),
    });
    await also?.(transaction.connection, number);
    return number;
  });
}

/** Holds whoever calls `wait` until `open`. `reached` resolves at the first arrival. */
export function gate(): { wait(): Promise<void>; reached: Promise<void>; open(): void } {
  let arrive = (): void => {};
  let open = (): void => {};
  const reached = new Promise<void>((resolve) => {
    arrive = resolve;
  });
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  const wait = (): Promise<void> => {
    arrive();
    return opened;
  };
  return { wait, reached, open };
}
