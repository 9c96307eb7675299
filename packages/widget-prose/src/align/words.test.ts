import { expect, it } from 'vitest';
import { matchWords } from './words.js';

/** The newer text, with its new words in brackets. A slash parts lines. */
function traced(before, after) {
  const [old, now] = [before, after].map((text) => text.split(' / ').map((line) => line.split(' ')));
  const origins = matchWords(old, now);
  const kept = [...origins].filter((origin) => origin >= 0);
  expect(new Set(kept).size).toBe(kept.length);
  let at = 0;
  const word = (text) => {
    const origin = origins[at++];
    if (origin >= 0) expect(old.flat()[origin]).toBe(text);
    return origin < 0 ? `[${text}]` : text;
  };
  return now.map((line) => line.map(word).join(' ')).join(' / ');
}

it.each([
  ['an edit', 'wash the small cucumbers well', 'wash the [young] cucumbers well'],
  ['moved lines', 'salt / dill / garlic', 'garlic / salt / dill'],
  [
    'a short line, moved and changed',
    'buy milk / call home / feed cats',
    'call home / feed cats / buy [oat] milk',
  ],
  ['a split', 'boil the brine . pour it over', 'boil the brine . / pour it [all] over'],
  ['a join', 'boil the brine . / wait', 'boil the brine . wait'],
  [
    'a moved sentence',
    'boil the brine first . then fill every jar . / close the lids tightly now',
    'boil the brine first . / close the lids tightly now then fill every jar .',
  ],
  ['a rewrite', 'boil the brine . / salt', '[slice] [every] [cucumber] [.] / salt'],
  [
    'a small word inside a rewrite',
    'keep this part : boil water and stir salt',
    'keep this part : [slice] [dill] [and] [peel] [garlic]',
  ],
])('follows %s', (_, before, marked) => {
  expect(traced(before, marked.replace(/[[\]]/g, ''))).toBe(marked);
});

it('finds every line of a long text that has been reversed', () => {
  const lines = Array.from({ length: 20_000 }, (_, at) => ['line', `n${at}`]);
  const origins = matchWords(lines, lines.toReversed());
  expect([origins[1], origins.at(-1), origins.includes(-1)]).toEqual([39_999, 1, false]);
});
