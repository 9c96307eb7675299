// From the arguments of a save to values, or to the problems that are shown beside the fields.
import { WidgetError } from 'widget-runtime';
import { type FieldKind, type FieldTable, type FieldTarget, isRecord, refuse, type Values } from './kind.js';

/** A list may have a problem in each of a thousand rows. */
const MOST_PROBLEMS = 50;

/** What is wrong with some values, by the path of each, such as `items.0.question`. */
export class Problems {
  readonly #messages = new Map<string, string>();
  #status = 400;

  /** Runs the parsing of the part with this name, and notes its refusal. Any other fault passes. */
  async of<Value>(name: string | number, parse: () => Value | Promise<Value>): Promise<Value | undefined> {
    if (this.#messages.size >= MOST_PROBLEMS) return undefined;
    try {
      return await parse();
    } catch (error) {
      if (!(error instanceof WidgetError) || ![400, 413, 422].includes(error.status)) throw error;
      if (this.#messages.size === 0) this.#status = error.status;
      const inner = error.details.problems ?? { '': error.message };
      for (const [path, message] of Object.entries(inner))
        this.#messages.set(path ? `${name}.${path}` : String(name), message);
      return undefined;
    }
  }

  throwAny(): void {
    const [[field, message] = []] = this.#messages;
    if (field === undefined) return;
    const problems = Object.fromEntries(this.#messages);
    throw new WidgetError(this.#status, `${field}: ${message}`, { field, problems });
  }
}

function isEmpty(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === '';
  return Array.isArray(value) ? value.length === 0 : value === null || value === false;
}

/**
 * Only a new value is judged: an import or a script may have stored what nobody may type, and that must not
 * stand in the way of other edits.
 */
async function parseField(kind: FieldKind, input: unknown, target: FieldTarget<unknown>): Promise<unknown> {
  const { previous } = target;
  const value = input === previous ? previous : await kind.parse(input, target);
  if (kind.required && isEmpty(value)) refuse('This is required.');
  const problem = value !== previous && !(isEmpty(value) && value !== false) && kind.check?.(value);
  return problem ? refuse(problem) : value;
}

/** The values of the fields that `input` names. `expected` are those that it must name. */
export async function parseValues(
  table: FieldTable,
  input: Values,
  target: FieldTarget<Values>,
  expected: readonly string[] = [],
): Promise<Values> {
  // A client may send more than is asked for. In a script that is a slip of the pen.
  const stray = target.fromScript && Object.keys(input).find((name) => !Object.hasOwn(table, name));
  if (stray) throw new TypeError(`${target.widget.constructor.name} declares no field "${stray}".`);
  const problems = new Problems();
  const values: Values = {};
  for (const [name, kind] of Object.entries(table)) {
    if (input[name] === undefined && !expected.includes(name)) continue;
    values[name] = await problems.of(name, () =>
      input[name] === undefined
        ? refuse('This is required.')
        : parseField(kind, input[name], { ...target, previous: target.previous[name] }),
    );
  }
  problems.throwAny();
  return values;
}

/** A form sends a list or a group as JSON text. Anything else is left for its kind to refuse. */
export function fromJsonText(input: unknown): unknown {
  try {
    return typeof input === 'string' ? JSON.parse(input) : input;
  } catch {
    return input;
  }
}

/** Puts each file of a multipart form that is named by a path, such as `items.0.photo`, in that place. */
export function withFilesPlaced(args: Values): Values {
  const placed = { ...args };
  for (const [path, file] of Object.entries(args)) {
    if (!(file instanceof Blob) || !path.includes('.')) continue;
    const steps = path.split('.');
    const last = steps.pop() as string;
    let holder: unknown = placed;
    for (const step of steps) {
      const outer = holder as Values;
      const inner = Object.hasOwn(outer, step) ? fromJsonText(outer[step]) : {};
      if (!(isRecord(inner) || Array.isArray(inner)) || !fits(outer, step)) misplaced(path);
      holder = outer[step] = inner;
    }
    if (!fits(holder, last)) misplaced(path);
    (holder as Values)[last] = file;
  }
  return placed;
}

function fits(holder: unknown, step: string): boolean {
  if (Array.isArray(holder)) return /^\d+$/.test(step) && Object.hasOwn(holder, step);
  return !(step in Object.prototype);
}

function misplaced(path: string): never {
  return refuse(`The file "${path.slice(0, 100)}" belongs to no field of the form.`);
}
