import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { pino } from 'pino';
import { beforeAll, describe, expect, it } from 'vitest';
import { Accounts } from '../accounts/accounts.js';
import type { Client } from '../client.fixture.js';
import { contentsOf, ENGINES } from '../databases.fixture.js';
import { suiteSite } from '../site.fixture.js';
import { createApp } from './app.js';
import { READS, ROWS, type Row, sample, send, WRITES } from './route-table.fixture.js';

/** Widgets do not list their routes, so these are read from where they are declared. */
function widgetRoutes() {
  const folders = [
    '../widgets',
    '../../../../packages/widget-pages/src',
    '../../../../packages/widget-runtime/src',
  ];
  return folders.flatMap((name) => {
    const folder = fileURLToPath(new URL(name, import.meta.url));
    return readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => /(?<!\.test|\.fixture)\.ts$/.test(file))
      .flatMap((file) => [
        ...readFileSync(`${folder}/${file}`, 'utf8').matchAll(/^ +[@[]?(ajax|view)\('([^'/]*)/gm),
      ])
      .map(([, kind, route]) => `${kind === 'ajax' ? 'POST' : 'GET'} ${kind} ${route}`);
  });
}

describe.each(ENGINES)('who may ask what, on %s', (engine) => {
  const site = suiteSite(engine, { edit: 'users' });
  let people: { client: Client; words: Record<string, string> }[];

  beforeAll(async () => {
    const administrator = await site.client().signUp('Administrator');
    const clients = { visitor: site.client(), editor: await site.client().signUp('Editor'), administrator };
    people = [];
    for (const [who, client] of Object.entries(clients))
      people.push({ client, words: await sample(administrator, who) });
  });

  async function ask(row: Row, person: number, headers?: Record<string, string>) {
    const { client, words } = people[person] as (typeof people)[number];
    return (await send(client, words, row, headers)).status;
  }

  async function expectStatuses(rows: Row[]) {
    for (const row of rows) {
      const statuses = [await ask(row, 0), await ask(row, 1), await ask(row, 2)];
      expect.soft(statuses, `${row[0]} ${row[2] ?? ''}`).toEqual(row[1]);
    }
  }

  it('has a row for every route', async () => {
    const settings = { edit: 'users', rateLimit: false, trustProxy: false, allowedHosts: [] } as const;
    const app = createApp({ wiki: site.wiki, accounts: await Accounts.open(site.wiki.db), settings }, pino());
    const own = app.routes
      .filter(({ path }) => path !== '/*')
      .flatMap(({ method, path }) =>
        (method === 'ALL' ? ['GET', 'POST'] : [method]).map((each) => `${each} ${path}`),
      );
    expect(new Set(ROWS.map(([route]) => route))).toEqual(new Set([...own, ...widgetRoutes()]));
  });

  it('answers each GET as the table says, and writes nothing', async () => {
    const before = await contentsOf(site.db);
    await expectStatuses(READS);
    for (const [route, ...rest] of WRITES) await ask([route.replace('POST', 'GET'), ...rest], 2);
    expect(await contentsOf(site.db)).toEqual(before);
  });

  it('writes nothing for another site, or for someone who is refused', async () => {
    const before = await contentsOf(site.db);
    const foreign: Record<string, string>[] = [
      { 'sec-fetch-site': 'cross-site' },
      { 'sec-fetch-site': 'same-site' },
      { origin: 'https://example.com' },
      { origin: 'null' },
    ];
    for (const row of WRITES) {
      for (const headers of foreign) expect(await ask(row, 2, headers), row[0]).toBe(403);
      if (row[1][0] === 401 || row[1][0] === 404) await ask(row, 0);
      if ([403, 404].includes(row[1][1]) && row[1][2] !== 403) await ask(row, 1);
    }
    expect(await contentsOf(site.db)).toEqual(before);
  });

  it('answers each POST as the table says', () => expectStatuses(WRITES));
});
