// Rich text on its way into a field, and from there onto a page.
import { LRUCache } from 'lru-cache';
import { acceptRichText, mapRichTextUrls, mergeRichTexts, sanitizeRichText } from 'widget-prose';
import { renderFormulas } from 'widget-prose/formulas';
import { Html, html, type Merged, type Settle, type Widget, WidgetError } from 'widget-runtime';
import { delegateOf } from './delegate.js';
import { fileInDraft } from './draft-urls.js';
import { withItemDirections } from './item-directions.js';

/** What one save may add to a text. Sanitising takes time in which the server answers nobody else. */
export const MOST_ADDED = 400_000;

/** Texts that are known to be sanitised. Checking one again costs more than all the rest of showing it. */
const clean = new LRUCache<string, true>({
  maxSize: 4_000_000,
  sizeCalculation: (_, text) => text.length + 50,
});

export function clearSanitized(): void {
  clean.clear();
}

/** For a stored text, which a script may have set. */
export function sanitized(markup: string): string {
  const result = clean.get(markup) ? markup : sanitizeRichText(markup);
  clean.set(result, true);
  return result;
}

/** For what someone has just written. Markup that is too costly is refused, as the value of `field` if given. */
export function accepted(markup: string, field?: string): string {
  try {
    const result = clean.get(markup) ? markup : acceptRichText(markup);
    clean.set(result, true);
    return result;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new WidgetError(422, field ? `${field}: ${error.message}` : error.message, { field });
  }
}

type Texts = ReadonlyMap<string, string>;

/** Combines two edits of stored texts, by name. A text that comes out as one edit has it stays as that stored it. */
export function mergeStoredTexts(sides: [Texts, Texts, Texts], settle?: Settle): Merged<Texts> {
  if (sides.some((texts) => [...texts.values()].some((text) => typeof text !== 'string')))
    return { value: sides[1], conflict: true };
  const safe = sides.map(
    (texts): Texts => new Map([...texts].map(([name, text]) => [name, sanitized(text)])),
  );
  const { value, conflict } = mergeRichTexts(...(safe as typeof sides), settle);
  const stored = [...value].map(([name, text]): [string, string] => {
    clean.set(text, true);
    return [name, sides[safe.findLastIndex((texts) => texts.get(name) === text)]?.get(name) ?? text];
  });
  return { value: new Map(stored), conflict };
}

/**
 * Combines two edits of rich text, by blocks and then by words. What it makes of them is sanitised.
 *
 * @example declareMerge(Note, { fields: { body: mergeRichText } });
 */
export function mergeRichText(base: string, ours: string, theirs: string, settle?: Settle): Merged<string> {
  const { value, conflict } = mergeStoredTexts(
    [new Map([['', base]]), new Map([['', ours]]), new Map([['', theirs]])],
    settle,
  );
  return { value: value.get('') as string, conflict };
}

/** An old revision or a draft is shown at a longer path, from which a relative link would lead elsewhere. */
function resolve(href: string, page: string): string {
  const origin = 'http://page.invalid';
  const url = URL.canParse(href, origin) ? new URL(href, new URL(page, origin)) : undefined;
  return url?.origin === origin ? url.href.slice(origin.length) : href;
}

/** Where a link that a widget holds leads. */
export function resolveLink(widget: Widget, href: string): string {
  if (href.startsWith('#')) return href;
  const delegate = delegateOf(widget);
  return delegate.resolveLink?.(href) ?? resolve(href, widget.context.draft?.pageUrl ?? delegate.reverse());
}

/** A whole start tag of sanitised text, so that nothing inside an attribute is taken for one. */
const START_TAG = /<([a-z\d]+)((?: [\w-]+="[^"]*")*)>/g;

/** Lets the keyboard reach what may have to scroll sideways. */
function withScrollStops(markup: string): string {
  return markup.replace(START_TAG, (tag, name, attributes) =>
    name === 'pre' || name === 'table' ? `<${name}${attributes} tabindex="0">` : tag,
  );
}

/** Sanitised text as readers see it. */
export function renderProse(widget: Widget, safe: string): Html {
  const markup = mapRichTextUrls(safe, (href, kind) => {
    const file = fileInDraft(widget, href);
    if (kind !== 'link' || file !== href) return file;
    if (href.includes('/file/') && href.startsWith(`${widget.reverse()}/file/`)) return href;
    const url = resolveLink(widget, href);
    const missing = delegateOf(widget).missingPages?.has(url.replace(/[?#].*/s, ''));
    return missing ? { url, className: 'pw-missing' } : { url };
  });
  const shown = Html.trusted(withScrollStops(renderFormulas(markup)));
  return withItemDirections(html`<div class="pw-prose" dir="auto">${shown}</div>`);
}
