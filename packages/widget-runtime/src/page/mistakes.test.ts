import { describe, expect, it } from 'vitest';
import { ajax, Widget } from '../index.js';
import { at, box, note, start } from '../site.fixture.js';

class Careless extends Widget {
  static type = 'test.Careless';
  static routes = Object.fromEntries(
    ['forget', 'late', 'sibling', 'look', 'same'].map((name) => [name, ajax(name)]),
  );
  tags = ['a'];
  count = 0;

  forget() {
    this.tags.push('b');
  }

  late() {
    this.tags.push('b');
    this.freeze();
    this.count++;
  }

  sibling() {
    [...this.parent].at(-1).text = 'changed';
  }

  look() {
    return [...this.parent].length;
  }

  same() {
    this.tags = ['a'];
  }
}

async function errorsOf(...handlers) {
  const widget = new Careless();
  const { post, errors } = await start(box(widget, 'note'), { widgets: [Careless] });
  for (const name of handlers) expect((await post(`${at(widget)}/_ajax/${name}`)).status).toBe(200);
  return errors.map(({ message }) => message);
}

describe('a change that no freeze takes', () => {
  it('is reported once, with the handler and the field', async () => {
    expect(await errorsOf('forget', 'forget')).toEqual([
      'The handler "forget" of test.Careless changed tags of test.Careless and did not call freeze() after that, so the change was not stored.',
    ]);
  });

  it('is found after a freeze, and in another widget', async () => {
    expect(await errorsOf('late', 'sibling')).toEqual([
      expect.stringContaining('changed count of test.Careless'),
      expect.stringContaining('changed text of test.Note'),
    ]);
  });

  it('is not seen where nothing has changed', async () => {
    expect(await errorsOf('look', 'same')).toEqual([]);
  });
});

describe('a body that the host has read', () => {
  const spoilers = {
    'to its end': async (request) => (await request.text()) && request,
    'in part': (request) => request.body.getReader() && request,
    'before it made the request': ({ url }) =>
      new Request(url, { method: 'POST', headers: { 'content-length': '9' } }),
  };

  it.each(Object.keys(spoilers))('%s fails each call, and is reported once', async (how) => {
    const target = note('old');
    const { as, errors, head } = await start(box(target));
    for (const _ of [1, 2]) {
      const init = { method: 'POST', body: new URLSearchParams({ text: 'new' }) };
      const request = new Request(`http://localhost/wiki/home${at(target)}/_ajax/save`, init);
      const response = await as().handle(await spoilers[how](request));
      expect([response.status, (await response.json()).error]).toEqual([
        500,
        expect.stringContaining('body parser'),
      ]);
    }
    expect([errors.length, await head()]).toEqual([1, 1]);
  });
});
