import fc from 'fast-check';
import { tagSoup } from 'test-rig/rich-text';
import { expect, it } from 'vitest';
import { sanitizeRichText } from '../rich-text/sanitize.js';
import { diffMarkup, diffText } from './diff.js';

const unmarked = (html) => html.replace(/<\/?(ins|del)>/g, '');

it.each([
  ['<p>Add <del>two spoons</del> of salt.</p>', '<p>Add <ins>a cup</ins> of salt.</p>'],
  ['<p>我们<del>今天</del>学习中文。</p>', '<p>我们<ins>明天</ins>学习中文。</p>'],
  ['<p>私は<del>東京</del>に行きます</p>', '<p>私は<ins>大阪</ins>に行きます</p>'],
  ['a <del>👩‍🚀</del>', 'a <ins>👩‍🚒</ins>'],
  ['a <del>b</del>', 'a <strong><ins>b</ins></strong>'],
  ['<a href="/1"><del>a</del></a> b', '<a href="/2"><ins>a</ins></a> b'],
  ['<h2><del>a</del></h2>', '<h3><ins>a</ins></h3>'],
  ['<p id="x" class="y">a\nb</p>', '<p id="z">a b</p>'],
  ['a <del><img src="1"></del>', 'a <ins><img src="2"></ins>'],
  ['<del><input type="checkbox"></del> a', '<ins><input type="checkbox" checked=""></ins> a'],
  ['<ul> <li>a</li> </ul>', '<ul> <li>a</li> <li><ins>b</ins></li> </ul>'],
  ['<pre>if a:\n<del>  </del>b</pre>', '<pre>if a:\n<ins>    </ins><span class="name">b</span></pre>'],
  ['<style>a{}</style><del>&lt;</del>', '<style>b{}</style><ins>&amp;</ins>'],
])('marks %s against %s', (before, after) => {
  expect(diffMarkup(unmarked(before), unmarked(after))).toEqual({ before, after });
});

it('escapes plain text', () => {
  expect(diffText('<b> old', '<b> new\nline')).toEqual({
    before: '&lt;b&gt; <del>old</del>',
    after: '&lt;b&gt; <ins>new\nline</ins>',
  });
});

it('only adds marks, and leaves the same words unmarked on both sides', () => {
  const kept = (html) => html.replace(/<(ins|del)>.*?<\/\1>/gs, '').replace(/<[^>]*>|\s|&nbsp;/g, '');
  const richText = tagSoup.map(sanitizeRichText);
  const property = fc.property(richText, richText, (old, current) => {
    const { before, after } = diffMarkup(old, current);
    expect([unmarked(before), unmarked(after)]).toEqual([old, current]);
    expect(kept(before)).toBe(kept(after));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it('finds scattered edits in a long text', () => {
  const lines = Array.from({ length: 4000 }, (_, n) => `line ${n} is old`);
  const edited = lines.map((line, n) => (n % 2 ? line.replace('old', 'new') : line));
  const marks = diffText(lines.join('\n'), edited.join('\n')).after.match(/<ins>.*?<\/ins>/gs);
  expect(marks).toEqual(Array(2000).fill('<ins>new</ins>'));
});

it('marks a shuffled text whole', () => {
  const words = Array.from({ length: 20_000 }, (_, n) => `w${n}`);
  const reversed = words.toReversed().join(' ');
  expect(diffText(words.join(' '), reversed).after).toBe(`<ins>${reversed}</ins>`);
});

it('compares the words of a link without copying its address to each', () => {
  const link = (word) => `<a href="/${'x'.repeat(90_000)}">${'a '.repeat(30_000)}${word}</a>`;
  expect(diffMarkup(link('b'), link('c')).after).toBe(link('<ins>c</ins>'));
});

it('compares a huge text by sentence', () => {
  const filler = '我们学习中文。'.repeat(50_000);
  const { after } = diffText(`${filler}今天好。${filler}`, `${filler}明天好。${filler}`);
  expect(after.match(/<ins>.*?<\/ins>/g)).toEqual(['<ins>明天好。</ins>']);
});
