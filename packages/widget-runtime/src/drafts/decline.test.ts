import { expect, test } from 'vitest';
import { declareMerge, Widget } from '../index.js';
import { Box, box, note, start } from '../site.fixture.js';
import { ANN, BOB, withNotes, write } from './drafts.fixture.js';

class Pair extends Box {
  static type = 'test.Pair';
  accepts() {
    return [...this].length < 2;
  }
}

class Lane extends Box {
  static type = 'test.Lane';
}

class Lanes extends Widget {
  static type = 'test.Lanes';
}
declareMerge(Lanes, { parts: Lane });

const holding = (container, ...children) => {
  for (const child of children) container.append(child);
  return container;
};

async function drafted(root, change) {
  const site = await start(root, { widgets: [Pair, Lane, Lanes] });
  const draft = await site.as(ANN).drafts.start();
  await draft.page.edit(change);
  const together = (await draft.review()).together.map((keys) => keys.sort());
  const refusal = (...widgets) =>
    draft.publish({ decline: widgets.map(({ key }) => key) }).catch((error) => error);
  return { ...site, draft, together, refusal };
}

test.each([
  ['a line', 'Wash the jars.\nBoil them.', 'Wash the jars.', 'Boil them.'],
  [
    'half a line',
    'Wash the jars, and boil them in a large pot of water.',
    'Wash the jars.',
    'Boil them in a large pot of water!',
  ],
  ['Chinese', '先把瓶子洗干净然后放进大锅里煮十分钟', '先把瓶子洗干净', '放进大锅里煮十分钟。'],
])(
  'the two ends of %s that has moved are declined together or not at all',
  async (_name, whole, rest, moved) => {
    const [from, other, to] = [note(whole), note('other'), note(moved)];
    const wrapper = box(to);
    const { together, refusal, shape } = await drafted(box(from, other), (root) => {
      root.find(from.key).text = rest;
      root.find(other.key).text = 'Wash the lids.';
      root.append(wrapper);
    });
    expect(together).toEqual([[from.key, wrapper.key].sort()]);
    for (const half of [from, to, wrapper])
      expect(await refusal(half)).toMatchObject({
        status: 422,
        message: expect.stringContaining('belong together'),
      });
    expect(await refusal(from, wrapper)).toBe(2);
    expect(await shape()).toEqual([whole, 'Wash the lids.']);
  },
);

test('a join of three is one group', async () => {
  const [a, b, c] = [note('one'), note('two'), note('three')];
  const { together, refusal } = await drafted(box(a, b, c), (root) => {
    root.find(a.key).text = 'one\ntwo\nthree';
    for (const { key } of [b, c]) root.remove(root.find(key));
  });
  expect([together, (await refusal(a)).status]).toEqual([[[a.key, b.key, c.key].sort()], 422]);
});

test("a widget's parts are declined as one, and not out of a new widget", async () => {
  const [old, replacement, inner] = [new Lane(), new Lane(), new Lane()];
  const lanes = holding(new Lanes(), new Lane(), old);
  const { together, refusal } = await drafted(box(lanes), (root) => {
    root.find(lanes.key).remove(root.find(old.key));
    root.find(lanes.key).append(replacement);
    root.append(holding(new Lanes(), inner));
  });
  expect(together).toEqual([[old.key, replacement.key].sort()]);
  expect([
    (await refusal(old)).status,
    (await refusal(inner)).status,
    await refusal(old, replacement),
  ]).toEqual([422, 422, 2]);
});

test('declining never overfills a container', async () => {
  const [old, second] = [note('old'), note('second')];
  const pair = holding(new Pair(), old);
  const { refusal, shape } = await drafted(box(pair), (root) => {
    root.find(pair.key).remove(root.find(old.key));
    holding(root.find(pair.key), note('first'), second);
  });
  expect((await refusal(old)).message).toBe(
    'With these changes declined, pair would hold what it does not accept.',
  );
  await refusal(old, second);
  expect(await shape()).toEqual([['old', 'first']]);
});

test('a dispute over a container names what each side has in it', async () => {
  const pair = holding(new Pair(), note('old'));
  const { page, draft } = await drafted(box(pair), (root) => root.find(pair.key).append(note('mine')));
  await page.edit((root) => root.find(pair.key).append(note('theirs')));
  expect((await draft.review()).conflicts[0].passages).toMatchObject([
    { mine: 'pair, holding note old; note mine', theirs: 'pair, holding note old; note theirs' },
  ]);
});

test('a second reviewer who declines something else is told that they came too late', async () => {
  const { as, a, b, draftBy } = await withNotes();
  const draft = await draftBy(ANN);
  for (const widget of [a, b]) await write(draft.page, widget, { text: `new ${widget.text}` });
  await draft.submit();
  const bobs = await as(BOB).drafts.open(draft.id);
  expect([await draft.publish({ decline: [a.key] }), await draft.publish({ decline: [a.key] })]).toEqual([
    2, 2,
  ]);
  await expect(bobs.publish({ decline: [b.key] })).rejects.toMatchObject({
    status: 409,
    details: { draft: 'published' },
  });
});
