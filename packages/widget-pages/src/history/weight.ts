import type { Widget } from 'widget-runtime';
import { fieldsOf } from '../fields/with-fields.js';
import { classOf } from '../page/hints.js';

/** Roughly the markup around a widget, and around one of its items. */
const FRAME = 500;
const ITEM = 20;

export function valueWeight(value: unknown, seen: Set<object> = new Set()): number {
  if (typeof value === 'string') return value.length;
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || seen.has(value)) return 0;
  seen.add(value);
  return Object.values(value).reduce((sum: number, inner) => sum + valueWeight(inner, seen), ITEM);
}

/** About how many characters a widget shows, told from its fields and children without rendering it. */
export function weightOf(widget: Widget): number {
  const type = classOf(widget);
  const shown = (type.shownFields ?? Object.keys(fieldsOf(type))).map((name) => widget[name as keyof Widget]);
  return [...widget].reduce((sum, child) => sum + weightOf(child), FRAME + valueWeight(shown));
}
