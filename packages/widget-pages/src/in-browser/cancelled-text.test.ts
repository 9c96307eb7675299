import { describe, expect, it } from 'vitest';
import { people } from '../drafts/drafts.fixture.js';
import { heading, section } from '../site.fixture.js';
import { edit, eventually, retitle, save, violations, withBrowser } from './browser.fixture.js';

describe('cancelled text', () => {
  const start = withBrowser();

  it('is offered in its editor after a reload, and swaps with what is typed there', async () => {
    const widget = heading('Saved');
    const { tab, outline } = await start([widget]);
    await retitle(tab, widget, 'First <b>');
    await tab.keyboard.press('Escape');
    await tab.reload();
    const editor = await edit(tab, widget);
    const text = editor.getByLabel('Heading text');
    expect([await text.inputValue(), await editor.locator('.pw-cancelled bdi').innerText()]).toEqual([
      'Saved',
      'First <b>',
    ]);
    expect(await violations(tab)).toEqual([]);
    await text.fill('Second');
    await editor.getByRole('button', { name: 'Put them back' }).click();
    await eventually(() => editor.locator('.pw-cancelled bdi').allInnerTexts(), ['Second']);
    await editor.getByRole('button', { name: 'Forget them' }).click();
    await save(editor);
    expect([await outline(), await tab.evaluate(() => localStorage.length)]).toEqual([['First <b>'], 0]);
  });

  it("of a widget that was never saved is in the page's menu, for its writer alone", async () => {
    const { tab, outline } = await start([section('<p>Old</p>')], people);
    await tab.getByRole('button', { name: 'Add a widget', exact: true }).click();
    await tab.getByRole('button', { name: /^Section Text/ }).click();
    await tab.locator('.ProseMirror:focus').waitFor();
    await tab.keyboard.type('New words');
    await tab.keyboard.press('Escape');
    const entries = async (viewer) => {
      await tab.setExtraHTTPHeaders({ viewer });
      await tab.reload();
      await tab.getByLabel('Page options').click();
      return tab.getByRole('button', { name: /^Put back cancelled text New words/ });
    };
    expect(await (await entries('grace')).count()).toBe(0);
    await (await entries('ada')).click();
    await save(tab.locator('.pw-editor'));
    expect(await outline()).toEqual(['Old', 'New words']);
  });

  it('is kept twenty times at most, and for a week', async () => {
    const widget = heading('Saved');
    const { tab } = await start([widget]);
    const name = 'pickled-widgets:cancelled:';
    const count = () => tab.evaluate((key) => JSON.parse(localStorage.getItem(key) ?? '[]').length, name);
    const fill = (days) =>
      tab.evaluate(
        ([key, time]) => localStorage.setItem(key, JSON.stringify(Array(20).fill({ time }))),
        [name, Date.now() - days * 86_400_000],
      );
    await fill(6);
    await retitle(tab, widget, 'New');
    await tab.keyboard.press('Escape');
    expect(await count()).toBe(20);
    await fill(8);
    await tab.reload();
    await eventually(count, 0);
  });
});
