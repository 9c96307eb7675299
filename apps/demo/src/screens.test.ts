import axe from 'axe-core';
import { describeWith, findChromium } from 'test-rig';
import { beforeAll, expect, it } from 'vitest';
import { suiteBrowser, type Tab } from './browser.fixture.js';
import type { Client } from './client.fixture.js';
import { openSite, suiteSite } from './site.fixture.js';
import { welcome } from './wiki/welcome.js';

const LOOKS = [
  { colorScheme: 'light', width: 1280 },
  { colorScheme: 'dark', width: 390 },
] as const;

/** What axe finds, and whether the page is wider than the window, in each look. */
async function flawsOf(tab: Tab) {
  const flaws: string[] = [];
  await tab.evaluate(axe.source);
  for (const { colorScheme, width } of LOOKS) {
    await tab.emulateMedia({ colorScheme });
    await tab.setViewportSize({ width, height: 800 });
    // Colours are judged once they have stopped changing.
    await tab.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
    const { violations } = await tab.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })');
    flaws.push(...violations.map(({ id, nodes }) => `${colorScheme}: ${id} in ${nodes[0]?.html}`));
    if ((await tab.evaluate(() => document.documentElement.scrollWidth)) > width)
      flaws.push(`wider than ${width}`);
  }
  return flaws;
}

describeWith(findChromium(), 'every screen is accessible and fits a phone', () => {
  const site = suiteSite('sqlite', { edit: 'users' });
  const openTab = suiteBrowser();
  let ada: Client;
  let managing: string;
  let joining: string;

  beforeAll(async () => {
    await welcome(site.wiki);
    ada = await site.client().signUp('Ada');
    await ada.createPage('دليل المخللات', { space: 'kitchen' });
    await ada.createPage('Unbroken'.repeat(12));
    await ada.post(`${await ada.managing(await ada.createPage('Gone'))}/delete`);
    await ada.ask('/main/editing', 'save', { title: 'Editing, moving and deleting the widgets of a page' });
    managing = await ada.managing('/main/editing');
    joining = await ada.invite({ note: 'Unbroken'.repeat(12) });
    await site.client().signUp('Unbroken'.repeat(7));
    await ada.setRole('kitchen', 'Unbroken'.repeat(7), 'read');
    await ada.post('/-/spaces', { space: 'board' });
  });

  async function expectFlawless(tab: Tab, paths: string[]) {
    for (const path of ['/main/welcome', '/main/absent', '/main/gone', `${managing}/settings`, ...paths]) {
      await tab.goto(site.origin + path);
      expect.soft(await flawsOf(tab), path).toEqual([]);
    }
  }

  it('for a visitor', async () => {
    const paths = ['/-/sign-in', '/-/sign-up', '/-/new', '/-/nothing', '/empty', '/main/welcome/embed'];
    await expectFlawless(await openTab(), [...paths, joining, '/board', '/-/spaces']);
  });

  it('with drafts, for a suggester and an editor', async () => {
    const { origin, guest, client } = await openSite(site.db, { edit: 'users', suggest: 'anyone' });
    const editor = client({ cookie: ada.cookie });
    const title = 'Unbroken'.repeat(13);
    const proposal = await guest.createPage(title, { draft: 'yes', slug: 'proposed' });
    const returned = await guest.startDraft('/main/history');
    for (const draft of [proposal, returned]) await guest.act(draft, '_submit', { note: title });
    await editor.act(returned, '_return', { note: 'Not\nyet' });
    await guest.act(returned, '_share');
    const { url: discarded } = await guest.act(await guest.startDraft('/main/editing'), '_discard');
    const { previewUrl } = await guest.act(returned, '_preview');
    for (const [{ cookie }, paths] of [
      [guest, ['/-/drafts', '/-/new', '/main/proposed', proposal, previewUrl, discarded]],
      [ada, ['/-/drafts', '/-/review', `${returned}/history`]],
    ] as const) {
      const tab = await openTab({ extraHTTPHeaders: { cookie } });
      for (const path of paths) {
        await tab.goto(origin + path);
        expect.soft(await flawsOf(tab), path).toEqual([]);
      }
    }
  });

  it('for the administrator', async () => {
    const tab = await openTab({ extraHTTPHeaders: { cookie: ada.cookie } });
    await expectFlawless(tab, [
      ...[
        '/main',
        '/main?sort=category',
        '/main?sort=deleted',
        '/kitchen',
        '/-/changes',
        `${managing}/links`,
      ],
      ...['/-/search?q=widget', '/-/search?q=okra', '/-/account?done=password', '/-/inspector'],
      ...['/main/editing/history', '/main/editing/diff/1/2', '/main/editing/r/1', '/main/welcome/pickle'],
      ...['/-/people', '/-/spaces', '/-/spaces/kitchen', '/board'],
      '/-/new?title=Welcome',
    ]);
    await tab.getByRole('button', { name: 'Create the page' }).click();
    await tab.getByRole('alert').waitFor();
    await tab.waitForLoadState();
    expect(await flawsOf(tab)).toEqual([]);
  });
});
