import { type FieldChange, type Html, labelOf, type Widget, type WidgetClass } from 'widget-runtime';

/** Optional statics by which any widget class can tell the page about itself. */
export interface ClassHints {
  /** False keeps it out of the menu of things to add. */
  insertable?: boolean;
  /** A line below its label in that menu. */
  description?: string;
  /** True if its markup depends only on its state, its URL and `editable`. Not inherited. */
  cacheable?: boolean;
  /** Fields whose changes show in its rendered text, so that a diff need not list them. */
  shownFields?: readonly string[];
}

/** An optional method by which a widget shows its own changes in a diff. */
export interface Diffable {
  renderDiff?(older: Widget, fields: FieldChange[]): Html | string;
}

export function classOf(widget: Widget): WidgetClass & ClassHints {
  return widget.constructor as WidgetClass;
}

/** The site's widgets, as a menu offers them. */
export function choicesOf({ context }: Widget): { type: string; label: string; description: unknown }[] {
  return context.page.widgets.map((type: WidgetClass & ClassHints) => ({
    type: type.type,
    label: labelOf(type),
    description: type.description,
  }));
}

/** Whether the class itself says `static typeable = true`: it may be written as a document, or as a part of one. */
export function isTypeable(type: WidgetClass): boolean {
  return Object.getOwnPropertyDescriptor(type, 'typeable')?.value === true;
}

const editors = new WeakMap<WidgetClass, boolean>();

/** Whether the widget answers `edit`, by which the page asks for its editor. */
export function hasEditor(widget: Widget): boolean {
  const type = classOf(widget);
  if (!editors.has(type)) {
    try {
      widget.reverseAjax('edit');
      editors.set(type, true);
    } catch {
      editors.set(type, false);
    }
  }
  return editors.get(type) as boolean;
}
