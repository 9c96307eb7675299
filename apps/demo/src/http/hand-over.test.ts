import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Code, Divider, Heading, Section } from 'widget-pages';
import type { Widget } from 'widget-runtime';
import { type Answer, times } from '../client.fixture.js';
import { ENGINES, freshDatabase } from '../databases.fixture.js';
import { texts } from '../markup.fixture.js';
import { openSite, picture, suiteSite, type TestSite } from '../site.fixture.js';
import { WikiPage } from '../widgets/wiki-page.js';
import { Scale, TooHeavy } from '../wiki/weight.js';
import { welcome } from '../wiki/welcome.js';

const LONG = 'word '.repeat(40_000);

/** Whether `work` gave the pool a job. */
async function takesPool({ pool }: TestSite, work: () => Promise<unknown>) {
  const run = vi.spyOn(pool, 'run');
  await work();
  const jobs = run.mock.calls.length;
  run.mockRestore();
  return jobs > 0;
}

/** Makes a page without the server, as another process or an earlier version would. */
async function pageOf({ wiki }: TestSite, slug: string, widgets: Widget[]) {
  const root = new WikiPage();
  for (const widget of widgets) root.append(widget);
  await wiki.create({ space: 'main', slug }, root);
  return `${wiki.basePath}/main/${slug}`;
}

