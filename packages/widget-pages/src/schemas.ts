// Arguments that arrive as text from a form and with their own types as JSON.
import * as v from 'valibot';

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

export const widgetKey: v.GenericSchema<string> = v.pipe(
  v.string(),
  v.regex(/^\w{0,32}$/, 'Expected the key of a widget.'),
);
