import { describe, expect, it } from 'vitest';
import { list, mergeOne, stored, table } from './merge.fixture.js';
import { mergeRichTexts } from './rich-text.js';

const [A, B, C] = [
  'Wash the cucumbers in cold water.',
  'Boil the brine with some salt.',
  'Close each jar and wait.',
];
const B2 = B.replace('some', 'coarse');
const link = (href, text) => `<a href="${href}">${text}</a>`;
const box = (ticked) => `<input type="checkbox"${ticked ? ' checked' : ''}>`;

// biome-ignore format: a table
describe.each([
  ['different paragraphs', `${A} / ${B}`, `${A} Twice. / ${B}`, `${A} / ${B2}`, `${A} Twice. / ${B2}`],
  ['neighbouring words', 'a red hat', 'a blue hat', 'a red cap', 'a blue cap'],
  ['a word before a changed one', 'the cat sat', 'the big cat sat', 'the dog sat', 'the big dog sat'],
  ['bold and a new word', 'the quick fox ran', 'the <b>quick</b> fox ran', 'the quick brown fox ran', 'the <b>quick</b> brown fox ran'],
  ['a new word inside bold', 'the quick fox ran', 'the <b>quick fox</b> ran', 'the quick red fox ran', 'the <b>quick red fox</b> ran'],
  ['bold on a replaced word', 'the quick fox', 'the <b>quick</b> fox', 'the fast fox', 'the <b>fast</b> fox'],
  ['bold and italics', 'one two three', '<b>one two</b> three', 'one <i>two three</i>', '<b>one <i>two</i></b><i> three</i>'],
  ['bold on a part of a word', 'unhappy cat', '<b>un</b>happy cat', 'unhappy old cat', '<b>un</b>happy old cat'],
  ['a link’s address and its text', `see ${link('/a', 'the guide')}`, `see ${link('/b', 'the guide')}`, `see ${link('/a', 'the new guide')}`, `see ${link('/b', 'the new guide')}`],
  ['a link’s address and its end', `see ${link('/a', 'the guide')}`, `see ${link('/b', 'the guide')}`, `see ${link('/a', 'the guide book')}`, `see ${link('/b', 'the guide book')}`],
  ['a deleted first word and a new second', 'so it goes', 'it goes', 'so then it goes', 'then it goes'],
  ['brackets around a replaced word', 'see page one', 'see (page) one', 'see sheet one', 'see (sheet) one'],
  ['a full stop and the word before it', 'it is done.', 'it is over.', 'it is done!', 'it is over!'],
  ['a moved paragraph', `${A} / ${B} / ${C}`, `${A} / ${B2} / ${C}`, `${B} / ${A} / ${C}`, `${B2} / ${A} / ${C}`],
  ['a moved paragraph that grows', `${A} / ${B} / ${C}`, `${A} Twice. / ${B} / ${C}`, `${B} / ${C} / ${A}`, `${B} / ${C} / ${A} Twice.`],
  ['a paragraph moved and changed', `${A} / ${C} / ${B}`, `${A} / ${C} / ${B2}`, `Now ${B} / ${A} / ${C}`, `Now ${B2} / ${A} / ${C}`],
  ['two moves', `${A} / ${B} / ${C} / Eat. / Rest.`, `${B} / ${A} / ${C} / Eat. / Rest.`, `${A} / ${B} / ${C} / Rest. / Eat.`, `${B} / ${A} / ${C} / Rest. / Eat.`],
  ['a new last paragraph, while the old moves', `${A} / ${B} / ${C}`, `${A} / ${B} / ${C} / Eat.`, `${C} / ${A} / ${B}`, `${C} / ${A} / ${B} / Eat.`],
  ['a moved sentence', `${A} ${B} / ${C} Then eat them all.`, `${A} ${B2} / ${C} Then eat them all.`, `${A} / ${C} Then eat them all. ${B}`, `${A} / ${C} Then eat them all. ${B2}`],
  ['a split under a heading', `${A} ${B}`, `${A} ${B2}`, `<p>${A}</p><h2>Brine</h2><p>${B}</p>`, `<p>${A}</p><h2>Brine</h2><p>${B2}</p>`],
  ['a join', `${A} / ${B}`, `${A} / ${B2}`, `${A} ${B}`, `${A} ${B2}`],
  ['a join to a deleted paragraph', `${A} / ${C} / ${B}`, `${A} / ${B}`, `${A} / ${C} ${B}`, `${A} / ${B}`],
  ['a sentence and a paragraph at the end', A, `${A} Twice.`, `${A} / ${B}`, `${A} Twice. / ${B}`],
  ['the same change, and one more', `${B} / ${C}`, `${B2} / ${C}`, `${B2} / ${C} Eat.`, `${B2} / ${C} Eat.`],
  ['the same new paragraph, and one more', A, `${A} / ${B}`, `${A} / ${B} / ${C}`, `${A} / ${B} / ${C}`],
  ['overlapping deletions', `${A} / ${B} / ${C} / Eat.`, `${C} / Eat.`, `${A} / Eat.`, 'Eat.'],
  ['a paragraph turned into a quote', `${A} / ${B}`, `${A} / ${B2}`, `<p>${A}</p><blockquote>${B}</blockquote>`, `<p>${A}</p><blockquote>${B2}</blockquote>`],
  ['paragraphs turned into items', `${A} / ${B}`, `${A} / ${B2}`, list(`${A} / ${B}`), list(`${A} / ${B2}`)],
  ['a new first and last item', list('dill / salt'), list('bay / dill / salt'), list('dill / salt / sugar'), list('bay / dill / salt / sugar')],
  ['a new item in a list that gets numbers', list('dill / salt'), list('dill / salt / bay'), list('dill / salt', 'ol'), list('dill / salt / bay', 'ol')],
  ['an indented item', list('herbs / fresh dill'), list('herbs / fresh dill sprigs'), list(`herbs${list('fresh dill')}`), list(`herbs${list('fresh dill sprigs')}`)],
  ['a new child and a new sibling', list('herbs'), list('herbs / salt'), list(`herbs${list('dill')}`), list(`herbs${list('dill')} / salt`)],
  ['two lists in a row', list('a1') + list('b1'), list('a1 / a2') + list('b1'), list('a1') + list('b1 / b2'), list('a1 / a2') + list('b1 / b2')],
  ['a tick and its text', list(`${box(false)} buy dill`), list(`${box(true)} buy dill`), list(`${box(false)} buy fresh dill`), list(`${box(true)} buy fresh dill`)],
  ['cells of one row', table('jar|yes|no'), table('jar|no|no'), table('jar|yes|yes'), table('jar|no|yes')],
  ['empty cells', table('a|| / b||'), table('a|1| / b||'), table('a||2 / b|3|'), table('a|1|2 / b|3|')],
  ['a new row and a cell', table('a|yes / b|yes'), table('a|yes / n|yes / b|yes'), table('a|yes / b|no'), table('a|yes / n|yes / b|no')],
  ['sorted rows and a cell', table('c|3 / a|1 / b|2'), table('a|1 / b|2 / c|3'), table('c|4 / a|1 / b|2'), table('a|1 / b|2 / c|4')],
  ['a new column and a cell', table('a|1 / b|2'), table('a|x|1 / b|y|2'), table('a|1 / b|5'), table('a|x|1 / b|y|5')],
  ['a new column and a new row', table('a|1 / b|2'), table('a|x|1 / b|y|2'), table('a|1 / b|2 / c|3'), table('a|x|1 / b|y|2 / c||3')],
  ['a new last column and a new row', table('a|1 / b|2'), table('a|1|x / b|2|y'), table('a|1 / c|3 / b|2'), table('a|1|x / c|3| / b|2|y')],
  ['an empty column and a deleted row', table('a|1 / b|2 / c|3'), table('a|1| / b|2| / c|3|'), table('a|1 / c|3'), table('a|1| / c|3|')],
  ['a deleted column and a cell', table('a|x|1 / b|y|2'), table('a|1 / b|2'), table('a|x|1 / b|y|5'), table('a|1 / b|5')],
  ['lines of code', '<pre>a = 1\nb = 2</pre>', '<pre>a = 5\nb = 2</pre>', '<pre>a = 1\nb &lt; 2\n\nend</pre>', '<pre>a = 5\nb &lt; 2\n\nend</pre>'],
  ['a picture and a divider', `<p>${A} <img src="image/1"></p><hr>`, `<p>${A} <img src="image/1" alt="Jar"></p><hr>`, `<p>Now ${A} <img src="image/1"></p><hr><p>${B}</p>`, `<p>Now ${A} <img src="image/1" alt="Jar"></p><hr><p>${B}</p>`],
  ['Chinese', '今天天气很好我们去公园散步', '明天天气很好我们去公园散步', '今天天气很好我们去海边散步', '明天天气很好我们去海边散步'],
  ['Japanese', '私は毎朝コーヒーを飲みます。', '私は毎晩コーヒーを飲みます。', '私は毎朝コーヒーを二杯飲みます。', '私は毎晩コーヒーを二杯飲みます。'],
  ['Thai', 'ฉันชอบกินข้าวที่บ้าน', 'เขาชอบกินข้าวที่บ้าน', 'ฉันชอบกินข้าวที่โรงเรียน', 'เขาชอบกินข้าวที่โรงเรียน'],
  ['text that looks like markup', 'a &lt;b&gt; &amp;amp; c', 'x &lt;b&gt; &amp;amp; c', 'a &lt;b&gt; &amp;amp; y&nbsp;z', 'x &lt;b&gt; &amp;amp; y&nbsp;z'],
])('%s', (_, base, ours, theirs, merged) => {
  it('merges, whoever saves first', () => {
    expect(mergeOne(base, ours, theirs)).toEqual({ value: stored(merged), conflict: false });
    expect(mergeOne(base, theirs, ours)).toEqual({ value: stored(merged), conflict: false });
  });
});

