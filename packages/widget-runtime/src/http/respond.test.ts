import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { ajax, html, view, Widget, WidgetError } from '../index.js';
import { at, box, note, start, Tally } from '../site.fixture.js';

class Probe extends Widget {
  static type = 'test.Probe';
  static runs = 0;
  value = 0;

  @ajax('echo') echo(args: Record<string, unknown>) {
    return args;
  }
  @ajax('size') size({ file }: Record<string, unknown>) {
    return (file as File).size;
  }
  @ajax('nested', v.object({ rows: v.array(v.object({ n: v.number() })) })) nested() {}
  @ajax('unfrozen') unfrozen() {
    this.value++;
  }
  @ajax('twice') twice() {
    for (this.value of [1, 2]) this.freeze();
  }
  @ajax('fail') fail({ status }: Record<string, unknown>) {
    Probe.runs++;
    this.value++;
    this.freeze();
    throw status ? new WidgetError(Number(status), 'Not so.', { field: 'x' }) : new Error('password');
  }
  @ajax('values') values() {
    return { big: 2n ** 70n, set: new Set([1]), map: new Map([[1, 2]]), bytes: Uint8Array.of(1, 2) };
  }
  @view('write') write() {
    this.value++;
    this.freeze();
  }
  @view('edit-page') editPage() {
    return this.context.page.edit((root) => root.append(note('by a GET')));
  }
  @view('markup') markup({ q }: Record<string, unknown>) {
    return html`<i>${q}</i>`;
  }
  @view('own') own() {
    return new Response('tea', { status: 418 });
  }
  @view('private', undefined, { permission: 'edit' }) private() {
    return 'for editors';
  }
  undeclared() {}
}

async function setUp() {
  const [deep, probe, tally] = [note('deep'), new Probe(), new Tally()];
  const site = await start(box('first', box(deep), probe, tally), {
    widgets: [Probe],
    limits: { body: 1000, upload: 5000 },
  });
  return { ...site, deep, probe: at(probe), tally: at(tally), save: `${at(deep)}/_ajax/save` };
}

const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

describe('views', () => {
  test('a page, and a widget at any depth, render by default', async () => {
    const { get, deep } = await setUp();
    expect(await (await get('')).text()).toBe('<p>first</p><p>deep</p>');
    const response = await get(at(deep));
    expect(response.headers.get('content-type')).toBe('text/html; charset=utf-8');
    expect(await response.text()).toBe('<p>deep</p>');
  });

  test('json gives the tree in page order', async () => {
    const leaf = note('a');
    const root = box(leaf);
    const { get } = await start(root);
    const child = {
      type: 'test.Note',
      state: leaf.stateId,
      fields: { text: 'a', colour: 'white' },
      children: [],
    };
    expect(await (await get(`${at(leaf)}/json`)).json()).toEqual(child);
    expect(await (await get('/json')).json()).toEqual({
      type: 'test.Box',
      state: root.stateId,
      fields: { title: '' },
      children: [{ key: leaf.key, ...child }],
      revision: 1,
    });
  });

  test('take parameters and a query, and answer with text, markup or a Response', async () => {
    const { get, deep, probe } = await setUp();
    const text = await get(`${at(deep)}/slice/1/3`);
    expect([text.headers.get('content-type'), await text.text()]).toEqual([
      'text/plain; charset=utf-8',
      'ee',
    ]);
    expect(await (await get(`${at(deep)}/slice/1?from=3`)).text()).toBe('eep');
    expect(await (await get(`${probe}/markup?q=%3Cb%3E`)).text()).toBe('<i>&lt;b&gt;</i>');
    expect((await get(`${probe}/own`)).status).toBe(418);
  });

  test('HEAD has the headers and no body', async () => {
    const response = await (await setUp()).get('/json', { method: 'HEAD' });
    expect(response.headers.get('content-type')).toContain('json');
    expect([response.status, await response.text()]).toEqual([200, '']);
  });

  test('old revisions are served by number and by distance', async () => {
    const { get, post, deep, save } = await setUp();
    await post(save, { text: 'new' });
    expect(await (await get(`/r/1${at(deep)}`)).text()).toBe('<p>deep</p>');
    expect(await (await get('/r/1/json')).json()).toMatchObject({ revision: 1 });
    expect((await get('/-1/json?x=1')).headers.get('location')).toBe('/wiki/home/r/1/json?x=1');
    expect((await get('/-2')).status).toBe(404);
    expect((await post(`/r/1${save}`, { text: 'x' })).status).toBe(405);
  });

  test.each(['write', 'edit-page'])('a GET never writes, even if the view tries to: %s', async (name) => {
    const { get, probe, head, errors } = await setUp();
    expect((await get(`${probe}/${name}`)).status).toBe(500);
    expect(String(errors)).toMatch(/read-only/);
    expect(await head()).toBe(1);
  });
});

