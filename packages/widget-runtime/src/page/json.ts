import { Html } from '../html.js';
import { fillIn } from '../promised.js';
import type { State } from '../state/state.js';
import type { WidgetTypes } from '../tree/widget-types.js';

/**
 * A value as JSON can hold it: a bigint as decimal text, bytes as base64, a Set as an array, a Map as an
 * array of pairs, and a reference back to a container as "[Circular]".
 */
function plain(value: unknown, ancestors: Set<object>): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64');
  if (value instanceof Html || value instanceof Date) return value.toJSON();
  if (ancestors.has(value)) return '[Circular]';
  ancestors.add(value);
  const own = 'toJSON' in value && typeof value.toJSON === 'function' ? value.toJSON() : value;
  let result: unknown;
  if (own !== value) result = plain(own, ancestors);
  else if (Array.isArray(own) || own instanceof Set || own instanceof Map || ArrayBuffer.isView(own)) {
    result = Array.from(own as Iterable<unknown>, (item) => plain(item, ancestors));
  } else result = Object.fromEntries(Object.entries(own).map(([key, item]) => [key, plain(item, ancestors)]));
  ancestors.delete(value);
  return result;
}

/** Waits for the markup in it that is unfinished. */
export function toJson(value: unknown): Promise<string> {
  const json = JSON.stringify(plain(value, new Set())) ?? 'null';
  return fillIn(json, (markup) => JSON.stringify(markup).slice(1, -1));
}

/** What `GET WIDGET/json` answers. */
export function outlineOf(state: State, types: WidgetTypes): Record<string, unknown> {
  const { type, fields } = types.read(state);
  const children = state.children.map((child) => ({ key: child.key, ...outlineOf(child.state, types) }));
  return { type, state: state.id, fields, children, damage: state.damage };
}
