import { hash, randomBytes, timingSafeEqual } from 'node:crypto';
import { notFound, WidgetError } from '../errors.js';
import { append } from '../page/commit.js';
import { Edit } from '../page/edit.js';
import { Page } from '../page/page.js';
import type { PageAccess } from '../page/page-access.js';
import type { DraftQuery, DraftRecord, DraftStatus, StoreReader } from '../store/store.js';
import type { Widget } from '../tree/widget.js';
import { branchTransaction } from './branch-store.js';
import { Draft } from './draft.js';
import { type Details, type DraftInfo, detailsOf, infoOf, isOpen, isOver } from './record.js';
import { findRecord, holdsDrafts, queryRecords, readRecord, saveRecord, writeDrafts } from './records.js';
import { isScript, mayDraft, maySee, nameOf, ownerName, ownersOf, type Person, personOf } from './viewer.js';

const OPEN: readonly DraftStatus[] = ['open', 'submitted'];
const MOST_LISTED = 200;
const ID_LENGTH = 16;

export interface DraftsQuery {
  /** Only this user's and this browser's. */
  of?: Person;
  /** Only those that the editors of their pages may see. */
  shared?: true;
  /** By default `open` and `submitted`. */
  statuses?: readonly DraftStatus[];
  /** 200 by default. */
  limit?: number;
}

/** The records that any of the filters finds, the latest changed first. */
async function recordsFor(
  reader: StoreReader,
  filters: Partial<DraftQuery>[],
  { statuses = OPEN, limit = MOST_LISTED }: DraftsQuery,
): Promise<DraftRecord[]> {
  const found = new Map<string, DraftRecord>();
  for (const filter of filters)
    for (const record of await queryRecords(reader, { ...filter, statuses, limit }))
      found.set(record.id, record);
  const kept = [...found.values()].filter((record) => record.status !== 'discarded' || !isOver(record));
  return kept.sort((a, b) => +b.updated - +a.updated).slice(0, limit);
}

export async function findDrafts(reader: StoreReader, query: DraftsQuery): Promise<DraftInfo[]> {
  const { of, shared } = query;
  const filters = of ? ownersOf(of).map((owner) => ({ owner, shared })) : [{ shared }];
  return (await recordsFor(reader, filters, query)).map(infoOf);
}

/** The drafts of one page as one viewer may use them, from `Page.drafts`. Without a store for them, all is 501. */
export class Drafts<Root extends Widget = Widget> {
  readonly #access: PageAccess;

  /** @internal */
  constructor(access: PageAccess) {
    this.#access = access;
  }

  /** Whether the store holds drafts, and the viewer may edit or suggest. */
  get available(): boolean {
    return holdsDrafts(this.#access.site.store) && mayDraft(this.#access);
  }

  /**
   * Starts a draft from the head, and copies nothing. A page that does not exist yet starts as `root`, or empty.
   * A repeat with the same `idempotencyKey` gives the first draft.
   */
  async start({
    root,
    idempotencyKey,
  }: {
    root?: Root;
    idempotencyKey?: string | undefined;
  } = {}): Promise<Draft<Root>> {
    const access = this.#access;
    if (!mayDraft(access)) access.demand('edit');
    const [owner] = isScript(access) ? [ownerName('script')] : ownersOf(personOf(access));
    if (!owner)
      throw new WidgetError(401, 'A draft needs an owner: give the delegate a user or a browserId.');
    const page = access.page.id;
    const seed = idempotencyKey ? JSON.stringify([owner, page, idempotencyKey]) : randomBytes(32);
    const id = hash('sha256', seed).slice(0, ID_LENGTH);

    const record = await writeDrafts(access, async (transaction) => {
      const earlier = await findRecord(access, id, transaction);
      if (earlier) return earlier;
      const start = (await access.head(transaction))?.number ?? 0;
      if (start > 0 && root) throw new WidgetError(409, 'This page exists already.');
      const author = nameOf(access);
      const details: Details = { author, authors: start > 0 ? [] : [author] };
      const numbers = { start, base: start, head: start || 1 };
      const state = { status: 'open', shared: false, updated: new Date() } as const;
      const made: DraftRecord = { id, page, owner, ...state, ...numbers, details: JSON.stringify(details) };
      if (start === 0) {
        const inDraft = Page.accessOf(new Draft(access, made).page);
        await Edit.creating(inDraft, root ?? new access.site.types.root(), (edit) =>
          append(inDraft, branchTransaction(transaction, made), undefined, edit.state, edit),
        );
      }
      return saveRecord(access, transaction, made);
    });
    return new Draft(access, record);
  }

  /** The viewer's own, and for an editor those that are shared or submitted. The latest changed come first. */
  async list(query: Pick<DraftsQuery, 'statuses' | 'limit'> = {}): Promise<Draft<Root>[]> {
    const access = this.#access;
    access.demandRecords();
    const page = access.page.id;
    const own = isScript(access) ? [{ page }] : ownersOf(personOf(access)).map((owner) => ({ page, owner }));
    const filters = [...own, ...(access.delegate.canEdit ? [{ page, shared: true }] : [])];
    const records = await recordsFor(access.site.store, filters, query);
    return records.filter((record) => maySee(access, record)).map((record) => new Draft(access, record));
  }

  /** Rejects with 404 unless the viewer may see it. It may be discarded or published. */
  async open(id: string): Promise<Draft<Root>> {
    return new Draft(this.#access, await readRecord(this.#access, id));
  }

  /** A draft by the last segment of its preview link, for anyone who may read the page. */
  async preview(token: string): Promise<Draft<Root>> {
    const access = this.#access;
    access.demand('read');
    const record = await findRecord(access, token.slice(0, ID_LENGTH));
    const secret = record && isOpen(record) && detailsOf(record).preview;
    const digest = (text: string): Buffer => hash('sha256', text, 'buffer');
    if (!secret || !timingSafeEqual(digest(secret), digest(token.slice(ID_LENGTH))))
      throw notFound('There is no such preview. Its link may have been withdrawn, or its draft published.');
    return new Draft(access, record, true);
  }
}
