import axe from 'axe-core';
import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { suiteBrowser, type Tab } from './browser.fixture.js';
import { times } from './client.fixture.js';
import { suiteSite } from './site.fixture.js';
import { spaceIn } from './tree.fixture.js';

const PHONE = { viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true };
const SOON = { timeout: 20_000 };

const tree = (tab: Tab) => tab.getByRole('navigation', { name: 'Page tree' });
const link = (tab: Tab, name: string) => tree(tab).getByRole('link', { name, exact: true });
const button = (tab: Tab, name: string) => tab.getByRole('button', { name, exact: true });
const shown = (tab: Tab) => tab.locator('.pw-tree-page:visible').allTextContents();

/** A point at some share of an element's height. */
async function pointIn(element: ReturnType<typeof link>, share = 0.5) {
  const { x = 0, y = 0, width = 0, height = 0 } = (await element.boundingBox()) ?? {};
  return { x: x + width / 2, y: y + height * share };
}

async function violationsIn(tab: Tab) {
  await tab.evaluate(axe.source);
  const { violations } = await tab.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })');
  return violations.map(({ id, nodes }) => `${id} in ${nodes[0]?.html}`);
}

describeWith(findChromium(), 'the sidebar in a browser', () => {
  const site = suiteSite('sqlite');
  const openTab = suiteBrowser();

  it('opens branches and drags pages by mouse, beside an editor that keeps its text', async () => {
    const { add, url, shape, space } = spaceIn(site);
    await add('a', 'b', 'b/c', 'd', 'd/e');
    const tab = await openTab({ viewport: { width: 1100, height: 700 } });
    await tab.goto(site.origin + url('a'));
    await tab.locator('.pw-writer .ProseMirror').click();
    await tab.keyboard.type('Unsaved words');
    await button(tab, 'Pages under b').click();
    for (const [from, to, share, expected] of [
      ['c', 'a', 0.1, 'c a b d(e)'],
      ['c', 'b', 0.9, 'a b c d(e)'],
      ['a', 'd', 0.5, 'b c d(e a)'],
    ] as const) {
      await link(tab, from).hover();
      await tab.mouse.down();
      const { x, y } = await pointIn(link(tab, to), share);
      await tab.mouse.move(x, y, { steps: 3 });
      await tab.mouse.up();
      await expect.poll(shape, SOON).toBe(expected);
    }
    await expect.poll(() => shown(tab), SOON).toEqual(['b', 'c', 'd', 'e', 'a']);
    expect(await button(tab, 'Pages under b').count()).toBe(0);
    expect(await tab.locator('.pw-breadcrumbs a').allTextContents()).toEqual([space, 'd']);
    expect(await tab.locator('.pw-writer .ProseMirror').innerText()).toContain('Unsaved words');
  });

  it('moves a page by fast keys in their order, also beyond the pages that it shows', async () => {
    const { add, space, shape } = spaceIn(site);
    await add(...times(34, (n) => `p${n}`));
    const tab = await openTab();
    await tab.route('**/move', (route) => void setTimeout(() => route.continue(), Math.random() * 60));
    await tab.goto(`${site.origin}/${space}`);
    await button(tab, 'Move p28').focus();
    for (const key of ['Down', 'Down', 'Down', 'Right', 'Left', 'Up', 'Right'])
      await tab.keyboard.press(`Arrow${key}`);
    await tab.getByText('Moved “p28” under “p30”.').waitFor();
    expect(await shape()).toMatch(/p27 p29 p30\(p28\) p31 p32 p33$/);
    expect((await shown(tab)).slice(27)).toEqual(['p27', 'p29', 'p30', 'p28', 'p31', 'p32', 'p33']);
    expect(await tab.evaluate(() => document.activeElement?.ariaLabel)).toBe('Move p28');
    expect(await violationsIn(tab)).toEqual([]);
  });

  it('puts a page back and says why when its move is refused', async () => {
    const { add, space, move, shape } = spaceIn(site);
    await add('a', 'b', 'c');
    const tab = await openTab();
    await tab.goto(`${site.origin}/${space}`);
    await move('a', 'into', 'b');
    await button(tab, 'Move b').press('ArrowRight');
    await tab.getByText('“b” was not moved. A page cannot go under itself').waitFor();
    expect(await tab.locator('.pw-tree > ul > li > div').allTextContents()).toEqual(['a', 'b', 'c']);
    expect(await tab.evaluate(() => document.activeElement?.ariaLabel)).toBe('Move b');
    expect(await shape()).toBe('b(a) c');
  });

  it('folds away on a phone, and takes a finger', async () => {
    const { add, url, shape } = spaceIn(site);
    await add('a', 'b', 'c');
    const tab = await openTab({ ...PHONE, colorScheme: 'dark' });
    await tab.goto(`${site.origin}${url('a')}/history`);
    expect(await shown(tab)).toEqual([]);
    await button(tab, 'Tree').tap();
    expect(await violationsIn(tab)).toEqual([]);
    const [from, to] = [await pointIn(button(tab, 'Move c')), await pointIn(link(tab, 'a'))];
    const session = await tab.context().newCDPSession(tab);
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
    await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [to] });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect.poll(shape, SOON).toBe('a(c) b');
  });

  it('shows the title that its page is published with', async () => {
    const { add, url } = spaceIn(site);
    await add('a', 'b');
    const tab = await openTab();
    await tab.goto(site.origin + url('a'));
    await tab.locator('.pw-writer h1').click();
    await tab.keyboard.press('End');
    await tab.keyboard.type('pples');
    await button(tab, 'Publish').click();
    await expect.poll(() => shown(tab), SOON).toEqual(['apples', 'b']);
    expect(await button(tab, 'Move apples').count()).toBe(1);
  });

  it('reaches and moves a page without script', async () => {
    const { add, url, shape } = spaceIn(site);
    await add('a', 'b', 'b/c');
    const tab = await openTab({ ...PHONE, javaScriptEnabled: false });
    await tab.goto(site.origin + url('a'));
    await button(tab, 'Tree').tap();
    await link(tab, 'Pages under b').tap();
    await link(tab, 'c').tap();
    await tab.getByRole('link', { name: 'Settings' }).tap();
    await tab.getByLabel('Other page').fill('a');
    await button(tab, 'Put it there').tap();
    await tab.waitForURL(site.origin + url('c'));
    expect(await shape()).toBe('a(c) b');
  });
});
