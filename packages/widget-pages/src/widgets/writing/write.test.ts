import { describe, expect, it } from 'vitest';
import { html, memoryStore, Site, Widget } from 'widget-runtime';
import { Heading, List, OneColumnPage, Section, stockWidgets } from '../../index.js';
import { columns, createPage, heading, make, section } from '../../site.fixture.js';

const text = (contents) => ({ kind: 'text', fields: { contents } });

async function pageWith(children, extras) {
  const page = await createPage(children, extras);
  const document = async (query = '') => (await page.get(`/page-document${query}`)).json();
  const write = (args, headers) => page.call('/_ajax/write-page', args, headers);
  return { ...page, document, write };
}

describe('the page as a document', () => {
  it('has typed widgets as their content, and any other as its frame', async () => {
    const item = { text: 'a', description: '', items: [] };
    const lists = [make(List, { items: [item] }), make(List, { items: [{ ...item, description: 'b' }] })];
    const { document } = await pageWith([
      heading('H'),
      section('<p>T</p>'),
      section(''),
      ...lists,
      columns([], []),
    ]);
    const { blocks } = await document();
    expect(blocks.map(({ kind }) => kind)).toEqual(['heading', 'text', 'widget', 'list', 'widget', 'widget']);
    expect(blocks[5].frame).toContain('pw-columns');
  });

  it('only names the widgets that are as they were in a revision', async () => {
    const { document, page } = await pageWith([heading('One'), heading('Two')]);
    await page.edit((root) => Object.assign([...root][1], { contents: 'Three' }));
    expect((await document('?since=1')).blocks.map(({ contents }) => contents)).toEqual([undefined, 'Three']);
    expect((await document('?since=9')).blocks.map(({ contents }) => contents)).toEqual(['One', 'Three']);
  });

  it('is not for readers', async () => {
    const { get, write, text: read } = await pageWith([], { canEdit: false });
    expect([(await get('/page-document')).status, (await write({ blocks: [] })).status]).toEqual([404, 401]);
    expect(await read()).not.toContain('pw-write');
  });
});

