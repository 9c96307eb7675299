import { messageOf, WidgetError } from '../errors.js';
import { enforce } from '../limits.js';
import { isErased } from '../state/erased.js';
import type { StateFormat } from '../state/format.js';
import { type Child, type Fields, ROOT_KEY, type State } from '../state/state.js';
import { labelOf } from './label.js';
import { Placeholder } from './placeholder.js';
import { nodeOf, type Tree, type TreeNode } from './tree-node.js';
import { Widget, type WidgetClass } from './widget.js';

export function classOf(widget: Widget): WidgetClass {
  return widget.constructor as WidgetClass;
}

function check(type: WidgetClass): void {
  if (!(type?.prototype instanceof Widget)) throw new TypeError(`${type?.name} does not extend Widget.`);
  if (!type.type) throw new TypeError(`${type.name} needs a stored name: static type = 'my.${type.name}'.`);
  if (!Number.isInteger(type.version) || type.version < 1) {
    throw new TypeError(`The version of ${type.type} must be a whole number from 1.`);
  }
  for (const method of Object.keys(type.routes)) {
    if (typeof Reflect.get(type.prototype, method) !== 'function') {
      throw new TypeError(`${type.name}.routes names "${method}", which is not one of its methods.`);
    }
  }
  for (let version = 2; version <= type.version; version++) {
    if (!type.migrations[version]) throw new TypeError(`${type.type} lacks migrations[${version}].`);
  }
}

/** A stock class that came after the release says `static 'gives way'`: a site may have been using its stored name. */
function isDisplaced(type: WidgetClass, classes: readonly WidgetClass[]): boolean {
  const takesName = (other: WidgetClass): boolean =>
    other !== type &&
    !(other?.prototype instanceof type) &&
    (other?.type === type.type || other?.aliases?.includes(type.type));
  return Object.hasOwn(type, 'gives way') && classes.some(takesName);
}

/** A site's widget classes by stored name: turns states into widgets and widgets into states. */
export class WidgetTypes {
  readonly #classes = new Map<string, WidgetClass>();

  /** A subclass that keeps the `type` of an earlier class replaces it. */
  constructor(
    readonly root: WidgetClass,
    classes: readonly WidgetClass[],
    readonly format: StateFormat,
    private readonly stateLimit: number,
  ) {
    for (const type of [...classes, root]) {
      check(type);
      if (isDisplaced(type, classes)) continue;
      const earlier = this.#classes.get(type.type);
      if (earlier && earlier !== type && !(type.prototype instanceof earlier)) {
        throw new TypeError(`${earlier.name} and ${type.name} both have the type "${type.type}".`);
      }
      this.#classes.set(type.type, type);
    }
    for (const type of this.all()) {
      for (const alias of type.aliases) if (!this.#classes.has(alias)) this.#classes.set(alias, type);
    }
  }

  all(): WidgetClass[] {
    return [...new Set(this.#classes.values())];
  }

  get(type: string): WidgetClass | undefined {
    return this.#classes.get(type);
  }

  expectRoot(widget: Widget): void {
    const type = this.get(classOf(widget).type);
    if (type !== this.root && !(type?.prototype instanceof this.root)) {
      throw new TypeError(`The root of a page must be a ${this.root.name}, not a ${classOf(widget).name}.`);
    }
  }

  /** Never throws: what cannot be thawed gets a stand-in, which for the root keeps the page's routes. */
  thaw(child: Child): TreeNode {
    const isRoot = child.key === ROOT_KEY;
    try {
      const widget = this.#instantiate(child.state);
      if (isRoot && !(widget instanceof this.root)) throw new Error(`"${child.state.type}" is no page.`);
      return nodeOf(widget).thawFrom(child, this);
    } catch (error) {
      const node = nodeOf(isRoot ? new this.root() : new Placeholder()).thawFrom(child, this);
      node.fault = messageOf(error);
      return node;
    }
  }

  #instantiate(state: State): Widget {
    if (state.damage) throw new Error(`The stored state of this widget is damaged: ${state.damage}.`);
    if (isErased(state)) throw new Error('What stood here has been erased.');
    const type = this.get(state.type);
    if (!type) throw new Error(`This site has no widget of the type "${state.type}". Its content is kept.`);
    if (state.version > type.version) {
      throw new Error(`This widget was saved by a newer version of "${state.type}". Its content is kept.`);
    }
    try {
      let fields = this.format.readFields(state);
      for (let version = state.version + 1; version <= type.version; version++) {
        fields = (type.migrations[version] as (fields: Fields) => Fields)(fields);
      }
      const widget = new type();
      for (const [name, value] of Object.entries(fields)) {
        // A field without a default must not meet an inherited setter, such as that of `__proto__`.
        if (Object.prototype.propertyIsEnumerable.call(widget, name))
          (widget as unknown as Fields)[name] = value;
        else
          Object.defineProperty(widget, name, {
            value,
            enumerable: true,
            writable: true,
            configurable: true,
          });
      }
      return widget;
    } catch (error) {
      throw new Error(`This "${state.type}" could not be opened: ${messageOf(error)}`);
    }
  }

  /** A state's content as today's code sees it: migrated and with defaults, or as stored if it won't thaw. */
  read(state: State): { type: string; version: number; fields: Fields } {
    try {
      const widget = this.#instantiate(state);
      return { type: classOf(widget).type, version: classOf(widget).version, fields: { ...widget } };
    } catch {
      return { type: state.type, version: state.version, fields: this.format.readInertFields(state) };
    }
  }

  /** Whether thawing `state` gives the fields that the widget has now. A migration alone is no change. */
  holdsFieldsOf(node: TreeNode, state: State, { attachments }: Tree): boolean {
    if (!node.fault) return this.format.equal({ ...node.widget }, this.read(state).fields, attachments);
    this.#expectUnedited(node);
    return true;
  }

  /** A stand-in's fields are not stored, so an edit of them must not seem to succeed. */
  #expectUnedited({ widget, fault }: TreeNode): void {
    if (!this.format.equal({ ...widget }, { ...new (classOf(widget))() })) {
      throw new WidgetError(409, `This cannot be edited. ${fault}`);
    }
  }

  freeze(node: TreeNode, children: readonly Child[], tree: Tree): State {
    if (node.fault) {
      this.#expectUnedited(node);
      return this.withChildren(node.state as State, children);
    }
    const own = classOf(node.widget);
    const registered = this.get(own.type);
    if (registered !== own && !(registered?.prototype instanceof own)) {
      throw new Error(
        `Cannot freeze ${own.name}: give it a type of its own and list it in the site's widgets.`,
      );
    }
    const content = { type: own.type, version: own.version, fields: { ...node.widget } };
    const state = this.format.write(content, children, node.state?.chunks, tree.attachments);
    enforce(
      413,
      `This ${labelOf(own).toLowerCase()} has too many bytes`,
      state.bytes.length,
      this.stateLimit,
    );
    return state;
  }

  fits(state: State): boolean {
    return state.bytes.length <= this.stateLimit;
  }

  /** The same widget, as stored, around other children. */
  withChildren(state: State, children: readonly Child[]): State {
    if (state.damage)
      throw new WidgetError(409, 'This widget is damaged. Restore it from the history first.');
    const { type, version, chunks } = state;
    return this.format.write({ type, version, fields: this.format.readInertFields(state) }, children, chunks);
  }
}
