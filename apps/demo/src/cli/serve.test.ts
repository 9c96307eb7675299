import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { scratchFolder } from 'test-rig';
import { describe, expect, it } from 'vitest';
import { times } from '../client.fixture.js';
import { ENGINES, freshDatabase } from '../databases.fixture.js';
import { texts } from '../markup.fixture.js';
import { run, serve, serveWith } from '../process.fixture.js';
import { openSite } from '../site.fixture.js';

const PATIENCE = { timeout: 60_000 };

describe.each(ENGINES)('several servers, on %s', (engine) => {
  it('start at once on an empty database, and each read sees the last write', async () => {
    const db = await freshDatabase(engine);
    const clients = (await Promise.all(times(4, () => serve(db)))).map(({ guest }) => guest);
    const [first] = clients as [(typeof clients)[0]];
    expect(texts(await first.read('/main'), '.title')).toEqual([
      'Editing',
      'History',
      'Under the lid',
      'Welcome',
    ]);
    await first.signUp('Ada');
    const heading = await first.add('/main/welcome', 'Heading');

    for (const [index, writer] of clients.entries()) {
      writer.cookie = first.cookie;
      await writer.ask(heading, 'save', { contents: `written${index}` });
      for (const reader of clients) {
        expect(await reader.read('/main/welcome')).toContain(`written${index}`);
        expect(texts(await reader.read(`/-/search?q=written${index}`), '.title')).toEqual(['Welcome']);
      }
    }
    await first.createPage('My first page');
    for (const reader of clients) expect(await reader.read('/main/welcome')).not.toContain('pw-missing');
    await first.post('/-/sign-out');
    for (const reader of clients) expect((await reader.get('/-/account')).status).toBe(401);
  });

  it('serve 50 editors of one page, and lose or starve none', async () => {
    const db = await freshDatabase(engine);
    const [one, two] = await Promise.all([serve(db), serve(db)]);
    const page = await one.guest.createPage('Crowded');
    async function edit(editor: number) {
      const clientFor = (round: number) => ((editor + round) % 2 ? one : two).guest;
      const heading = await clientFor(0).add(page, 'Heading');
      for (const round of [1, 2, 3]) {
        const { state, fields } = await clientFor(round).outline(heading);
        const contents = round === 1 ? `${editor}: 1` : `${fields.contents} ${round}`;
        await clientFor(round).ask(heading, 'save', { contents }, { 'widget-state': state });
      }
    }
    await Promise.all(times(50, edit));
    const { children, revision } = await two.guest.outline(page);
    expect(children.map(({ fields }) => fields.contents).sort()).toEqual(
      times(50, (editor) => `${editor}: 1 2 3`).sort(),
    );
    expect(revision).toBe(201);
  });
});

