import { sql } from 'kysely';
import type { DraftQuery, DraftRecord } from 'widget-runtime';
import { insertion } from './insertion.js';
import { bounded } from './revision-queries.js';
import type { Scope } from './statement.js';

const CHANGING = ['status', 'shared', 'updated', 'base', 'head', 'details'] as const;
const COLUMNS = ['id', 'page', 'owner', 'start', ...CHANGING] as const;

const upsert = insertion(
  'widget_drafts',
  COLUMNS,
  sql`on conflict (id) do update set ${sql.join(CHANGING.map((name) => sql`${sql.id(name)} = excluded.${sql.id(name)}`))}`,
);

export function saveDrafts(scope: Scope, records: readonly DraftRecord[]): Promise<void> {
  const rows = records.map((record) => ({
    ...record,
    shared: Number(record.shared),
    updated: +record.updated,
  }));
  return upsert(
    scope,
    rows.map((row) => COLUMNS.map((name) => row[name])),
  );
}

/** With `lock`, no erasure runs between this read and the end of its transaction. On SQLite none can. */
export async function selectDrafts(
  { db, engine }: Scope,
  query: DraftQuery,
  lock: boolean,
): Promise<DraftRecord[]> {
  const { limit, statuses, shared, after } = query;
  if (statuses?.length === 0) return [];
  let select = db.selectFrom('widget_drafts').selectAll();
  for (const name of ['id', 'page', 'owner'] as const)
    if (query[name] !== undefined) select = select.where(name, '=', query[name]);
  if (shared !== undefined) select = select.where('shared', '=', shared ? 1 : 0);
  if (statuses) select = select.where('status', 'in', statuses);
  if (after) select = select.where(sql`(updated, id)`, '<', sql`(${+after.updated}, ${after.id})`);
  if (lock && engine === 'postgres') select = select.forUpdate();
  const rows = await select.orderBy('updated', 'desc').orderBy('id', 'desc').limit(bounded(limit)).execute();
  return rows.map((row) => ({ ...row, shared: row.shared === 1, updated: new Date(row.updated) }));
}
