// One viewer's way to the records of one page's drafts. Every read and write of one passes here and is checked.
import { WidgetError } from '../errors.js';
import type { PageAccess } from '../page/page-access.js';
import type { DraftQuery, DraftRecord, StoreReader, StoreTransaction } from '../store/store.js';
import { type DraftInfo, detailsOf, infoOf, isOpen } from './record.js';
import { maySee, noSuchDraft } from './viewer.js';

export type DraftTransaction = Required<StoreTransaction>;

const ID = /^[\da-f]{16}$/;

/** No fault, so the host hears of it only once. */
export class DraftsOffError extends WidgetError {
  override name = 'DraftsOffError';

  constructor() {
    super(501, 'Drafts are off, since the store of this site cannot hold them.');
  }
}

export function holdsDrafts(reader: StoreReader): boolean {
  return typeof reader.draftRecords === 'function';
}

export function queryRecords(reader: StoreReader, query: DraftQuery): Promise<DraftRecord[]> {
  if (!holdsDrafts(reader)) throw new DraftsOffError();
  return (reader as Required<StoreReader>).draftRecords(query);
}

/** Whoever may see it or not. */
export async function findRecord(
  { page, site }: PageAccess,
  id: string,
  reader: StoreReader = site.store,
): Promise<DraftRecord | undefined> {
  return (await queryRecords(reader, { id: ID.test(id) ? id : '', page: page.id, limit: 1 }))[0];
}

export async function readRecord(access: PageAccess, id: string, reader?: StoreReader): Promise<DraftRecord> {
  access.demand('read');
  const record = await findRecord(access, id, reader);
  if (!record || !maySee(access, record)) throw noSuchDraft(access);
  return record;
}

export function expectOpen(draft: DraftRecord | DraftInfo, status = 409): void {
  if (isOpen(draft)) return;
  const { declined = [], note } = 'details' in draft ? detailsOf(draft) : draft;
  const details = { draft: draft.status };
  if (declined.length === 0) throw new WidgetError(status, `This draft has been ${draft.status}.`, details);
  const ending = `This draft has been closed, with ${declined.length} of its changes declined. Any others are published.`;
  const reason = note ? ` ${note.by ?? 'A visitor'} wrote: ${note.text}` : '';
  throw new WidgetError(status, ending + reason, { ...details, declined: declined.length });
}

/** A page's drafts are written in the page's own turn, so publishing one is a single transaction. */
export function writeDrafts<T>(
  access: PageAccess,
  work: (transaction: DraftTransaction) => Promise<T>,
): Promise<T> {
  if (!holdsDrafts(access.site.store)) return Promise.reject(new DraftsOffError());
  return access.write((transaction) => {
    if (!holdsDrafts(transaction) || !transaction.saveDraftRecord || !transaction.branch)
      throw new DraftsOffError();
    return work(transaction as DraftTransaction);
  });
}

export async function saveRecord(
  { delegate }: PageAccess,
  transaction: DraftTransaction,
  record: DraftRecord,
): Promise<DraftRecord> {
  const saved = { ...record, updated: new Date() };
  await transaction.saveDraftRecord(saved);
  await delegate.onDraftChange?.({ draft: infoOf(saved), connection: transaction.connection });
  return saved;
}
