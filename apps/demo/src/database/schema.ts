import { type Kysely, sql } from 'kysely';
import type { Engine, Migration } from 'widget-sql';
import type { Role } from '../access/rights.js';

export interface PageRow {
  id: string;
  space: string;
  slug: string;
  title: string;
  /** The title folded for sorting. */
  sort_title: string;
  category: string;
  revision: number;
  updated: number;
  deleted: 0 | 1;
  /** The id of the page above it in its space's tree, or '' at the top. */
  parent: string;
  /** Orders the pages of one parent. */
  position: number;
  /** The parent that it had until that left the tree, or '' once it has been moved. */
  lifted_from: string;
}

export type EventKind = 'edited' | 'renamed' | 'deleted' | 'restored';

/** Times are milliseconds since 1970. The `auth_` tables have the columns that better-auth expects. */
export interface Tables {
  wiki_settings: { name: string; value: string };
  wiki_pages: PageRow;
  /** Every address that a page has had, and those of `wiki/draft-addresses.ts`. */
  wiki_addresses: { space: string; slug: string; page: string };
  /** See `wiki/tree/draft-parents.ts`. */
  wiki_draft_parents: { draft: string; parent: string };
  /** An edit has no author here: its revision has, unless a moderator hid it. */
  wiki_events: { time: number; page: string; revision: number; kind: EventKind; author: string | null };
  wiki_links: { page: string; key: string; space: string; slug: string };
  wiki_texts: { page: string; key: string; text: string; folded: string };
  wiki_terms: { term: string; page: string; count: number };
  /** The file that a page was imported from. */
  wiki_sources: { space: string; file: string; page: string };
  wiki_attempts: { name: string; count: number; since: number };
  /** Only the spaces that have been set up. */
  wiki_spaces: { space: string; private: 0 | 1 };
  wiki_members: { space: string; account: string; role: Role };
  /** `id` is a hash of the link's token. */
  wiki_invitations: { id: string; note: string; inviter: string; expires: number };
  auth_users: { id: string; name: string; email: string; role: string; banned: 0 | 1; createdAt: string };
  /** Its dates are ISO text. */
  auth_sessions: { token: string; userId: string; expiresAt: string };
  /** The store's own, as widget-sql documents them. The wiki only reads these. */
  widget_states: { id: string; pickle: Uint8Array };
  widget_receipts: { page: string; request: string; answer: string };
  widget_revisions: { page: string; number: number; author: string | null; summary: string; hidden: 0 | 1 };
  widget_draft_revisions: { page: string; number: number; root: string; summary: string };
  widget_drafts: { id: string; page: string; status: string; details: string };
}

/** A draft's revisions have this and its id as their `page`. */
export const BRANCH_MARK = '\u001f';

export type Db = Kysely<Tables>;

/** `text`, `integer`, `smallint` and `bigint` mean the same on both engines, so a backup fits either. */
const FIRST_TABLES: Record<string, string> = {
  wiki_settings: 'name text not null, value text not null, primary key (name)',
  wiki_pages: `id text not null, space text not null, slug text not null, title text not null,
    sort_title text not null, category text not null, revision integer not null, updated bigint not null,
    deleted smallint not null, primary key (id)`,
  wiki_addresses: 'space text not null, slug text not null, page text not null, primary key (space, slug)',
  wiki_events: `time bigint not null, page text not null, revision integer not null, kind text not null,
    author text, primary key (time, page, revision, kind)`,
  wiki_links: `page text not null, key text not null, space text not null, slug text not null,
    primary key (page, key, space, slug)`,
  wiki_texts:
    'page text not null, key text not null, text text not null, folded text not null, primary key (page, key)',
  wiki_terms: 'term text not null, page text not null, count integer not null, primary key (term, page)',
  wiki_sources: 'space text not null, file text not null, page text not null, primary key (space, file)',
  wiki_attempts: 'name text not null, count integer not null, since bigint not null, primary key (name)',
  auth_users: `id text not null, name text not null, email text not null unique, "emailVerified" smallint not null,
    image text, "createdAt" text not null, "updatedAt" text not null, primary key (id)`,
  auth_sessions: `id text not null, "userId" text not null, token text not null unique, "expiresAt" text not null,
    "ipAddress" text, "userAgent" text, "createdAt" text not null, "updatedAt" text not null, primary key (id)`,
  auth_accounts: `id text not null, "userId" text not null, "accountId" text not null, "providerId" text not null,
    password text, "accessToken" text, "refreshToken" text, "idToken" text, "accessTokenExpiresAt" text,
    "refreshTokenExpiresAt" text, scope text, "createdAt" text not null, "updatedAt" text not null, primary key (id)`,
  auth_verifications: `id text not null, identifier text not null, value text not null, "expiresAt" text not null,
    "createdAt" text not null, "updatedAt" text not null, primary key (id)`,
};

