import { WidgetError } from '../errors.js';
import { enforce } from '../limits.js';
import type { Context } from '../page/delegate.js';
import type { Attachments } from '../state/format.js';
import { type Child, pathTo, type State, sameChildren } from '../state/state.js';
import type { Revision } from '../store/store.js';
import { newKey } from './key.js';
import type { Widget } from './widget.js';
import type { WidgetTypes } from './widget-types.js';

/** What the widgets of one thawed tree share. It lives for one request or edit. */
export interface Tree {
  readonly context: Context;
  readonly types: WidgetTypes;
  /** The pickles of new attachments, collected by freezes. Missing where the tree is read-only. */
  readonly attachments?: Attachments;
  /** Collects the keys of the widgets that are put somewhere, so that a revision can name those it moved. */
  readonly placed?: Set<string>;
  /** Collects the revisions whose states it takes over, which must not be erased meanwhile. */
  readonly sources?: Revision[];
  /** The levels that a freeze goes down before it gives up, long before the stack would. */
  readonly deepest?: number;
  /** The milliseconds that an async `render` may take. */
  readonly renderLimit: number | undefined;
  /** What the namespaces of its widgets have in common, once one has been asked for. */
  scope?: string;
}

/** A hidden property of a widget. A WeakMap would burden the garbage collector with every thaw. */
const NODE = Symbol('node');

export function nodeOf(widget: Widget): TreeNode {
  const node = (widget as { [NODE]?: TreeNode } | undefined)?.[NODE];
  if (!node) throw new TypeError(`Expected a widget, but got ${typeof widget}.`);
  return node;
}

/**
 * A widget's place in its tree. It is kept apart from the widget, whose properties are all the author's.
 * Children are thawed when first asked for, so an edit thaws its path and nothing else.
 */
export class TreeNode {
  parent: TreeNode | undefined;
  state: State | undefined;
  /** Set on the root alone. */
  ownTree: Tree | undefined;
  /** Why the state could not be thawed as its own class. The widget is then a stand-in. */
  fault: string | undefined;

  #key: string | undefined;
  #types: WidgetTypes | undefined;
  /** An entry lacks a state only while its widget is in `#thawed`. Replaced on change, never mutated. */
  #entries: readonly { key: string; state?: State }[] = [];
  readonly #thawed = new Map<string, TreeNode>();
  /** Whether a child list has changed, here or below, since the last freeze. */
  #rearranged = false;
  /** Whether it has been put into its parent since the last freeze. */
  #placed = false;

  private constructor(readonly widget: Widget) {}

  static attach(widget: Widget): void {
    Object.defineProperty(widget, NODE, { value: new TreeNode(widget) });
  }

