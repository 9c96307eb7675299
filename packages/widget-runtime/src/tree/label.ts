import type { WidgetClass } from './widget.js';

/** What menus and summaries call a class of widget: its `label`, else the last part of its `type`. */
export function labelOf(type: WidgetClass): string {
  return type.label ?? (type.type.split('.').at(-1) as string);
}