describe('a save of the whole page', () => {
  it('is one revision, merged with what has been saved since it began', async () => {
    const [first, second] = [section('<p>one two</p>'), heading('Gone')];
    const { document, write, page, outline, revision } = await pageWith([first, second, heading('Stays')]);
    const { state } = await document();
    await page.edit((root) => Object.assign(root.find(first.key), { contents: '<p>zero one two</p>' }));
    const blocks = [
      [2, 3],
      { key: first.key, ...text('<p>one two three</p>') },
      text('<p>new<script>1</script></p>'),
    ];
    const response = await write({ title: 'Renamed', blocks }, { 'widget-state': state });
    expect(response.headers.get('widget-merged')).toBe('true');
    expect([await revision(), await outline()]).toEqual([3, ['Stays', 'zero one two three', 'new']]);
    expect((await page.open()).title).toBe('Renamed');
  });

  it('is refused with the head, if that is not the one that it is to go onto', async () => {
    const { document, write, page, revision } = await pageWith([heading('One')]);
    const onto = { state: (await document()).state, since: 1 };
    await page.edit((root) => root.append(heading('Two')));
    const response = await write({ blocks: [], onto });
    expect([response.status, await revision()]).toEqual([409, 2]);
    expect((await response.json()).document.blocks.map(({ contents }) => contents)).toEqual([
      undefined,
      'Two',
    ]);
  });

  it('stores many widgets, and tells the version of each', async () => {
    const { document, write } = await pageWith([]);
    const written = await (
      await write({ blocks: [...'abcdefgh'].map((word) => text(`<p>${word}</p>`)) })
    ).json();
    const { blocks } = await document();
    expect(blocks.map(({ key, version }) => ({ key, version }))).toEqual(written);
    expect(blocks.at(-1).contents).toBe('<p>h</p>');
  });

  it('makes only so many copies', async () => {
    const long = section('word '.repeat(20_000));
    const { write } = await pageWith([long]);
    const copies = (count) =>
      Array.from({ length: count }, (_, at) => ({
        from: { key: long.key, revision: 1, as: `c000000${at}` },
      }));
    expect([
      (await write({ blocks: copies(6) })).status,
      (await write({ blocks: copies(4) })).status,
    ]).toEqual([422, 200]);
  });

  it.each([
    ['a widget twice', ({ key }) => [[0, 1], { key }]],
    ['a range beyond the page', () => [[0, 2_000_000_000]]],
    ['an unknown key', () => [{ key: 'abcdefgh' }]],
    ['the wrong kind', ({ key }) => [{ key, ...text('<p>x</p>') }]],
    ['a bad field', () => [{ kind: 'heading', fields: { contents: 'x', level: 9 } }]],
    ['a bad key for a copy', ({ key }) => [{ from: { key, revision: 1, as: '1' } }]],
  ])('refuses %s, and stores nothing', async (_name, blocksFor) => {
    const widget = heading('One');
    const { write, revision } = await pageWith([widget]);
    expect([(await write({ blocks: blocksFor(widget) })).status, await revision()]).toEqual([400, 1]);
  });

  it('brings a container back without the key of a widget that has left it', async () => {
    const inner = heading('Inner');
    const box = columns([inner], []);
    const { write, page, outline } = await pageWith([box]);
    await page.edit((root) => {
      root.append(root.find(inner.key));
      root.remove(root.find(box.key));
    });
    await write({ blocks: [[0, 1], { from: { key: box.key, revision: 1 } }] });
    expect(await outline()).toEqual(['Inner', [['Inner'], []]]);
    expect([...(await page.open())].map(({ key }) => key)).toEqual([inner.key, box.key]);
  });

  it('brings nothing back from a hidden revision', async () => {
    const secret = heading('Secret');
    const { write, page, outline } = await pageWith([]);
    await page.edit((root) => root.append(secret));
    await page.hide(2);
    expect(await (await write({ blocks: [{ from: { key: secret.key, revision: 2 } }] })).json()).toEqual([
      null,
    ]);
    expect(await outline()).toEqual([]);
  });

  it('does not remove a fixed part', async () => {
    class Fixed extends Widget {
      static type = 'site.Fixed';
      static insertable = false;
    }
    const { write } = await pageWith([new Fixed()], { widgets: [Fixed] });
    expect((await (await write({ blocks: [] })).json()).error).toContain('fixed part');
  });
});

describe('a subclass', () => {
  class Loud extends Heading {
    render() {
      return html`<h2>${this.contents}!</h2>`;
    }
  }

  it('of a typed widget keeps its own editor, and headings stay in their text', async () => {
    const { document } = await pageWith([make(Loud, { contents: 'Hi' })], { widgets: [Loud] });
    const { blocks, editor } = await document();
    expect([blocks[0].kind, editor.kinds.includes('heading')]).toEqual(['widget', false]);
  });

  it('that asks is typed into, through its own save', async () => {
    class Shouting extends Section {
      static typeable = true;
      save({ contents }) {
        return super.save({ contents: contents.replace('hi', 'HI') });
      }
    }
    const { write, outline } = await pageWith([], { widgets: [Shouting] });
    await write({ blocks: [text('<p>hi</p>')] });
    expect(await outline()).toEqual(['HI']);
  });

  it.each([
    [false, 404],
    [true, 200],
  ])('of the page is written as a document only if it asks: %s', async (typeable, status) => {
    const Root = Object.assign(class extends OneColumnPage {}, typeable && { typeable });
    const site = new Site({ store: memoryStore(), root: Root, widgets: stockWidgets });
    const page = site.page('home', { reverse: () => '/home', canRead: true, canEdit: true });
    await page.create(new Root());
    const markup = await (await page.handle(new Request('http://localhost/home'))).text();
    const init = { method: 'POST', body: '{"blocks":[]}', headers: { 'content-type': 'application/json' } };
    const response = await page.handle(new Request('http://localhost/home/_ajax/write-page', init));
    expect([markup.includes('pw-write'), response.status]).toEqual([typeable, status]);
  });
});
