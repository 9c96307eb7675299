import { Turns } from '../turns.js';
import { isBranch } from './branch.js';
import type {
  Commit,
  DraftQuery,
  DraftRecord,
  HistoryTransaction,
  Receipt,
  Revision,
  RevisionQuery,
  Rewrite,
  Store,
  StoreReader,
  StoreTransaction,
} from './store.js';

const DAY = 24 * 60 * 60 * 1000;

interface SavedAnswer {
  answer: string;
  time: number;
}

interface PageRecord {
  /** Shared with the open transaction, which writes past `head`. */
  readonly log: Omit<Commit, 'states'>[];
  readonly head: number;
  readonly hidden: ReadonlySet<number>;
  /** Oldest first. */
  readonly receipts: Map<string, SavedAnswer>;
}

/** Pages and states, laid over those of `below` so that a transaction can be dropped whole. */
class Layer implements StoreReader {
  readonly records = new Map<string, PageRecord>();
  readonly pickles = new Map<string, Uint8Array>();
  readonly drafts = new Map<string, DraftRecord>();

  constructor(private readonly below?: Layer) {}

  record(page: string): PageRecord {
    const found = this.records.get(page) ?? this.below?.records.get(page);
    return found ?? { log: [], head: 0, hidden: new Set(), receipts: new Map() };
  }

  async states(ids: readonly string[]): Promise<Map<string, Uint8Array>> {
    const found = new Map<string, Uint8Array>();
    for (const id of ids) {
      const bytes = this.pickles.get(id) ?? this.below?.pickles.get(id);
      if (bytes) found.set(id, new Uint8Array(bytes));
    }
    return found;
  }

  async revisions(page: string, query: RevisionQuery): Promise<Revision[]> {
    const { limit, before = Infinity, key, state } = query;
    const record = this.record(page);
    const found: Revision[] = [];
    for (let number = Math.min(record.head, before - 1); number > 0 && found.length < limit; number--) {
      const { revision, touched } = record.log[number - 1] as Commit;
      const hidden = record.hidden.has(number);
      const fits = key === undefined || (state === undefined ? touched.has(key) : touched.get(key) === state);
      if (fits && hidden === (query.hidden ?? hidden)) {
        found.push({ ...revision, time: new Date(revision.time), hidden });
      }
    }
    return found;
  }

  async pages({ after, limit }: { after?: string; limit: number }): Promise<string[]> {
    return [...new Set([...this.records.keys(), ...(this.below?.records.keys() ?? [])])]
      .filter(
        (page) => this.record(page).head > 0 && !isBranch(page) && (after === undefined || page > after),
      )
      .sort()
      .slice(0, limit);
  }

  async receipt(page: string, request: string): Promise<string | undefined> {
    return this.record(page).receipts.get(request)?.answer;
  }

  async draftRecords({ limit, statuses, after, ...equal }: DraftQuery): Promise<DraftRecord[]> {
    const order = (a: DraftRecord, b: DraftRecord): number =>
      +b.updated - +a.updated || Number(a.id < b.id) - Number(a.id > b.id);
    const filters = Object.entries(equal).filter(([, value]) => value !== undefined);
    return [...new Map([...(this.below?.drafts ?? []), ...this.drafts]).values()]
      .filter((draft) => filters.every(([name, value]) => draft[name as keyof DraftRecord] === value))
      .filter((draft) => (statuses?.includes(draft.status) ?? true) && (!after || order(after, draft) < 0))
      .sort(order)
      .slice(0, limit)
      .map((draft) => structuredClone(draft));
  }
}

class Transaction extends Layer implements StoreTransaction<undefined> {
  readonly connection = undefined;
  readonly #receipts = new Map<string, SavedAnswer>();
  readonly #branches = new Map<string, Transaction>();

  constructor(
    private readonly committed: Layer,
    private readonly page: string,
    trunk?: Transaction,
  ) {
    super(committed);
    // A branch and its page each read what the other has written.
    if (trunk) Object.assign(this, { records: trunk.records, pickles: trunk.pickles, drafts: trunk.drafts });
    this.records.set(page, committed.record(page));
  }

  async append({ revision, states, touched }: Commit): Promise<void> {
    const record = this.record(this.page);
    const { number, time } = revision;
    if (number !== record.head + 1) {
      throw new Error(`Revision ${number} does not follow the head, which is ${record.head}.`);
    }
    for (const [id, bytes] of states) this.pickles.set(id, new Uint8Array(bytes));
    record.log[record.head] = { revision: { ...revision, time: new Date(time) }, touched: new Map(touched) };
    this.records.set(this.page, { ...record, head: number });
    if (revision.hidden) await this.setHidden(number, true);
  }

