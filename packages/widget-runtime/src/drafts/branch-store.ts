// A draft as a store. Its page has the real one's revisions up to the draft's start, and the draft's from there on,
// so all that works on a page works on a draft.
import { WidgetError } from '../errors.js';
import type { PageAccess } from '../page/page-access.js';
import { branchOf } from '../store/branch.js';
import type { DraftRecord, Store, StoreReader, StoreTransaction } from '../store/store.js';
import { detailsOf, withDetails } from './record.js';
import { type DraftTransaction, expectOpen, readRecord, saveRecord, writeDrafts } from './records.js';
import { nameOf } from './viewer.js';

export function branchReader(reader: StoreReader, record: DraftRecord): StoreReader {
  const { page, start } = record;
  const branch = branchOf(record);
  return {
    states: (ids) => reader.states(ids),
    pages: (query) => reader.pages(query),
    receipt: (_page, request) => reader.receipt(branch, request),
    async revisions(_page, query) {
      const { limit, before = Number.MAX_SAFE_INTEGER } = query;
      const own =
        before > start + 1 ? await reader.revisions(branch, { ...query, before: before - start }) : [];
      const rest = { ...query, before: Math.min(before, start + 1), limit: limit - own.length };
      return [
        ...own.map((revision) => ({ ...revision, page, number: start + revision.number })),
        ...(rest.limit > 0 && start > 0 ? await reader.revisions(page, rest) : []),
      ];
    },
  };
}

/** `appended` hears the number of each new revision. */
export function branchTransaction(
  transaction: DraftTransaction,
  record: DraftRecord,
  appended?: (number: number) => Promise<unknown>,
): StoreTransaction {
  const page = branchOf(record);
  const branch = transaction.branch(page);
  return {
    ...branchReader(branch, record),
    connection: transaction.connection,
    saveReceipt: (request, answer, time) => branch.saveReceipt(request, answer, time),
    async append({ revision, ...commit }) {
      const number = revision.number - record.start;
      await branch.append({ ...commit, revision: { ...revision, page, number } });
      await appended?.(revision.number);
    },
    async setHidden() {
      throw new WidgetError(409, "Revisions are hidden in a page's history, and not in a draft's.");
    },
  };
}

/** The record after the viewer has made revision `head`. What an editor adds to a submitted draft needs no review. */
export function advanced(access: PageAccess, record: DraftRecord, head: number): DraftRecord {
  const { submitted } = detailsOf(record);
  const isVouched = access.delegate.canEdit && submitted === record.head;
  return withDetails({ ...record, head }, { submitted: isVouched ? head : submitted });
}

/** `access` is the real page's. `saved` hears of the draft's new record once that is committed. */
export function branchStore(
  access: PageAccess,
  known: DraftRecord,
  saved: (record: DraftRecord) => void,
): Store {
  return {
    ...branchReader(access.site.store, known),
    async write(_page, work) {
      let record = known;
      const result = await writeDrafts(access, async (transaction) => {
        record = await readRecord(access, known.id, transaction);
        expectOpen(record);
        return work(
          branchTransaction(transaction, record, async (head) => {
            const authors = [...new Set([...detailsOf(record).authors, nameOf(access)])];
            record = await saveRecord(
              access,
              transaction,
              withDetails(advanced(access, record, head), { authors }),
            );
          }),
        );
      });
      saved(record);
      return result;
    },
  };
}