describe('handlers', () => {
  test('a save makes one revision with author and summary', async () => {
    const { post, page, save, deep } = await setUp();
    const response = await post(save, { text: '<b> & __init__' }, { as: { user: { id: '7', name: 'ann' } } });
    expect(await response.json()).toBe('<p>&lt;b&gt; &amp; __init__</p>');
    expect(response.headers.get('widget-revision')).toBe('2');
    expect(response.headers.get('widget-state')).toBe((await page.open()).find(deep.key)?.stateId);
    expect(await page.head()).toMatchObject({
      number: 2,
      author: 'ann',
      summary: 'Edited note <b> & __init__',
    });
  });

  test('take JSON, forms and files', async () => {
    const { get, post, probe } = await setUp();
    const body = 'a=1&a=2&b=%E6%BC%A2+x&__proto__=p';
    expect(await (await post(`${probe}/_ajax/echo`, {}, { headers: FORM, body })).text()).toBe(
      '{"a":["1","2"],"b":"漢 x","__proto__":"p"}',
    );
    expect(await (await get(`${probe}/_ajax/echo`, { method: 'POST' })).json()).toEqual({});
    const form = new FormData();
    form.set('file', new Blob([new Uint8Array(3000)]));
    expect(await (await get(`${probe}/_ajax/size`, { method: 'POST', body: form })).json()).toBe(3000);
  });

  test('results that JSON lacks are spelled out', async () => {
    const { post, probe } = await setUp();
    expect(await (await post(`${probe}/_ajax/values`)).json()).toEqual({
      big: '1180591620717411303424',
      set: [1],
      map: [[1, 2]],
      bytes: 'AQI=',
    });
  });

  test('several freezes are one revision; none, or one that changes nothing, is no revision', async () => {
    const { post, probe, save, head } = await setUp();
    await post(`${probe}/_ajax/unfrozen`);
    await post(save, { text: 'deep' });
    expect(await head()).toBe(1);
    await post(`${probe}/_ajax/twice`);
    expect(await head()).toBe(2);
  });

  test('one that throws runs once, stores nothing and reveals nothing', async () => {
    const { post, get, probe, head, errors } = await setUp();
    const crashed = await post(`${probe}/_ajax/fail`);
    expect(crashed.status).toBe(500);
    expect(await crashed.text()).not.toContain('password');
    const refused = await post(`${probe}/_ajax/fail`, { status: 422 });
    expect([refused.status, await refused.json()]).toEqual([422, { error: 'Not so.', field: 'x' }]);
    expect([Probe.runs, await head(), errors]).toEqual([2, 1, [new Error('password')]]);
    expect(await (await get(`${probe}/json`)).json()).toMatchObject({ fields: { value: 0 } });
  });

  test('a client adds a widget and saves it in one revision', async () => {
    const first = note('first');
    const { post, shape, head } = await start(box(first));
    const add = (key: string, spec: string) =>
      post(`/_${key}/_ajax/save`, { text: 'new' }, { headers: { 'widget-new': spec } });
    expect((await add('abcdefgh', `type=test.Note&before=${first.key}`)).status).toBe(200);
    expect([await shape(), await head()]).toEqual([['new', 'first'], 2]);
    expect((await add('bbcdefgh', 'type=test.Missing')).status).toBe(422);
    expect((await add('1', 'type=test.Note')).status).toBe(400);
  });

  test('revert, undo and restore are handlers of the page', async () => {
    const target = note('a');
    const { post, shape, write, remove } = await start(box(target));
    await write(target, { text: 'b' });
    await remove(target);
    await post('/_ajax/undo', {}, { headers: FORM, body: 'revision=3' });
    expect(await shape()).toEqual(['b']);
    await post('/_ajax/revert', { revision: 3 });
    expect(await shape()).toEqual([]);
    await post('/_ajax/restore', { revision: 1, key: target.key });
    expect(await shape()).toEqual(['a']);
  });
});

