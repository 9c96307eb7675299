import { expect, it } from 'vitest';
import { mergeListItems } from './list-items.js';
import { mergeCode, mergeText } from './plain-text.js';

it.each([
  ['a red hat', 'a big red hat', 'a red cap', 'a big red cap'],
  ['  a <b>  c ', '  x <b>  c ', '  a <b>  y ', '  x <b>  y '],
  ['one\n\ntwo\n', 'zero\none\n\ntwo\n', 'one\n\ntwo too\n', 'zero\none\n\ntwo too\n'],
  ['one\r\ntwo', 'one\ntwo\nthree', 'one more\r\ntwo', 'one more\ntwo\nthree'],
  ['👍🏽 fine 🇩🇪', '👍🏿 fine 🇩🇪', '👍🏽 fine 🇩🇰', '👍🏿 fine 🇩🇰'],
])('merges plain text %j', (base, ours, theirs, value) => {
  expect(mergeText(base, ours, theirs)).toEqual({ value, conflict: false });
  expect(mergeText(base, theirs, ours)).toEqual({ value, conflict: false });
});

it('keeps the blank line before each of two new paragraphs', () => {
  expect(mergeText('one', 'one\n\ntwo', 'one\n\nthree').value).toBe('one\n\nthree\n\ntwo');
});

it('keeps both versions of a single line in one line', () => {
  expect(mergeText('Untitled', 'Dill', 'Salt')).toEqual({ value: 'Dill', conflict: true });
  expect(mergeText('Untitled', 'Dill', 'Salt', () => 'both').value).toBe('Salt Dill');
  expect(mergeText('', '猫', '犬', () => 'both').value).toBe('犬猫');
});

it('takes values that are no text for a conflict', () => {
  expect(mergeText(undefined, 'a', null)).toEqual({ value: 'a', conflict: true });
});

const F = 'function f() {\n  one();\n  two();\n}\n';
const G = 'function g() {\n  three();\n}\n';

it.each([
  ['a\nb', 'A\nb', 'a\nB', 'A\nB'],
  ['a\n\tb\n', '\na\n\tb\n', 'a\n\tb\nc\n', '\na\n\tb\nc\n'],
  ['a\r\nb\r\nc', 'x\r\nb\r\nc', 'a\r\nb\r\nc\r\nd', 'x\r\nb\r\nc\r\nd'],
  [F + G, F + G.replace('three', 'four'), G + F, G.replace('three', 'four') + F],
])('merges code by lines %j', (base, ours, theirs, value) => {
  expect(mergeCode(base, ours, theirs)).toEqual({ value, conflict: false });
  expect(mergeCode(base, theirs, ours)).toEqual({ value, conflict: false });
});

it('never blends two versions of a line of code, or guesses the order of new ones', () => {
  const sides = ['x = f(1, 2)\nend', 'x = f(9, 2)\nend', 'x = f(1, 9)\nend'];
  expect(mergeCode(...sides).conflict).toBe(true);
  expect(mergeCode(...sides, () => 'both').value).toBe('x = f(1, 9)\nx = f(9, 2)\nend');
  expect(mergeCode('a', 'a\nb', 'a\nc').conflict).toBe(true);
});

const item = (text, items = [], description = '') => ({ text, description, items });

it.each([
  [
    [item('fresh dill')],
    [item('fresh green dill')],
    [item('fresh dill', [], 'A bunch')],
    [item('fresh green dill', [], 'A bunch')],
  ],
  [
    [item('herbs'), item('fresh dill')],
    [item('herbs', [item('fresh dill')])],
    [item('herbs'), item('fresh dill sprigs')],
    [item('herbs', [item('fresh dill sprigs')])],
  ],
  [
    [item('a1'), item('b1'), item('c1')],
    [item('b1'), item('c1'), item('a1')],
    [item('a1', [item('kid')]), item('b1'), item('c1')],
    [item('b1'), item('c1'), item('a1', [item('kid')])],
  ],
  [
    [item('a1'), item('b1')],
    [item('a1', [item('b1')])],
    [item('a1'), item('b1', [item('kid')])],
    [item('a1', [item('b1', [item('kid')])])],
  ],
  [
    [item('buy dill')],
    [{ ...item('buy dill'), done: true }],
    [item('buy more dill')],
    [{ ...item('buy more dill'), done: true }],
  ],
])('merges the items of a list, case %#', (base, ours, theirs, value) => {
  expect(mergeListItems(base, ours, theirs)).toEqual({ value, conflict: false });
  expect(mergeListItems(base, theirs, ours)).toEqual({ value, conflict: false });
});

it('asks where an item belongs that two edits have put under different parents', () => {
  const [a, b, c] = ['herbs', 'spices', 'dill'];
  const sides = [
    [item(a), item(b), item(c)],
    [item(a, [item(c)]), item(b)],
    [item(a), item(b, [item(c)])],
  ];
  for (const [ours, theirs] of [
    [1, 2],
    [2, 1],
  ].map((order) => order.map((at) => sides[at]))) {
    expect(mergeListItems(sides[0], ours, theirs)).toEqual({ value: ours, conflict: true });
    expect(mergeListItems(sides[0], ours, theirs, () => 'theirs').value).toEqual(theirs);
  }
});
