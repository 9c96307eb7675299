// The widgets at the top of a page, as the editor of the whole page gets them.
import type { ListItem } from 'widget-prose';
import { Html, labelOf, type Widget, type WidgetClass } from 'widget-runtime';
import { guarded, renderFrame } from '../../page/frame.js';
import { classOf, hasEditor, isTypeable } from '../../page/hints.js';
import { Code } from '../code.js';
import { Divider } from '../divider.js';
import { Heading } from '../heading.js';
import { List } from '../list.js';
import { editorForm, Section } from '../section.js';

/** The stock widgets that are typed straight into the page, by the editor's name for them. */
const TYPED = { text: Section, heading: Heading, code: Code, divider: Divider, list: List };

export type Kind = keyof typeof TYPED;
export const KINDS = Object.keys(TYPED) as Kind[];

/** Enough of a state's id to tell two versions of one widget apart. */
export function versionOf(widget: Widget): string | undefined {
  return widget.stateId?.slice(0, 16);
}

/** A subclass may look and save otherwise, so it has to ask. */
export function kindOf(type: WidgetClass): Kind | undefined {
  return KINDS.find(
    (kind) => type === TYPED[kind] || (type.prototype instanceof TYPED[kind] && isTypeable(type)),
  );
}

/** The class that typing makes a widget of this kind with, if the page takes one. */
export function classFor(root: Widget, kind: Kind): WidgetClass | undefined {
  return root.context.page.widgets.find(
    (type) => type.type === TYPED[kind].type && kindOf(type) === kind && root.accepts(type),
  );
}

function arePlain(items: ListItem[], depth = 1): boolean {
  return items.every(
    ({ text, description, items: nested }) =>
      depth <= 50 && !description && !/[\r\n]/.test(text) && arePlain(nested, depth + 1),
  );
}

/** Undefined for a widget that holds more than typed text can show, or nothing at all. */
function contentOf(widget: Widget): object | undefined {
  if (widget instanceof Heading) return { contents: widget.contents, level: widget.level };
  if (widget instanceof Code) {
    const { contents, language } = widget;
    return { contents, language, html: language ? guarded(widget, () => widget.render()) : undefined };
  }
  if (widget instanceof Section) {
    const contents = editorForm(widget);
    return contents ? { contents } : undefined;
  }
  if (!(widget instanceof List)) return {};
  const { title, description, ordered, items } = widget;
  return !title && !description && items.length > 0 && arePlain(items) ? { ordered, items } : undefined;
}

export function blockOf(widget: Widget): object {
  const type = classOf(widget);
  const named = { key: widget.key, version: versionOf(widget) };
  const kind = kindOf(type);
  const isTyped = kind && widget.parent?.accepts(type) && [...widget].length === 0;
  const content = isTyped && contentOf(widget);
  if (content) return { ...named, kind, ...content };
  const frame = Html.from(renderFrame(widget));
  return { ...named, kind: 'widget', label: labelOf(type), hasEditor: hasEditor(widget), frame };
}
