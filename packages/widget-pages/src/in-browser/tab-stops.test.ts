import { describe, expect, it } from 'vitest';
import { Code } from '../index.js';
import { columns, heading, make, section } from '../site.fixture.js';
import { edit, eventually, frameOf, save, violations, withBrowser } from './browser.fixture.js';

const focused = (tab) =>
  tab.evaluate(() => {
    const { activeElement: active } = document;
    return [active.closest('.pw-widget')?.dataset.key, active.ariaLabel ?? active.textContent];
  });

async function countStops(tab) {
  await tab.evaluate(() =>
    document.body.append(Object.assign(document.createElement('button'), { id: 'end' })),
  );
  let count = 0;
  for (; !(await tab.evaluate(() => document.activeElement.id === 'end')); count++)
    await tab.keyboard.press('Tab');
  await tab.evaluate(() => document.getElementById('end').remove());
  return count;
}

const some = () => [
  heading('Install'),
  section('<table><tbody><tr><td>a</td></tr></tbody></table>'),
  columns([make(Code, { contents: 'ls' })], []),
];

describe('Tab stops', () => {
  const start = withBrowser();

  it('are as many for a long page as for a short one, but for code that scrolls', async () => {
    const short = await start(some());
    const long = await start([...some(), ...some(), ...some(), make(Code, { contents: 'x'.repeat(500) })]);
    expect(await countStops(long.tab)).toBe((await countStops(short.tab)) + 1);
    expect(await violations(long.tab)).toEqual([]);
  });

  it('lead to every tool by arrow keys, while the handle still moves its widget', async () => {
    const [a, b] = [heading('a'), heading('b')];
    const { tab, outline } = await start([a, b]);
    const press = async (key) => {
      await tab.keyboard.press(key);
      return focused(tab);
    };
    while ((await press('Tab'))[0] !== a.key);
    expect(await tab.getByRole('toolbar').getAttribute('aria-description')).toContain('arrows');
    await press('Alt+F10');
    expect(await press('ArrowDown')).toEqual([b.key, 'Edit heading']);
    expect(await press('ArrowLeft')).toEqual([b.key, 'Link to this heading']);
    expect(await press('ArrowLeft')).toEqual([b.key, 'Heading options']);
    await press('Enter');
    expect(await press('Tab')).toEqual([b.key, 'History']);
    await press('Escape');
    await press('ArrowLeft');
    await press('ArrowUp');
    await eventually(outline, ['b', 'a']);
    await press('ArrowLeft');
    expect(await press('End')).toEqual([a.key, 'Add a widget below']);
  });

  it('keep the number of a twin heading through a save that changes nothing, and after the first has gone', async () => {
    const [first, second] = [heading('Install'), heading('Install')];
    const { tab, call } = await start([first, second]);
    const id = () => frameOf(tab, second).locator('h2').getAttribute('id');
    await save(await edit(tab, second));
    await eventually(id, 'install-1');
    await call('/_ajax/remove', { key: first.key });
    await eventually(id, 'install');
  });
});
