import { describe, expect, it } from 'vitest';
import { Code, List } from '../index.js';
import { make, section } from '../site.fixture.js';
import { edit, withBrowser } from './browser.fixture.js';

const item = (text, items = []) => ({ text, description: '', items });
const directions = (items) =>
  items.evaluateAll((all) => all.map((each) => getComputedStyle(each).direction).join(' '));

describe('text', () => {
  const start = withBrowser();

  it('in a list runs its own way, item by item', async () => {
    const list = make(List, {
      items: [item('One'), item('اثنان', [item('ثلاثة'), item('4'), item('Five')])],
    });
    const { tab } = await start([
      section('<p>Hi</p><ul><li>One</li><li>اثنان<ul><li>ثلاثة</li><li>4</li><li>Five</li></ul></li></ul>'),
      section('<ol><li>واحد</li><li>2</li><li>Three</li></ol>'),
      list,
    ]);
    const mixed = 'ltr rtl rtl rtl ltr';
    expect(await directions(tab.locator('.pw-content li'))).toBe(`${mixed} rtl rtl ltr ${mixed}`);
    expect(await directions((await edit(tab, list)).locator('.pw-outline-row'))).toBe('ltr rtl rtl ltr ltr');
  });

  it('is not cut off in print', async () => {
    const line = 'word'.repeat(100);
    const { tab } = await start([
      make(Code, { contents: line }),
      section(
        `<pre><code>${line}</code></pre><table><tbody><tr>${`<td>${line}</td>`.repeat(8)}</tr></tbody></table>`,
      ),
    ]);
    await tab.emulateMedia({ media: 'print' });
    const fits = (all) => all.map((each) => each.scrollWidth <= each.parentElement.clientWidth);
    expect(await tab.locator('pre, table').evaluateAll(fits)).toEqual([true, true, true]);
  });
});
