import { once } from 'node:events';
import { serve } from '@hono/node-server';
import { onTestFinished } from 'vitest';
import { memoryStore, Site } from 'widget-runtime';
import { Column, Columns, Heading, OneColumnPage, Section, stockWidgets } from './index.js';

export const make = (type, fields = {}) => Object.assign(new type(), fields);
export const heading = (contents) => make(Heading, { contents });
export const section = (contents) => make(Section, { contents });

export function columns(...contents) {
  const widget = new Columns();
  for (const column of [...widget]) widget.remove(column);
  for (const children of contents) {
    const column = widget.append(new Column());
    for (const child of children) column.append(child);
  }
  return widget;
}

/** A page at /wiki/home in a memory store. Changes to `delegate` apply to the next request, and `viewerOf` adds to it. */
export async function createPage(children = [], { widgets = [], viewerOf, ...extras } = {}) {
  const store = memoryStore();
  const site = new Site({ store, root: OneColumnPage, widgets: [...stockWidgets, ...widgets] });
  const errors = [];
  const delegate = {
    reverse: () => '/wiki/home',
    canRead: true,
    canEdit: true,
    onError: (error) => errors.push(error),
    ...extras,
  };
  const page = site.page('home', {
    reverse: delegate.reverse,
    canRead: true,
    canEdit: true,
    canModerate: true,
  });
  const root = make(OneColumnPage, { title: 'Home' });
  for (const child of children) root.append(child);
  await page.create(root);

  const handle = (request) => site.page('home', { ...delegate, ...viewerOf?.(request) }).handle(request);
  const get = (path = '', headers = {}) =>
    handle(new Request(`http://localhost/wiki/home${path}`, { headers }));
  const post = (path, body, headers = {}) =>
    handle(new Request(`http://localhost/wiki/home${path}`, { method: 'POST', body, headers }));
  const call = (path, args = {}, headers = {}) =>
    post(path, JSON.stringify(args), { 'content-type': 'application/json', ...headers });
  const text = async (path) => (await get(path)).text();

  /** The page's words, with a container's in a nested array. */
  const outline = async () => {
    const of = (widget) =>
      [...widget].length > 0 || widget instanceof Column ? [...widget].map(of) : widget.plainText();
    return [...(await page.open())].map(of);
  };
  const revision = async () => (await page.head()).number;
  return { store, site, page, delegate, errors, handle, get, post, call, text, outline, revision };
}

/** Serves `handle` on loopback until the test ends, and returns the page's URL. */
export async function listen(handle) {
  const server = serve({ fetch: handle, port: 0, hostname: '127.0.0.1', overrideGlobalObjects: false });
  await once(server, 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}/wiki/home`;
}
