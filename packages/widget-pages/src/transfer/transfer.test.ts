import sharp from 'sharp';
import { describe, expect, it, vi } from 'vitest';
import { Attachment } from 'widget-runtime';
import { Divider, List } from '../index.js';
import { columns, createPage, heading, make, section } from '../site.fixture.js';
import { exportMarkdown, SourceDocument } from './index.js';

const GUIDE = `---
category: Tools
---
# Guide

First words.

## Install

Some text, with [a link](other.md).

- one
  - two

## Use

\`\`\`sh
run it
\`\`\`

---

| a | b |
|---|---|
| 1 | 2 |
`;

const apply = (page, text, options) =>
  page.edit((root) => new SourceDocument(text, 'markdown').applyTo(root, options));
const changesOf = async (page, { number }) =>
  (await page.diff(number - 1, number)).map(({ kind, type }) => `${kind} ${type}`);
const png = () =>
  sharp({ create: { width: 8, height: 6, channels: 3, background: 'red' } })
    .png()
    .toBuffer();

describe('import', () => {
  it('makes a widget of each block', async () => {
    const { page, outline } = await createPage();
    await apply(page, GUIDE, { mapLink: (href) => `/wiki/${href}` });
    const root = await page.open();
    expect([root.title, root.category]).toEqual(['Guide', 'Tools']);
    expect(await outline()).toEqual([
      'First words.',
      'Install',
      'Some text, with a link.',
      'one\ntwo',
      'Use',
      'run it',
      '',
      'a\tb\n1\t2',
    ]);
    expect([...root][2].outgoingLinks()).toEqual(['/wiki/other.md']);
  });

  it.each([
    ['an edit', GUIDE.replace('Some text', 'More text'), ['changed widgets.Section']],
    ['an addition', GUIDE.replace('## Use', '## Set up\n\n## Use'), ['added widgets.Heading']],
    ['a removal', GUIDE.replace('- one\n  - two\n', ''), ['removed widgets.List']],
    ['a move', `${GUIDE.replace('## Use\n', '')}\n## Use\n`, ['moved widgets.Heading']],
  ])('makes a revision of %s alone', async (_name, changed, changes) => {
    const { page } = await createPage();
    await apply(page, GUIDE);
    expect(await apply(page, GUIDE)).toBeUndefined();
    expect(await changesOf(page, await apply(page, changed))).toEqual(changes);
  });

  it('keeps the keys of a long page in which every widget has changed', async () => {
    const { page } = await createPage();
    const headings = (word) => Array.from({ length: 1100 }, (_, n) => `## ${word} ${n}\n`).join('');
    await apply(page, headings('Old'));
    const changes = await changesOf(page, await apply(page, headings('New')));
    expect(changes).toEqual(Array(1100).fill('changed widgets.Heading'));
  });

  it('stores pictures, alone or inside text, and keeps the description of a missing one', async () => {
    const { page, text, get, call, revision } = await createPage();
    const warnings = [];
    await apply(page, '![Alone](a.png)\n\nPress ![this](a.png) now.\n\n![Lost](b.png)', {
      readPicture: (src) => (src === 'a.png' ? png() : Promise.reject(new Error('No such file.'))),
      onWarning: (warning) => warnings.push(warning),
    });
    const body = await text();
    const sources = [...body.matchAll(/<img src="\/wiki\/home([^"]+)"/g)].map((match) => match[1]);
    expect(await Promise.all(sources.map(async (src) => (await get(src)).status))).toEqual([200, 200]);
    expect([body.includes('Lost'), warnings]).toEqual([true, ['Left out the picture b.png: No such file.']]);

    // What the editor is given, with the picture's whole URL, saves as no change.
    const { key } = [...(await page.open())][1];
    await call(`/_${key}/_ajax/save`, {
      contents: `<p>Press <img src="/wiki/home${sources[1]}" alt="this"> now.</p>`,
    });
    expect(await revision()).toBe(2);
  });
});

describe('export', () => {
  it('lets others be served between widgets', async () => {
    const { page } = await createPage(Array.from({ length: 20 }, () => section('<p><a href="/a">a</a></p>')));
    const turns = new Set();
    let turn = 0;
    const mapLink = (href) => {
      turns.add(turn);
      setImmediate(() => turn++);
      return href;
    };
    await exportMarkdown(await page.open(), { mapLink });
    expect(turns.size).toBe(20);
  });

  it('reads a repeated picture once, and does not embed it without end', async () => {
    const { page } = await createPage();
    const readPicture = vi.fn(png);
    await apply(page, '![](a.png)\n\na ![](a.png)', { readPicture });
    expect(readPicture).toHaveBeenCalledTimes(1);
    await page.edit(([, text]) => {
      const file = Attachment.of(new Uint8Array(750_000));
      text.images = [{ width: 1, mediaType: 'image/png', file }];
      text.contents = `<p><img src="image/${file.id}" alt=""></p>`.repeat(100);
    });
    const markdown = await exportMarkdown(await page.open());
    expect([markdown.split('data:').length - 1, markdown.split('/wiki/home/_').length - 1]).toEqual([5, 96]);
  });

  it('gives Markdown that imports as no change', async () => {
    const { page } = await createPage();
    await apply(page, `${GUIDE}\n![A picture](a.png)\n`, { readPicture: png });
    const files = new Map();
    const writePicture = async (name, bytes) => files.set(name, bytes) && name;
    const markdown = await exportMarkdown(await page.open(), { writePicture });
    const { page: copy, outline } = await createPage();
    await apply(copy, markdown, { readPicture: async (name) => files.get(name) });
    expect(await outline()).toEqual([...(await page.open())].map((widget) => widget.plainText()));
    expect([...(await copy.open())].at(-1)).toMatchObject({ width: 8, alt: 'A picture' });
  });

  it('loses no word of what Markdown has no form for', async () => {
    const list = make(List, {
      title: 'Title',
      description: 'About',
      items: [{ text: '*item*', description: 'note', items: [] }],
    });
    const { page } = await createPage([
      columns([heading('Left')], [section('<p>Right</p>')]),
      new Divider(),
      list,
    ]);
    expect(await exportMarkdown(await page.open())).toMatch(
      /## Left.*Right.*Title.*About.*\\\*item\\\*.*note/s,
    );
  });
});

it('reads a document without a format as HTML', () => {
  expect(new SourceDocument('<h1>Guide</h1>').title).toBe('Guide');
});