describe('pickled-wiki serve', () => {
  it('wants an account for editing by default, reports its health and logs requests as JSON', async () => {
    const server = await serveWith(['--port', '0'], { cwd: scratchFolder() });
    expect(server.url.hostname).toBe('127.0.0.1');
    expect((await server.guest.call('/main/welcome', 'save', { title: 'x' })).status).toBe(401);
    expect(await server.guest.read('/-/health?token=private')).toBe('{"status":"ok"}');
    await server.guest.get('/main/welcome/_preview/private');
    const { code, stderr } = await server.stop();
    expect(code).toBe(0);
    expect(stderr).not.toContain('private');
    expect(
      stderr
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { level: 'info', method: 'POST', path: '/main/welcome/_ajax/save', status: 401, client: '127.0.0.1' },
      { path: '/-/health', status: 200, ms: expect.any(Number), time: expect.stringMatching(/Z$/) },
      { path: '/main/welcome/_preview/…', status: 404 },
    ]);
  });

  it('takes settings from the environment, and flags over those', async () => {
    const env = {
      PICKLED_WIKI_DB: await freshDatabase('sqlite'),
      PICKLED_WIKI_PORT: '0',
      PICKLED_WIKI_HOST: '',
      PICKLED_WIKI_BASE_PATH: '/overruled',
      PICKLED_WIKI_EDIT: 'anyone',
      PICKLED_WIKI_ALLOW_HOST: 'a.example.com, b.example.com',
      PICKLED_WIKI_TRUST_PROXY: 'false',
      PICKLED_WIKI_LOG: 'errors',
    };
    const server = await serveWith(['--base-path', 'wiki/'], { env, cwd: scratchFolder() });
    expect([server.url.hostname, server.url.pathname]).toEqual(['127.0.0.1', '/wiki/']);
    await server.guest.ask('/wiki/main/welcome', 'save', { title: 'Set' }, { host: 'b.example.com' });
    const feed = await server.guest.get('/wiki/-/changes.atom', { 'x-forwarded-host': 'c.example.com' });
    expect(feed.text).toContain(`${server.url.href}main/welcome`);
    expect(await server.stop('SIGINT')).toMatchObject({ code: 0, stderr: '' });
    expect(await (await openSite(env.PICKLED_WIKI_DB)).guest.read('/main/welcome')).toContain('>Set<');
  });

  it.each([
    ['its own thread', { 'content-length': '24' }],
    ['a worker', { 'transfer-encoding': 'chunked' }],
  ])(
    'finishes a request for %s on SIGTERM, and closes the other connections first',
    async (_name, framing) => {
      const db = await freshDatabase('sqlite');
      const server = await serve(db);
      // On a busy machine, a worker's start alone can outlast the time that requests get to finish.
      if ('transfer-encoding' in framing) await server.guest.read('/main/welcome/blame');
      const unused = connect(Number(server.url.port), '127.0.0.1').on('error', () => {});
      await once(unused.resume(), 'connect');
      const headers = { 'content-type': 'application/json', expect: '100-continue', ...framing };
      const slow = request(`${server.url}main/welcome/_ajax/save`, { method: 'POST', headers });
      await once(slow, 'continue');

      const ended = server.stop();
      await once(unused, 'close');
      const [answer] = await once(slow.end('{"title":"Just in time"}'), 'response');
      expect(answer.resume().statusCode).toBe(200);
      expect((await ended).code).toBe(0);
      expect(await (await openSite(db)).guest.read('/main/welcome')).toContain('Just in time');
    },
  );

  it('serves and stops though nobody reads its log', async () => {
    const server = await serve(await freshDatabase('sqlite'));
    server.child.stderr.pause();
    for (let count = 0; count < 100; count++) await server.guest.get(`/-/assets/${'x'.repeat(10_000)}`);
    await server.guest.ask('/main/welcome', 'save', { title: 'Unheard' });
    server.child.kill();
    await expect.poll(() => server.child.exitCode, PATIENCE).toBe(0);
  });

  it('says in one line why it cannot start', async () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'notes.txt'), 'These are not a database, and must stay as they are.');
    const busy = await openSite(await freshDatabase('sqlite'));
    const { port } = new URL(busy.origin);
    const absent = (await freshDatabase('postgres')).replace(/\w+$/, 'absent');
    const cases: [string[], RegExp][] = [
      [['--port', port], /port \d+: the port is already in use/],
      [['--port', 'eighty'], /A port is a number/],
      [['--base-path', '/a b'], /such as \/wiki/],
      [['--edit', 'all'], /anyone, users/],
      [['--db', 'no/folder.db'], /the folder .*no does not exist/],
      [['--db', 'notes.txt'], /not a SQLite database/],
      [['--db', absent], /"absent" does not exist/],
    ];
    for (const [args, cause] of cases) {
      const { code, stdout, stderr } = await run(['serve', '--port', '0', ...args], { cwd });
      expect([code, stdout, stderr.split('\n')]).toEqual([1, '', [expect.stringMatching(cause), '']]);
      expect(stderr).not.toContain(new URL(absent).password);
    }
    expect(readFileSync(join(cwd, 'notes.txt'), 'utf8')).toMatch(/^These are not/);
  });
});
