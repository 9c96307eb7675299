/**
 * A refusal whose message is meant for the user. Thrown from a handler, it becomes the answer with
 * `status`; any other exception becomes a 500 that reveals nothing.
 *
 * @example throw new WidgetError(400, 'That option is not in this poll.', { field: 'option' });
 */
export class WidgetError extends Error {
  override name = 'WidgetError';

  constructor(
    readonly status: number,
    message: string,
    /** Sent beside `error` in a JSON answer. */
    readonly details: Record<string, unknown> = {},
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function notFound(what = 'There is nothing at this address.'): WidgetError {
  return new WidgetError(404, what);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
