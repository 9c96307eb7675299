import type { DraftRecord, DraftStatus } from '../store/store.js';

/** How long a discarded draft can be reopened. */
const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

/** The `details` of a record. Stores hold these, so the names stay. */
export interface Details {
  /** The name of its owner. Null, here and below, stands for a visitor. */
  author: string | null;
  /** Who has saved in it, in the order of their first saves. */
  authors: (string | null)[];
  /** Whether its owner has shared it. Editors also see it while it is submitted. */
  shared?: boolean;
  /** While it is submitted: the newest revision that was, or that only editors have added to. */
  submitted?: number;
  /** What was said when it was last submitted or sent back, or when changes of it were declined. */
  note?: { text: string; by: string | null; sentBack: boolean };
  /** The numbers of its revisions that caught up with the page. */
  caughtUp?: number[];
  /** The secret of its preview link. */
  preview?: string;
  /** The page's head after it was published. */
  published?: number;
  /** The keys of the widgets that were declined then, sorted. */
  declined?: string[];
}

/** What there is to know of a draft without opening it. */
export interface DraftInfo extends Pick<Details, 'author' | 'authors' | 'note' | 'published' | 'declined'> {
  id: string;
  /** The id of its page. */
  page: string;
  status: DraftStatus;
  /** Whether its owner has shared it with the page's editors. */
  shared: boolean;
  updated: Date;
  /** The page's revision that it started from or last caught up with, or 0 for a new page. */
  base: number;
  /** The number of its newest revision. Those up to its start are the page's. */
  revision: number;
  /** How many revisions of its own it has. */
  saves: number;
  /** For a discarded one, when it can no longer be reopened. */
  expires?: Date;
}

export function detailsOf({ details }: DraftRecord): Details {
  return JSON.parse(details);
}

export function withDetails(record: DraftRecord, change: Partial<Details>): DraftRecord {
  const details = { ...detailsOf(record), ...change };
  const shared = details.shared === true || details.submitted !== undefined;
  return { ...record, shared, details: JSON.stringify(details) };
}

export function infoOf(record: DraftRecord): DraftInfo {
  const { id, page, status, updated, start, base, head } = record;
  const { author, authors, shared = false, note, published, declined } = detailsOf(record);
  const expires = status === 'discarded' ? new Date(+updated + KEPT_MS) : undefined;
  const numbers = { base, revision: head, saves: head - start };
  const ending = { published, declined, expires };
  return { id, page, status, author, authors, shared, updated, ...numbers, note, ...ending };
}

export function isOpen({ status }: Pick<DraftRecord, 'status'>): boolean {
  return status === 'open' || status === 'submitted';
}

/** Whether nothing can bring it back. */
export function isOver({ status, updated }: DraftRecord): boolean {
  return status === 'published' || (status === 'discarded' && +updated + KEPT_MS < Date.now());
}
