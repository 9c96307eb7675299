import { describe, expect, test, vi } from 'vitest';
import { ajax, ConflictError, Widget } from '../index.js';
import { limitsFrom } from '../limits.js';
import { Box, box, Note, note, start } from '../site.fixture.js';
import { StateFormat } from '../state/format.js';
import { StateCache } from '../state/state-cache.js';
import { WidgetTypes } from '../tree/widget-types.js';
import { Turns } from '../turns.js';
import { runCall } from './call.js';
import { Page } from './page.js';
import { PageAccess } from './page-access.js';

class Echo extends Widget {
  static type = 'test.Echo';

  @ajax('echo') echo(_args, request) {
    return `${request.method} ${new URL(request.url).pathname}`;
  }
}

/** A page with one widget, and a way to call it on a site that has no HTTP at all. */
async function setUp(target = note('old'), viewer = {}) {
  const served = await start(box(target), { widgets: [Echo] });
  const limits = limitsFrom();
  const parts = {
    store: served.store,
    types: new WidgetTypes(Box, [Note, Echo], new StateFormat(), limits.state),
    cache: new StateCache(limits.cache),
    turns: new Turns(),
    reported: new Set(),
    limits,
  };
  const delegate = { reverse: () => '/wiki/home', canRead: true, canEdit: true, ...viewer };
  const access = new PageAccess(new Page('home', parts, delegate), parts, delegate);
  const call = (data, args = {}) =>
    runCall(access, { keys: [target.key], name: 'save', ...data }, () => ({ args }));
  return { ...served, access, target, call };
}

describe('a call without HTTP', () => {
  test('commits, and answers with plain data', async () => {
    const { call, page, target, shape } = await setUp();
    expect(await call({}, { text: 'new' })).toEqual({
      json: '"<p>new</p>"',
      revision: 2,
      state: (await page.open()).find(target.key).stateId,
      merged: false,
      created: true,
    });
    expect(await shape()).toEqual(['new']);
  });

  test('merges, conflicts and overwrites', async () => {
    const { call, write, target, shape } = await setUp();
    const seen = target.stateId;
    await write(target, { text: 'theirs' });
    expect(await call({ seen }, { colour: 'red' })).toMatchObject({ revision: 3, merged: true });
    const refusal = await call({ seen }, { text: 'mine' }).catch((error) => error);
    expect(refusal).toBeInstanceOf(ConflictError);
    await call({ seen, overwrite: refusal.details.current.state }, { text: 'mine' });
    expect(await shape()).toEqual(['mine']);
  });

  test('makes its widget first', async () => {
    const { call, target, shape } = await setUp();
    await call({ keys: ['newnote1'], create: { type: Note.type, before: target.key } }, { text: 'new' });
    expect(await shape()).toEqual(['new', 'old']);
  });

  test('still gives its handler a request', async () => {
    const { call, target } = await setUp(new Echo());
    expect(JSON.parse((await call({ name: 'echo' })).json)).toBe(`POST /wiki/home/_${target.key}/_ajax/echo`);
  });

  test('is refused before its input is read', async () => {
    const { access, target } = await setUp(note('old'), { canEdit: false });
    const readInput = vi.fn();
    await expect(runCall(access, { keys: [target.key], name: 'save' }, readInput)).rejects.toMatchObject({
      status: 401,
    });
    expect(readInput).not.toHaveBeenCalled();
  });
});

test('a receipt of format 1 answers its retry', async () => {
  const { store, post, head } = await start(box());
  const headers = { 'widget-revision': '1', 'widget-state': 'f'.repeat(64), 'widget-merged': 'true' };
  // The name is that of a visitor's call of the root's `add`, with the key "k".
  await store.write('home', (transaction) =>
    transaction.saveReceipt(
      'cb0b7d487488044af0b1a0363d346fa8',
      JSON.stringify({ json: '"first"', headers }),
      new Date(),
    ),
  );
  const retry = await post('/_ajax/add', { text: 'a' }, { headers: { 'idempotency-key': 'k' } });
  expect(await retry.json()).toBe('first');
  expect(Object.fromEntries(retry.headers)).toMatchObject(headers);
  expect(await head()).toBe(1);
});
