import { expect, it } from 'vitest';
import { section } from '../site.fixture.js';
import { edit, eventually, frameOf, save, violations, withBrowser } from './browser.fixture.js';

const start = withBrowser();

/** Someone saves `theirs` while the editor of a text of three paragraphs is open. */
async function editing(theirs, extras, options) {
  const text = section('<p>Wash the cucumbers</p><p>Boil the brine</p><p>Close each jar</p>');
  const served = await start([text], { user: { id: 'g', name: '<b>Grace' }, ...extras }, options);
  const editor = await edit(served.tab, text);
  await served.call(`/_${text.key}/_ajax/save`, {
    contents: theirs.map((each) => `<p>${each}</p>`).join(''),
  });
  const append = async (index, words) => {
    const paragraph = editor.locator('.pw-rich p').nth(index);
    const { width } = await paragraph.boundingBox();
    await paragraph.click({ position: { x: width - 5, y: 8 } });
    await served.tab.keyboard.type(words);
  };
  const shown = () => frameOf(served.tab, text).locator('> .pw-content p').allTextContents();
  return { ...served, editor, append, shown };
}

it('merges two people’s words in one sentence, and shows the result', async () => {
  const { editor, append, shown } = await editing([
    'Wash the <b>cucumbers</b>',
    'Boil the brine',
    'Seal each jar',
  ]);
  await append(2, ' tightly');
  await save(editor);
  await eventually(shown, ['Wash the cucumbers', 'Boil the brine', 'Seal each jar tightly']);
});

it('keeps what is corrected while a save is being merged, also through a reload', async () => {
  const { tab, editor, append, shown } = await editing([
    'Rinse the cucumbers',
    'Boil the brine',
    'Close each jar',
  ]);
  await append(2, ' tihg');
  const held = new Promise((resolve) => tab.route('**/save', resolve, { times: 1 }));
  await tab.keyboard.press('Control+Enter');
  await tab.keyboard.press('Backspace');
  await tab.keyboard.press('Backspace');
  await tab.keyboard.type('ghtly');
  await (await held).continue();
  await tab.getByRole('link', { name: 'Revision 3' }).waitFor();
  await tab.reload();
  await save(editor);
  await eventually(shown, ['Rinse the cucumbers', 'Boil the brine', 'Close each jar tightly']);
});

it('does not carry a choice for all passages over to the next save', async () => {
  const { tab, editor, append } = await editing([
    'Wash the cucumbers well',
    'Boil the brine',
    'Close each jar',
  ]);
  await append(0, ' twice');
  // As the chooser leaves it after several hundred passages.
  await editor.evaluate((form) => Object.assign(form.parentElement.dataset, { choices: '*=mine' }) && true);
  const held = new Promise((resolve) => tab.route('**/save', resolve, { times: 1 }));
  await tab.keyboard.press('Control+Enter');
  await tab.keyboard.type(' more');
  await (await held).continue();
  await tab.getByRole('link', { name: 'Revision 3' }).waitFor();
  const next = tab.waitForRequest('**/save');
  await save(editor);
  expect([(await held).request(), await next].map((sent) => sent.headers()['widget-choices'])).toEqual([
    '*=mine',
    undefined,
  ]);
});

it.each([false, true])('takes a choice for each passage in dispute (in a site: %s)', async (contentOnly) => {
  const theirs = ['Wash the cucumbers well', 'Boil the salty brine', 'Close each jar firmly'];
  const { tab, editor, append, shown, revision } = await editing(theirs, { contentOnly });
  for (const [index, words] of [' twice', ' slowly', ' tightly'].entries()) await append(index, words);
  await tab.keyboard.press('Control+Enter');
  const passages = editor.locator('.pw-passage');
  await eventually(() => passages.locator('ins').allTextContents(), ['well', 'twice', 'firmly', 'tightly']);
  expect(await editor.locator('.pw-conflict').innerText()).toMatch(/^<b>Grace changed these passages too/);
  expect(await editor.locator('.pw-conflict').innerText()).not.toContain('brine');
  expect(await violations(tab, '.pw-editor')).toEqual([]);

  await passages.first().getByRole('button', { name: 'Keep both' }).click();
  await editor.getByRole('button', { name: 'Save', exact: true }).click();
  await eventually(() => tab.evaluate(() => document.activeElement.ariaLabel), '2 of 2');
  expect([await passages.getByRole('button', { pressed: true }).allTextContents(), await revision()]).toEqual(
    [['Keep both'], 2],
  );
  await passages.last().getByRole('button', { name: 'Keep theirs' }).click();
  await tab.keyboard.press('Control+Enter');
  await eventually(shown, [
    'Wash the cucumbers well twice',
    'Boil the salty brine slowly',
    'Close each jar firmly',
  ]);
});

it('shows their text after "Keep theirs", although the page had caught up with it before', async () => {
  const theirs = ['Wash the cucumbers well', 'Boil the brine', 'Close each jar'];
  const { tab, editor, append, shown } = await editing(theirs);
  await append(0, ' twice');
  await tab.evaluate(() => dispatchEvent(new Event('online')));
  await eventually(shown, theirs);
  await tab.keyboard.press('Control+Enter');
  await editor.getByRole('button', { name: 'Keep theirs' }).click();
  await editor.waitFor({ state: 'detached' });
  expect(await tab.evaluate(() => document.activeElement.dataset.action)).toBe('edit');
  await eventually(shown, theirs);
});
