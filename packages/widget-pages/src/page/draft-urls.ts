// What is copied and pasted in a draft brings the draft's address along, which ends with the draft. It is stored as
// the page's. A file that is named so may not be in the page yet, so a draft shows its own.
import { mapRichTextUrls } from 'widget-prose';
import type { Draft, Widget } from 'widget-runtime';

const ORIGIN = /^(?:https?:)?\/\/[^/?#]*/i;
const HELD_FILE = /^(?:\/_[a-zA-Z\d]{8})*\/(?:file|image)\/[\da-f]{64}(?:\?|$)/;

function draftAround(widget: Widget): Draft | undefined {
  try {
    return widget.context.draft;
  } catch {
    // A script may fill in a widget that is in no page yet.
    return undefined;
  }
}

function baseOf(url: string): string {
  return url.replace(/\/$/, '');
}

/** An address within the widget's own draft, as it will be once that is published. Any other stays as it is. */
export function outOfDraft(widget: Widget, url: string): string {
  const draft = draftAround(widget);
  if (!draft || !url.includes(draft.id)) return url;
  const [base, path] = [baseOf(draft.pageUrl), url.replace(ORIGIN, '')];
  const own = new RegExp(`^/_(?:drafts/${draft.id}|preview/${draft.id}\\w+)(?:/r/\\d+)?(?=[/?#]|$)`);
  const below = path.startsWith(base) ? path.slice(base.length) : '';
  if (!own.test(below)) return url;
  const rest = below.replace(own, '').replace(/^\/+/, '/');
  return rest.startsWith('/') ? base + rest : (draft.pageUrl || '/') + rest;
}

/** Where the widget's draft has a file that `url` names in the page. Any other address stays as it is. */
export function fileInDraft(widget: Widget, url: string): string {
  const draft = draftAround(widget);
  if (!draft) return url;
  const base = baseOf(draft.pageUrl);
  const below = url.startsWith(base) ? url.slice(base.length) : '';
  return HELD_FILE.test(below) ? baseOf(widget.root.reverse()) + below : url;
}

/** `outOfDraft` for all of a sanitised text. */
export function textOutOfDraft(widget: Widget, safe: string): string {
  return draftAround(widget) ? mapRichTextUrls(safe, (url) => outOfDraft(widget, url)) : safe;
}

/** `fileInDraft` for all of a sanitised text. */
export function textInDraft(widget: Widget, safe: string): string {
  return draftAround(widget) ? mapRichTextUrls(safe, (url) => fileInDraft(widget, url)) : safe;
}
