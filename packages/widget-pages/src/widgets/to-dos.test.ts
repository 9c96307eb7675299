import { describe, expect, it } from 'vitest';
import { sanitizeRichText } from 'widget-prose';
import { Section } from '../index.js';
import { createPage, make, section } from '../site.fixture.js';

const tasks = (...names) =>
  sanitizeRichText(`<ul>${names.map((name) => `<li><input type="checkbox"> ${name}</li>`).join('')}</ul>`);

async function start(widget = section(tasks('Milk', 'Eggs', 'Tea')), widgets = []) {
  const { call, page, text } = await createPage([widget], { widgets });
  const now = async () => (await page.open()).find(widget.key);
  const seen = { 'widget-state': (await now()).stateId };
  const save = async (args) => (await call(`/_${widget.key}/_ajax/save`, args, seen)).status;
  const done = async () => [...(await now()).contents.matchAll(/"Done"> ([^<]*)/g)].map(([, name]) => name);
  return { page, text, save, done, tick: (place) => save({ 'to-do': place, done: true }) };
}

describe('a tick', () => {
  it("says which box it was, and merges with someone else's", async () => {
    const { tick, done, page } = await start();
    await tick(1);
    await tick(0);
    expect(await done()).toEqual(['Milk', 'Eggs']);
    expect((await page.history()).map(({ summary }) => summary)).toEqual([
      'Edited section Milk (ticked)',
      'Edited section Eggs (ticked)',
      'Created the page',
    ]);
  });

  it.each([
    [['Jam', 'Milk', 'Eggs', 'Tea'], ['Eggs']],
    [['Milk', 'Jam', 'Eggs', 'Tea'], ['Eggs']],
    [['Milk', 'Eggs', 'Jam', 'Tea'], ['Eggs']],
    [['Eggs', 'Tea'], ['Eggs']],
    [['Milk', 'Eggs, six', 'Tea'], []],
    [['Milk', 'Tea'], []],
    [['Milk', 'Jam', 'Tea'], []],
    [['Eggs', 'Milk', 'Tea'], ['Eggs']],
    [['Milk', 'Tea', 'Eggs'], ['Eggs']],
  ])('stays with its words or is refused, when the list has become %j', async (names, expected) => {
    const { tick, save, done } = await start();
    await save({ contents: tasks(...names) });
    const status = await tick(1);
    expect([status, await done()]).toEqual([expected.length > 0 ? 200 : 409, expected]);
  });

  it('is refused for a box that is not there', async () => {
    const { tick, save } = await start();
    expect([await tick(3), await tick(-1), await save({ 'to-do': 0 })]).toEqual([400, 400, 400]);
  });

  it('does not get around the save of a subclass', async () => {
    class Locked extends Section {
      override save() {
        return this.render();
      }
    }
    const { tick, text } = await start(make(Locked, { contents: tasks('Milk') }), [Locked]);
    expect([await tick(0), (await text()).includes('data-to-do')]).toEqual([400, false]);
  });
});
