import fc from 'fast-check';
import { expect, test } from 'vitest';
import { apply, census, sample, steps, widths } from '../history/edits.fixture.js';
import { ConflictError, verify } from '../index.js';
import { box, note, shapeOf, start, Tally } from '../site.fixture.js';
import { ANN, BOB, drop, SUE, shapeIn, withNotes, write } from './drafts.fixture.js';

const SEED = Number(process.env.SEED ?? 17);
const RUNS = Number(process.env.RUNS ?? 200);
const passagesOf = ({ conflicts }) => conflicts.flatMap(({ passages }) => passages);

test('publishing merges with the page as one revision, which names authors, approver and note', async () => {
  const { as, page, a, b, c, shape, draftBy } = await withNotes();
  const draft = await draftBy(SUE);
  await write(draft.page, a, { text: 'by Sue' });
  await draft.submit();
  await write((await as(ANN).drafts.open(draft.id)).page, b, { text: 'by Ann' });
  await write(page, c, { text: 'meanwhile' });
  expect(await (await as(BOB).drafts.open(draft.id)).publish({ note: ' Clearer steps ' })).toBe(3);
  expect(await shape()).toEqual(['by Sue', 'by Ann', 'meanwhile']);
  expect(await page.head()).toMatchObject({
    number: 3,
    author: 'Sue and Ann',
    summary: 'Clearer steps, approved by Bob',
  });
});

test("one's own draft names no approver, and one without changes makes no revision", async () => {
  const { page, a, draftBy } = await withNotes();
  const [draft, empty] = [await draftBy(ANN), await draftBy(ANN)];
  await write(draft.page, a, { text: 'new' });
  await expect(draft.publish({ note: 'n'.repeat(301) })).rejects.toThrow(
    'too many characters: 301, and the limit is 300',
  );
  expect([await draft.publish(), await empty.publish()]).toEqual([2, 2]);
  expect(await page.head()).toMatchObject({ author: 'Ann', summary: 'Edited note new' });
});

test('repeats, at once or later, publish once', async () => {
  const tally = new Tally();
  const { as, page } = await start(box(tally));
  const draft = await as(ANN).drafts.start();
  await write(draft.page, tally, { count: 1 });
  await write(page, tally, { count: 10 });
  const { seen } = await draft.review();
  expect(await Promise.all([1, 2, 3].map(() => draft.publish({ seen })))).toEqual([3, 3, 3]);
  await page.edit((root) => root.append(note('later')));
  expect(await draft.publish({ seen })).toBe(3);
  expect((await page.open()).find(tally.key).count).toBe(11);
});

test('a save that races the publishing is in it, or is refused', async () => {
  const { a, b, shape, draftBy } = await withNotes();
  const draft = await draftBy(ANN);
  await write(draft.page, a, { text: 'a2' });
  const late = draft.page.edit(async (root) => {
    root.find(b.key).text = 'late';
    await draft.publish();
  });
  await expect(late).rejects.toMatchObject({ status: 409, message: 'This draft has been published.' });
  expect(await shape()).toEqual(['a2', 'b', 'c']);
});

test('if the host refuses the commit, the draft stays open and the page as it was', async () => {
  const { as, a, head, draftBy } = await withNotes();
  const draft = await draftBy({ ...ANN, onCommit: () => Promise.reject(new Error('no index')) });
  await write(draft.page, a, { text: 'a2' });
  await expect(draft.publish()).rejects.toThrow('no index');
  expect([await head(), (await as(ANN).drafts.open(draft.id)).info.status]).toEqual([1, 'open']);
});

test('a review shows what would change today, and holds while the page changes elsewhere', async () => {
  const { as, page, a, c, shape, draftBy } = await withNotes();
  const draft = await draftBy(SUE);
  await write(draft.page, a, { text: 'a2' });
  await draft.submit();
  await write(page, c, { text: 'c2' });
  const reviewed = await as(BOB).drafts.open(draft.id);
  const { seen, changes, before, after } = await reviewed.review();
  expect(changes).toMatchObject([{ kind: 'changed', key: a.key, fields: [{ before: 'a', after: 'a2' }] }]);
  expect([shapeOf(before), shapeOf(after)]).toEqual([
    ['a', 'b', 'c2'],
    ['a2', 'b', 'c2'],
  ]);
  await write(page, c, { text: 'c3' });
  await reviewed.publish({ seen });
  expect(await shape()).toEqual(['a2', 'b', 'c3']);
});

