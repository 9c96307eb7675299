import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { RICH_TEXT_SAMPLES, tagSoup } from 'test-rig/rich-text';
import { describe, expect, it } from 'vitest';
import { sanitizeRichText } from './sanitize.js';
import { elementsIn } from './tree.js';

describe('sanitizeRichText', () => {
  it.each(Object.entries(RICH_TEXT_SAMPLES))('leaves %s as they are', (_name, html) => {
    expect(sanitizeRichText(html)).toBe(html);
  });

  it.each([
    ['<p onclick="x()" style="color:red" class="pw-page" id="app">a</p><script>x()</script>', '<p>a</p>'],
    [
      '<a href="javascript:x()">a</a><a href=" jAva&#9;script:x()">b</a><a href="data:text/html,c">c</a>',
      'abc',
    ],
    ['<img src="data:image/svg+xml,x" alt="logo"><img src="x" onerror="x()">', 'logo<img src="x" alt="">'],
    ['<svg><style><img src=x onerror=x()></style></svg><iframe src="/"></iframe>a', '<img src="x" alt="">a'],
    ['<noscript><p title="</noscript><img src=x onerror=x()>">a', '<p>a</p>'],
    ['<math><mtext><table><mglyph><style><img src=x onerror=x()></style>a', '<p>a</p>'],
    ['<svg><a xlink:href="javascript:x()">a</a><script>x()</script></svg>', 'a'],
    ['</template><img src=x onerror=x()>a', '<img src="x" alt="">a'],
    ['<form action="/"><input name="cookie"><button>Go</button></form>', '<p>Go</p>'],
    ['<a name="location">a</a>', '<a id="user-content-location"></a>a'],
    ['</div></main><p>a', '<p>a</p>'],
    ['<ol start="x" type="disc"><li dir="up">a</ol>', '<ol><li>a</li></ol>'],
  ])('disarms %s', (html, clean) => {
    expect(sanitizeRichText(html)).toBe(clean);
  });

  it.each([
    ['<b>a</b><i>b</i><del>c</del><tt>d</tt>', '<strong>a</strong><em>b</em><s>c</s><code>d</code>'],
    ['<div dir="RTL">a<div>b</div>c</div>', '<p dir="rtl">a</p><p dir="rtl">b</p><p dir="rtl">c</p>'],
    ['<ul><li><p>a</p></li><ul><li>b</li></ul></ul>', '<ul><li>a<ul><li>b</li></ul></li></ul>'],
    ['<li>a</li> <li>b</li>', '<ul><li>a</li><li>b</li></ul>'],
    ['<pre class="lang-js">a<br><b>b</b></pre>', '<pre><code class="language-js">a\nb</code></pre>'],
    ['<a href="/x"><h2>a</h2><p>b</p></a>', '<p><a href="/x">a<br>b</a></p>'],
    ['<details>a</details>', '<details><summary>Details</summary><p>a</p></details>'],
    [
      '<table><caption>c</caption><tr><th style="text-align:right">a<tr><td colspan="1"><p>b</table>',
      '<p>c</p><table><thead><tr><th align="right">a</th></tr></thead><tbody><tr><td>b</td></tr></tbody></table>',
    ],
    ['<p> </p><p></p>', ''],
    ['<col><tr><td>a<td>b', '<p>a</p><p>b</p>'],
    ['a</br>b', 'a<br>b'],
    ['<a href="HTTP://a.org" title="">a</a>', '<a href="HTTP://a.org">a</a>'],
    ['<p> a\n <b> b </b> <br>\n<code>c  d</code> </p>', '<p>a <strong>b</strong><br><code>c  d</code></p>'],
    ['<b>a </b><a href="/x"><b>b</b></a><b> c</b>', '<strong>a <a href="/x">b</a> c</strong>'],
    [
      '<b>a<a href="/x">b</a></b><a href="/x">c</a>',
      '<strong>a</strong><a href="/x"><strong>b</strong>c</a>',
    ],
    ['<kbd>Alt</kbd><kbd>F4</kbd>', '<kbd>Alt</kbd> <kbd>F4</kbd>'],
    ['<img title="c" alt="b" src="a">', '<img src="a" alt="b" title="c">'],
    ['<constructor>a\0b\udc00\udc00😀', 'a\ufffdb\ufffd\ufffd😀'],
  ])('regularises %s', (html, clean) => {
    expect(sanitizeRichText(html)).toBe(clean);
  });

  it('keeps the text of absurdly deep markup', () => {
    expect(sanitizeRichText(`${'<blockquote>'.repeat(200_000)}<p>a</p><p>b <img src=x onerror=x() <`)).toBe(
      'a b &lt;img src=x onerror=x() &lt;',
    );
    for (const tag of ['<blockquote>', '<table><td>', '<ul><li>', '<details>', '<b>']) {
      expect(sanitizeRichText(`${tag.repeat(440)}deep`)).toContain('deep');
    }
  });

  it('is idempotent on tag soup, and lets no handler or style through', () => {
    const property = fc.property(tagSoup, (html) => {
      const clean = sanitizeRichText(html);
      expect(sanitizeRichText(clean)).toBe(clean);
      const names = elementsIn(parseFragment(clean).childNodes).flatMap((node) => [
        node.tagName,
        ...node.attrs.map(({ name }) => name),
      ]);
      expect(names.filter((name) => /^(on|style|script|svg|div)/.test(name))).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
