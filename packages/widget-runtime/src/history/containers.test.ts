// Merges and restores ask containers what they accept.
import { describe, expect, test } from 'vitest';
import { ConflictError, declareMerge, Widget, type WidgetClass } from '../index.js';
import { Box, box, Note, note, start } from '../site.fixture.js';
import { race } from './edits.fixture.js';

/** Takes notes, as many as it has room for. */
class Shelf extends Widget {
  static type = 'test.Shelf';
  room = 2;

  accepts(type: WidgetClass) {
    return type === Note && [...this].length < this.room;
  }
}

/** Accepts nothing from clients: its own code adds its children. */
class Log extends Widget {
  static type = 'test.Log';
}

async function setUp(holder: Widget, ...texts: string[]) {
  const children = texts.map((text) => holder.append(note(text)));
  const site = await start(box(holder), { widgets: [Shelf, Log] });
  const add = (text: string) => (root: Box) => root.find(holder.key)?.append(note(text));
  const shrink = (root: Box) => Object.assign(root.find(holder.key) as Widget, { room: 1 });
  return { ...site, holder, children, add, shrink };
}

describe('a merge', () => {
  test('is refused if it would overfill a container', async () => {
    const { page, add, shape } = await setUp(new Shelf(), 'a');
    await expect(race(page, add('b'), add('c'))).rejects.toThrow(ConflictError);
    expect(await shape()).toEqual([['a', 'b']]);
  });

  test.each([0, 1])('is refused if one edit adds what the other rules out (order %i)', async (order) => {
    const { page, add, shrink } = await setUp(new Shelf(), 'a');
    const [first, second] = order ? [add('b'), shrink] : [shrink, add('b')];
    await expect(race(page, first, second)).rejects.toThrow(ConflictError);
  });

  test.each([Shelf, Log])('keeps two additions that a $name has room for', async (type) => {
    const { page, add, shape } = await setUp(new type());
    await race(page, add('a'), add('b'));
    expect(await shape()).toEqual([['a', 'b']]);
  });

  test('takes fields that belong together as one, also in a subclass', async () => {
    class Label extends Note {
      static type = 'test.Label';
    }
    class Sticker extends Label {
      static type = 'test.Sticker';
    }
    expect(() => declareMerge(Label, { together: ['text', 'colour'] })).toThrow('a list of groups');
    declareMerge(Label, { together: [['text', 'colour']] });
    const target = new Sticker();
    const { page } = await start(box(target), { widgets: [Sticker] });
    const set = (fields: object) => (root: Box) => Object.assign(root.find(target.key) as Widget, fields);
    await expect(race(page, set({ text: 'a' }), set({ colour: 'red' }))).rejects.toMatchObject({
      conflicts: [{ fields: ['text', 'colour'] }],
    });
  });
});

test('an undo is refused if it would overfill a container', async () => {
  const { page, add, remove, children } = await setUp(new Shelf(), 'a', 'b');
  await remove(children[0]);
  await page.edit(add('c'));
  await expect(page.undo(2)).rejects.toThrow(ConflictError);
});

describe('a restore', () => {
  test('puts a widget after a container that is full', async () => {
    const { page, add, remove, children, shape } = await setUp(new Shelf(), 'a', 'b');
    await remove(children[0]);
    await page.edit(add('c'));
    await page.restore(children[0].key, 1);
    expect(await shape()).toEqual([['b', 'c'], 'a']);
  });

  test('gives a container back what its own code made, and takes that back with it', async () => {
    const { page, add, remove, children, holder, shape } = await setUp(new Log(), 'a', 'b');
    await remove(children[1]);
    await page.edit(add('c'));
    await page.restore(children[1].key, 1);
    expect(await shape()).toEqual([['a', 'b', 'c']]);
    await page.restore(holder.key, 1);
    expect(await shape()).toEqual([['a', 'b']]);
  });

  test('of a container keeps, in order, what clients have added since', async () => {
    const { page, add, holder, shape } = await setUp(new Box(), 'a');
    for (const text of ['b', 'c']) await page.edit(add(text));
    await page.restore(holder.key, 1);
    expect(await shape()).toEqual([['a'], 'b', 'c']);
    await page.restore('', 1);
    expect(await shape()).toEqual([['a'], 'b', 'c']);
  });
});
