import { expect, it } from 'vitest';
import { loads } from '../index.js';

it.each(['l', 'Q', 'h'])('an array of type %s refuses an item that is no whole number', (code) => {
  for (const [item, exact] of [
    ['0.5', false],
    ['0.5', true],
    ['nan', false],
    ['inf', false],
  ]) {
    const bytes = Buffer.from(`carray\narray\n(V${code}\n(F${item}\nltR.`);
    expect(() => loads(bytes, { exact })).toThrow('an item does not fit its array');
  }
});
