import { isId } from '../state/state.js';
import type { Revision, StoreReader } from '../store/store.js';

const BATCH = 200;

/** The newest revision, not hidden, in which the widget with this key had this state. */
export async function lastHeld(
  store: StoreReader,
  head: Revision,
  key: string,
  state: string,
): Promise<Revision | undefined> {
  if (!isId(state) || !/^\w*$/.test(key)) return undefined;
  const { page } = head;
  const [began] = await store.revisions(page, { key, state, hidden: false, limit: 1 });
  if (!began) return undefined;

  // The state held until the widget was next touched, and a store lists only from the newest down.
  let ended = head.number + 1;
  while (ended > began.number + 1) {
    const limit = Math.min(BATCH, ended - began.number - 1);
    const touches = await store.revisions(page, { key, before: ended, limit });
    const later = touches.filter(({ number }) => number > began.number);
    ended = later.at(-1)?.number ?? ended;
    if (later.length < limit) break;
  }
  if (ended <= began.number + 1) return began;
  return (await store.revisions(page, { before: ended, hidden: false, limit: 1 }))[0];
}
