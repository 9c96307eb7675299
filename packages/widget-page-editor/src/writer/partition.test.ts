import { expect, it } from 'vitest';
import { canonical, kindOf } from './canonical.js';
import { block, page } from './pages.fixture.js';
import { partition } from './partition.js';
import { Past } from './past.js';

/** Widgets with | between them. Their keys are A, B and so on, and `L:` makes one a List. */
const stored = (text) =>
  text.split('|').map((lines, at) => {
    const nodes = lines.replace('L:', '').split('¶').map(block);
    return {
      key: String.fromCharCode(65 + at),
      kind: lines.startsWith('L:') ? 'list' : kindOf(nodes[0]),
      nodes,
    };
  });

/** For each widget, its key or + and the number of its nodes. */
function keysOf(base, text, past = new Past()) {
  const nodes = page(text)
    .children.slice(1)
    .flatMap((node) => canonical(node) ?? []);
  return partition(base, nodes, past)
    .map((part) => (part.origin?.key ?? '+') + part.nodes.length)
    .join(' ');
}

it.each([
  ['nothing but loose space', 'a b|# c', ' a  b ¶¶# c ¶', 'A1 B1'],
  ['two texts side by side', 'a¶b|c¶d', 'a¶b x¶c y¶d', 'A2 B2'],
  ['a line between two texts', 'a|c', 'a¶b¶c', 'A2 B1'],
  ['a line above a text', '# h|c', '# h¶b¶c', 'A1 B2'],
  ['a heading in a text', 'a¶b', 'a¶# h¶b', 'A1 +1 +1'],
  ['a line made a heading', 'a¶b', 'a¶# b', 'A1 +1'],
  ['a heading made a line', 'a|# b|c', 'a¶b¶c', 'A2 C1'],
  ['a text made a list', 'a', '- a', 'A1'],
  ['a text typed afresh', '# h|old', '# h¶quite new', 'A1 B1'],
  ['a heading above one that is renamed', '# Install', '# Before¶# Installing', '+1 A1'],
  ['a heading moved', '# h|a|`c|b', 'a¶`c¶b¶# h', 'B1 C1 D1 A1'],
  ['a text moved beside another', 'a¶b|# h|c¶d¶e|`f', '# h¶c¶d¶e¶a¶b¶`f', 'B1 C3 A2 D1'],
  ['an item of a List', 'a|L:- x;y|b', 'a¶- x;y;z¶b', 'A1 B1 C1'],
  ['a List with formatting', 'a|L:- x;y', 'a¶- *x*;y', 'A2'],
  ['a widget in a text', 'a¶b|@B', 'a¶@B¶b', 'A1 B1 +1'],
])('tells the widgets after an edit: %s', (_name, before, after, expected) => {
  expect(keysOf(stored(before), after)).toBe(expected);
});

it('knows the widgets that come back after their deletion has been saved', () => {
  const [blocks, past] = [stored('# h|a¶b|@C|`c'), new Past()];
  past.note({ revision: 1, blocks }, false);
  expect(keysOf([], '`c¶# h¶a¶b¶@C', past)).toBe('D1 A1 B2 C1');
});

it('keeps the key of a text that is wiped out, saved, and typed again', () => {
  const [blocks, past] = [stored('# h|old'), new Past()];
  past.note({ revision: 1, blocks }, false);
  expect(keysOf([blocks[0]], '# h¶new', past)).toBe('A1 +1');
  past.removed.add('B');
  expect(keysOf([blocks[0]], '# h¶new', past)).toBe('A1 B1');
});
