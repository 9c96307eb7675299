import { describe, expect, it } from 'vitest';
import { Html, html, Site, WidgetError } from 'widget-runtime';
import { Template } from 'widget-templates';
import {
  Container,
  display,
  field,
  Heading,
  OneColumnPage,
  Picture,
  Section,
  setFields,
  withFields,
} from '../index.js';
import { heading } from '../site.fixture.js';
import { exportMarkdown } from '../transfer/index.js';
import { Event, Faq, formOf, pageWith, png, row } from './fields.fixture.js';

describe('declared fields', () => {
  it('are plain fields with defaults that no two widgets share', () => {
    const rows = field.list(
      { tags: field.list({ tag: field.text() }) },
      { default: [{ tags: [{ tag: 'a' }] }] },
    );
    const Tagged = withFields({ rows });
    new Tagged().rows[0].tags.pop();
    expect({ ...new Tagged() }).toEqual({ rows: [{ tags: [{ tag: 'a' }] }] });
    expect({ ...new Faq() }).toEqual({ title: 'Questions', photo: null, items: [] });
    expect({ ...new Event() }).toMatchObject({ seats: 1, price: null, soldOut: false, place: 'in', day: '' });
  });

  it('are saved as JSON, keep what is left out, and drop what is not declared', async () => {
    const { save, stored, errors } = await pageWith(Faq, { title: 'Mine' });
    const items = [{ question: '<b>?', answer: '<p onclick="x()">Yes<script>x()</script></p>', extra: 1 }];
    const markup = await (await save({ items, admin: true })).json();
    expect({ ...(await stored()) }).toEqual({
      title: 'Mine',
      photo: null,
      items: [row('<b>?', '<p>Yes</p>')],
    });
    expect(markup).toContain('<dt>&lt;b&gt;?</dt><dd><div class="pw-prose" dir="auto"><p>Yes</p></div></dd>');
    await save({ items: [{ question: 'First' }, { question: '<b>?' }] });
    expect([(await stored()).items, errors]).toEqual([[row('First'), row('<b>?', '<p>Yes</p>')], []]);
  });

  it('take the text of a form', async () => {
    const { save, stored } = await pageWith(Event);
    const days = JSON.stringify([{ name: 'One', talks: [{ topic: 'Brine' }] }]);
    const sent = { notes: 'a\nb', seats: '12', price: '', soldOut: 'on', place: 'out', day: '2028-02-29' };
    await save(formOf({ ...sent, tickets: ' www.example.com/a ', days }));
    expect({ ...(await stored()) }).toEqual({
      ...sent,
      seats: 12,
      price: null,
      soldOut: true,
      tickets: 'https://www.example.com/a',
      flyer: null,
      days: JSON.parse(days),
    });
  });

  it.each([
    ['notes', 5, 'Expected text.'],
    ['seats', 1.5, 'Expected a whole number from 1 to 99.'],
    ['seats', '', 'Expected a whole number from 1 to 99.'],
    ['price', '0x10', 'Expected a number.'],
    ['price', '1e999', 'Expected a number.'],
    ['soldOut', 'perhaps', 'Expected true or false.'],
    ['place', 'constructor', 'Choose one of: in, out.'],
    ['day', '2027-02-29', 'Expected a date, as in 2030-12-31.'],
    ['tickets', ' java\tscript:alert(1)', 'Expected an address such as https://example.com or /about.'],
    ['tickets', 'data:text/html,x', 'Expected an address such as https://example.com or /about.'],
    ['flyer', 'a.pdf', 'Send the file in a multipart form, or null for none.'],
    ['days', [null], 'Expected a list of objects.'],
    ['days', Array(1001).fill({}), 'Keep this to 1000 rows.'],
  ])('refuse a bad %s', async (name, value, message) => {
    const { save, revision } = await pageWith(Event);
    const response = await save({ notes: 'fine', [name]: value });
    expect([response.status, await response.json(), await revision()]).toEqual([
      400,
      { error: `${name}: ${message}`, field: name, problems: { [name]: message } },
      1,
    ]);
  });

  it('name every problem by its path, and take back a stored value that nobody may type', async () => {
    const long = 'x'.repeat(50);
    const { save } = await pageWith(Faq, { title: long, items: [row(long)] });
    expect(
      (await (await save({ title: ' ', items: [row('a'), row(long), row(`${long}y`)] })).json()).problems,
    ).toEqual({
      title: 'This is required.',
      'items.2.question': 'Keep this to 40 characters.',
    });
    expect((await save({ title: long, items: [row('a'), row(long)] })).status).toBe(200);
    expect((await save({ title: '🥒'.repeat(20) })).status).toBe(200);
  });

  it('refuse a value that is nested beyond the stack', async () => {
    const { post, path } = await pageWith(Faq, { items: [row('a')] });
    const body = `{"items":[{"question":${'['.repeat(100_000)}${']'.repeat(100_000)}}]}`;
    const response = await post(`${path}/_ajax/save`, body, { 'content-type': 'application/json' });
    expect((await response.json()).error).toBe('items.0.question: Expected text.');
  });

  it('take rich text as their editor was given it for no change', async () => {
    const { save, revision } = await pageWith(Faq, { items: [row('a', '<b>Old</b>')] });
    await save({ items: [row('a', '<strong>Old</strong>')] });
    expect(await revision()).toBe(1);
  });

  it('give words and links, without markup or settings', () => {
    const faq = Object.assign(new Faq(), { items: [row('Why?', '<p>See <a href="/why">this</a></p>')] });
    expect([faq.plainText(), faq.outgoingLinks()]).toEqual(['Questions\nWhy?\nSee this', ['/why']]);
    const event = Object.assign(new Event(), { notes: 'Soon', tickets: '/buy', own: 'Undeclared' });
    expect([event.plainText(), event.outgoingLinks()]).toEqual(['Undeclared\nSoon', ['/buy']]);
  });

  it('are safe to show although a script has set them', async () => {
    const faq = await pageWith(Faq, {
      items: [row('', '<img src=x onerror=alert(1)><a href="other">go</a>')],
    });
    expect(await faq.text()).not.toContain('onerror');
    expect(await faq.text('/r/1')).toContain('href="/wiki/other"');
    expect(await (await pageWith(Event, { tickets: 'javascript:alert(1)' })).text()).toContain('<a href="">');
  });

  it('give a stored row the fields that have been declared since', async () => {
    const { store, widget } = await pageWith(Faq, { items: [row('Old')] });
    class Later extends withFields({ items: field.list({ question: field.text(), open: field.boolean() }) }) {
      static type = 'site.Faq';
    }
    const page = new Site({ store, root: OneColumnPage, widgets: [Later] }).page('home');
    expect((await page.open()).find(widget.key).items).toEqual([{ ...row('Old'), open: false }]);
    expect(await page.edit((root) => root.find(widget.key))).toBeUndefined();
  });

  it.each(['list', 'picture', 'file', 'number', 'boolean'])(
    'ask for a migration when a text has become a %s',
    async (kind) => {
      const Changed = withFields({ title: field[kind]({}) });
      const widget = Object.assign(new (Object.assign(Changed, { type: 'site.Faq' }))(), { title: 'Old' });
      for (const use of [() => display(widget), () => widget.renderEdit()])
        expect(use).toThrow(/"title" of site.Faq.*migration/);
    },
  );

  it('take an email address for a link to it', async () => {
    expect((await setFields(new Event(), { tickets: 'www.a@example.com' })).tickets).toBe(
      'mailto:www.a@example.com',
    );
  });

  it('show in a diff by their labels, row by row', async () => {
    const [a, b, c, d] = ['Alpha', 'Beta', 'Gamma', 'Delta'].map((word) =>
      row(word, `<p>About ${word} here</p>`),
    );
    const { save, text } = await pageWith(Faq, { items: [a, b, c, d] });
    await save({ items: [d, a, { ...b, answer: '<p>About Beta now</p>' }, row('Fresh')] });
    const table = /<tbody>.*<\/tbody>/s.exec(await text('/diff/1/2'))[0];
    expect([...table.matchAll(/scope="row">(.*?)</g)].map(([, label]) => label)).toEqual([
      'Items, moved item',
      'Items, item 3, Answer',
      'Items, item 4, Question',
      'Items, item 4, Answer',
    ]);
    expect(table).toMatch(/<del>here<\/del>.*<ins>now<\/ins>/s);
  });

  it('mark a picture in a diff only if it has changed', async () => {
    const { save, text } = await pageWith(Faq);
    await save(formOf({ photo: new Blob([await png(30)]) }));
    await save({ title: 'Other' });
    await save(formOf({ photo: new Blob([await png(31)]) }));
    const marked = async (path) => /<ins><img/.test(await text(path));
    expect([await marked('/diff/2/3'), await marked('/diff/3/4')]).toEqual([false, true]);
  });

  it('are exported with their pictures', async () => {
    const { save, page } = await pageWith(Faq, { items: [row('Why?', '<p>For <strong>this</strong></p>')] });
    await save(formOf({ photo: new Blob([await png(30)]) }));
    const markdown = await exportMarkdown(await page.open(), { writePicture: async () => 'kept.png' });
    expect(markdown).toMatch(/Questions.*kept\.png.*Why\?.*\*\*this\*\*/s);
  });
});

