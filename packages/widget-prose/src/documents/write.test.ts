import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { RICH_TEXT_SAMPLES, tagSoup } from 'test-rig/rich-text';
import { expect, it } from 'vitest';
import { sanitizeRichText } from '../rich-text/sanitize.js';
import { escapeHtml } from '../rich-text/tree.js';
import { parseDocument } from './parse.js';
import { writeMarkdown, writeMarkdownInSteps } from './write.js';

const section = (contents) => ({ kind: 'section', contents });
const write = (blocks) => writeMarkdown({ title: undefined, frontMatter: {}, blocks });
const throughMarkdown = (blocks) => parseDocument(write(blocks), 'markdown').blocks;

it.each([
  '# Title\n\n## Café\n\n## Café\n\n## Other {#chosen}',
  '---\ndescription: About it\ntags:\n  - a\n  - b\n---\n\n# Title\n\nText',
  '**a** *b* ~~c~~ `` `d` `` [e](/f "G") <https://example.org/> snake_case <kbd>K</kbd>\\\nnext',
  '- a\n  - b\n\n<!-- -->\n\n- c',
  '1. a\n\n   about a\n\n2. b',
  '- [x] a\n- [ ] *b*\n  1. c',
  '| a | b |\n| :-: | --- |\n| `x\\|y` | one<br>two |',
  '> [!NOTE]\n> a\n\n> [!WARNING] Too *hot*\n>\n> - b',
  '> a\n>\n> ```js\n> b\n> ```',
  'a[^1] b[^2] c[^1]\n\n[^1]: One\n\n[^2]: Two\n\n    More',
  '````md\n```\n````\n\n***\n\n![A jar](jars/day%201.png "Day one")',
  '<details><summary>a</summary>\n\n*b*\n\n</details>',
  '***a*** **b [c](/café) d** [**e**](<f g.md>)',
  'Term\n\n: Meaning',
  '<p align="center">a</p>',
])('writes %j as it was read', (markdown) => {
  expect(writeMarkdown(parseDocument(markdown, 'markdown'))).toBe(`${markdown}\n`);
});

it.each(Object.entries(RICH_TEXT_SAMPLES))('keeps %s', (_name, html) => {
  expect(throughMarkdown([section(html)])).toEqual([section(html)]);
});

it('adds no block for a category', () => {
  const page = { title: 'T', frontMatter: { category: 'A: b' }, blocks: [section('<p>a</p>')] };
  expect(parseDocument(writeMarkdown(page), 'markdown')).toEqual(page);
});

it('keeps sections apart, and whole', () => {
  const blocks = ['<p>a</p>', '<p>b</p>', '<h2>c</h2><ul><li>d</li></ul><hr>', ''].map(section);
  expect(throughMarkdown(blocks)).toEqual(blocks);
});

it('keeps any section', () => {
  const property = fc.property(tagSoup, (soup) => {
    const blocks = [section(sanitizeRichText(`<div>${soup}`))];
    blocks.push({ kind: 'heading', level: 2, contents: 'Next', anchor: '' });
    expect(throughMarkdown(blocks)).toEqual(blocks);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('gives a reader that knows no extension nothing live, in any field', () => {
  const reader = new MarkdownIt({ html: true });
  const pieces = ['<script>', '[a](/evil)', '&lt;', '```', ...'`\\"{}<>*[]()a'];
  const words = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 })
    .map((all) => all.join(''));
  const property = fc.property(words, (text) => {
    const lines = `${text}\n\n${text}\r\r${text}`;
    const page = {
      title: text,
      frontMatter: { category: lines },
      blocks: [
        { kind: 'heading', level: 2, contents: 'Heading', anchor: `x${text}` },
        { kind: 'list', ordered: true, items: [{ text, description: text, items: [] }] },
        { kind: 'code', language: '', contents: '<script>' },
        // This reader refuses the address, and shows the rest as text.
        { kind: 'picture', src: 'data:image/avif;base64,AAAA', alt: text, caption: `${text}\n\n${text}` },
      ],
    };
    const markdown = writeMarkdown(page);
    expect(parseDocument(markdown, 'markdown')).toEqual(page);
    const code = write([{ kind: 'code', language: text, contents: 'a' }]);
    expect(code).toMatch(/^```\w*\na\n```\n$/);
    expect(reader.render(markdown)).not.toMatch(/<script|<a /);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it('keeps a list that is deeper than Markdown nests', () => {
  let items = [];
  for (let depth = 0; depth < 60; depth++)
    items = [{ text: '<a>', description: depth % 2 ? 'b' : '', items }];
  const blocks = [{ kind: 'list', ordered: false, items }];
  expect(throughMarkdown(blocks)).toEqual(blocks);
});

it.each([
  ['a huge paragraph', `<p>${'*'.repeat(250_000)}</p>`],
  ['many lines deep in quotes', `${'<blockquote>'.repeat(30)}<pre>${'a\n'.repeat(20_000)}`],
])('leaves %s as HTML', (_name, html) => {
  const blocks = [section(sanitizeRichText(html))];
  expect(write(blocks).length).toBeLessThan(4 * html.length);
  expect(write(blocks)).toMatch(/^</);
  expect(throughMarkdown(blocks)).toEqual(blocks);
});

it('writes footnotes in a document that is too long to import', () => {
  const { blocks } = parseDocument('a[^1]\n\n[^1]: b', 'markdown');
  const code = { kind: 'code', language: '', contents: 'a'.repeat(2_000_000) };
  expect(write([code, ...blocks]).slice(-16)).toBe('\na[^1]\n\n[^1]: b\n');
});

it('pauses within a long section', () => {
  const blocks = [section('<p>a</p>'.repeat(50))];
  expect([...writeMarkdownInSteps({ title: undefined, frontMatter: {}, blocks })].length).toBeGreaterThan(50);
});

it('keeps text that looks like markup as text, without resort to HTML', () => {
  const pieces = [
    ...'*_`~[]()<>!#-+=|\\&:$^{}"\' a1.',
    ...[
      '&amp;',
      '<b>',
      '{#a}',
      'http://a.org',
      '//a.org',
      'a@b.org',
      '[^1]',
      '[TOC]',
      '[x] ',
      '::: tip',
      '!!! a',
      '1. ',
    ],
  ];
  const words = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 })
    .map((parts) => parts.join('').replace(/ +/g, ' ').trim() || 'a');
  const property = fc.property(words, (text) => {
    const blocks = [
      { kind: 'heading', level: 2, contents: text, anchor: expect.any(String) },
      section(sanitizeRichText(`<p>${escapeHtml(text)}</p>`)),
      { kind: 'list', ordered: false, items: [{ text, description: text, items: [] }] },
      { kind: 'code', language: '', contents: `${text}\n\n${text}` },
      { kind: 'picture', src: 'a.png', alt: text, caption: text },
    ];
    const markdown = writeMarkdown({
      title: text,
      frontMatter: {},
      blocks: blocks.with(0, { ...blocks[0], anchor: '' }),
    });
    expect(parseDocument(markdown, 'markdown')).toEqual({ title: text, frontMatter: {}, blocks });
    expect(markdown).not.toContain('<p>');
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
