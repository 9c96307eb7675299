// The two writes that merge a draft with its page: into the page, and into the draft.
import { WidgetError } from '../errors.js';
import { ConflictError } from '../history/conflict.js';
import { append } from '../page/commit.js';
import type { PageAccess } from '../page/page-access.js';
import type { State } from '../state/state.js';
import type { DraftRecord } from '../store/store.js';
import { advanced, branchTransaction } from './branch-store.js';
import { Combination, chooserOf, type DraftChoices } from './combination.js';
import { withoutDeclined } from './decline.js';
import { detailsOf, withDetails } from './record.js';
import { type DraftTransaction, expectOpen, readRecord, saveRecord, writeDrafts } from './records.js';
import { nameOf } from './viewer.js';

export interface PublishOptions {
  /** Replaces the automatic summary. */
  note?: string | undefined;
  /** From a review: nothing is published but what that showed. The state of the draft's root guards only the draft. */
  seen?: string | undefined;
  /** The keys of the widgets whose changes are left out. The root's is empty. */
  decline?: readonly string[] | undefined;
  choices?: DraftChoices | undefined;
}

/** One draft, with the viewer's ways to its page and to the draft's own. */
export interface Branch {
  id: string;
  access: PageAccess;
  inDraft: PageAccess;
}

interface Merging {
  /** Whether there is nothing to do any more. */
  isDone(record: DraftRecord): boolean;
  /** The tree to store. It runs again in the transaction, where merges that still hold cost nothing. */
  plan(combination: Combination, record: DraftRecord): State;
  store(
    root: State,
    combination: Combination,
    record: DraftRecord,
    transaction: DraftTransaction,
  ): Promise<DraftRecord>;
}

async function mergeAndStore(
  { id, access, inDraft }: Branch,
  { isDone, plan, store }: Merging,
): Promise<DraftRecord> {
  const known = await readRecord(access, id);
  if (isDone(known)) return known;
  expectOpen(known);
  let combination = await Combination.read(access, known);
  let root: State | undefined;
  try {
    // A refusal may come of a repeat that has just done the work, so only the transaction's counts.
    await (async () => plan(combination, known))().catch((error) => {
      if (!(error instanceof WidgetError)) throw error;
    });
    const saved = await writeDrafts(access, async (transaction) => {
      const record = await readRecord(access, id, transaction);
      if (isDone(record)) return record;
      expectOpen(record);
      combination = await Combination.read(access, record, transaction, combination);
      root = plan(combination, record);
      return store(root, combination, record, transaction);
    });
    if (root) access.site.cache.keep(root);
    return saved;
  } catch (error) {
    if (error instanceof ConflictError) await combination.explain(error, inDraft);
    throw error;
  }
}

function expectSeen(combination: Combination, record: DraftRecord, seen: string | undefined): void {
  const { submitted = record.head } = detailsOf(record);
  if (seen === undefined && submitted !== record.head)
    throw new WidgetError(409, 'This draft has changed since it was submitted. Review it first.', {
      outdated: true,
    });
  if (seen !== undefined && seen !== combination.draft.root.id && seen !== combination.outline().seen)
    throw new WidgetError(409, 'The draft or its page has changed since you looked. Review it again.', {
      outdated: true,
    });
  if (combination.mayLoseWords() && seen !== combination.outline().seen)
    throw new WidgetError(
      409,
      'A part of this draft has been erased. Review its changes, and publish from there.',
    );
}

/** The revision's author, and who is named beside that. */
function creditsOf(
  record: DraftRecord,
  access: PageAccess,
): { author: string | null; approver: string | undefined } {
  const { authors } = detailsOf(record);
  const publisher = nameOf(access);
  const names = authors.map((name) => name ?? 'a visitor');
  const author = authors.some((name) => name !== null) ? new Intl.ListFormat('en').format(names) : null;
  const isOwn = authors.length === 1 && authors[0] === publisher;
  return { author, approver: isOwn ? undefined : (publisher ?? 'a visitor') };
}

/** Appends the page's revision and closes the draft, in one transaction. A repeat finds it closed. */
export function publish(
  branch: Branch,
  { note, seen, decline = [], choices }: PublishOptions,
): Promise<DraftRecord> {
  const { access } = branch;
  if (access.delegate.canSuggest && !access.delegate.canEdit)
    throw new WidgetError(
      access.delegate.user ? 403 : 401,
      'You may not publish. Submit the draft for review.',
    );
  access.demand('edit');
  const declined = [...new Set(decline)].sort();
  const choose = chooserOf(choices, decline);
  const planned = new Map<Combination, State>();
  return mergeAndStore(branch, {
    // Another reviewer, who has decided otherwise, must not be told that theirs is what was published.
    isDone: (record) =>
      record.status === 'published' &&
      (declined.length === 0 || String(detailsOf(record).declined) === String(declined)),
    plan(combination, record) {
      expectSeen(combination, record, seen);
      const root =
        planned.get(combination) ?? withoutDeclined(combination.settled(choose), combination, decline);
      planned.set(combination, root);
      return root;
    },
    async store(root, { head, attachments }, record, transaction) {
      const description = { summary: note || undefined, attachments, ...creditsOf(record, access) };
      const { revision } =
        root.id === head?.root.id ? head : await append(access, transaction, head, root, description);
      // The author is to learn why, also where no revision holds the note.
      const reason =
        note && declined.length > 0 ? { text: note, by: nameOf(access), sentBack: false } : undefined;
      const closed = withDetails(
        { ...record, status: 'published' },
        { published: revision.number, declined, note: reason, preview: undefined },
      );
      return saveRecord(access, transaction, closed);
    },
  });
}

/** Brings the page's later revisions into the draft, as one revision of the draft. */
export function catchUp(branch: Branch, choices: DraftChoices | undefined): Promise<DraftRecord> {
  const { access, inDraft } = branch;
  const choose = chooserOf(choices);
  return mergeAndStore(branch, {
    isDone: () => false,
    plan: (combination) => combination.settled(choose),
    async store(root, combination, record, transaction) {
      const { head, draft, attachments } = combination;
      const base = head?.revision.number ?? 0;
      if (root.id === draft.root.id)
        return base === record.base ? record : saveRecord(access, transaction, { ...record, base });
      const description = { summary: `Caught up with revision ${base} of the page`, attachments };
      const { revision } = await append(
        inDraft,
        branchTransaction(transaction, record),
        draft,
        root,
        description,
      );
      const caughtUp = [...(detailsOf(record).caughtUp ?? []), revision.number];
      const moved = withDetails({ ...record, base }, { caughtUp });
      return saveRecord(access, transaction, advanced(access, moved, revision.number));
    },
  });
}