it('puts lines that are added at one spot after each other, ours last', () => {
  expect(mergeOne(A, `${A} / ${B}`, `${A} / ${C}`).value).toBe(stored(`${A} / ${C} / ${B}`));
  expect(mergeOne(list('dill'), list('bay / dill'), list('salt / dill')).value).toBe(
    stored(list('salt / bay / dill')),
  );
  expect(mergeOne(table('a|1 / b|2'), table('a|1|x / b|2|'), table('a|1|y / b|2|')).value).toBe(
    stored(table('a|1|y|x / b|2||')),
  );
});

// biome-ignore format: a table
describe.each([
  ['one word', `a red hat / ${B} / ${C}`, `a blue hat / ${B2} / ${C}`, `a green hat / ${B} / Eat.`, 'a blue hat', 'a green hat',
    [`a blue hat / ${B2} / Eat.`, `a green hat / ${B2} / Eat.`, `a green blue hat / ${B2} / Eat.`]],
  ['a time', 'at 10:30.', 'at 11:30.', 'at 10:45.', 'at 11:30.', 'at 10:45.', ['at 11:30.', 'at 10:45.', 'at 10:45 11:30.']],
  ['a whole paragraph', 'Old words', 'Mine.', 'Theirs.', 'Mine.', 'Theirs.', ['Mine.', 'Theirs.', 'Theirs. / Mine.']],
  ['two endings', A, `${A} Twice.`, `${A} Gently.`, `${A} Twice.`, `${A} Gently.`, [`${A} Twice.`, `${A} Gently.`, `${A} Gently. Twice.`]],
  ['one of several deleted paragraphs', `${A} / ${B} / ${C} / Eat.`, `${A} / ${B2} / ${C} / Eat.`, 'Eat.', B2, '', [`${B2} / Eat.`, 'Eat.', `${B2} / Eat.`]],
  ['the end of a deleted paragraph', `${A} / ${B}`, `${A} / ${B} Stir.`, A, `${B} Stir.`, '', [`${A} / ${B} Stir.`, A, `${A} / ${B} Stir.`]],
  ['the start of a deleted sentence', `${A} ${C}`, `Now ${A} ${C}`, C, `Now ${A} ${C}`, C, [`Now ${A} ${C}`, C, `Now ${A} ${C}`]],
  ['bold on deleted words', 'one two three', 'one <b>two</b> three', 'one three', 'one two three', 'one three', ['one <b>two</b> three', 'one three', 'one <b>two</b> three']],
  ['a link', `go ${link('/a', 'on up')}`, `go ${link('/b', 'on up')}`, `go ${link('/c', 'on up')}`, 'go on up', 'go on up',
    [`go ${link('/b', 'on up')}`, `go ${link('/c', 'on up')}`, `go ${link('/c', 'on up')} ${link('/b', 'on up')}`]],
  ['the kind of a block', 'Brine', '<h2>Brine</h2>', '<h3>Brine</h3>', '[heading 2] Brine', '[heading 3] Brine', ['<h2>Brine</h2>', '<h3>Brine</h3>']],
  ['a cell', table('a|1 / b|2'), table('a|5 / b|2'), table('a|7 / b|3'), 'a │ 5', 'a │ 7', [table('a|5 / b|3'), table('a|7 / b|3'), table('a|<p>7<p>5 / b|3')]],
  ['a deleted row', table('a|1 / b|2'), table('a|1 / b|5'), table('a|1'), 'b │ 5', '', [table('a|1 / b|5'), table('a|1'), table('a|1 / b|5')]],
  ['a move', 'one / two / three / four / five / six', 'one / two / three / six / four / five', 'six / one / two / three / four / five', 'three\nsix\nfour\nfive', 'six\none\ntwo\nthree\nfour\nfive',
    ['one / two / three / six / four / five', 'six / one / two / three / four / five']],
])('a dispute over %s', (_, base, ours, theirs, mine, other, results) => {
  it('is named, and leaves the rest of both edits whichever is chosen', () => {
    expect(mergeOne(base, ours, theirs)).toEqual({ value: stored(results[0]), conflict: true });
    for (const [at, result] of results.entries()) {
      const asked = [];
      const merged = mergeOne(base, ours, theirs, (dispute) => asked.push(dispute) && ['mine', 'theirs', 'both'][at]);
      expect(asked).toMatchObject([{ mine, theirs: other, both: results.length === 3 }]);
      expect(merged).toEqual({ value: stored(result), conflict: false });
    }
  });
});

