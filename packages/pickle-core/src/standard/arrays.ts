import { fail } from '../errors.js';
import { toBytes } from '../format/input.js';
import type { Load } from '../read/load.js';
import { Float } from '../values/exact.js';
import type { Reduction } from '../values/inert.js';
import { call, globalAt, type Readers, textOf } from './family.js';
import { isReal } from './numbers.js';

type Elements = ArrayBufferView & Iterable<number | bigint>;
interface ElementType {
  new (buffer: ArrayBufferLike): Elements;
  from(items: unknown[]): Elements;
  BYTES_PER_ELEMENT: number;
}

/** Each typed array with its type code and CPython's number for its little-endian format. Big-endian is one more. */
const KINDS = [
  [Uint8Array, 'B', 0],
  [Int8Array, 'b', 1],
  [Uint16Array, 'H', 2],
  [Int16Array, 'h', 4],
  [Uint32Array, 'I', 6],
  [Int32Array, 'i', 8],
  [BigUint64Array, 'Q', 10],
  [BigInt64Array, 'q', 12],
  [Float32Array, 'f', 14],
  [Float64Array, 'd', 16],
] as unknown as [ElementType, string, number][];

/** The type code of each array loaded in the exact mapping, where `l` is not `q` and `B` is not `bytes`. */
export const typeCodes = new WeakMap<object, string>();

function remember(array: Elements, code: string, load: Load): Elements {
  if (load.exact) typeCodes.set(array, code);
  return array;
}

function misfit(): never {
  return fail('an item does not fit its array');
}

function toBigInt(item: unknown): bigint {
  if (typeof item === 'bigint') return item;
  return Number.isInteger(Number(item)) ? BigInt(Number(item)) : misfit();
}

function fromList([typeCode, items = []]: unknown[], load: Load): Elements | undefined {
  const code = textOf(typeCode, load) ?? '';
  const [type] = KINDS.find((kind) => kind[1] === code.replace('l', 'q').replace('L', 'Q')) ?? [];
  if (!type || !Array.isArray(items)) return undefined;
  if (!load.copied(items).every((item) => isReal(item) || typeof item === 'bigint')) return undefined;
  const values = items.map(/[ql]/i.test(code) ? toBigInt : (Number as (item: unknown) => unknown));
  const array = type.from(values);
  const fits = /[fd]/.test(code) || [...array].every((item, i) => item === values[i]);
  return fits ? remember(array, code, load) : misfit();
}

function fromBytes([arrayType, typeCode, format, data]: unknown[], load: Load): Elements | undefined {
  const code = textOf(typeCode, load);
  const [type, , little] = KINDS.find(([, , own]) => own === format || (own > 1 && own + 1 === format)) ?? [];
  if (!type || !code || !(data instanceof Uint8Array)) return undefined;
  if (String(load.objects.nameOf(arrayType)) !== 'array.array') return undefined;
  const bytes = new Uint8Array(load.copied(data));
  const size = type.BYTES_PER_ELEMENT;
  if (bytes.length % size) fail('an array ends within an item');
  if (format !== little)
    for (let at = 0; at < bytes.length; at += size) bytes.subarray(at, at + size).reverse();
  return remember(new type(bytes.buffer), code, load);
}

/** `array.array` as typed arrays. Arrays of characters stay inert. */
export const ARRAYS: Readers = { 'array.array': fromList, 'array._array_reconstructor': fromBytes };

export function reduceArray(value: object, protocol: number): Reduction | undefined {
  const [, usual, format] = KINDS.find(([type]) => value instanceof type) ?? [];
  const code = typeCodes.get(value) ?? (usual === 'B' ? undefined : usual);
  if (!code) return undefined;
  const array = value as Elements;
  if (protocol >= 3) {
    const bytes = toBytes(array).subarray();
    return call('array._array_reconstructor', globalAt('array.array'), code, format, bytes);
  }
  const items = Array.from(array, (item) => (/[fd]/.test(code) ? new Float(item as number) : item));
  return call('array.array', code, items);
}