  async setHidden(number: number, hide: boolean): Promise<void> {
    const record = this.record(this.page);
    const hidden = new Set(record.hidden);
    if (hide) hidden.add(number);
    else hidden.delete(number);
    this.records.set(this.page, { ...record, hidden });
  }

  override async receipt(page: string, request: string): Promise<string | undefined> {
    return (
      (page === this.page ? this.#receipts.get(request)?.answer : undefined) ?? super.receipt(page, request)
    );
  }

  async saveReceipt(request: string, answer: string, time: Date): Promise<void> {
    this.#receipts.set(request, { answer, time: +time });
  }

  async saveDraftRecord(draft: DraftRecord): Promise<void> {
    this.drafts.set(draft.id, structuredClone(draft));
  }

  branch(name: string): Transaction {
    const branch = this.#branches.get(name) ?? new Transaction(this.committed, name, this);
    this.#branches.set(name, branch);
    return branch;
  }

  commit(): void {
    for (const branch of this.#branches.values()) branch.commit();
    for (const [id, draft] of this.drafts) this.committed.drafts.set(id, draft);
    const record = this.record(this.page);
    this.committed.records.set(this.page, record);
    for (const [id, bytes] of this.pickles) this.committed.pickles.set(id, bytes);
    for (const [request, receipt] of this.#receipts) {
      for (const [old, { time }] of record.receipts) {
        if (time >= receipt.time - DAY) break;
        record.receipts.delete(old);
      }
      record.receipts.set(request, receipt);
    }
  }
}

class Rewriting extends Layer implements HistoryTransaction<undefined> {
  readonly connection = undefined;
  #change: Rewrite | undefined;

  constructor(private readonly committed: Layer) {
    super(committed);
  }

  async receipts({ after, limit }: { after?: Receipt | undefined; limit: number }): Promise<Receipt[]> {
    const all = [...this.committed.records].flatMap(([page, { receipts }]) =>
      [...receipts].map(([request, { answer }]) => ({ page, request, answer })),
    );
    const start = all.findIndex(({ page, request }) => page === after?.page && request === after.request) + 1;
    return all.slice(start, start + limit);
  }

  async rewrite(change: Rewrite): Promise<void> {
    this.#change = change;
  }

  commit(): void {
    if (!this.#change) return;
    const { committed } = this;
    const { added, removed, revisions, receipts, pages, drafts } = this.#change;
    for (const id of removed.keys()) committed.pickles.delete(id);
    for (const [id, bytes] of added) committed.pickles.set(id, new Uint8Array(bytes));
    for (const { page, number, root, summary } of revisions) {
      const { log } = committed.record(page);
      const { revision, touched } = log[number - 1] as Commit;
      log[number - 1] = {
        revision: { ...revision, root, summary },
        touched: new Map([...touched].map(([key, state]) => [key, state && (removed.get(state) ?? state)])),
      };
    }
    for (const { page, request, answer } of receipts)
      Object.assign(committed.record(page).receipts.get(request) ?? {}, { answer });
    for (const page of pages) committed.records.delete(page);
    for (const [id, draft] of drafts ?? []) {
      if (draft) committed.drafts.set(id, draft);
      else committed.drafts.delete(id);
    }
  }
}

/** A store that lasts as long as the process. For tests and first steps. */
export function memoryStore(): Store<undefined> {
  const committed = new Layer();
  const writers = new Turns();
  const unfinished = new Set<Promise<unknown>>();
  let rewriting: Promise<unknown> | undefined;

  async function run<Open extends { commit(): void }, T>(
    transaction: Open,
    work: (open: Open) => Promise<T>,
  ): Promise<T> {
    const result = await work(transaction);
    transaction.commit();
    return result;
  }

  return {
    states: (ids) => committed.states(ids),
    revisions: (page, query) => committed.revisions(page, query),
    pages: (query) => committed.pages(query),
    receipt: (page, request) => committed.receipt(page, request),
    draftRecords: (query) => committed.draftRecords(query),
    write(page, work) {
      const earlier = rewriting;
      const write = writers.take(page, async () => {
        await earlier;
        return run(new Transaction(committed, page), work);
      });
      unfinished.add(write);
      return write.finally(() => unfinished.delete(write));
    },
    rewriteHistory(work) {
      const done = Promise.allSettled([rewriting, ...unfinished]).then(() =>
        run(new Rewriting(committed), work),
      );
      rewriting = done.catch(() => {});
      return done;
    },
  };
}
