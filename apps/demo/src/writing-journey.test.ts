import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { suiteBrowser } from './browser.fixture.js';
import { PASSWORD } from './client.fixture.js';
import { ENGINES, freshDatabase } from './databases.fixture.js';
import { serve } from './process.fixture.js';

const HOW_TO = [
  'Start with a [[Basic brine]] and **cold** jars.',
  '## Steps',
  '1. Wash the cucumbers',
  'Pour the brine over',
  '',
  '```sh',
  'sleep 3d',
  '',
  '',
  'Serve cold.',
].join('\n');

describeWith(findChromium(), 'someone with something to write', () => {
  const openTab = suiteBrowser();

  it.each(ENGINES)('signs in, creates a page and types it as one revision, on %s', async (engine) => {
    const { url, guest: ada } = await serve(await freshDatabase(engine), ['--edit', 'users']);
    await ada.signUp('Ada');
    const brine = await ada.createPage('Basic brine');
    const tab = await openTab();
    await tab.goto(`${url.origin}/-/sign-in?next=/-/new`);
    await tab.getByLabel('Email').fill('ada@example.com');
    await tab.getByLabel('Password').fill(PASSWORD);
    await tab.keyboard.press('Enter');
    await tab.getByLabel('Title').fill('How to pickle');
    await tab.keyboard.press('Enter');
    await tab.waitForURL(`${url.origin}/main/how-to-pickle`);

    await tab.keyboard.type(HOW_TO);
    await tab.keyboard.press('Control+s');
    await tab.locator('.pw-writer-status', { hasText: 'Published' }).waitFor();

    const { revision, children } = await ada.outline('/main/how-to-pickle');
    expect(children.map(({ type, fields }) => `${type} ${fields.contents}`)).toEqual([
      `widgets.Section <p>Start with a <a href="${brine}">Basic brine</a> and <strong>cold</strong> jars.</p>`,
      'widgets.Heading Steps',
      'widgets.Section <ol><li>Wash the cucumbers</li><li>Pour the brine over</li></ol>',
      'widgets.Code sleep 3d',
      'widgets.Section <p>Serve cold.</p>',
    ]);
    expect(revision).toBe(2);
    expect(await ada.read(`${await ada.managing(brine)}/links`)).toContain('How to pickle');
  });
});
