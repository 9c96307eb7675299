import { ajax, declareMerge, type Html, type Settle, view, Widget } from 'widget-runtime';
import { classOf } from '../page/hints.js';
import { renderForm } from './form.js';
import { serveHeld } from './held-files.js';
import type { FieldKind, FieldTable, FieldValues, ShownValues, Values } from './kind.js';
import { mergeField } from './merge.js';
import { parseValues, withFilesPlaced } from './parse.js';
import { expectTable, linksIn, misfitIn, shownValues, wordsIn } from './table.js';

declare const SHOWN: unique symbol;

/** What `withFields` gives a widget beside its fields. */
export interface FieldWidget<Table extends FieldTable> {
  /** A type for `display`, and no value. */
  readonly [SHOWN]?: ShownValues<Table>;
  edit(): Html;
  /** Takes values that have been checked already, freezes and renders. Override it to judge them together. */
  save(values: Partial<FieldValues<Table>>): Html | Promise<Html>;
}

/** The same for a stock widget, whose `save` is never async, and may insist on some fields. */
export interface StockWidget<Table extends FieldTable, Expected extends keyof Table> {
  readonly [SHOWN]?: ShownValues<Table>;
  edit(): Html;
  save(values: Partial<FieldValues<Table>> & Pick<FieldValues<Table>, Expected>): Html;
}

// biome-ignore lint/suspicious/noExplicitAny: TypeScript joins two classes only if one has this very signature
type Mixin<Instance> = new (...args: any[]) => Instance;

export type WithFields<Table extends FieldTable, Base> = Mixin<FieldWidget<Table> & FieldValues<Table>> &
  Base;

// No author's method has such a name.
const RECEIVE = 'receive fields';
const SERVE = 'serve a file';

const tables = new WeakMap<object, FieldTable>();

/** The declared fields of a class and its ancestors. */
export function fieldsOf(type: object | null): FieldTable {
  return type ? (tables.get(type) ?? fieldsOf(Object.getPrototypeOf(type))) : {};
}

function valuesOf(widget: Widget): Values {
  return widget as unknown as Values;
}

/** Does what a request to the widget's `save` would. */
export function receiveFields(widget: Widget, args: Values, request: Request): Promise<Html> {
  return Reflect.get(widget, RECEIVE).call(widget, args, request);
}

function define(widget: Widget, name: string, kind: FieldKind): void {
  let value = kind.initial();
  const shared = { enumerable: true, configurable: true };
  const completing = {
    get: (): unknown => value,
    set(next: unknown): void {
      kind.complete?.(next);
      value = next;
    },
  };
  Object.defineProperty(widget, name, {
    ...shared,
    ...(kind.complete ? completing : { value, writable: true }),
  });
}

function expectFitting(widget: Widget, table: FieldTable): void {
  const name = misfitIn(table, valuesOf(widget));
  if (!name) return;
  throw new TypeError(
    `The field "${name}" of ${classOf(widget).type} holds another kind of value than it declares. ` +
      'If its kind has changed, raise `static version` and add a migration.',
  );
}

function expectRoom(own: FieldTable, Base: typeof Widget): void {
  if (Base !== Widget && !(Base?.prototype instanceof Widget))
    throw new TypeError('The second argument of withFields is a class that extends Widget.');
  if ('save' in Base.prototype && !(RECEIVE in Base.prototype)) {
    throw new TypeError(`${Base.name} has an editor of its own, which declared fields would replace.`);
  }
  const taken = Object.keys(own).find(
    (name) => name in Base.prototype || ['edit', 'save', 'then'].includes(name),
  );
  if (taken) throw new TypeError(`"${taken}" cannot name a field, since a widget has such a member already.`);
}

/** As {@link withFields}, without the route for files. A save must name the fields in `expected`. */
export function withStockFields<
  Table extends FieldTable,
  Base extends typeof Widget = typeof Widget,
  Expected extends keyof Table & string = never,
