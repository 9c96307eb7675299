import { WidgetError } from '../errors.js';
import type { SiteParts } from '../page/page-access.js';
import type { Rewrite, StoreReader } from '../store/store.js';
import { PageErasure } from './page-erasure.js';
import { TextErasure } from './text-erasure.js';

/** What an erasure removes. It quotes none of it. */
export interface Erasure {
  pages: {
    page: string;
    /** The numbers of the revisions that lose a widget or a part of their summary, or go whole, ascending. */
    revisions: number[];
    /** The keys of the widgets that hold the text at the head, and so prevent the erasure. */
    held: string[];
  }[];
  /** The states and attachments that go, not counting those that are only rewritten around them. */
  states: number;
}

export interface EraseOptions<Connection = unknown> {
  /** Finds what would be erased, and changes nothing. */
  dryRun?: boolean;
  /** Runs inside the erasure's transaction, to clear the host's own tables. If it throws, nothing is erased. */
  onErase?(erasure: Erasure, connection: Connection): void | Promise<void>;
}

export interface Plan {
  erasure: Erasure;
  rewrite: Rewrite;
}

/** One kind of erasure. It is asked for a plan twice, and remembers what it has read. */
export interface Planner {
  plan(reader: StoreReader): Promise<Plan>;
}

function expectUnheld({ pages }: Erasure): void {
  const held = pages.filter((each) => each.held.length > 0);
  if (held.length === 0) return;
  const where = held.length === 1 ? 'A page still has' : `${held.length} pages still have`;
  throw new WidgetError(409, `${where} this text. Edit it out first. Nothing was erased.`, { pages: held });
}

export async function erase(
  site: SiteParts,
  target: { text: string } | { page: string },
  { dryRun, onErase, ...unknown }: EraseOptions,
): Promise<Erasure> {
  const { store, types, cache } = site;
  // An option that has strayed into the target must not turn a dry run into a real one.
  if (!/^(text|page)$/.test(Object.keys(target).join()) || typeof Object.values(target)[0] !== 'string')
    throw new TypeError('Give { text } or { page } to erase, and the options as a second argument.');
  for (const name of Object.keys(unknown)) throw new TypeError(`erase has no option "${name}".`);
  if (!store.rewriteHistory)
    throw new WidgetError(501, 'This store cannot erase: it has no rewriteHistory method.');
  const planner = 'text' in target ? new TextErasure(target.text, site) : new PageErasure(target.page, types);
  // The long read happens here, while writers go on. They wait only for the second, of what is new.
  const first = await planner.plan(store);
  if (dryRun) return first.erasure;
  expectUnheld(first.erasure);

  return store
    .rewriteHistory(async (transaction) => {
      const { erasure, rewrite } = await planner.plan(transaction);
      expectUnheld(erasure);
      const roots = new Set(rewrite.revisions.map(({ root }) => root));
      if (first.rewrite.revisions.some(({ root }) => !roots.has(root))) {
        throw new WidgetError(409, 'Another erasure has just changed these pages. Try again.');
      }
      if (planner instanceof TextErasure)
        rewrite.receipts = await planner.blankReceipts(transaction, erasure);
      await transaction.rewrite(rewrite);
      await onErase?.(erasure, transaction.connection);
      return erasure;
    })
    .finally(() => cache.clear());
}
