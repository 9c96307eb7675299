import { describe, expect, it } from 'vitest';
import { html, Widget } from 'widget-runtime';
import { List } from '../index.js';
import { columns, createPage, heading, make, section } from '../site.fixture.js';

const titlesIn = (body) => [...body.matchAll(/<header>\s*<h2>([^<]+)<\/h2>/g)].map((match) => match[1]);
const marksIn = (body) =>
  [...body.matchAll(/<(ins|del)>(.*?)<\/\1>/g)].map(([, tag, text]) => `${tag} ${text}`);

describe('the history', () => {
  it('lists author and summary, fifty at a time', async () => {
    const title = heading('Install');
    const { call, text, get } = await createPage([title], { user: { id: '1', name: '<Editor>' } });
    for (let n = 0; n < 60; n++) await call(`/_${title.key}/_ajax/save`, { contents: `Install ${n}` });
    const first = await text('/history');
    expect(first).toMatch(/Edited heading Install 59.*&lt;Editor&gt;/s);
    expect(first.match(/name="a"/g)).toHaveLength(50);
    expect(first).toContain('href="/wiki/home/history?before=12"');
    const { revisions, next } = await (
      await get('/history?before=12', { accept: 'application/json' })
    ).json();
    expect([revisions.length, revisions.at(-1).summary, next]).toEqual([11, 'Created the page', null]);
  });

  it("has one widget's own revisions, also after it is deleted", async () => {
    const [a, b] = [heading('a'), heading('b')];
    const { call, text, get } = await createPage([a, b]);
    await call(`/_${a.key}/_ajax/save`, { contents: 'a2' });
    await call(`/_${b.key}/_ajax/save`, { contents: 'b2' });
    await call('/_ajax/remove', { key: a.key });
    const body = await text(`/history?widget=${a.key}`);
    expect([...body.matchAll(/name="a" value="(\d+)"/g)].map((match) => match[1])).toEqual(['4', '2', '1']);
    expect(body).toContain('deleted widget');
    expect((await get('/history?widget=nosuchkey')).status).toBe(404);
  });

  it('leads from two picks, in either order, to their diff', async () => {
    const { get } = await createPage();
    expect((await get('/compare?a=3&b=1')).headers.get('location')).toBe('/wiki/home/diff/1/3');
    expect((await get('/diff/1/x')).status).toBe(400);
    expect((await get('/diff/1/9')).status).toBe(404);
  });

  it('shows nothing of a hidden revision but to a moderator', async () => {
    const title = heading('Clean');
    const { call, page, text, delegate } = await createPage([title]);
    await call(`/_${title.key}/_ajax/save`, { contents: 'Spam' });
    await page.hide(2);
    const views = [
      '',
      '/history',
      `/history?widget=${title.key}`,
      '/r/2',
      '/r/2/embed',
      '/r/2/content',
      '/diff/1/2',
      '/diff/2/3',
    ];
    for (const view of views) expect(await text(view), view).not.toContain('Spam');
    delegate.canModerate = true;
    expect(await text('/diff/1/2')).toContain('Spam');
  });
});