>(
  own: Table,
  options?: { Base?: Base; expected?: readonly Expected[] },
): Mixin<StockWidget<Table, Expected> & FieldValues<Table>> & Base;
export function withStockFields(
  own: FieldTable,
  { Base = Widget, expected = [] }: { Base?: typeof Widget; expected?: readonly string[] } = {},
): unknown {
  expectTable(own);
  expectRoom(own, Base);
  const table = { ...fieldsOf(Base), ...own };
  /** Without those that a subclass has declared again. */
  const stillOwn = (widget: Widget): FieldTable =>
    Object.fromEntries(
      Object.entries(own).filter(([name, kind]) => fieldsOf(widget.constructor)[name] === kind),
    );

  class Declared extends Base {
    static override routes = { edit: ajax('edit'), [RECEIVE]: ajax('save') };

    constructor() {
      super();
      for (const [name, kind] of Object.entries(own)) define(this, name, kind);
    }

    override renderEdit(): Html {
      return renderForm(table, valuesOf(this), this, `${this.namespace}field.`);
    }

    override plainText(): string {
      const declared = fieldsOf(this.constructor);
      // Widget's own would take a choice, or the tags of rich text, for words.
      const inherited =
        Base.prototype.plainText === Widget.prototype.plainText
          ? Object.entries(this).flatMap(([name, value]) =>
              typeof value === 'string' && !(name in declared) ? value : [],
            )
          : [super.plainText()];
      return [...inherited, ...wordsIn(stillOwn(this), valuesOf(this))].filter(Boolean).join('\n');
    }

    override outgoingLinks(): string[] {
      return [...new Set([...super.outgoingLinks(), ...linksIn(stillOwn(this), valuesOf(this))])];
    }

    edit(): Html {
      return this.renderEdit();
    }

    async [RECEIVE](args: Values, request: Request): Promise<Html> {
      const target = { widget: this, previous: valuesOf(this), fromScript: false };
      const values = await parseValues(table, withFilesPlaced(args), target, expected);
      return (this.save as (values: Values, request: Request) => Html)(values, request);
    }

    save(values: Values): Html {
      for (const name of Object.keys(own))
        if (values[name] !== undefined) valuesOf(this)[name] = values[name];
      const inherited: ((values: Values) => Html) | undefined = Reflect.get(Base.prototype, 'save');
      if (inherited) return inherited.call(this, values);
      this.freeze();
      return this.render();
    }
  }
  tables.set(Declared, table);
  const mergers = Object.entries(own).map(([name, kind]) => [
    name,
    (base: unknown, ours: unknown, theirs: unknown, settle: Settle) => ({
      value: mergeField(name, kind, [base, ours, theirs], settle),
    }),
  ]);
  declareMerge(Declared, { fields: Object.fromEntries(mergers) });
  return Declared;
}

/**
 * A class to extend, whose widgets have these fields and all that follows from them: defaults, an editor,
 * validation, uploads, words and links, a diff and a merge.
 *
 * @example
 * class Quote extends withFields({ text: field.text() }) {
 *   static type = 'site.Quote';
 *   render() { return html`<blockquote>${this.text}</blockquote>`; }
 * }
 */
export function withFields<const Table extends FieldTable, Base extends typeof Widget = typeof Widget>(
  fields: Table,
  Base?: Base,
): WithFields<Table, Base>;
export function withFields(fields: FieldTable, Base = Widget): unknown {
  return class extends (withStockFields(fields, { Base }) as typeof Widget) {
    static override routes = { [SERVE]: view('file/:id') };

    override renderEdit(): Html {
      expectFitting(this, fields);
      return super.renderEdit();
    }

    [SERVE]({ id }: Values, request: Request): Promise<Response> {
      return serveHeld(this, id, request);
    }
  };
}

/**
 * A widget's declared fields as they go into markup: rich text as `Html`, a link resolved, and a picture or
 * a file with its URL.
 *
 * @example const { title, photo, items } = display(this);
 */
export function display<Shown>(widget: Widget & { readonly [SHOWN]?: Shown }): Shown {
  const table = fieldsOf(widget.constructor);
  expectFitting(widget, table);
  return shownValues(table, valuesOf(widget), widget) as Shown;
}

/**
 * Checks values as a save would, and sets them. For scripts: it does not freeze, and a picture or a file may be
 * given as bytes. Rejects with a `WidgetError`.
 *
 * @example root.append(await setFields(new Hero(), { title: 'Welcome', photo: await readFile('hero.jpg') }));
 */
export async function setFields<T extends Widget>(
  widget: T,
  values: { [Name in keyof T]?: unknown },
): Promise<T> {
  const table = fieldsOf(widget.constructor);
  const target = { widget, previous: valuesOf(widget), fromScript: true };
  return Object.assign(widget, await parseValues(table, values, target));
}
