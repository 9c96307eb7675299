import { describe, expect, it } from 'vitest';
import { ajax, declareMerge, Widget } from 'widget-runtime';
import { Event, Faq, pageWith, png, row } from '../fields/fields.fixture.js';
import { Code, field, List, mergeRichText, mergeText, Section, withFields } from '../index.js';
import { createPage, section } from '../site.fixture.js';
import { SourceDocument } from '../transfer/index.js';

const [A, B, C] = [
  'Wash the cucumbers in cold water.',
  'Boil the brine with some salt.',
  'Close each jar and wait.',
];
const [B2, B3] = ['coarse', 'sea'].map((word) => B.replace('some', word));
const paragraphs = (...texts) => texts.map((text) => `<p>${text}</p>`).join('');
const write =
  (...blocks) =>
  (root) =>
    new SourceDocument(blocks.join('\n\n'), 'markdown').applyTo(root);

/** Grace saves `theirs`, and then Ada saves `ours` from the same state. */
async function collide(type, base, ours, theirs) {
  const served = await pageWith(type, base, { user: { id: 'g', name: 'Grace' } });
  const seen = { 'widget-state': served.widget.stateId };
  expect((await served.save(theirs, seen)).status).toBe(200);
  served.delegate.user = { id: 'a', name: 'Ada' };
  const again = (headers, args = ours) => served.save(args, { ...seen, ...headers });
  const response = await again();
  const answer = await response.json();
  const passages = answer?.conflicts?.flatMap((conflict) => conflict.passages ?? []);
  const choose = (...choices) =>
    again({ 'widget-choices': choices.map((choice, at) => `${passages[at].id}=${choice}`).join('&') });
  return { ...served, response, answer, passages, again, choose };
}