describe('refusals', () => {
  test('400 names the field', async () => {
    const { post, save, probe } = await setUp();
    for (const [path, args, field] of [
      [save, { text: 5 }, 'text'],
      [`${probe}/_ajax/nested`, { rows: [{ n: 1 }, {}] }, 'rows.1.n'],
      ['/_ajax/revert', { revision: 'x' }, 'revision'],
      ['/_ajax/restore', { revision: 1 }, 'key'],
    ] as const) {
      const response = await post(path, args);
      expect([response.status, await response.json()]).toEqual([
        400,
        { field, error: expect.stringContaining(field) },
      ]);
    }
  });

  test('400 for a body or path that cannot be read', async () => {
    const { post, get, save } = await setUp();
    for (const body of ['{', '[]', 'null', Uint8Array.of(0x22, 0xff, 0x22)]) {
      expect((await post(save, {}, { body })).status).toBe(400);
    }
    expect((await post(save, {}, { headers: FORM, body: 'text=%FF' })).status).toBe(400);
    expect((await post(save, {}, { headers: { 'content-type': 'multipart/form-data' } })).status).toBe(400);
    expect((await get('/%E0')).status).toBe(400);
  });

  test('404 for all but declared routes of widgets in their place', async () => {
    const { get, post, deep, probe, site } = await setUp();
    const paths = [
      '/_nokey',
      '/_',
      `/_${deep.key}`,
      '/nothing',
      '/json/1',
      '/r',
      '/r/0',
      '/r/2',
      '/r/x',
      '/constructor',
    ];
    for (const path of [...paths, `${at(deep)}/slice`, `${at(deep)}/slice/1/2/3`, `${at(deep)}/save`]) {
      expect((await get(path)).status, path).toBe(404);
    }
    for (const name of ['undeclared', 'freeze', 'render', '__proto__', 'markup', 'revert', 'echo/1', '']) {
      expect((await post(`${probe}/_ajax/${name}`)).status, name).toBe(404);
    }
    expect((await site.page('other').handle(new Request('http://localhost/other'))).status).toBe(404);
    expect((await site.page('home').handle(new Request('http://localhost/homely'))).status).toBe(404);
  });

  test('405 says which methods are allowed', async () => {
    const { get, save } = await setUp();
    for (const [method, path, allow] of [
      ['GET', save, 'POST'],
      ['PUT', save, 'POST'],
      ['GET', '/_ajax/revert?revision=1', 'POST'],
      ['POST', '/json', 'GET, HEAD'],
      ['DELETE', '', 'GET, HEAD'],
    ] as const) {
      const response = await get(path, { method });
      expect([response.status, response.headers.get('allow')], `${method} ${path}`).toEqual([405, allow]);
    }
  });

  test('413 for a long body, without reading to its end', async () => {
    const { post, save } = await setUp();
    expect((await post(save, { text: 'x'.repeat(1000) })).status).toBe(413);
    expect((await post(save, {}, { headers: { 'content-length': '1001' } })).status).toBe(413);
    const endless = {
      body: new ReadableStream({ pull: (sink) => sink.enqueue(new Uint8Array(99)) }),
      duplex: 'half',
    };
    expect((await post(save, {}, endless)).status).toBe(413);
  });

  test('415 for another kind of body', async () => {
    const { post, save } = await setUp();
    expect((await post(save, {}, { headers: { 'content-type': 'text/plain' } })).status).toBe(415);
  });

  test('a browser gets text, or what the host renders', async () => {
    const { get } = await setUp();
    const headers = { accept: 'text/html' };
    expect((await get('/nothing', { headers })).headers.get('content-type')).toContain('text/plain');
    const renderError = ({ status }: WidgetError) => new Response('ours', { status });
    expect(await (await get('/nothing', { headers, as: { renderError } })).text()).toBe('ours');
  });

  test("a refusal varies by Accept, beside what the host's own varies by", async () => {
    const { get } = await setUp();
    expect((await get('/nothing')).headers.get('vary')).toBe('accept');
    const renderError = () => new Response('ours', { headers: { vary: 'Accept-Language' } });
    const { headers } = await get('/nothing', { headers: { accept: 'text/html' }, as: { renderError } });
    expect(headers.get('vary')).toBe('Accept-Language, accept');
  });

  test('a host may answer a refusal with a redirect, whose headers are immutable', async () => {
    const { get, save } = await setUp();
    const renderError = () => Response.redirect('http://localhost/');
    expect((await get(save, { headers: { accept: 'text/html' }, as: { renderError } })).status).toBe(302);
  });
});

