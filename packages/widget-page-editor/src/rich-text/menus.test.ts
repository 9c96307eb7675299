import { describeWith, findChromium } from 'test-rig';
import { describe, expect, it } from 'vitest';
import { useEditor } from './editor.fixture.js';

const BOX = '<input type="checkbox" disabled="" aria-label="To do">';
const GARLIC = '<a href="/main/garlic">Garlic</a>';

/** Keeps every search waiting until `answer()` is called. */
const holdAnswers = (tab) =>
  tab.evaluate(() => {
    const { findPages } = window;
    const held = new Promise((resolve) => {
      window.answer = resolve;
    });
    window.findPages = (query) => held.then(() => findPages(query));
  });

describeWith(findChromium(), 'the menus at the caret', () => {
  const open = useEditor();

  describe.each(['doc', 'page'])('in a %s', (top) => {
    it.each([
      ['/head\na', '<h2>a</h2>'],
      ['a /h3\n', '<h3>a</h3>'],
      ['/heading 4\na', '<h4>a</h4>'],
      ['## a /text\n', '<p>a</p>'],
      ['/list\na', '<ul><li>a</li></ul>'],
      ['/num\na', '<ol><li>a</li></ol>'],
      ['/todo\na\nb', `<ul><li>${BOX} a</li><li>${BOX} b</li></ul>`],
      ['/quote\na', '<blockquote><p>a</p></blockquote>'],
      ['/callout\na /warn\n', '<blockquote data-callout="warning"><p>a</p></blockquote>'],
      ['Run: /code\na /text\n', '<p>Run:</p><pre><code>a /text\n</code></pre>'],
      ['a /hr\nb', '<p>a</p><hr><p>b</p>'],
      [
        '/usr/bin\na / b\nc /\nd/code\n`e /code\nf',
        '<p>/usr/bin</p><p>a / b</p><p>c /</p><p>d/code</p><p>`e /code</p><p>f</p>',
      ],
      ['[[ -f a ]] b[[0]] [[1],[2]] `[[c]]`', '<p>[[ -f a ]] b[[0]] [[1],[2]] <code>[[c]]</code></p>'],
    ])('takes %j', async (keys, html) => {
      const { type, saved } = await open('', top);
      await type(keys);
      expect((await saved()).replaceAll(' </', '</')).toBe(html);
    });

    it.each([
      ['[[Garlic]] b\nc', `<p>${GARLIC} b</p><p>c</p>`],
      ['a [[garl\n b [[Garlic|it]].', `<p>a ${GARLIC} b <a href="/main/garlic">it</a>.</p>`],
      [
        '[[Gar]] [[What’s new: 2?\n!',
        '<p><a href="gar">Gar</a> <a href="whats-new-2">What’s new: 2?</a>!</p>',
      ],
    ])('links %j, typed before any answer', async (keys, html) => {
      const { tab, type, saved } = await open('', top);
      await holdAnswers(tab);
      await type(keys);
      await tab.evaluate('answer()');
      await type('z');
      expect(await saved()).toBe(html.replace(/<\/p>$/, 'z</p>'));
    });
  });

  it('is worked by arrows, Tab and clicks, and names the active choice', async () => {
    const { tab, type, saved } = await open('', 'page');
    await type('/head', '{ArrowUp}', '{ArrowUp}');
    const id = await tab.getByRole('textbox').getAttribute('aria-activedescendant');
    expect(await tab.locator(`#${id}`).innerText()).toBe('Heading 3');
    await type('{Tab}', '/');
    expect((await tab.getByRole('option').locator('span').allInnerTexts()).slice(-3)).toEqual([
      'Picture',
      'Link to a page',
      'Poll <b>',
    ]);
    await tab.getByRole('option', { name: 'Poll' }).click();
    await type(' /imgx', '{Backspace}', '\n /link\ngar');
    await tab.getByRole('option', { name: 'Garden', selected: true }).waitFor();
    await type('{ArrowDown}', '\n');
    expect(await saved()).toBe(`<h3>(poll) (picture) ${GARLIC}</h3>`);
  });

  it.each(['/co', '[[co'])('keeps from the page the Escape that closes %s', async (keys) => {
    const { tab, type, saved } = await open();
    await type(keys, '{Escape}', 'de\na');
    expect([await saved(), await tab.evaluate('pageKeys')]).toEqual([`<p>${keys}de</p><p>a</p>`, []]);
  });

  it('follows the changes of another person', async () => {
    const { tab, type, saved } = await open('', 'page');
    await holdAnswers(tab);
    for (const keys of ['/he', '{ArrowDown}', '\n[[ga', 'rl\n', ' a', '{Shift+ArrowLeft}', '{Control+k}']) {
      await type(keys);
      await tab.evaluate("elsewhere('xyz')");
    }
    await tab.evaluate('answer()');
    expect(await tab.locator('.pw-rich-linking').allTextContents()).toEqual(['a']);
    await type('/b\n');
    expect(await saved()).toBe(`<h3>${GARLIC} <a href="/b">a</a></h3>`);
  });

  it('undoes a corrected link as a whole', async () => {
    const { tab, type, saved } = await open();
    await holdAnswers(tab);
    await type('[[garl\n');
    await tab.evaluate('answer()');
    await type('{Control+z}');
    expect(await saved()).toBe('<p>[[garl</p>');
  });

  it('stays inside a small window, under a toolbar of one row', async () => {
    const { tab, type } = await open('<p>a</p>'.repeat(30), 'page');
    const size = tab.viewportSize();
    await tab.setViewportSize({ width: 390, height: 500 });
    await type(' and some words that reach the far side of it /');
    const { x, y, width, height } = await tab.getByRole('listbox').boundingBox();
    const bar = await tab.getByRole('toolbar').boundingBox();
    await tab.setViewportSize(size);
    expect([x >= 0, y >= 0, x + width <= 390, y + height <= 500, bar.height < 50]).not.toContain(false);
  });
});
