// Everything in a store, a batch at a time.
import { branchOf } from './branch.js';
import type { DraftQuery, DraftRecord, Revision, StoreReader } from './store.js';

const BATCH = 200;

export async function* pagesOf(store: StoreReader): AsyncGenerator<string> {
  for (let after: string | undefined; ; ) {
    const pages = await store.pages({ after, limit: BATCH });
    if (pages.length === 0) return;
    yield* pages;
    after = pages.at(-1);
  }
}

/** None in a store that holds no drafts. */
export async function* draftsOf(
  store: StoreReader,
  query: Omit<DraftQuery, 'limit'> = {},
): AsyncGenerator<DraftRecord> {
  for (let after: DraftRecord | undefined; ; ) {
    const drafts: DraftRecord[] = (await store.draftRecords?.({ ...query, after, limit: BATCH })) ?? [];
    yield* drafts;
    if (drafts.length < BATCH) return;
    after = drafts.at(-1);
  }
}

/** Every name that has revisions: the pages, and then the branch of each draft. */
export async function* logsOf(store: StoreReader): AsyncGenerator<{ name: string; draft?: DraftRecord }> {
  for await (const name of pagesOf(store)) yield { name };
  for await (const draft of draftsOf(store)) yield { name: branchOf(draft), draft };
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
