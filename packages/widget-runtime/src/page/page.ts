import { loads } from 'pickle-core';
import type { Drafts } from '../drafts/drafts.js';
import { WidgetError } from '../errors.js';
import { type Change, diff } from '../history/diff.js';
import { readDifferences } from '../history/read-differences.js';
import { RecordedMoves } from '../history/recorded-moves.js';
import type { Attachment } from '../state/attachment.js';
import { idOf, type State } from '../state/state.js';
import type { Revision } from '../store/store.js';
import { isKey } from '../tree/key.js';
import { nodeOf } from '../tree/tree-node.js';
import type { Widget, WidgetClass } from '../tree/widget.js';
import { commit } from './commit.js';
import type { Delegate } from './delegate.js';
import { Edit } from './edit.js';
import { hide, unhide } from './moderation.js';
import { PageAccess, type SiteParts, type Visit } from './page-access.js';
import { Past } from './past.js';
import { type Recall, recall } from './recall.js';

export interface EditOptions {
  /** Replaces the automatic summary. */
  summary?: string;
}

export interface HistoryQuery {
  /** Only revisions numbered below this. */
  before?: number | undefined;
  /** 50 by default. */
  limit?: number;
  /** Only those that touched this widget or one inside it. */
  key?: string | undefined;
  /** Only those that are hidden, or only those that are not. */
  hidden?: boolean | undefined;
}

/**
 * One page as one viewer may use it, from `Site.page`. Every method checks the delegate's permissions and
 * rejects with a `WidgetError`. Those that write return the new revision, or undefined if nothing changed.
 */
export class Page<Root extends Widget = Widget> {
  readonly #access: PageAccess;

  /** @internal */
  constructor(
    readonly id: string,
    site: SiteParts,
    delegate: Delegate,
    visit?: Visit,
  ) {
    this.#access = new PageAccess(this, site, delegate, visit);
  }

  /** The site's widget classes, in the order given. */
  get widgets(): WidgetClass[] {
    return this.#access.site.types.all();
  }

  /** @internal By this an editor refuses a file before it is sent. */
  get 'upload limit'(): number {
    return this.#access.site.limits.upload;
  }

  /** The page's drafts, as far as the viewer may see them. */
  get drafts(): Drafts<Root> {
    return this.#access.site.draftsOf(this.#access) as Drafts<Root>;
  }

  /** @internal */
  static accessOf(page: Page): PageAccess {
    return page.#access;
  }

