import { expect, it } from 'vitest';
import { sanitizeRichText } from '../index.js';
import { looksLikeCode, renderPastedMarkdown } from './index.js';

const pasted = (text, options) => sanitizeRichText(renderPastedMarkdown(text, options) ?? 'plain');

it.each([
  ['# Plan', '<h1>Plan</h1>'],
  ['# Plan\r\nWho: Ann\r\nWhen: today', '<h1>Plan</h1><p>Who: Ann<br>When: today</p>'],
  ['## Install\n\nnpm ci', '<h2>Install</h2><p>npm ci</p>'],
  ['- a\n- b', '<ul><li>a</li><li>b</li></ul>'],
  ['- [x] a', '<ul><li><input type="checkbox" disabled="" checked="" aria-label="Done"> a</li></ul>'],
  ['```JS\nlet a = 1;\n```', '<pre><code class="language-js">let a = 1;</code></pre>'],
  [
    'a | b\n-:|-\n1|2|3',
    '<table><thead><tr><th align="right">a</th><th>b</th></tr></thead><tbody><tr><td align="right">1</td><td>2|3</td></tr></tbody></table>',
  ],
  ['> [!TIP]\n> a', '<blockquote data-callout="tip"><p><strong>Tip</strong></p><p>a</p></blockquote>'],
  ['See [a](/b) and $x^2$', '<p>See <a href="/b">a</a> and <code data-formula="">x^2</code></p>'],
  [
    '**a** <b>c</b> <!-- d --> __init__ 2*3*4',
    '<p><strong>a</strong> &lt;b&gt;c&lt;/b&gt; &lt;!-- d --&gt; __init__ 2*3*4</p>',
  ],
  ['*a* [b](javascript:c)', '<p><em>a</em> [b](javascript:c)</p>'],
  [
    '[a] b[^1]\n\n[c]: /unused\n[a]: /used\n\n[^1]: Note',
    '<p><a href="/used">a</a> b[^1]</p><p>[c]: /unused</p><p>[^1]: Note</p>',
  ],
  ['---\ntitle: A\n---\nb', '<pre><code class="language-yaml">title: A</code></pre><p>b</p>'],
])('formats %j', (text, html) => expect(pasted(text)).toBe(html));

it('joins the lines of a text that was wrapped to a width', () => {
  const line = 'This sentence is long enough that an editor has broken it in the';
  expect(pasted(`## A\n\n${line}\nmiddle.\n\nAnn\nBob`)).toBe(
    `<h2>A</h2><p>${line} middle.</p><p>Ann<br>Bob</p>`,
  );
});

it.each([
  'Dear Ann,\n\nit costs $5 * 3, see https://example.org/a_b_c.\n- Bob',
  '2024. What a year',
  'Call __init__ with *args and **kwargs, on *.js and src/**/*.ts',
  '# Set up\n\nclass A:\n    def __init__(self, *a, **b):\n        # why\n        self.c = a * b * 2',
  '#!/bin/sh\n# Install\n\nnpm ci\n\n## Run\necho `date` $A/$B',
  '# Settings\n# See `man hosts`.\n\norder hosts,bind',
  '# install it\nfoo --bar\n\n# run it\n./foo',
  '/**\n * Adds `a`.\n * And b.\n */\nfunction add(a, b) {\n  return a[0](b);\n}',
  '# Settings\n\nsteps:\n  - run: a\n  - run: b',
  '2024-01-02 10:00:00 INFO *** started ***\n2024-01-02 10:00:01 WARN `a` is **slow**',
  '> app@1.0.0 build\n> tsc',
  '--- a/x\n+++ b/x\n@@ -1 +1 @@\n- a\n+ b',
  'SELECT a*b*c, count(*)\nFROM t',
  `${'> '.repeat(120)}Deep **words**`,
])('leaves %j plain', (text) => expect(renderPastedMarkdown(text)).toBeUndefined());

it('needs no signs in what is known to be Markdown, and reads no blocks within a line', () => {
  expect(pasted('- _a_', { isKnown: true })).toBe('<ul><li><em>a</em></li></ul>');
  expect(pasted('# **a**', { isInline: true })).toBe('# <strong>a</strong>');
});

it('tells indented code from indented verse', () => {
  expect(looksLikeCode('if a:\n    b()')).toBe(true);
  expect(looksLikeCode('Roses are red,\n    violets are blue;')).toBe(false);
});
