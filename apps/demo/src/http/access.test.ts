import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { pino } from 'pino';
import { beforeAll, describe, expect, it } from 'vitest';
import { Accounts } from '../accounts/accounts.js';
import { type Client, PASSWORD } from '../client.fixture.js';
import { contentsOf, ENGINES } from '../databases.fixture.js';
import { picture, suiteSite } from '../site.fixture.js';
import { createApp } from './app.js';

type Statuses = [visitor: number, editor: number, administrator: number];

/** A route as it is declared, who gets what from it, a URL for it unless the route is one, and a form or JSON. */
type Row = [route: string, statuses: Statuses, url?: string, form?: Record<string, string> | string];

const OPEN: Statuses = [200, 200, 200];
const EDITORS: Statuses = [401, 200, 200];
const EDITORS_FORM: Statuses = [401, 303, 303];
const MODERATORS: Statuses = [401, 403, 200];
/** The administrator owns the sample's drafts. */
const OWNER: Statuses = [404, 404, 200];
const REVIEWERS: Statuses = [404, 200, 200];
/** For who may not draft, there is nothing there. */
const WRITERS: Statuses = [404, 200, 200];
const REDIRECT: Statuses = [302, 302, 302];

const WRITING = JSON.stringify({ blocks: [{ kind: 'divider' }] });