describe('two saves of one widget', () => {
  const item = (text) => ({ text, description: '', items: [] });

  // biome-ignore format: a table
  it.each([
    [Section, 'contents', paragraphs(A, B), paragraphs(`${A} Twice.`, B), paragraphs(B2, A), paragraphs(B2, `${A} Twice.`)],
    [Code, 'contents', 'a\nb\n', 'x\nb\n', 'a\nb\nc\n', 'x\nb\nc\n'],
    [List, 'items', [item(B)], [item(B2)], [item(`${B} Stir.`), item(C)], [item(`${B2} Stir.`), item(C)]],
    [Event, 'notes', `${A}\n${B}`, `${A}\n${B2}`, `${B}\n${C}`, `${B2}\n${C}`],
    [Faq, 'items', [row('Why?', paragraphs(B))], [row('Why?', paragraphs(B2))], [row('Why?', paragraphs(B, C))], [row('Why?', paragraphs(B2, C))]],
  ])('merge inside a field, case %#', async (type, name, base, ours, theirs, merged) => {
    const { response, stored } = await collide(type, { [name]: base }, { [name]: ours }, { [name]: theirs });
    expect([response.status, response.headers.get('widget-merged')]).toEqual([200, 'true']);
    expect((await stored())[name]).toEqual(merged);
  });

  class Note extends Widget {
    static type = 'site.Note';
    static routes = { save: ajax('save') };
    title = '';
    body = '';
    save(fields) {
      Object.assign(this, fields).freeze();
    }
  }
  const notes = [
    { title: 'red hat', body: paragraphs(B) },
    { title: 'red cap', body: paragraphs(B2) },
    { title: 'blue hat', body: `${paragraphs(B)}<script>steal()</script><p onclick="steal()">${C}` },
  ];

  it('conflict over whole fields in a class that has not asked', async () => {
    const { answer } = await collide(Note, ...notes);
    expect(answer.conflicts).toEqual([
      {
        key: expect.any(String),
        type: 'site.Note',
        reason: 'changed',
        fields: ['title', 'body'],
        description: expect.any(String),
      },
    ]);
  });

  it('merge in a class that asks, into sanitised text', async () => {
    class Asking extends Note {}
    declareMerge(Asking, { fields: { title: mergeText, body: mergeRichText } });
    const { stored } = await collide(Asking, ...notes);
    expect({ ...(await stored()) }).toEqual({ title: 'blue cap', body: paragraphs(B2, C) });
  });

  it('store nothing if a merger forgets to wrap its value', async () => {
    class Slip extends Note {}
    declareMerge(Slip, { fields: { title: (_base, ours) => ours } });
    const { response, errors, revision } = await collide(Slip, ...notes);
    expect([response.status, await revision()]).toEqual([500, 2]);
    expect(errors[0].message).toContain('"title" of site.Note must return { value }');
  });

  it.each([
    ['brings back a paragraph', [A], [A, C]],
    ['takes back a word', [A, `${C} Oops`], [A, C]],
    ['changes a new paragraph', [A, C, 'Buy milk'], [A, C, 'Buy bread']],
    ['ends a word', [A, `${C} Abso`], [A, `${C} Absolutely`]],
  ])('go on from what was sent, in an editor that then %s', async (_, ...versions) => {
    const [first, second] = versions.map((texts) => ({ contents: paragraphs(B, ...texts) }));
    const base = { contents: paragraphs(B, A, C) };
    const { response, save, stored } = await collide(Section, base, first, {
      contents: paragraphs(B2, A, C),
    });
    let answer = response;
    for (const fields of [second, first, second]) {
      answer = await save(fields, { 'widget-state': answer.headers.get('widget-base') });
      expect((await stored()).contents).toBe(fields.contents.replace(B, B2));
    }
  });

  it('store nothing if a kind of field forgets it', async () => {
    class Slip extends withFields({ title: { ...field.text(), merge: (_base, ours) => ours } }) {
      static type = 'site.Slip';
    }
    const { response, errors, stored } = await collide(Slip, ...['a', 'b', 'c'].map((title) => ({ title })));
    expect([response.status, (await stored()).title]).toEqual([500, 'c']);
    expect(errors[0].message).toContain('"title" must return { value }');
  });

  it('are merged before other writers have to wait', async () => {
    class Watched extends Note {}
    const steps = [];
    declareMerge(Watched, { fields: { title: (...sides) => steps.push('merge') && mergeText(...sides) } });
    const { save, store, widget, stored } = await pageWith(Watched, { title: 'red hat' });
    await save({ title: 'blue hat' });
    const write = store.write.bind(store);
    store.write = (...args) => steps.push('write') && write(...args);
    await save({ title: 'red cap' }, { 'widget-state': widget.stateId });
    expect([steps, (await stored()).title]).toEqual([['merge', 'write'], 'blue cap']);
  });

  it('are left to the resolver of a subclass', async () => {
    class Resolving extends Section {
      static resolveConflict = (_base, ours) => ours;
    }
    const { stored } = await collide(
      Resolving,
      ...[
        [A, B],
        [A, B2],
        [C, B],
      ].map((texts) => ({ contents: paragraphs(...texts) })),
    );
    expect((await stored()).contents).toBe(paragraphs(A, B2));
  });

  it('do not merge into a value that its field refuses', async () => {
    class Checked extends withFields({
      short: field.text({ max: 9 }),
      pair: field.text({ check: (text) => text === 'b d' && 'Not these two.' }),
    }) {
      static type = 'site.Checked';
    }
    const sides = [
      { short: 'a c', pair: 'a c' },
      { short: 'longer c', pair: 'b c' },
      { short: 'a longer', pair: 'a d' },
    ];
    const { passages, choose, stored } = await collide(Checked, ...sides);
    expect(passages).toMatchObject([
      { part: 'Short', both: false },
      { part: 'Pair', mine: 'b c', theirs: 'a d' },
    ]);
    await choose('mine', 'theirs');
    expect({ ...(await stored()) }).toEqual({ short: 'longer c', pair: 'a d' });
  });

  it('that name no state are not blended: the later one wins', async () => {
    class Slow extends Section {
      static meanwhile;
      async save(values) {
        await Slow.meanwhile?.();
        return super.save(values);
      }
    }
    const { save, stored, page, widget } = await pageWith(Slow, { contents: paragraphs('red hat') });
    Slow.meanwhile = () =>
      page.edit((root) => Object.assign(root.find(widget.key), { contents: paragraphs('blue hat') }));
    await save({ contents: paragraphs('red cap') });
    expect((await stored()).contents).toBe(paragraphs('red cap'));
  });
});

