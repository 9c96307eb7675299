import { join } from 'node:path';
import { scratchFolder, startScript } from 'test-rig';
import { expect, it } from 'vitest';

const PIXEL = Buffer.from('R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7', 'base64');

const start = () =>
  startScript([join(import.meta.dirname, 'server.js')], {
    env: { ...process.env, PORT: '0' },
    cwd: scratchFolder(),
  });

const postJson = (url, value, headers = {}) =>
  fetch(url, {
    method: 'POST',
    body: JSON.stringify(value),
    headers: { 'content-type': 'application/json', ...headers },
  });

it("saves JSON from its own origin alone, and still parses the bodies of Fastify's routes", async () => {
  const origin = await start();
  const save = (title, from) => postJson(`${origin}/notes/_ajax/save`, { title }, { origin: from });
  expect((await save('Mine', origin)).status).toBe(200);
  expect((await save('Theirs', 'https://other.test')).status).toBe(403);
  expect(await (await fetch(`${origin}/notes`)).text()).toContain('<title>Mine');
  expect(await (await postJson(`${origin}/echo`, { a: 1 })).json()).toEqual({ a: 1 });
});

it('takes an upload, and serves the picture', async () => {
  const origin = await start();
  const body = new FormData();
  body.set('file', new Blob([PIXEL]), 'pixel.gif');
  const headers = { 'widget-new': 'type=widgets.Picture' };
  const saved = await fetch(`${origin}/notes/_abcdefgh/_ajax/save`, { method: 'POST', body, headers });
  const [, src] = / src="([^"]+)"/.exec(await saved.json());
  expect((await fetch(origin + src)).headers.get('content-type')).toMatch(/^image\//);
});

it('streams a save to those who follow the page', async () => {
  const origin = await start();
  const events = (await fetch(`${origin}/notes/_events`)).body
    .pipeThrough(new TextDecoderStream())
    .getReader();
  expect((await events.read()).value).toContain('event: ready');
  await postJson(`${origin}/notes/_ajax/save`, { title: 'New' });
  expect((await events.read()).value).toContain('event: revision');
  await events.cancel();
});

it("serves the editor's script, compressed once", async () => {
  const origin = await start();
  const [, src] = /"([^"]+\/editor\.js\?v=\w+)"/.exec(await (await fetch(`${origin}/notes`)).text());
  const script = await fetch(origin + src);
  expect(script.headers.get('content-encoding')).toBe('gzip');
  expect(await script.text()).toContain('addEventListener');
});
