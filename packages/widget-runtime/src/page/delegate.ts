import type { Draft } from '../drafts/draft.js';
import type { DraftInfo } from '../drafts/record.js';
import type { WidgetError } from '../errors.js';
import type { Change } from '../history/diff.js';
import type { Revision } from '../store/store.js';
import type { Widget } from '../tree/widget.js';
import type { Page } from './page.js';

/** Who is asking. */
export interface User {
  id: string;
  /** Recorded as the author of their revisions. */
  name: string;
}

/** A revision that is being committed. */
export interface CommitEvent<Connection = unknown> {
  revision: Revision;
  /** The new tree, read-only. */
  root: Widget;
  /** How it differs from the revision before. In a first revision every widget is added. */
  changes: Change[];
  /** The store's handle on the open transaction. */
  connection: Connection;
}

/** What a host gives a page, for one request. The runtime enforces the permissions. */
export interface Delegate<Connection = unknown> {
  /** The URL path that precedes the widget tree, percent-encoded, such as `/wiki/home`. */
  reverse(): string;
  /** Undefined for an anonymous visitor. */
  user?: User | undefined;
  canRead: boolean;
  /** Includes drafts, and publishing them. */
  canEdit: boolean;
  /** May edit in a draft of their own and submit it, without `canEdit`. */
  canSuggest?: boolean;
  /** Stands for the viewer's browser, to which a visitor's drafts belong. `Page.handle` reads it from a cookie. */
  browserId?: string | undefined;
  /** May hide revisions and read hidden ones. */
  canModerate?: boolean;
  /**
   * Makes the page part of a site, not of a wiki. Those who may not edit, suggest or moderate get what its widgets
   * render today, and 404 for its history, old revisions, JSON and pickles.
   */
  contentOnly?: boolean;
  /** The nonce of the host's Content-Security-Policy, if it sets its own. A Widget-Nonce header overrules it. */
  nonce?: string;
  /**
   * Runs inside the commit, to keep indexes in step; if it throws, nothing is stored. Reach the database
   * through `event.connection` alone: any other way may wait for this very transaction.
   */
  onCommit?(event: CommitEvent<Connection>): void | Promise<void>;
  /** The same for each start, save and change of status of a draft. `onCommit` hears only of its publishing. */
  onDraftChange?(event: { draft: DraftInfo; connection: Connection }): void | Promise<void>;
  /**
   * Whether the viewer still has the rights that this delegate gives. A stream of events outlasts its request, so it
   * asks before each event and heartbeat, and ends on a no. Without it a stream lasts a minute at most.
   */
  isStillValid?(): boolean | Promise<boolean>;
  /** Hears of faults in code, which the viewer is not shown. By default they go to `console.error`. */
  onError?(error: unknown): void;
  /** The answer for a browser that navigated into a refusal. By default the message as plain text. */
  renderError?(error: WidgetError): Response | Promise<Response>;
}

/** What a tree of widgets was thawed for. */
export interface Context {
  readonly page: Page;
  readonly delegate: Delegate;
  /** The revision that was thawed. Undefined while a page is being created. */
  readonly revision: Revision | undefined;
  /** Whether the revision was asked for by number. Its widgets are then not editable, and link within it. */
  readonly historic: boolean;
  /** The draft that `page` is, if it is one. The delegate then leads into it, and lets its authors edit. */
  readonly draft?: Draft | undefined;
  /** What a script needs as its `nonce` to run in the viewer's document. */
  readonly nonce: string;
}

export type Permission = 'read' | 'edit' | 'moderate';