describe('a real conflict', () => {
  const sides = [
    [A, B, C, 'Eat.'],
    [`${A} Twice.`, B2, C.replace('wait', 'rest'), 'Eat.'],
    [A, B3, C.replace('wait', 'chill'), 'Eat soon.'],
  ].map((texts) => ({ contents: paragraphs(...texts) }));

  it('has only the passages in dispute, and names who made the other edit', async () => {
    const { response, answer, passages, revision } = await collide(Section, ...sides);
    expect([response.status, answer.authors, await revision()]).toEqual([409, ['Grace'], 2]);
    expect(passages).toMatchObject([
      {
        field: 'contents',
        mine: B2,
        theirs: B3,
        both: true,
        html: { mine: expect.stringContaining('<ins>coarse</ins> salt') },
      },
      { mine: 'Close each jar and rest.', theirs: 'Close each jar and chill.' },
    ]);
  });

  it('takes a choice for each, and keeps the rest of both edits', async () => {
    const { choose, stored } = await collide(Section, ...sides);
    expect((await choose('both')).status).toBe(409);
    expect((await choose('both', 'theirs')).status).toBe(200);
    expect((await stored()).contents).toBe(
      paragraphs(`${A} Twice.`, B.replace('some', 'sea coarse'), 'Close each jar and chill.', 'Eat soon.'),
    );
  });

  it('keeps the other’s undisputed words when it is overwritten', async () => {
    const { again, answer, stored } = await collide(Section, ...sides);
    await again({ 'widget-overwrite': answer.current.state });
    expect((await stored()).contents).toBe(
      paragraphs(`${A} Twice.`, B2, 'Close each jar and rest.', 'Eat soon.'),
    );
  });

  it('asks again about a passage that has changed since it was shown, and refuses a choice that is none', async () => {
    const { choose, save, again } = await collide(Section, ...sides);
    await save({ contents: sides[2].contents.replace('sea', 'rock') });
    expect((await choose('mine', 'mine')).status).toBe(409);
    expect((await again({ 'widget-choices': '*=ours' })).status).toBe(400);
    expect((await again({ 'widget-choices': '*=theirs' })).status).toBe(200);
  });

  it('names nobody who changed only another field, or whose revision is hidden', async () => {
    const [base, ours, theirs] = ['a', 'b', 'c'].map((contents) => ({ contents }));
    const { save, again, delegate, page } = await collide(Code, base, ours, theirs);
    for (const [name, fields] of [
      ['Linus', { ...theirs, language: 'c' }],
      ['Mallory', { contents: 'spam' }],
      ['Edsger', { contents: 'd' }],
    ]) {
      delegate.user = { id: name, name };
      await save(fields);
    }
    await page.hide(4);
    expect((await (await again()).json()).authors).toEqual(['Edsger']);
  });

  it('names for each passage those who changed it, and holds a choice while other words change', async () => {
    const { save, again, choose, delegate, stored } = await collide(Section, ...sides);
    const edits = { Linus: ['Boil', 'Heat'], Edsger: ['chill', 'cool'] };
    delegate.user = { id: 'l', name: 'Linus' };
    await save({ contents: sides[2].contents.replace(...edits.Linus) });
    expect((await (await again()).json()).authors).toEqual(['Grace']);
    delegate.user = { id: 'e', name: 'Edsger' };
    await save({ contents: (await stored()).contents.replace(...edits.Edsger) });
    const { conflicts } = await (await again()).json();
    expect(conflicts[0].passages.map(({ authors }) => authors)).toEqual([['Grace'], ['Edsger']]);
    await save({ contents: (await stored()).contents.replace('cool', 'chill') });
    expect((await choose('mine', 'theirs')).status).toBe(200);
    expect((await stored()).contents).toContain('Heat the brine with coarse salt');
  });

  it('lets a writer choose among declared values and rows', async () => {
    const day = (name, ...topics) => ({ name, talks: topics.map((topic) => ({ topic })) });
    const { passages, choose, stored } = await collide(
      Event,
      { seats: 1, days: [day('Monday', 'Dill'), day('Friday', 'Salt')] },
      { seats: 2, days: [day('Monday', 'Dill', 'Bay')], soldOut: true },
      { seats: 3, days: [day('Monday', 'Dill'), day('Friday', 'Sea salt')] },
    );
    expect(passages).toMatchObject([
      { part: 'Seats', mine: '2', theirs: '3' },
      { part: 'Days, day 2', mine: '', theirs: 'Friday\nSea salt' },
    ]);
    await choose('theirs', 'theirs');
    expect(await stored()).toMatchObject({
      seats: 3,
      soldOut: true,
      days: [day('Monday', 'Dill', 'Bay'), day('Friday', 'Sea salt')],
    });
  });
});

