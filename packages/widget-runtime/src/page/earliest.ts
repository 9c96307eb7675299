import type { RevisionQuery, StoreReader } from '../store/store.js';

const BATCH = 8;

/** The lowest number above `after` that a query finds. A store lists from the newest down, so many are bisected. */
export async function earliest(
  store: StoreReader,
  page: string,
  query: Omit<RevisionQuery, 'limit'>,
  after = 0,
): Promise<number | undefined> {
  const newest = await store.revisions(page, { ...query, limit: BATCH });
  const found = newest.filter(({ number }) => number > after);
  let best = found.at(-1)?.number;
  if (best === undefined || found.length < BATCH) return best;
  for (let low = after; low + 1 < best; ) {
    const middle: number = Math.floor((low + best) / 2);
    const [revision] = await store.revisions(page, { ...query, before: middle + 1, limit: 1 });
    if (revision && revision.number > after) best = revision.number;
    else low = middle;
  }
  return best;
}
