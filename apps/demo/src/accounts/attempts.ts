import { hash } from 'node:crypto';
import { WidgetError } from 'widget-runtime';
import type { Db } from '../database/schema.js';

const WINDOW_MINUTES = 15;

function nameOf(subject: string): string {
  return hash('sha256', subject).slice(0, 32);
}

/**
 * Counts an attempt against each subject, and rejects with 429 if one has used up its allowance. The counts
 * are in the database, so that all servers share them.
 */
export async function countAttempt(db: Db, allowances: Record<string, number>): Promise<void> {
  const now = Date.now();
  await db
    .deleteFrom('wiki_attempts')
    .where('since', '<', now - WINDOW_MINUTES * 60_000)
    .execute();
  for (const [subject, allowed] of Object.entries(allowances)) {
    const { count, since } = await db
      .insertInto('wiki_attempts')
      .values({ name: nameOf(subject), count: 1, since: now })
      .onConflict((conflict) =>
        conflict.column('name').doUpdateSet((row) => ({ count: row('wiki_attempts.count', '+', 1) })),
      )
      .returning(['count', 'since'])
      .executeTakeFirstOrThrow();
    if (count <= allowed) continue;
    const minutes = Math.max(1, Math.ceil(WINDOW_MINUTES - (now - since) / 60_000));
    throw new WidgetError(429, `Too many attempts. Try again in ${minutes} min.`, {
      retryAfter: minutes * 60,
    });
  }
}

/** Takes back an attempt that succeeded. It never rejects: what was attempted is done, and the count expires. */
export async function forgiveAttempt(db: Db, subjects: string[]): Promise<void> {
  for (const subject of subjects) {
    await db
      .updateTable('wiki_attempts')
      .set((row) => ({ count: row('count', '-', 1) }))
      .where('name', '=', nameOf(subject))
      .execute()
      .catch(() => {});
  }
}
