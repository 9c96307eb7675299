import { notFound, WidgetError } from '../errors.js';
import type { State } from '../state/state.js';
import { ajax, declaredRoute, type Route, view } from '../tree/routes.js';
import { nodeOf, type TreeNode } from '../tree/tree-node.js';
import type { Widget } from '../tree/widget.js';
import type { Arguments } from './arguments.js';
import type { Edit } from './edit.js';
import { outlineOf } from './json.js';

/** Names a route of a widget. */
export interface Destination {
  /** The way from the root to the widget, one key a level. */
  keys: readonly string[];
  name: string;
  /** The values of the route's parameters, in order. */
  rest?: readonly string[];
}

/** The runtime's own handlers work on the edit, which a widget's do only through `freeze`. */
type Handler = (widget: Widget, args: unknown, request: Request, edit?: Edit) => unknown;

export interface Match {
  route: Route;
  handler: Handler;
  parameters: Record<string, string>;
}

function revisionIn(args: unknown): number {
  const { revision } = args as Arguments;
  if (['string', 'number'].includes(typeof revision) && /^\d{1,15}$/.test(String(revision)))
    return Number(revision);
  throw new WidgetError(400, 'revision: Expected the number of a revision.', { field: 'revision' });
}

function keyIn(args: unknown): string {
  const { key } = args as Arguments;
  if (typeof key === 'string' && key) return key;
  throw new WidgetError(400, 'key: Expected the key of a widget.', { field: 'key' });
}

export function json(widget: Widget): Record<string, unknown> {
  const { state, tree, parent } = nodeOf(widget);
  return {
    ...outlineOf(state as State, tree.types),
    revision: parent ? undefined : tree.context.revision?.number,
  };
}

const ON_EVERY_WIDGET: [Route, Handler][] = [
  [view(''), (widget) => widget.render()],
  [view('json'), json],
];

const MODERATED = { permission: 'moderate' } as const;

const ON_ROOT: [Route, Handler][] = [
  ...ON_EVERY_WIDGET,
  [ajax('revert'), (_root, args, _request, edit) => edit?.revert(revisionIn(args))],
  [ajax('undo'), (_root, args, _request, edit) => edit?.undo(revisionIn(args))],
  [ajax('restore'), (_root, args, _request, edit) => edit?.restore(keyIn(args), revisionIn(args))],
  [ajax('hide', undefined, MODERATED), (root, args) => nodeOf(root).tree.context.page.hide(revisionIn(args))],
  [
    ajax('unhide', undefined, MODERATED),
    (root, args) => nodeOf(root).tree.context.page.unhide(revisionIn(args)),
  ],
];

/** Routes down the tree, one key a level. */
export function widgetAt(root: TreeNode, keys: readonly string[]): TreeNode {
  let node = root;
  for (const key of keys) {
    const child = node.child(key);
    if (!child) throw notFound('This page has no such widget.');
    node = child;
  }
  return node;
}

/** The values of a route's parameters, or 404 if they do not fit. */
function matchParameters({ parameters }: Route, rest: readonly string[]): Record<string, string> {
  const required = parameters.filter((parameter) => !parameter.endsWith('?'));
  if (rest.length < required.length || rest.length > parameters.length) throw notFound();
  return Object.fromEntries(rest.map((value, at) => [parameters[at]?.replace(/[:?]/g, ''), value]));
}

function builtInRoute(widget: Widget, kind: Route['kind'], name: string): Omit<Match, 'parameters'> {
  for (const [route, handler] of nodeOf(widget).parent ? ON_EVERY_WIDGET : ON_ROOT) {
    if (route.kind === kind && route.name === name) return { route, handler };
  }
  throw notFound(`This widget has no ${kind === 'ajax' ? 'handler' : 'view'} of that name.`);
}

/** The route that a widget declares under this name, else the runtime's own, else 404. */
export function findRoute(widget: Widget, kind: Route['kind'], { name, rest = [] }: Destination): Match {
  const { route, handler } = declaredRoute(widget, kind, name) ?? builtInRoute(widget, kind, name);
  return { route, handler, parameters: matchParameters(route, rest) };
}
