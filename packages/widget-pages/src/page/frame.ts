import { type Context, Html, labelOf, renderFault, type Widget } from 'widget-runtime';
import { template } from '../template.js';
import { anchorMark } from './anchors.js';
import { getsContentOnly, offersDrafts, pageBase, pageUrl } from './delegate.js';
import { cached } from './fragment-cache.js';
import { classOf, hasEditor } from './hints.js';
import { assetUrls } from './widget-assets.js';

/** An entry in the menu beside a widget. */
export interface MenuLink {
  label: string;
  url: string;
}

interface MenuProvider {
  menuLinks?(widget: Widget): MenuLink[];
}

const frame = template('frame');
const bareTrees = new WeakSet<Context>();

/** Leaves the menus out of a tree that is shown in a diff or in another site. */
export function withoutMenus<Root extends Widget>(root: Root): Root {
  bareTrees.add(root.context);
  return root;
}

/**
 * Whether a widget's page gets an aid to finding one's way. Its class asks with a static of that name, which no
 * author's own has. A tree without menus gets none.
 */
export function getsAid({ root, context }: Widget, aid: 'table of contents' | 'widget ids'): boolean {
  return Reflect.get(classOf(root), aid) === true && !bareTrees.has(context);
}

/** Runs a widget's rendering code. If that throws, the host hears of it and the viewer sees a notice. */
export function guarded(widget: Widget, render: () => Html | string | Promise<Html>): Html {
  try {
    const markup = Html.from(render());
    return markup.finished
      ? markup
      : Html.from(Promise.resolve(markup).catch((error) => notice(widget, error)));
  } catch (error) {
    return notice(widget, error);
  }
}

function notice(widget: Widget, error: unknown): Html {
  return renderFault(widget, error, labelOf(classOf(widget)).toLowerCase());
}

function wrap(widget: Widget, content: Html | string): Html {
  const { context, parent, editable } = widget;
  const type = classOf(widget);
  const menu = !bareTrees.has(context) && !getsContentOnly(widget);
  const links = menu && (widget.root as MenuProvider).menuLinks?.(widget);
  return frame.render(widget, {
    type: type.type,
    hasId: parent && getsAid(widget, 'widget ids'),
    css: type.cssContainer,
    hover: type.cssHover,
    content: Html.from(content),
    assets: assetUrls(widget),
    label: labelOf(type),
    url: widget.reverse(),
    hasEditor: editable && hasEditor(widget),
    movable: editable && parent?.accepts(type),
    anchors: anchorMark(widget),
    links,
    // A script makes one Tab stop of all menus. Without one, a lone link to the history is not worth a stop each.
    isSkipped: parent && (editable || (links && links.length === 1)),
    offer: menu && !parent && offersDrafts(widget) && { base: pageBase(widget) },
    restoreUrl:
      menu && parent && context.historic && context.delegate.canEdit && pageUrl(widget, '_ajax/restore'),
  });
}

/** A widget in the element that the page and its editor address it by. */
export function renderFrame(widget: Widget): Html {
  try {
    return cached(widget, () => wrap(widget, widget.render()));
  } catch (error) {
    return wrap(widget, notice(widget, error));
  }
}
