import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { ajax, html, Widget } from '../index.js';
import { at, Box, box, note, start } from '../site.fixture.js';

/** What each `Live` does, by its name. */
let sources = {};

class Live extends Widget {
  static type = 'test.Live';
  static routes = { edit: ajax('edit'), save: ajax('save') };
  name = '';

  async render() {
    return sources[this.name]();
  }

  async renderEdit() {
    return html`<input value="${await sources[this.name]()}">`;
  }

  edit() {
    return this.renderEdit();
  }

  save({ name }) {
    this.name = name;
    this.freeze();
    return { shown: [this.render()] };
  }
}

class SlowBox extends Box {
  static type = 'test.SlowBox';

  async render() {
    await sleep(5);
    return html`<div>${super.render()}</div>`;
  }
}

const live = (name) => Object.assign(new Live(), { name });
const never = () => new Promise(() => {});
const NOTICE = '<p class="pw-placeholder" role="note">This live could not be shown. Its content is kept.</p>';

function slowBox(...children) {
  const made = new SlowBox();
  for (const child of children) made.append(child);
  return made;
}

function serve(given, root, limits) {
  sources = given;
  return start(root, { widgets: [Live, SlowBox], limits });
}

describe('an async render', () => {
  it('is filled in at any depth, and its text is escaped', async () => {
    const { get, page } = await serve(
      { a: () => html`<b>$& a</b>`, b: () => '<b>' },
      box(live('a'), box('x', slowBox(box(live('b'))))),
    );
    const expected = '<b>$& a</b><p>x</p><div>&lt;b&gt;</div>';
    expect(await (await get('')).text()).toBe(expected);
    expect(String(await (await page.open()).render())).toBe(expected);
  });

  it('runs beside its siblings', async () => {
    const met = {};
    met.promise = new Promise((resolve) => Object.assign(met, { resolve }));
    const sides = { first: () => met.promise, second: () => met.resolve('met') };
    const { get, errors } = await serve(sides, box(live('first'), box(live('second'))));
    expect([await (await get('')).text(), errors]).toEqual(['met', []]);
  });

  it('gives way to a notice if it rejects, and the host hears of it once', async () => {
    const fault = new Error('secret');
    const { get, errors } = await serve({ bad: () => Promise.reject(fault) }, box(box(live('bad')), 'after'));
    expect([await (await get('')).text(), errors]).toEqual([`${NOTICE}<p>after</p>`, [fault]]);
  });

  it('gives way at the time limit, and does not take an async container with it', async () => {
    const { get, errors } = await serve({ never }, box(slowBox(live('never'), note('kept'))), {
      render: 200,
    });
    expect(await (await get('')).text()).toBe(`<div>${NOTICE}<p>kept</p></div>`);
    expect(errors.map(String)).toEqual([
      "Error: Live did not render within 200 ms, the site's limits.render.",
    ]);
  });

  it("is filled in anywhere in a handler's result, and in a conflict", async () => {
    const widget = live('a');
    const { post } = await serve(
      { a: () => 'A', b: () => html`<i title="b">\n</i>`, c: () => 'C' },
      box(widget),
    );
    const headers = { 'widget-state': widget.stateId };
    const save = async (name) => (await post(`${at(widget)}/_ajax/save`, { name }, { headers })).json();
    expect(await save('b')).toEqual({ shown: ['<i title="b">\n</i>'] });
    expect(await save('c')).toMatchObject({ current: { html: '<i title="b">\n</i>' }, yours: { html: 'C' } });
  });

  it('survives a collection of garbage while only the markup is held', async () => {
    const { page } = await serve({ a: () => 'kept' }, box(live('a')));
    const markup = html`<main>${(await page.open()).render()}</main>`;
    await sleep(5);
    setFlagsFromString('--expose-gc');
    runInNewContext('gc')();
    expect([markup.finished, String(await markup)]).toEqual([false, '<main>kept</main>']);
  });
});

it('an async editor opens, and one that fails does not', async () => {
  const [good, bad] = [live('good'), live('bad')];
  const { post } = await serve({ good: () => 'x', bad: never }, box(good, bad), { render: 200 });
  expect(await (await post(`${at(good)}/_ajax/edit`)).json()).toBe('<input value="x">');
  expect((await post(`${at(bad)}/_ajax/edit`)).status).toBe(500);
});

it('html fills in promises, and a rejection is for whoever awaits it', async () => {
  const items = ['<', false].map(async (item) => item);
  expect(String(await html`<p>${items}</p>`)).toBe('<p>&lt;</p>');
  await expect(Promise.resolve(html`${Promise.reject(new Error('no'))}`)).rejects.toThrow('no');
});
