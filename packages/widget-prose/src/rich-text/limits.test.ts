import { describe, expect, it } from 'vitest';
import { parseDocument, writeMarkdown } from '../documents/index.js';
import { acceptRichText, diffMarkup, richTextToPlain, sanitizeRichText } from '../index.js';

const LONG = 'x'.repeat(20_000);
const many = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join('');
const wordsIn = (text) => text.match(/word/g)?.length;

describe.each([
  ['a link that is left open', `<p><a href="/${LONG}">${'<p>word'.repeat(2000)}`, /repeats links/],
  ['many open marks', `<p>${many(300, (n) => `<b id=${n}>`)}${'<p>word'.repeat(2000)}`, /repeats links/],
  ['many attributes', `<p><b ${many(3000, (n) => `a${n} `)}>${'<p>word'.repeat(2000)}`, /repeats links/],
  [
    'misnested end tags',
    `${many(100, (n) => `<b id=${n}${'x'.repeat(200)}>`)}${'<div>'.repeat(100)}${'word '.repeat(2000)}${'</b>'.repeat(1300)}`,
    /repeats links/,
  ],
  ['a link that a table pushes out', `<table><a href="/${LONG}">${'<tr>word'.repeat(2000)}`, /repeats links/],
  [
    'forms that end early',
    `</template>${'<form><div></form>'.repeat(300)}${'word '.repeat(2000)}`,
    /more than \d00 deep/,
  ],
  ['deep nesting', '<blockquote>word '.repeat(2000), /more than \d00 deep/],
])('%s', (_name, html, cause) => {
  it('is refused by a save and by import', () => {
    expect(() => acceptRichText(html)).toThrow(cause);
    expect(() => parseDocument(html, 'html')).toThrow(cause);
  });

  it('keeps its words, and stays short, if it is stored already', () => {
    const results = [
      sanitizeRichText(html),
      richTextToPlain(html),
      diffMarkup('', html).after,
      writeMarkdown({ title: undefined, frontMatter: {}, blocks: [{ kind: 'section', contents: html }] }),
    ];
    expect(results.map(wordsIn)).toEqual([2000, 2000, 2000, 2000]);
    for (const result of results) expect(result.length).toBeLessThan(html.length);
  });
});

it('lets a mark that is left open run on, within reason', () => {
  expect(acceptRichText(`<p><b>${'<p>a'.repeat(500)}`)).toBe('<p><strong>a</strong></p>'.repeat(500));
});

it('keeps a long link that is written out in every paragraph', () => {
  const html = `<p><a href="/${LONG}">a</a></p>`.repeat(20);
  expect(acceptRichText(html)).toBe(html);
});

it('takes back from the editor the deepest text that it accepts', () => {
  const nested = (inner) => `${'<ul><li>'.repeat(225)}${inner}${'</li></ul>'.repeat(225)}`;
  expect(acceptRichText(nested('<p>a</p>'))).toBe(nested('a'));
  expect(() => acceptRichText(nested('<em>a</em>'))).toThrow(/more than 450 deep/);
});

it('unwraps an element with more children than a call has arguments', () => {
  expect(acceptRichText(`<span>${'<hr>'.repeat(130_000)}`)).toHaveLength(4 * 130_000);
});

it.each([
  ['a link around headings', 'html', `<a href="/${LONG}">${'<h2>a</h2>'.repeat(500)}`],
  ['wrappers around headings', 'html', '<section>'.repeat(300) + '<h2>a</h2>b'.repeat(1000)],
  ['links to a long anchor', 'html', `<h2 id="${LONG}">a</h2>${'<a href="#a">b</a> '.repeat(500)}`],
  ['a reference to a long address', 'markdown', `[a]: /${LONG}\n\n${'[a] '.repeat(500)}`],
  ['an alias in front matter', 'markdown', `---\na: &a ${LONG}\nb: [${'*a,'.repeat(90)}]\n---`],
])('import refuses to multiply %s', (_name, format, source) => {
  expect(() => parseDocument(source, format)).toThrow(/repeats links/);
});

it('import refuses tables whose short rows stand for a flood of cells', () => {
  const table = `${'|a'.repeat(500)}\n${'|-'.repeat(500)}\n${'a\n'.repeat(120)}\n`;
  expect(() => parseDocument(table.repeat(100), 'markdown')).toThrow(/more than 500000 cells/);
});

it('import keeps very long front matter as code', () => {
  const yaml = many(5000, (n) => `key${n}: a\n`);
  expect(parseDocument(`---\n${yaml}---`, 'markdown').blocks).toEqual([
    { kind: 'code', language: 'yaml', contents: yaml.trimEnd() },
  ]);
});

// A pattern that backtracks would take many minutes on each of these.
it.each([
  ['a fence', `\`\`\`${' '.repeat(500_000)}!\nword`],
  ['a container', `::: ${'a'.repeat(500_000)}\u2028word`],
  ['an admonition', `!!! ${'a'.repeat(500_000)}\u2028word`],
  ['backticks in a container', `::: a\n${'`'.repeat(500_000)}word\`\n:::`],
  ['a tag that never ends', `<div>word\n<${'a'.repeat(500_000)}`],
  ['a badge', `## word <Badge ${'text="a" '.repeat(50_000)}`],
])('import reads %s with a very long line', (_name, source) => {
  expect(JSON.stringify(parseDocument(source, 'markdown').blocks)).toContain('word');
});
