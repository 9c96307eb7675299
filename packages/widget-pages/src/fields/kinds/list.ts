import { setImmediate } from 'node:timers/promises';
import { html } from 'widget-runtime';
import { template } from '../../template.js';
import { renderForm } from '../form.js';
import {
  described,
  type FieldDifference,
  type FieldKind,
  type FieldOptions,
  type FieldTable,
  type FieldValues,
  isRecord,
  refuse,
  type ShownValues,
  type Values,
} from '../kind.js';
import { mergeValues, settling } from '../merge.js';
import { fromJsonText, Problems, parseValues } from '../parse.js';
import { alignRows, mergeRows, movedRows, type RowKind } from '../rows.js';
import {
  completeValues,
  diffField,
  expectTable,
  initialValues,
  linksIn,
  misfitIn,
  shownValues,
  wordsIn,
} from '../table.js';

export interface ListOptions<Row> extends FieldOptions<Row[]> {
  default?: readonly Partial<Row>[];
  /** What the editor calls one row. By default "item". */
  item?: string;
  /** The fewest and the most rows. By default up to 1,000. */
  min?: number;
  max?: number;
}

/** Lists in lists may have a million rows, between which other requests are served. */
const ROWS_A_TURN = 100;

const control = template('fields/list');
const rowControl = template('fields/row');

function diffRows(table: FieldTable, item: string, before: Values[], after: Values[]): FieldDifference[] {
  const blank = initialValues(table);
  const origins = alignRows(before, after, blank);
  const [kept, moved] = [new Set(origins), movedRows(origins)];
  const lines = (part: string, old: Values, now: Values): FieldDifference[] => {
    const fields = Object.entries(table).flatMap(([name, kind]) =>
      diffField(name, kind, old[name], now[name]),
    );
    if (fields.length === 0 && (old === blank || now === blank)) return [{ part, before: '', after: '' }];
    return fields.map((line) => ({ ...line, part: `${part}, ${line.part}` }));
  };
  const present = after.flatMap((row, at) => {
    const [from, part] = [origins[at], `${item} ${at + 1}`];
    if (from === undefined) return lines(`new ${part}`, blank, row);
    const move = {
      part: `moved ${item}`,
      before: html`<del>Place ${from + 1}</del>`,
      after: html`<ins>Place ${at + 1}</ins>`,
    };
    return [...(moved.has(at) ? [move] : []), ...lines(part, before[from] as Values, row)];
  });
  const gone = before.flatMap((row, at) =>
    kept.has(at) ? [] : lines(`removed ${item} ${at + 1}`, row, blank),
  );
  return [...present, ...gone];
}

/** Rows that each have these fields. They are stored as an array of plain objects, and merge one by one. */
export function list<const Table extends FieldTable>(
  table: Table,
  options?: ListOptions<FieldValues<Table>>,
): FieldKind<FieldValues<Table>[], ShownValues<Table>[]>;
export function list(table: FieldTable, options: ListOptions<Values> = {}): FieldKind<Values[]> {
  if (typeof table?.parse === 'function')
    throw new TypeError('The rows of a list have named fields, as in field.list({ text: field.text() }).');
  expectTable(table);
  const { item = 'item', min = 0, max = 1000 } = options;
  const required = Object.keys(table).filter((name) => table[name]?.required);
  const complete = (rows: Values[]): void => {
    if (Array.isArray(rows)) for (const row of rows.filter(isRecord)) completeValues(table, row);
  };
  const rowKind: RowKind = {
    blank: initialValues(table),
    nameAt: (index) => `${item} ${index + 1}`,
    words: (row) => wordsIn(table, row).join('\n'),
    merge: (sides, settle) => mergeValues(table, sides, settle),
  };
  return {
    ...described(options),
    holds: (rows) => Array.isArray(rows) && rows.every((row) => isRecord(row) && !misfitIn(table, row)),
    initial: () =>
      (options.default ?? []).map((row) => ({ ...initialValues(table), ...structuredClone(row) })),
    async parse(input, target) {
      const given = fromJsonText(input);
      if (!Array.isArray(given) || !given.every(isRecord)) return refuse('Expected a list of objects.');
      const { previous } = target;
      // A list that is stored out of bounds may stay so.
      if (given.length > Math.max(max, previous.length)) refuse(`Keep this to ${max} rows.`);
      if (given.length < min && given.length !== previous.length) refuse(`This needs at least ${min} rows.`);
      const origins = alignRows(previous, given, initialValues(table));
      const problems = new Problems();
      const rows: Values[] = [];
      for (const [at, row] of given.entries()) {
        if (at % ROWS_A_TURN === 0) await setImmediate();
        const old = previous[origins[at] ?? -1];
        const start = { ...target, previous: old ?? initialValues(table) };
        const values = await problems.of(at, () =>
          parseValues(table, row, start, old ? [] : required.filter((name) => !start.previous[name])),
        );
        rows.push({ ...start.previous, ...values });
      }
      problems.throwAny();
      return rows;
    },
    control(rows, { widget, name, label, id }) {
      const row = (values: Values, place: number | string): unknown =>
        rowControl.render(null, { item, form: renderForm(table, values, widget, `${id}.${place}.`) });
      const newRow = row(initialValues(table), 'new');
      return control.render(null, { name, label, item, max, rows: rows.map(row), newRow });
    },
    display: (rows, widget) =>
      rows.map((row) => shownValues(table, { ...initialValues(table), ...row }, widget)),
    words: (rows) => rows.flatMap((row) => wordsIn(table, row)).join('\n'),
    links: (rows) => rows.flatMap((row) => linksIn(table, row)),
    diff: (before, after) => diffRows(table, item, before, after),
    merge(base, ours, theirs, settle) {
      const { value, conflict } = settling(settle, (settle) =>
        mergeRows([base, ours, theirs], rowKind, settle),
      );
      const lengths = [ours.length, theirs.length];
      const fits = value.length <= Math.max(max, ...lengths) && value.length >= Math.min(min, ...lengths);
      return fits ? { value, conflict } : { value: ours, conflict: true };
    },
    complete,
  };
}
