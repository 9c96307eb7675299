import type { StoreReader } from './store.js';

const BYTES = 8_000_000;
/** Roughly what an entry takes beside its pickle. */
const ENTRY = 200;

/** A reader for one walk through a history, which remembers the pickles that it has just read. */
export function recentStates(store: StoreReader): StoreReader {
  const recent = new Map<string, Uint8Array>();
  let size = 0;
  return {
    revisions: (page, query) => store.revisions(page, query),
    pages: (query) => store.pages(query),
    receipt: (page, request) => store.receipt(page, request),
    async states(ids) {
      const found = new Map<string, Uint8Array>();
      for (const id of ids) if (recent.has(id)) found.set(id, recent.get(id) as Uint8Array);
      const missing = ids.filter((id) => !found.has(id));
      if (missing.length === 0) return found;
      if (size > BYTES) {
        recent.clear();
        size = 0;
      }
      for (const [id, pickle] of await store.states(missing)) {
        found.set(id, pickle);
        recent.set(id, pickle);
        size += ENTRY + pickle.length;
      }
      return found;
    },
  };
}
