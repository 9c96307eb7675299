import type { ConflictError } from '../history/conflict.js';
import type { Revision } from '../store/store.js';
import type { PageAccess } from './page-access.js';

/** Of the widgets in dispute, and of the revisions that touched each. */
const MOST_WIDGETS = 5;
const MOST_REVISIONS = 20;

/** Who made the edits that a conflict is with, the latest first. Null stands for a visitor. */
export async function otherAuthors(
  { page, site }: PageAccess,
  { conflicts, base, head }: ConflictError,
): Promise<(string | null)[]> {
  const found: Revision[] = [];
  for (const { key, fields } of conflicts.slice(0, MOST_WIDGETS)) {
    const limit = Math.min(MOST_REVISIONS, head - base);
    const touches = await site.store.revisions(page.id, { key, before: head + 1, hidden: false, limit });
    const later = touches.filter(({ number }) => number > base);
    // A widget is also touched by a move, by a change of another field, and by any change inside it.
    for (const revision of later) {
      const { number } = revision;
      const changes =
        later.length > 1 && fields.length > 0 && (await page.diff(number - 1, number).catch(() => undefined));
      const own = changes ? changes.filter((change) => change.key === key) : undefined;
      const took = own?.some(
        (change) => change.kind === 'removed' || change.fields.some(({ name }) => fields.includes(name)),
      );
      if (took !== false) found.push(revision);
    }
  }
  return [...new Set(found.sort((a, b) => b.number - a.number).map(({ author }) => author))];
}
