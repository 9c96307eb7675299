// Arguments that arrive as text from a form and with their own types as JSON.
import * as v from 'valibot';
import { WidgetError } from 'widget-runtime';

export function wholeNumber(least: number, most = 2 ** 31 - 2): v.GenericSchema<string | number, number> {
  const message = `Expected a whole number from ${least} to ${most}.`;
  return v.pipe(
    v.union([v.number(), v.pipe(v.string(), v.digits())], message),
    v.transform(Number),
    v.check((number) => Number.isInteger(number) && number >= least && number <= most, message),
  );
}

export const flag: v.GenericSchema<string | boolean, boolean> = v.pipe(
  v.union([v.boolean(), v.picklist(['true', 'on', '1', 'false', '0', ''])], 'Expected true or false.'),
  v.transform((value) => [true, 'true', 'on', '1'].includes(value)),
);

export function shortText(longest: number): v.GenericSchema<string> {
  return v.pipe(v.string(), v.maxLength(longest, `Keep this to ${longest} characters.`));
}

/**
 * The value of a one-line `field` after a save. `schema` judges only a new one: an import or a script may have
 * stored what nobody may type, and that must not stand in the way of other edits.
 */
export function keptOrChecked<Field extends string>(
  schema: { entries: Record<NoInfer<Field>, v.GenericSchema<string | undefined>> },
  field: Field,
  given: string | undefined,
  stored: string,
): string {
  // An <input> drops line breaks.
  if (given === undefined || given === stored || given === stored.replace(/[\r\n]/g, '')) return stored;
  const { success, output, issues } = v.safeParse(schema.entries[field], given);
  if (success) return output ?? stored;
  throw new WidgetError(400, `${field}: ${issues[0].message}`, { field });
}

export const widgetKey: v.GenericSchema<string> = v.pipe(
  v.string(),
  v.regex(/^\w{0,32}$/, 'Expected the key of a widget.'),
);
