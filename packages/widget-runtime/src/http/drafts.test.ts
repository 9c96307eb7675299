import { expect, test } from 'vitest';
import { ANN, BOB, READER, SUE, withNotes, write } from '../drafts/drafts.fixture.js';
import { at, having } from '../site.fixture.js';

const HTML = { accept: 'text/html' };

async function withDraft(as = ANN) {
  const site = await withNotes();
  const { id } = await (await site.post('/_drafts', {}, { as })).json();
  return { ...site, id, url: `/_drafts/${id}` };
}

test('a draft is started, edited, listed, submitted and published', async () => {
  const { get, post, a, id, url, shape } = await withDraft(SUE);
  const saved = await post(`${url}${at(a)}/_ajax/save`, { text: 'a2' }, { ...having(a), as: SUE });
  expect([await saved.json(), saved.headers.get('widget-revision'), await shape()]).toEqual([
    '<p>a2</p>',
    '2',
    ['a', 'b', 'c'],
  ]);
  const list = async (as) => (await (await get('/_drafts', { as })).json()).drafts;
  expect([await list(SUE), await list(BOB)]).toMatchObject([
    [{ id, url: `/wiki/home${url}`, summary: 'Edited note a2' }],
    [],
  ]);
  expect((await post(`${url}/_publish`, {}, { as: SUE })).status).toBe(403);
  await post(`${url}/_submit`, {}, { as: SUE });
  expect(await list(BOB)).toMatchObject([
    { id, status: 'submitted', author: 'Sue', isOwn: false, canPublish: true },
  ]);

  const { seen, changes } = await (await get(`${url}/_review`, { as: BOB })).json();
  expect(changes).toMatchObject([{ key: a.key }]);
  for (const _repeat of [1, 2]) {
    const response = await post(`${url}/_publish`, { seen }, { as: BOB });
    expect([response.headers.get('widget-revision'), await response.json()]).toMatchObject([
      '2',
      { revision: 2, status: 'published' },
    ]);
  }
  expect([await shape(), await list(SUE), (await get(url, { as: SUE })).status]).toEqual([
    ['a2', 'b', 'c'],
    [],
    404,
  ]);
  expect((await get(url, { as: SUE, headers: HTML })).headers.get('location')).toBe('/wiki/home');
});

test('to those who may not see a draft, it is as one that does not exist', async () => {
  const { get, post, a, url, head } = await withDraft();
  for (const as of [BOB, SUE, READER, {}]) {
    const absent = await (await get('/_drafts/0123456789abcdef', { as })).text();
    const reads = ['', '/json', '/r/1', '/-0', '/_review', '/_events', at(a)].map((path) =>
      get(url + path, { as }),
    );
    const names = ['_publish', '_discard', '_submit', '_share', '_preview', '_catch-up', '_ajax/revert'];
    for (const response of await Promise.all([
      ...reads,
      ...names.map((name) => post(`${url}/${name}`, {}, { as })),
    ]))
      expect([response.status, await response.text()]).toEqual([404, absent]);
  }
  expect(await head()).toBe(1);
});

test("a visitor's drafts belong to the browser, also after signing in", async () => {
  const { get, post } = await withNotes();
  const started = await post('/_drafts', {}, { headers: { origin: 'https://localhost' } });
  const set = started.headers.get('set-cookie');
  expect(set).toMatch(/^widget-browser=[\w-]{32}; Path=\/; Max-Age=\d+; HttpOnly; SameSite=Lax; Secure$/);
  const headers = { cookie: `theme=dark; ${set.split(';')[0]}` };
  const url = `/_drafts/${(await started.json()).id}`;
  const other = (await post('/_drafts')).headers.get('set-cookie').split(';')[0];
  const calls = [{ headers }, { headers, as: ANN }, {}, { headers: { cookie: other } }];
  expect(await Promise.all(calls.map(async (call) => (await get(url, call)).status))).toEqual([
    200, 200, 404, 404,
  ]);
});

