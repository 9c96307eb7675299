// Everything in a store, a batch at a time.
import type { Revision, StoreReader } from './store.js';

const BATCH = 200;

export async function* pagesOf(store: StoreReader): AsyncGenerator<string> {
  for (let after: string | undefined; ; ) {
    const pages = await store.pages({ after, limit: BATCH });
    if (pages.length === 0) return;
    yield* pages;
    after = pages.at(-1);
  }
}

/** Newest first. */
export async function* historyOf(store: StoreReader, page: string): AsyncGenerator<Revision[]> {
  for (let before: number | undefined; ; ) {
    const revisions = await store.revisions(page, { before, limit: BATCH });
    if (revisions.length === 0) return;
    yield revisions;
    before = revisions.at(-1)?.number;
    if (before === 1) return;
  }
}
