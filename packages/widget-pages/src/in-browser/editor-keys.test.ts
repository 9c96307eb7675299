import { describe, expect, it } from 'vitest';
import { Code, List } from '../index.js';
import { heading, make } from '../site.fixture.js';
import { edit, eventually, violations, withBrowser } from './browser.fixture.js';

const item = (text, items = [], description = '') => ({ text, description, items });

async function press(tab, ...keys) {
  for (const key of keys) await tab.keyboard.press(key);
}

describe('Tab in an editor', () => {
  const start = withBrowser();

  it('indents code by lines, can be undone, and Ctrl+M leaves', async () => {
    const code = make(Code, { contents: 'a\nb\nc' });
    const { tab } = await start([code]);
    const editor = await edit(tab, code);
    const after = async (...keys) => {
      await press(tab, ...keys);
      return editor.locator('textarea').inputValue();
    };
    expect(await after('Control+Home', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Tab', 'Tab')).toBe(
      '    a\n    b\nc',
    );
    expect(await after('Control+z')).toBe('  a\n  b\nc');
    expect(await after('Control+a', 'Shift+Tab', 'Shift+Tab')).toBe('a\nb\nc');
    expect(await after('Control+End', 'Enter', 'Tab', 'd')).toBe('a\nb\nc\n  d');
    await press(tab, 'Control+m', 'j', 's');
    expect(await editor.getByLabel('Language').inputValue()).toBe('js');
    expect(await editor.locator('.pw-keys').innerText()).toBe('Tab indents, Ctrl M leaves the field');
    expect(await violations(tab)).toEqual([]);
  });

  it('nests and lifts an item, whose description is an arrow away', async () => {
    const list = make(List);
    const { tab, page } = await start([list]);
    await edit(tab, list);
    await press(
      tab,
      'a',
      'Tab',
      'Enter',
      'Tab',
      'b',
      'ArrowDown',
      'n',
      'Enter',
      'c',
      'Shift+Tab',
      'Control+m',
    );
    expect(await tab.locator(':focus').innerText()).toBe('Add an item');
    await press(tab, 'Tab', 'Space');
    const items = async () => (await page.open()).find(list.key).items;
    await eventually(items, [item('a', [item('b', [], 'n')]), item('c')]);
  });

  it('passes Cancel and Delete by while there is text to lose', async () => {
    const widget = heading('a');
    const { tab } = await start([widget]);
    await edit(tab, widget);
    await press(tab, 'b', 'Tab', 'Tab', 'Tab');
    expect(await tab.locator(':focus').innerText()).toBe('Save');
    await press(tab, 'Tab');
    expect(await tab.locator('.pw-editor :focus').count()).toBe(0);
  });
});

describe.each([
  ['mouse', { viewport: { width: 1100, height: 800 } }],
  ['finger', { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true }],
])('the first press of a %s', (pointer, options) => {
  const start = withBrowser();

  async function hit(tab, target) {
    const { x, y, width, height } = await target.boundingBox();
    const point = [x + width / 2, y + height - 3];
    await (pointer === 'mouse' ? tab.mouse.click(...point) : tab.touchscreen.tap(...point));
  }

  it("reaches each button of a list's editor", async () => {
    const list = make(List, { items: [item('a'), item('b')] });
    const { tab, outline } = await start([list], {}, options);
    const open = async () => {
      await tab.getByLabel('Edit list').press('Enter');
      await tab.locator('[data-text]:focus').waitFor();
    };
    const button = (name) => tab.getByRole('button', { name, exact: true });
    await open();
    await hit(tab, button('Add an item'));
    await tab.keyboard.type('c');
    await hit(tab, button('Save'));
    await eventually(outline, ['a\nb\nc']);
    await tab.locator('.pw-editor').waitFor({ state: 'detached' });
    await open();
    await hit(tab, button('Cancel'));
    await tab.locator('.pw-editor').waitFor({ state: 'detached' });
  });

  it('reaches Save below a field that shrinks when it is left', async () => {
    const widget = heading('a');
    const { tab, outline } = await start([widget], {}, options);
    await tab.getByLabel('Edit heading').press('Enter');
    await tab.getByLabel('Heading text').evaluate((input) => {
      input.style.height = '200px';
      input.addEventListener('blur', () => input.style.removeProperty('height'));
    });
    await tab.getByLabel('Heading text').fill('b');
    await hit(tab, tab.getByRole('button', { name: 'Save' }));
    await eventually(outline, ['b']);
  });
});
