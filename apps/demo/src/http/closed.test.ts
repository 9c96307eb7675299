import { beforeAll, describe, expect, it } from 'vitest';
import type { Client } from '../client.fixture.js';
import { contentsOf, ENGINES } from '../databases.fixture.js';
import { openSite, suiteSite } from '../site.fixture.js';
import { pathIn, READS, ROWS, type Row, sample, send, WRITES } from './route-table.fixture.js';

/** It is in the title and the address of the sample, and in its drafts' addresses. */
const SECRET = 'zebra';

const WAYS_IN = /^\w+ \/-\/(health|assets|page-assets|sign-in|sign-up|sign-out|join)\b/;

function nameOf(row: Row) {
  return `${row[0]} ${pathIn(row)}`;
}

/** Whether a row asks about the sample or its space. */
function isInSpace(row: Row) {
  return /^(?!JOINING)[A-Z]{3}|^(\/-\/(spaces|tree))?\/main\b/.test(pathIn(row)) || row[0] === 'POST /-/new';
}

/** An answer may repeat the path that it was asked for, to come back to it after signing in. */
function told({ text, headers }: Awaited<ReturnType<typeof send>>) {
  return (text + JSON.stringify(headers)).replace(/\?next=[^"]*|name="next" value="[^"]*/g, '');
}

describe.each(ENGINES)('every route of a closed site, on %s', (engine) => {
  const site = suiteSite(engine, { read: 'users', edit: 'anyone', suggest: 'anyone' });

  it('refuses a visitor, but for the ways in, whatever --edit says', async () => {
    const administrator = await site.client().signUp('Administrator');
    const words = await sample(administrator, SECRET);
    for (const row of READS) await send(administrator, words, row);
    const before = await contentsOf(site.db);
    for (const row of ROWS.filter(([route]) => route !== 'POST /-/sign-in')) {
      const answer = await send(site.client(), words, row);
      if (!WAYS_IN.test(row[0])) expect.soft(answer.status, nameOf(row)).toBe(401);
      if (row[0] !== 'POST /-/sign-up') expect.soft(told(answer), nameOf(row)).not.toContain(SECRET);
    }
    expect(await contentsOf(site.db)).toEqual(before);
  });
});

describe.each(ENGINES)('every route to a private space, on %s', (engine) => {
  const site = suiteSite(engine, { edit: 'anyone' });
  let administrator: Client;
  let colleague: Client;
  let words: Record<string, string>;

  beforeAll(async () => {
    administrator = await site.client().signUp('Administrator');
    colleague = await site.client().signUp('Editor');
    words = await sample(administrator, SECRET);
  });

  const inSpace = ROWS.filter(isInSpace);

  it('tells outsiders nothing from the moment that another server has closed it', async () => {
    const outsiders = [
      [site.client(), 401],
      [colleague, 403],
    ] as const;
    for (const [client] of outsiders) for (const row of READS) await send(client, words, row);
    expect(await colleague.read('/-/changes')).toContain(SECRET);
    const elsewhere = (await openSite(site.db)).client({ cookie: administrator.cookie });
    await elsewhere.setAccess('main', 'private');

    const before = await contentsOf(site.db);
    for (const [client, refusal] of outsiders) {
      for (const row of new Set([...READS, ...inSpace])) {
        const answer = await send(client, { ...words, WHO: 'outsider' }, row);
        const expected = pathIn(row).startsWith('MANAGING') ? 404 : refusal;
        if (isInSpace(row)) expect.soft(answer.status, nameOf(row)).toBe(expected);
        expect.soft(told(answer), nameOf(row)).not.toContain(SECRET);
      }
    }
    expect(await contentsOf(site.db)).toEqual(before);
  });

  it('gives a reader what a visitor has of an open one, and lets them change nothing', async () => {
    await administrator.setRole('main', 'Editor', 'read');
    const before = await contentsOf(site.db);
    for (const row of inSpace) {
      const { status } = await send(colleague, words, row);
      expect.soft(status, nameOf(row)).toBe(row[1][0] === 401 ? 403 : row[1][0]);
    }
    expect(await contentsOf(site.db)).toEqual(before);
  });

  it('lets a suggester write drafts and nothing else', async () => {
    await administrator.setRole('main', 'Editor', 'suggest');
    const before = await contentsOf(site.db);
    const isDrafting = (row: Row) =>
      pathIn(row).endsWith('/_drafts') || Object.hasOwn(Object(row[3]), 'draft');
    for (const row of WRITES.filter((each) => isInSpace(each) && !isDrafting(each)))
      expect.soft([403, 404, 405], nameOf(row)).toContain((await send(colleague, words, row)).status);
    expect(await contentsOf(site.db)).toEqual(before);

    const draft = await colleague.startDraft(words.PAGE as string);
    await colleague.add(draft, 'Heading', { contents: 'Suggested' });
    await colleague.act(draft, '_submit');
    expect((await colleague.post(`${draft}/_publish`)).status).toBe(403);
    expect(await administrator.read('/-/review')).toContain(draft);
    expect(await colleague.read('/-/review')).not.toContain(SECRET);
    expect(await colleague.read('/-/drafts')).toContain(draft);
    await administrator.setRole('main', 'Editor', 'read');
    expect(await colleague.read('/-/drafts')).not.toContain(SECRET);
  });

  it('gives an editor what they have of an open one', async () => {
    await administrator.setRole('main', 'Editor', 'edit');
    const own = await sample(administrator, 'editor');
    for (const row of inSpace) {
      // Only a manager takes a page out of a private space.
      const expected = row[0].endsWith('/rename') ? 403 : row[1][1];
      expect.soft((await send(colleague, own, row)).status, nameOf(row)).toBe(expected);
    }
  });
});
