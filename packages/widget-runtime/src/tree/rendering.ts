// What stands between a widget's own `render` and `renderEdit` and their callers.
import { Html } from '../html.js';
import { DEFAULT_LIMITS } from '../limits.js';
import { renderFault } from './faults.js';
import { labelOf } from './label.js';
import { nodeOf, type TreeNode } from './tree-node.js';
import type { Widget, WidgetClass } from './widget.js';

/** For each widget, the unfinished renderings that have begun below it. */
const begunBelow = new WeakMap<TreeNode, Html[]>();

/** Rejects if the markup takes too long. A container is not blamed for the time that its children take. */
function inTime(widget: Widget, markup: Html): Promise<Html> {
  const node = nodeOf(widget);
  const limit = node.root.ownTree?.renderLimit ?? DEFAULT_LIMITS.render;
  return new Promise((resolve, reject) => {
    const giveUp = async (): Promise<void> => {
      await Promise.allSettled(begunBelow.get(node) ?? []);
      const problem = `${widget.constructor.name} did not render within ${limit} ms, the site's limits.render.`;
      setImmediate(reject, new Error(problem));
    };
    const timer = setTimeout(giveUp, Math.min(limit, 2 ** 31 - 1));
    Promise.resolve(markup)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}

function contained(widget: Widget, markup: Html): Html {
  const type = widget.constructor as WidgetClass;
  const notice = (error: unknown): Html =>
    renderFault(widget, error, type.type && labelOf(type).toLowerCase());
  const result = Html.from(inTime(widget, markup).catch(notice));
  for (let above = nodeOf(widget).parent; above; above = above.parent) {
    if (!begunBelow.get(above)?.push(result)) begunBelow.set(above, [result]);
  }
  return result;
}

/** A handler sends what these methods return to a browser as markup, so it must never get bare text. */
function wrapping(
  name: 'render' | 'renderEdit',
  finish: (widget: Widget, unfinished: Html) => Html,
): PropertyDescriptor {
  function value(this: Widget, ...args: unknown[]): Html {
    const markup = Html.from(Object.getPrototypeOf(this)[name].apply(this, args));
    return markup.finished ? markup : finish(this, markup);
  }
  return { value, configurable: true, writable: true };
}

export const RENDER: PropertyDescriptor = wrapping('render', contained);
/** An editor that fails must not open, so it gets no notice in its place. */
export const RENDER_EDIT: PropertyDescriptor = wrapping('renderEdit', (widget, markup) =>
  Html.from(inTime(widget, markup)),
);