describe('an edit of a text that the other has rearranged', () => {
  async function race(base, ours, theirs) {
    const served = await createPage();
    await served.page.edit(write(...base));
    await served.page.edit(async (root) => {
      await write(...ours)(root);
      await served.page.edit(write(...theirs));
    });
    return served;
  }

  // biome-ignore format: a table
  it.each([
    ['split under a new heading', [A, B], [A, B2, C], [A, '## Brine', B], [A, 'Brine', `${B2}\n${C}`]],
    ['joined', [A, '## Brine', B], [A, '## Brine', B2], [A, B], [`${A}\n${B2}`]],
    ['moved to another section', [A, B, '## Jars', C], [A, B2, '## Jars', C], [A, '## Jars', C, B], [A, 'Jars', `${C}\n${B2}`]],
    ['split in the same way', [A, B], [`${A} Twice.`, '## Brine', B], [A, '## Brine', B], [`${A} Twice.`, 'Brine', B]],
    ['changed in the same way', [A], [C, '## Brine', '---', B], [C, '## Brine', '---', B], [C, 'Brine', '', B]],
    ['only followed by equal widgets', [A], [A, '## Brine'], [A, '## Brine'], [A, 'Brine', 'Brine']],
  ])('survives: %s', async (_, base, ours, theirs, merged) => {
    expect(await (await race(base, ours, theirs)).outline()).toEqual(merged);
    expect(await (await race(base, theirs, ours)).outline()).toEqual(merged);
  });

  it('conflicts if the other has deleted it', async () => {
    await expect(race([A, '## Brine', B], [A, '## Brine', B2], [A])).rejects.toMatchObject({
      conflicts: [{ reason: 'removed' }],
    });
  });

  it('can be settled where its passage has gone', async () => {
    const text = section(paragraphs(A, B));
    const { page, call, outline } = await createPage([text]);
    await page.edit(write(A, '## Brine', B3));
    const save = (headers) =>
      call(
        `/_${text.key}/_ajax/save`,
        { contents: paragraphs(A, B2) },
        { 'widget-state': text.stateId, ...headers },
      );
    const [{ passages }] = (await (await save()).json()).conflicts;
    expect(passages).toMatchObject([{ mine: B2, theirs: B3 }]);
    await save({ 'widget-choices': `${passages[0].id}=mine` });
    expect(await outline()).toEqual([A, 'Brine', B2]);
  });

  it('takes its pictures along, and drops those that are gone', async () => {
    const [first, second, third] = await Promise.all(
      [1, 2, 3].map(
        async (width) =>
          `![](data:image/png;base64,${Buffer.concat([await png(width), Buffer.alloc(4000)]).toString('base64')})`,
      ),
    );
    const { page, text, get } = await race(
      [`${A} ${first}`, B],
      [`${A} ${first}`, `${B} ${second}`],
      [A, '## Brine', B, `${C} ${third}`],
    );
    const sections = [...(await page.open())].filter((widget) => widget instanceof Section);
    expect(sections.map(({ images }) => images.map(({ width }) => width).sort())).toEqual([[], [2, 3]]);
    const urls = (await text()).match(/(?<=<img src="\/wiki\/home)[^"]+/g);
    expect(await Promise.all(urls.map(async (url) => (await get(url)).status))).toEqual([200, 200]);
  });
});

it('undoes an old edit of a Section that has been changed and split since', async () => {
  const { page, outline } = await createPage();
  await page.edit(write(A, B));
  const { number } = await page.edit(write(A, B2));
  await page.edit(write(`${A} Twice.`, `${B2} Stir.`));
  const split = await page.edit(write(`${A} Twice.`, '## Brine', `${B2} Stir.`));
  await page.undo(number);
  expect(await outline()).toEqual([`${A} Twice.`, 'Brine', `${B} Stir.`]);
  await page.undo(split.number);
  expect(await outline()).toEqual([`${A} Twice.\n${B} Stir.`]);
});
