import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { headingAnchor } from '../blocks/anchor.js';
import { parseDocument } from './parse.js';

const markdown = (source) => parseDocument(source, 'markdown');
const fixture = (name) =>
  parseDocument(readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8'), 'html');
const section = (contents) => ({ kind: 'section', contents });
const heading = (level, contents, anchor = '') => ({ kind: 'heading', level, contents, anchor });
const item = (text, items = [], description = '') => ({ text, description, items });
const callout = (kind, title, body) =>
  `<blockquote data-callout="${kind}"><p><strong>${title}</strong></p>${body}</blockquote>`;

describe('Markdown', () => {
  it('becomes a title and blocks', () => {
    const source =
      '# T\n\na\n\n> b\n\n## H `x`\n\n```JS{2}\n<i>\n```\n\n---\n\n1. c\n\n   about c\n   1. d\n';
    expect(markdown(source)).toEqual({
      title: 'T',
      frontMatter: {},
      blocks: [
        section('<p>a</p><blockquote><p>b</p></blockquote>'),
        heading(2, 'H x'),
        { kind: 'code', language: 'js', contents: '<i>' },
        { kind: 'divider' },
        { kind: 'list', ordered: true, items: [item('c', [item('d')], 'about c')] },
      ],
    });
  });

  it.each([
    ['- *a*', '<ul><li><em>a</em></li></ul>'],
    ['- a\n  1. b', '<ul><li>a<ol><li>b</li></ol></li></ul>'],
    ['4. a', '<ol start="4"><li>a</li></ol>'],
    ['- [x] a', '<ul><li><input type="checkbox" disabled="" checked="" aria-label="Done"> a</li></ul>'],
    ['List<T>, Map<String, Object> and <b>', '<p>List&lt;T&gt;, Map&lt;String, Object&gt; and &lt;b&gt;</p>'],
    ['<script setup> is *short*\n\nmore', '<p>&lt;script setup&gt; is <em>short</em></p><p>more</p>'],
    ['<table> holds *rows*', '<p>&lt;table&gt; holds <em>rows</em></p>'],
    ['<div>Vec<u8> <kbd>K</kbd></div>', '<p>Vec&lt;u8&gt; <kbd>K</kbd></p>'],
    ['<div>a <!-- b</div>\n\nc', '<p>a &lt;!-- b&lt;/div&gt;</p><p>c</p>'],
    ['<iframe src="/v" />\n\na', '<p><a href="/v">/v</a></p><p>a</p>'],
    ['<iframe src=v>\n\na', '<p>&lt;iframe src=v&gt;</p><p>a</p>'],
    ['[chat](irc://a.org/b)', '<p>[chat](irc://a.org/b)</p>'],
    ['![a](https://a.org/b.png)', '<p><img src="https://a.org/b.png" alt="a"></p>'],
    ['[![a](b.png)](/c)', '<p><a href="/c"><img src="b.png" alt="a"></a></p>'],
    ['a ![b](c.png)', '<p>a <img src="c.png" alt="b"></p>'],
    ['a\0b\udc00\udc00', '<p>a\ufffdb\ufffd\ufffd</p>'],
    ['<!-- open\n\na', '<p>&lt;!-- open</p><p>a</p>'],
    ['README.md ^[a-z] https://a.org', '<p>README.md ^[a-z] <a href="https://a.org">https://a.org</a></p>'],
    [
      'a|b\n-|-:\n1|`x|y`',
      '<table><thead><tr><th>a</th><th align="right">b</th></tr></thead><tbody><tr><td>1</td><td align="right"><code>x|y</code></td></tr></tbody></table>',
    ],
    ['a\n: b', '<dl><dt>a</dt><dd>b</dd></dl>'],
    ['a\n\n::: tip\nb\n:::', `<p>a</p>${callout('tip', 'Tip', '<p>b</p>')}`],
    [
      '::: danger Stop *now*\n::: details More {open}\n```\n:::\n```\n:::\n:::',
      callout(
        'danger',
        'Stop <em>now</em>',
        '<details open=""><summary>More</summary><pre><code>:::\n</code></pre></details>',
      ),
    ],
    ['::: never.closed', '<p>::: never.closed</p>'],
    [
      '!!! warning "Hot"\n\n    a\n\n    - b\nc',
      `${callout('warning', 'Hot', '<p>a</p><ul><li>b</li></ul>')}<p>c</p>`,
    ],
    ['??? note\n    a', '<details><summary>Note</summary><p>a</p></details>'],
    ['> [!CAUTION]\n> a', callout('danger', 'Caution', '<p>a</p>')],
    [
      '<details>\n<summary>a</summary>\n\n## b\n\n</details>',
      '<details><summary>a</summary><h2>b</h2></details>',
    ],
  ])('keeps %j in a section', (source, html) => {
    expect(markdown(source).blocks).toEqual([section(html)]);
  });

  it('shows scripts as code, and the names of files', () => {
    expect(markdown('<script setup>\nlet a\n</script>\n\n```ts [a.ts]\nb\n```').blocks).toEqual([
      { kind: 'code', language: 'html', contents: '<script setup>\nlet a\n</script>' },
      section('<p><code>a.ts</code></p>'),
      { kind: 'code', language: 'ts', contents: 'b' },
    ]);
  });

  it.each(['a%20b.png', '../é.jpg', 'data:image/avif;base64,AAAA'])('makes a picture of %s', (src) => {
    expect(markdown(`![A *jar*](${src} "Day one")`).blocks).toEqual([
      { kind: 'picture', src, alt: 'A jar', caption: 'Day one' },
    ]);
  });

  it('puts the links of a heading below it', () => {
    expect(markdown('## [1.0](/v1) is out\n\na').blocks).toEqual([
      heading(2, '1.0 is out'),
      section('<p><a href="/v1">1.0</a></p><p>a</p>'),
    ]);
  });

  it('keeps links within the page working', () => {
    const links = '[1](#t) [2](#a-1) [3](#old) [4](#cafe) [5](#spot) <a name="spot"></a>.';
    const { blocks } = markdown(`# T\n## A\n## A\n## B {#b2}\n<a id="old"></a>\n\n## C\n## Café\n${links}`);
    expect(blocks).toEqual([
      heading(2, 'A'),
      heading(2, 'A', 'a-1'),
      heading(2, 'B', 'b2'),
      heading(2, 'C', 'old'),
      heading(2, 'Café'),
      section(
        '<p><a href="#">1</a> <a href="#a-1">2</a> <a href="#old">3</a> <a href="#café">4</a> ' +
          '<a href="#user-content-spot">5</a> <a id="user-content-spot"></a>.</p>',
      ),
    ]);
  });

  it('links footnotes both ways, and keeps unused ones', () => {
    const html = markdown('a[^1]\n\n[^1]: used\n[^2]: spare')
      .blocks.map((block) => block.contents)
      .join('');
    const names = (pattern) => [...html.matchAll(pattern)].map(([, name]) => name).sort();
    expect(names(/href="#(.*?)"/g)).toEqual(['user-content-fn1', 'user-content-fnref1']);
    expect(names(/id="(.*?)"/g)).toEqual(names(/href="#(.*?)"/g));
    expect(html).toContain('spare');
  });

  it('fills in a table of contents', () => {
    expect(markdown('[[toc]]\n\n## A\n### B').blocks[0]).toEqual(
      section('<ul><li><a href="#a">A</a><ul><li><a href="#b">B</a></li></ul></li></ul>'),
    );
  });
});

describe('front matter', () => {
  it('gives the title, and its values stay readable', () => {
    expect(markdown('---\ntitle: T\ndescription: <d>\nv: [1.10, b]\n---\n# Other')).toEqual({
      title: 'T',
      frontMatter: { title: 'T', description: '<d>', v: ['1.10', 'b'] },
      blocks: [
        section('<p>&lt;d&gt;</p>'),
        heading(1, 'Other'),
        section('<details><summary>Properties</summary><dl><dt>v</dt><dd>1.10, b</dd></dl></details>'),
      ],
    });
  });

  it('may be TOML', () => {
    expect(markdown('+++\ntitle = "T"\n+++\n# T')).toEqual({
      title: 'T',
      frontMatter: { title: 'T' },
      blocks: [],
    });
  });

  it('stays as code when it does not parse, and is not mistaken for two rules', () => {
    expect(markdown('---\na: b: c\n---').blocks).toEqual([
      { kind: 'code', language: 'yaml', contents: 'a: b: c' },
    ]);
    expect(markdown('---\n\nprose\n\n---').blocks.map(({ kind }) => kind)).toEqual([
      'divider',
      'section',
      'divider',
    ]);
  });
});

describe('HTML', () => {
  it('reads a whole web page', () => {
    expect(fixture('web-page.html')).toEqual({
      title: 'Brine',
      frontMatter: {},
      blocks: [
        section(
          expect.stringMatching(/^<p><a href="\/">Home<\/a> +Menu +Search<\/p><p>Salt<\/p><p>water<\/p>$/),
        ),
        heading(2, 'How strong', 'strength'),
        section(
          callout('warning', 'Weigh it', '<p>See <a href="#user-content-ratios">the ratios</a>.</p>') +
            '<table><thead><tr><th><a id="user-content-ratios"></a>Salt</th></tr></thead><tbody><tr><td>3%</td></tr></tbody></table>',
        ),
        { kind: 'code', language: 'python', contents: 'salt = 30' },
        heading(2, 'Jars'),
        section('<p><a href="/jars">Jars</a></p>'),
        { kind: 'picture', src: 'jar.png', alt: 'A jar', caption: 'Day one' },
        section('<p><a href="https://example.org/film">The film</a></p><p>Written in the cellar</p>'),
      ],
    });
  });

  it("reads Word's lists and bookmarks", () => {
    expect(fixture('word-export.html').blocks).toEqual([
      section('<p><a href="#steps">Steps</a></p>'),
      heading(2, 'Steps'),
      section('<ol><li>Boil<ol type="a"><li>Stir well</li></ol></li></ol>'),
      heading(2, 'Filtered'),
      { kind: 'list', ordered: false, items: [item('Dill', [item('Seeds')])] },
    ]);
  });

  it('finds headings in a layout table, and keeps the direction of the page', () => {
    const { blocks } = parseDocument('<body dir="rtl"><table><tr><td><h2>א</h2>ב</td></tr></table>', 'html');
    expect(blocks).toEqual([heading(2, 'א'), section('<p dir="rtl">ב</p>')]);
  });
});

it('refuses absurd nesting rather than drop its text', () => {
  expect(() => parseDocument('<div>'.repeat(100_000), 'html')).toThrow(/more than 400 deep/);
  expect(() => parseDocument('<div>'.repeat(300) + '<p>'.repeat(20_000), 'html')).toThrow(
    /too many elements nested/,
  );
  expect(() => markdown(`${'>'.repeat(200)} a`)).toThrow(/100 deep/);
});

it('refuses what is too large for a page, but not a large embedded picture', () => {
  expect(() => markdown('a '.repeat(1_000_001))).toThrow(/2000002 characters, and the limit is 2000000/);
  expect(() => parseDocument('<p>'.repeat(100_001), 'html')).toThrow(/more than 100000 elements/);
  expect(() => markdown('::: tip\n'.repeat(5000))).toThrow(/never closes, such as "::: tip"/);
  expect(markdown(`![](data:image/png;base64,${'A'.repeat(2_100_000)})`).blocks[0].kind).toBe('picture');
});

it('keeps words apart under hundreds of wrappers', () => {
  expect(parseDocument(`${'<div>'.repeat(390)}<p>a</p><p>b</p>`, 'html').blocks).toEqual([
    section('<p>a</p><p>b</p>'),
  ]);
});

it.each([
  ["What's new in v2.0?", 'whats-new-in-v20'],
  ['C++ & snake_case', 'c--snake_case'],
  ['Якоря заголовков', 'якоря-заголовков'],
  ['选项（可选）', '选项可选'],
  ['हिन्दी Café', 'हिन्दी-café'],
])('gives the heading %s the anchor %s', (text, anchor) => {
  expect(headingAnchor(text)).toBe(anchor);
});

it.each([
  ['# T', 'md', 'The format is "md", but must be "markdown" or "html".'],
  ['# T', undefined, 'must be "markdown" or "html"'],
  [Buffer.from('# T'), 'markdown', 'Pass bytes through decodeDocument'],
])('says what is wrong with the arguments %j and %s', (source, format, message) => {
  expect(() => parseDocument(source, format)).toThrow(message);
});
