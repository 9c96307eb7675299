import { memoryStore, Site, type Widget, type WidgetClass, WidgetError } from 'widget-runtime';
import type { PageDelegate } from './page/delegate.js';
import { classOf } from './page/hints.js';
import { OneColumnPage } from './widgets/one-column-page.js';
import { stockWidgets } from './widgets/stock.js';

/** One widget in a page of its own, in memory. Each method rejects with whatever fault the host would hear of. */
export interface WidgetTest<T extends Widget> {
  /** Its finished markup. */
  render(): Promise<string>;
  /** Posts to a handler, and gives its result. Files make the request a multipart form. A refusal rejects. */
  call<Result = unknown>(handler: string, args?: Record<string, unknown>): Promise<Result>;
  /** The answer of one of its views, such as `results/csv`. */
  get(path: string): Promise<Response>;
  /** The widget as it is stored now. */
  stored(): Promise<T>;
}

function classesIn(widget: Widget): WidgetClass[] {
  return [classOf(widget), ...[...widget].flatMap(classesIn)];
}

function encode(args: Record<string, unknown>): RequestInit {
  if (!Object.values(args).some((value) => value instanceof Blob))
    return { body: JSON.stringify(args), headers: { 'content-type': 'application/json' } };
  const body = new FormData();
  for (const [name, value] of Object.entries(args)) {
    if (value === undefined) continue;
    body.set(name, value instanceof Blob || typeof value === 'string' ? value : JSON.stringify(value));
  }
  return { body };
}

/**
 * Stores a new widget, and uses it through real requests, by default as a visitor who may edit. `widgets` are
 * further classes that its handlers make.
 *
 * @example
 * const hero = testWidget(new Hero());
 * await hero.call('save', { title: 'Hello' });
 * expect(await hero.render()).toContain('Hello');
 */
export function testWidget<T extends Widget>(
  widget: T,
  { widgets = [], ...viewer }: Partial<PageDelegate> & { widgets?: readonly WidgetClass[] } = {},
): WidgetTest<T> {
  if (typeof widget === 'function')
    throw new TypeError('testWidget takes a widget, as in testWidget(new Hero()).');
  const isPage = widget instanceof OneColumnPage;
  const root = isPage ? widget : new OneColumnPage();
  if (!isPage) root.append(widget);
  const classes = [...new Set([...stockWidgets, ...widgets, ...classesIn(widget)])];
  const site = new Site({ store: memoryStore(), root: classOf(root), widgets: classes });
  let created: Promise<unknown> | undefined;

  async function using<Result>(work: (stored: T) => Result | Promise<Result>): Promise<Result> {
    created ??= site.page('test').create(root);
    await created;
    const faults: unknown[] = [];
    const onError = (fault: unknown): void => void faults.push(fault);
    const page = site.page('test', {
      reverse: () => '/test',
      canRead: true,
      canEdit: true,
      onError,
      ...viewer,
    });
    const tree = await page.open();
    const stored = isPage ? tree : tree.find(widget.key);
    if (!stored) throw new Error('The widget is no longer in its page.');
    const [outcome] = await Promise.allSettled([work(stored as T)]);
    if (faults.length > 0) throw faults[0];
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  }

  const send = (stored: T, path: string, init?: RequestInit): Promise<Response> =>
    stored.context.page.handle(new Request(new URL(path, 'http://localhost'), init));

  return {
    render: () => using(async (stored) => String(await stored.render())),
    call: (handler, args = {}) =>
      using(async (stored) => {
        const response = await send(stored, stored.reverseAjax(handler), { method: 'POST', ...encode(args) });
        const result = await response.json();
        if (response.ok) return result;
        const { error, ...details } = result;
        throw new WidgetError(response.status, error, details);
      }),
    get: (path) => using((stored) => send(stored, `${stored.reverse()}/${path}`)),
    stored: () => using((stored) => stored),
  };
}
