import { beforeAll, describe, expect, it } from 'vitest';
import type { Client } from '../client.fixture.js';
import { ENGINES } from '../databases.fixture.js';
import { elements, texts } from '../markup.fixture.js';
import { openSite, picture, suiteSite } from '../site.fixture.js';

describe.each(ENGINES)('what each viewer gets, on %s', (engine) => {
  const site = suiteSite(engine, { edit: 'users' });
  let ada: Client;
  let bob: Client;

  beforeAll(async () => {
    ada = await site.client().signUp('Ada');
    bob = await site.client().signUp('Bob');
  });

  it('is their own markup, however warm the caches', async () => {
    const page = await ada.createPage('Shared');
    await ada.add(page, 'Heading');
    for (const [client, name] of [
      [ada, 'Ada'],
      [site.guest, 'Sign in'],
      [bob, 'Bob'],
    ] as const) {
      for (const _round of ['cold', 'warm']) {
        const { text, headers } = await client.get(page);
        expect(texts(text, '.account')).toEqual([name]);
        expect(/data-editor|<script/.test(text)).toBe(client !== site.guest);
        expect(headers['cache-control']).toBe('private, no-cache');
      }
    }
  });

  it('has a new nonce each time, which no request can choose for the next', async () => {
    const page = await ada.createPage('Scripted');
    await ada.add(page, 'wiki.Poll');
    await ada.get(page, { 'widget-nonce': 'chosenchosen' });
    const nonces = new Set(['chosenchosen']);
    for (const _round of [1, 2, 3]) {
      const { text, headers } = await ada.get(page);
      const nonce = elements(text, 'script').find(({ attributes }) => !attributes.src)?.attributes
        .nonce as string;
      expect(headers['content-security-policy']).toContain(`'nonce-${nonce}'`);
      nonces.add(nonce);
    }
    expect(nonces.size).toBe(4);
  });

  it('is 304 from any server until the page or the viewer changes', async () => {
    const page = await ada.createPage('Tagged');
    await ada.add(page, 'wiki.Poll');
    const other = (await openSite(site.db, { edit: 'users' })).client({ cookie: ada.cookie });
    const seen = { 'if-none-match': (await ada.get(page)).headers.etag as string };
    for (const client of [ada, other]) {
      const { status, text, headers } = await client.get(page, seen);
      expect([status, text, headers['content-security-policy']]).toEqual([304, '', undefined]);
    }
    expect((await ada.get(page, { 'if-none-match': `"old", ${seen['if-none-match']}` })).status).toBe(304);
    expect([(await bob.get(page, seen)).status, (await site.guest.get(page, seen)).status]).toEqual([
      200, 200,
    ]);
    await other.add(page, 'Divider');
    expect((await ada.get(page, seen)).status).toBe(200);
  });

  it('has no trace of a hidden revision', async () => {
    const vandal = await site.client().signUp('Mallory');
    const target = await ada.createPage('Target');
    const page = await ada.createPage('Victim');
    const section = await ada.add(page, 'Section', { contents: 'Harmless' });
    const key = section.slice(-8);
    const once = { 'idempotency-key': 'first' };
    const secret = { contents: `<a href="${target}">Xyzzy</a>` };
    await vandal.ask(section, 'save', secret, once);
    const { state } = await vandal.outline(section);

    const [managing, backlinks] = [await ada.managing(page), `${await ada.managing(target)}/links`];
    const below = [
      '',
      '/json',
      '/content',
      '/embed',
      ...['', '?since=3', '?since=4'].map((query) => `/page-document${query}`),
      '/history',
      `/history?widget=${key}`,
      `/_${key}`,
      `/_${key}/json`,
      `/pickle/${key}`,
      `/pickle/${key}?download`,
    ];
    const paths = [
      ...[page, `${page}/r/4`, `${page}/r/5`].flatMap((at) => below.map((path) => at + path)),
      ...['3/4', '4/5', '0/4', '4/4', '3/5'].map((pair) => `${page}/diff/${pair}`),
      ...['/-/changes', '/-/changes.atom', '/-/search?q=xyz', '/main?sort=recent', `${managing}/markdown`],
    ];
    async function leaks(client: Client) {
      const found: string[] = [];
      for (const path of paths) {
        for (const accept of ['text/html', 'application/json'])
          if (/Xyzzy|<mark>|Mallory/.test((await client.get(path, { accept })).text)) found.push(path);
      }
      if (texts(await client.read(backlinks), '.title').includes('Victim')) found.push(backlinks);
      return found;
    }
    for (const client of [site.guest, bob])
      expect(await leaks(client)).toEqual(
        expect.arrayContaining([page, '/-/changes.atom', '/-/search?q=xyz', backlinks]),
      );

    await ada.ask(page, 'hide', { revision: 4 });
    expect(await leaks(ada)).toContain(`${page}/r/4`);
    expect([await leaks(site.guest), await leaks(bob)]).toEqual([[], []]);
    for (const name of ['revert', 'undo', 'restore'])
      expect((await bob.call(page, name, { revision: 4, key })).status, name).toBe(403);
    expect((await bob.call(page, 'undo', { revision: 5 })).status).toBe(403);
    expect((await bob.call(section, 'edit', {}, { 'widget-state': state })).text).not.toContain('Xyzzy');
    expect((await vandal.call(section, 'save', secret, once)).status).toBe(403);
    expect(await site.guest.read(page)).toContain('Harmless');
  });

  it('has no picture of a hidden revision', async () => {
    const page = await ada.createPage('Gallery');
    await bob.upload(await bob.add(page, 'Picture'), await picture('red'));
    const source = elements(await site.guest.read(page), 'img').at(-1)?.attributes.src as string;
    await site.guest.read(source);
    await ada.ask(page, 'hide', { revision: 3 });
    expect((await site.guest.get(source)).status).toBe(404);
    expect((await site.guest.get(source.replace(page, `${page}/r/3`))).status).toBe(403);
  });

  it('has nothing of a hidden revision through the editor of the whole page, in a draft either', async () => {
    const page = await ada.createPage('Written');
    const kept = await ada.add(page, 'Heading', { contents: 'Harmless' });
    const earlier = await bob.startDraft(page);
    const key = (await bob.add(page, 'Picture')).slice(-8);
    await bob.upload(`${page}/_${key}`, await picture('blue'));
    await bob.ask(`${page}/_${key}`, 'save', { caption: 'Xyzzy' });
    const source = elements(await bob.read(page), 'img').at(-1)?.attributes.src as string;
    const image = /image\/[\da-f]{64}/.exec(source)?.[0];
    const [during, from] = [await bob.startDraft(page), { key, revision: 6 }];
    await ada.ask(page, 'remove', { key });
    /** Whether the widget, and whether its picture, can be had back. */
    async function recalls(at: string) {
      const text = { kind: 'text', fields: { contents: `<p>See <img src="${image}" alt=""></p>` } };
      await bob.call(at, 'write-page', { blocks: [[0, 1], { from }] });
      const hasWidget = (await bob.get(`${at}/page-document`)).text.includes('Xyzzy');
      const [written] = await bob.ask(at, 'write-page', { blocks: [[0, 1], text], sources: [from] });
      return [hasWidget, (await bob.get(`${at}/_${written.key}/${image}`)).status === 200];
    }
    const control = await bob.startDraft(page);
    expect(await recalls(control)).toEqual([true, true]);

    for (const revision of [5, 6]) await ada.ask(page, 'hide', { revision });
    for (const at of [earlier, await bob.startDraft(page), page])
      expect(await recalls(at), at).toEqual([false, false]);
    expect((await bob.get(`${during}/page-document`)).text.includes('Xyzzy')).toBe(
      (await bob.get(during)).text.includes('Xyzzy'),
    );

    // What is only named is the same in both revisions, which tells of the hidden one.
    const since = async (client: Client) =>
      JSON.parse(await client.read(`${page}/page-document?since=6`)).blocks[0];
    expect(await since(ada)).toEqual({ key: kept.slice(-8), version: expect.any(String) });
    expect(await since(bob)).toMatchObject({ contents: 'Harmless' });
  });

  it("has nothing of another's draft through the editor of the whole page, and for a visitor no editors", async () => {
    const page = await ada.createPage('Planned');
    await ada.add(page, 'wiki.Poll');
    const [secret, own] = [await ada.startDraft(page), await bob.startDraft(page)];
    const key = (await ada.add(secret, 'Heading', { contents: 'Xyzzy' })).slice(-8);
    const { revision } = await ada.outline(secret);
    const { previewUrl } = await ada.act(secret, '_preview');
    for (const at of [own, page]) {
      await bob.call(at, 'write-page', { blocks: [[0, 1], { from: { key, revision } }] });
      expect(await bob.read(`${at}/page-document`)).not.toContain('Xyzzy');
    }
    for (const client of [bob, site.guest])
      for (const at of [secret, previewUrl, `${secret}/r/${revision}`, `${previewUrl}/r/${revision}`])
        expect((await client.get(`${at}/page-document`)).status, at).toBe(404);

    expect((await site.guest.get(`${page}/page-document`)).status).toBe(404);
    const { guest: suggester } = await openSite(site.db, { edit: 'users', suggest: 'anyone' });
    expect(await ada.read(`${page}/page-document`)).toContain('data-editor');
    const { text, headers } = await suggester.get(`${page}/page-document`);
    expect(JSON.parse(text).blocks[0].frame).not.toContain('data-editor');
    expect(text).not.toContain(secret);
    expect(headers['cache-control']).toMatch(/private|no-store/);
    expect((await suggester.call(page, 'write-page', { blocks: [] })).status).toBe(401);
  });
});
