import { expect, it } from 'vitest';
import { richTextToPlain } from '../rich-text/text.js';
import { Passages, wordsOfText } from './passages.js';

const labels = {
  notes: (sources) => `<i>${sources.join('')}</i>`,
  passage: (source) => ({ attributes: {}, end: `<a href="/${source}"></a>` }),
};
/** `sources` has a letter for each word, or a dash for none. */
const labelled = (html, sources) =>
  new Passages(html).label(
    [...sources].map((letter) => (letter === '-' ? undefined : letter)),
    labels,
  );

it('finds in rich text the words that its plain text has', () => {
  const html =
    '<p>Un<strong>believ</strong>able, isn’t it?<br>漬物が好き</p><ul><li>One<ul><li>Two</li></ul></li></ul>' +
    '<table><tbody><tr><td>a b</td><td>c</td></tr></tbody></table><pre><code>x = 1\n\ty</code></pre>';
  expect(new Passages(html).lines).toEqual(wordsOfText(richTextToPlain(html)));
  expect(new Passages(html).lines[0][0]).toBe('Unbelievable');
});

it('takes a picture for a word, and nothing that is not seen', () => {
  const html = '<script>a</script><style>b</style><svg><text>c</text></svg><p>d<img src="/e"></p>';
  expect(new Passages(html).lines).toEqual([['d', '<img /e']]);
});

it('leaves markup without sources as it is', () => {
  const html = '<p>a &lt; <em>b<br></em> <a id="x"></a></p><!--c--><pre><code> d\n</code></pre>';
  expect(labelled(html, '')).toBe(html);
});

it('cuts a link that spans two passages, so that none is nested and its id stays single', () => {
  expect(labelled('<p><a href="/x" id="y">one two</a> three</p>', 'AB-')).toBe(
    '<p><i>AB</i><span><a href="/x" id="y">one</a><a href="/A"></a></span> ' +
      '<span><a href="/x">two</a><a href="/B"></a></span> three</p>',
  );
});

it('puts the notes of a table, of code and of a button before them, and no link in a button', () => {
  expect(labelled('<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>', 'AB')).toMatch(
    /^<i>AB<\/i><table>(?!.*<i>)/,
  );
  expect(labelled('<pre><code><span class="k">a b</span>\n  c</code></pre>', 'A--')).toBe(
    '<i>A</i><pre><code><span><span class="k">a</span><a href="/A"></a></span><span class="k"> b</span>\n  c</code></pre>',
  );
  expect(labelled('<button>a</button>', 'A')).toBe('<i>A</i><button><span>a<span></span></span></button>');
});
