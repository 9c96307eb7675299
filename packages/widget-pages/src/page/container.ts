import * as v from 'valibot';
import { ajax, type Html, html, Widget, type WidgetClass, WidgetError } from 'widget-runtime';
import { flag, widgetKey } from '../schemas.js';
import { numberAnchors } from './anchors.js';
import { renderFrame } from './frame.js';
import type { ClassHints } from './hints.js';

const before = v.optional(widgetKey);

/** A widget whose children an editor can add, remove and reorder. Call `renderChildren` in `render`. */
export class Container extends Widget {
  override accepts(type: WidgetClass & ClassHints): boolean {
    return type.insertable !== false;
  }

  override render(): ReturnType<Widget['render']> {
    return this.renderChildren();
  }

  /** The children in their frames, in the element that the editor arranges them in. */
  renderChildren(): Html {
    if (!this.parent) numberAnchors(this);
    const frames = [...this].map(renderFrame);
    if (!this.editable) return html`<div class="pw-children">${frames}</div>`;
    const types = this.context.page.widgets.filter((type) => this.accepts(type)).map(({ type }) => type);
    return html`<div class="pw-children" data-accepts="${JSON.stringify(types)}">${frames}</div>`;
  }

  /**
   * Adds a widget with its defaults, before a child or at the end. With `draft` nothing is stored: the
   * widget comes to be when its editor first saves, under the key that is returned here.
   * @internal
   */
  @ajax('add', v.object({ type: v.string(), before, draft: v.optional(flag) }))
  addChild(args: { type: string; before?: string; draft?: boolean }): { key: string; frame: Html } {
    const type = this.context.page.widgets.find((each) => each.type === args.type);
    if (!type || !this.accepts(type)) {
      throw new WidgetError(400, 'type: No widget of that type can go here.', { field: 'type' });
    }
    const child = this.#place(new type(), args.before);
    if (!args.draft) this.freeze();
    return { key: child.key, frame: renderFrame(child) };
  }

  /** @internal `state` is the child as the editor saw it, so that nobody deletes an edit unseen. */
  @ajax('remove', v.object({ key: widgetKey, state: v.optional(v.string()) }))
  removeChild({ key, state }: { key: string; state?: string }): void {
    const child = this.#existing(this, key);
    if (state && state !== child.stateId) {
      throw new WidgetError(409, 'Someone has just changed this widget. Look at it before you delete it.');
    }
    if (!child.parent?.accepts(child.constructor as WidgetClass)) {
      throw new WidgetError(422, 'This widget is a fixed part of the one that holds it.');
    }
    child.parent.remove(child);
    this.freeze();
  }

  /** @internal Brings a widget here from anywhere in the page, before a child or at the end. */
  @ajax('move', v.object({ key: widgetKey, before }))
  moveChild({ key, before: next }: { key: string; before?: string }): void {
    const child = this.#existing(this.root, key);
    const type = child.constructor as WidgetClass;
    if (!this.accepts(type) || !child.parent?.accepts(type)) {
      throw new WidgetError(422, 'That widget cannot be moved here.');
    }
    if (next === key) return;
    this.#place(child, next);
    this.freeze();
  }

  #existing(below: Widget, key: string): Widget {
    const widget = below.find(key);
    if (!widget) throw new WidgetError(404, 'That widget is no longer here.');
    return widget;
  }

  /** If the neighbour has gone meanwhile, the end will do. */
  #place(child: Widget, next: string | undefined): Widget {
    const index = next ? [...this].filter((each) => each !== child).findIndex(({ key }) => key === next) : -1;
    return index < 0 ? this.append(child) : this.insert(index, child);
  }
}