describe('permissions', () => {
  const user = { id: '1', name: 'ann' };

  test('reading is needed for everything', async () => {
    const { get, post, save, tally, as } = await setUp();
    for (const path of ['', '/json', '/r/1', '/-0', '/nothing']) {
      expect((await get(path, { as: { canRead: false } })).status).toBe(401);
    }
    for (const path of [save, `${tally}/_ajax/vote`]) {
      expect((await post(path, {}, { as: { canRead: false, user } })).status).toBe(403);
    }
    const page = as({ canRead: false });
    for (const read of [page.head(), page.open(), page.history(), page.diff(0, 1)]) {
      await expect(read).rejects.toMatchObject({ status: 401 });
    }
  });

  test('handlers need editing unless they say otherwise', async () => {
    const { get, post, save, probe, tally, head, as } = await setUp();
    const reader = { as: { canEdit: false, user } };
    for (const path of [save, '/_ajax/revert', '/_ajax/undo', '/_ajax/restore']) {
      expect((await post(path, { text: 'x', revision: 1 }, reader)).status).toBe(403);
    }
    const adding = { ...reader, headers: { 'widget-new': 'type=test.Tally' } };
    expect((await post('/_abcdefgh/_ajax/vote', {}, adding)).status).toBe(403);
    expect((await post('/_ajax/hide', { revision: 1 })).status).toBe(401);
    expect((await get(`${probe}/private`, reader)).status).toBe(403);
    await expect(as(reader.as).edit(() => {})).rejects.toMatchObject({ status: 403 });
    expect(await head()).toBe(1);
    expect(await (await post(`${tally}/_ajax/vote`, {}, reader)).json()).toBe(1);
  });

  test.each([
    [{ 'sec-fetch-site': 'cross-site' }, 403],
    [{ 'sec-fetch-site': 'same-site' }, 403],
    [{ origin: 'http://localhost:81' }, 403],
    [{ origin: 'null' }, 403],
    [{ 'sec-fetch-site': 'same-origin' }, 200],
    [{ origin: 'http://localhost' }, 200],
  ])('a write with %j gets %i, and a read passes', async (headers, status) => {
    const { get, post, save, head } = await setUp();
    expect((await post(save, { text: 'x' }, { headers })).status).toBe(status);
    expect(await head()).toBe(status === 200 ? 2 : 1);
    expect((await get('', { headers })).status).toBe(200);
  });
});

test('a refusal that says when to try again does so in Retry-After', async () => {
  const { store, post } = await start(box());
  store.write = () => Promise.reject(new WidgetError(503, 'Busy.', { retryAfter: 10 }));
  expect((await post('/_ajax/add', { text: 'a' })).headers.get('retry-after')).toBe('10');
});
