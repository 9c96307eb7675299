import { launchChromium, watchedTab } from 'test-rig';
import { describe, expect, it, onTestFinished } from 'vitest';
import { memoryStore, Site, type Widget } from 'widget-runtime';
import { eventually, retitle, save, violations } from '../in-browser/browser.fixture.js';
import { editPage, hasClosed } from '../in-browser/writing.fixture.js';
import { Heading, OneColumnPage, stockWidgets } from '../index.js';
import { columns, listen, make, section } from '../site.fixture.js';
import { exportMarkdown } from '../transfer/index.js';

class Manual extends OneColumnPage {
  static typeable = true;
  static 'table of contents' = true;
  static 'widget ids' = true;
}

const h = (level: number, contents: string) => make(Heading, { level, contents });
const headings = (count: number, level = (_index: number) => 2) =>
  Array.from({ length: count }, (_, index) => h(level(index), `Part ${index}`));

async function manual(children: Widget[], type: typeof OneColumnPage = Manual) {
  const site = new Site({ store: memoryStore(), root: type, widgets: stockWidgets });
  const delegate = { reverse: () => '/wiki/home', canRead: true, canEdit: true, browserId: 'one' };
  const page = () => site.page('home', delegate);
  const root = make(type, { title: 'Home' });
  for (const child of children) root.append(child);
  await page().create(root);
  const handle = (request: Request) => page().handle(request);
  const read = async (path = '') => {
    const response = await handle(new Request(`http://localhost/wiki/home${path}`));
    expect(response.status).toBe(200);
    return response.text();
  };
  /** The table's links, with each list in brackets. */
  const table = async (path?: string) =>
    /<nav class="pw-toc".*?<\/summary>(.*?)<\/details>/s
      .exec(await read(path))?.[1]
      ?.replace(/<a href="(.*?)".*?>/g, '$1 ')
      .replaceAll('<ol>', '[')
      .replaceAll('</ol>', ']')
      .replaceAll('</li>', ';')
      .replace(/<.*?>/g, '');
  return { page, handle, read, table };
}

describe('a table of contents', () => {
  it('nests the headings by level, with the anchors that they have', async () => {
    const { table } = await manual([
      h(3, 'Use'),
      h(2, 'Use'),
      columns([h(4, '<b>&')], [h(5, 'Deep'), h(2, ' ')]),
      h(2, 'End'),
      h(3, 'Last'),
    ]);
    expect(await table()).toBe(
      '[#use Use;#use-1 Use[#b &lt;b&gt;&amp;[#deep Deep;];];#end End[#last Last;];]',
    );
  });

  it('is only for a long page whose class asks', async () => {
    expect(await (await manual(headings(3))).table()).toBeUndefined();
    expect(await (await manual(headings(4), OneColumnPage)).read()).not.toMatch(/pw-toc| id="_/);
  });

  it('drops the deepest levels of very many headings, and then counts the rest', async () => {
    const nested = await manual(headings(600, (index) => (index % 100 ? 3 : 2)));
    expect((await nested.table())?.match(/#/g)).toHaveLength(6);
    const flat = await manual([h(1, 'x'.repeat(500)), ...headings(600)]);
    expect(await flat.table()).toMatch(/ x{150}…\[.*Part 198;];]and 401 more$/);
  });

  it('is that of an old revision or a draft, and no part of the content', async () => {
    const { page, read, table } = await manual(headings(4));
    await page().edit((root) => {
      root.title = 'Other';
      root.append(h(2, 'New'));
    });
    const draft = await page().drafts.start();
    await draft.page.edit((root) => void root.append(h(2, 'Drafted')));
    expect(await table('/r/1')).toMatch(/Part 3;]$/);
    expect(await table(`/_drafts/${draft.id}`)).toMatch(/New;#drafted Drafted;]$/);
    for (const view of ['/diff/0/2', '/diff/1/2', '/blame', '/embed', '/page-document'])
      expect(await read(view), view).not.toContain('pw-toc');
    expect((await exportMarkdown(await page().open())).match(/Part 0|Contents/g)).toEqual(['Part 0']);
  });

  it('unfolds on a phone, is open in a wide window, and follows both kinds of editing', async () => {
    const children = [...headings(4), section('<p>Text</p>')];
    const url = await listen((await manual(children)).handle);
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const { tab, faults } = await watchedTab(browser, { viewport: { width: 390, height: 800 } });
    const links = () => tab.locator('.pw-toc a:visible').allTextContents();
    await tab.goto(url);
    expect(await links()).toEqual([]);
    await tab.locator('.pw-toc summary').click();
    expect(await links()).toHaveLength(4);
    expect(await violations(tab)).toEqual([]);

    await tab.setViewportSize({ width: 1440, height: 800 });
    await save(await retitle(tab, children[0], 'Renamed'));
    await eventually(links, ['Renamed', 'Part 1', 'Part 2', 'Part 3']);

    await editPage(tab);
    expect(await links()).toEqual([]);
    await tab.keyboard.type('\n## Typed');
    await tab.getByRole('button', { name: 'Publish' }).click();
    await hasClosed(tab);
    await eventually(links, ['Renamed', 'Part 1', 'Part 2', 'Part 3', 'Typed']);
    expect(faults).toEqual([]);
  });
});
