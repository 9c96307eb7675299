import { type Html, type Merged, type Settle, type Widget, WidgetError } from 'widget-runtime';

/** What every kind of field can be told. */
export interface FieldOptions<Value> {
  /** By default the field's name, in words. */
  label?: string;
  /** A line below the control. */
  help?: string;
  /** Refuses an empty value. */
  required?: boolean;
  /** Judges a new value, and returns what is wrong with it, if anything. */
  check?(value: Value): string | false | undefined;
}

/** Where a value is going. */
export interface FieldTarget<Value> {
  widget: Widget;
  /** What the field holds now. */
  previous: Value;
  /** True for `setFields`, false for a request. */
  fromScript: boolean;
}

/** The place of a control in an editor. */
export interface FieldSlot {
  widget: Widget;
  name: string;
  label: string;
  id: string;
  /** For the element that takes the value: its `id`, `name` and description. */
  attributes: Html;
}

/** One line of a diff. Text is escaped. */
export interface FieldDifference {
  /** Names the part of the value that it is about. */
  part?: string;
  before: Html | string;
  after: Html | string;
}

/** A kind of field: all that is known of a value. `field` has the stock ones, and a site may write its own. */
export interface FieldKind<Value = unknown, Shown = Value> extends FieldOptions<Value> {
  /** A fresh default. */
  initial(): Value;
  /** Makes a value of what a form or JSON sent. A `WidgetError` that it throws is shown beside the field. */
  parse(input: unknown, target: FieldTarget<Value>): Value | Promise<Value>;
  control(value: Value, slot: FieldSlot): Html;
  /** What `display` gives for the value. By default the value itself. */
  display?(value: Value, widget: Widget): Shown;
  /** For search and summaries. By default none. */
  words?(value: Value): string;
  /** For backlinks. By default none. */
  links?(value: Value): string[];
  /** By default the two values as text, with their differing words marked. */
  diff?(before: Value, after: Value): FieldDifference[];
  /** Combines two edits that differ, and asks `settle` where they disagree. Without it the writer picks one value. */
  merge?(base: Value, ours: Value, theirs: Value, settle?: Settle): Merged<Value>;
  /** Whether a stored value is of this kind at all. One that is not is reported as needing a migration. */
  holds?(value: unknown): boolean;
  /** Gives a stored value, in place, the parts that have been declared since. */
  complete?(value: Value): void;
}

/** Fields by name, in the order of their editor. */
export type FieldTable = Readonly<Record<string, FieldKind<unknown, unknown>>>;

/** What the fields of a table hold. */
export type FieldValues<Table extends FieldTable> = {
  -readonly [Name in keyof Table]: ReturnType<Table[Name]['initial']>;
};

/** What `display` makes of them. */
export type ShownValues<Table extends FieldTable> = {
  [Name in keyof Table]: Table[Name] extends { display?(...args: never[]): infer Shown }
    ? unknown extends Shown
      ? ReturnType<Table[Name]['initial']>
      : Shown
    : ReturnType<Table[Name]['initial']>;
};

export type Values = Record<string, unknown>;

/** The options that a kind passes on as they are. */
export function described<Value>({ label, help, required, check }: FieldOptions<Value>): FieldOptions<Value> {
  return { label, help, required, check };
}

export function refuse(problem: string, status = 400): never {
  throw new WidgetError(status, problem);
}

export function labelFor(name: string, { label }: FieldKind): string {
  const words = name.replace(/(?<=[a-z\d])(?=[A-Z])|[_-]+/g, ' ').toLowerCase();
  return label ?? words.trim().replace(/^./, (initial) => initial.toUpperCase());
}

export function isText(value: unknown): boolean {
  return typeof value === 'string';
}

export function isRecord(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
