import { describe, expect, it } from 'vitest';
import { Deque, dumps, FrozenSet, Global, Instance, loads, OrderedDict, TimeOfDay, Tuple } from '../index.js';
import { spell, thrownBy } from '../pickles.fixture.js';

function nest(value: unknown, depth: number): unknown {
  return depth === 0 ? value : [nest(value, depth - 1), depth];
}

// Somewhere in this range each level of a value is the last that fits on the call stack.
const DEPTHS = Array.from({ length: 80 }, (_, i) => 55 + i);

describe.each([0, 2, 4])('deep in a value at protocol %i', (protocol) => {
  const shared = [['shared']];
  const full = Object.assign(new Instance(new Global('m', 'Outer.Inner'), [[1], 2]), {
    listItems: [[3], 4],
    dictItems: [[Tuple.of(Tuple.of(5)), [6]]],
    state: { a: [7], b: 8 },
  });
  const value = [
    { first: shared, second: shared, last: 1 },
    new Map<unknown, unknown>([
      [[[1]], [2]],
      [3, 4],
    ]),
    new OrderedDict([['only', [1]]]),
    new Set([[[1]], 2]),
    new FrozenSet([[[1]], 2]),
    Deque.of<unknown>([1], 2),
    new Date(0),
    full,
    new Instance(new Instance(new Global('m', 'make'), [[1]]), [[2]]),
    new Instance(new Global('m', 'Classic'), [[1], 2], 'classic'),
    Object.assign(new Instance(new Global('m', 'Named'), [[1]], 'new'), { kwargs: { k: [2] } }),
    Object.assign(new Instance(new Global('m', 'Set')), {
      state: [[1]],
      stateSetter: new Global('m', 'set'),
    }),
  ];
  const unwrap = (outer: unknown, depth: number): unknown =>
    depth === 0 ? outer : unwrap((outer as unknown[])[0], depth - 1);

  it('every kind of part is written as it is near the top', () => {
    const again = (depth: number) =>
      spell(dumps(unwrap(loads(dumps(nest(value, depth), { protocol }), { exact: true }), depth)));
    for (const depth of DEPTHS) expect(again(depth)).toBe(again(0));
  });
});

it('writes a persistent id with parts at any depth', () => {
  const outside = {};
  for (const depth of DEPTHS) {
    const bytes = dumps(nest(outside, depth), {
      persistentId: (each) => (each === outside ? [['id']] : null),
    });
    expect(loads(bytes, { persistentLoad: (id) => ({ id }) })).toEqual(nest({ id: [['id']] }, depth));
  }
});

it('names the path to a fault that comes after a deep sibling', () => {
  for (const depth of DEPTHS) {
    const value = { a: [new Instance(new Global('m', 'f'), [nest(1, depth), { b: Symbol() }])] };
    expect(thrownBy(() => dumps(value))).toMatchObject({ path: 'a[0].args[1].b' });
  }
});

it('stops a hook that never finishes with a value that is no object', () => {
  const reducerOverride = () => ({ callable: new Global('m', 'f'), args: [], state: 1n });
  expect(() => dumps(1n, { reducerOverride, maxDepth: 500 })).toThrow(/maxDepth/);
});

it.each([0, 2, 4])(
  'finds a cycle through arguments that has new parts each time, at protocol %i',
  (protocol) => {
    const tzinfo = new Instance(new Global('m', 'Zone'));
    const time = new TimeOfDay(1, 2, 3, 4, tzinfo);
    tzinfo.args.push(time);
    expect(() => dumps(time, { protocol, maxDepth: 500 })).toThrow('contains itself');
  },
);

it('writes cycles through a tuple and through arguments at any depth', () => {
  const [list, state]: unknown[][] = [[], []];
  const tuple = Tuple.of<unknown>(list, new Instance(new Global('m', 'f'), [state]));
  list.push(tuple);
  state.push(tuple[1], tuple);
  for (const depth of [20, 30, 31, 32, 33, ...DEPTHS]) {
    expect(loads(dumps(nest(tuple, depth)), { exact: true })).toEqual(nest(tuple, depth));
  }
});

it.each([
  ['list', '(l', 'g0\na', '(lp1\ng0\naa'],
  ['dict', '(d', 'Vk\ng0\ns', 'Vk\n(lp1\ng0\nas'],
])(
  'finds at once that a reconstructed %s is its own item, but not if a list is between',
  (base, empty, self, inList) => {
    const made = `ccopy_reg\n_reconstructor\n(cm\nC\nc__builtin__\n${base}\n${empty}tRp0\n`;
    const [direct, indirect] = [self, inList].map((items) => loads(Buffer.from(`${made}${items}.`)));
    expect(() => dumps(direct, { maxDepth: 500 })).toThrow('contains itself');
    for (const depth of [1, 31, 40])
      expect(loads(dumps(nest(indirect, depth)))).toEqual(nest(indirect, depth));
  },
);
