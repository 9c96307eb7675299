import { expect, it } from 'vitest';
import { ajax, Widget } from 'widget-runtime';
import { Faq, png } from './fields/fields.fixture.js';
import { OneColumnPage } from './index.js';
import { testWidget } from './testing.js';

class Faulty extends Widget {
  static type = 'test.Faulty';
  static routes = { forget: ajax('forget') };
  count = 0;

  async render() {
    throw new Error('No data');
  }

  forget() {
    this.count++;
  }
}

it('renders a widget and calls its handlers', async () => {
  const faq = testWidget(new Faq());
  expect(await faq.render()).toBe('<h2>Questions</h2><dl></dl>');
  expect(
    await faq.call('save', { photo: new Blob([await png(12)]), items: [{ question: 'Why?' }] }),
  ).toContain('Why?');
  expect((await faq.stored()).photo.width).toBe(12);
  expect((await (await faq.get('json')).json()).type).toBe('site.Faq');
  expect(await testWidget(new OneColumnPage()).call('save', { title: 'Root' })).toContain('Root</h1>');
});

it('rejects with a refusal, and with what the host would hear of', async () => {
  await expect(testWidget(new Faq()).call('save', { title: '' })).rejects.toMatchObject({
    status: 400,
    details: { field: 'title' },
  });
  await expect(testWidget(new Faq(), { canEdit: false }).call('save')).rejects.toMatchObject({ status: 401 });
  await expect(testWidget(new Faulty()).render()).rejects.toThrow('No data');
  await expect(testWidget(new Faulty()).call('forget')).rejects.toThrow('did not call freeze()');
});
