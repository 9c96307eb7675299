import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { describeInBrowsers } from './browsers.js';
import { scratchFolder } from './scratch.js';

const PAGE = '<!doctype html><textarea></textarea><button onclick="missing()">Fail</button>';
const server = createServer((_request, response) =>
  response.setHeader('content-type', 'text/html').end(PAGE),
);
const url = () => `http://127.0.0.1:${server.address().port}/`;
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => void server.close());

describeInBrowsers('a tab', (open) => {
  it('types, presses keys with modifiers, copies and pastes', async () => {
    const tab = await open();
    await tab.goto(url());
    await tab.click('textarea');
    await tab.type('A $é\nb+');
    for (const keys of ['Shift+Home', 'Control+c', 'End', 'Space', 'Control+v', '+']) await tab.press(keys);
    expect(await tab.evaluate((tag) => document.querySelector(tag).value, 'textarea')).toBe('A $é\nb+ b++');
  });

  it('has the given size, and storage of its own that outlasts a reload', async () => {
    const [tab, other] = [await open({ viewport: { width: 390, height: 600 } }), await open()];
    for (const each of [tab, other]) await each.goto(url());
    await tab.evaluate(() => localStorage.setItem('kept', 'yes'));
    await tab.reload();
    const look = () => [innerWidth, localStorage.getItem('kept')];
    expect(await tab.evaluate(look)).toEqual([390, 'yes']);
    expect(await other.evaluate(look)).toEqual([1100, null]);
    const picture = join(scratchFolder(), 'tab.png');
    await tab.screenshot(picture);
    expect(readFileSync(picture).readUInt32BE(16)).toBe(390);
    await other.close();
  });

  it('collects errors', async () => {
    const tab = await open();
    await tab.goto(url());
    await tab.click('button');
    await tab.evaluate(() => console.error('Logged'));
    await expect.poll(() => tab.faults).toEqual([expect.stringContaining('missing'), 'Logged']);
    tab.faults.length = 0;
  });
});
