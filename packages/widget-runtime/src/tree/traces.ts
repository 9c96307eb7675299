import type { WidgetClass } from './widget.js';

/** Whether an entry of a list may have been made from a text. */
type IsMadeFrom = (entry: string, text: string) => boolean;

/**
 * The fields in which a class lists what was made from its earlier texts, such as a heading's former anchors. Such
 * a field exists only while it has entries, no summary names it, and an erasure takes entries out of it.
 */
export function tracesOf(type: WidgetClass | undefined): Map<string, IsMadeFrom> {
  return (type && Reflect.get(type, 'traces of text')) ?? new Map();
}
