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

/** The reads of a store. Each sees everything committed before it, by any process. */
export interface StoreReader {
  /** The pickles with these ids. An unknown id is left out. */
  states(ids: readonly string[]): Promise<Map<string, Uint8Array>>;
  /** Newest first. */
  revisions(page: string, query: RevisionQuery): Promise<Revision[]>;
  /** The ids of the pages that have revisions, in a stable order, from the one that follows `after`. */
  pages(query: { after?: string; limit: number }): Promise<string[]>;
  /** The answer that was saved for a request. */
  receipt(page: string, request: string): Promise<string | undefined>;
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
  /** Pages to delete, with their revisions and receipts. */
  pages: readonly string[];
}

/** One atomic change to the past of any pages. */
export interface HistoryTransaction<Connection = unknown> extends StoreReader {
  readonly connection: Connection;
  /** The receipts of all pages, in a stable order, from the one that follows `after`. */
  receipts(query: { after?: Receipt | undefined; limit: number }): Promise<Receipt[]>;
  /** Called once, after all reads. */
  rewrite(change: Rewrite): Promise<void>;
}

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
}
