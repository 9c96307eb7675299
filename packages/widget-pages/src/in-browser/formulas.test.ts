import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { section } from '../site.fixture.js';
import { edit, save, violations, withBrowser } from './browser.fixture.js';

const f = (tex) => `<code data-formula="">${tex}</code>`;
const TEXT =
  `<p>Euler has ${f('e^{i\\pi} + 1 = 0')}, and ${f("\\vec v \\cdot \\overline{z} = \\cancel{x} f'(x)")} but ${f('\\foo x')} fails.</p>` +
  `<pre>${f('\\begin{align} x &amp;= \\frac{-b \\pm \\sqrt{b^2-4ac}}{2a} \\\\ A + B &amp;= \\begin{pmatrix} 1 &amp; 2 \\\\ 3 &amp; 4 \\end{pmatrix} \\end{align}')}</pre>` +
  `<pre>${f('\\sum_{i=1}^n x_i + '.repeat(15))}</pre><pre>${f('\\frac{a}{')}</pre><p>Long: ${f('a + '.repeat(40))} end.</p>`;

describeWith(findChromium(), 'formulas on a page', () => {
  const start = withBrowser();

  it('show without JavaScript', async () => {
    const { tab } = await start([section(TEXT)], {}, { javaScriptEnabled: false });
    expect(await tab.locator('math').count()).toBe(5);
    expect(await tab.locator('.pw-formula-problem').count()).toBe(2);
  });

  it.each([1100, 390])('pass axe and fit %i pixels, as read and as edited', async (width) => {
    const text = section(TEXT);
    const { tab } = await start([text], {}, { viewport: { width, height: 800 } });
    const expectSound = async () => {
      expect(await violations(tab)).toEqual([]);
      expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    };
    await expectSound();
    const editor = await edit(tab, text);
    await editor.locator('.pw-formula math').first().click();
    await expectSound();
    await editor.locator('math').first().click();
    await tab.keyboard.type('^2');
    await expectSound();
    await save(editor);
    expect(await tab.locator('math').first().getAttribute('alttext')).toBe('e^{i\\pi} + 1 = 0^2');
  });
});