describe('uploads', () => {
  it('arrive by their paths, stay with their rows, and are served by the widget alone', async () => {
    const { save, stored, get, path } = await pageWith(Faq);
    const items = JSON.stringify([{ question: 'a' }, { question: 'b', icon: { alt: 'Teal' } }]);
    await save(
      formOf({ items, photo: new Blob([await png(30)]), 'items.1.icon.file': new Blob([await png(20)]) }),
    );
    const first = await stored();
    expect([first.photo.width, first.items[1].icon]).toEqual([
      30,
      expect.objectContaining({ width: 20, alt: 'Teal' }),
    ]);
    const [photo, icon] = [first.photo, first.items[1].icon].map(({ images }) => images[0].file.id);

    const { fields } = await (await get(`${path}/json`)).json();
    await save({ photo: null, items: fields.items.toReversed() });
    expect((await stored()).items).toEqual(first.items.toReversed());
    expect((await get(`${path}/file/${icon}`)).headers.get('content-type')).toBe('image/png');
    expect([
      (await get(`${path}/file/${photo}`)).status,
      (await get(`/r/2${path}/file/${photo}`)).status,
    ]).toEqual([404, 200]);
    expect((await (await save({ photo: { stored: photo } })).json()).field).toBe('photo');
  });

  it.each([
    [{ photo: new Blob(['<svg></svg>']) }, 422, 'photo: The SVG file has no drawing'],
    [{ '__proto__.photo': new Blob(['x']) }, 400, 'belongs to no field'],
    [{ items: '[]', 'items.length': new Blob(['x']) }, 400, 'belongs to no field'],
    [{ items: '[]', 'items.99999999.icon': new Blob(['x']) }, 400, 'belongs to no field'],
  ])('are refused with the cause: %j', async (form, status, error) => {
    const response = await (await pageWith(Faq)).save(formOf(form));
    expect([response.status, (await response.json()).error]).toEqual([
      status,
      expect.stringContaining(error),
    ]);
  });

  it('of any type are downloads under their names', async () => {
    const { save, handle } = await pageWith(Event);
    const send = (name, text) => save(formOf({ flyer: new File([text], name, { type: 'text/html' }) }));
    expect([(await send('a.exe', 'x')).status, (await send('a.pdf', 'x'.repeat(101))).status]).toEqual([
      422, 413,
    ]);
    const [, url] = /href="([^"]*)" download/.exec(
      await (await send('C:\\dir\\Grüße; 1.HTML', '<script>')).json(),
    );
    const response = await handle(new Request(new URL(url, 'http://localhost')));
    expect(await response.text()).toBe('<script>');
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-disposition': `attachment; filename="Gr__e_ 1.HTML"; filename*=UTF-8''Gr%C3%BC%C3%9Fe%3B%201.HTML`,
    });
  });

  it('have their parts in a template too', async () => {
    const { stored, save, path } = await pageWith(Event);
    await save(formOf({ flyer: new File(['12345'], 'a.pdf') }));
    const event = await stored();
    const shown = Template.fromSource('{{ flyer.size }} {{ flyer.url }} {{ flyer }}').render(
      event,
      display(event),
    );
    expect(String(shown)).toMatch(new RegExp(`^5 /wiki/home${path}/file/.* <a href=.*>a.pdf</a>$`));
  });

  it('are given by a script as bytes', async () => {
    expect((await setFields(new Faq(), { photo: await png(25) })).photo.width).toBe(25);
    await expect(setFields(new Faq(), { title: '' })).rejects.toThrow('title: This is required.');
    await expect(setFields(new Faq(), { titel: 'x' })).rejects.toThrow('Faq declares no field "titel".');
    await expect(setFields(new Faq(), { items: [{ anser: 'x' }] })).rejects.toThrow('no field "anser"');
  });
});

