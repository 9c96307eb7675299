import { expect, it } from 'vitest';
import { describeEditors } from './in-browsers.fixture.js';

const coloured = (text) => ({
  'text/plain': text,
  'text/html': `<div style="font-family: Consolas, monospace; white-space: pre;"><div><span>${text}</span></div></div>`,
});
const fromVsCode = (mode, text) => ({
  ...coloured(text),
  'vscode-editor-data': JSON.stringify({ version: 1, mode }),
});

describeEditors('pasting text', (open, top, browser) => {
  it('formats a document, goes on after it, and takes it back in one undo', async () => {
    const { paste, type, saved } = await open();
    await type('Notes\n');
    await paste('## Plan\n\n```js\nlet a;\n```\n\n$$\nx^2\n$$\n\n> [!TIP]\n> Go\n\n- [x] **a**\n- b\n');
    const pasted = (end) =>
      '<p>Notes</p><h2>Plan</h2><pre><code class="language-js">let a;</code></pre><pre><code data-formula="">x^2</code></pre>' +
      '<blockquote data-callout="tip"><p><strong>Tip</strong></p><p>Go</p></blockquote>' +
      `<ul><li><input type="checkbox" disabled="" checked="" aria-label="Done"> <strong>a</strong></li><li>${end}</li></ul>`;
    await type('c');
    expect(await saved()).toBe(pasted('bc'));
    await type('<Control+z>');
    expect(await saved()).toBe(pasted('b'));
    await type('<Control+z>');
    expect(await saved()).toBe('<p>Notes</p>');
  });

  const PLACED = [
    [
      'a line within a sentence',
      '# **b** $x$ ',
      '<p>a# <strong>b</strong> <code data-formula="">x</code> |z</p>',
    ],
    ['blocks within a sentence', '## b\n\n## c', '<p>a</p><h2>b</h2><h2>c</h2><p>|z</p>'],
    ['a table', 'b|c\n-|-', '<p>a</p><table><tbody><tr><th>b</th><th>c</th></tr></tbody></table><p>|z</p>'],
    ['plain lines', 'b * c\n  __d__\n\n<e>', '<p>ab * c<br>&nbsp;&nbsp;__d__</p><p>&lt;e&gt;|z</p>'],
    ['indented code', '# b\nif c:\n  d()\n', '<p>a</p><pre><code># b\nif c:\n  d()</code></pre><p>|z</p>'],
    ['Markdown from VS Code', fromVsCode('markdown', '_b_'), '<p>a<em>b|</em>z</p>'],
    ['Markdown from another editor', coloured('`b` c'), '<p>a<code>b</code> c|z</p>'],
    [
      'a script from VS Code',
      fromVsCode('python', '# B\n\n# C'),
      '<p>a</p><pre><code class="language-python"># B\n\n# C</code></pre><p>|z</p>',
    ],
    [
      'HTML that only mentions Markdown',
      { 'text/plain': '**b**', 'text/html': '<p>**b**</p>' },
      '<p>a**b**|z</p>',
    ],
    ['a heading of HTML within a sentence', { 'text/html': '<h2>b</h2>' }, '<p>ab|z</p>'],
  ];
  it('places what is pasted within a line', async () => {
    for (const [name, data, html] of PLACED) {
      // Firefox cannot read what VS Code says of its text.
      if (browser === 'Firefox' && data['vscode-editor-data']) continue;
      const { paste, type, saved } = await open('<p>az</p>');
      await type('<ArrowLeft>');
      await paste(data);
      await type('|');
      expect.soft(await saved(), name).toBe(html);
    }
  });

  it('keeps the kind of the first block of HTML', async () => {
    const { paste, type, saved } = await open();
    for (const first of [
      '<h3>a</h3>',
      '<blockquote data-callout="tip"><p>a</p></blockquote>',
      '<pre><code>a</code></pre>',
      '<ol><li>a</li></ol>',
      '<details><summary>a</summary><p>c</p></details>',
      '<table><tbody><tr><td>a</td></tr></tbody></table>',
    ]) {
      for (const html of [first, `${first}<p>b</p>`]) {
        await paste({ 'text/html': html });
        expect(await saved()).toBe(html);
        await type('<Control+z>');
      }
    }
  });

  it('adds items to the list at the caret', async () => {
    const { paste, type, saved } = await open();
    await type('- a\n');
    await paste('- b\n- c');
    await type('\n');
    await paste('d\ne');
    expect(await saved()).toBe(`<ul>${[...'abcde'].map((item) => `<li>${item}</li>`).join('')}</ul>`);
  });

  it('is plain with Shift, and in code', async () => {
    const { paste, type, saved } = await open();
    await paste({ 'text/plain': '## a\n**b**', 'text/html': '<h2>a</h2>' }, 'Control+Shift+V');
    await type(' ', '<Control+e>');
    await paste('**c**');
    await type('\n```\n');
    await paste('## d\n- e');
    expect(await saved()).toBe('<p>## a<br>**b** <code>**c**</code></p><pre><code>## d\n- e</code></pre>');
  });

  it.runIf(top === 'page')('is plain in the title', async () => {
    const { tab, paste, saved } = await open('<p>z</p>');
    await tab.evaluate(() => window.toTitle());
    await paste({ 'text/plain': '# **a**\n- b', 'text/html': '<h1>a</h1><ul><li>b</li></ul>' });
    expect(await tab.evaluate(() => document.querySelector('h1').textContent)).toBe('# **a**');
    expect(await saved()).toBe('<p>- b</p><p>z</p>');
  });
});
