import { bodyLimit } from 'hono/body-limit';
import * as v from 'valibot';
import { WidgetError } from 'widget-runtime';
import { slugify } from '../wiki/address.js';
import { withRetryAfter } from './screen.js';
import type { Exchange } from './visit.js';

const LONGEST_FORM = 16 * 1024;
const URL_ENCODED = /^application\/x-www-form-urlencoded\s*(;|$)/i;

/** For the routes that take a form. A page's handlers have the runtime's limits. */
export const formLimit = bodyLimit({
  maxSize: LONGEST_FORM,
  onError() {
    throw new WidgetError(413, `A form may have at most ${LONGEST_FORM} bytes.`);
  },
});

/** The text fields of a posted form. */
export async function readForm(c: Exchange): Promise<Record<string, string>> {
  // Going through FormData takes ten times as long, which counts for a form of thousands of fields.
  const form = await (URL_ENCODED.test(c.req.header('content-type') ?? '')
    ? c.req.arrayBuffer().then((bytes) => Object.fromEntries(new URLSearchParams(String(Buffer.from(bytes)))))
    : c.req.parseBody()
  ).catch(() => {
    throw new WidgetError(400, 'The form could not be read.');
  });
  return Object.fromEntries(
    Object.entries(form).filter((entry): entry is [string, string] => typeof entry[1] === 'string'),
  );
}

export function slugField(name: string): v.GenericSchema<string> {
  return v.pipe(v.string(), v.transform(slugify), v.nonEmpty(`The ${name} needs a letter or a digit.`));
}

/** Checks a form or a query, or throws 400 with the first problem, in the schema's words if it has any. */
export function check<Schema extends v.GenericSchema>(
  schema: Schema,
  values: unknown,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, values, { message: '' });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const field = v.getDotPath(issue);
  const fallback = `The field "${field}" ${issue.input === undefined ? 'is missing' : 'has a value that is not allowed'}.`;
  throw new WidgetError(400, issue.message || fallback, { field });
}

/** Runs what a form asks for. If it is refused, `again` shows the form with its text and the reason. */
export async function orAgain(
  work: () => Promise<Response>,
  again: (error: WidgetError) => Response | Promise<Response>,
): Promise<Response> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof WidgetError) || error.status >= 500) throw error;
    return withRetryAfter(await again(error), error);
  }
}
