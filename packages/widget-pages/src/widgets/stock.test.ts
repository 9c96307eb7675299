import sharp from 'sharp';
import { describe, expect, it, vi } from 'vitest';
import { Code, List, Picture } from '../index.js';
import { columns, createPage, heading, make, section } from '../site.fixture.js';

const NASTY = '__init__ <script>alert(1)</script> {{ 1 }} "><img src=x> \'&amp;';

async function one(widget, extras) {
  const page = await createPage([widget], extras);
  const at = `/_${widget.key}`;
  const save = (args) => page.call(`${at}/_ajax/save`, args);
  const fields = async () => (await (await page.get(`${at}/json`)).json()).fields;
  return { ...page, at, save, fields };
}

it.each([
  ['heading', heading(NASTY)],
  ['code', make(Code, { contents: NASTY, language: '"><img src=x>' })],
  ['highlighted code', make(Code, { contents: NASTY, language: 'html' })],
  [
    'list',
    make(List, { title: NASTY, description: NASTY, items: [{ text: NASTY, description: NASTY, items: [] }] }),
  ],
  ['picture', make(Picture, { caption: NASTY, alt: NASTY })],
])('text stays text in a %s, its editor and its diff', async (_name, widget) => {
  const { at, text, call } = await one(widget);
  const editor = await (await call(`${at}/_ajax/edit`)).json();
  for (const markup of [await text(at), await text('/diff/0/1'), editor]) {
    expect(markup).toContain('__init__');
    expect(markup).not.toMatch(/<script>alert|<img src=x/);
  }
});

describe('Heading', () => {
  it('takes a form with the text alone, and keeps its level', async () => {
    const { at, post, fields } = await one(Object.assign(heading('a'), { level: 4 }));
    const response = await post(`${at}/_ajax/save`, new URLSearchParams({ contents: 'Café 中文' }));
    expect(await response.json()).toMatch(/^<h4 id="café-中文"[^>]*>Café 中文<\/h4>/);
    expect(await fields()).toEqual({ contents: 'Café 中文', level: 4, anchor: '', 'former anchors': ['a'] });
  });

  it.each([{ level: 7 }, { level: '2><script' }, { anchor: 'a b' }])(
    'names the field in refusing %j',
    async (args) => {
      const response = await (await one(heading('a'))).save({ contents: 'a', ...args });
      expect([response.status, (await response.json()).field]).toEqual([400, Object.keys(args)[0]]);
    },
  );
});

describe('Section', () => {
  it('is sanitised whatever the client or a script put there', async () => {
    const dirty = '<p onclick="x()">a<script>x()</script><a href="javascript:x()">b</a></p>';
    const { at, text, save, fields } = await one(section(dirty));
    expect(await text(at)).not.toContain('x()');
    await save({ contents: `${dirty}<p>c</p>` });
    expect((await fields()).contents).toMatch(/^<p>a(<a>)?b(<\/a>)?<\/p><p>c<\/p>$/);
  });

  it('resolves a relative link from the page, also in an old revision, and marks a missing one', async () => {
    const links =
      '<p><a href="other#x">1</a> <a href="gone">2</a> <a href="#top">3</a> <a href="https://example.org/">4</a></p>';
    const { text } = await one(section(links), { missingPages: new Set(['/wiki/gone']) });
    expect(await text('/r/1')).toContain(
      '<a href="/wiki/other#x">1</a> <a href="/wiki/gone" class="pw-missing">2</a> <a href="#top">3</a> <a href="https://example.org/">4</a>',
    );
  });
});

describe('List', () => {
  it('takes nested items as JSON or as a form', async () => {
    const { at, post, fields } = await one(new List());
    const items = JSON.stringify([{ text: 'a', items: [{ text: 'b', description: 'c' }] }]);
    const response = await post(`${at}/_ajax/save`, new URLSearchParams({ items, ordered: 'on' }));
    expect(await response.json()).toMatch(/<ol><li>a<ol><li>b<span[^>]*>c<\/span><\/li><\/ol><\/li><\/ol>/);
    expect(await fields()).toMatchObject({ title: '', ordered: true });
  });

  it('refuses absurd nesting', async () => {
    const response = await (await one(new List())).save({
      items: `${'[{"text":"a","items":'.repeat(2000)}[]${'}]'.repeat(2000)}`,
    });
    expect([response.status, (await response.json()).error]).toEqual([
      400,
      expect.stringContaining('at most 50'),
    ]);
  });
});

it('Code is highlighted on the server, and plain in an unknown language', async () => {
  const { save } = await one(new Code());
  expect(await (await save({ contents: 'def f(): pass', language: 'py' })).json()).toContain(
    'hljs-keyword">def<',
  );
  for (const language of ['nonesuch', 'constructor', '__proto__']) {
    expect(await (await save({ contents: 'def f()', language })).json()).toContain('<code>def f()</code>');
  }
});

it('Code is plain where its grammar would take minutes, and that grammar goes on working', async () => {
  const { save } = await one(new Code());
  const slow = `${'a<b> '.repeat(190)}\n`.repeat(30);
  expect(await (await save({ contents: slow, language: 'csharp' })).json()).not.toContain('hljs');
  await vi.waitFor(
    async () => expect(await (await save({ contents: 'class A {}' })).json()).toContain('hljs-keyword'),
    10_000,
  );
});

it('Columns keeps what a dropped column held', async () => {
  const { save, outline } = await one(columns([heading('a')], [heading('b')], [heading('c')]));
  await save({ count: 2 });
  expect(await outline()).toEqual([[['a'], ['b', 'c']]]);
  await save({ count: 3 });
  expect(await outline()).toEqual([[['a'], ['b', 'c'], []]]);
});

describe('Picture', () => {
  const png = (width) =>
    sharp({ create: { width, height: 10, channels: 3, background: 'red' } })
      .png()
      .toBuffer();
  const upload = ({ post, at }, bytes) => {
    const form = new FormData();
    form.set('file', new Blob([bytes], { type: 'image/png' }), 'a.png');
    return post(`${at}/_ajax/save`, form);
  };
  const shownIn = async ({ text, get }, view) => {
    const src = /<img src="\/wiki\/home([^"]+)"/.exec(await text(view))[1];
    return (await sharp(await (await get(src)).arrayBuffer()).metadata()).width;
  };

  it('is kept by an old revision after it is replaced', async () => {
    const page = await one(new Picture());
    await upload(page, await png(2000));
    const { images } = await page.fields();
    await upload(page, await png(30));
    expect(images.length).toBeGreaterThan(1);
    expect([await shownIn(page, '/r/2'), await shownIn(page, '')]).toEqual([2000, 30]);
    expect((await page.get(`${page.at}/image/${images[0].file.id}`)).status).toBe(404);
  });

  it('is judged by its content', async () => {
    const page = await one(new Picture());
    const response = await upload(page, '<svg xmlns="http://www.w3.org/2000/svg"/>');
    expect([response.status, (await response.json()).error]).toEqual([422, expect.stringContaining('SVG')]);
    expect((await page.save({ caption: 'no file' })).status).toBe(400);
    expect(await page.revision()).toBe(1);
  });
});
