import { WidgetError } from 'widget-runtime';

/** It makes no promise about a write: a connection can be lost just after its commit. */
export function unavailable(cause: unknown): WidgetError {
  return new WidgetError(503, 'The database is not available. Try again in a moment.', {}, { cause });
}

export function readOnly(cause: unknown): WidgetError {
  const message = 'The database is read-only just now, so nothing was saved. Try again later.';
  return new WidgetError(503, message, {}, { cause });
}

export function diskFull(cause: unknown): WidgetError {
  const message = "The database's disk is full or cannot be written to, so nothing was saved.";
  return new WidgetError(507, message, {}, { cause });
}

/** A one-line error for an operator, who needs the reason that a 503 keeps from users. */
export function failure(action: string, error: unknown): Error {
  const fault = error instanceof WidgetError && error.status === 503 ? error.cause : error;
  const reason = fault instanceof Error ? fault.message : String(fault);
  return new Error(`Cannot ${action}: ${reason}.`.replace(/\.+$/, '.').replace(/\s*\p{Cc}+\s*/gu, ' '), {
    cause: error,
  });
}
