import { isOver } from '../drafts/record.js';
import { WidgetError } from '../errors.js';
import type { SiteParts } from '../page/page-access.js';
import type { Rewrite, StoreReader } from '../store/store.js';
import { draftsOf } from '../store/walk.js';
import { pageRemoval, Removal } from './removal.js';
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
  /** The drafts that lose a widget or a part of a summary or a note, or go whole. Missing if there are none. */
  drafts?: { page: string; id: string }[];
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
  // An option that has strayed into the target must not turn a dry run into a real one.
  if (!/^(text|page)$/.test(Object.keys(target).join()) || typeof Object.values(target)[0] !== 'string')
    throw new TypeError('Give { text } or { page } to erase, and the options as a second argument.');
  for (const name of Object.keys(unknown)) throw new TypeError(`erase has no option "${name}".`);
  const planner =
    'text' in target ? new TextErasure(target.text, site) : pageRemoval(target.page, site.types);
  return carryOut(planner, site, { dryRun, onErase });
}

/** Removes the drafts that are published, or discarded for good, with the pickles that only they use. */
export async function prune(
  site: SiteParts,
  { dryRun }: { dryRun?: boolean },
): Promise<{ drafts: number; states: number }> {
  // Rewriting takes every writer's turn, and on SQLite the whole file.
  let isNeeded = false;
  for await (const draft of draftsOf(site.store, { statuses: ['published', 'discarded'] }))
    isNeeded ||= isOver(draft);
  if (!isNeeded) return { drafts: 0, states: 0 };
  const { drafts = [], states } = await carryOut(new Removal(site.types, isOver), site, { dryRun });
  return { drafts: drafts.length, states };
}

async function carryOut(
  planner: Planner,
  { store, cache }: SiteParts,
  { dryRun, onErase }: EraseOptions,
): Promise<Erasure> {
  if (!store.rewriteHistory)
    throw new WidgetError(501, 'This store cannot erase: it has no rewriteHistory method.');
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
