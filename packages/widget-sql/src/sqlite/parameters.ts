import { storable } from '../text.js';

/** Quoted text and comments, or else a placeholder. */
const TOKEN = /'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|--[^\n]*|\/\*.*?\*\/|(\?\d*|(?<![\w$])[$:@]\w+)/gs;

/** The driver would bind such a number as 0, so it travels as text. */
export function isTiny(value: unknown): boolean {
  return typeof value === 'number' && value > 0 && value < Number.EPSILON;
}

/** The driver binds a whole number of over 32 bits as a float, and takes an object for named parameters. */
export function bindable(value: unknown): unknown {
  if (typeof value === 'string') return storable(value);
  if (isTiny(value)) return String(value);
  if (typeof value === 'number') return Number.isSafeInteger(value) ? BigInt(value) : value;
  if (value === null || value === undefined) return null;
  if (typeof value === 'boolean' || value instanceof Uint8Array) return value;
  if (typeof value === 'bigint' && BigInt.asIntN(64, value) === value) return value;
  throw new TypeError('SQLite stores only text, numbers of up to 64 bits, Uint8Array and null.');
}

/**
 * Writes `$1` or `:name`, which the driver would leave unbound, as the `?1` that SQLite takes it for.
 * The place of a tiny number among `values` turns its text back into a number.
 */
export function withPlaces(sql: string, values: readonly unknown[] = []): string {
  const named = new Map<string, number>();
  let last = 0;
  return sql.replace(TOKEN, (token, placeholder?: string) => {
    if (!placeholder) return token;
    const anonymous = token.startsWith('?');
    const place = (anonymous ? Number(token.slice(1)) : named.get(token)) || last + 1;
    last = Math.max(last, place);
    if (!anonymous) named.set(token, place);
    if (isTiny(values[place - 1])) return `cast(?${place} as real)`;
    return anonymous ? token : `?${place}`;
  });
}
