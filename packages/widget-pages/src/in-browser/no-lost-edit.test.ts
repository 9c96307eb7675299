import sharp from 'sharp';
import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { Picture } from '../index.js';
import { heading, section } from '../site.fixture.js';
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

const click = (editor, name) => editor.getByRole('button', { name }).click();

describeWith(findChromium(), 'no edit is lost', () => {
  const start = withBrowser();

  it('shows a failed save, keeps the text, and applies a retry once', async () => {
    const a = heading('a');
    const { tab, outline, revision } = await start([a]);
    const editor = await retitle(tab, a, 'kept');
    await tab.route('**/save', (route) => route.fulfill({ status: 502, body: 'Bad Gateway' }), { times: 1 });
    await click(editor, 'Save');
    await editor
      .getByRole('alert')
      .getByText(/Not saved.*502/)
      .waitFor();
    // This one reaches the server, and its answer is lost.
    await tab.route('**/save', (route) => route.fetch().then(() => route.abort()), { times: 1 });
    await click(editor, 'Save');
    await editor.getByText(/could not be reached/).waitFor();
    await save(editor);
    expect([await outline(), await revision()]).toEqual([['kept'], 2]);
  });

  it('asks to sign in when the login has expired, then saves the same text', async () => {
    const a = heading('a');
    const { tab, outline, delegate } = await start([a], { signIn: '/wiki/home/history' });
    const editor = await retitle(tab, a, 'kept');
    delegate.canEdit = false;
    await click(editor, 'Save');
    await editor.getByRole('link', { name: 'Sign in' }).click();
    delegate.canEdit = true;
    await eventually(outline, ['kept']);
  });

  it('brings unsaved text back after a reload, of a new widget too, and for that user only', async () => {
    const text = section('<p>One</p>');
    const { tab, outline, delegate } = await start([text, heading('last')], {
      user: { id: '1', name: 'First' },
    });
    await toolOf(tab, text, 'Add a widget below').click();
    await tab.getByRole('button', { name: /^Heading A/ }).click();
    await tab.getByLabel('Heading text').fill('new');
    await edit(tab, text);
    await tab.keyboard.type(' two');
    await editorOf(tab, text).getByText('One two').waitFor();

    const { user } = delegate;
    delegate.user = { id: '2', name: 'Second' };
    await tab.reload({ waitUntil: 'networkidle' });
    expect(await tab.locator('.pw-editor').count()).toBe(0);
    delegate.user = user;
    await tab.reload();
    await tab.getByText('Your unsaved text is back').waitFor();
    await save(editorOf(tab, text));
    await save(tab.locator('.pw-editor'));
    expect(await outline()).toEqual(['One two', 'new', 'last']);
    expect(await tab.evaluate(() => localStorage.length)).toBe(0);
  });

  it('never lets a slow answer overwrite newer typing', async () => {
    const a = heading('a');
    const { tab, outline } = await start([a]);
    const editor = await retitle(tab, a, 'sent');
    let release;
    const held = new Promise((resolve) => {
      release = resolve;
    });
    await tab.route('**/save', (route) => held.then(() => route.continue()), { times: 1 });
    await tab.keyboard.press('Enter');
    await tab.keyboard.type(' and more');
    release();
    await tab.getByRole('link', { name: 'Revision 2' }).waitFor();
    expect(await editor.getByLabel('Heading text').inputValue()).toBe('sent and more');
    await save(editor);
    expect(await outline()).toEqual(['sent and more']);
  });

  it('does not call a save discarded that is still on its way', async () => {
    const a = heading('a');
    const { tab, outline } = await start([a]);
    const editor = await retitle(tab, a, 'sent');
    const held = new Promise((resolve) => tab.route('**/save', resolve));
    await tab.keyboard.press('Enter');
    await tab.keyboard.press('Escape');
    await (await held).continue();
    await editor.waitFor({ state: 'detached' });
    expect([await outline(), await tab.getByText('Changes discarded').count()]).toEqual([['sent'], 0]);
  });

  it("merges two browsers' edits, and refreshes around an open editor", async () => {
    const [a, b, c] = [heading('a'), heading('b'), section('<p>c</p>')];
    const { tab, open, page } = await start([a, b, c]);
    const other = await open();
    const mine = await retitle(tab, a, 'my text');
    await edit(tab, c);
    await tab.keyboard.type(' typing');

    const theirs = await edit(other, a);
    await theirs.getByLabel('Level').selectOption('3');
    await save(theirs);
    await save(await retitle(other, b, 'their text'));
    await choose(other, c, 'Move up');
    await eventually(async () => [...(await page.open())][1].key, c.key);

    await save(mine);
    await tab.getByRole('heading', { name: 'their text' }).waitFor();
    await tab.getByRole('heading', { name: 'my text', level: 3 }).waitFor();
    await save(editorOf(tab, c));
    expect([...(await page.open())].map((widget) => widget.plainText())).toEqual([
      'my text',
      'c typing',
      'their text',
    ]);
  });

  it.each([
    ['Keep mine', 'mine'],
    ['Keep theirs', 'theirs'],
  ])('shows both versions of a conflict: %s', async (choice, result) => {
    const a = heading('a');
    const { tab, open, outline } = await start([a]);
    const editor = await retitle(tab, a, 'mine');
    await save(await retitle(await open(), a, 'theirs'));
    await click(editor, 'Save');
    await eventually(() => editor.locator('.pw-conflict ins').allTextContents(), ['theirs', 'mine']);
    expect([await outline(), await editor.getByLabel('Heading text').inputValue()]).toEqual([
      ['theirs'],
      'mine',
    ]);
    await click(editor, choice);
    await editor.waitFor({ state: 'detached' });
    await frameOf(tab, a).getByText(result).waitFor();
    expect(await outline()).toEqual([result]);
  });

  it('shows my picture in a conflict, although the server has not stored it', async () => {
    const png = (width) =>
      sharp({ create: { width, height: 8, channels: 3, background: 'red' } })
        .png()
        .toBuffer();
    const picture = new Picture();
    await picture.setImage(await png(8));
    const { tab, page } = await start([picture]);
    const editor = await edit(tab, picture);
    await editor
      .locator('[type="file"]')
      .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: await png(30) });
    await page.edit(async (root) => root.find(picture.key).setImage(await png(20)));
    await click(editor, 'Save');
    const shown = () =>
      editor.locator('.pw-conflict img').evaluateAll((all) => all.map((each) => each.naturalWidth > 0));
    await eventually(shown, [true, true]);
  });

  it('keeps the editor of a widget that was deleted meanwhile, and can bring it back', async () => {
    const [a, b] = [heading('a'), heading('b')];
    const { tab, call, outline } = await start([a, b]);
    const editor = await retitle(tab, a, 'mine');
    await call('/_ajax/remove', { key: a.key });
    await save(await retitle(tab, b, 'b2'));
    await tab.getByRole('link', { name: 'Revision 3' }).waitFor();
    await click(editor, 'Save');
    await editor.getByText('Someone else deleted this').waitFor();
    await click(editor, 'Keep mine');
    await eventually(outline, ['mine', 'b2']);
  });
});
