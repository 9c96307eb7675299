import { describeInBrowsers } from 'test-rig';
import { describe, expect, it } from 'vitest';
import { heading, section } from '../site.fixture.js';
import { eventually } from './browser.fixture.js';
import {
  caretAfter,
  draftOf,
  EDIT,
  editPage,
  hasClosed,
  linesIn,
  servePage,
  statesOf,
  statusIs,
  widgetsOf,
} from './writing.fixture.js';

const TODO = '<input type="checkbox" disabled="" aria-label="To do">';

describeInBrowsers('writing a page', (open) => {
  describe.each([1100, 390])('at %i pixels', (width) => {
    const visit = async (url) => {
      const tab = await open({ viewport: { width, height: 800 } });
      await tab.goto(url);
      return tab;
    };
    const overflow = (tab) => tab.evaluate(() => document.documentElement.scrollWidth - innerWidth);

    it('takes meeting notes into a new page without a click', async () => {
      const { url, page, revision } = await servePage([], { editsNewPages: true });
      const tab = await visit(url);
      await tab.type('Present: Ana, **Ben** and Chloe.\n## Decisions\n- Ship on Friday\nDrop the old API\n');
      await tab.press('Tab');
      await tab.type(
        'after a warning\n\n\n## Actions\n[ ] Ana writes the post\nBen reads https://example.com/plan first\n\n',
      );
      await tab.type('---Next meeting in a week.');
      expect(await overflow(tab)).toBeLessThanOrEqual(0);
      await tab.press('Control+s');
      await statusIs(tab, 'Published');
      expect(await revision()).toBe(2);
      expect(await widgetsOf(page)).toEqual([
        'Section <p>Present: Ana, <strong>Ben</strong> and Chloe.</p>',
        'Heading Decisions',
        'Section <ul><li>Ship on Friday</li><li>Drop the old API<ul><li>after a warning</li></ul></li></ul>',
        'Heading Actions',
        `Section <ul><li>${TODO} Ana writes the post</li><li>${TODO} Ben reads <a href="https://example.com/plan">https://example.com/plan</a> first</li></ul>`,
        'Divider',
        'Section <p>Next meeting in a week.</p>',
      ]);
    });

    it('takes a how-to from the moment that Edit page is pressed', async () => {
      const { url, page, revision, text } = await servePage([section('<p>How to deploy.</p>')]);
      const tab = await visit(url);
      await tab.click(EDIT);
      await tab.type(' Read it all.\n## Install\n1. Get `node`\nRun this\n\n```js\nif (ready) {\n');
      await tab.press('Tab');
      await tab.type('deploy();\n');
      await tab.press('Shift+Tab');
      await tab.type('}\n\n\n/table\nHost');
      for (const cell of ['Port', 'Use', 'a', '80', 'web', 'b', '22', 'shell', 'c']) {
        await tab.press('Tab');
        await tab.type(cell);
      }
      expect(await overflow(tab)).toBeLessThanOrEqual(0);
      await tab.click('[data-writer-action="finish"]');
      await hasClosed(tab);
      expect(await revision()).toBe(2);
      const widgets = await widgetsOf(page);
      expect(widgets.slice(0, 3)).toEqual([
        'Section <p>How to deploy. Read it all.</p>',
        'Heading Install',
        'Section <ol><li>Get <code>node</code></li><li>Run this</li></ol>',
      ]);
      expect(widgets[3]).toMatch(/^Code if \(ready\) \{\n\s+deploy\(\);\n\}$/);
      expect(widgets[4]).toContain('<tr><td>b</td><td>22</td><td>shell</td></tr><tr><td>c</td>');
      expect(await text()).toContain('<span class="hljs-keyword">if</span>');
      expect(await tab.evaluate(() => document.querySelector('h2#install')?.textContent)).toBe('Install');
    });
  });

  it('goes on after Ctrl+S, in a draft of its own', async () => {
    const served = await servePage([heading('Plan'), section('<p>One</p>')]);
    const tab = await open();
    await tab.goto(served.url);
    await editPage(tab);
    await tab.type(' two');
    await tab.press('Control+s');
    await tab.type(' three four');
    await tab.press('Control+s');
    await eventually(() => widgetsOf(served.page), ['Heading Plan', 'Section <p>One two three four</p>']);
    await statusIs(tab, 'Published');
    expect(await linesIn(tab)).toEqual(['Home', 'Plan', 'One two three four']);
  });

  it('undoes line by line, and keeps the link of a heading below it', async () => {
    const served = await servePage([section('<p>One</p>')]);
    const tab = await open();
    await tab.goto(served.url);
    await editPage(tab);
    await tab.type(' two\n## gone');
    await tab.press('Control+z');
    await tab.type('\n## See [this](https://example.com/)');
    await tab.press('Control+s');
    await eventually(
      () => widgetsOf(served.page),
      [
        'Section <p>One two</p>',
        'Heading See this',
        'Section <p><a href="https://example.com/">this</a></p>',
      ],
    );
  });

  it('runs each item of a list the way of its own text', async () => {
    const served = await servePage([section('<ul><li>English</li><li>مرحبا</li></ul>')]);
    const tab = await open();
    await tab.goto(served.url);
    await editPage(tab);
    const directions = () =>
      [...document.querySelectorAll('.pw-writer li')].map((item) => getComputedStyle(item).direction);
    expect(await tab.evaluate(directions)).toEqual(['ltr', 'rtl']);
  });

  it('selects, deletes and undoes across widgets, and then has changed nothing', async () => {
    const served = await servePage([
      heading('Plan'),
      section('Bare <b>text</b>'),
      heading('More'),
      section('<p>End</p>'),
    ]);
    const before = await statesOf(served.page);
    const tab = await open();
    await tab.goto(served.url);
    await editPage(tab);
    await caretAfter(tab, 'Pl');
    for (let line = 0; line < 3; line++) await tab.press('Shift+ArrowDown');
    await tab.press('Backspace');
    await statusIs(tab, 'Draft saved');
    expect((await widgetsOf((await draftOf(served)).page)).length).toBe(1);
    await tab.press('Control+z');
    await tab.press('Control+s');
    await statusIs(tab, 'Published');
    expect([await served.revision(), await statesOf(served.page)]).toEqual([1, before]);
  });
});
