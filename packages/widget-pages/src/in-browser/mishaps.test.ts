import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { Picture } from '../index.js';
import { columns, heading } from '../site.fixture.js';
import {
  choose,
  edit,
  editorOf,
  eventually,
  frameOf,
  retitle,
  save,
  toolOf,
  withBrowser,
} from './browser.fixture.js';

const shown = (tab) => tab.locator('.pw-children h2:visible').allTextContents();
const button = (scope, name) => scope.getByRole('button', { name, exact: true });

describeWith(findChromium(), 'mishaps while editing', () => {
  const start = withBrowser();

  it('does not take the second half of a double click for a click on what has come up', async () => {
    const many = [...'abcdefgh'].map(heading);
    const { tab, revision } = await start(many);
    const calls = [];
    await button(await edit(tab, many[0]), 'Cancel').hover();
    tab.on('request', (request) => request.url().includes('/_ajax/') && calls.push(request.url()));
    await button(tab, 'Cancel').dblclick();
    await button(tab, 'Add a widget').dblclick({ position: { x: 60, y: 20 } });
    await tab.waitForLoadState('networkidle');
    expect([calls, await tab.locator('.pw-chooser').count(), await revision()]).toEqual([[], 1, 1]);
  });

  it('posts once for a button of the history that is pressed again while the next page loads', async () => {
    const a = heading('a');
    const { tab, url, call } = await start([a]);
    await call(`/_${a.key}/_ajax/save`, { contents: 'a2' });
    await tab.goto(`${url}/history`);
    // This answer leaves the browser on the history, as a slow one would.
    await tab.route(url, (route) => route.fulfill({ status: 204 }));
    const leaving = tab.waitForRequest(url);
    await button(tab, 'Undo').click({ noWaitAfter: true });
    await leaving;
    expect(await button(tab, 'Undo').isDisabled()).toBe(true);
  });

  it('shows what was saved after going away and back', async () => {
    const a = heading('a');
    const { tab } = await start([a]);
    // Without routing, the browser uses its cache as it does for a user.
    await tab.context().unrouteAll();
    await tab.reload();
    await save(await retitle(tab, a, 'saved'));
    await tab.getByRole('link', { name: 'Revision 2' }).click();
    await tab.waitForURL('**/history');
    await tab.goBack();
    await eventually(() => shown(tab), ['saved']);
  });

  it('takes back a move that was made offline once the network returns', async () => {
    const a = heading('a');
    const { tab } = await start([a, heading('b')]);
    await tab.context().setOffline(true);
    const refreshFailed = tab.waitForEvent('requestfailed', (request) => request.url().endsWith('/content'));
    await choose(tab, a, 'Move down');
    await refreshFailed;
    await tab.context().setOffline(false);
    await eventually(() => shown(tab), ['a', 'b']);
  });

  it('keeps discarded text whose Undo fails', async () => {
    const a = heading('a');
    const { tab } = await start([a]);
    await (await retitle(tab, a, 'kept')).press('Escape');
    await tab.route('**/edit', (route) => route.abort(), { times: 1 });
    await button(tab, 'Undo').click();
    await tab.getByText('could not be reached').waitFor();
    expect(await (await edit(tab, a)).getByLabel('Heading text').inputValue()).toBe('kept');
  });

  it("keeps one tab's text when another tab discards the same text", async () => {
    const a = heading('a');
    const { tab, url } = await start([a]);
    await retitle(tab, a, 'kept');
    const second = await tab.context().newPage();
    await second.goto(url);
    await button(second, 'Cancel').click();
    await tab.reload();
    expect(await tab.getByLabel('Heading text').inputValue()).toBe('kept');
  });

  it('brings back text that the first release left in the browser', async () => {
    const a = heading('a');
    const { tab } = await start([a], { user: { id: 'ann', name: 'Ann' } });
    const values = { contents: 'kept' };
    const text = {
      key: a.key,
      type: 'widgets.Heading',
      values,
      base: a.stateId,
      parent: '',
      before: '',
      position: 1,
    };
    await tab.evaluate(
      ([name, value]) => localStorage.setItem(name, value),
      [`pickled-widgets:draft:["home","ann"]:${a.key}`, JSON.stringify(text)],
    );
    await tab.reload();
    expect(await tab.getByLabel('Heading text').inputValue()).toBe('kept');
  });

  it('brings new widgets back in their order after a reload', async () => {
    const a = heading('a');
    const { tab } = await start([a]);
    for (const text of '4321') {
      await toolOf(tab, a, 'Add a widget below').click();
      await tab.getByRole('button', { name: /^Heading A/ }).click();
      await tab.locator('input:focus').fill(text);
    }
    await tab.reload();
    const typed = () =>
      tab.getByLabel('Heading text').evaluateAll((inputs) => inputs.map(({ value }) => value));
    await eventually(typed, [...'1234']);
  });

  it('asks before leaving a picture that is chosen and not saved', async () => {
    const picture = new Picture();
    const { tab } = await start([picture]);
    const file = { name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('a') };
    await (await edit(tab, picture)).locator('[type=file]').setInputFiles(file);
    const asked = tab.waitForEvent('dialog');
    await tab.evaluate(() => void setTimeout(() => location.reload()));
    const dialog = await asked;
    await dialog.dismiss();
    expect(dialog.type()).toBe('beforeunload');
  });

  it('stores nothing for the unsaved text of a container that has gone', async () => {
    const box = columns([], []);
    const { tab, call, revision } = await start([box]);
    await (await edit(tab, box)).getByLabel('Number of columns').selectOption('3');
    await call('/_ajax/remove', { key: box.key });
    await tab.reload({ waitUntil: 'networkidle' });
    expect([await revision(), await tab.evaluate(() => localStorage.length)]).toEqual([2, 0]);
  });

  it('does not delete from an editor what someone has changed behind it', async () => {
    const a = heading('a');
    const { tab, call, outline } = await start([a]);
    const editor = await edit(tab, a);
    await call(`/_${a.key}/_ajax/save`, { contents: 'theirs' });
    await button(editor, 'Delete').click();
    await tab.getByText('Someone has just changed this').waitFor();
    expect(await outline()).toEqual(['theirs']);
  });

  it('follows an open widget out of columns that are then deleted', async () => {
    const [a, b] = [heading('a'), heading('b')];
    const box = columns([a], []);
    const { tab, call, outline } = await start([box, b]);
    await retitle(tab, a, 'mine');
    await call('/_ajax/move', { key: a.key });
    await call('/_ajax/remove', { key: box.key });
    await toolOf(tab, b, /^Edit/).click();
    await tab.getByRole('link', { name: 'Revision 3' }).waitFor();
    expect(await frameOf(tab, box).count()).toBe(0);
    await save(editorOf(tab, a));
    expect(await outline()).toEqual(['b', 'mine']);
  });

  it('keeps the text of a widget whose columns were deleted, and can bring it back', async () => {
    const a = heading('a');
    const box = columns([a], []);
    const { tab, call, outline } = await start([box, heading('b')]);
    const editor = await retitle(tab, a, 'mine');
    await call('/_ajax/remove', { key: box.key });
    await button(editor, 'Save').click();
    await button(editor, 'Keep mine').click();
    await editor.waitFor({ state: 'detached' });
    expect((await outline()).flat(3)).toEqual(['mine', 'b']);
  });
});
