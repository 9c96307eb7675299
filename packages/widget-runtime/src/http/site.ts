import type { Registry } from 'pickle-core';
import { Drafts, type DraftsQuery, findDrafts } from '../drafts/drafts.js';
import type { DraftInfo } from '../drafts/record.js';
import { scriptDelegate } from '../drafts/viewer.js';
import { type EraseOptions, type Erasure, erase, prune } from '../erasure/erase.js';
import { type Limits, limitsFrom } from '../limits.js';
import { Live } from '../live/live.js';
import type { Delegate } from '../page/delegate.js';
import { Page } from '../page/page.js';
import type { SiteParts } from '../page/page-access.js';
import { StateFormat } from '../state/format.js';
import { StateCache } from '../state/state-cache.js';
import type { Store } from '../store/store.js';
import type { Widget, WidgetClass } from '../tree/widget.js';
import { WidgetTypes } from '../tree/widget-types.js';
import { Turns } from '../turns.js';
import { respond } from './respond.js';

/** How long a slow handler may hold up the next call to its page. */
const PATIENCE_MS = 1000;

export interface SiteOptions<Root extends Widget, Connection> {
  store: Store<Connection>;
  /** The class at the root of every page. */
  root: WidgetClass<Root>;
  /** The classes below it. A subclass that keeps the `type` of an earlier one replaces it. */
  widgets?: readonly WidgetClass[];
  /** The classes, other than widgets, whose instances fields may hold. */
  registry?: Registry;
  limits?: Partial<Limits>;
}

/**
 * A store and the widget classes that its pages are made of. Make one per process.
 *
 * @example
 * const site = new Site({ store: memoryStore(), root: Board, widgets: [Note] });
 * const response = await site.page('home', delegate).handle(request);
 */
export class Site<Root extends Widget = Widget, Connection = unknown> {
  readonly #parts: SiteParts;

  constructor({ store, root, widgets = [], registry, ...options }: SiteOptions<Root, Connection>) {
    const limits = limitsFrom(options.limits);
    const types = new WidgetTypes(root, widgets, new StateFormat(registry), limits.state);
    const live = new Live(store);
    this.#parts = {
      store,
      types,
      limits,
      cache: new StateCache(limits.cache),
      turns: new Turns(PATIENCE_MS),
      reported: new Set(),
      live,
      written: (page) => live.feeds.written(page),
      draftsOf: (access) => new Drafts(access),
      respond,
    };
  }

  /**
   * The page with this id, which is the host's to choose and stays when its URL changes. Without a
   * delegate, as in a script, everything is allowed and the page's URL is `/<id>`.
   */
  page(id: string, delegate?: Delegate<Connection>): Page<Root> {
    if (!/^[^\p{Cc}\p{Cs}]{1,500}$/u.test(id)) {
      throw new TypeError('The id of a page is 1 to 500 characters, without control characters.');
    }
    return new Page(id, this.#parts, delegate ?? scriptDelegate(id));
  }

  /**
   * Ends the site's streams of events and refuses new ones, for a shutdown. Open pages poll until they can stream
   * again. Streams also end when their store, or their `node:http` server, is closed.
   */
  endStreams(): void {
    this.#parts.live.end();
  }

  /**
   * Drafts of any pages, the latest changed first. It checks no permission: open each through its page.
   *
   * @example await site.findDrafts({ of: { user } });
   * @example await site.findDrafts({ statuses: ['submitted'] });
   */
  findDrafts(query: DraftsQuery = {}): Promise<DraftInfo[]> {
    return findDrafts(this.#parts.store, query);
  }

  /** Removes the drafts that are published, or were discarded over 30 days ago, and the states that only they use. */
  pruneDrafts(options: { dryRun?: boolean } = {}): Promise<{ drafts: number; states: number }> {
    return prune(this.#parts, options);
  }

  /**
   * Removes for good a text from the past of every page and from all drafts, or one page whole. It rejects with 409 while a head
   * has the text. It checks no permission.
   *
   * @example await site.erase({ text: leaked }, { dryRun: true });
   */
  erase(
    target: { text: string } | { page: string },
    options: EraseOptions<Connection> = {},
  ): Promise<Erasure> {
    return erase(this.#parts, target, options);
  }
}
