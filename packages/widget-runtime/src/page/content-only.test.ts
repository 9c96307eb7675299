import { expect, it } from 'vitest';
import { ajax } from '../index.js';
import { at, box, Note, start, Tally } from '../site.fixture.js';

class Public extends Note {
  static type = 'test.Public';
  static routes = { show: ajax('show', undefined, { permission: 'read' }) };

  show() {
    return this.render();
  }
}

const VISITOR = { contentOnly: true, canEdit: false };

async function site() {
  const [widget, tally] = [Object.assign(new Public(), { text: 'withdrawn' }), new Tally()];
  const served = await start(box(widget, tally), { widgets: [Public] });
  await served.write(widget, { text: 'today' });
  return { ...served, widget, tally };
}

it('gives a visitor the content, and 404 for all that is behind it', async () => {
  const { get, widget } = await site();
  expect(await (await get('', { as: VISITOR })).text()).toBe('<p>today</p>');
  for (const path of [
    '/json',
    `${at(widget)}/json`,
    '/r/1',
    '/r/2',
    `/r/1${at(widget)}`,
    '/r/1/json',
    '/-0',
    '/-1',
  ]) {
    expect((await get(path, { as: VISITOR })).status, path).toBe(404);
    expect((await get(path, { as: { contentOnly: true } })).status, path).toBeLessThan(400);
    expect((await get(path, { as: { canEdit: false } })).status, path).toBeLessThan(400);
  }
});

it("closes the same to a view of the site's own", async () => {
  const page = (await site()).as(VISITOR);
  const attempts = [
    page.history(),
    page.open(1),
    page.diff(1, 2),
    page.diff(0, 2),
    page.open().then((root) => page.read(root)),
  ];
  const outcomes = await Promise.allSettled(attempts);
  expect(outcomes.map(({ reason }) => reason?.status)).toEqual([404, 404, 404, 404, 404]);
});

it('runs no handler on an old state', async () => {
  const { post, widget } = await site();
  for (const state of [widget.stateId, 'f'.repeat(64)]) {
    const response = await post(
      `${at(widget)}/_ajax/show`,
      {},
      { as: VISITOR, headers: { 'widget-state': state } },
    );
    expect([await response.json(), response.headers.get('widget-revision')]).toEqual(['<p>today</p>', null]);
  }
});

it("lets a visitor's call write, and be repeated", async () => {
  const { post, tally, head } = await site();
  const vote = async () =>
    (
      await post(`${at(tally)}/_ajax/vote`, {}, { as: VISITOR, headers: { 'idempotency-key': 'once' } })
    ).json();
  expect([await vote(), await vote(), await head()]).toEqual([1, 1, 3]);
});
