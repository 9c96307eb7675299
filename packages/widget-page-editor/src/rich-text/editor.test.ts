import fc from 'fast-check';
import { describeWith, findChromium } from 'test-rig';
import { RICH_TEXT_SAMPLES, tagSoup } from 'test-rig/rich-text';
import { expect, it } from 'vitest';
import { richTextToPlain, sanitizeRichText } from 'widget-prose';
import { useEditor } from './editor.fixture.js';

describeWith(findChromium(), 'the rich text editor', () => {
  const open = useEditor();

  it.each(Object.entries(RICH_TEXT_SAMPLES))('keeps %s through an edit', async (_name, html) => {
    const { type, saved } = await open(`${html}<p>end</p>`);
    await type('!');
    expect(await saved()).toBe(`${html}<p>end!</p>`);
  });

  it('gives back whatever the sanitiser passes', async () => {
    const { tab } = await open();
    const given = fc
      .sample(tagSoup, { seed: 2, numRuns: 500 })
      .map((soup) => sanitizeRichText(`<div>${soup}`));
    const back = await tab.evaluate((all) => all.map(window.throughSchema), given);
    expect(back.map((html) => sanitizeRichText(html))).toEqual(given);
  });

  it('returns the given HTML until it is changed, and again after undo', async () => {
    const html = '<P>a\n<b>b</b></P>\n';
    const { tab, type, raw } = await open(html);
    await type('{ArrowLeft}');
    expect([await raw(), await tab.evaluate('inputs')]).toEqual([html, 0]);
    await type('c');
    expect([await raw(), await tab.evaluate('inputs')]).toEqual(['<p>a c<strong>b</strong></p>', 1]);
    await type('{Control+z}');
    expect(await raw()).toBe(html);
    await tab.evaluate("editor.setHtml('<i>new</i>')");
    expect([await raw(), await tab.locator('.pw-prose').innerText()]).toEqual(['<i>new</i>', 'new']);
    await tab.evaluate('editor.destroy()');
    expect(await tab.locator('form').innerHTML()).toBe('');
  });

  it.each([
    [['__init__ <script> {{ 1 }} 2*3*4 a[i](x)'], '<p>__init__ &lt;script&gt; {{ 1 }} 2*3*4 a[i](x)</p>'],
    [
      ['**a** *b* ~~c~~ `*d*` [e](/f) g'],
      '<p><strong>a</strong> <em>b</em> <s>c</s> <code>*d*</code> <a href="/f">e</a> g</p>',
    ],
    [
      ['- a', '{Enter}', '{Tab}', 'b', '{Enter}', '{Enter}', '{Enter}', 'c'],
      '<ul><li>a<ul><li>b</li></ul></li></ul><p>c</p>',
    ],
    [['3. a', '{Shift+Enter}', 'b'], '<ol start="3"><li>a<br>b</li></ol>'],
    [['> a', '{ArrowDown}', '---b'], '<blockquote><p>a</p></blockquote><hr><p>b</p>'],
    [
      ['```js', '{Enter}', '*a*', '{Enter}', '{Enter}', '{Enter}', 'b'],
      '<pre><code class="language-js">*a*</code></pre><p>b</p>',
    ],
    [['- ', '{Backspace}', 'a'], '<p>- a</p>'],
  ])('formats %j as it is typed', async (keys, html) => {
    const { type, saved } = await open();
    await type(...keys);
    expect(await saved()).toBe(html);
  });

  it('continues a task list and ticks a task', async () => {
    const { tab, type, saved } = await open();
    await type('- [ ] a', '{Enter}', 'b');
    await tab.getByRole('checkbox').first().click();
    expect(await saved()).toBe(RICH_TEXT_SAMPLES.tasks);
  });

  it('edits inside closed details', async () => {
    const { tab, type, saved } = await open('<details><summary>a</summary><p>b</p></details>');
    await tab.getByText('a', { exact: true }).click();
    await type('{End}', ' c', '{ArrowDown}', '{End}', 'd');
    expect(await saved()).toBe('<details><summary>a c</summary><p>bd</p></details>');
  });

  it.each([
    ['Bold', '<p><strong>a</strong></p>'],
    ['Italic', '<p><em>a</em></p>'],
    ['Strikethrough', '<p><s>a</s></p>'],
    ['Inline code', '<p><code>a</code></p>'],
    ['Bulleted list', '<ul><li>a</li></ul>'],
    ['Numbered list', '<ol><li>a</li></ol>'],
    ['Heading', '<h2>a</h2>'],
    ['Subheading', '<h3>a</h3>'],
    ['To-do', '<ul><li><input type="checkbox" disabled="" aria-label="To do"> a</li></ul>'],
    ['Callout', '<blockquote data-callout="note"><p>a</p></blockquote>'],
    ['Quote', '<blockquote><p>a</p></blockquote>'],
    ['Code block', '<pre><code>a</code></pre>'],
  ])('turns %s on and off', async (name, html) => {
    const { type, saved, button } = await open('<p>a</p>');
    await type('{Control+a}');
    await button(name).click();
    expect([await saved(), await button(name).getAttribute('aria-pressed')]).toEqual([html, 'true']);
    await button(name).click();
    expect([await saved(), await button(name).getAttribute('aria-pressed')]).toEqual(['<p>a</p>', 'false']);
  });

  it('works the toolbar by keyboard', async () => {
    const { type, saved } = await open();
    await type('{Shift+Tab}', '{ArrowRight}', '{Enter}', 'a');
    expect(await saved()).toBe('<p><em>a</em></p>');
  });

  it('changes the kind of a callout, by mouse and by keyboard', async () => {
    const { type, saved, button } = await open('<blockquote data-callout="note"><p>a</p></blockquote>');
    await button('Danger').click();
    expect(await saved()).toContain('"danger"');
    await type('{Alt+F10}', '{Alt+F10}', '{ArrowRight}', '{Enter}', 'b');
    expect(await saved()).toBe('<blockquote data-callout="tip"><p>ab</p></blockquote>');
  });

  it('builds a table', async () => {
    const { type, saved, button } = await open();
    await button('Insert table').click();
    await button('Remove column').click();
    await type('a', '{Tab}', 'b', '{Tab}');
    await button('Remove row').click();
    await type('c');
    expect(richTextToPlain(await saved())).toBe('a\tb\nc\t');
    await button('Add row').click();
    await button('Add column').click();
    expect((await saved()).match(/<t[hd]>/g)).toHaveLength(9);
    await button('Remove table').click();
    expect(await saved()).toBe('');
  });

  it('leaves Ctrl+Enter and Escape to the page, but for the Escape that closes the popover', async () => {
    const html = '<pre><code>a</code></pre>';
    const { tab, type, raw } = await open(html);
    await type('{Control+k}', '{Escape}');
    expect([await tab.getByRole('dialog').count(), await tab.evaluate('pageKeys')]).toEqual([0, []]);
    await type('{Control+Enter}', '{Escape}');
    expect([await raw(), await tab.evaluate('pageKeys')]).toEqual([html, ['Enter', 'Escape']]);
  });

  it('adds, changes and removes a link, and refuses a script', async () => {
    const { tab, type, saved, button } = await open('<p>a <em>b</em></p>');
    await type('{Shift+Home}', '{Control+k}');
    expect(await tab.locator('.pw-rich-linking').allTextContents()).toEqual(['a ', 'b']);
    expect(await button('Remove link').isVisible()).toBe(false);
    await type('example.org/x', '{Enter}');
    expect(await tab.locator('.pw-rich-linking').count()).toBe(0);
    expect(await saved()).toBe('<p><a href="https://example.org/x">a <em>b</em></a></p>');
    await type('{Control+k}', 'javascript:x()', '{Enter}');
    expect(await tab.getByRole('status').innerText()).toContain('starts with http');
    await type('{Control+a}', '/y', '{Enter}');
    expect(await saved()).toBe('<p><a href="/y">a <em>b</em></a></p>');
    await button('Link').click();
    await button('Remove link').click();
    expect(await saved()).toBe('<p>a <em>b</em></p>');
  });

  it('links to a page from the picker', async () => {
    const { tab, type, saved } = await open();
    await type('{Control+k}', 'gar');
    await tab.getByRole('option', { name: 'Garden <plan>', selected: true }).waitFor();
    await type('{ArrowDown}', '{Enter}', '!');
    expect(await saved()).toBe('<p><a href="/main/garlic">Garlic</a>!</p>');
  });

  it('ignores a slow answer to an earlier search', async () => {
    const { tab, type } = await open();
    await tab.evaluate(() => {
      window.answers = {};
      window.findPages = (query) =>
        new Promise((resolve) => {
          window.answers[query] = () => resolve([{ title: `For ${query}`, url: '/' }]);
        });
    });
    await type('{Control+k}', 'a');
    await expect.poll(() => tab.evaluate(() => 'a' in window.answers)).toBe(true);
    await type('b');
    await expect.poll(() => tab.evaluate(() => 'ab' in window.answers)).toBe(true);
    await tab.evaluate('answers.ab()');
    await tab.evaluate('answers.a()');
    expect(await tab.getByRole('option').innerText()).toContain('For ab');
  });

  it('composes with an input method, and keeps its keys from the page', async () => {
    const { tab, saved } = await open('<ul><li>a</li></ul>');
    const session = await tab.context().newCDPSession(tab);
    await session.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
    for (const key of ['Enter', 'Escape']) {
      await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
    }
    await session.send('Input.insertText', { text: '日本' });
    await expect.poll(saved).toBe('<ul><li>a日本</li></ul>');
    expect(await tab.evaluate('pageKeys')).toEqual([]);
  });

  it('runs right to left when the text does', async () => {
    const { tab, type, saved } = await open();
    await type('- שלום');
    expect(await tab.locator('li').evaluate((item) => getComputedStyle(item).direction)).toBe('rtl');
    expect(await saved()).toBe('<ul><li>שלום</li></ul>');
  });

  it('applies the link, and does not save, on Ctrl+Enter in the popover', async () => {
    const { tab, type, saved } = await open();
    await type('{Control+k}', '/a', '{Control+Enter}');
    expect([await saved(), await tab.evaluate('pageKeys')]).toEqual(['<p><a href="/a">/a</a></p>', []]);
  });
});
