import { describe, expect, it } from 'vitest';
import { as, people } from '../drafts/drafts.fixture.js';
import { section } from '../site.fixture.js';
import { edit, eventually, save, violations, withBrowser } from './browser.fixture.js';

const tasks = (...names) =>
  `<ul>${names.map((name) => `<li><input type="checkbox"> ${name}</li>`).join('')}</ul>`;

describe('a to-do on the page', () => {
  const visit = withBrowser();

  async function start() {
    const widget = section(tasks('Milk', 'Eggs', 'Tea'));
    const site = await visit([widget], people);
    const done = async () =>
      [...(await site.page.open()).find(widget.key).contents.matchAll(/"Done"> ([^<]*)/g)].map(
        ([, name]) => name,
      );
    return { ...site, widget, done, box: (name) => site.tab.getByRole('checkbox', { name }) };
  }

  it('is ticked by click and by key, however quickly', async () => {
    const { tab, box, done, revision } = await start();
    for (const name of ['Milk', 'Eggs', 'Milk']) await box(name).click();
    await box('Eggs').focus();
    for (const key of ['Tab', 'Space']) await tab.keyboard.press(key);
    await eventually(done, ['Eggs', 'Tea']);
    await eventually(() => tab.locator('[data-stale]').count(), 0);
    await tab.keyboard.press('Space');
    await eventually(done, ['Eggs']);
    expect([await revision(), await tab.locator('.pw-editor').count()]).toEqual([6, 0]);
    expect(await violations(tab)).toEqual([]);
  });

  it('is the one that was clicked, straight after its text was edited', async () => {
    const { tab, box, done, widget } = await start();
    const editor = await edit(tab, widget);
    await editor.getByRole('textbox').getByText('Milk').click();
    await tab.keyboard.press('End');
    await tab.keyboard.press('Enter');
    await tab.keyboard.type('Jam');
    await save(editor);
    await box('Tea').click();
    await eventually(done, ['Tea']);
  });

  it('is taken back with a message if that fails', async () => {
    const { tab, box } = await start();
    await tab.route('**/content', (route) => route.fulfill({ json: null }));
    await tab.route('**/_ajax/save', (route) => route.fulfill({ status: 409, json: { message: 'No.' } }));
    await box('Milk').click();
    await tab.getByText('The to-do was not changed.').waitFor();
    expect(await box('Milk').isChecked()).toBe(false);
  });

  it('is disabled for readers and in old revisions', async () => {
    const { tab, url, open } = await start();
    await tab.goto(`${url}/r/1`);
    for (const each of [tab, await open(as('reader'))])
      expect(await each.locator('li input:disabled').count()).toBe(3);
  });
});
