import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';

/** How long one turn of the event loop goes on starting further work. */
const TURN_MS = 10;
/** After a turn this long, as much time is left to others: they need a turn to connect, and one for each query. */
const LONG_TURN_MS = 25;

let began: number | undefined;
let restUntil = 0;

function isSpent(): boolean {
  const now = performance.now();
  if (now < restUntil) return true;
  if (began === undefined) {
    began = now;
    setImmediate(() => {
      const length = performance.now() - now;
      if (length > LONG_TURN_MS) restUntil = performance.now() + Math.min(length, 4 * LONG_TURN_MS);
      began = undefined;
    });
  }
  return now - began > TURN_MS;
}

/**
 * Resolves in a turn of the event loop that has time left. Otherwise light requests that arrive together
 * would run back to back, and hold up the others as a heavy one does.
 */
export async function pace(): Promise<void> {
  do {
    const rest = restUntil - performance.now();
    if (rest > 0) await sleep(rest);
    await nextTurn();
  } while (isSpent());
}
