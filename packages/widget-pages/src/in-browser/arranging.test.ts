import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { columns, heading } from '../site.fixture.js';
import { edit, eventually, frameOf, save, toolOf, withBrowser } from './browser.fixture.js';

/** Drags to just inside the top of `target`. */
async function drag(tab, widget, target) {
  await frameOf(tab, widget).hover();
  await toolOf(tab, widget, /^Move/).hover();
  await tab.mouse.down();
  const { x, y, width } = await target.boundingBox();
  await tab.mouse.move(x + width / 2, y + 5, { steps: 5 });
  await tab.locator('.pw-drop-line').waitFor();
  await tab.mouse.up();
}

describeWith(findChromium(), 'arranging in a browser', () => {
  const start = withBrowser();

  it('moves by keyboard into, through and out of columns', async () => {
    const a = heading('a');
    const { tab, outline } = await start([a, columns([heading('b')], [])]);
    await toolOf(tab, a, /^Move/).focus();
    for (const expected of [[[['a', 'b'], []]], [[['b', 'a'], []]], [[['b'], ['a']]], [[['b'], []], 'a']]) {
      await tab.keyboard.press('ArrowDown');
      await eventually(outline, expected);
    }
    for (let presses = 0; presses < 5; presses++) await tab.keyboard.press('ArrowUp');
    await eventually(outline, ['a', [['b'], []]]);
  });

  it('drags into a column and out again, and the widget still edits', async () => {
    const [top, a, box] = [heading('top'), heading('a'), columns([], [heading('b')])];
    const { tab, outline } = await start([top, a, box]);
    const left = frameOf(tab, [...box][0]).locator('.pw-children');
    await drag(tab, a, left);
    await eventually(outline, ['top', [['a'], ['b']]]);

    const editor = await edit(tab, a);
    await editor.getByLabel('Heading text').fill('a2');
    await save(editor);
    expect(await outline()).toEqual(['top', [['a2'], ['b']]]);

    await drag(tab, a, frameOf(tab, top));
    await eventually(outline, ['a2', 'top', [[], ['b']]]);
  });

  it('keeps the tools of nested columns and of what they hold apart', async () => {
    const a = heading('a');
    const inner = columns([a], []);
    const outer = columns([inner], [], [], []);
    const { tab } = await start([outer]);
    let clearFrom = 0;
    for (const widget of [outer, inner, a]) {
      const { y, height } = await frameOf(tab, widget).locator('> .pw-tools').boundingBox();
      expect(y).toBeGreaterThanOrEqual(clearFrom);
      clearFrom = y + height;
    }
  });

  it('adds columns, fills one and changes their number', async () => {
    const { tab, outline, page } = await start([]);
    const append = tab.getByRole('button', { name: 'Add a widget', exact: true });
    await append.click();
    await tab.getByRole('button', { name: /^Columns/ }).click();
    await tab.locator('.pw-column').last().getByRole('button', { name: 'Add a widget' }).click();
    await tab.getByRole('button', { name: /^Heading A/ }).click();
    await save(tab.locator('.pw-editor'));
    const [box] = await page.open();
    const editor = await edit(tab, box);
    await editor.getByLabel('Number of columns').selectOption('3');
    await save(editor);
    expect([await outline(), await append.count()]).toEqual([[[[], ['Untitled'], []]], 4]);
  });
});
