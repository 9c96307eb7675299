import { mkdirSync, readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { scratchFolder, startScript } from 'test-rig';
import { describe, expect, it } from 'vitest';
import { ROOT } from './repository.fixture.js';

const PIXEL = Buffer.from('R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7', 'base64');
/** Each native module, and the package that has it installed. */
const NATIVE = { sharp: 'widget-pages', '@photostructure/sqlite': 'widget-sql' };
const REQUIRE = "const require = process.getBuiltinModule('module').createRequire(import.meta.url);";

const add = (origin, type, body) =>
  fetch(`${origin}/notes/_abcdefgh/_ajax/save`, {
    method: 'POST',
    body,
    headers: { origin, 'widget-new': `type=${type}` },
  });

describe.each([
  { format: 'esm', file: 'site.mjs', banner: { js: REQUIRE } },
  { format: 'cjs', file: 'site.cjs', banner: {} },
])('a site in one $format file', ({ format, file, banner }) => {
  async function bundled(external) {
    const cwd = scratchFolder();
    const { warnings } = await build({
      entryPoints: [join(ROOT, 'tools/checks/fixtures/bundled-site/server.js')],
      outfile: join(cwd, file),
      bundle: true,
      minify: true,
      platform: 'node',
      loader: { '.html': 'text', '.css': 'text' },
      logLevel: 'silent',
      format,
      banner,
      external,
    });
    expect(warnings).toEqual([]);
    expect(readdirSync(cwd)).toEqual([file]);
    return cwd;
  }

  it.each([[[]], [Object.keys(NATIVE)]])(
    'runs with nothing beside it, with %j external',
    async (external) => {
      const origin = await startScript([file], { cwd: await bundled(external), env: {} });
      expect((await add(origin, 'site.Quote', new URLSearchParams({ text: 'a < b' }))).status).toBe(200);
      const document = await (await fetch(`${origin}/notes`)).text();
      expect(document).toContain('a &lt; b<cite>Anonymous</cite>');
      expect((await fetch(`${origin}/notes/history`)).status).toBe(200);
      expect(await (await fetch(`${origin}/quote.css`)).text()).toContain('italic');

      const assets = [...document.matchAll(/"(\/[^"]+\?v=\w+)"/g)].map(([, url]) => origin + url);
      const editor = assets.find((url) => url.includes('/editor.js'));
      const [, chunk] = /import\("(\.\/[^"]+)"\)/.exec(await (await fetch(editor)).text());
      for (const url of [...assets, new URL(chunk, editor)]) expect((await fetch(url)).status, url).toBe(200);
    },
  );

  it('says what is missing if SQLite was bundled', async () => {
    await expect(startScript([file], { cwd: await bundled([]), env: { DB: 'site.db' } })).rejects.toThrow(
      'Cannot open the database site.db: the native module @photostructure/sqlite did not load: a bundle must',
    );
  });

  it('keeps a picture in SQLite, with the two native modules beside it', async () => {
    const cwd = await bundled(Object.keys(NATIVE));
    for (const [name, owner] of Object.entries(NATIVE)) {
      const link = join(cwd, 'node_modules', name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(realpathSync(join(ROOT, 'packages', owner, 'node_modules', name)), link, 'junction');
    }
    const origin = await startScript([file], { cwd, env: { DB: 'site.db' } });
    const body = new FormData();
    body.set('file', new Blob([PIXEL]), 'pixel.gif');
    const [, src] = / src="([^"]+)"/.exec(await (await add(origin, 'widgets.Picture', body)).json());
    expect((await fetch(origin + src)).headers.get('content-type')).toMatch(/^image\//);
    expect(readdirSync(cwd)).toContain('site.db');
  });
});
