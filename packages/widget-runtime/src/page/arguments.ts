import type { StandardSchemaV1 } from '@standard-schema/spec';
import { WidgetError } from '../errors.js';

/** What a caller gives a handler or a view, before its schema has checked it. */
export type Arguments = Record<string, unknown>;

export async function validate(schema: StandardSchemaV1 | undefined, args: Arguments): Promise<unknown> {
  if (!schema) return args;
  const result = await schema['~standard'].validate(args);
  if (!result.issues) return result.value;
  const [issue] = result.issues;
  const field = issue?.path?.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
  const problem = issue?.message.slice(0, 300) ?? 'Invalid arguments';
  throw new WidgetError(400, field ? `${field}: ${problem}` : problem, { field });
}
