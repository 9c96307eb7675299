import { describeInBrowsers } from 'test-rig';
import { expect, it } from 'vitest';
import { section } from '../site.fixture.js';
import { editPage, servePage, statusIs, widgetsOf } from './writing.fixture.js';

const f = (tex) => `<code data-formula="">${tex}</code>`;

function paste(text) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  const event = new Event('paste', { bubbles: true, cancelable: true });
  document.activeElement.dispatchEvent(Object.assign(event, { clipboardData }));
}

describeInBrowsers('Markdown and formulas in a page', (open) => {
  it('become widgets, and one undo takes a paste back', async () => {
    const { url, page } = await servePage([section('<p>Notes</p>')]);
    const tab = await open();
    await tab.goto(url);
    await editPage(tab);
    await tab.type(' on $x^2$\n$$\na_1\n$$\n');
    await tab.evaluate(paste, '## Wrong\n\n- a\n- b');
    await tab.press('Control+z');
    await tab.evaluate(paste, '## Plan $n$\n\nTake $y$.\n\n---\n\n```js\nlet a;\n```\n');
    await tab.type('## Done $m$');
    await tab.press('Control+s');
    await statusIs(tab, 'Published');
    expect(await widgetsOf(page)).toEqual([
      `Section <p>Notes on ${f('x^2')}</p><pre>${f('a_1')}</pre>`,
      'Heading Plan $n$',
      `Section <p>Take ${f('y')}.</p>`,
      'Divider',
      'Code let a;',
      'Heading Done $m$',
    ]);
  });
});
