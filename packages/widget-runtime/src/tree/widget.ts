import { hash } from 'node:crypto';
import { Html } from '../html.js';
import type { Context } from '../page/delegate.js';
import type { Fields } from '../state/state.js';
import { renderFault } from './faults.js';
import { RENDER, RENDER_EDIT } from './rendering.js';
import { type Route, reverseAjaxRoute, reverseViewRoute } from './routes.js';
import { nodeOf, TreeNode } from './tree-node.js';

/** A subclass of {@link Widget}. Its constructor takes no arguments: thawing calls it for the defaults. */
export type WidgetClass<T extends Widget = Widget> = (new () => T) & Omit<typeof Widget, 'prototype'>;

/**
 * Markup, text, or a promise of either. A caller of `render` always gets `Html`. No union says both: with a
 * promise in it, code that passes a child's markup on as `Html | string` would not compile.
 */
// biome-ignore lint/suspicious/noExplicitAny: see above
type Rendered = any;

function scopeOf(context: Context | undefined): string {
  const scope = context ? `${context.historic ? context.revision?.number : ''}/${context.page.id}` : '';
  return hash('sha256', (context?.draft?.id ?? '') + scope).slice(0, 8);
}

/** A child that throws spoils its own place and no more. */
function renderContained(child: Widget): Html | string {
  try {
    return child.render();
  } catch (error) {
    return renderFault(child, error);
  }
}

/**
 * A part of a page. Its own enumerable properties are its fields, and are pickled by {@link freeze}.
 *
 * @example
 * class Note extends Widget {
 *   static type = 'example.Note';
 *   text = '';
 *   render() { return html`<p>${this.text}</p>`; }
 * }
 */
export class Widget implements Iterable<Widget> {
  /** The name under which states are stored. */
  declare static type: string;
  /** Earlier values of `type`, which still thaw as this class. */
  static aliases: readonly string[] = [];
  /** What menus and summaries call it. By default the last part of `type`. */
  declare static label?: string;
  /** Raise it when stored fields need a migration. A field that is merely new needs none. */
  static version: number = 1;
  /** For each version above 1, a function from the fields of the version before. Runs on thaw. */
  static migrations: Readonly<Record<number, (fields: Fields) => Fields>> = {};
  /** A class for the element that holds the widget in a page. */
  static cssContainer: string = '';
  /** A class that this element has while an editor points at it. */
  static cssHover: string = '';
  /** Routes by method name, for JavaScript without decorators: `{ save: ajax('save', schema) }`. */
  static routes: Readonly<Record<string, Route>> = {};
  /**
   * Combines two edits that were made to `base` at once, even equal ones. Where this is missing or returns
   * undefined, edits to different fields merge and edits to one field conflict.
   */
  static resolveConflict?(base: Fields, ours: Fields, theirs: Fields): Fields | undefined;

  constructor() {
    TreeNode.attach(this);
    Object.defineProperty(this, 'render', RENDER);
    Object.defineProperty(this, 'renderEdit', RENDER_EDIT);
  }

  /**
   * The widget as readers see it, by default its children. A plain string is text: callers receive it escaped.
   * It may be async. Callers then get unfinished markup at once, so siblings run side by side.
   */
  render(): Rendered {
    return Html.from([...this].map(renderContained));
  }

  /** The widget's editor. */
  renderEdit(): Rendered {
    return this.render();
  }

  /** The widget's own words, for summaries and search. By default its fields that are strings. */
  plainText(): string {
    return Object.values(this)
      .filter((value) => typeof value === 'string' && value !== '')
      .join('\n');
  }

  /** The URLs that the widget itself links to. */
  outgoingLinks(): string[] {
    return [];
  }

  /** Whether a client may put a widget of this class directly inside this one. */
  accepts(_type: WidgetClass): boolean {
    return false;
  }

  /** Unique in the page, and kept through moves and reverts. Empty for the root. */
  get key(): string {
    return nodeOf(this).key;
  }

  /** The id of the state that it was last frozen to or thawed from. */
  get stateId(): string | undefined {
    return nodeOf(this).state?.id;
  }

  /** Why the stored state could not be thawed as its own class. The widget is then a stand-in for it. */
  get thawError(): string | undefined {
    return nodeOf(this).fault;
  }

  get parent(): Widget | undefined {
    return nodeOf(this).parent?.widget;
  }

  get root(): Widget {
    return nodeOf(this).root.widget;
  }

  /** The page, revision and viewer that the widget was thawed for. Throws if it is in no page. */
  get context(): Context {
    return nodeOf(this).tree.context;
  }

  /** Whether the viewer may edit it. Never so in an old revision. */
  get editable(): boolean {
    const context = nodeOf(this).root.ownTree?.context;
    return context?.historic === false && context.delegate.canEdit;
  }

  /** A prefix for ids and globals that no other widget in a document has, of whatever page or revision. */
  get namespace(): string {
    const { key, root } = nodeOf(this);
    const tree = root.ownTree;
    if (tree) tree.scope ??= scopeOf(tree.context);
    return `w${tree?.scope ?? scopeOf(undefined)}${key}_`;
  }

  [Symbol.iterator](): Iterator<Widget> {
    return nodeOf(this)
      .children()
      .map((child) => child.widget)
      [Symbol.iterator]();
  }

  /** The widget with this key, at any depth below this one. Thaws only the way to it. */
  find(key: string): Widget | undefined {
    return nodeOf(this).find(key)?.widget;
  }

  /** Adds a child at the end, taking it from where it was. */
  append<T extends Widget>(child: T): T {
    nodeOf(this).place(nodeOf(child));
    return child;
  }

  /** Adds a child so that it has this index, taking it from where it was. */
  insert<T extends Widget>(index: number, child: T): T {
    nodeOf(this).place(nodeOf(child), index);
    return child;
  }

  /** Gives one of this widget's children another index. */
  move(child: Widget, index: number): void {
    nodeOf(this).expectChild(nodeOf(child));
    nodeOf(this).place(nodeOf(child), index);
  }

  remove(child: Widget): void {
    nodeOf(this).expectChild(nodeOf(child));
    nodeOf(child).detach();
  }

  /**
   * Pickles this widget and its changed descendants, and trickles the new state up to the root. All the
   * freezes of a request are committed as one revision when its handler has returned.
   *
   * @returns the id of the new state
   */
  freeze(): string {
    return nodeOf(this).freeze().id;
  }

  /**
   * The URL of one of this widget's views. Arguments fill its path, and the rest become the query.
   *
   * @example this.reverse('diff', { a: 1, b: 2 }) // for @view('diff/:a/:b')
   */
  reverse(view = '', args: Readonly<Record<string, string | number | undefined>> = {}): string {
    return reverseViewRoute(this, view, args);
  }

  /** The URL of one of this widget's AJAX handlers. */
  reverseAjax(name: string): string {
    return reverseAjaxRoute(this, name);
  }
}