  /** Answers a request for the page or anything below it. Faults become answers: it never rejects. */
  handle(request: Request): Promise<Response> {
    const { site, delegate } = this.#access;
    return site.respond(request, (visit) => new Page(this.id, site, delegate, visit).#access);
  }

  /** The newest revision, or undefined if the page does not exist. */
  head(): Promise<Revision | undefined> {
    return this.#access.head();
  }

  /** Revisions, newest first. Except for moderators, a hidden one comes without author, summary and root. */
  async history({ before, limit = 50, key, hidden }: HistoryQuery = {}): Promise<Revision[]> {
    const { site, delegate } = this.#access;
    this.#access.demandRecords();
    if (![before ?? 0, limit].every((number) => Number.isSafeInteger(number) && number >= 0)) {
      throw new WidgetError(400, '"before" and "limit" must be whole numbers.');
    }
    if (key && !isKey(key)) return [];
    const revisions = await site.store.revisions(this.id, { before, limit, key, hidden });
    return revisions.map((revision) =>
      revision.hidden && !delegate.canModerate
        ? { ...revision, author: null, summary: '', root: '' }
        : revision,
    );
  }

  /** A read-only tree of the head, or of the revision with this number. */
  async open(number?: number): Promise<Root> {
    return this.#access.thaw(await this.#access.snapshot(number), number !== undefined).widget as Root;
  }

  /** What changed from revision `a` to revision `b`. Revision 0 stands for nothing at all. */
  async diff(a: number, b: number): Promise<Change[]> {
    const access = this.#access;
    const { store, cache, types } = access.site;
    if (a === 0) return diff(undefined, (await access.snapshot(b)).root, types).changes;
    const [from, to] = [await access.revision(a), await access.revision(b)];
    const moves = b === a + 1 ? new RecordedMoves(store, to) : undefined;
    const [older, newer] = await readDifferences(cache.assembly(store), from.root, to.root, moves);
    return diff(older, newer, types, moves?.hints).changes;
  }

  /** A way to follow single widgets back through the history. Make one for each request. */
  past(): Past {
    return new Past(this.#access);
  }

  /**
   * A widget as it was in a revision, byte for byte, to be put into the tree that `into` is in. Of the widgets that
   * it holds, those which that tree has too get new keys. Undefined if the revision lacks it, or it is erased.
   */
  recall(into: Widget, widget: Recall): Promise<Widget | undefined> {
    return recall(this.#access, into, widget);
  }

  /** The stored pickle of a widget, or the bytes of an attachment that one of its fields holds. */
  async read(source: Widget | Attachment): Promise<Uint8Array> {
    this.#access.demand('read');
    if (Symbol.iterator in source) {
      this.#access.demandRecords();
      const { bytes, damage } = nodeOf(source).state as State;
      if (damage) throw new WidgetError(500, `The stored state of this widget is damaged: ${damage}.`);
      return Uint8Array.from(bytes);
    }
    const pickle = (await this.#access.site.store.states([source.id])).get(source.id);
    const content = pickle && idOf(pickle) === source.id && loads(pickle, { persistentLoad: () => null });
    if (content instanceof Uint8Array) return content;
    throw new WidgetError(500, 'This attachment is damaged or missing.');
  }

  /** Stores a new tree as revision 1. Rejects with 409 if the page exists. */
  async create(root: Root, options?: EditOptions): Promise<Revision> {
    this.#access.demand('edit');
    return Edit.creating(this.#access, root, async (edit) => {
      edit.summary = options?.summary;
      return (await this.#commit(edit)) as Revision;
    });
  }

  /**
   * Stores the head of another page of the site as revision 1, after `change` has run on it. The two share the
   * states that it leaves alone, also those of unknown types. Rejects with 409 if this page exists.
   */
  async createFrom(
    source: Page<Root>,
    change?: (root: Root) => unknown,
    options?: EditOptions,
  ): Promise<Revision> {
    const access = this.#access;
    access.demand('edit');
    source.#access.demandRecords();
    if (source.#access.site !== access.site) throw new TypeError('The page to copy is of another site.');
    const head = await source.#access.snapshot();
    const edit = Edit.copying(access, head);
    edit.summary = options?.summary;
    await change?.(edit.root.widget as Root);
    edit.root.freeze();
    return (await this.#commit(edit)) as Revision;
  }

  /**
   * Runs `change` once on a fresh tree of the head, freezes the root and commits. If others commit
   * meanwhile the edits are merged, or it rejects with a `ConflictError`.
   *
   * @example await page.edit((root) => root.append(new Heading()));
   */
  edit(change: (root: Root) => unknown, options?: EditOptions): Promise<Revision | undefined> {
    return this.#change(async (edit) => {
      edit.summary = options?.summary;
      await change(edit.root.widget as Root);
      edit.root.freeze();
    });
  }

  /** Makes the page what it was at a revision. */
  revert(number: number): Promise<Revision | undefined> {
    return this.#change((edit) => edit.revert(number));
  }

  /** Takes back what one revision did and keeps the later ones, or rejects with a `ConflictError`. */
  undo(number: number): Promise<Revision | undefined> {
    return this.#change((edit) => edit.undo(number));
  }

  /** Makes one widget, deleted or not, what it was at a revision. */
  restore(key: string, number: number): Promise<Revision | undefined> {
    return this.#change((edit) => edit.restore(key, number));
  }

  /**
   * Closes a revision, and later copies of it, to all but moderators. If that includes the head, the page
   * goes back to the newest revision that is not hidden.
   */
  hide(number: number): Promise<void> {
    return hide(this.#access, number);
  }

  unhide(number: number): Promise<void> {
    return unhide(this.#access, number);
  }

  async #change(work: (edit: Edit) => Promise<void>): Promise<Revision | undefined> {
    this.#access.demand('edit');
    const edit = Edit.from(this.#access, await this.#access.snapshot());
    await work(edit);
    return this.#commit(edit);
  }

  async #commit(edit: Edit): Promise<Revision | undefined> {
    const outcome = await commit(this.#access, edit);
    return 'head' in outcome && outcome.created ? outcome.head.revision : undefined;
  }
}