describe('a diff', () => {
  it.each([
    ['the quick fox', 'the slow fox', ['del quick', 'ins slow']],
    ['我们今天去北京', '我们明天去北京', ['del 今天', 'ins 明天']],
    ['私は東京に行きます', '私は大阪に行きます', ['del 東京', 'ins 大阪']],
  ])('marks the words that differ in %s', async (before, after, marks) => {
    const widget = section(`<p>${before}</p>`);
    const { call, text } = await createPage([widget, heading('untouched')]);
    await call(`/_${widget.key}/_ajax/save`, { contents: `<p>${after}</p>` });
    const body = await text('/diff/1/2');
    expect([titlesIn(body), marksIn(body)]).toEqual([['Edited section'], marks]);
    expect(body).not.toContain('untouched');
  });

  it('shows a swap as one move, and a deleted container as one deletion', async () => {
    const [a, b, box] = [heading('a'), heading('b'), columns([heading('c')], [])];
    const { call, text } = await createPage([a, b, box]);
    await call('/_ajax/move', { key: b.key, before: a.key });
    await call('/_ajax/remove', { key: box.key });
    expect(titlesIn(await text('/diff/1/2'))).toEqual(['Moved heading']);
    expect(titlesIn(await text('/diff/2/3'))).toEqual(['Deleted columns']);
  });

  it('shows only the changed lines of a huge widget', async () => {
    const items = Array.from({ length: 20_000 }, (_, n) => ({
      text: `item ${n}`,
      description: '',
      items: [],
    }));
    const { page, text } = await createPage([make(List, { items })]);
    await page.edit(([list]) => {
      list.items[3].text = 'first 3';
      list.items[19_000].text = 'last 19000';
    });
    const body = await text('/diff/1/2');
    expect(marksIn(body)).toEqual(['del item', 'del item', 'ins first', 'ins last']);
    expect(body).toContain('too long to compare whole');
    expect(body.length).toBeLessThan(10_000);
    expect(await text('/diff/0/1')).toMatch(/too long to show here.*href="\/wiki\/home\/r\/1"/);
  });

  it('shows a change of formatting alone in a huge section', async () => {
    const words = 'word '.repeat(30_000);
    const { page, text } = await createPage([section(`<p>${words}end</p>`)]);
    await page.edit(([widget]) => {
      widget.contents = `<p>${words}<em>end</em></p>`;
    });
    expect(marksIn(await text('/diff/1/2')).join()).toContain('ins &lt;em&gt;');
  });

  it('counts the changes that a page has no room for, and lets others be served meanwhile', async () => {
    const turns = new Set();
    let turn = 0;
    class Watched extends Widget {
      static type = 'test.Watched';
      render() {
        turns.add(turn);
        setImmediate(() => turn++);
        return 'a'.repeat(100_000);
      }
    }
    const { page, text } = await createPage([], { widgets: [Watched] });
    await page.edit((root) => {
      for (let count = 0; count < 50; count++) root.append(new Watched());
    });
    const body = await text('/diff/1/2');
    expect(titlesIn(body)).toHaveLength(20);
    expect(body).toContain('not shown here: 30.');
    expect(turns.size).toBe(20);
  });

  it('lists a changed field that the rendering does not show', async () => {
    const title = heading('a');
    const { call, text } = await createPage([title]);
    await call(`/_${title.key}/_ajax/save`, { contents: 'a', level: 3 });
    expect(await text('/diff/1/2')).toMatch(/Level<\/th>.*<del>2<\/del>.*<ins>3<\/ins>/);
  });

  it("has a custom widget's fields with no code, or its own rendering", async () => {
    class Tags extends Widget {
      static type = 'test.Tags';
      tags = new Set(['<red>']);
    }
    class Score extends Widget {
      static type = 'test.Score';
      points = 1;
      renderDiff(older) {
        return html`up by ${this.points - older.points}`;
      }
    }
    const { page, text } = await createPage([new Tags(), new Score()], { widgets: [Tags, Score] });
    await page.edit(([tags, score]) => {
      tags.tags.add('blue');
      score.points = 5;
    });
    const body = await text('/diff/1/2');
    expect(body).toMatch(/tags<\/th>.*&lt;red&gt;.*<ins>[^<]*blue/s);
    expect(body).toContain('up by 4');
  });
});

it("leads a visitor's comparisons past a hidden revision", async () => {
  const a = heading('a');
  const { call, text, delegate } = await createPage([a], { canModerate: true });
  await call(`/_${a.key}/_ajax/save`, { contents: 'spam' });
  await call('/_ajax/hide', { revision: 2 });
  delegate.canModerate = false;
  const history = await text('/history');
  expect(history.match(/diff\/\d\/\d/g)).toEqual(['diff/1/3', 'diff/0/1']);
  const picked = [...history.matchAll(/name="([ab])" value="(\d)"[^>]* checked/g)];
  expect(picked.map(([, name, number]) => name + number)).toEqual(['b3', 'a1']);
});