test.each([
  ['its author has changed the draft', ({ draft, b }) => write(draft.page, b, { text: 'slipped in' })],
  ['the page has changed a reviewed widget', ({ page, a }) => write(page, a, { colour: 'red' })],
])('nothing is published on a review if %s since', async (_name, change) => {
  const site = await withNotes();
  const draft = await site.draftBy(SUE);
  await write(draft.page, site.a, { text: 'a2' });
  await draft.submit();
  const reviewed = await site.as(BOB).drafts.open(draft.id);
  const { seen } = await reviewed.review();
  await change({ ...site, draft });
  await expect(reviewed.publish({ seen })).rejects.toMatchObject({
    status: 409,
    details: { outdated: true },
  });
  expect(await site.shape()).toEqual(['a', 'b', 'c']);
  await reviewed.publish({ seen: (await reviewed.review()).seen });
  expect(await site.shape()).toContain('a2');
});

test('without a review, only what was submitted is published', async () => {
  const { as, a, b, shape, draftBy } = await withNotes();
  const draft = await draftBy(SUE);
  await draft.submit();
  await write(draft.page, a, { text: 'slipped in' });
  const reviewed = await as(BOB).drafts.open(draft.id);
  await write(reviewed.page, b, { text: 'by Bob' });
  await expect(reviewed.publish()).rejects.toThrow('changed since it was submitted');
  await draft.submit();
  await reviewed.publish();
  expect(await shape()).toEqual(['slipped in', 'by Bob', 'c']);
});

test.each([
  ['edited', ['c', 'a', ['d'], 'new']],
  ['added', ['c', 'a2', ['d']]],
  ['removed', ['c', 'a2', 'b', ['d'], 'new']],
  ['moved', ['a2', 'c', ['d'], 'new']],
  ['wrapper', ['c', 'a2', 'd', 'new']],
])('a reviewer declines the %s widget, and the rest is published', async (name, expected) => {
  const [edited, removed, moved, d, added, wrapper] = [
    note('a'),
    note('b'),
    note('c'),
    note('d'),
    note('new'),
    box(),
  ];
  const { as, shape } = await start(box(edited, removed, note('x'), moved, d));
  const draft = await as(ANN).drafts.start();
  await draft.page.edit((root) => {
    root.find(edited.key).text = 'a2';
    root.remove(root.find(removed.key));
    root.move(root.find(moved.key), 0);
    root.append(wrapper).append(root.find(d.key));
    root.append(added);
  });
  await expect(draft.publish({ decline: ['nosuchkey'] })).rejects.toMatchObject({ status: 400 });
  await draft.publish({ decline: [{ edited, removed, moved, added, wrapper }[name].key] });
  expect((await shape()).filter((each) => each !== 'x')).toEqual(expected);
});

test.each([
  [
    'both set a field',
    (page, a) => write(page, a, { text: 'mine', colour: 'red' }),
    (page, a) => write(page, a, { text: 'theirs' }),
    ['mine', 'b', 'c'],
    ['theirs', 'b', 'c'],
  ],
  [
    'the page deleted it',
    (page, a) => write(page, a, { text: 'mine' }),
    drop,
    ['mine', 'b', 'c'],
    ['b', 'c'],
  ],
  [
    'the draft deleted it',
    drop,
    (page, a) => write(page, a, { text: 'theirs' }),
    ['b', 'c'],
    ['theirs', 'b', 'c'],
  ],
])('where %s, a choice settles the conflict', async (_name, ours, theirs, ...results) => {
  for (const [at, choice] of ['mine', 'theirs'].entries()) {
    const { as, a, shape, head, draftBy } = await withNotes();
    const draft = await draftBy(ANN);
    await ours(draft.page, a);
    await theirs(as(BOB), a);
    const error = await draft.publish().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ConflictError);
    expect([error.details.authors, await head(), draft.info.status]).toEqual([['Bob'], 2, 'open']);
    const [passage] = passagesOf(error);
    expect([passage.mine, passage.theirs]).toEqual(
      [0, 1].map((side) => (results[side][0] === 'b' ? '' : `note ${results[side][0]}`)),
    );
    await expect(draft.publish({ choices: { [passage.id]: 'both' } })).rejects.toBeInstanceOf(ConflictError);
    await draft.publish({ choices: { [passage.id]: choice } });
    expect(await shape()).toEqual(results[at]);
  }
});

test("the losing side keeps its other fields, a choice ends with its passage's words, and declining is one", async () => {
  const { page, a, b, shape, draftBy } = await withNotes();
  const draft = await draftBy(ANN);
  await write(draft.page, a, { text: 'mine', colour: 'red' });
  await write(draft.page, b, { text: 'mine too' });
  await write(page, a, { text: 'theirs' });
  await write(page, b, { text: 'theirs too' });
  const choices = async () => ({ [passagesOf(await draft.review())[0].id]: 'theirs' });
  const outdated = await choices();
  await write(page, a, { text: 'theirs again' });
  await expect(draft.publish({ choices: outdated, decline: [b.key] })).rejects.toBeInstanceOf(ConflictError);
  await draft.publish({ choices: await choices(), decline: [b.key] });
  expect([await shape(), (await page.open()).find(a.key).colour]).toEqual([
    ['theirs again', 'theirs too', 'c'],
    'red',
  ]);
});

