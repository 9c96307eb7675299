import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Permission } from '../page/delegate.js';
import { nodeOf, type TreeNode } from './tree-node.js';
import type { Widget } from './widget.js';

/** A declared way into a widget, made by {@link ajax} or {@link view}. */
export interface Route {
  readonly kind: 'ajax' | 'view';
  /** The first segment of its path. */
  readonly name: string;
  /** The segments that follow, as `:parameter` or, at the end, `:optional?`. */
  readonly parameters: readonly string[];
  readonly schema: StandardSchemaV1 | undefined;
  readonly permission: Permission;
}

/** A route that can also decorate a method which takes its arguments, as a legacy or a standard decorator. */
export type RouteDecorator<Args> = Route & {
  <This extends Widget, Method extends (this: This, args: Args, request: Request) => unknown>(
    prototype: This,
    name: string | symbol,
    descriptor: TypedPropertyDescriptor<Method>,
  ): void;
  <This extends Widget>(
    method: (this: This, args: Args, request: Request) => unknown,
    context: ClassMethodDecoratorContext<This>,
  ): void;
};

export interface RouteOptions {
  /** Who may call it. By default `edit` for a handler and `read` for a view. */
  permission?: Permission;
}

type ArgsOf<Schema> = Schema extends StandardSchemaV1
  ? StandardSchemaV1.InferOutput<Schema>
  : Record<string, unknown>;

type Handler = (widget: Widget, args: unknown, request: Request) => unknown;

interface Endpoint {
  route: Route;
  handler: Handler;
}

interface Decorated extends Endpoint {
  method: unknown;
}

type Table = Map<string, Endpoint>;

/** Standard decorators cannot see their class, so they note their routes when it is instantiated. */
const decorated = new WeakMap<object, Map<string, Decorated>>();
/** The older forms note theirs by prototype, when the class is defined. */
const legacy = new WeakMap<object, Endpoint[]>();
const tables = new WeakMap<object, Table>();

/** The names that the runtime itself answers: on every widget, and on the root alone. */
const BUILT_IN = ['view json', 'view '];
const BUILT_IN_ON_ROOT = ['ajax revert', 'ajax undo', 'ajax restore', 'ajax hide', 'ajax unhide'];

function byName(route: Route, name: string | symbol): Endpoint {
  return { route, handler: (widget, args, request) => Reflect.get(widget, name).call(widget, args, request) };
}

function misplaced({ kind, name }: Route): TypeError {
  return new TypeError(`@${kind}('${name}') belongs on an instance method.`);
}

function decorate(route: Route, method: unknown, context: ClassMethodDecoratorContext<Widget>): void {
  if (context.kind !== 'method' || context.static) throw misplaced(route);
  const handler: Handler = (widget, args, request) => context.access.get(widget).call(widget, args, request);
  const id = `${route.kind} ${route.name}`;
  context.addInitializer(function () {
    const table = decorated.get(this.constructor) ?? new Map();
    decorated.set(this.constructor, table.set(id, { route, handler, method }));
  });
}

/** What a decorator gets in the proposal of 2018, which Next.js compiles to unless `experimentalDecorators` is set. */
interface ClassElement {
  kind: string;
  placement: string;
  key: string | symbol;
  finisher?(type: typeof Widget): void;
}

function noteByName(prototype: object, route: Route, name: string | symbol): void {
  legacy.set(prototype, [...(legacy.get(prototype) ?? []), byName(route, name)]);
}

function decorateElement(route: Route, element: ClassElement): ClassElement {
  if (element.kind !== 'method' || element.placement !== 'prototype') throw misplaced(route);
  return { ...element, finisher: ({ prototype }) => noteByName(prototype, route, element.key) };
}

function declare<Args>(route: Route): RouteDecorator<Args> {
  const decorator = (
    target: object,
    member?: ClassMethodDecoratorContext<Widget> | string | symbol,
    descriptor?: PropertyDescriptor,
  ): unknown => {
    if (typeof member === 'object') return decorate(route, target, member);
    if (member === undefined) return decorateElement(route, target as ClassElement);
    // The legacy form, of TypeScript's experimentalDecorators, SWC and Babel. A static member's target is its class.
    if (typeof target === 'function' || typeof descriptor?.value !== 'function') throw misplaced(route);
    return noteByName(target, route, member);
  };
  return Object.defineProperties(decorator, Object.getOwnPropertyDescriptors(route)) as RouteDecorator<Args>;
}

/**
 * Answers `POST WIDGET/_ajax/<name>` with the method's result as JSON. The method gets the form or JSON
 * arguments, checked by any Standard Schema, and the request.
 *
 * @example
 * \@ajax('save', v.object({ contents: v.string() }))
 * save({ contents }: { contents: string }) { … }
 */
