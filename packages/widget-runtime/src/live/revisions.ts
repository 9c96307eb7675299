import type { PageAccess } from '../page/page-access.js';
import type { Revision } from '../store/store.js';

/** The most revisions that are read, and held for one reader, at a time. */
export const BATCH = 100;

/** What a viewer is told of a new revision. */
export type RevisionNews = Pick<Revision, 'number' | 'author' | 'time' | 'summary' | 'hidden'>;

/** The next revisions, oldest first, or undefined if the page no longer has the one with this number. */
export async function revisionsAfter(
  { page, site: { store } }: PageAccess,
  number: number,
  knownHead?: Revision,
): Promise<Revision[] | undefined> {
  const head = knownHead ?? (await store.revisions(page.id, { limit: 1 }))[0];
  if (!head || head.number < number) return undefined;
  const limit = Math.min(head.number - number, BATCH);
  if (limit <= 1) return limit === 1 ? [head] : [];
  return (await store.revisions(page.id, { before: number + limit + 1, limit })).reverse();
}

export function newsOf({ number, author, time, summary, hidden }: Revision): RevisionNews {
  return { number, author: hidden ? null : author, time, summary: hidden ? '' : summary, hidden };
}