const FIRST_INDEXES: Record<string, string> = {
  wiki_pages_by_title: 'wiki_pages (space, deleted, sort_title, id)',
  wiki_pages_by_time: 'wiki_pages (space, deleted, updated, id)',
  wiki_pages_by_category: 'wiki_pages (space, deleted, category, sort_title, id)',
  wiki_addresses_by_page: 'wiki_addresses (page)',
  wiki_links_by_target: 'wiki_links (space, slug)',
  wiki_attempts_by_time: 'wiki_attempts (since)',
  auth_sessions_by_user: 'auth_sessions ("userId")',
  auth_sessions_by_expiry: 'auth_sessions ("expiresAt")',
  auth_accounts_by_user: 'auth_accounts ("userId")',
};

const TEAM_TABLES: Record<string, string> = {
  wiki_draft_parents: 'draft text not null, parent text not null, primary key (draft)',
  wiki_spaces: 'space text not null, private smallint not null, primary key (space)',
  wiki_members:
    'space text not null, account text not null, role text not null, primary key (space, account)',
  wiki_invitations:
    'id text not null, note text not null, inviter text not null, expires bigint not null, primary key (id)',
};

/** Those of the `auth_` tables are the ones that better-auth's admin plugin expects. */
const TEAM_COLUMNS: Record<string, string[]> = {
  wiki_pages: [
    "parent text not null default ''",
    'position bigint not null default 0',
    "lifted_from text not null default ''",
  ],
  auth_users: [
    "role text not null default 'user'",
    'banned smallint not null default 0',
    '"banReason" text',
    '"banExpires" text',
  ],
  auth_sessions: ['"impersonatedBy" text'],
};

/** Both engines then sort text by code point, which ranges of search terms rely on. */
function portable(columns: string, engine: Engine): string {
  return engine === 'postgres' ? columns.replace(/(?<=[\w"] )text\b/g, 'text collate "C"') : columns;
}

async function createTables(
  db: Kysely<unknown>,
  engine: Engine,
  tables: Record<string, string>,
): Promise<void> {
  for (const [name, columns] of Object.entries(tables)) {
    // SQLite keeps small rows best inside the index of their key.
    const clustered = engine === 'sqlite' && name !== 'wiki_texts' ? 'without rowid' : '';
    await sql.raw(`create table ${name} (${portable(columns, engine)}) ${clustered}`).execute(db);
  }
}

/** A released step never changes. A new format is a new step. */
const MIGRATIONS: readonly Migration[] = [
  async (db, engine) => {
    await createTables(db, engine, FIRST_TABLES);
    for (const [name, target] of Object.entries(FIRST_INDEXES)) {
      await sql.raw(`create index ${name} on ${target}`).execute(db);
    }
  },
  // Every space is open, and every page is at the top of its tree, in the order of the titles.
  async (db, engine) => {
    await createTables(db, engine, TEAM_TABLES);
    for (const [table, columns] of Object.entries(TEAM_COLUMNS)) {
      for (const column of columns)
        await sql.raw(`alter table ${table} add column ${portable(column, engine)}`).execute(db);
    }
    await sql`
      update auth_users set role = 'admin'
      where id = (select value from wiki_settings where name = 'administrator')`.execute(db);
    await sql`
      update wiki_pages set position = ranks.rank * 1048576
      from (select id, row_number() over (partition by space order by sort_title, id) as rank from wiki_pages) ranks
      where ranks.id = wiki_pages.id`.execute(db);
    await sql`create index wiki_pages_by_place on wiki_pages (space, deleted, parent, position, id)`.execute(
      db,
    );
  },
];

export const SCHEMA = 'pickled-wiki';

export const SCHEMAS = { [SCHEMA]: MIGRATIONS };

/** What a backup copies beside the store's own tables. */
export const TABLE_NAMES: string[] = Object.keys({ ...FIRST_TABLES, ...TEAM_TABLES });

/** Rows per statement, well below either engine's limit on parameters. */
const BATCH = 2000;

export function* batches<T>(items: readonly T[]): Generator<T[]> {
  for (let at = 0; at < items.length; at += BATCH) yield items.slice(at, at + BATCH);
}