  /** Makes this the node of a thawed widget. Children that its constructor made give way to the stored. */
  thawFrom({ key, state }: Child, types: WidgetTypes): this {
    this.key = key;
    this.state = state;
    this.#types = types;
    this.#entries = state.children;
    if (this.#thawed.size > 0) this.#thawed.clear();
    this.#rearranged = false;
    return this;
  }

  /** Drawn when first asked for, since a thawed widget brings its own. */
  get key(): string {
    this.#key ??= newKey();
    return this.#key;
  }

  set key(key: string) {
    this.#key = key;
  }

  get root(): TreeNode {
    let node: TreeNode = this;
    while (node.parent) node = node.parent;
    return node;
  }

  get tree(): Tree {
    const tree = this.root.ownTree;
    if (!tree) throw new Error(`This ${this.widget.constructor.name} is in no page. Append it to one first.`);
    return tree;
  }

  indexOf(key: string): number {
    return this.#entries.findIndex((entry) => entry.key === key);
  }

  child(key: string): TreeNode | undefined {
    const entry = this.#entries[this.indexOf(key)];
    return entry && this.#thaw(entry);
  }

  children(): TreeNode[] {
    return this.#entries.map((entry) => this.#thaw(entry));
  }

  /** This node and those below it that have been thawed and are stored. */
  *thawed(): Generator<TreeNode> {
    yield this;
    for (const child of this.#thawed.values()) if (child.state) yield* child.thawed();
  }

  find(key: string): TreeNode | undefined {
    const child = this.child(key);
    if (child) return child;
    for (const entry of this.#entries) {
      const mayHold = this.#thawed.has(entry.key) || pathTo(entry.state as State, key)?.length;
      const found = mayHold ? this.#thaw(entry).find(key) : undefined;
      if (found) return found;
    }
    return undefined;
  }

  #thaw(entry: { key: string; state?: State }): TreeNode {
    let node = this.#thawed.get(entry.key);
    if (!node) {
      node = (this.#types as WidgetTypes).thaw(entry as Child);
      node.parent = this;
      this.#thawed.set(entry.key, node);
    }
    return node;
  }

  expectChild(child: TreeNode): void {
    if (child.parent !== this) throw new Error(`Widget ${child.key} is not a child of this widget.`);
  }

  place(child: TreeNode, index?: number): void {
    for (let above: TreeNode | undefined = this; above; above = above.parent) {
      if (above === child) throw new WidgetError(422, 'A widget cannot be put inside itself.');
    }
    if (child.ownTree) throw new Error('The root of a page cannot become a child.');
    const [from, to] = [child.root.ownTree, this.root.ownTree];
    if (from && to && from !== to) throw new Error('A widget cannot move between pages or revisions.');
    const last = this.#entries.length - (child.parent === this ? 1 : 0);
    const at = index ?? last;
    if (!Number.isInteger(at) || at < 0 || at > last) {
      throw new RangeError(`The index is ${at}, but must be a whole number from 0 to ${last}.`);
    }
    child.detach();
    child.parent = this;
    child.#placed = true;
    (to ?? from)?.placed?.add(child.key);
    this.#thawed.set(child.key, child);
    this.#rearrange(this.#entries.toSpliced(at, 0, { key: child.key }));
  }

  detach(): void {
    const { parent } = this;
    if (!parent) return;
    parent.#thawed.delete(this.key);
    parent.#rearrange(parent.#entries.filter((entry) => entry.key !== this.key));
    this.parent = undefined;
  }

  #rearrange(entries: readonly { key: string; state?: State }[]): void {
    this.#entries = entries;
    for (let node: TreeNode | undefined = this; node; node = node.parent) node.#rearranged = true;
  }

  freeze(): State {
    const { tree } = this;
    if (!tree.attachments) {
      throw new Error('This tree is read-only. Freeze in an AJAX handler or inside page.edit().');
    }
    const state = this.#freezeDown(tree, true);
    for (let node = this.parent; node; node = node.parent) node.#freezeDown(tree, false);
    return state;
  }

  /**
   * Freezes this node after its thawed children: all of them, or on the way up only the placed and
   * the rearranged. Leaving those out would store a moved widget in two places.
   */
  #freezeDown(tree: Tree, everything: boolean, level = 0): State {
    enforce(422, 'The page has too many levels', level, tree.deepest ?? 0);
    for (const child of this.#thawed.values()) {
      const whole = everything || child.#placed;
      if (whole || child.#rearranged) child.#freezeDown(tree, whole, level + 1);
    }
    const children = this.#entries.map((entry): Child => {
      const state = this.#thawed.get(entry.key)?.state;
      return state && state !== entry.state ? { key: entry.key, state } : (entry as Child);
    });
    const unchanged = this.state && sameChildren(this.state.children, children) ? this.state : undefined;
    this.state =
      unchanged && tree.types.holdsFieldsOf(this, unchanged, tree)
        ? unchanged
        : tree.types.freeze(this, children, tree);
    this.#entries = children;
    this.#types = tree.types;
    this.#rearranged = false;
    this.#placed = false;
    return this.state;
  }
}
