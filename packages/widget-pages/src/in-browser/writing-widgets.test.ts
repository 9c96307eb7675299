import sharp from 'sharp';
import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { html, Site, Widget } from 'widget-runtime';
import { Code, field, List, OneColumnPage, stockWidgets, withFields } from '../index.js';
import { columns, heading, make, section } from '../site.fixture.js';
import { eventually, violations, withBrowser } from './browser.fixture.js';
import {
  caretAfter,
  draftOf,
  editPage,
  linesIn,
  statesOf,
  statusIs,
  TEXT,
  widgetsOf,
} from './writing.fixture.js';

class Quote extends withFields({ contents: field.text({ label: 'Words' }), by: field.text() }) {
  static type = 'site.Saying';
  render() {
    return html`<q>${this.contents}</q>`;
  }
}

class Stranger extends Widget {
  static type = 'elsewhere.Stranger';
  contents = new Map([[1n, new Uint8Array([1])]]);
}

const picture = sharp({ create: { width: 60, height: 40, channels: 3, background: '#4a7' } })
  .png()
  .toBuffer();

async function pastePicture(tab) {
  const paste = (editor, bytes) => {
    const clipboardData = new DataTransfer();
    clipboardData.items.add(new File([new Uint8Array(bytes)], 'shot.png', { type: 'image/png' }));
    editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  };
  await tab.locator(TEXT).evaluate(paste, [...(await picture)]);
}

