import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { apply, census, sample, steps, widths } from '../history/edits.fixture.js';
import { Attachment, memoryStore, Site, verify, type Widget } from '../index.js';
import {
  at,
  Box,
  box,
  having,
  Note,
  note,
  notes,
  pageIn,
  start,
  walk,
  watchedStore,
} from '../site.fixture.js';

const SECRET = 'hunter2';
const NOTICE = 'What stood here has been erased.';

/** A page whose note held `fields` in revisions 2 and 3, and no longer does in 4. */
async function leaked(fields: object = { text: `key: ${SECRET}` }) {
  const [target, other] = [note('before'), note('other')];
  const site = await start(box(box(target), other, ...notes(30)));
  await site.write(target, fields);
  await site.write(other, { text: 'edited' });
  const leak = (await site.page.open()).find(target.key) as Widget;
  await site.page.restore(target.key, 1);
  return { ...site, target, other, leak };
}

describe('erasing a text', () => {
  test('leaves a notice in its widget, and all else as it was, also for a server that had read it', async () => {
    const { site, store, page, target, other, leak } = await leaked();
    const elsewhere = pageIn(store);
    const before = [await elsewhere.open(3), await page.open(1), await page.open(4)];
    const expected = { pages: [{ page: 'home', revisions: [2, 3], held: [] }], states: 1 };
    expect(await site.erase({ text: SECRET }, { dryRun: true })).toEqual(expected);
    expect(String((await page.open(3)).render())).toContain(SECRET);
    expect(await site.erase({ text: SECRET })).toEqual(expected);

    const old = await elsewhere.open(3);
    expect(String(old.render())).toBe(
      String(before[0].render()).replace(
        `<p>key: ${SECRET}</p>`,
        `<p class="pw-placeholder" role="note">${NOTICE}</p>`,
      ),
    );
    expect(old.find(other.key)?.stateId).toBe(before[0].find(other.key)?.stateId);
    expect([(await page.open(1)).stateId, (await page.open(4)).stateId]).toEqual([
      before[1].stateId,
      before[2].stateId,
    ]);
    expect((await store.states([leak.stateId, leak.parent.stateId, leak.root.stateId])).size).toBe(0);
    expect((await page.history({ key: target.key })).map(({ summary }) => summary)).toEqual([
      'Restored note before from revision 1',
      'Edited note',
      'Created the page',
    ]);
    expect((await verify(store)).damage).toEqual([]);
    expect(await site.erase({ text: SECRET })).toEqual({ pages: [], states: 0 });
  });

  test.each<[string, string, unknown]>([
    ['escaped', `a<b>&"c'`, '<p>a&lt;b&gt;&amp;&quot;c&#39;</p>'],
    ['split by tags', SECRET, 'hun<b>ter</b>2'],
    ['in a URL', 'päss wort', '<a href="/?a=1&amp;p=p%C3%A4ss%20wort">'],
    ['decomposed', 'pässwort', 'pa\u0308sswort'],
    ['with other white space', 'two\r\nlines ', 'two\u00a0 lines'],
    [
      'as a key deep in a field',
      SECRET,
      [
        new Map([
          [1, new Set(['x'])],
          [2, { [SECRET]: 1 }],
        ]),
      ],
    ],
    ['as bytes', SECRET, Buffer.from(SECRET)],
    ['as a number', '4821', 4821],
  ])('finds it %s', async (_title, text, colour) => {
    const { site } = await leaked({ colour });
    expect(await site.erase({ text })).toMatchObject({ pages: [{ revisions: [2, 3] }], states: 1 });
  });

  test.each(['HUNTER2', 'hunter 2', 'test.Note', 'colour'])('does not take %s for a match', async (text) => {
    const { site } = await leaked();
    expect(await site.erase({ text })).toEqual({ pages: [], states: 0 });
  });

  test('removes an attachment that holds it, and those that nothing else uses', async () => {
    const [holding, own, shared] = [`pw=${SECRET}`, 'own', 'shared'].map((text) =>
      Attachment.of(Buffer.from(text)),
    );
    const { site, store } = await leaked({ colour: [holding, own, shared] });
    await site.page('second').create(box(Object.assign(note('x'), { colour: shared })));
    expect((await site.erase({ text: SECRET })).states).toBe(3);
    expect([...(await store.states([holding.id, own.id, shared.id])).keys()]).toEqual([shared.id]);
    expect((await verify(store)).damage).toEqual([]);
  });

  test('keeps the children of a container and of a root that held it, and a revert keeps their fields', async () => {
    const inner = Object.assign(box(...notes(20)), { title: SECRET });
    const { site, page, write } = await start(Object.assign(box(inner), { title: SECRET }));
    await write(inner, { title: 'inner' });
    await page.edit((root) => Object.assign(root, { title: 'outer' }).append(note('later')));
    await site.erase({ text: SECRET });
    const old = await page.open(1);
    expect(old.thawError).toBe(NOTICE);
    expect(String(old.render())).toMatch(/erased\.<\/p><p>note 0<\/p>.*note 19/);
    await expect(page.restore(inner.key, 1)).rejects.toThrow('has been erased');
    await page.revert(1);
    expect(
      walk(await page.open())
        .map((each) => each.plainText())
        .slice(0, 3),
    ).toEqual(['outer', 'inner', 'note 0']);
    expect(await page.undo(2)).toBeUndefined();
  });

  test('strikes it from summaries, also where they cut it short', async () => {
    const long = `${SECRET}-`.repeat(8);
    const { site, page } = await start(box());
    for (const summary of [
      `Set ${long} here`,
      `${'x'.repeat(280)} ${long}`,
      `Says ${SECRET}…`.replace(SECRET, 'other'),
    ])
      await page.edit((root) => root.append(note('a')), { summary });
    await site.erase({ text: long });
    expect((await page.history()).map(({ summary }) => summary.replace(/x+/, 'x'))).toEqual([
      'Says other…',
      'x [erased]',
      'Set [erased] here',
      'Created the page',
    ]);
  });

  test('takes it out of saved answers, and a late retry still stores nothing', async () => {
    const target = note('a');
    const { site, post, write, shape } = await start(box(target));
    const paste = () =>
      post(`${at(target)}/_ajax/save`, { text: SECRET }, { headers: { 'idempotency-key': 'k' } });
    await paste();
    await write(target, { text: 'clean' });
    await site.erase({ text: SECRET });
    expect([await (await paste()).json(), await shape()]).toEqual([null, ['clean']]);
  });

  test('is refused while any head has it, even one that got it a moment ago', async () => {
    const { site, store, page, target, write } = await leaked();
    const rewriteHistory = store.rewriteHistory;
    store.rewriteHistory = (work) => write(target, { text: SECRET }).then(() => rewriteHistory(work));
    for (let attempt = 0; attempt < 2; attempt++) {
      await expect(site.erase({ text: SECRET })).rejects.toMatchObject({
        status: 409,
        details: { pages: [{ page: 'home', held: [target.key] }] },
      });
    }
    expect(String((await page.open(2)).render())).toContain(SECRET);
  });

  test('stops an edit that had read it from bringing it back', async () => {
    const { site, store, leak, post } = await leaked();
    const write = store.write;
    store.write = (page, work) => site.erase({ text: SECRET }).then(() => write(page, work));
    expect((await post('/_ajax/revert', { revision: 3 })).status).toBe(409);
    expect((await post(`${at(leak)}/_ajax/save`, { colour: 'red' }, having(leak))).status).toBe(409);
    expect((await verify(store)).damage).toEqual([]);
  });

  test('lets the same text be written again', async () => {
    const { site, store, target } = await leaked();
    const elsewhere = pageIn(store);
    await elsewhere.open(3);
    await site.erase({ text: SECRET });
    await elsewhere.edit((root) => Object.assign(root.find(target.key), { text: `key: ${SECRET}` }));
    expect((await verify(store)).damage).toEqual([]);
  });

  test('changes nothing else in any history', async () => {
    const property = fc.asyncProperty(
      widths,
      fc.array(steps, { minLength: 2, maxLength: 5 }),
      async (width, history) => {
        const { site, page, store } = await start(sample(width));
        await page.edit((root) => Object.assign(walk(root)[2], { title: SECRET }));
        for (const each of history) await page.edit((root) => apply(root, each));
        await page.revert(1);
        const numbers = (await page.history()).map(({ number }) => number);
        const before = await Promise.all(numbers.map(async (number) => census(await page.open(number))));
        await site.erase({ text: SECRET });
        for (const [index, number] of numbers.entries()) {
          const expected = [...before[index]].map(([key, all]) => [
            key,
            all.title === SECRET ? { parent: all.parent } : all,
          ]);
          expect([...census(await pageIn(store).open(number))]).toEqual(expected);
        }
        expect((await verify(store)).damage).toEqual([]);
      },
    );
    await fc.assert(property, { seed: 14, numRuns: 40 });
  });

  test.each([
    [{ text: SECRET, dryRun: true }, {}],
    [{ text: SECRET }, { dryrun: true }],
    [{ text: SECRET, page: 'home' }, {}],
    [{ page: undefined }, {}],
  ])('takes %j, %j for a mistake', async (target, options) => {
    const { site, page } = await leaked();
    await expect(site.erase(target, options)).rejects.toThrow(TypeError);
    expect(String((await page.open(2)).render())).toContain(SECRET);
  });

  test('refuses an empty text, and a store that cannot erase', async () => {
    const erase = (store, text) => new Site({ store, root: Box }).erase({ text });
    await expect(erase(memoryStore(), ' \n')).rejects.toThrow('The text to erase is empty.');
    await expect(erase(watchedStore().store, SECRET)).rejects.toThrow('This store cannot erase');
  });
});

test('erasing a page removes what only it uses, unless the host objects', async () => {
  const [own, shared] = [
    Object.assign(new Note(), { colour: Attachment.of(Uint8Array.of(1)) }),
    note('shared'),
  ];
  const { site, store, page } = await start(box(own, shared));
  await site.page('second').create(box('shared'));
  const onErase = () => Promise.reject(new Error('not deleted'));
  await expect(site.erase({ page: 'home' }, { onErase })).rejects.toThrow('not deleted');
  expect(await site.erase({ page: 'home' })).toEqual({
    pages: [{ page: 'home', revisions: [1], held: [] }],
    states: 3,
  });
  expect(await page.head()).toBeUndefined();
  expect([...(await store.states([own.stateId, own.colour.id, shared.stateId])).keys()]).toEqual([
    shared.stateId,
  ]);
  expect(await verify(store)).toMatchObject({ pages: 1, damage: [] });
  await expect(site.erase({ page: 'home' })).rejects.toMatchObject({ status: 404 });
});
