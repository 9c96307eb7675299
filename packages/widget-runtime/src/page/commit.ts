import { WidgetError } from '../errors.js';
import { ConflictError } from '../history/conflict.js';
import { diff } from '../history/diff.js';
import { merge } from '../history/merge.js';
import { restore } from '../history/restore.js';
import { approved, oneLine, summarize } from '../history/summary.js';
import { enforce } from '../limits.js';
import { ROOT_KEY, type State, stateAt } from '../state/state.js';
import type { Revision, StoreTransaction } from '../store/store.js';
import type { Edit } from './edit.js';
import type { PageAccess, Snapshot } from './page-access.js';

export const LONGEST_NOTE = 300;

export interface CommitOptions {
  /** Lets the edit win over one version of one widget: the state with this id, or its removal if null. */
  overwrite?: { key: string; state: string | null } | undefined;
  /** Lets the edit win every dispute over a field, as the later of two writes. */
  blind?: boolean;
  /** Whether the edit set its fields whatever they held, so that they win whole. */
  replaces?: boolean;
  /** A head that the edit is known to be behind. It is merged with that before any other writer has to wait. */
  behind?: Snapshot | undefined;
  /** Makes the commit happen once for this request, and saves the answer that `answer` builds. */
  receipt?: { request: string; answer(head: Snapshot, created: boolean): string } | undefined;
}

/** The head after a commit, or the saved answer if the request had been answered before. */
export type Outcome = { head: Snapshot; created: boolean } | { answer: string };

/**
 * Stores an edit as the next revision. If the head has moved since the edit's base, the two are merged,
 * if need be while the page's other writers wait, so no writer ever has to try again.
 */
export async function commit(access: PageAccess, edit: Edit, options: CommitOptions = {}): Promise<Outcome> {
  const { cache } = access.site;
  const { receipt, behind } = options;
  const early = behind && rebase(edit, behind, options);
  const outcome = await access.write(async (transaction): Promise<Outcome> => {
    const answer = receipt && (await transaction.receipt(access.page.id, receipt.request));
    if (answer) return { answer };

    const revision = await access.head(transaction);
    const previous = revision && (await access.load(revision, transaction));
    const isMerged = early && previous?.revision.number === behind.revision.number;
    const root = isMerged ? early : previous ? rebase(edit, previous, options) : edit.state;
    if (root instanceof ConflictError) throw root;
    const head =
      root.id === previous?.root.id ? previous : await append(access, transaction, previous, root, edit);
    await expectUnerased(transaction, edit.sources, revision);
    const created = head !== previous;
    if (receipt) await transaction.saveReceipt(receipt.request, receipt.answer(head, created), new Date());
    return { head, created };
  });
  if ('head' in outcome) cache.keep(outcome.head.root);
  return outcome;
}

function rebase(
  edit: Edit,
  head: Snapshot,
  { overwrite, blind, replaces }: CommitOptions,
): State | ConflictError {
  const { base } = edit;
  if (!base) throw new WidgetError(409, 'This page exists already.');
  let theirs = head.root;
  const agreed = overwrite && (stateAt(theirs, overwrite.key)?.id ?? null) === overwrite.state;
  if (agreed && overwrite.state === null && stateAt(base.root, overwrite.key)) {
    theirs = restore(theirs, base.root, overwrite.key, edit.bench);
  }
  const merged = merge({ base: base.root, ours: edit.state, theirs }, edit.bench, {
    overwrites: (key) => Boolean(blind || (agreed && key === overwrite.key)),
    choices: edit.choices,
    replaces,
    attachments: edit.attachments,
  });
  return Array.isArray(merged)
    ? new ConflictError(merged, base.revision.number, head.revision.number)
    : merged;
}

/**
 * An edit that read an old revision just before an erasure would refer to what is gone. An erasure waits for
 * a transaction that has appended, and takes no widget from a head.
 */
async function expectUnerased(
  transaction: StoreTransaction,
  sources: Revision[],
  head: Revision | undefined,
): Promise<void> {
  for (const { page, number, root } of sources.filter((source) => source.root !== head?.root)) {
    const [stored] = await transaction.revisions(page, { before: number + 1, limit: 1 });
    if (stored?.root !== root)
      throw new WidgetError(409, `A part of revision ${number} has just been erased. Try again.`);
  }
}

/** A widget taken out of another thawing of this page would bring a second copy of its key along. */
function expectUniqueKeys({ children }: State, seen: Set<string>): void {
  for (const { key, state } of children) {
    if (seen.has(key)) throw new Error(`The page would have two widgets with the key "${key}".`);
    expectUniqueKeys(state, seen.add(key));
  }
}

/** What a revision has beside its tree. */
interface Description extends Partial<Pick<Edit, 'summary' | 'attachments' | 'moves'>> {
  /** By default the viewer. */
  author?: string | null;
  approver?: string | undefined;
}

/** Appends the revision that follows `previous`, and lets the host index it. */
export async function append(
  access: PageAccess,
  transaction: StoreTransaction,
  previous: Snapshot | undefined,
  root: State,
  { summary, attachments, moves, author = access.delegate.user?.name ?? null, approver }: Description,
): Promise<Snapshot> {
  const { types, cache, limits } = access.site;
  const { delegate } = access;
  // A page that is over a limit already may still be edited, as long as it does not grow.
  enforce(
    422,
    'The page has too many widgets',
    root.count,
    Math.max(limits.widgets, previous?.root.count ?? 0),
  );
  enforce(422, 'The page has too many levels', root.depth, Math.max(limits.depth, previous?.root.depth ?? 0));

  const { changes, touched } = diff(previous?.root, root, types, moves);
  if (root.count !== previous?.root.count || changes.some(({ kind }) => kind !== 'changed')) {
    expectUniqueKeys(root, new Set([ROOT_KEY]));
  }
  // Even a revision that changes nothing must be found by its root, to be hidden as a copy.
  touched.set(ROOT_KEY, root.id);
  const step = { older: previous?.root, newer: root, changes, hints: moves };
  const line = oneLine(summary ?? summarize(step, types), LONGEST_NOTE);
  const revision: Revision = {
    page: access.page.id,
    number: (previous?.revision.number ?? 0) + 1,
    root: root.id,
    author: author && oneLine(author, LONGEST_NOTE),
    time: new Date(),
    summary: approver === undefined ? line : approved(line, oneLine(approver, LONGEST_NOTE)),
    hidden: false,
  };
  await transaction.append({ revision, states: cache.unstored(root, new Map(attachments)), touched });
  const { connection } = transaction;
  await delegate.onCommit?.({ revision, root: access.thaw({ revision, root }).widget, changes, connection });
  return { revision, root };
}
