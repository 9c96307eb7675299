import { hash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { type Context, Html, type Widget, type WidgetClass } from 'widget-runtime';
import { anchorMark } from './anchors.js';
import { delegateOf, getsContentOnly, offersDrafts } from './delegate.js';
import { classOf } from './hints.js';

const CHARACTERS = 8_000_000;

const fragments = new LRUCache<string, { owner: object; markup: string }>({
  maxSize: CHARACTERS,
  sizeCalculation: ({ markup }, key) => markup.length + key.length,
});

/** For each tree that may use the cache, all that its markup depends on beside a widget's state, URL and anchors. */
const scopes = new WeakMap<Context, string>();

/** Lets a tree use the cache. Only for one that nothing has changed since it was thawed. */
export function allowCaching(root: Widget): void {
  const { page, historic, draft } = root.context;
  const { canEdit, missingPages = [] } = delegateOf(root);
  const scope = JSON.stringify([
    page.id,
    draft?.id,
    classOf(root).name,
    historic,
    canEdit,
    getsContentOnly(root),
    offersDrafts(root),
    ...missingPages,
  ]);
  scopes.set(root.context, hash('sha256', scope, 'base64'));
}

export function clearFragments(): void {
  fragments.clear();
}

/** A subclass may render something of its viewer, so it has to say for itself that it does not. */
function isCacheable(type: WidgetClass): boolean {
  return Object.getOwnPropertyDescriptor(type, 'cacheable')?.value === true;
}

export function cached(widget: Widget, render: () => Html): Html {
  const scope = scopes.get(widget.context);
  const owner = classOf(widget);
  if (!scope || !isCacheable(owner)) return render();
  const key = `${scope} ${widget.stateId} ${widget.reverse()} ${anchorMark(widget)}`;
  const known = fragments.get(key);
  if (known?.owner === owner) return Html.trusted(known.markup);
  const markup = render();
  // A script carries the nonce of one viewer's document.
  if (markup.finished && !String(markup).includes('<script'))
    fragments.set(key, { owner, markup: String(markup) });
  return markup;
}
