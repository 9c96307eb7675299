import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { scratchFolder } from 'test-rig';
import { describe, expect, it } from 'vitest';
import type { Client } from '../client.fixture.js';
import { ENGINES, freshDatabase } from '../databases.fixture.js';
import { elements, texts } from '../markup.fixture.js';
import { run } from '../process.fixture.js';
import { openSite, picture, suiteSite } from '../site.fixture.js';
import { pathOf } from '../wiki/address.js';
import { findDocuments } from './files.js';
import { Import, type ImportSettings } from './import.js';

const GUIDE = `---
title: The Guide
category: Handbook
---

Go [home](../README.md#welcome), [deeper](./Глава%20два), [nowhere](later.md) or [away](https://example.com/a.md).

## Steps

- Wash
  - well
- Salt

![A jar](../images/jar%201.png)

| Salt | Water |
|---|---|
| 1 | 20 |

\`\`\`sh
pickle --all
\`\`\`
`;

function folderOf(files: Record<string, string | Uint8Array>, folder = scratchFolder()) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

async function handbook() {
  return folderOf({
    'README.md': '# Home\n\nRead [the guide](docs/guide.html).\n\n## Welcome\n',
    'docs/guide.md': GUIDE,
    'docs/Глава два.html':
      '<title>Глава два</title><p>See <a href="guide.md">it</a>. <img src="../images/jar 1.png" alt="jar"></p>',
    'images/jar 1.png': await picture('green'),
    '.git/notes.md': '# Hidden',
    'node_modules/other/README.md': '# Not ours',
  });
}

async function linksOn(client: Client, page: string) {
  const links = elements(await client.read(`${page}/embed`), 'a');
  return Object.fromEntries(links.map(({ text, attributes }) => [text, attributes.href]));
}

describe.each(ENGINES)('import and export, on %s', (engine) => {
  const site = suiteSite(engine);

  /** What became of each file, as `result path`. */
  async function load(path: string, settings: ImportSettings) {
    const results: string[] = [];
    for await (const outcome of new Import(site.wiki, settings).run(await findDocuments([path])))
      results.push(
        `${outcome.result} ${outcome.result === 'failed' ? outcome.reason : pathOf(outcome.address)}`,
      );
    return results;
  }

  it.each([
    ['reads a file once', undefined, ['Early', 'Early', 'Early']],
    ['reads again only the files that it has no room to hold', 20, ['Early', 'Early', 'Late']],
  ])('%s', async (_title, room, expected) => {
    const files = (text) =>
      Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}.md`, `# ${name}\n\n${text}`]));
    const folder = folderOf(files('Early'));
    const stored = [];
    const importing = new Import(site.wiki, { space: `room-${room}` }, room);
    for await (const { address } of importing.run(await findDocuments([folder]))) {
      folderOf(files('Late'), folder);
      const [text] = await site.wiki.page(await site.wiki.find(address)).open();
      stored.push(text.plainText());
    }
    expect(stored).toEqual(expected);
  });

  it('turns a folder into linked pages with their pictures, and shows progress', async () => {
    const chapter = `/team/${encodeURIComponent('глава-два')}`;
    expect(await run(['import', '--db', site.db, '--space', 'Team', '.'], { cwd: await handbook() })).toEqual(
      {
        code: 0,
        stdout: `/team/the-guide\n${chapter}\n/team/home\n`,
        stderr:
          '[1/3] docs/guide.md: created\n[2/3] docs/Глава два.html: created\n[3/3] README.md: created\n',
      },
    );
    const { fields, children } = await site.guest.outline('/team/the-guide');
    expect(fields).toEqual({ title: 'The Guide', category: 'Handbook' });
    expect(children.map(({ type }) => type.replace('widgets.', '')).join(' ')).toBe(
      'Section Heading List Picture Section Code',
    );
    expect(await linksOn(site.guest, '/team/the-guide')).toMatchObject({
      home: '/team/home#welcome',
      deeper: chapter,
      nowhere: '/team/later',
      away: 'https://example.com/a.md',
    });
    expect(await linksOn(site.guest, '/team/home')).toMatchObject({ 'the guide': '/team/the-guide' });
    for (const page of ['/team/the-guide', chapter]) {
      const source = elements(await site.guest.read(page), 'img').at(-1)?.attributes.src as string;
      expect((await site.guest.get(source)).headers['content-type']).toBe('image/png');
    }
  });

  it('changes only the widgets whose text has changed, wherever the page has moved', async () => {
    const folder = await handbook();
    await load(folder, { space: 'again' });
    await site.guest.post(`${await site.guest.managing('/again/the-guide')}/rename`, {
      space: 'moved',
      slug: 'guide',
    });
    const before = await site.guest.outline('/moved/guide');
    const file = join(folder, 'docs/guide.md');
    expect(await load(file, { space: 'again' })).toEqual(['unchanged /moved/guide']);
    writeFileSync(file, GUIDE.replace('## Steps', '## Method'));
    expect(await load(file, { space: 'again' })).toEqual(['updated /moved/guide']);
    const after = await site.guest.outline('/moved/guide');
    expect(after.revision).toBe(2);
    expect(after.children.toSpliced(1, 1)).toEqual(before.children.toSpliced(1, 1));
    expect(after.children[1]).toMatchObject({ key: before.children[1]?.key, fields: { contents: 'Method' } });
  });

  it('keeps files of one title apart, and leaves other pages alone', async () => {
    await site.guest.createPage('Notes', { space: 'twins' });
    const files = {
      'a/one.md': '# Notes\n\nA',
      'b/two.md': '# Notes\n\nB',
      'c/index.md': 'C',
      'd.md': '---\nslug: Chosen\n---\nD',
    };
    const paths = ['notes-2', 'notes-3', 'c', 'chosen'].map((slug) => `/twins/${slug}`);
    const folder = folderOf(files);
    expect(await load(folder, { space: 'twins' })).toEqual(paths.map((path) => `created ${path}`));
    expect(await load(folder, { space: 'twins' })).toEqual(paths.map((path) => `unchanged ${path}`));
    expect((await site.guest.outline('/twins/notes')).revision).toBe(1);
  });

  it('knows a file again in another checkout, and restores its deleted page', async () => {
    const files = { 'README.md': '# Project\n\nText' };
    await load(folderOf(files), { space: 'clone' });
    await site.guest.post(`${await site.guest.managing('/clone/project')}/delete`);
    expect(await load(folderOf(files), { space: 'clone' })).toEqual(['updated /clone/project']);
    await site.guest.read('/clone/project');
  });

  it('reads a file in any common encoding as a clean one', async () => {
    const text = '# Café\n\nCrème “brûlée”\n';
    const windows = Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1');
    const states = new Set<string>();
    for (const [index, bytes] of [
      text,
      `\ufeff${text}`,
      text.replaceAll('\n', '\r\n'),
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      windows,
    ].entries()) {
      await load(folderOf({ 'a.md': bytes }), { space: `encoding${index}` });
      const { fields, children } = await site.guest.outline(`/encoding${index}/caf%C3%A9`);
      states.add(`${fields.title} ${children[0]?.fields.contents}`);
    }
    expect([...states]).toEqual(['Café <p>Crème “brûlée”</p>']);
    const japanese = folderOf({ 'a.md': Buffer.from('232093fa967b', 'hex') });
    expect(await load(japanese, { space: 'jp', encoding: 'shift_jis' })).toEqual([
      `created /jp/${encodeURIComponent('日本')}`,
    ]);
  });

  it('exports pages that another wiki imports at the same addresses', async () => {
    const source = await openSite(await freshDatabase(engine));
    await run(['import', '--db', source.db, await handbook()]);
    await source.guest.post(`${await source.guest.managing('/main/the-guide')}/rename`, {
      space: 'books',
      slug: 'manual',
    });
    await source.guest.post(`${await source.guest.managing(await source.guest.createPage('Gone'))}/delete`);
    const folder = scratchFolder();
    const { stdout } = await run(['export', '--db', source.db, folder]);
    expect(
      stdout
        .trim()
        .split('\n')
        .map((file) => relative(folder, file)),
    ).toEqual(['books/manual.md', 'main/home.md', 'main/глава-два.md']);
    expect(readFileSync(join(folder, 'main/home.md'), 'utf8')).toContain('[the guide](../books/manual.md)');
    expect(readdirSync(join(folder, 'books/pictures'))).toHaveLength(1);

    expect(await load(folder, {})).toEqual(
      expect.arrayContaining(['created /books/manual', 'created /main/home']),
    );
    const fieldsOf = async (client: Client) => {
      const { fields, children } = await client.outline('/books/manual');
      return [fields, ...children.map((child) => child.fields)];
    };
    expect(await fieldsOf(site.guest)).toEqual(await fieldsOf(source.guest));
    expect(await linksOn(site.guest, '/main/home')).toMatchObject({ 'the guide': '/books/manual' });
  });

  it('offers one page as Markdown, with a poll as its text', async () => {
    const page = await site.guest.createPage('Download');
    await site.guest.add(page, 'wiki.Poll', { question: 'Which?', options: 'Dill\nLime' });
    const markdown = await site.guest.read(`${await site.guest.managing(page)}/markdown`);
    expect(markdown).toBe('# Download\n\nWhich?\n\n- Dill **0**\n- Lime **0**\n');
  });
});

