import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { Event, Faq, png, row } from '../fields/fields.fixture.js';
import { make } from '../site.fixture.js';
import { edit, editorOf, eventually, save, violations, withBrowser } from './browser.fixture.js';

describeWith(findChromium(), 'the editor of declared fields', () => {
  const visit = withBrowser();

  async function editing(type, fields) {
    const widget = make(type, fields);
    const served = await visit([widget], { widgets: [type] });
    const stored = async () => ({ ...(await served.page.open()).find(widget.key) });
    return { ...served, widget, stored, editor: await edit(served.tab, widget) };
  }
  const item = (editor, name) => editor.getByRole('group', { name, exact: true });
  const questions = (editor) =>
    editor.getByLabel('Question').evaluateAll((inputs) => inputs.map(({ value }) => value));
  const picture = async (width) => ({ name: 'a.png', mimeType: 'image/png', buffer: await png(width) });

  it('takes a row that is typed without a pause, and pictures', async () => {
    const { tab, editor, stored } = await editing(Faq, { items: [row('Old', '<p>As it was</p>')] });
    await tab.keyboard.type('!');
    await editor.getByRole('button', { name: 'Add item' }).click();
    await tab.keyboard.type('Is it new?');
    await item(editor, 'Item 2').getByRole('textbox', { name: 'Answer' }).click();
    await tab.keyboard.type('It is.');
    await item(editor, 'Item 2')
      .locator('[type=file]')
      .setInputFiles(await picture(20));
    await item(editor, 'Item 2').getByLabel('Alt text').fill('Teal');
    await item(editor, 'Photo')
      .locator('[type=file]')
      .setInputFiles(await picture(30));
    expect(await violations(tab, '.pw-editor')).toEqual([]);
    await save(editor);
    expect(await stored()).toMatchObject({
      title: 'Questions!',
      photo: { width: 30 },
      items: [
        row('Old', '<p>As it was</p>'),
        { question: 'Is it new?', answer: '<p>It is.</p>', icon: { width: 20, alt: 'Teal' } },
      ],
    });
    await eventually(() => tab.getByAltText('Teal').evaluate((img) => img.naturalWidth), 20);
  });

  it('goes on at Enter in a row, and does not save', async () => {
    const { tab, editor, stored } = await editing(Event);
    await editor.getByRole('button', { name: 'Add day' }).click();
    await editor.getByRole('button', { name: 'Add talk' }).click();
    await editor.getByLabel('Name').focus();
    await tab.keyboard.type('Monday\nFirst talk\nSecond talk');
    await save(editor);
    expect((await stored()).days).toEqual([
      { name: 'Monday', talks: [{ topic: 'First talk' }, { topic: 'Second talk' }] },
    ]);
  });

  it.each([
    ['Faq', 'Our new  prices', { title: 'Our new  prices' }],
    ['Section', 'One two\nThree', { contents: '<p>One two</p><p>Three</p>' }],
  ])('has what was typed while a new %s was on its way', async (label, text, fields) => {
    const { tab, page } = await visit([], { widgets: [Faq] });
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await tab.route('**/_ajax/add', (route) => held.then(() => route.continue()));
    await tab.getByRole('button', { name: 'Add a widget' }).click();
    await tab.getByRole('button', { name: label }).click();
    await tab.keyboard.type(`${text}x`);
    await tab.keyboard.press('Backspace');
    release();
    await tab.waitForFunction(() => document.activeElement.closest('.pw-editor'));
    await save(tab.locator('.pw-editor'));
    expect([...(await page.open())].map((widget) => ({ ...widget }))).toMatchObject([fields]);
  });

  it('refuses a mistyped number and half a date, and keeps what is stored', async () => {
    const { tab, editor, revision } = await editing(Event, { price: 5, day: '2030-01-02' });
    await editor.getByLabel('Price').pressSequentially(',99');
    await editor.getByLabel('Day', { exact: true }).press('Backspace');
    await tab.keyboard.press('Control+Enter');
    await eventually(
      () => editor.locator('.pw-field-problem').allTextContents(),
      ['Expected a number.', 'Expected a date, as in 2030-12-31.'],
    );
    expect(await revision()).toBe(1);
  });

  it('marks the field that a conflict is about', async () => {
    const { editor, widget, page } = await editing(Event);
    await page.edit((root) => Object.assign(root.find(widget.key), { tickets: '/theirs', seats: 9 }));
    await editor.getByLabel('Tickets').fill('/mine');
    await editor.getByLabel('Notes').fill('Mine alone');
    await editor.getByRole('button', { name: 'Save' }).click();
    const marked = editor.locator('[data-field]:has(> .pw-field-problem) > .pw-label');
    await eventually(() => marked.allTextContents(), ['Tickets']);
  });

  it('stores nothing if nothing was changed', async () => {
    const fields = {
      notes: '\nTwo\r\nlines',
      seats: 500,
      place: 'gone',
      days: [{ name: 'A\nB', talks: [{ topic: 't' }] }],
    };
    const { editor, revision } = await editing(Event, fields);
    await save(editor);
    expect(await revision()).toBe(1);
  });

  it('has a working control for each kind, and lists in lists', async () => {
    const { tab, editor, stored } = await editing(Event);
    await editor.getByLabel('Notes').fill('One\nTwo');
    await editor.getByLabel('Seats').fill('12');
    await editor.getByLabel('Sold out').check();
    await editor.getByLabel('Place').selectOption('Outdoors');
    await editor.getByLabel('Day', { exact: true }).fill('2030-01-02');
    await editor.getByLabel('Tickets').fill('/buy');
    await editor
      .locator('[type=file]')
      .setInputFiles({ name: 'f.pdf', mimeType: 'application/pdf', buffer: Buffer.from('pdf') });
    for (const day of [1, 2]) {
      await editor.getByRole('button', { name: 'Add day' }).click();
      await item(editor, `Day ${day}`).getByRole('button', { name: 'Add talk' }).click();
      await tab.keyboard.type(`Talk on day ${day}`);
    }
    expect(await violations(tab, '.pw-editor')).toEqual([]);
    expect(
      await editor.locator('[id]').evaluateAll((all) => new Set(all.map(({ id }) => id)).size - all.length),
    ).toBe(0);
    await save(editor);
    expect(await stored()).toMatchObject({
      notes: 'One\nTwo',
      seats: 12,
      price: null,
      soldOut: true,
      place: 'out',
      day: '2030-01-02',
      tickets: '/buy',
      flyer: { name: 'f.pdf', size: 3 },
      days: [1, 2].map((day) => ({ name: '', talks: [{ topic: `Talk on day ${day}` }] })),
    });
  });

  it('moves rows by drag and by key, and brings back a removed one', async () => {
    const widget = make(Event, { days: ['a', 'b', 'c'].map((name) => ({ name, talks: [] })) });
    const { tab, page } = await visit(
      [widget],
      { widgets: [Event] },
      { viewport: { width: 1000, height: 1600 } },
    );
    const editor = await edit(tab, widget);
    const grip = (name) => item(editor, name).getByLabel(/drag/);
    await grip('Day 3').dragTo(item(editor, 'Day 1'), { targetPosition: { x: 50, y: 5 } });
    await grip('Day 2').press('ArrowDown');
    await item(editor, 'Day 1').getByLabel('Remove the day').click();
    await editor.getByRole('button', { name: 'Undo' }).click();
    await item(editor, 'Day 2').getByLabel('Remove the day').click();
    await save(editor);
    expect((await page.open()).find(widget.key).days.map(({ name }) => name)).toEqual(['c', 'a']);
  });

  it('shows each problem beside its field, until that is changed', async () => {
    const { tab, editor } = await editing(Faq, { items: [row('a'), row('b')] });
    const [title, question] = [editor.getByLabel('Title'), item(editor, 'Item 2').getByLabel('Question')];
    await title.fill('');
    await question.fill('x'.repeat(41));
    await tab.keyboard.press('Control+Enter');
    await item(editor, 'Item 2').getByText('Keep this to 40 characters.').waitFor();
    const state = (input) => [
      input.ariaInvalid,
      input === document.activeElement,
      input
        .getAttribute('aria-describedby')
        .split(' ')
        .map((id) => document.getElementById(id).textContent),
    ];
    expect(await title.evaluate(state)).toEqual(['true', true, ['This is required.', 'Above the list']]);
    await tab.keyboard.type('T');
    expect(await title.evaluate(state)).toEqual([null, true, ['Above the list']]);
    await question.fill('short');
    await save(editor);
  });

  it('has its rows back after a reload, with their pictures', async () => {
    const { tab, editor, widget, stored } = await editing(Faq, { items: [row('a'), row('b', '<p>Bee</p>')] });
    await item(editor, 'Item 2')
      .locator('[type=file]')
      .setInputFiles(await picture(20));
    await save(editor);
    await edit(tab, widget);
    await item(editor, 'Item 1').getByLabel('Remove the item').click();
    for (const text of ['c', 'd']) {
      await editor.getByRole('button', { name: 'Add item' }).click();
      await tab.keyboard.type(text);
    }
    await tab.reload();
    await tab.getByText('Your unsaved text is back').waitFor();
    expect(await questions(editorOf(tab, widget))).toEqual(['b', 'c', 'd']);
    await eventually(
      () =>
        item(editor, 'Item 1')
          .locator('img')
          .evaluate((img) => img.naturalWidth),
      20,
    );
    await save(editor);
    expect((await stored()).items).toMatchObject([
      { answer: '<p>Bee</p>', icon: { width: 20 } },
      row('c'),
      row('d'),
    ]);
  });
});
