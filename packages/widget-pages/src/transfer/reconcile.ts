import { diffArrays } from 'diff';
import type { Widget } from 'widget-runtime';
import { FORMER } from '../page/former-anchors.js';
import { classOf } from '../page/hints.js';
import { LINKED } from '../widgets/linked-files.js';

/** Aligning takes the square of this. Beyond it, only equal widgets and the order of each type tell which is which. */
const MAX_EDITS = 2000;

/** A document cannot say how large a picture is shown, or what a heading was called, so those stay as they are. */
function documentFields(widget: Widget): Record<string, unknown> {
  return Object.fromEntries(Object.entries(widget).filter(([name]) => name !== 'size' && name !== FORMER));
}

/**
 * Gives `parent` the content of `wanted`, in that order. A child that is equal to a wanted widget stands for
 * it, and so does, once updated, one of the same type between the same unchanged neighbours.
 */
export function reconcile(parent: Widget, wanted: readonly Widget[]): void {
  const present = [...parent];
  const types = new Set(wanted.map((widget) => classOf(widget).type));
  const signatures = new Map(
    [...present, ...wanted].map((widget) => {
      const { type } = classOf(widget);
      return [widget, types.has(type) ? JSON.stringify([type, documentFields(widget)]) : widget.key];
    }),
  );

  const standIns = new Map<Widget, Widget>();
  const gaps: { old: Widget[]; fresh: Widget[] }[] = [{ old: [], fresh: [] }];
  let [oldAt, freshAt] = [0, 0];
  const signed = (widgets: readonly Widget[]): string[] =>
    widgets.map((widget) => signatures.get(widget) as string);
  const parts = diffArrays(signed(present), signed(wanted), { maxEditLength: MAX_EDITS }) ?? [
    { added: false, removed: true, count: present.length },
    { added: true, removed: false, count: wanted.length },
  ];
  for (const { added, removed, count } of parts) {
    const old = added ? [] : present.slice(oldAt, oldAt + count);
    const fresh = removed ? [] : wanted.slice(freshAt, freshAt + count);
    oldAt += old.length;
    freshAt += fresh.length;
    if (added || removed) {
      gaps.at(-1)?.old.push(...old);
      gaps.at(-1)?.fresh.push(...fresh);
    } else {
      for (const [index, widget] of fresh.entries()) standIns.set(widget, old[index] as Widget);
      gaps.push({ old: [], fresh: [] });
    }
  }

  const unused = new Set(gaps.flatMap(({ old }) => old));
  /** Gives each of `fresh` that has no stand-in the first unused one of `old` with the same key. */
  const match = (old: Widget[], fresh: Widget[], keyOf: (widget: Widget) => unknown): void => {
    const waiting = new Map<unknown, Widget[]>(old.map((widget) => [keyOf(widget), []]));
    for (const widget of old.toReversed()) if (unused.has(widget)) waiting.get(keyOf(widget))?.push(widget);
    for (const widget of fresh) {
      const found = standIns.has(widget) ? undefined : waiting.get(keyOf(widget))?.pop();
      if (!found) continue;
      unused.delete(found);
      Reflect.deleteProperty(found, LINKED);
      standIns.set(widget, Object.assign(found, documentFields(widget)));
    }
  };
  match(
    [...unused],
    gaps.flatMap(({ fresh }) => fresh),
    (widget) => signatures.get(widget),
  );
  for (const { old, fresh } of gaps) match(old, fresh, (widget) => classOf(widget).type);

  for (const widget of unused) parent.remove(widget);
  const [kept, final] = [[...parent], wanted.map((widget) => standIns.get(widget) ?? widget)];
  const firstMoved = final.findIndex((widget, index) => widget !== kept[index]);
  if (firstMoved >= 0) for (const widget of final.slice(firstMoved)) parent.append(widget);
}
