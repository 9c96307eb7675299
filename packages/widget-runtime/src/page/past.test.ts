import { expect, it } from 'vitest';
import { memoryStore, Site, Widget } from '../index.js';

class Note extends Widget {
  static type = 'test.Note';
  text = '';
}

/** A page of 300 notes, whose last has had these texts from revision 2 on. */
async function pageWith(texts) {
  const store = memoryStore();
  const page = new Site({ store, root: Note }).page('home');
  const root = new Note();
  const notes = Array.from({ length: 300 }, (_, at) =>
    root.append(Object.assign(new Note(), { text: `${at}` })),
  );
  const { key } = notes.at(-1);
  await page.create(root);
  for (const text of texts) await page.edit((each) => Object.assign(each.find(key), { text }));
  const read = [];
  const watched = {
    revisions: (...query) => store.revisions(...query),
    states(ids) {
      read.push(...ids);
      return store.states(ids);
    },
  };
  const viewer = (rights = {}) =>
    new Site({ store: watched, root: Note }).page('home', { reverse: () => '/', canRead: true, ...rights });
  return { page, key, read, viewer, note: (await page.open()).find(key) };
}

it('finds the first of many revisions that had a state', async () => {
  const { page, note } = await pageWith([
    'x',
    'y',
    'z',
    ...Array.from({ length: 41 }, (_, at) => 'ab'[at % 2]),
  ]);
  expect(await page.past().arrival(note)).toBe(5);
});

it('reads one widget of an old revision, or the difference of two, and not the others', async () => {
  const { viewer, note, key, read } = await pageWith(['a', 'b']);
  const { changes } = await viewer().past().step(3);
  expect(changes.filter(({ edited }) => edited)).toMatchObject([
    { key, before: { text: 'a' }, after: { text: 'b' } },
  ]);
  expect(read.splice(0).length).toBeLessThan(15);
  expect((await viewer().past().earlier(note, 2)).text).toBe('a');
  expect(read.length).toBeLessThan(100);
});

it('gives the widgets of a hidden revision to moderators alone', async () => {
  const { page, viewer, note, key } = await pageWith(['a', 'secret', 'b']);
  await page.hide(3);
  const past = viewer().past();
  const texts = ({ changes }) =>
    changes.filter((each) => each.key === key).flatMap(({ before, after }) => [before.text, after.text]);
  expect((await past.earlier(note, 3)).text).toBe('a');
  expect(texts(await past.step(3))).toEqual(['299', 'a']);
  expect(texts(await past.step(4))).toEqual(['a', 'b']);
  expect(texts(await past.step(4, 3))).toEqual(['a', 'b']);
  expect((await past.step(4)).writer(key)).toBe('either');
  expect(texts(await viewer({ canModerate: true }).past().step(4))).toEqual(['secret', 'b']);
});

it('is closed to those who may not read the history', async () => {
  const { viewer } = await pageWith([]);
  expect(() => viewer({ canRead: false }).past()).toThrow('Sign in');
  expect(() => viewer({ contentOnly: true }).past()).toThrow(expect.objectContaining({ status: 404 }));
});
