import sharp from 'sharp';
import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { Code, List } from '../index.js';
import { heading, make, section } from '../site.fixture.js';
import { choose, edit, editorOf, eventually, frameOf, save, toolOf, withBrowser } from './browser.fixture.js';

describeWith(findChromium(), 'editing in a browser', () => {
  const start = withBrowser();

  it('keeps two open headings apart, and shows exactly what was typed', async () => {
    const [a, b] = [heading('a'), heading('b')];
    const { tab, outline } = await start([a, b]);
    const typed = '__init__ <script> {{ 1 }}';
    const first = await edit(tab, a);
    await first.getByLabel('Heading text').fill(typed);
    const second = await edit(tab, b);
    await second.getByLabel('Heading text').fill('second');
    await save(first);
    expect(await frameOf(tab, a).locator('h2').textContent()).toBe(typed);
    expect(await second.getByLabel('Heading text').inputValue()).toBe('second');
    await second.getByLabel('Heading text').press('Enter');
    await eventually(outline, [typed, 'second']);
  });

  it('saves on Ctrl+Enter, cancels on Esc with an undo, and stores nothing for no change', async () => {
    const text = section('<p>One</p>');
    const { tab, outline, revision } = await start([text]);
    await save(await edit(tab, text));
    const editor = await edit(tab, text);
    await tab.keyboard.type(' two');
    await tab.keyboard.press('Escape');
    await editor.waitFor({ state: 'detached' });
    expect(await revision()).toBe(1);
    await tab.getByRole('button', { name: 'Undo' }).click();
    await editor.getByText('One two').click();
    await tab.keyboard.press('Control+Enter');
    await eventually(outline, ['One two']);
  });

  it('inserts anywhere, and a cancelled new widget leaves no revision', async () => {
    const [a, b] = [heading('a'), heading('b')];
    const { tab, outline, revision } = await start([a, b]);
    const fresh = tab.locator('.pw-editor');
    await toolOf(tab, a, 'Add a widget below').click();
    await tab.getByRole('button', { name: /^Code/ }).click();
    await fresh.getByRole('button', { name: 'Cancel' }).click();
    expect([await revision(), await tab.locator('.pw-code').count()]).toEqual([1, 0]);

    await choose(tab, a, 'Add above');
    await tab.getByRole('button', { name: /^Heading A/ }).click();
    await fresh.getByLabel('Heading text').fill('first');
    await save(fresh);
    await toolOf(tab, a, 'Add a widget below').click();
    await tab.getByRole('button', { name: /^Divider/ }).click();
    await tab.locator('hr').waitFor();
    expect([await outline(), await revision()]).toEqual([['first', 'a', '', 'b'], 3]);
  });

  it("shows a widget's tools when it is tapped on a phone", async () => {
    const a = heading('a');
    const phone = { viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true };
    const { tab, outline } = await start([a], {}, phone);
    await frameOf(tab, a).locator('h2').tap();
    await toolOf(tab, a, 'Edit heading').tap();
    await tab.getByLabel('Heading text').fill('tapped');
    await tab.getByRole('button', { name: 'Save' }).tap();
    await eventually(outline, ['tapped']);
  });

  it('offers to undo a deletion', async () => {
    const [a, b] = [heading('a'), heading('b')];
    const { tab, outline } = await start([a, b]);
    await choose(tab, a, 'Delete');
    await frameOf(tab, a).waitFor({ state: 'detached' });
    await tab.getByRole('button', { name: 'Undo' }).click();
    await frameOf(tab, a).waitFor();
    expect(await outline()).toEqual(['a', 'b']);
  });

  it("edits the page's title and category beside an open editor", async () => {
    const a = heading('a');
    const { tab, page } = await start([a]);
    const open = await edit(tab, a);
    await open.getByLabel('Heading text').fill('unsaved');
    await choose(tab, { key: '' }, 'Title and details');
    const editor = editorOf(tab, { key: '' });
    await editor.getByLabel('Page title').fill('Away');
    await editor.getByLabel('Category').fill('Trips');
    await save(editor);
    expect(await page.open()).toMatchObject({ title: 'Away', category: 'Trips' });
    expect([await tab.title(), await open.getByLabel('Heading text').inputValue()]).toEqual([
      'Away',
      'unsaved',
    ]);
  });

  it('nests and reorders the items of a list', async () => {
    const list = make(List, { items: [{ text: 'a', description: '', items: [] }] });
    const { tab, page } = await start([list]);
    const editor = await edit(tab, list);
    await editor.getByLabel('Title').fill('Things');
    await editor.getByLabel('Item', { exact: true }).press('Enter');
    await tab.keyboard.type('b\nc');
    await tab.keyboard.press('Alt+ArrowUp');
    await editor.getByRole('button', { name: 'Indent', exact: true }).click();
    await editor.getByRole('textbox', { name: 'Description of the item' }).fill('note');
    await save(editor);
    expect([...(await page.open())][0]).toMatchObject({
      title: 'Things',
      items: [{ text: 'a', items: [{ text: 'c', description: 'note' }] }, { text: 'b' }],
    });
  });

  it('keeps the blank lines and tabs of code', async () => {
    const code = make(Code, { contents: '\n\tif x:\n' });
    const { tab, outline } = await start([code]);
    const editor = await edit(tab, code);
    await editor.getByLabel('Language').fill('python');
    await save(editor);
    await tab.locator('.hljs-keyword').waitFor();
    expect(await outline()).toEqual(['\n\tif x:\n']);
  });

  it('takes a picture by picker, drop and paste, and explains a refusal', async () => {
    const [a, b] = [heading('a'), heading('b')];
    const { tab, page } = await start([a, b]);
    const png = (width) =>
      sharp({ create: { width, height: 20, channels: 3, background: 'red' } })
        .png()
        .toBuffer();
    const widths = async () => [...(await page.open())].map(({ width }) => width);
    const send = async (widget, kind, width) =>
      frameOf(tab, widget).evaluate(
        (frame, [type, bytes]) => {
          const data = new DataTransfer();
          data.items.add(new File([Uint8Array.from(bytes)], 'a.png', { type: 'image/png' }));
          const Kind = type === 'drop' ? DragEvent : ClipboardEvent;
          frame.dispatchEvent(
            new Kind(type, { dataTransfer: data, clipboardData: data, bubbles: true, cancelable: true }),
          );
        },
        [kind, [...(await png(width))]],
      );

    await send(a, 'drop', 41);
    await eventually(widths, [undefined, 41, undefined]);
    await send(b, 'paste', 42);
    await eventually(widths, [undefined, 41, undefined, 42]);
    await tab.locator('.pw-editor').waitFor({ state: 'detached' });

    await tab.getByRole('button', { name: 'Add a widget', exact: true }).click();
    await tab.getByRole('button', { name: /^Picture A/ }).click();
    const editor = tab.locator('.pw-editor');
    const pick = (buffer) =>
      editor.locator('[type=file]').setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer });
    await editor.getByLabel('Alt text').fill('A red bar');
    await pick(Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'));
    await editor.getByRole('button', { name: 'Save' }).click();
    await editor.getByRole('alert').getByText(/SVG/).waitFor();
    await pick(await png(43));
    await save(editor);
    await eventually(
      () => tab.getByAltText('A red bar').evaluate((image) => image.complete && image.naturalWidth > 0),
      true,
    );
  });

  it('does not save on the Enter that ends an IME composition', async () => {
    const a = heading('');
    const { tab, outline } = await start([a]);
    await edit(tab, a);
    const saves = [];
    tab.on(
      'request',
      (request) => request.url().endsWith('/save') && saves.push(request.postDataJSON().contents),
    );
    const session = await tab.context().newCDPSession(tab);
    await session.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
    for (const key of ['Enter', 'Control+Enter', 'Escape']) await tab.keyboard.press(key);
    await session.send('Input.insertText', { text: '日本' });
    await save(editorOf(tab, a));
    expect([saves, await outline()]).toEqual([['日本'], ['日本']]);
  });
});
