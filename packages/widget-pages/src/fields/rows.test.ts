import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { field, List } from '../index.js';
import { Faq, formOf, pageWith, png, row } from './fields.fixture.js';

const kind = field.list({ question: field.text(), answer: field.text() }, { max: 6 });

/** `a:x b` is two rows, of which the first has an answer. */
const rows = (text) =>
  text
    .split(' ')
    .filter(Boolean)
    .map((each) => ({ question: each.split(':')[0], answer: each.split(':')[1] ?? '' }));

it.each([
  ['both add', 'a', 'a m', 'a t', 'a t m'],
  ['both add the same', 'a b', 'a x b:1', 'a x b', 'a x b:1'],
  ['each edits a row', 'a b', 'a:1 b', 'a b:2', 'a:1 b:2'],
  ['each edits a field of one row', 'a b', 'z b', 'a:2 b', 'z:2 b'],
  ['one edits what the other moves', 'a b c', 'a:1 b c', 'b c a', 'b c a:1'],
  ['one edits and moves, and the other edits', 'a:x b c', 'b c z:x', 'a:y b c', 'b c z:y'],
  ['one inserts above what the other edits', 'a b', 'n a b', 'a b:2', 'n a b:2'],
  ['one removes above what the other edits', 'a b c', 'b c', 'a b c:2', 'b c:2'],
  ['both remove', 'a b c', 'b c', 'b', 'b'],
  ['rows are equal', 'a a a', 'a a a a', 'a a:2 a', 'a a:2 a a'],
])('lists merge where %s', (_name, base, ours, theirs, merged) => {
  expect(kind.merge(rows(base), rows(ours), rows(theirs))).toEqual({ value: rows(merged), conflict: false });
});

it.each([
  ['both edit one field', 'a b', 'a:1 b', 'a:2 b t', 'a:1 b t'],
  ['ours edits what theirs removes', 'a b', 'a:1 b', 'b', 'a:1 b'],
  ['ours removes what theirs edits', 'a b', 'b', 'a:2 b', 'b'],
  ['both move one row', 'a b c d e', 'b c d e a', 'b c a d e', 'b c d e a'],
  ['together they have too many rows', 'a b c d e', 'a b c d e m', 'a b c d e t', 'a b c d e m'],
])('lists conflict where %s, and ours wins no more than that', (_name, base, ours, theirs, merged) => {
  expect(kind.merge(rows(base), rows(ours), rows(theirs))).toEqual({ value: rows(merged), conflict: true });
});

it('a merge without a conflict has each word that an edit wrote, once, and none that an edit removed', () => {
  const steps = fc.array(
    fc.tuple(fc.constantFrom('add', 'drop', 'move', 'question', 'answer'), fc.nat(), fc.nat()),
    {
      maxLength: 4,
    },
  );
  const long = field.list({ question: field.text(), answer: field.text() });
  const edit = (base, script, side) => {
    const list = structuredClone(base);
    for (const [index, [step, from, to]] of script.entries()) {
      const [word, at] = [`${side}${index}`, from % list.length];
      if (step === 'add') list.splice(to % (list.length + 1), 0, { question: word, answer: `${word}x` });
      else if (step === 'drop') list.splice(at, 1);
      else if (step === 'move') list.splice(to % list.length, 0, ...list.splice(at, 1));
      else list[at][step] = word;
    }
    return list;
  };
  const wordsOf = (list) => list.flatMap(Object.values);
  let clean = 0;
  const property = fc.property(steps, steps, (mine, other) => {
    const base = rows('a:1 b:2 c:3 d:4 e:5 f:6');
    const [ours, theirs] = [edit(base, mine, 'our'), edit(base, other, 'their')];
    const { value, conflict } = long.merge(base, ours, theirs);
    if (conflict) return;
    clean++;
    const [old, a, b] = [base, ours, theirs].map(wordsOf);
    const expected = [...new Set([...a, ...b])].filter(
      (word) => !old.includes(word) || (a.includes(word) && b.includes(word)),
    );
    expect(wordsOf(value).sort()).toEqual(expected.sort());
  });
  fc.assert(property, { seed: 15, numRuns: 2000 });
  expect(clean).toBeGreaterThan(1200);
});

describe('two saves from one state', () => {
  it("keep the other's rows, also when one insists on a disputed title", async () => {
    const { save, stored, widget } = await pageWith(Faq, { items: [row('a')] });
    const seen = { 'widget-state': widget.stateId };
    await save({ title: 'Theirs', items: [row('a'), row('t')] }, seen);
    const mine = { title: 'Mine', items: [row('m'), row('a')] };
    const { conflicts, current } = await (await save(mine, seen)).json();
    expect(conflicts[0].fields).toEqual(['title']);
    await save(mine, { ...seen, 'widget-overwrite': current.state });
    expect({ ...(await stored()) }).toMatchObject({
      title: 'Mine',
      items: ['m', 'a', 't'].map((each) => row(each)),
    });
  });

  it('never give one picture the size of another', async () => {
    const { save, stored } = await pageWith(Faq);
    await save(formOf({ photo: new Blob([await png(10, 10)]) }));
    const seen = { 'widget-state': (await stored()).stateId };
    await save(formOf({ photo: new Blob([await png(20, 10)]) }), seen);
    expect((await save(formOf({ photo: new Blob([await png(10, 30)]) }), seen)).status).toBe(409);
    await save({ photo: { alt: 'Teal' } }, seen);
    expect((await stored()).photo).toMatchObject({ width: 20, height: 10, alt: 'Teal' });
  });

  const item = (text, ...items) => ({ text, description: '', items });

  it('merge the nested items of a List, and an old one can be undone', async () => {
    const { save, stored, widget, page } = await pageWith(List, { items: [item('a', item('b'))] });
    const seen = { 'widget-state': widget.stateId };
    await save({ items: [item('a', item('b'), item('t'))] }, seen);
    await save({ items: [item('a', item('m'), item('b')), item('n')] }, seen);
    expect((await stored()).items).toEqual([item('a', item('m'), item('b'), item('t')), item('n')]);
    await page.undo(2);
    expect((await stored()).items).toEqual([item('a', item('m'), item('b')), item('n')]);
  });

  it('conflict if they put one item of a List under two others', async () => {
    const { save, widget } = await pageWith(List, { items: [item('a'), item('b'), item('c')] });
    const seen = { 'widget-state': widget.stateId };
    await save({ items: [item('a', item('c')), item('b')] }, seen);
    expect((await save({ items: [item('a'), item('b', item('c'))] }, seen)).status).toBe(409);
  });
});
