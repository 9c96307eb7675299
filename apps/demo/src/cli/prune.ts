import { releaseAddresses } from '../wiki/catalog.js';
import { Wiki } from '../wiki/wiki.js';
import { counted, say } from './terminal.js';

export async function prune({ db, dryRun = false }: { db: string; dryRun?: boolean }): Promise<void> {
  const wiki = await Wiki.open(db, { create: false });
  try {
    const { drafts, states } = await wiki.site.pruneDrafts({ dryRun });
    if (!dryRun) await releaseAddresses(wiki.db);
    const freed = `${counted(drafts, 'draft')} and ${counted(states, 'state')}`;
    say(drafts === 0 ? 'There is nothing to free.' : `${dryRun ? 'Would free' : 'Freed'} ${freed}.`);
  } finally {
    await wiki.store.close();
  }
}