describeWith(findChromium(), 'the widgets in a page that is being written', () => {
  const start = withBrowser();

  async function writing(children) {
    const served = await start(children, { widgets: [Quote] });
    await editPage(served.tab);
    const publish = async () => {
      await served.tab.keyboard.press('Control+s');
      await statusIs(served.tab, 'Published');
      return widgetsOf(served.page);
    };
    return { ...served, publish };
  }

  it('stay byte for byte unless they are edited, and an edited one keeps its key', async () => {
    const list = make(List, { items: [{ text: 'Item', description: '', items: [] }] });
    const code = make(Code, { contents: 'let a;\r\n', language: 'js' });
    const old = section('Loose <h3>inner  heading</h3><pre>inner code</pre><hr>');
    const served = await start(
      [heading('Plan'), old, make(Quote, { contents: 'Hi' }), list, code, columns([section('Left')], [])],
      { widgets: [Quote] },
    );
    const { tab, page, store } = served;
    const other = new Site({ store, root: OneColumnPage, widgets: [...stockWidgets, Quote, Stranger] });
    await other.page('home').edit((root) => root.insert(2, new Stranger()));
    await tab.reload();
    const before = await statesOf(page);
    await editPage(tab);
    expect(await violations(tab)).toEqual([]);
    await caretAfter(tab, 'Item');
    await tab.keyboard.type(' one\nTwo');
    await tab.keyboard.press('Control+s');
    await statusIs(tab, 'Published');
    const after = await statesOf(page);
    expect(after.filter((state) => !before.includes(state)).map((state) => state.slice(0, 8))).toEqual([
      list.key,
    ]);
    expect(after.length).toBe(before.length);
    expect((await page.open()).find(list.key).plainText()).toBe('Item one\nTwo');
  });

  it("are added with /, the site's own too, without a pause", async () => {
    const { tab, publish } = await writing([section('<p>Before</p>'), heading('Last')]);
    await caretAfter(tab, 'Before');
    await tab.keyboard.type('\n/say\nWell said');
    await eventually(() => tab.getByLabel('Words').inputValue(), 'Well said');
    expect(await violations(tab)).toEqual([]);
    await tab.keyboard.press('Control+Enter');
    await tab.locator(`${TEXT}:focus`).waitFor();
    await tab.keyboard.type('After\n/columns\nBelow');
    await eventually(() => linesIn(tab), ['Home', 'Before', 'After', 'Below', 'Last']);
    expect(await publish()).toEqual([
      'Section <p>Before</p>',
      'Saying Well said',
      'Section <p>After</p>',
      'Columns',
      'Section <p>Below</p>',
      'Heading Last',
    ]);
  });

  it('take Tab and Ctrl+Enter that are typed before their editor has come', async () => {
    const { tab, page, publish } = await writing([section('<p>Before</p>')]);
    await tab.route('**/_ajax/*', (route) => setTimeout(() => route.continue().catch(() => {}), 300));
    await tab.keyboard.type('\n/say\nWell said');
    await tab.keyboard.press('Tab');
    await tab.keyboard.type('Ana');
    await tab.keyboard.press('Control+Enter');
    await tab.keyboard.type('And on');
    expect(await publish()).toEqual(['Section <p>Before</p>', 'Saying Well said', 'Section <p>And on</p>']);
    expect([...(await page.open())][1].by).toBe('Ana');
  });

  it('open text in a column at a click, where writing goes on after Ctrl+S', async () => {
    const { tab, outline } = await writing([columns([section('<p>Left</p>')], [])]);
    await tab.getByText('Left').click();
    await tab.keyboard.type(' one ');
    await tab.keyboard.press('Control+s');
    await tab.keyboard.type('two');
    await tab.keyboard.press('Control+Home');
    await tab.keyboard.press('Control+s');
    await eventually(outline, [[['Left one two'], []]]);
  });

  it('are dragged by their handles', async () => {
    const { tab, publish } = await writing([heading('Top'), make(Quote, { contents: 'Hi' }), heading('End')]);
    await tab.locator('.pw-atom q').hover();
    await tab.locator('.pw-atom .pw-handle').hover();
    await tab.mouse.down();
    const { x, y } = await tab.getByText('Top').boundingBox();
    await tab.mouse.move(x + 20, y, { steps: 4 });
    await tab.mouse.up();
    expect(await publish()).toEqual(['Saying Hi', 'Heading Top', 'Heading End']);
  });

  it('leave nothing when a new one is cancelled, and keep its text through a reload', async () => {
    const { tab, publish } = await writing([section('<p>Before</p>')]);
    await tab.keyboard.type('\n/say\n');
    await tab.getByLabel('Words').press('Escape');
    await eventually(() => tab.locator('.pw-atom').count(), 0);
    await tab.keyboard.type('/say\n');
    await tab.getByLabel('Words').fill('Kept');
    await tab.reload();
    await eventually(() => tab.getByLabel('Words').inputValue(), 'Kept');
    expect(await publish()).toEqual(['Section <p>Before</p>', 'Saying Kept']);
  });

  it('open their own editors, in the draft', async () => {
    const served = await writing([
      make(Quote, { contents: 'Hi' }),
      heading('Box'),
      columns([section('<p>Left</p>')], []),
    ]);
    const { tab, page, publish } = served;
    await tab.locator('.pw-atom q').click();
    await tab.keyboard.type('\n there');
    await eventually(() => tab.getByLabel('Words').inputValue(), 'Hi there');
    await tab.keyboard.press('Control+Enter');
    await tab.getByText('Left').click();
    await tab.locator('.pw-rich .ProseMirror:focus').waitFor();
    await tab.keyboard.press('End');
    await tab.keyboard.type(' side');
    expect(await widgetsOf(page)).toEqual(['Saying Hi', 'Heading Box', 'Columns']);
    expect(await publish()).toEqual(['Saying Hi there', 'Heading Box', 'Columns']);
    expect(await served.outline()).toEqual(['Hi there', 'Box', [['Left side'], []]]);
  });

  it('are cut and pasted with their keys, and copied under new ones', async () => {
    const box = columns([section('<p>Left</p>')], []);
    const served = await writing([box, heading('End')]);
    const { tab, page, publish } = served;
    const [columnsState, headingState] = await statesOf(page);
    await caretAfter(tab, 'Home');
    await tab.keyboard.press('ArrowRight');
    await tab.keyboard.press('Control+x');
    await eventually(async () => widgetsOf((await draftOf(served))?.page ?? page), ['Heading End']);
    await tab.keyboard.press('Control+End');
    await tab.keyboard.press('Control+v');
    await tab.keyboard.press('Control+End');
    await tab.keyboard.press('Control+v');
    await eventually(() => tab.getByText('Left').count(), 2);
    await publish();
    const states = await statesOf(page);
    expect(states.slice(0, 2)).toEqual([headingState, columnsState]);
    expect(await served.outline()).toEqual(['End', [['Left'], []], [['Left'], []]]);
  });

  it('take a picture at the caret, while typing goes on', async () => {
    const { tab, publish } = await writing([section('<p>One two</p>'), heading('Last')]);
    let allow;
    const mayUpload = new Promise((resolve) => (allow = resolve));
    await tab.route('**/_ajax/save', (route) => mayUpload.then(() => route.continue()));
    await caretAfter(tab, 'One');
    await pastePicture(tab);
    await tab.keyboard.type('and');
    await statusIs(tab, 'Draft saved');
    allow();
    expect(await publish()).toEqual([
      'Section <p>One</p>',
      'Picture',
      'Section <p>and two</p>',
      'Heading Last',
    ]);
    await eventually(() => tab.locator('.pw-atom img').evaluate((img) => img.naturalWidth), 60);
  });

  it('take a picture into a list, and along when that goes under a new heading', async () => {
    const { tab, publish, text, get } = await writing([section('<p>One</p><ul><li>Two</li></ul>')]);
    await caretAfter(tab, 'Two');
    await pastePicture(tab);
    await tab.keyboard.type(' three');
    expect(await publish()).toEqual([
      expect.stringMatching(/<li>Two<img src="image\/\w+" alt=""> three<\/li>/),
    ]);
    await caretAfter(tab, 'One');
    await tab.keyboard.type('\n## Middle');
    await statusIs(tab, 'Draft saved');
    expect((await publish()).length).toBe(3);
    const [, path] = /<img src="\/wiki\/home([^"]+)"/.exec(await text());
    expect((await get(path)).status).toBe(200);
  });

  it('show code in its colours, also code that has just been typed', async () => {
    const { tab } = await writing([make(Code, { contents: 'return 1', language: 'js' })]);
    await tab.keyboard.type('```python\nimport os');
    await eventually(() => tab.locator('.hljs-keyword').allTextContents(), ['return', 'import']);
  });
});
