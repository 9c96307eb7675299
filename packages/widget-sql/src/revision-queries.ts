import { type Compilable, type RawBuilder, sql } from 'kysely';
import type { RevisionQuery } from 'widget-runtime';
import { type LogTables, tablesOf } from './log-tables.js';
import type { Tables } from './schema.js';
import { type Scope, type Slot, type Statement, statement } from './statement.js';

type Stored = Tables['widget_revisions'];
type Row = Omit<Stored, 'page'>;

interface Values {
  page: string;
  before: number;
  limit: number;
  key: string;
  state: string;
}

/** Which filters a query has. Each combination is a statement of its own, with its own index. */
interface Shape {
  tables: LogTables;
  key: boolean;
  state: boolean;
  hidden: boolean | undefined;
}

const COLUMNS = ['r.number', 'r.root', 'r.author', 'r.time', 'r.summary', 'r.hidden'] as const;
const LARGEST_INTEGER = 2 ** 31 - 1;

/** An inequality, which a planner without statistics expects most rows to pass. */
const VISIBLE = sql<boolean>`r.hidden <> 1`;

/**
 * A limit that the planner cannot read. If PostgreSQL expects fewer rows than a limit that it can read, it
 * fetches and sorts them all, which on an unexpectedly long history is the whole history.
 */
function opaqueLimit(slot: Slot<Values>): RawBuilder<number> {
  return sql`(select cast(${slot('limit')} as integer))`;
}

/** Walks the page's revisions, or the index of its hidden ones. */
function byRevision(
  { db, engine }: Scope,
  slot: Slot<Values>,
  { tables, key, state, hidden }: Shape,
): Compilable<Row> {
  const touch = db
    .selectFrom(`${tables.touches} as t`)
    .select('t.revision')
    .where('t.page', '=', slot('page'))
    .where('t.key', '=', slot('key'))
    .where('t.revision', '=', sql.ref<number>('r.number'))
    .$if(state, (query) => query.where('t.state', '=', slot('state')));
  const index = sql.raw(engine === 'sqlite' ? `indexed by ${tables.revisions}_hidden` : '');
  const revisions = hidden
    ? sql<Stored>`(select * from ${sql.id(tables.revisions)} ${index} where hidden = 1)`
    : sql<Stored>`${sql.id(tables.revisions)}`;
  return db
    .selectFrom(revisions.as('r'))
    .select(COLUMNS)
    .where('r.page', '=', slot('page'))
    .where('r.number', '<', slot('before'))
    .$if(hidden === false, (query) => query.where(VISIBLE))
    .$if(key, (query) => query.where(touch, 'is not', null))
    .orderBy('r.number', 'desc')
    .limit(opaqueLimit(slot));
}

/** Walks one widget's touches, and looks up the revision of each. */
function byTouch(
  { db, engine }: Scope,
  slot: Slot<Values>,
  { tables, state, hidden }: Shape,
): Compilable<Row> {
  // Left to choose, a planner may walk the whole history beside the touches. These joins leave no choice.
  const matching = sql<boolean>`r.page = t.page and r.number = t.revision`;
  const revision =
    engine === 'sqlite'
      ? sql<Stored>`${sql.id(tables.revisions)}`
      : sql<Stored>`lateral (select * from ${sql.id(tables.revisions)} as r where ${matching} offset 0)`;
  return db
    .selectFrom(`${tables.touches} as t`)
    .crossJoin(revision.as('r'))
    .select(COLUMNS)
    .$if(engine === 'sqlite', (query) => query.where(matching))
    .where('t.page', '=', slot('page'))
    .where('t.key', '=', slot('key'))
    .where('t.revision', '<', slot('before'))
    .$if(state, (query) => query.where('t.state', '=', slot('state')))
    .$if(hidden === false, (query) => query.where(VISIBLE))
    .orderBy('t.revision', 'desc')
    .limit(opaqueLimit(slot));
}

const statements = new Map<string, Statement<Values, Row>>();

function statementFor(shape: Shape): Statement<Values, Row> {
  const name = `${shape.tables.revisions} ${shape.key} ${shape.state} ${shape.hidden}`;
  const build = shape.key && !shape.hidden ? byTouch : byRevision;
  const found = statements.get(name) ?? statement<Values, Row>((scope, slot) => build(scope, slot, shape));
  statements.set(name, found);
  return found;
}

/** The nearest value that an integer column or a limit can be compared with on both engines. */
export function bounded(value: number): number {
  return value > 0 ? Math.min(Math.ceil(value), LARGEST_INTEGER) : 0;
}

export async function selectRevisions(scope: Scope, page: string, query: RevisionQuery): Promise<Row[]> {
  const { limit, before = Infinity, key, state, hidden } = query;
  const select = statementFor({
    tables: tablesOf(page),
    key: key !== undefined,
    state: state !== undefined,
    hidden,
  });
  const values = { page, limit: bounded(limit), before: bounded(before), key: key ?? '', state: state ?? '' };
  return (await select(scope, values)).rows;
}
