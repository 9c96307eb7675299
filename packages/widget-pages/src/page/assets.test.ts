import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratchFolder } from 'test-rig';
import { expect, onTestFinished, test, vi } from 'vitest';
import { editorAssets } from 'widget-page-editor';
import { Assets, pageAssets } from './assets.js';

const get = (assets, name, headers = {}) => assets.serve(name, new Request('http://site.test/', { headers }));

test("files in memory are served as a folder's are, also one named by a bundler's imitation of URL", async () => {
  const folder = scratchFolder();
  const text = 'a::after { content: "é" }';
  writeFileSync(join(folder, 'a.css'), text);
  const url = pathToFileURL(folder);
  const all = [{ 'a.css': text }, url, { href: url.href }].map((source) => new Assets(source));
  expect(new Set(all.map((assets) => assets.url('/-', 'a.css'))).size).toBe(1);
  for (const assets of all) {
    expect(get(assets, 'a.css').headers.get('content-type')).toBe('text/css; charset=utf-8');
    expect(await get(assets, 'a.css').text()).toBe(text);
    expect(get(assets, 'constructor').status).toBe(404);
  }
});

test('a file in memory that cannot be served is refused at once', () => {
  expect(() => new Assets({ 'a.png': '' })).toThrow('a.png must end in one of .css, .js, .svg');
  expect(() => new Assets({ 'a.css': {} })).toThrow('import it as text');
});

test("pageAssets has every file of the editor's folder", async () => {
  const names = readdirSync(editorAssets);
  expect(names).toContain('editor.js');
  for (const name of names)
    expect(await get(pageAssets, name).text()).toBe(readFileSync(new URL(`${editorAssets}/${name}`), 'utf8'));
});

test('gzip is left to Next.js, which would drop the header that declares it', () => {
  const request = () => new Request('http://site.test/', { headers: { 'accept-encoding': 'gzip' } });
  const encoding = (each) => pageAssets.serve('page.css', each).headers.get('content-encoding');
  expect(encoding(request())).toBe('gzip');
  expect(encoding(Object.assign(request(), { nextUrl: {} }))).toBeNull();
  vi.stubEnv('NEXT_RUNTIME', 'nodejs');
  onTestFinished(() => vi.unstubAllEnvs());
  expect(encoding(request())).toBeNull();
});