it('does not double a word that both edits have left behind in a line of its own', () => {
  expect(
    mergeOne('aaa1 / bbb2 ccc3', 'aaa1 ccc3 / bbb2', 'aaa1 ccc3 / new4 bbb2').value.match(/bbb2/g),
  ).toHaveLength(1);
});

it('gives up, with our text, on a huge address over thousands of words', () => {
  const [base, ours, theirs] = ['old ', 'our ', 'their '].map((word) =>
    link(`/${'a'.repeat(50_000)}`, word.repeat(5000)),
  );
  expect(mergeOne(base, ours, theirs, () => 'theirs')).toEqual({ value: stored(ours), conflict: true });
});

it('marks only the differing words of a dispute, as text, and cuts the rest of its paragraph', () => {
  const around = (words) => `${'far '.repeat(30)}near ${words} end`;
  const asked = [];
  mergeOne(
    around('old'),
    around('new &lt;i&gt; one'),
    around('new odd'),
    (dispute) => asked.push(dispute) && 'mine',
  );
  expect(asked.map(({ html }) => html.mine)).toEqual([
    `<p dir="auto">… ${'far '.repeat(9)}near new <ins>&lt;i&gt; one</ins> end</p>`,
  ]);
});

describe('several texts', () => {
  const texts = (each) => new Map(Object.entries(each).map(([name, text]) => [name, stored(text)]));

  // biome-ignore format: a table
  it.each([
    ['split', { a: `${A} / ${B}` }, { a: `${A} / ${B2} / ${C}` }, { a: A, b: B }, { a: A, b: `${B2} / ${C}` }],
    ['split in a paragraph', { a: `${A} ${B}` }, { a: `${A} ${B2}` }, { a: A, b: B }, { a: A, b: B2 }],
    ['split off at the top', { a: `${A} / ${B}` }, { a: `${C} / ${A} Twice. / ${B}` }, { b: A, a: B }, { b: `${C} / ${A} Twice.`, a: B }],
    ['joined', { a: A, b: B }, { a: A, b: `${B2} / ${C}` }, { a: `${A} / ${B}` }, { a: `${A} / ${B2} / ${C}` }],
    ['moved between', { a: `${B} / ${A}`, b: C }, { a: `${B2} / ${A}`, b: C }, { a: A, b: `${C} / ${B}` }, { a: A, b: `${C} / ${B2}` }],
    ['moved between, and deleted', { a: `${B} / ${A}`, b: C }, { a: A, b: C }, { a: A, b: `${C} / ${B}` }, { a: A, b: C }],
    ['added beside', { a: A }, { a: `${A} / ${B}` }, { a: A, b: C }, { a: `${A} / ${B}`, b: C }],
  ])('follow a passage that is %s', (_, base, ours, theirs, merged) => {
    expect(mergeRichTexts(texts(base), texts(ours), texts(theirs))).toEqual({ value: texts(merged), conflict: false });
    expect(mergeRichTexts(texts(base), texts(theirs), texts(ours))).toEqual({ value: texts(merged), conflict: false });
  });

  it('do not hand the changes of a deleted text to its neighbour', () => {
    const ours = texts({ a: A, b: `${B} / ${C}` });
    expect(mergeRichTexts(texts({ a: A, b: B }), ours, texts({ a: A }), () => 'mine')).toEqual({
      value: ours,
      conflict: true,
    });
  });
});
