import { sql } from 'kysely';
import type { Store, StoreReader, StoreTransaction } from 'widget-runtime';
import type { SqlStore } from 'widget-sql';
import type { Db, Tables } from '../database/schema.js';
import { pace } from './pace.js';
import { expectLight, Scale, SLIGHT } from './weight.js';

/** A saved answer is only parsed and sent. */
const BYTES_OF_RECEIPT = 8;

function lightReader(reader: StoreReader, db: Db, scale: Scale): StoreReader {
  return {
    revisions: (page, query) => reader.revisions(page, query),
    pages: (query) => reader.pages(query),
    draftRecords: reader.draftRecords?.bind(reader),
    async states(ids) {
      await scale.weigh(db, ids);
      return reader.states(ids);
    },
    async receipt(page, request) {
      const saved = await db
        .selectFrom('widget_receipts')
        .select(sql<number>`octet_length(answer)`.as('bytes'))
        .where('page', '=', page)
        .where('request', '=', request)
        .executeTakeFirst();
      if (!saved) return undefined;
      expectLight(saved.bytes / BYTES_OF_RECEIPT);
      return reader.receipt(page, request);
    },
  };
}

function lightTransaction(transaction: StoreTransaction<Db>, scale: Scale): StoreTransaction<Db> {
  const { connection } = transaction;
  return {
    ...lightReader(transaction, connection, scale),
    connection,
    async append(commit) {
      await scale.weigh(connection, [commit.revision.root], commit.states);
      await transaction.append(commit);
    },
    setHidden: (number, hidden) => transaction.setHidden(number, hidden),
    saveReceipt: (request, answer, time) => transaction.saveReceipt(request, answer, time),
    saveDraftRecord: transaction.saveDraftRecord?.bind(transaction),
    branch: (name) => lightTransaction((transaction as Required<StoreTransaction<Db>>).branch(name), scale),
  };
}

/**
 * A store that rejects with `TooHeavy` rather than read or append a heavy tree. No other way leads into a
 * site's cache of states, so a site on it never works on one, whichever revisions a request turns out to need.
 */
export function lightStore(store: SqlStore<Tables>): Store<Db> {
  const scale = new Scale();
  return {
    ...lightReader(store, store.db, scale),
    // A request's own work follows one of these reads.
    async revisions(page, query) {
      const revisions = await store.revisions(page, query);
      if (revisions[0] && (scale.recall(revisions[0].root) ?? 0) > SLIGHT) await pace();
      return revisions;
    },
    async states(ids) {
      const weight = await scale.weigh(store.db, ids);
      const states = await store.states(ids);
      if (weight > SLIGHT) await pace();
      return states;
    },
    watchPage: store.watchPage?.bind(store),
    savePresence: store.savePresence?.bind(store),
    presences: store.presences?.bind(store),
    write: (page, work) => store.write(page, (transaction) => work(lightTransaction(transaction, scale))),
  };
}
