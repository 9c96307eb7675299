import { expect, it } from 'vitest';
import { describeEditors } from './in-browsers.fixture.js';

const f = (tex) => `<code data-formula="">${tex}</code>`;
const block = (tex) => `<pre>${f(tex)}</pre>`;
const shown = (tab) => () =>
  tab.evaluate(() => [...document.querySelectorAll('math')].map((math) => math.getAttribute('alttext')));
const times = (count, key) => Array(count).fill(key);

describeEditors('formulas', (open) => {
  const TYPED = [
    [['$a$ b $c$', '<Home>', '1 ', '<End>', '2'], `<p>1 ${f('a')} b ${f('c')}2</p>`],
    [['$x^2$ and $y^*z^*$.\n$a$\nb'], `<p>${f('x^2')} and ${f('y^*z^*')}.</p><p>${f('a')}</p><p>b</p>`],
    [
      ['$5 and $10, $5-$6, $HOME/$USER, $PATH$X, **$7**'],
      '<p>$5 and $10, $5-$6, $HOME/$USER, $PATH$X, <strong>$7</strong></p>',
    ],
    [['`$a$` $b$', '<Backspace>', ' c'], '<p><code>$a$</code> $b$ c</p>'],
    [['$$\na *b* \\\\\nc\n$$\nd'], `${block('a *b* \\\\\nc')}<p>d</p>`],
    [['$$\na\n\nb\n$$ c^2 $$\nd'], `${block('a')}<p>b</p>${block('c^2')}<p>d</p>`],
    [['/formula\na', '<ArrowDown>', 'b'], `${block('a')}<p>b</p>`],
    [['$$\n', '<Backspace>', 'a'], '<p>a</p>'],
    [['$a$', '<ArrowLeft>', ' /b *c*', '<ArrowRight>', ' d'], `<p>${f('a /b *c*')} d</p>`],
    [['$ab$', '<ArrowLeft>', '<Backspace>', 'cd$ e', '<Enter>'], `<p>${f('acd')} e</p>`],
    [['$a$', '<ArrowLeft>', 'b', '<Enter>', 'c'], `<p>${f('ab')}c</p>`],
    [['$$\na\n\nb', '<Home>', '<Backspace>', 'c'], `${block('ac')}<p>b</p>`],
  ];
  it('are typed, entered and left by keys', async () => {
    for (const [keys, html] of TYPED) {
      const { type, saved } = await open();
      await type(...keys);
      expect.soft(await saved(), String(keys)).toBe(html);
    }
  });

  it('reaches a hidden source by the arrow keys', async () => {
    const { type, saved } = await open(`<p>a</p>${block('x')}<p>b ${f('yz')} c</p>`);
    await type(
      ...times(4, '<ArrowLeft>'),
      '1',
      '<Home>',
      '<ArrowLeft>',
      '2',
      '<ArrowUp>',
      '<ArrowDown>',
      '3',
    );
    expect(await saved()).toBe(`<p>a</p>${block('3x2')}<p>b ${f('y1z')} c</p>`);
  });

  it('opens by a click, and shows the result or the fault as it changes', async () => {
    const { tab, type, saved } = await open(`<p>a ${f('x')} b</p>${block('y')}<p>c</p>`);
    await tab.click('p math');
    await type('^2');
    await tab.click('.pw-formula math');
    await type('+\\foo');
    expect(await tab.evaluate(() => document.querySelector('.pw-formula-problem').textContent)).toContain(
      '\\foo',
    );
    await type(...times(4, '<Backspace>'), '1');
    expect(await saved()).toBe(`<p>a ${f('x^2')} b</p>${block('y+1')}<p>c</p>`);
    expect(await shown(tab)()).toEqual(['x^2', 'y+1']);
  });

  it('lets a click past the end of a line go on after its last formula', async () => {
    const { tab, type, saved } = await open(`<p>a ${f('x')}</p><p>c</p>`);
    await tab.waitFor('math');
    await tab.click('.ProseMirror p');
    await type('!');
    expect(await saved()).toBe(`<p>a ${f('x')}!</p><p>c</p>`);
  });

  it('follows splitting, joining, marks and undo', async () => {
    const { tab, type } = await open();
    await type('$a$ $b$');
    await expect.poll(shown(tab)).toEqual(['a', 'b']);
    await type('<Home>', '<Enter>', '<Backspace>', '<Shift+End>', '<Control+b>');
    expect(await shown(tab)()).toEqual(['a', 'b']);
    await type('<Control+x>');
    expect(await shown(tab)()).toEqual([]);
    await type('<Control+v>', ' ', '<Control+v>');
    expect(await shown(tab)()).toEqual(['a', 'b', 'a', 'b']);
    await type('<Control+z>');
    expect(await shown(tab)()).toEqual(['a', 'b']);
  });

  it('takes the TeX of pasted MathML', async () => {
    const { paste, saved } = await open();
    await paste({
      'text/html':
        '<p>a <math data-formula="" alttext="x^2"><mi>x</mi></math> b</p>' +
        '<div><math data-formula="" display="block" alttext="y_1"><mi>y</mi></math></div>',
    });
    expect(await saved()).toBe(`<p>a ${f('x^2')} b</p>${block('y_1')}`);
  });
});
