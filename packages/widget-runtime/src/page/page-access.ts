import { randomBytes } from 'node:crypto';
import type { Draft } from '../drafts/draft.js';
import type { Drafts } from '../drafts/drafts.js';
import { notFound, WidgetError } from '../errors.js';
import type { Limits } from '../limits.js';
import type { Live } from '../live/live.js';
import { ROOT_KEY, type State } from '../state/state.js';
import type { StateCache } from '../state/state-cache.js';
import type { Revision, Store, StoreReader, StoreTransaction } from '../store/store.js';
import { report } from '../tree/faults.js';
import type { TreeNode } from '../tree/tree-node.js';
import type { WidgetTypes } from '../tree/widget-types.js';
import type { Turns } from '../turns.js';
import type { Context, Delegate, Permission } from './delegate.js';
import type { Page } from './page.js';

/** What the pages of one site share. */
export interface SiteParts {
  readonly store: Store;
  readonly types: WidgetTypes;
  readonly cache: StateCache;
  readonly limits: Limits;
  /** Lines up, by page, the calls that name no state to merge from. */
  readonly turns: Turns;
  /** The developer's mistakes that have been reported, and need not be again. */
  readonly reported: Set<string>;
  readonly live: Live;
  /** Hears of each write to a page. */
  written?(page: string): void;
  /** Set in the parts of a draft's own page, whose store is the draft's branch. */
  readonly draft?: Draft;
  /** What `Page.drafts` gives. Drafts are a floor above. */
  draftsOf(access: PageAccess): Drafts;
  /** What `Page.handle` runs. HTTP is the floor above, so the site hands it down. */
  respond(request: Request, enter: (visit: Visit) => PageAccess): Promise<Response>;
}

/** A revision with its tree of states. */
export interface Snapshot {
  readonly revision: Revision;
  readonly root: State;
}

/** What one HTTP request adds to its delegate. */
export interface Visit {
  readOnly?: boolean;
  /** That of the document which sent the request, where the scripts of the answer will run. */
  nonce?: string | undefined;
  browserId?: string | undefined;
}

/** One viewer's way to one page's revisions. Every read of a revision passes here and is checked. */
export class PageAccess {
  #nonce: string | undefined;

  constructor(
    readonly page: Page,
    readonly site: SiteParts,
    readonly delegate: Delegate,
    readonly visit: Visit = {},
  ) {}

  get draft(): Draft | undefined {
    return this.site.draft;
  }

  /** The only way to a transaction. */
  async write<T>(work: (transaction: StoreTransaction) => Promise<T>): Promise<T> {
    if (this.visit.readOnly) throw new Error('A view is read-only. Write from an AJAX handler.');
    const result = await this.site.store.write(this.page.id, work);
    this.site.written?.(this.page.id);
    return result;
  }

  demand(permission: Permission): void {
    const { canRead, canEdit, canModerate, user } = this.delegate;
    if (canRead && { read: true, edit: canEdit, moderate: canModerate }[permission]) return;
    const action = canRead ? permission : 'read';
    if (!user) throw new WidgetError(401, `Sign in to ${action} this page.`);
    throw new WidgetError(403, `You may not ${action} this page.`);
  }

  /** Whether the viewer is to see what the widgets of the head render, and nothing that is behind that. */
  get contentOnly(): boolean {
    const { contentOnly, canEdit, canSuggest, canModerate } = this.delegate;
    return this.draft?.isPreview || (contentOnly === true && !canEdit && !canSuggest && !canModerate);
  }

  /** For history, old revisions and stored fields. Those who get content only are not told that these exist. */
  demandRecords(): void {
    this.demand('read');
    if (this.contentOnly) throw notFound();
  }

  /** Tells the host of a mistake in its code, the first time that it is made. */
  reportOnce(mistake: string, error: Error): void {
    if (this.site.reported.has(mistake)) return;
    this.site.reported.add(mistake);
    report(this.delegate, error);
  }

  async head(reader: StoreReader = this.site.store): Promise<Revision | undefined> {
    this.demand('read');
    const [head] = await reader.revisions(this.page.id, { limit: 1 });
    // Only a draft can have a hidden head: the revision that it started from.
    return this.draft && head?.hidden && !this.delegate.canModerate
      ? { ...head, author: null, summary: '' }
      : head;
  }

  /** The revision with this number, or the head. */
  async revision(number?: number, reader: StoreReader = this.site.store): Promise<Revision> {
    this.demand('read');
    if (number === undefined) {
      const head = await this.head(reader);
      if (head) return head;
      throw new WidgetError(404, 'This page does not exist.');
    }
    this.demandRecords();
    const possible = Number.isSafeInteger(number + 1) && number > 0;
    const [revision] = possible ? await reader.revisions(this.page.id, { before: number + 1, limit: 1 }) : [];
    if (revision?.number !== number) throw new WidgetError(404, `This page has no revision ${number}.`);
    if (revision.hidden && !this.delegate.canModerate) {
      throw new WidgetError(403, `A moderator has hidden revision ${number}.`);
    }
    return revision;
  }

  async load(revision: Revision, reader: StoreReader = this.site.store): Promise<Snapshot> {
    return { revision, root: await this.site.cache.load(revision.root, reader) };
  }

  async snapshot(number?: number): Promise<Snapshot> {
    return this.load(await this.revision(number));
  }

  context(revision: Revision | undefined, historic: boolean): Context {
    const { page, delegate } = this;
    const nonce = (): string => {
      this.#nonce ??= this.visit.nonce ?? delegate.nonce ?? randomBytes(16).toString('base64url');
      return this.#nonce;
    };
    return {
      page,
      delegate,
      revision,
      historic,
      draft: this.draft,
      get nonce() {
        return nonce();
      },
    };
  }

  /** A fresh, read-only tree of widgets. */
  thaw({ revision, root }: Snapshot, historic = false): TreeNode {
    const { types, limits } = this.site;
    const node = types.thaw({ key: ROOT_KEY, state: root });
    node.ownTree = { context: this.context(revision, historic), types, renderLimit: limits.render };
    return node;
  }
}
