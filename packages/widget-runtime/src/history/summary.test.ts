import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Widget } from '../index.js';
import { type Box, box, note, notes, pageIn, start, Tally } from '../site.fixture.js';
import { movedIn } from './moves.js';

const child = (root: Widget, index: number) => [...root].at(index) as Widget;
const movedKeys = (changes) => changes.filter(({ kind }) => kind === 'moved').map(({ key }) => key);

describe('a move', () => {
  test.each<[string, (root: Box) => unknown, string]>([
    ['down', (root) => root.move(child(root, 1), 2), 'b'],
    ['up', (root) => root.move(child(root, 2), 1), 'c'],
    ['by insert', (root) => root.insert(1, child(root, 0)), 'a'],
    ['by append', (root) => root.append(child(root, 1)), 'b'],
    ['beside one that stays', (root) => [root.move(child(root, 0), 0), root.append(child(root, 1))], 'b'],
  ])('%s has its widget in the summary, the diff and the history', async (_title, change, text) => {
    const widgets = { a: note('a'), b: note('b'), c: note('c') };
    const { page, store } = await start(box(...Object.values(widgets)));
    expect((await page.edit(change))?.summary).toBe(`Moved note ${text}`);
    await page.undo(2);
    for (const [name, { key }] of Object.entries(widgets))
      expect(await page.history({ key })).toHaveLength(name === text ? 3 : 1);
    for (const number of [2, 3]) {
      expect(await pageIn(store).diff(number - 1, number)).toMatchObject([
        { kind: 'moved', key: widgets[text].key, type: 'test.Note' },
      ]);
    }
  });

  test.each([0, 1])('is told from an edit of the neighbour (%i)', async (index) => {
    const pair = [note('a'), note('b')];
    const { page } = await start(box(...pair));
    await page.edit((root) => {
      Object.assign(child(root, 1 - index), { colour: 'red' });
      root.move(child(root, index), 1 - index);
    });
    expect(movedKeys(await page.diff(1, 2))).toEqual([pair[index].key]);
  });

  test('of two widgets past one is not a move of that one', async () => {
    const [a, b] = [note('a'), note('b')];
    const { page } = await start(box(a, b, 'c'));
    const revision = await page.edit((root) => [root.append(child(root, 0)), root.append(child(root, 0))]);
    expect(revision?.summary).toBe('Moved 2 widgets');
    expect(movedKeys(await page.diff(1, 2))).toEqual([a.key, b.key]);
  });

  test.each([0, 1, 2, 3])('keeps its name when merged with an addition at %i', async (index) => {
    for (const [from, to, text] of [
      [0, 1, 'a'],
      [1, 0, 'b'],
    ] as const) {
      const widgets = [note('a'), note('b'), note('c')];
      const { page } = await start(box(...widgets));
      const revision = await page.edit(async (root) => {
        root.move(child(root, from), to);
        await page.edit((other) => other.insert(index, note('x')));
      });
      expect(revision?.summary).toBe(`Moved note ${text}`);
      expect(movedKeys(await page.diff(2, 3))).toContain(widgets[from].key);
    }
  });

  test('over many widgets costs its diff no query for each', async () => {
    const { page, store } = await start(box(...notes(200)));
    await page.edit((root) => root.append(child(root, 0)));
    let queries = 0;
    const counting = { ...store, revisions: (...args) => ++queries && store.revisions(...args) };
    expect(await pageIn(counting).diff(1, 2)).toHaveLength(1);
    expect(queries).toBe(2);
  });

  test('explains the new order, whatever the hints', () => {
    const keys = [...'abcdefg'];
    const hints = fc.array(fc.tuple(fc.constantFrom(...keys), fc.constantFrom('moved', 'perhaps')));
    fc.assert(
      fc.property(fc.shuffledSubarray(keys), fc.shuffledSubarray(keys), hints, (before, after, given) => {
        const moved = movedIn(before, after, new Map(given));
        const staying = (list, other) => list.filter((key) => other.includes(key) && !moved.has(key));
        expect(staying(after, before)).toEqual(staying(before, after));
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('the summary of one edit', () => {
  const opening = 'It was the best of times, it was the worst of times,';
  const huge = `${opening} ${'and so on '.repeat(40_000)}`;

  test.each([
    [`${opening} an age of wisdom`, `${opening} an age of folly`, '…an age of folly'],
    [`${opening}\nOne`, `${opening}\nOne\nTwo more`, '…Two more'],
    [`${opening} said he.\nA secret`, `${opening} said he.`, '…times, said he.'],
    [`So ${opening}`, `No ${opening}`, 'No It was the best of times, it was the worst…'],
    [`${'😀'.repeat(40)}ab`, `${'😀'.repeat(40)}ac`, `…${'😀'.repeat(7)}ac`],
    [`${huge}until the end`, `${huge}until the dawn`, '…on until the dawn'],
  ])('quotes the words that changed (%#)', async (before, text, quote) => {
    const leaf = note(before);
    const { write } = await start(box(leaf));
    expect((await write(leaf, { text }))?.summary).toBe(`Edited note ${quote}`);
  });

  test('names the fields where the words are the same, and gives no text of theirs', async () => {
    const [leaf, tally] = [note('a'), new Tally()];
    const { write } = await start(box(leaf, tally));
    expect((await write(leaf, { colour: 'red' }))?.summary).toBe('Edited note a (colour)');
    expect((await write(tally, { count: 3 }))?.summary).toBe('Edited tally (count: 3)');
  });

  test('is erased with its widget, and no other with it', async () => {
    const [leaf, other] = [
      note(`${opening} the key is correct horse battery stable`),
      note(`${opening} one`),
    ];
    const { site, page, write } = await start(box(leaf, other));
    await write(leaf, { text: `${opening} the key is correct horse battery staple` });
    await write(leaf, { colour: 'red' });
    await write(other, { text: `${opening} two` });
    await page.edit((root) => Object.assign(root, { title: `${opening} correct horse battery staple` }));
    await page.revert(1);
    expect((await page.history()).at(-2)?.summary).toBe('Edited note …battery staple');
    await site.erase({ text: 'correct horse battery staple' });
    expect((await page.history()).map(({ summary }) => summary).slice(1, -1)).toEqual([
      'Retitled the page',
      'Edited note …of times, two',
      'Edited note',
      'Edited note',
    ]);
  });
});