export function ajax<Schema extends StandardSchemaV1 | undefined = undefined>(
  name: string,
  schema?: Schema,
  { permission = 'edit' }: RouteOptions = {},
): RouteDecorator<ArgsOf<Schema>> {
  if (!/^[\w-]+$/.test(name))
    throw new TypeError(`"${name}" cannot name a handler: use letters, digits, _ and -.`);
  return declare({ kind: 'ajax', name, parameters: [], schema, permission });
}

/**
 * Answers `GET WIDGET/<path>`, where the path is a name followed by parameters, or empty. The method gets
 * the parameters and the query, and returns markup, text, a Response, or a value to send as JSON.
 *
 * @example
 * \@view('results/:format?')
 * results({ format }: Record<string, unknown>) { … }
 */
export function view<Schema extends StandardSchemaV1 | undefined = undefined>(
  path: string,
  schema?: Schema,
  { permission = 'read' }: RouteOptions = {},
): RouteDecorator<ArgsOf<Schema>> {
  const [name = '', ...parameters] = path.split('/');
  if (!/^([a-z][\w.-]*(\/:\w+)*(\/:\w+\?)?)?$/i.test(path) || name === 'r') {
    throw new TypeError(`"${path}" is no path for a view. Use a name other than "r", as in "diff/:a/:b".`);
  }
  return declare({ kind: 'view', name, parameters, schema, permission });
}

/** The routes of a widget's class. Those of a subclass replace those of its ancestors. */
function tableOf(widget: Widget): Table {
  const type = widget.constructor as typeof Widget;
  let table = tables.get(type);
  if (!table) {
    const lineage: (typeof Widget)[] = [];
    for (let each = type; each.routes; each = Object.getPrototypeOf(each)) lineage.unshift(each);
    const declarations = [...(decorated.get(type)?.values() ?? [])];
    // A private or wrapped method is on no prototype, and counts as the last class's.
    const ownerOf = ({ method }: Decorated): typeof Widget =>
      lineage.find(({ prototype }) =>
        Object.values(Object.getOwnPropertyDescriptors(prototype)).some(({ value }) => value === method),
      ) ?? type;
    const entries = lineage.flatMap((each) => [
      ...listedRoutes(each),
      ...(legacy.get(each.prototype) ?? []),
      ...declarations.filter((declaration) => ownerOf(declaration) === each),
    ]);
    table = new Map(entries.map((entry) => [`${entry.route.kind} ${entry.route.name}`, entry]));
    tables.set(type, table);
  }
  return table;
}

function listedRoutes(type: typeof Widget): Endpoint[] {
  return Object.entries(Object.hasOwn(type, 'routes') ? type.routes : {}).map(([method, route]) =>
    byName(route, method),
  );
}

export function declaredRoute(widget: Widget, kind: Route['kind'], name: string): Endpoint | undefined {
  return tableOf(widget).get(`${kind} ${name}`);
}

/** Goes up the tree, and ends in the delegate. */
function urlOf(node: TreeNode): string {
  if (node.parent) return `${urlOf(node.parent)}/_${node.key}`;
  const { delegate, historic, revision } = node.tree.context;
  return delegate.reverse().replace(/\/$/, '') + (historic ? `/r/${revision?.number}` : '');
}

function parametersOf(widget: Widget, kind: Route['kind'], name: string): readonly string[] {
  const declared = declaredRoute(widget, kind, name);
  if (declared) return declared.route.parameters;
  const id = `${kind} ${name}`;
  if (BUILT_IN.includes(id) || (!nodeOf(widget).parent && BUILT_IN_ON_ROOT.includes(id))) return [];
  throw new Error(`${widget.constructor.name} has no @${kind}('${name}').`);
}

export function reverseAjaxRoute(widget: Widget, name: string): string {
  parametersOf(widget, 'ajax', name);
  return `${urlOf(nodeOf(widget))}/_ajax/${name}`;
}

export function reverseViewRoute(
  widget: Widget,
  name: string,
  args: Readonly<Record<string, string | number | undefined>>,
): string {
  const query = new URLSearchParams();
  for (const [key, value] of Object.entries(args)) if (value !== undefined) query.set(key, String(value));
  let url = urlOf(nodeOf(widget)) + (name && `/${name}`);
  for (const parameter of parametersOf(widget, 'view', name)) {
    const key = parameter.replace(/[:?]/g, '');
    const value = query.get(key);
    query.delete(key);
    if (value !== null) url += `/${encodeURIComponent(value)}`;
    else if (!parameter.endsWith('?')) throw new Error(`The view "${name}" needs the argument "${key}".`);
  }
  return (url || '/') + (query.size > 0 ? `?${query}` : '');
}