describe('importing bad files', () => {
  it('names the cause for each, imports the rest and exits with 1', async () => {
    const cwd = folderOf({
      'report.md': '%PDF-1.7\n\0\0',
      'deep.html': '<div>'.repeat(50_000),
      'huge.md': 'word '.repeat(500_000),
      'red\x1b[31m.md': '# Good\n\n![Lost](lost.png)\n\n![Fake](report.md)\n',
    });
    const files = ['absent.md', 'report.md', 'deep.html', 'huge.md', 'red\x1b[31m.md'];
    const { code, stdout, stderr } = await run(['import', ...files], { cwd });
    expect([code, stdout]).toEqual([1, '/main/good\n']);
    expect(stderr.trim().split('\n')).toEqual(
      [
        /^\[1\/5\] absent.md: Not imported. There is no such file.$/,
        /report.md: Not imported. The file is a PDF/,
        /deep.html: Not imported. .*nest/,
        /huge.md: Not imported. The document has 2500000 characters/,
        /Left out the picture lost.png: There is no such file./,
        /Left out the picture report.md: /,
        /^\[5\/5\] red\ufffd\[31m.md: created$/,
      ].map((line) => expect.stringMatching(line)),
    );
    const { guest } = await openSite(join(cwd, 'wiki.db'));
    expect(texts(await guest.read('/main/good'), 'article')[0]).toMatch(/Lost.*Fake/s);
  });

  it('warns of an empty file', async () => {
    const { stderr } = await run(['import', 'blank.md'], { cwd: folderOf({ 'blank.md': '' }) });
    expect(stderr).toBe('[1/1] blank.md: The file holds no text.\n[1/1] blank.md: created\n');
  });

  it('makes no database for a folder without documents', async () => {
    const cwd = scratchFolder();
    expect(await run(['import', '.'], { cwd })).toMatchObject({
      code: 1,
      stderr: 'pickled-wiki: . holds no Markdown or HTML file.\n',
    });
    expect(readdirSync(cwd)).toEqual([]);
  });
});
