import type { Delegate } from '../page/delegate.js';

/** Tells the host of a fault in code. */
export function report(delegate: Delegate | undefined, error: unknown): void {
  if (delegate?.onError) delegate.onError(error);
  else console.error(error);
}