describe.each(ENGINES)('which requests take the pool, on %s', (engine) => {
  const site = suiteSite(engine);

  it('not ordinary ones, so that no worker starts', async () => {
    const { guest, wiki, pool } = site;
    await welcome(wiki);
    for (const slug of ['welcome', 'history']) await guest.read(`/main/${slug}`);
    const sections = times(100, (index) =>
      Object.assign(new Section(), { contents: `${index} ${LONG.slice(0, 500)}` }),
    );
    const page = await pageOf(site, 'ordinary', sections);
    await guest.add(page, 'Code', { contents: 'print(1)' });
    await guest.ask(page, 'undo', { revision: 3 });
    for (const path of ['', '/r/3', '/diff/1/3', '/json', '/history', '/pickle'])
      await guest.read(page + path);
    await guest.read('/-/search?q=word');
    expect(pool.pids).toEqual([]);
  });

  it('a short page that is full of formulas', async () => {
    const contents = '<p><code data-formula="">\\frac{a}{b}</code></p>'.repeat(300);
    const page = await pageOf(site, 'formulas', [Object.assign(new Section(), { contents })]);
    expect(await takesPool(site, async () => expect(await site.guest.read(page)).toContain('<mfrac>'))).toBe(
      true,
    );
  });

  it('blame, however its path is spelled', async () => {
    const page = await pageOf(site, 'blame', [new Heading()]);
    for (const path of ['/blame', '/r/1/blame', '//%62lame/']) {
      const read = async () => expect(await site.guest.read(page + path)).toContain('pw-passage');
      expect(await takesPool(site, read), path).toBe(true);
    }
    expect(await takesPool(site, () => site.guest.read(page))).toBe(false);
  });

  it('a call that changes nothing and renders too much, whose answer is then a whole one', async () => {
    const languages = ['python', 'ruby', 'go', 'rust', 'java', 'sql', 'lua'];
    const page = await pageOf(
      site,
      'grammars',
      languages.map((language) => Object.assign(new Code(), { language })),
    );
    const markup = await site.guest.ask(page, 'save', {}, { 'idempotency-key': 'k' });
    expect(texts(markup, '.pw-placeholder')).toEqual([]);
  });

  it('a call whose body is long, of unknown length, or has a file', async () => {
    const { guest } = site;
    const page = await guest.createPage('Bodies');
    const [heading, photo] = [await guest.add(page, 'Heading'), await guest.add(page, 'Picture')];
    for (const call of [
      () => guest.call(heading, 'save', { contents: 'Long', unused: LONG }),
      () => guest.call(heading, 'save', { contents: 'Chunked' }, { 'transfer-encoding': 'chunked' }),
      async () => guest.upload(photo, await picture('red')),
    ])
      expect(await takesPool(site, async () => expect((await call()).status).toBe(200))).toBe(true);
    const image = /src="([^"]+image[^"]+)/.exec(await guest.read(page))?.[1] as string;
    expect(await takesPool(site, () => guest.read(image))).toBe(false);
  });

  it.each([
    ['bytes', () => [Object.assign(new Heading(), { contents: LONG })]],
    ['widgets', () => times(1000, () => new Divider())],
    [
      'code',
      () => ['c', 'go', 'js', 'py', 'rb', 'sh'].map((language) => Object.assign(new Code(), { language })),
    ],
    [
      'backtracking',
      () => [Object.assign(new Code(), { contents: `${'a<b> '.repeat(190)}\n`.repeat(20), language: 'cs' })],
    ],
  ])('the view of a page of much %s, until it is cached', async (slug, widgets) => {
    const page = await pageOf(site, slug, widgets());
    expect(
      await takesPool(site, async () => expect(await site.guest.read(page)).not.toContain('could not')),
    ).toBe(true);
    expect(await takesPool(site, () => site.guest.read(page))).toBe(false);
  });

  it('whatever needs a heavy revision of a page that is light today', async () => {
    const { guest } = site;
    const page = await guest.createPage('Shrunk');
    const heading = await guest.add(page, 'Heading', { contents: LONG });
    const { state } = await guest.outline(heading);
    await guest.ask(heading, 'save', { contents: 'Short' });
    const heavy = {
      old: () => guest.read(`${page}/r/3`),
      diff: () => guest.read(`${page}/diff/3/4`),
      stale: () => guest.call(heading, 'save', { contents: 'Late' }, { 'widget-state': state }),
      revert: () => guest.ask(page, 'revert', { revision: 3 }),
    };
    expect(await takesPool(site, () => guest.read(page))).toBe(false);
    for (const [name, send] of Object.entries(heavy)) expect(await takesPool(site, send), name).toBe(true);

    const rename = async () =>
      guest.post(`${await guest.managing(page)}/rename`, { space: 'main', slug: 'grown' });
    expect((await rename()).headers.location).toBe('/main/grown');
    expect(await guest.outline('/main/grown')).toMatchObject({ revision: 5, children: [{ state }] });
  });

  it('the diff of a rewritten text, and not that of a corrected one', async () => {
    const { guest } = site;
    const page = await guest.createPage('Rewritten');
    const section = await guest.add(page, 'Section', { contents: 'a b '.repeat(1500) });
    await guest.ask(section, 'save', { contents: `${'a b '.repeat(1500)}c` });
    await guest.ask(section, 'save', { contents: 'd e '.repeat(1500) });
    expect(await takesPool(site, () => guest.read(`${page}/diff/3/4`))).toBe(false);
    expect(await takesPool(site, () => guest.read(`${page}/diff/4/5`))).toBe(true);
  });

  it.each([
    ['Section', (text: string) => ({ contents: `<p>${text}</p>` })],
    ['Heading', (text: string) => ({ contents: text })],
    ['List', (text: string) => ({ items: [{ text }] })],
    ['Code', (text: string) => ({ contents: text.replaceAll(' ', '\n') })],
  ])('a save or an undo that merges inside a %s, which is stored once', async (type, fields) => {
    const { guest } = site;
    const page = await guest.createPage(`Merged ${type}`);
    const widget = await guest.add(page, type, fields('one two three four five'));
    const seen = { 'widget-state': (await guest.outline(widget)).state };
    const save = (text: string) => () => guest.ask(widget, 'save', fields(text), seen);
    await guest.add(page, 'Section', { contents: 'Elsewhere' });
    expect(await takesPool(site, save('first two three four five'))).toBe(false);
    expect(await takesPool(site, save('one two three four last'))).toBe(true);
    expect(await guest.outline(widget)).toMatchObject({ fields: fields('first two three four last') });
    expect(await takesPool(site, () => guest.ask(page, 'undo', { revision: 6 }))).toBe(true);
    expect(await guest.outline(widget)).toMatchObject({ fields: fields('one two three four last') });
    expect((await guest.outline(page)).revision).toBe(8);
  });

  it('the small edit that makes a page heavy, which is stored once', async () => {
    const { guest } = site;
    const page = await guest.createPage('Growing');
    let count = 0;
    const grow = () => guest.add(page, 'Heading', { contents: `${count++} ${LONG.slice(0, 7000)}` });
    while (!(await takesPool(site, grow))) expect(count).toBeLessThan(100);
    expect(count).toBeGreaterThan(5);
    expect(await guest.outline(page)).toMatchObject({ revision: 2 * count + 1, children: { length: count } });
  });

  it('a call that renders heavy code in a frame, which is stored once', async () => {
    const { guest } = site;
    const page = await guest.createPage('Framed');
    const columns = await guest.add(page, 'Columns');
    const column = `${columns}/_${(await guest.outline(columns)).children[0]?.key}`;
    await guest.add(column, 'Code', { contents: 'int a;\n'.repeat(5000), language: 'c' });
    expect(await guest.ask(columns, 'save', { count: 3 })).toContain('int a;');
    expect((await guest.outline(page)).revision).toBe(5);
  });

  it('whatever merges a draft with its page, and its blame, but not work in it', async () => {
    const author = site.client();
    const page = await author.createPage('Drafted');
    let draft = '';
    const work = async () => {
      draft = await author.startDraft(page);
      await author.add(draft, 'Heading', { contents: 'Light' });
      for (const path of ['', '/history', '/diff/1/3']) await author.read(draft + path);
      expect((await site.client().get(`${draft}/_review`)).status).toBe(404);
      await author.act(draft, '_submit');
      for (const path of [`${page}/_drafts`, '/-/drafts', '/-/review']) await author.read(path);
    };
    expect(await takesPool(site, work)).toBe(false);
    for (const path of ['/blame', '/r/2/blame', '/_review', '//%5freview/', '/draft-review'])
      expect(await takesPool(site, () => author.read(draft + path)), path).toBe(true);
    for (const action of ['_catch-up', '_publish'])
      expect(await takesPool(site, () => author.act(draft, action)), action).toBe(true);
    expect(await author.outline(page)).toMatchObject({ revision: 2, children: { length: 1 } });
  });

  it('the diff of a text that a draft rewrites', async () => {
    const author = site.client();
    const draft = await author.startDraft(await author.createPage('Rewritten in a draft'));
    const section = await author.add(draft, 'Section', { contents: 'a b '.repeat(1500) });
    await author.ask(section, 'save', { contents: 'd e '.repeat(1500) });
    expect(await takesPool(site, () => author.read(`${draft}/diff/3/4`))).toBe(true);
  });

  it('the edit that makes a draft heavy, which is stored once, and its views from then on', async () => {
    const author = site.client();
    const page = await author.createPage('Growing in a draft');
    const draft = await author.startDraft(page);
    let count = 0;
    const grow = () => author.add(draft, 'Heading', { contents: `${count++} ${LONG.slice(0, 7000)}` });
    while (!(await takesPool(site, grow))) expect(count).toBeLessThan(100);
    expect(await author.outline(draft)).toMatchObject({
      revision: 2 * count + 1,
      children: { length: count },
    });
    const { previewUrl } = await author.act(draft, '_preview');
    for (const path of [draft, previewUrl]) expect(await takesPool(site, () => author.read(path))).toBe(true);
    for (const path of [page, '/-/drafts'])
      expect(await takesPool(site, () => author.read(path))).toBe(false);
  });

  it('a call in a draft that renders too much, which is stored once', async () => {
    const author = site.client();
    const draft = await author.startDraft(await author.createPage('Framed in a draft'));
    const columns = await author.add(draft, 'Columns');
    const column = `${columns}/_${(await author.outline(columns)).children[0]?.key}`;
    for (const language of ['python', 'ruby', 'go', 'rust', 'java', 'sql', 'lua'])
      await author.add(column, 'Code', { contents: 'a', language });
    const { revision } = await author.outline(draft);
    const save = async () =>
      expect(texts(await author.ask(columns, 'save', { count: 3 }), 'code')).toHaveLength(7);
    expect(await takesPool(site, save)).toBe(true);
    expect((await author.outline(draft)).revision).toBe(revision + 1);
  });

  it('a long list of drafts', async () => {
    const author = site.client();
    const pages = [await author.createPage('Much drafted'), '/main/much-proposed'];
    for (const page of pages)
      for (let count = 0; count < 25; count++)
        await author.act(await author.startDraft(page), '_submit', { note: LONG.slice(0, 4000) });
    for (const path of [
      ...pages.map((page) => `${page}/_drafts`),
      `${pages[0]}/draft-list`,
      '/-/drafts',
      '/-/review',
    ]) {
      const read = async () => expect(await author.read(path), path).toContain('/_drafts/');
      expect(await takesPool(site, read), path).toBe(true);
    }
  });

  it('the start of a draft with a long body, whose cookie reaches the visitor', async () => {
    const [author, page] = [site.client(), await site.guest.createPage('Padded start')];
    const start = () => author.post(`${page}/_drafts`, { unused: LONG }, { accept: 'text/html' });
    let draft = '';
    expect(await takesPool(site, async () => (draft = (await start()).headers.location as string))).toBe(
      true,
    );
    expect([(await author.get(draft)).status, (await site.guest.get(draft)).status]).toEqual([200, 404]);
  });
});

