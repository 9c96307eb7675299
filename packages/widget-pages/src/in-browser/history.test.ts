import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { write } from '../history/history.fixture.js';
import { heading } from '../site.fixture.js';
import { eventually, retitle, save, violations, withBrowser } from './browser.fixture.js';

describeWith(findChromium(), 'the history in a browser', () => {
  const start = withBrowser();
  const timezoneId = 'Asia/Tokyo';

  it('opens a run and compares without JavaScript, in UTC', async () => {
    const site = await start([heading('a')], {}, { javaScriptEnabled: false, timezoneId });
    const { tab, url } = site;
    await write(site, ['Ann', 'Ann', 'Ann']);
    await tab.goto(`${url}/history`);
    expect(await tab.locator('summary').innerText()).toMatch(/Selected inside.*23:51 UTC – 23:53 UTC/s);
    expect(await tab.getByLabel('Compare from revision 2').isVisible()).toBe(false);
    await tab.getByRole('button', { name: 'Compare selected' }).click();
    await tab.waitForURL(`${url}/diff/3/4`);

    await tab.goto(`${url}/history`);
    await tab.locator('summary').click();
    await tab.getByLabel('Compare from revision 2').check();
    await tab.locator('summary').click();
    await tab.getByRole('button', { name: 'Compare selected' }).click();
    await tab.waitForURL(`${url}/diff/2/4`);

    await tab.goto(`${url}/history`);
    await tab.getByRole('link', { name: 'All changes' }).click();
    await tab.waitForURL(`${url}/diff/1/4`);
  });

  it("shows a reader's times in their zone, and loads no script for today's page", async () => {
    const site = await start([heading('a')], { canEdit: false }, { timezoneId });
    const { tab, url } = site;
    await write(site, ['Ann', 20, 'Ann']);
    const last = () => tab.locator('time').last().innerText();
    await tab.goto(url);
    expect([await tab.locator('script').count(), await last()]).toEqual([0, '2 Mar 2031, 00:12 UTC']);
    for (const path of ['/r/2', '/diff/1/2']) {
      await tab.goto(url + path);
      await eventually(last, '2 Mar 2031, 08:51');
    }
    await tab.goto(`${url}/history`);
    await eventually(() => tab.locator('summary .pw-byline').innerText(), 'Ann · 2 Mar 2031, 08:51 – 09:12');
    await tab.locator('summary').click();
    expect(await violations(tab, '.pw-view')).toEqual([]);
  });

  it('does so for a time that the editor patches in', async () => {
    const title = heading('a');
    const { tab, page } = await start([title], {}, { timezoneId });
    await save(await retitle(tab, title, 'b'));
    const clock = (await page.head()).time.toLocaleTimeString('en-GB', { timeZone: timezoneId }).slice(0, 5);
    await eventually(
      () => tab.locator('.pw-byline').innerText(),
      expect.stringMatching(`^Revision 2 .*, ${clock}$`),
    );
  });
});
