/** One entry in a page's history. */
export interface Revision {
  page: string;
  /** Counts from 1, without gaps. */
  number: number;
  /** The id of the root widget's state. */
  root: string;
  /** Null for an anonymous edit. */
  author: string | null;
  time: Date;
  summary: string;
  /** Whether a moderator has hidden it. Nothing else changes, except by an erasure. */
  hidden: boolean;
}

/** Which of a page's revisions to list. */
export interface RevisionQuery {
  limit: number;
  /** Only those numbered below this. */
  before?: number;
  /** Only those that touched the widget with this key. */
  key?: string;
  /** With `key`: only those that left the widget in this state. */
  state?: string;
  /** Only those that are hidden, or only those that are not. */
  hidden?: boolean;
}

/** What a revision adds to a store. */
export interface Commit {
  revision: Revision;
  /** Pickles by id. Some may be stored already; those are replaced only if their bytes differ. */
  states: ReadonlyMap<string, Uint8Array>;
  /** The key and new state of each widget that the revision touched; null for a removed one. */
  touched: ReadonlyMap<string, string | null>;
}

export type DraftStatus = 'open' | 'submitted' | 'discarded' | 'published';

/** What a store keeps of a draft beside its revisions, which are those of its branch. */
export interface DraftRecord {
  id: string;
  page: string;
  /** A hash that stands for a user or a browser. */
  owner: string;
  status: DraftStatus;
  /** Whether the page's editors may see it. */
  shared: boolean;
  updated: Date;
  /** The page's revision that it started from, or 0 for a new page. Its own are numbered on from there. */
  start: number;
  /** The page's revision that it has caught up with. */
  base: number;
  /** The number of its newest revision. */
  head: number;
  /** JSON that only the runtime reads. */
  details: string;
}

/** Which drafts to list. Each filter that is given must fit. */
export interface DraftQuery extends Partial<Pick<DraftRecord, 'id' | 'page' | 'owner' | 'shared'>> {
  limit: number;
  statuses?: readonly DraftStatus[];
  /** Only those that follow this one. */
  after?: DraftRecord | undefined;
}

/** The reads of a store. Each sees everything committed before it, by any process. */
export interface StoreReader {
  /** The pickles with these ids. An unknown id is left out. */
  states(ids: readonly string[]): Promise<Map<string, Uint8Array>>;
  /** Newest first. */
  revisions(page: string, query: RevisionQuery): Promise<Revision[]>;
  /** The ids of the pages that have revisions, in a stable order, from the one that follows `after`. No branches. */
  pages(query: { after?: string; limit: number }): Promise<string[]>;
  /** The answer that was saved for a request. */
  receipt(page: string, request: string): Promise<string | undefined>;
  /** By `updated` and then `id`, both descending. A store without it holds no drafts. */
  draftRecords?(query: DraftQuery): Promise<DraftRecord[]>;
}

/** One atomic write to a page. Its reads see its own writes. */
export interface StoreTransaction<Connection = unknown> extends StoreReader {
  /** The store's own handle on this transaction, through which a host keeps its indexes in step. */
  readonly connection: Connection;
  /** Moves the head by compare-and-swap: rejects unless the revision's number follows the head's. */
  append(commit: Commit): Promise<void>;
  setHidden(number: number, hidden: boolean): Promise<void>;
  /** Saves a request's answer, and drops this page's answers that are more than a day older than `time`. */
  saveReceipt(request: string, answer: string, time: Date): Promise<void>;
  /** Adds or replaces the record of one of this page's drafts. */
  saveDraftRecord?(record: DraftRecord): Promise<void>;
  /**
   * This same transaction, appending to the branch of one of the page's drafts. A branch has revisions and receipts
   * as a page has, under a name that begins with U+001F.
   */
  branch?(name: string): StoreTransaction<Connection>;
}

/** The saved answer to a request. */
export interface Receipt {
  page: string;
  request: string;
  answer: string;
}

/** What an erasure changes in a store. */
export interface Rewrite {
  /** Pickles to store, by id. */
  added: ReadonlyMap<string, Uint8Array>;
  /** Pickles to delete, each with the id that replaces it wherever one of `revisions` touched a widget. */
  removed: ReadonlyMap<string, string | null>;
  /** Revisions that get another root or summary. */
  revisions: readonly Revision[];
  /** Receipts that get another answer. */
  receipts: readonly Receipt[];
  /** Pages and branches to delete, with their revisions and receipts. */
  pages: readonly string[];
  /** Records to replace, by the id of their draft, or with null to delete. */
  drafts?: ReadonlyMap<string, DraftRecord | null>;
}

/** One atomic change to the past of any pages. */
export interface HistoryTransaction<Connection = unknown> extends StoreReader {
  readonly connection: Connection;
  /** The receipts of all pages, in a stable order, from the one that follows `after`. */
  receipts(query: { after?: Receipt | undefined; limit: number }): Promise<Receipt[]>;
  /** Called once, after all reads. */
  rewrite(change: Rewrite): Promise<void>;
}

/** That an editor has a page open in one tab. It is no part of the page, and may be lost. */
export interface Presence {
  page: string;
  id: string;
  expires: Date;
  /** JSON that only the runtime reads. */
  details: string;
}

/** That a page or one of its drafts may have been written, that its presences may differ, or that the store has closed. */
export type StoreNews = 'written' | 'presence' | 'closed';

/** Where states and revisions are kept. Check a new one with the suite in `widget-runtime/store-suite`. */
export interface Store<Connection = unknown> extends StoreReader {
  /**
   * Runs `work` as the only writer of `page`. Its writes are durable and visible together once the
   * promise resolves; if `work` rejects, none is.
   */
  write<T>(page: string, work: (transaction: StoreTransaction<Connection>) => Promise<T>): Promise<T>;
  /**
   * Runs `work` as the only writer of the whole store, all or nothing, and then destroys what copies it can of
   * the bytes that were removed. A store without it cannot erase.
   */
  rewriteHistory?<T>(work: (transaction: HistoryTransaction<Connection>) => Promise<T>): Promise<T>;
  /**
   * Tells `listener` what any process does to a page from now on, soon after it is committed, until the returned
   * function is called. It may tell too much, and never tells during this call. A store without it is polled.
   */
  watchPage?(page: string, listener: (news: StoreNews) => void): () => void;
  /** Adds or replaces one, by its page and id. Without this and `presences`, each process keeps its own. */
  savePresence?(presence: Presence): Promise<void>;
  /** Those of a page that have not expired, or a few hundred of them. */
  presences?(page: string): Promise<Presence[]>;
}