describe.each(ENGINES)("a worker's answers, on %s", (engine) => {
  const proxy = { 'x-forwarded-host': 'wiki.example.com', origin: 'http://wiki.example.com' };

  function comparable({ status, headers, text }: Answer) {
    const nonce = /nonce-([^']+)/.exec(String(headers['content-security-policy']))?.[1];
    const plain = JSON.stringify({ status, headers: { ...headers, date: undefined }, text });
    return JSON.parse(nonce ? plain.replaceAll(nonce, 'NONCE') : plain);
  }

  it("are the server's own", async () => {
    const db = await freshDatabase(engine);
    const options = { basePath: '/wiki', edit: 'users', trustProxy: true } as const;
    const [light, heavy] = [await openSite(db, options), await openSite(db, options)];
    const editor = light.client();
    await editor.post('/wiki/-/sign-up', { name: 'Ada', email: 'ada@example.com', password: 'long enough' });
    const page = await pageOf(light, 'same', [Object.assign(new Code(), { contents: 'a < 1' })]);
    const poll = await editor.add(page, 'wiki.Poll');
    const { state } = await editor.outline(poll);
    await editor.ask(poll, 'save', { question: 'Où?', options: 'Ici\nLà' });
    const etag = (await editor.get(`${page}/r/2`)).headers.etag as string;

    const json = { 'content-type': 'application/json', 'widget-nonce': 'chosen-nonce' };
    const requests: [string, string, Record<string, string>?, string?][] = [
      ...[
        '',
        '/r/2',
        '/json',
        '/diff/1/3',
        '/history',
        '/embed',
        '/pickle',
        '/pickle?download',
        '/compare?a=1&b=2',
        '/nothing',
      ].map((path): [string, string] => ['GET', page + path]),
      ['GET', `${page}/r/2`, { 'if-none-match': etag }],
      ['GET', `${page}/nothing`, { accept: 'text/html' }],
      ['HEAD', page],
      ['TRACE', page],
      ['POST', `${poll}/_ajax/edit`, json, '{}'],
      ['POST', `${poll}/_ajax/save`, json, '{'],
      [
        'POST',
        `${poll}/_ajax/save`,
        { ...json, 'widget-state': state },
        '{"question":"?","options":"a\\nb"}',
      ],
    ];
    const answersOf = async (site: TestSite, pooled: boolean) => {
      const answers: unknown[] = [];
      for (const cookie of ['', editor.cookie]) {
        for (const [method, path, headers, body] of requests) {
          const send = async () =>
            answers.push(
              comparable(await site.client({ ...proxy, cookie }).send(method, path, headers, body)),
            );
          expect(await takesPool(site, send), `${method} ${path}`).toBe(pooled);
        }
      }
      return answers;
    };
    const expected = await answersOf(light, false);
    const scale = vi.spyOn(Scale.prototype, 'weigh').mockRejectedValue(new TooHeavy());
    onTestFinished(() => scale.mockRestore());
    expect(await answersOf(heavy, true)).toEqual(expected);
  });

  it('have a fresh nonce each, also when long and cached', async () => {
    const site = await openSite(await freshDatabase(engine));
    const page = await pageOf(site, 'long', [Object.assign(new Code(), { contents: LONG.repeat(8) })]);
    await site.guest.add(page, 'wiki.Poll');
    const views = [await site.guest.get(page), await site.guest.get(page)] as const;
    expect(views[0].text).not.toBe(views[1].text);
    expect(comparable(views[1])).toEqual(comparable(views[0]));
    expect(texts(views[1].text, 'code')).toEqual([LONG.repeat(8)]);
  });
});

describe('a body for the pool', () => {
  /** Sends the first bytes of a long call. */
  function begin({ origin }: TestSite, widget: string) {
    const body = JSON.stringify({ contents: LONG });
    const headers = { 'content-type': 'application/json', 'content-length': body.length };
    const outgoing = request(`${origin}${widget}/_ajax/save`, { method: 'POST', headers, agent: false });
    outgoing.on('error', () => {}).write(body.slice(0, 10));
    onTestFinished(() => void outgoing.destroy());
    const status = new Promise((resolve) =>
      outgoing.on('response', (answer) => resolve(answer.resume().statusCode)),
    );
    return { status, finish: () => once(outgoing.end(body.slice(10)), 'finish') };
  }

  it('is not waited for if the call is refused', async () => {
    const db = await freshDatabase('sqlite');
    const [open, closed] = [await openSite(db), await openSite(db, { edit: 'users' })];
    const page = await open.guest.createPage('Guarded');
    expect(await begin(closed, await open.guest.add(page, 'Heading')).status).toBe(401);
    expect(await begin(open, `${page}/_absent00`).status).toBe(404);
  });

  it('holds no worker while it arrives, and nothing once it is answered', async () => {
    const site = await openSite(await freshDatabase('sqlite'));
    const heading = await site.guest.add(await site.guest.createPage('Slow'), 'Heading');
    const hold = vi.spyOn(site.pool, 'hold');
    const slow = times(4, () => begin(site, heading));
    await site.guest.ask(heading, 'save', { contents: LONG });
    for (const { finish } of slow) await finish();
    expect(await Promise.all(slow.map(({ status }) => status))).toEqual(times(4, () => 200));
    const amounts = () => hold.mock.calls.map(([bytes]) => bytes);
    expect(Math.min(...amounts())).toBeLessThan(-LONG.length);
    await expect.poll(() => amounts().reduce((a, b) => a + b)).toBe(0);
  });

  it('is let go if its client leaves answers unread', async () => {
    const site = await openSite(await freshDatabase('sqlite'));
    const page = await pageOf(
      site,
      'unread',
      times(8, () => Object.assign(new Code(), { contents: LONG.repeat(8) })),
    );
    const hold = vi.spyOn(site.pool, 'hold');
    const amounts = () => hold.mock.calls.map(([bytes]) => bytes);
    const socket = connect(Number(new URL(site.origin).port), '127.0.0.1');
    socket.write(`GET ${page}/json HTTP/1.1\r\nhost: localhost\r\n\r\n`.repeat(3));
    await expect.poll(() => amounts().filter((bytes) => bytes > 0), { timeout: 90_000 }).toHaveLength(3);
    socket.destroy();
    await expect.poll(() => amounts().reduce((a, b) => a + b)).toBe(0);
  });
});