describe('a class with declared fields', () => {
  it('adds to those of its base, a stock one too', async () => {
    class Kicker extends withFields({ kicker: field.text() }, Heading) {
      static type = 'site.Kicker';
    }
    const { save, stored, call, path, page } = await pageWith(Kicker, { contents: 'Main' });
    await save({ kicker: 'Above', level: 3 });
    expect({ ...(await stored()) }).toEqual({ contents: 'Main', level: 3, anchor: '', kicker: 'Above' });
    expect((await stored()).plainText()).toBe('Main\nAbove');
    expect(await (await call(`${path}/_ajax/edit`)).json()).toMatch(/name="contents".*name="kicker"/s);
    expect(await exportMarkdown(await page.open())).toMatch(/### Main\s+Above/);
  });

  it("keeps a section's text when only its own field is saved", async () => {
    class Aside extends withFields({ tone: field.choice(['calm', 'loud']) }, Section) {
      static type = 'site.Aside';
    }
    const { save, stored } = await pageWith(Aside, { contents: '<p>Kept</p>' });
    await save({ tone: 'loud' });
    expect({ ...(await stored()) }).toEqual({ contents: '<p>Kept</p>', images: [], tone: 'loud' });
  });

  it('may be a container', async () => {
    class Panel extends withFields({ name: field.text() }, Container) {
      static type = 'site.Panel';
    }
    const { save, page, widget } = await pageWith(Panel);
    await page.edit((root) => root.find(widget.key).append(heading('Inside')));
    expect(await (await save({ name: 'Around' })).json()).toContain('Inside');
    expect(await exportMarkdown(await page.open())).toMatch(/Around\s+## Inside/);
  });

  it('may judge its values together, and have a kind of its own', async () => {
    const colour = {
      initial: () => '#000000',
      parse(input) {
        if (!/^#[\da-f]{6}$/.test(input)) throw new WidgetError(400, 'Expected a colour.');
        return input;
      },
      control: (value, { attributes }) => html`<input ${attributes} type="color" value="${value}">`,
    };
    class Flag extends withFields({ top: colour, bottom: colour }) {
      static type = 'site.Flag';

      async save(values) {
        if (values.top === values.bottom) throw new WidgetError(400, 'Choose two colours.');
        return super.save(values);
      }

      render() {
        return Html.trusted(this.top);
      }
    }
    const { save } = await pageWith(Flag);
    const answers = [{ top: 'red' }, { top: '#ffffff', bottom: '#ffffff' }, { top: '#ffffff' }].map(
      async (values) => (await save(values)).json(),
    );
    expect(await Promise.all(answers)).toMatchObject([
      { field: 'top' },
      { error: 'Choose two colours.' },
      '#ffffff',
    ]);
  });

  it.each([
    [() => withFields({ key: field.text() }), '"key" cannot name a field, since a widget has such a member'],
    [() => withFields({ 'a.b': field.text() }), '"a.b" cannot name a field.'],
    [() => withFields({ title: field.text }), 'The field "title" needs a kind'],
    [() => field.list(field.text()), 'The rows of a list have named fields'],
    [() => field.choice({ options: ['a'] }), 'field.choice takes strings'],
    [() => withFields({ a: field.text() }, Picture), 'Picture has an editor of its own'],
  ])('is told of a mistake at once: %s', (declare, message) => {
    expect(declare).toThrow(message);
  });
});
