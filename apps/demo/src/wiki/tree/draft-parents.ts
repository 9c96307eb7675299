// Under which page a page that is only a draft is meant to go. Several people may draft at one address, so each
// draft has its own.
import type { Db } from '../../database/schema.js';

export async function setDraftParent(db: Db, draft: string, parent: string): Promise<void> {
  // Pruning and erasing also work on format 1, so it is here that the rows of drafts which are gone are dropped.
  await db
    .deleteFrom('wiki_draft_parents')
    .where('draft', 'not in', db.selectFrom('widget_drafts').select('id'))
    .execute();
  await db
    .insertInto('wiki_draft_parents')
    .values({ draft, parent })
    .onConflict((conflict) => conflict.column('draft').doUpdateSet({ parent }))
    .execute();
}

/** '' for the top. */
export async function draftParent(db: Db, draft: string): Promise<string> {
  const row = db.selectFrom('wiki_draft_parents').select('parent').where('draft', '=', draft);
  return (await row.executeTakeFirst())?.parent ?? '';
}
