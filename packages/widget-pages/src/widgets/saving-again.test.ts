import { describe, expect, it } from 'vitest';
import { Attachment } from 'widget-runtime';
import { Code, Heading, List, Section } from '../index.js';
import { createPage, make, section } from '../site.fixture.js';
import { SourceDocument } from '../transfer/index.js';

async function one(widget) {
  const { call, page } = await createPage([widget]);
  const save = async (args) => {
    const response = await call(`/_${widget.key}/_ajax/save`, args);
    return response.ok ? 'saved' : `${response.status} ${(await response.json()).error}`;
  };
  return { page, save, stored: async () => [...(await page.open())][0] };
}

describe('a section', () => {
  it('can be saved again after escaping has made it longer', async () => {
    const { save, stored } = await one(new Section());
    expect(await save({ contents: `<p>${'ab & cd '.repeat(42_500)}e</p>` })).toBe('saved');
    const { contents } = await stored();
    expect(contents.length).toBeGreaterThan(500_000);
    expect([await save({ contents }), await save({ contents: `${contents}<p>f</p>` })]).toEqual([
      'saved',
      'saved',
    ]);
    expect((await stored()).contents).toBe(`${contents}<p>f</p>`);
  });

  it("can be saved with the editor's longer addresses and paragraphs", async () => {
    const file = Attachment.of(new Uint8Array(1));
    const list = (item) => `<ul>${`<li>${item}</li>`.repeat(8000)}</ul>`;
    const contents = list(`<img src="image/${file.id}" alt="">`);
    const widget = make(Section, { contents, images: [{ width: 1, mediaType: 'image/png', file }] });
    const { save, stored } = await one(widget);
    const edited = list(`<p><img src="/wiki/home/_${widget.key}/image/${file.id}" alt=""></p>`);
    expect(await save({ contents: `${edited}<p>a</p>` })).toBe('saved');
    expect(await stored()).toMatchObject({ contents: `${contents}<p>a</p>`, images: [{ width: 1 }] });
  });

  it('grows by at most 400,000 characters in one save', async () => {
    const { save } = await one(new Section());
    expect(await save({ contents: 'a'.repeat(400_001) })).toBe(
      '400 contents: Keep this to 400000 characters.',
    );
  });

  it('refuses markup that multiplies, but takes it back from a script as its words', async () => {
    const contents = `<p><a href="/${'x'.repeat(24_000)}">a${'<p>b'.repeat(6000)}`;
    expect(await (await one(new Section())).save({ contents })).toMatch(/^422 .*tags left unclosed/);
    const { save, stored } = await one(section(contents));
    expect(await save({ contents })).toBe('saved');
    expect((await stored()).contents).toBe(`a${' b'.repeat(6000)}`);
  });

  it('refuses, as import does, a table that the editor would fill with empty cells', async () => {
    const contents = `<table><tr>${'<td colspan="99">a'.repeat(50)}${'<tr><td>b'.repeat(100)}</table>`;
    const { save, page } = await one(new Section());
    expect(await save({ contents })).toMatch(/^413 .*rows differ/);
    await expect(page.edit((root) => new SourceDocument(contents, 'html').applyTo(root))).rejects.toThrow(
      /rows differ/,
    );
  });
});

it.each([
  [Heading, 'anchor', 'a'.repeat(600)],
  [Heading, 'anchor', 'two words'],
  [Code, 'language', 'a'.repeat(60)],
])('a stored value that nobody may type does not block other edits (%#)', async (type, field, value) => {
  const { save, stored } = await one(make(type, { [field]: value }));
  expect(await save({ contents: 'new', [field]: value })).toBe('saved');
  expect(await stored()).toMatchObject({ contents: 'new', [field]: value });
  expect(await save({ contents: 'new', [field]: `${value}b` })).toMatch(`400 ${field}: `);
});

it('a list may stay as deep as it was stored, and no deeper', async () => {
  const nested = (depth) => (depth ? [{ text: 'a', description: '', items: nested(depth - 1) }] : []);
  const { save } = await one(make(List, { items: nested(80) }));
  expect(await save({ title: 'new', items: JSON.stringify(nested(80)) })).toBe('saved');
  expect(await save({ items: JSON.stringify(nested(81)) })).toBe('400 items: A list nests at most 80 deep.');
});

it('a title that is too long to type does not block a change of category', async () => {
  const { page, call } = await createPage();
  const title = 'a'.repeat(400);
  await page.edit((root) => Object.assign(root, { title }));
  expect((await call('/_ajax/save', { title, category: ' Notes ' })).status).toBe(200);
  expect(await page.open()).toMatchObject({ title, category: 'Notes' });
  expect((await call('/_ajax/save', { title: `${title}b` })).status).toBe(400);
});
