import { expect, it } from 'vitest';
import { flatten, nest, STEPS } from './outline-rows.js';

/** Each dot before a letter is a level. */
const rowsOf = (outline) =>
  outline.split(' ').map((row) => ({ text: row.at(-1), description: '', depth: row.length - 1 }));
const spell = (rows) => rows.map(({ text, depth }) => '.'.repeat(depth) + text).join(' ');

it.each([
  ['indent', 'a b .c d', 1, 'a .b ..c d'],
  ['indent', 'a .b', 1, 'a .b'],
  ['indent', 'a b', 0, 'a b'],
  ['outdent', 'a .b ..c d', 1, 'a b .c d'],
  ['outdent', 'a b', 1, 'a b'],
  ['up', 'a .b c .d', 2, 'c .d a .b'],
  ['up', 'a .b', 1, 'a .b'],
  ['down', 'a .b c .d e', 0, 'c .d a .b e'],
  ['down', 'a .b c', 1, 'a .b c'],
  ['remove', 'a .b ..c d', 0, 'b .c d'],
])('%s in "%s" at %i gives "%s"', (step, before, index, after) => {
  const rows = rowsOf(before);
  STEPS[step](rows, index, rows[index]);
  expect(spell(rows)).toBe(after);
  expect(spell(flatten(nest(rows)))).toBe(after);
});
