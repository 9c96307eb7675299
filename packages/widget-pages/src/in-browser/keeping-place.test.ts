import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { heading, section } from '../site.fixture.js';
import { choose, eventually, frameOf, toolOf, withBrowser } from './browser.fixture.js';

const tall = () => section(Array.from({ length: 90 }, (_, n) => `<p>Line${n} of many</p>`).join(''));
const centre = (locator) => locator.evaluate((element) => element.scrollIntoView({ block: 'center' }));
const topOf = async (locator) => (await locator.boundingBox()).y;
const focused = (tab) =>
  tab.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.className);

const isInWindow = (locator) =>
  locator.evaluate((element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return top >= 0 && bottom <= innerHeight;
  });

describeWith(findChromium(), "keeping the editor's place", () => {
  const start = withBrowser();

  it('edits a tall section at the word that was double-clicked, and stays there', async () => {
    const text = tall();
    const { tab, outline } = await start([text]);
    const line = tab.locator('p:visible', { hasText: 'Line45' });
    await centre(line);
    const top = await topOf(line);
    expect(await isInWindow(toolOf(tab, text, /^Edit/))).toBe(true);

    await line.dblclick({ position: { x: 10, y: 10 } });
    await tab.waitForFunction(() => document.activeElement.isContentEditable);
    expect(Math.abs((await topOf(line)) - top)).toBeLessThan(2);
    expect(await isInWindow(tab.getByRole('button', { name: 'Save' }))).toBe(true);
    await tab.keyboard.type('!');
    await tab.keyboard.press('Control+Enter');
    await tab.getByRole('link', { name: 'Revision 2' }).waitFor();
    expect((await outline())[0]).toContain('Line45! of');
    expect(Math.abs((await topOf(line)) - top)).toBeLessThan(2);
  });

  it('opens a menu upwards at the foot of the window', async () => {
    const last = heading('last');
    const { tab } = await start([tall(), last]);
    await frameOf(tab, last).evaluate((frame) => frame.scrollIntoView({ block: 'end' }));
    await toolOf(tab, last, /options$/).click();
    expect(await isInWindow(frameOf(tab, last).locator('.pw-menu-items'))).toBe(true);
  });

  it('leaves the focus nearby when what had it goes', async () => {
    const a = heading('a');
    const { tab } = await start([a]);
    await choose(tab, a, 'Add above');
    await tab.keyboard.press('Escape');
    expect(await focused(tab)).toBe('Heading options');
    await choose(tab, a, 'Add above');
    await tab.keyboard.press('Enter');
    await eventually(() => focused(tab), 'Text');
    await tab.keyboard.press('Escape');
    expect(await focused(tab)).toMatch(/^Move/);
    await choose(tab, a, 'Delete');
    await eventually(async () => (await focused(tab)).includes('pw-append'), true);
  });
});
