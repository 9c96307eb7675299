import { describeInBrowsers, describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { sanitizeRichText } from 'widget-prose';
import { useEditor, useEditorServer } from './editor.fixture.js';

const BOX = '<input type="checkbox" disabled="" aria-label="To do">';
const DONE = '<input type="checkbox" disabled="" checked="" aria-label="Done">';
const a = (href, text = href) => `<a href="${href}">${text}</a>`;
const row = (...cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
const table = (...rows) => `<table><tbody>${rows.join('')}</tbody></table>`;

/** What is typed, with keys in braces, what it must give, and the text to begin with. */
const CASES = [
  [
    'See https://a.org/b. (www.a.org/b_(c)) www.a\nhttp://a.org\nd',
    `<p>See ${a('https://a.org/b')}. (${a('https://www.a.org/b_(c)', 'www.a.org/b_(c)')}) www.a</p><p>${a('http://a.org')}</p><p>d</p>`,
  ],
  [
    '`a http://a.org b`\n```\nhttp://a.org c',
    '<p><code>a http://a.org b</code></p><pre><code>http://a.org c</code></pre>',
  ],
  ['http://a.org {Backspace}b http://c.org {Control+z}d', '<p>http://a.org b http://c.org d</p>'],
  [
    'http://a.org\n{Backspace}b http://c.org\n{Control+z}d',
    '<p>http://a.org</p><p>b http://c.org</p><p>d</p>',
  ],

  ['{Tab}c{Tab}d{Tab}\ne', `${table(row('a', 'b'), row('c', 'd'))}<p>e</p>`, table(row('a', 'b'))],
  ['{Shift+Tab}{Shift+Tab}c{ArrowDown}d', `${table(row('c', 'b'))}<p>d</p>`, table(row('a', 'b'))],
  ['```\na\n{Tab}b\n{Tab}c{Shift+Tab}{Shift+Tab}d', '<pre><code>a\n  b\ncd</code></pre>'],
  ['{Shift+ArrowUp}{Tab}', '<pre><code>\ta\n\tb\n\tc</code></pre>', '<pre><code>\ta\nb\nc</code></pre>'],
  ['- a{Tab}{Shift+Tab}b\n{Tab}c{Tab}\n{Shift+Tab}d', '<ul><li>ab<ul><li>c</li></ul></li><li>d</li></ul>'],

  ['[x] a\nb\n\nc', `<ul><li>${DONE} a</li><li>${BOX} b</li></ul><p>c</p>`],
  ['- [ ] a\n- [x] b\n[] c', `<ul><li>${BOX} a</li><li>${DONE} b</li><li>${BOX} c</li></ul>`],
  ['[] a\n{Tab}b\n\nc', `<ul><li>${BOX} a<ul><li>${BOX} b</li></ul></li><li>${BOX} c</li></ul>`],
  ['[ ] a\n{Backspace}b\n[] {Backspace}', `<ul><li>${BOX} a</li></ul><p>b</p><p>[] </p>`],
  ['[ ] a\n{Backspace}{Backspace}b', `<ul><li>${BOX} ab</li></ul>`],
  ['[x] a{ArrowLeft}\nb', `<ul><li>${BOX} </li><li>${DONE} ba</li></ul>`],
  ['\nb\n\nc', `<p>${DONE} a</p><p>${BOX} b</p><p>c</p>`, `<p>${DONE} a</p>`],

  ['# 1. a\nb\n###### - c', '<h2>1. a</h2><p>b</p><h6>- c</h6>'],
  ['1. a\n2. b\n- c\n- d\n\n\ne', '<ol><li>a</li><li>b<ul><li>c</li><li>d</li></ul></li></ol><p>e</p>'],
  [
    '1. a\n```sh\nb\n```\n2. c',
    '<ol><li><p>a</p><pre><code class="language-sh">b</code></pre></li><li>c</li></ol>',
  ],
  ['- a\n\n{Backspace}b\n{Backspace}c', '<ul><li>ab</li></ul><p>c</p>'],
  ['```\n```js\n```\na\n```\nb', '<pre><code>```js\n```\na</code></pre><p>b</p>'],
  ['> a\n> b\n\nc', '<blockquote><p>a</p><p>b</p></blockquote><p>c</p>'],
  [
    '> [!CAUTION]\n> a\n\n[!tip] b',
    '<blockquote data-callout="danger"><p>a</p></blockquote><blockquote data-callout="tip"><p>b</p></blockquote>',
  ],
  [
    '_a_ (_b c_), _d_e_ f_g_ __init__ _h_\ni',
    '<p><em>a</em> (<em>b c</em>), _d_e_ f_g_ __init__ <em>h</em></p><p>i</p>',
  ],
  ['/h3\na [[garl\n b /\n/todo\nc /h2\n', `<h3>a ${a('/main/garlic', 'Garlic')} b /</h3><h2>c</h2>`],
  ['{Control+e}a{ArrowRight}b', '<p><code>a</code>b</p>'],
];

describeInBrowsers('typing', (open) => {
  const address = useEditorServer();

  it.each(CASES)('takes %j', async (keys, html, given = '') => {
    const tab = await open();
    for (const opener of ['openEditor', 'openPage']) {
      await tab.goto(address());
      await tab.evaluate(([opener, given]) => window[opener](given), [opener, given]);
      for (const part of keys.split(/(\{[\w+]+\})/))
        await (/^\{/.test(part) ? tab.press(part.slice(1, -1)) : tab.type(part));
      const saved = sanitizeRichText(await tab.evaluate(() => window.editor.getHtml()));
      expect(saved.replaceAll(' </', '</'), opener).toBe(html.replaceAll(' </', '</'));
    }
  });
});

describeWith(findChromium(), 'the keys of a text', () => {
  const open = useEditor();

  it.each(['# ', '- ', '[] ', '---', '``` ', '**a** _b_ `c` /code [[Garlic]] http://a.org '])(
    'leaves %j in the title as it is',
    async (text) => {
      const { tab, type, saved } = await open('<p>a</p>', 'page');
      await tab.evaluate('toTitle()');
      await type(text, '{Shift+Enter}', '{Control+Shift+9}');
      for (const tool of await tab
        .getByRole('toolbar')
        .getByRole('button', { name: /^(?!Undo|Picture)/ })
        .all())
        await tool.dispatchEvent('click');
      expect([await tab.locator('h1').textContent(), await saved()]).toEqual([text, '<p>a</p>']);
    },
  );

  it('states the key that leaves, and shows it where Tab does not', async () => {
    const { tab, type } = await open();
    const hint = tab.locator(`#${await tab.getByRole('textbox').getAttribute('aria-describedby')}`);
    expect([await hint.textContent(), await hint.isVisible()]).toEqual([
      expect.stringContaining('Ctrl+M'),
      false,
    ]);
    await type('/table\n');
    expect(await hint.isVisible()).toBe(true);
    await type('{Control+m}');
    expect(await tab.evaluate('document.activeElement.textContent')).toBe('Save');
  });

  it('shows a to-do without a bullet', async () => {
    const { tab, type } = await open();
    await type('[] a');
    expect(await tab.locator('li').evaluate((item) => getComputedStyle(item).listStyleType)).toBe('none');
  });

  it('keeps a closed mark closed through a change by another person', async () => {
    const { tab, type, saved } = await open('', 'page');
    await type('**a**');
    await tab.evaluate("elsewhere('x')");
    await type('b');
    expect(await saved()).toBe('<p><strong>a</strong>b</p>');
  });
});
