import fc from 'fast-check';
import { RICH_TEXT_SAMPLES, tagSoup } from 'test-rig/rich-text';
import { expect, it } from 'vitest';
import { sanitizeRichText } from '../rich-text/sanitize.js';
import { escapeHtml } from '../rich-text/tree.js';
import { parseDocument } from './parse.js';
import { writeMarkdown } from './write.js';

const section = (contents) => ({ kind: 'section', contents });
const write = (blocks) => writeMarkdown({ title: undefined, frontMatter: {}, blocks });
const throughMarkdown = (blocks) => parseDocument(write(blocks), 'markdown').blocks;

it.each([
  '# Title\n\n## Café\n\n## Café\n\n## Other {#chosen}',
  '---\ndescription: About <it>\ntags:\n  - a\n  - b\n---\n\n# Title\n\nText',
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
