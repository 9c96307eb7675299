// The revisions on either side of one, as far as the viewer may read them.
import type { Context, Revision } from 'widget-runtime';

/** A store lists only from the newest down, so the way up is searched in windows of these sizes. */
const WINDOWS = [1, 64, 4096, Infinity];
const HIDDEN_AT_ONCE = 200;

/** The nearest readable revision below `number`, or 0. At most one query. */
export async function olderThan(number: number, { page, delegate }: Context): Promise<number> {
  if (delegate.canModerate || number <= 1) return Math.max(0, number - 1);
  return (await page.history({ before: number, hidden: false, limit: 1 }))[0]?.number ?? 0;
}

/** The nearest readable revision above `number`. At most one query for each window. */
export async function newerThan(
  number: number,
  head: number,
  { page, delegate }: Context,
): Promise<number | undefined> {
  if (number >= head) return undefined;
  if (delegate.canModerate) return number + 1;
  for (const window of WINDOWS) {
    const limit = Math.min(window, head - number);
    const found = await page.history({ before: number + limit + 1, hidden: false, limit });
    const nearest = found.findLast((revision) => revision.number > number);
    if (nearest) return nearest.number;
  }
  return undefined;
}

/** As `olderThan`, for many revisions up to `newest`. One query serves all, unless very many are hidden. */
export async function olderThanEach(
  newest: number,
  context: Context,
): Promise<(revision: Revision) => Promise<number>> {
  const { page, delegate } = context;
  const found = delegate.canModerate
    ? []
    : await page.history({ before: newest, hidden: true, limit: HIDDEN_AT_ONCE });
  const hidden = new Set(found.map(({ number }) => number));
  const knownFrom = found[HIDDEN_AT_ONCE - 1]?.number ?? 0;
  return async ({ number }) => {
    let older = number - 1;
    while (hidden.has(older)) older--;
    return older >= knownFrom ? older : olderThan(older + 1, context);
  };
}
