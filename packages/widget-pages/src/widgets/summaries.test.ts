import { expect, it } from 'vitest';
import { Code, field, List, withFields } from '../index.js';
import { columns, createPage, heading, make, section } from '../site.fixture.js';

class Faq extends withFields({
  title: field.text({ default: 'Questions that our customers ask us again and again' }),
  answer: field.text(),
  openAtFirst: field.boolean(),
}) {
  static type = 'test.Faq';
}

const long = '<p>It was the best of times, it was the <em>worst</em> of times.</p>';
const huge = long.repeat(1000);

it('a heading that is moved down three times is what moved, each time', async () => {
  const [title, ...others] = [heading('Install'), make(List), make(Code), section('<p>a</p>')];
  const { call, page, text } = await createPage([title, ...others]);
  for (const next of [others[1], others[2], undefined]) {
    await call('/_ajax/move', { key: title.key, before: next?.key });
    const { summary, number } = await page.head();
    expect(summary).toBe('Moved heading Install');
    expect((await text(`/diff/${number - 1}/${number}`)).match(/<h2>Moved \w+/g)).toEqual([
      '<h2>Moved heading',
    ]);
  }
  expect(await page.history({ key: title.key })).toHaveLength(4);
});

it.each([
  ['Edited heading Install (level: 3)', heading('Install'), { contents: 'Install', level: 3 }],
  ['Edited section …Or was it?', section(long), { contents: `${long}<p>Or was it?</p>` }],
  ['Edited section …Or was it not?', section(huge), { contents: `${huge}<p>Or was it not?</p>` }],
  [
    'Edited section …The last line',
    section(`${huge}<p>The end</p>`),
    { contents: `${huge}<p>The last line</p>` },
  ],
  ['Edited section a b (formatting)', section('<p>a b</p>'), { contents: '<p>a <em>b</em></p>' }],
  ['Edited faq …We ship abroad', new Faq(), { answer: 'We ship abroad' }],
  ['Edited faq Q (open at first: yes)', make(Faq, { title: 'Q' }), { openAtFirst: true }],
  ['Edited columns (column count: 4)', columns([], []), { count: 4 }],
  ['Edited columns (column count: 2)', columns([], [], [heading('a'), heading('b')]), { count: 2 }],
  ['Retitled the page to Away', undefined, { title: 'Away' }],
  ['Edited page Home (category)', undefined, { category: 'Guides' }],
])('a save reads "%s"', async (summary, widget, fields) => {
  const { call, page } = await createPage(widget ? [widget] : [], { widgets: [Faq] });
  await call(`${widget ? `/_${widget.key}` : ''}/_ajax/save`, fields);
  expect((await page.head()).summary).toBe(summary);
});
