import { expect, it } from 'vitest';
import { richTextLinks, richTextToPlain } from './text.js';

it('gives a line for each block, and never joins or splits words', () => {
  const html =
    '<p>un<em>believ</em>able\n&lt;T&gt;<br>next</p><ul><li>a<ul><li>b</li></ul></li></ul>' +
    '<table><tr><td>c</td><td>d</td></tr></table><pre><code>if x:\n  y\n</code></pre><img src="a" alt="A cat">';
  expect(richTextToPlain(html)).toBe('unbelievable <T>\nnext\na\nb\nc\td\nif x:\n  y\nA cat');
});

it('lists each link once', () => {
  const html = '<a href="/a?b&amp;c">1</a><a id="x"></a><a href="#d">2</a><a href="/a?b&amp;c">3</a>';
  expect(richTextLinks(html)).toEqual(['/a?b&c', '#d']);
});