test('a draft catches up, settles its conflicts once, and merges from there', async () => {
  const { page, a, b, c, shape, draftBy } = await withNotes();
  const draft = await draftBy(SUE);
  await write(draft.page, a, { text: 'mine' });
  await write(page, a, { text: 'theirs' });
  await write(page, b, { text: 'b2' });
  await expect(draft.catchUp()).rejects.toBeInstanceOf(ConflictError);
  await draft.catchUp({ choices: { '*': 'mine' } });
  await draft.catchUp();
  expect([await shapeIn(draft.page), draft.info]).toMatchObject([['mine', 'b2', 'c'], { base: 3, saves: 2 }]);
  await write(page, b, { text: 'b3' });
  await write(page, c, { text: 'c2' });
  await draft.submit();
  await (await page.drafts.open(draft.id)).publish();
  expect(await shape()).toEqual(['mine', 'b3', 'c2']);
});

test('going back in a draft never takes out what it has caught up with', async () => {
  const { page, a, b, shape, draftBy } = await withNotes();
  const draft = await draftBy(ANN);
  await write(draft.page, a, { text: 'regretted' });
  await write(page, b, { text: 'theirs' });
  await draft.catchUp();
  await expect(draft.page.revert(1)).rejects.toThrow("Revision 3 brought the page's changes into this draft");
  await expect(draft.page.undo(3)).rejects.toMatchObject({ status: 409 });
  await draft.page.undo(2);
  await draft.publish();
  expect(await shape()).toEqual(['a', 'theirs', 'c']);
});

async function diverged(width, ours, theirs) {
  const site = await start(sample(width));
  const draft = await site.as(ANN).drafts.start();
  for (const each of ours) await draft.page.edit((root) => apply(root, each));
  for (const each of theirs) await site.page.edit((root) => apply(root, each));
  return { ...site, draft };
}

const edits = fc.array(steps, { minLength: 1, maxLength: 3 });

test('whatever two sides did, any choices lead to a whole page that is what the review showed', async () => {
  const picks = fc.array(fc.constantFrom('mine', 'theirs'), { minLength: 1, maxLength: 4 });
  let disputed = 0;
  const property = fc.asyncProperty(widths, edits, edits, picks, async (width, ours, theirs, sides) => {
    const { page, store, draft } = await diverged(width, ours, theirs);
    const [base, mine, other] = [
      census(await page.open(1)),
      census(await draft.page.open()),
      census(await page.open()),
    ];
    const review = await draft.review();
    const choices = {};
    let { conflicts } = review;
    while (conflicts) {
      for (const [at, { id }] of passagesOf({ conflicts }).entries())
        choices[id] ??= sides[at % sides.length];
      conflicts = await draft.publish({ seen: review.seen, choices }).then(
        () => undefined,
        (error) => error.conflicts ?? Promise.reject(error),
      );
    }
    disputed += Number(review.conflicts.length > 0);
    const root = await page.open();
    if (!Object.values(choices).includes('theirs')) expect(root.stateId).toBe(review.after.stateId);
    // No widget that both sides still have is lost, nor its text if only one side changed that.
    const result = census(root);
    for (const [key, { text }] of base) {
      if (!mine.has(key) || !other.has(key)) continue;
      expect(result.has(key)).toBe(true);
      const changed = [mine, other].map((side) => side.get(key).text).filter((each) => each !== text);
      if (changed.length < 2) expect(result.get(key).text).toBe(changed[0] ?? text);
    }
    expect((await verify(store)).damage).toEqual([]);
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS });
  expect(disputed).toBeGreaterThan(RUNS / 10);
}, 600_000);

test('declining some changes keeps just those out, and declining all changes nothing', async () => {
  const property = fc.asyncProperty(widths, edits, fc.nat(255), async (width, ours, mask) => {
    const { page, draft } = await diverged(width, ours, []);
    const { changes, before, after } = await draft.review();
    const keys = [...new Set(changes.map(({ key }) => key))];
    const decline = keys.filter((_key, at) => mask % 4 === 0 || mask & (1 << at));
    await draft.publish({ decline });
    const root = await page.open();
    if (decline.length === keys.length) expect(root.stateId).toBe(before.stateId);
    const [old, proposed, result] = [before, after, root].map(census);
    for (const key of decline) expect(result.get(key)).toEqual(old.get(key));
    for (const [key, { parent, ...fields }] of proposed) {
      if (!decline.includes(key) && (old.has(key) || result.has(parent)))
        expect(result.get(key)).toMatchObject(fields);
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS });
}, 600_000);
