import { describe, expect, it, vi } from 'vitest';
import { createPage, heading } from '../site.fixture.js';
import { write } from './history.fixture.js';

const linkTo = (body, rel) => new RegExp(`rel="${rel}" href="/wiki/home([^"]+)"`).exec(body)?.[1];
const undone = (body) => [...body.matchAll(/undo" data-revision="(\d+)"/g)].map((match) => Number(match[1]));

/** Revisions 1 and 2, then `count` hidden ones, then two more. */
async function withHidden(count) {
  const widgets = [heading('a'), heading('b')];
  const site = await createPage(widgets);
  await write(site, Array(count + 3).fill(null));
  await site.store.write('home', async (transaction) => {
    for (let number = 3; number < count + 3; number++) await transaction.setHidden(number, true);
  });
  return { ...site, widgets, after: count + 3 };
}

describe.each([1, 49, 300])('with %i hidden revisions', (count) => {
  it('Older and Newer pass them in a few queries, except for a moderator', async () => {
    const { text, store, delegate, after } = await withHidden(count);
    const queries = vi.spyOn(store, 'revisions');
    expect(linkTo(await text('/r/2'), 'next')).toBe(`/r/${after}`);
    expect(queries.mock.calls.length).toBeLessThan(9);
    expect(linkTo(await text(`/r/${after}`), 'prev')).toBe('/r/2');
    expect(linkTo(await text('/diff/1/2'), 'next')).toBe(`/diff/2/${after}`);
    expect(linkTo(await text(`/diff/${after}/${after + 1}`), 'prev')).toBe(`/diff/2/${after}`);
    delegate.canModerate = true;
    expect(linkTo(await text('/r/2'), 'next')).toBe('/r/3');
    expect(linkTo(await text(`/r/${after}`), 'prev')).toBe(`/r/${after - 1}`);
  });

  it('no link leads to a refusal, and no undo that would bring one back is offered', async () => {
    const { get, text, widgets, after } = await withHidden(count);
    const paths = new Set(['/history', `/history?widget=${widgets[0].key}`]);
    for (const path of paths) {
      const response = await get(path);
      expect(response.status, path).toBe(200);
      const body = await response.text();
      expect(undone(body), path).not.toContain(after);
      for (const [, link] of body.matchAll(/<a [^>]*href="\/wiki\/home([^"]*)"/g))
        paths.add(link.replaceAll('&amp;', '&'));
    }
    expect(await text('/history')).toContain(`/diff/2/${after}">Changes`);
    expect(undone(await text('/history'))).toContain(after + 1);
  });
});

it("a widget's history passes a hidden revision that it does not list", async () => {
  const [a, b] = [heading('a'), heading('b')];
  const { call, page, text } = await createPage([a, b]);
  await call(`/_${a.key}/_ajax/save`, { contents: 'spam' });
  await call(`/_${b.key}/_ajax/save`, { contents: 'b2' });
  await page.hide(2);
  expect((await text(`/history?widget=${b.key}`)).match(/diff\/\d\/\d/g)).toEqual(['diff/1/3', 'diff/0/1']);
  expect(await text(`/history?widget=${a.key}`)).toContain('Last changed in a hidden revision');
});

it('a diff offers to restore only what has not been erased', async () => {
  const [edited, deleted, plain] = [heading('hunter2 a'), heading('hunter2 b'), heading('c')];
  const { site, page, text } = await createPage([edited, deleted, plain]);
  await page.edit((root) => {
    root.remove(root.find(deleted.key));
    for (const widget of root) widget.contents = 'new';
  });
  const offered = async () =>
    [...(await text('/diff/1/2')).matchAll(/restore"[^>]* data-key="(\w+)"/g)].map((match) => match[1]);
  expect(await offered()).toHaveLength(3);
  await site.erase({ text: 'hunter2' });
  expect(await offered()).toEqual([plain.key]);
});
