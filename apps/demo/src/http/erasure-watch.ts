import type { Db } from '../database/schema.js';
import { readSetting } from '../database/settings.js';

const INTERVAL_MS = 5000;

/** Calls `onErased` soon after any process has erased something. Resolves to a function that stops it. */
export async function watchErasures(db: Db, onErased: () => void): Promise<() => void> {
  let last = await readSetting(db, 'erasure');
  const timer = setInterval(async () => {
    const current = await readSetting(db, 'erasure').catch(() => last);
    if (current === last) return;
    last = current;
    onErased();
  }, INTERVAL_MS).unref();
  return () => clearInterval(timer);
}
