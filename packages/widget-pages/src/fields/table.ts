// What follows from a table of fields. A widget has one, and so has each row of a list.
import { inspect, isDeepStrictEqual } from 'node:util';
import { diffText } from 'widget-prose';
import { Html, type Widget } from 'widget-runtime';
import { type FieldDifference, type FieldKind, type FieldTable, labelFor, type Values } from './kind.js';

/** Throws at start-up what would otherwise puzzle at the first save. */
export function expectTable(table: FieldTable): void {
  for (const [name, kind] of Object.entries(table)) {
    if (!/^\p{L}[\p{L}\p{N}_-]*$/u.test(name) || name in Object.prototype) {
      throw new TypeError(`"${name}" cannot name a field. Use a letter, then letters, digits, _ and -.`);
    }
    if ([kind?.initial, kind?.parse, kind?.control].some((member) => typeof member !== 'function')) {
      throw new TypeError(`The field "${name}" needs a kind, as in ${name}: field.text().`);
    }
  }
}

function mapTable(table: FieldTable, each: (kind: FieldKind, name: string) => unknown): Values {
  return Object.fromEntries(Object.entries(table).map(([name, kind]) => [name, each(kind, name)]));
}

export function initialValues(table: FieldTable): Values {
  return mapTable(table, (kind) => kind.initial());
}

export function completeValues(table: FieldTable, values: Values): void {
  for (const [name, kind] of Object.entries(table)) {
    if (values[name] === undefined) values[name] = kind.initial();
    else kind.complete?.(values[name]);
  }
}

/** The name of a field whose value is of another kind, as after a change of its declaration. */
export function misfitIn(table: FieldTable, values: Values): string | undefined {
  return Object.keys(table).find(
    (name) => values[name] !== undefined && table[name]?.holds?.(values[name]) === false,
  );
}

export function shownValues(table: FieldTable, values: Values, widget: Widget): Values {
  return mapTable(table, (kind, name) => (kind.display ? kind.display(values[name], widget) : values[name]));
}

export function wordsIn(table: FieldTable, values: Values): string[] {
  return Object.entries(table).flatMap(([name, kind]) => kind.words?.(values[name]) || []);
}

export function linksIn(table: FieldTable, values: Values): string[] {
  return Object.entries(table).flatMap(([name, kind]) => kind.links?.(values[name]) ?? []);
}

export function spell(value: unknown): string {
  if (typeof value === 'string') return value;
  return value === undefined ? '' : inspect(value, { depth: 8, breakLength: 48, maxArrayLength: 1000 });
}

export function trusted({ before, after }: { before: string; after: string }): { before: Html; after: Html } {
  return { before: Html.trusted(before), after: Html.trusted(after) };
}

export function diffWords(before: string, after: string): FieldDifference[] {
  return [trusted(diffText(before, after))];
}

/** The lines of a diff for one field, each named from the field's label on. */
export function diffField(name: string, kind: FieldKind, before: unknown, after: unknown): FieldDifference[] {
  if (isDeepStrictEqual(before, after)) return [];
  const lines = kind.diff?.(before, after) ?? diffWords(spell(before ?? ''), spell(after ?? ''));
  return lines.map((line) => ({
    ...line,
    part: [labelFor(name, kind), line.part].filter(Boolean).join(', '),
  }));
}
