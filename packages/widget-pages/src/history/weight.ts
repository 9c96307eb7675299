import type { Widget } from 'widget-runtime';
import { classOf } from '../page/hints.js';

/** Roughly the markup around a widget, and around one of its items. */
const FRAME = 500;
const ITEM = 20;

function valueWeight(value: unknown, seen: Set<object>): number {
  if (typeof value === 'string') return value.length;
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || seen.has(value)) return 0;
  seen.add(value);
  return Object.values(value).reduce((sum: number, inner) => sum + valueWeight(inner, seen), ITEM);
}

/** About how many characters a widget shows, told from its fields and children without rendering it. */
export function weightOf(widget: Widget): number {
  const shown = (classOf(widget).shownFields ?? []).map((name) => widget[name as keyof Widget]);
  return [...widget].reduce((sum, child) => sum + weightOf(child), FRAME + valueWeight(shown, new Set()));
}
