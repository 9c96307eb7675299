import { type User, type Widget, WidgetError } from 'widget-runtime';
import type { PageRow } from '../database/schema.js';
import { Poll } from '../widgets/poll.js';
import { type Address, numbered, slugify } from './address.js';
import { newId } from './catalog.js';
import { draftOnlyAt } from './draft-addresses.js';
import { descendants } from './indexer.js';
import type { Wiki } from './wiki.js';

const LONGEST_TITLE = 300;

function titleOfCopy({ title }: PageRow): string {
  return `Copy of ${title}`.slice(0, LONGEST_TITLE).replace(/[\ud800-\udbff]$/, '');
}

/** Nobody has voted in a copy. */
function dropVotes(root: Widget): void {
  for (const [, widget] of descendants(root)) if (widget instanceof Poll) widget.votes = new Map();
}

/** Makes a new page of a page's head, right after it in the tree, and resolves to its address. */
export async function duplicate(wiki: Wiki, original: PageRow, user?: User): Promise<Address> {
  const title = titleOfCopy(original);
  for (let number = 1; ; number++) {
    const address = { space: original.space, slug: numbered(slugify(title), number) };
    if ((await wiki.find(address)) || (await draftOnlyAt(wiki.db, address))) continue;
    const copy = wiki.page(
      { ...address, id: newId(), spot: { where: 'after', page: original.id } },
      { user },
    );
    try {
      await copy.createFrom(
        wiki.page(original),
        (root) => dropVotes(Object.assign(root, { title })),
        // Not its title or address, which may have to be erased, or move to a private space.
        { summary: 'Created as a copy of another page' },
      );
      return address;
    } catch (error) {
      // Someone else has just taken the address.
      if (!(error instanceof WidgetError && error.status === 409 && error.details.path)) throw error;
    }
  }
}