test('a preview link shows the content and nothing else, until it is withdrawn', async () => {
  const { get, post, a, url, as, id } = await withDraft();
  await post(`${url}${at(a)}/_ajax/save`, { text: 'a2' }, { as: ANN });
  const give = async (shared) =>
    (await (await post(`${url}/_preview`, { shared }, { as: ANN })).json()).previewUrl?.replace(
      '/wiki/home',
      '',
    );
  const link = await give(true);
  expect(await give(true)).toBe(link);
  const shown = await get(link, { as: READER });
  expect([await shown.text(), shown.headers.get('cache-control'), shown.headers.get('x-robots-tag')]).toEqual(
    ['<p>a2</p><p>b</p><p>c</p>', 'no-store', 'noindex'],
  );
  for (const path of ['/json', '/r/1', '/_review', '/_drafts', '/_events'])
    expect((await get(link + path, { as: BOB })).status).toBe(404);
  expect((await post(`${link}${at(a)}/_ajax/save`, { text: 'x' }, { as: ANN })).status).toBe(405);
  expect((await get(link, { as: { ...READER, canRead: false } })).status).toBe(403);
  expect((await get(`/_preview/${id}`)).status).toBe(404);
  await post(`${url}/_share`, {}, { as: ANN });
  expect((await as(BOB).drafts.open(id)).previewUrl).toBeUndefined();

  expect(await give(false)).toBeUndefined();
  expect(await give(true)).not.toBe(link);
  expect((await get(link)).status).toBe(404);
});

test('a conflict is a 409 with passages that changes nothing, and Widget-Choices answers it', async () => {
  const { post, page, a, url, shape } = await withDraft();
  await post(`${url}${at(a)}/_ajax/save`, { text: 'mine' }, { as: ANN });
  await write(page, a, { text: 'theirs' });
  const refused = await post(`${url}/_publish`, {}, { as: ANN });
  const { conflicts } = await refused.json();
  expect([refused.status, await shape()]).toEqual([409, ['theirs', 'b', 'c']]);
  expect(conflicts).toMatchObject([
    { key: a.key, passages: [{ html: { mine: '<p>mine</p>', theirs: '<p>theirs</p>' } }] },
  ]);
  await post(
    `${url}/_publish`,
    {},
    { as: ANN, headers: { 'widget-choices': `${conflicts[0].passages[0].id}=mine` } },
  );
  expect(await shape()).toEqual(['mine', 'b', 'c']);
});

test("Widget-State names the draft's root as the publisher saw it", async () => {
  const { get, post, a, url } = await withDraft();
  const seeing = async () => ({
    as: ANN,
    headers: { 'widget-state': (await (await get(`${url}/json`, { as: ANN })).json()).state },
  });
  const early = await seeing();
  await post(`${url}${at(a)}/_ajax/save`, { text: 'a2' }, { as: ANN });
  expect((await post(`${url}/_publish`, {}, early)).status).toBe(409);
  expect((await post(`${url}/_publish`, {}, await seeing())).status).toBe(200);
});

test('a discarded draft is closed and listed apart until it is reopened', async () => {
  const { get, post, a, id, url } = await withDraft();
  const status = async (path) => (await post(url + path, {}, { as: ANN })).status;
  const listed = async (query) =>
    (await (await get(`/_drafts${query}`, { as: ANN })).json()).drafts.map((each) => each.id);
  expect([await status('/_discard'), await status('/_discard')]).toEqual([200, 200]);
  expect([await status(`${at(a)}/_ajax/save`), await status('/_publish'), await status('/_submit')]).toEqual([
    404, 409, 409,
  ]);
  expect([await listed(''), await listed('?status=discarded')]).toEqual([[], [id]]);
  expect([await status('/_reopen'), await status(`${at(a)}/_ajax/save`), await listed('')]).toEqual([
    200,
    200,
    [id],
  ]);
});

test('forms lead on, a repeated start is one draft, and a GET or another site writes nothing', async () => {
  const { get, post, as } = await withNotes();
  const call = { as: ANN, headers: { ...HTML, 'idempotency-key': 'once' } };
  const [first, second] = [await post('/_drafts', {}, call), await post('/_drafts', {}, call)];
  const url = first.headers.get('location').replace('/wiki/home', '');
  expect([first.status, second.headers.get('location')]).toEqual([303, `/wiki/home${url}`]);
  expect((await get(`${url}/_discard`, { as: ANN })).status).toBe(405);
  expect(
    (await post(`${url}/_discard`, {}, { as: ANN, headers: { 'sec-fetch-site': 'cross-site' } })).status,
  ).toBe(403);
  expect((await post(`${url}/_drafts`, {}, { as: ANN })).status).toBe(404);
  for (const args of [{ note: 5 }, { decline: [1] }, { seen: {} }])
    expect((await post(`${url}/_publish`, args, { as: ANN })).status).toBe(400);
  expect(await as(ANN).drafts.list()).toHaveLength(1);
  expect((await post(`${url}/_discard`, {}, call)).headers.get('location')).toBe('/wiki/home');
});

test("a site's visitors are told nothing of drafts, and its suggesters get the editor's routes", async () => {
  const { get } = await withDraft();
  expect((await get('/_drafts', { as: { canEdit: false, contentOnly: true } })).status).toBe(404);
  expect((await get('/_drafts', { as: { ...SUE, contentOnly: true } })).status).toBe(200);
});
