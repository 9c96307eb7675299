import fc from 'fast-check';

/** Everything that rich text can hold, in its stored form. */
export const RICH_TEXT_SAMPLES: Record<string, string> = {
  marks:
    '<p><strong>a</strong> <em>b</em> <u>c</u> <s>d</s> <mark>e</mark> <small>f</small> <q>g</q> <sub>h</sub> ' +
    '<sup>i</sup> <kbd>j</kbd> <code>&lt;k&gt; &amp; __init__</code><br><abbr title="Long">l</abbr>&nbsp;m</p>',
  links:
    '<p><a id="user-content-top"></a><a href="../a?b=1&amp;c#d" title="T">a <code>b</code></a> ' +
    '<a href="mailto:a@example.org"><img src="/a.png" alt="A" title="T" width="50%" height="20"></a></p>',
  directions: '<p dir="rtl" align="center">שלום <bdi dir="ltr">C++</bdi></p><ul dir="rtl"><li>א</li></ul>',
  lists:
    '<ol start="3" type="a"><li>a<ul><li>b</li></ul></li><li><p>c</p><p>d</p></li>' +
    '<li><pre><code>e</code></pre></li><li><h4>f</h4></li><li></li></ol>',
  tasks:
    '<ul><li><input type="checkbox" disabled="" checked="" aria-label="Done"> a</li>' +
    '<li><input type="checkbox" disabled="" aria-label="To do"> b</li></ul>',
  quotes: '<blockquote><h3>a</h3><blockquote data-callout="tip"><p>b</p><hr></blockquote></blockquote>',
  code: '<pre><code class="language-c++">\n  a\n\n\t<a href="/b">b</a>\n</code></pre>',
  formulas:
    '<p>a <strong>b <code data-formula="">x^2 &lt; y</code></strong></p><pre><code data-formula="">a \\\\\n b</code></pre>',
  tables:
    '<table><thead><tr><th align="right">a</th><th colspan="2">b</th></tr></thead><tbody>' +
    '<tr><td rowspan="2">c</td><td></td><td><ul><li>d</li></ul></td></tr><tr><th>e</th><td>f</td></tr></tbody></table>',
  details:
    '<details open=""><summary><em>a</em></summary><p>b</p></details><details><summary>c</summary></details>',
  definitions: '<dl><dt>a</dt><dt>b</dt><dd>c</dd><dd><p>d</p><p>e</p></dd></dl>',
};

const TAGS = (
  'p div b em code a ul ol li dl dt dd pre table tr td th caption blockquote details summary h2 span svg ' +
  'script br hr img input'
).split(' ');
const ATTRIBUTES = [
  '',
  '',
  ' href="/x"',
  ' id="y"',
  ' dir="rtl"',
  ' src="z" onerror="x()"',
  ' style="top:0"',
];
const tag = fc.constantFrom(...TAGS);

/** Tags and words in any order, opened and closed at random. */
export const tagSoup: fc.Arbitrary<string> = fc
  .array(
    fc.oneof(
      fc.tuple(tag, fc.constantFrom(...ATTRIBUTES)).map(([name, attributes]) => `<${name}${attributes}>`),
      tag.map((name) => `</${name}>`),
      fc.constantFrom('one', 'two ', ' ', '\n', '&amp;', '&lt;', '\u00a0'),
    ),
    { maxLength: 40, size: 'max' },
  )
  .map((parts) => parts.join(''));
