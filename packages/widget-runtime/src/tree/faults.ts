import { type Html, html } from '../html.js';
import type { Delegate } from '../page/delegate.js';
import { nodeOf } from './tree-node.js';
import type { Widget } from './widget.js';

/** Tells the host of a fault in code. */
export function report(delegate: Delegate | undefined, error: unknown): void {
  if (delegate?.onError) delegate.onError(error);
  else console.error(error);
}

/**
 * Tells the host that a widget threw while rendering, and gives the notice to show in its place. The notice
 * calls the widget by `label`, and reveals nothing of the error.
 */
export function renderFault(widget: Widget, error: unknown, label = 'widget'): Html {
  report(nodeOf(widget).root.ownTree?.context.delegate, error);
  return html`<p class="pw-placeholder" role="note">This ${label} could not be shown. Its content is kept.</p>`;
}