/** Words in capitals stand for parts of a sample page, and WHO for the person asking. */
const ROWS: Row[] = [
  ['GET /', REDIRECT],
  ['GET /-/health', OPEN],
  ['GET /-/assets/:name{.+}', OPEN, '/-/assets/wiki.css'],
  ['GET /-/page-assets/:name', OPEN, '/-/page-assets/page.css'],
  ['GET /-/inspector', OPEN],
  ['GET /-/changes', OPEN],
  ['GET /-/changes.atom', OPEN],
  ['GET /-/search', OPEN, '/-/search?q=sample'],
  ['GET /-/suggest', OPEN],
  ['GET /-/new', EDITORS],
  ['GET /-/drafts', EDITORS],
  ['GET /-/review', EDITORS],
  ['GET /-/pages/:id/links', OPEN, 'MANAGING/links'],
  ['GET /-/pages/:id/settings', OPEN, 'MANAGING/settings'],
  ['GET /-/pages/:id/markdown', OPEN, 'MANAGING/markdown'],
  ['GET /-/sign-in', OPEN],
  ['GET /-/sign-up', OPEN],
  ['GET /-/account', EDITORS],
  ['GET /-/erase', MODERATORS],
  ['GET /:space', OPEN, '/main'],
  ['GET /:space', EDITORS, '/main?sort=deleted'],
  ['GET /:space/:slug/*', [404, 404, 404], '/main/absent'],
  ['GET view ', OPEN, 'PAGE'],
  ['GET view ', OPEN, 'HEADING'],
  ['GET view ', OPEN, 'PAGE/r/1'],
  ['GET view ', [403, 403, 200], 'PAGE/r/2'],
  ['GET view ', REDIRECT, 'PAGE/-1'],
  ['GET view json', OPEN, 'HEADING/json'],
  ['GET view content', OPEN, 'PAGE/content'],
  ['GET view embed', OPEN, 'PAGE/embed'],
  ['GET view history', OPEN, 'PAGE/history'],
  ['GET view compare', REDIRECT, 'PAGE/compare?a=1&b=3'],
  ['GET view diff', OPEN, 'PAGE/diff/1/3'],
  ['GET view blame', OPEN, 'PAGE/blame'],
  ['GET view blame', OPEN, 'PAGE/r/3/blame'],
  ['GET view blame', [403, 403, 200], 'PAGE/r/2/blame'],
  ['GET view page-document', WRITERS, 'PAGE/page-document'],
  ['GET view page-document', WRITERS, 'PAGE/page-document?since=2'],
  ['GET view page-document', WRITERS, 'PAGE/r/3/page-document'],
  ['GET view page-document', [403, 403, 200], 'PAGE/r/2/page-document'],
  ['GET view page-document', OWNER, 'PRIVATE/page-document'],
  ['GET view page-document', OWNER, 'UNPUBLISHED/page-document'],
  ['GET view page-document', REVIEWERS, 'SUBMITTED/page-document'],
  ['GET view page-document', [404, 404, 404], 'PREVIEW/page-document'],
  ['GET view assets', OPEN, 'PAGE/assets/page.css'],
  ['GET view pickle', OPEN, 'PAGE/pickle'],
  ['GET view image', OPEN, 'IMAGE'],
  ['GET /:space/:slug/*', [404, 404, 404], '/main/absent/_drafts'],
  ['GET /:space/:slug/*', OPEN, 'PAGE/_drafts'],
  ['GET /:space/:slug/*', [404, 404, 404], '/main/absent/_events'],
  ['GET /:space/:slug/*', OPEN, 'PAGE/_events?after=1'],
  ['GET view ', OWNER, 'PRIVATE'],
  ['GET view ', OWNER, 'UNPUBLISHED'],
  ['GET view json', OWNER, 'PRIVATE/json'],
  ['GET view blame', OWNER, 'PRIVATE/blame'],
  ['GET /:space/:slug/*', OWNER, 'PRIVATE/_review'],
  ['GET view ', REVIEWERS, 'SUBMITTED'],
  ['GET /:space/:slug/*', REVIEWERS, 'SUBMITTED/_review'],
  ['GET view draft-list', [404, 200, 200], 'PAGE/draft-list'],
  ['GET view draft-bar', OWNER, 'PRIVATE/draft-bar'],
  ['GET view draft-review', OWNER, 'UNPUBLISHED/draft-review'],
  ['GET view draft-review', REVIEWERS, 'SUBMITTED/draft-review'],
  ['GET view draft-review', [404, 404, 404], 'PREVIEW/draft-review'],
  ['GET view ', OPEN, 'PREVIEW'],
  ['GET view history', [404, 404, 404], 'PREVIEW/history'],
  ['POST ajax add', OWNER, 'PRIVATE/_ajax/add', { type: 'widgets.Divider' }],
  ['POST ajax add', [405, 405, 405], 'PREVIEW/_ajax/add', { type: 'widgets.Divider' }],
  ['POST ajax write-page', OWNER, 'PRIVATE/_ajax/write-page', WRITING],
  ['POST ajax write-page', [405, 405, 405], 'PREVIEW/_ajax/write-page', WRITING],
  ['POST /:space/:slug/*', EDITORS, 'PAGE/_drafts'],
  ['POST /:space/:slug/*', [401, 204, 204], 'PAGE/_events?after=1', { tab: 'first-tab' }],
  ['POST /:space/:slug/*', EDITORS, '/main/absent-for-WHO/_drafts'],
  ...['_share', '_preview', '_submit', '_return', '_catch-up', '_discard', '_reopen', '_publish'].map(
    (action): Row => ['POST /:space/:slug/*', OWNER, `UNPUBLISHED/${action}`],
  ),
  ['POST /:space/:slug/*', REVIEWERS, 'SUBMITTED/_publish'],
  ['POST ajax edit', EDITORS, 'HEADING/_ajax/edit'],
  ['POST ajax save', EDITORS, 'HEADING/_ajax/save', { contents: 'By WHO' }],
  ['POST ajax vote', EDITORS, 'POLL/_ajax/vote', { option: 'Yes' }],
  ['POST ajax add', EDITORS, 'PAGE/_ajax/add', { type: 'widgets.Divider' }],
  ['POST ajax move', EDITORS, 'PAGE/_ajax/move', { key: 'KEY' }],
  ['POST ajax remove', EDITORS, 'PAGE/_ajax/remove', { key: 'KEY' }],
  ['POST ajax restore', EDITORS, 'PAGE/_ajax/restore', { key: 'KEY', revision: '3' }],
  ['POST ajax undo', EDITORS, 'PAGE/_ajax/undo', { revision: '7' }],
  ['POST ajax write-page', EDITORS, 'PAGE/_ajax/write-page', WRITING],
  ['POST ajax write-page', [405, 405, 405], 'PAGE/r/3/_ajax/write-page', WRITING],
  ['POST ajax revert', EDITORS, 'PAGE/_ajax/revert', { revision: '1' }],
  ['POST ajax hide', MODERATORS, 'PAGE/_ajax/hide', { revision: '3' }],
  ['POST ajax unhide', MODERATORS, 'PAGE/_ajax/unhide', { revision: '3' }],
  ['POST /-/new', EDITORS_FORM, '/-/new', { title: 'New by WHO' }],
  ['POST /-/new', EDITORS_FORM, '/-/new', { title: 'Drafted by WHO', draft: 'yes' }],
  ['POST /-/pages/:id/rename', EDITORS_FORM, 'MANAGING/rename', { space: 'moved', slug: 'WHO' }],
  ['POST /-/pages/:id/:action{(?:delete|restore)}', EDITORS_FORM, 'MANAGING/delete'],
  ['POST /-/pages/:id/:action{(?:delete|restore)}', EDITORS_FORM, 'MANAGING/restore'],
  ['POST /-/erase', MODERATORS, '/-/erase', { text: 'never written', confirm: 'yes' }],
  ['POST /-/account/sign-up', [401, 403, 303], '/-/account/sign-up', { state: 'closed' }],
  [
    'POST /-/sign-up',
    [403, 403, 403],
    '/-/sign-up',
    { name: 'WHO', email: 'new@example.com', password: PASSWORD },
  ],
  ['POST /-/account/password', EDITORS_FORM, undefined, { currentPassword: PASSWORD, newPassword: PASSWORD }],
  ['POST /-/sign-out', [303, 303, 303]],
  ['POST /-/sign-in', [303, 303, 303], '/-/sign-in', { email: 'editor@example.com', password: PASSWORD }],
];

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

  /** Its revision 2 is hidden. */
  async function sample(administrator: Client, WHO: string) {
    const PAGE = await administrator.createPage(`Sample of ${WHO}`);
    const HEADING = await administrator.add(PAGE, 'Heading', { contents: 'Heading' });
    const POLL = await administrator.add(PAGE, 'wiki.Poll');
    const { text } = await administrator.upload(
      await administrator.add(PAGE, 'Picture'),
      await picture('red'),
    );
    await administrator.add(PAGE, 'Divider');
    await administrator.ask(PAGE, 'hide', { revision: 2 });
    const IMAGE = /src="([^"]+)/.exec(JSON.parse(text))?.[1] as string;
    const [PRIVATE, SUBMITTED] = [await administrator.startDraft(PAGE), await administrator.startDraft(PAGE)];
    await administrator.act(SUBMITTED, '_submit');
    return {
      PRIVATE,
      SUBMITTED,
      PREVIEW: (await administrator.act(PRIVATE, '_preview')).previewUrl,
      UNPUBLISHED: await administrator.startDraft(`/main/unpublished-${WHO}`),
      WHO,
      PAGE,
      HEADING,
      POLL,
      IMAGE,
      KEY: HEADING.slice(-8),
      MANAGING: await administrator.managing(PAGE),
    };
  }

  beforeAll(async () => {
    const administrator = await site.client().signUp('Administrator');
    const clients = { visitor: site.client(), editor: await site.client().signUp('Editor'), administrator };
    people = [];
    for (const [who, client] of Object.entries(clients))
      people.push({ client, words: await sample(administrator, who) });
  });

  async function ask([route, , url, form = {}]: Row, person: number, headers?: Record<string, string>) {
    const { client, words } = people[person] as (typeof people)[number];
    const fill = (text: string) => text.replace(/[A-Z]{3,}/g, (word) => words[word] ?? word);
    const path = fill(url ?? (route.split(' ')[1] as string));
    if (typeof form === 'string' && route.startsWith('POST'))
      return (await client.send('POST', path, { 'content-type': 'application/json', ...headers }, form))
        .status;
    const fields = Object.fromEntries(Object.entries(form).map(([name, value]) => [name, fill(value)]));
    // A poll, since a stream would not end.
    const accept = path.includes('/_events') ? { accept: 'application/json' } : undefined;
    return (await (route.startsWith('GET') ? client.get(path, accept) : client.post(path, fields, headers)))
      .status;
  }

  async function expectStatuses(rows: Row[]) {
    for (const row of rows) {
      const statuses = [await ask(row, 0), await ask(row, 1), await ask(row, 2)];
      expect.soft(statuses, `${row[0]} ${row[2] ?? ''}`).toEqual(row[1]);
    }
  }

  const [reads, writes] = ['GET', 'POST'].map((method) =>
    ROWS.filter(([route]) => route.startsWith(method)),
  ) as [Row[], Row[]];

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
    await expectStatuses(reads);
    for (const [route, ...rest] of writes) await ask([route.replace('POST', 'GET'), ...rest], 2);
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
    for (const row of writes) {
      for (const headers of foreign) expect(await ask(row, 2, headers), row[0]).toBe(403);
      if (row[1][0] === 401 || row[1][0] === 404) await ask(row, 0);
      if ([403, 404].includes(row[1][1]) && row[1][2] !== 403) await ask(row, 1);
    }
    expect(await contentsOf(site.db)).toEqual(before);
  });

  it('answers each POST as the table says', () => expectStatuses(writes));
});
