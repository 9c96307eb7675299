// Drafts of any pages as a list shows them, in a fixed number of queries and without opening a tree.
import { sql } from 'kysely';
import { loads } from 'pickle-core';
import type { DraftInfo } from 'widget-runtime';
import { BRANCH_MARK, batches, type Db, type PageRow } from '../database/schema.js';
import { draftAddresses, type Place } from './draft-addresses.js';
import { LIGHT } from './weight.js';
import type { Wiki } from './wiki.js';

/** What listing a draft weighs beside its note. */
const DRAFT_WEIGHT = 2000;

export interface ListedDraft extends DraftInfo {
  title: string;
  url: string;
  pageUrl: string;
  /** Whether its page is only a draft. */
  isNew: boolean;
  /** Whether its page is deleted. The draft then cannot be opened until that is restored. */
  isDeleted: boolean;
  /** Of its newest revision, if it has one of its own. */
  summary: string | undefined;
}

export function weightOfList(drafts: readonly DraftInfo[]): number {
  return drafts.reduce((sum, { note }) => sum + DRAFT_WEIGHT + (note?.text.length ?? 0), 0);
}

/** Call it before a page lists its own drafts. It counts them whoever may see them. */
export async function affordDraftsOf(wiki: Wiki, page: string): Promise<void> {
  if (!wiki.isLight) return;
  const drafts = await wiki.db
    .selectFrom('widget_drafts')
    .select(sql<number>`length(details)`.as('length'))
    .where('page', '=', page)
    .where('status', '<>', 'published')
    .limit(Math.ceil(LIGHT / DRAFT_WEIGHT))
    .execute();
  wiki.afford(drafts.reduce((sum, { length }) => sum + DRAFT_WEIGHT + length, 0));
}

/** Reads a root's state, as docs/storage-format.md has it. An erased or damaged one has no title. */
function titleIn(pickle: Uint8Array | undefined): string | undefined {
  try {
    const { fields } = loads(pickle as Uint8Array, { persistentLoad: String }) as {
      fields: { title?: unknown };
    };
    return typeof fields.title === 'string' ? fields.title : undefined;
  } catch {
    return undefined;
  }
}

/** The pages of some drafts, and the places of those that are only drafts. */
async function homesOf(
  db: Db,
  drafts: readonly DraftInfo[],
): Promise<{ pages: Map<string, PageRow>; places: Map<string, Place> }> {
  const [pages, places] = [new Map<string, PageRow>(), new Map<string, Place>()];
  for (const ids of batches([...new Set(drafts.map(({ page }) => page))])) {
    // In this order, a page that is published meanwhile is found by one or the other.
    for (const place of await draftAddresses(db, ids)) places.set(place.id, place);
    for (const page of await db.selectFrom('wiki_pages').selectAll().where('id', 'in', ids).execute())
      pages.set(page.id, page);
  }
  return { pages, places };
}

/** Those of some drafts whose space passes a test. */
export async function inSpaces(
  { db }: Wiki,
  drafts: readonly DraftInfo[],
  passes: (space: string) => boolean,
): Promise<DraftInfo[]> {
  const { pages, places } = await homesOf(db, drafts);
  return drafts.filter(({ page }) => {
    const home = pages.get(page) ?? places.get(page);
    return home && passes(home.space);
  });
}

export async function listDrafts(wiki: Wiki, drafts: readonly DraftInfo[]): Promise<ListedDraft[]> {
  if (drafts.length === 0) return [];
  const { db } = wiki;
  const { pages, places } = await homesOf(db, drafts);
  const revisions = await db
    .selectFrom('widget_draft_revisions')
    .select(['page', 'root', 'summary'])
    .where(({ and, or }) => or(drafts.map(({ id, saves }) => and({ page: BRANCH_MARK + id, number: saves }))))
    .execute();
  const heads = new Map(revisions.map((revision) => [revision.page.slice(BRANCH_MARK.length), revision]));
  const roots = await wiki.store.states(
    drafts.flatMap(({ id, page }) => (pages.has(page) ? [] : (heads.get(id)?.root ?? []))),
  );

  return drafts.flatMap((draft) => {
    const [page, head] = [pages.get(draft.page), heads.get(draft.id)];
    const address = page ?? places.get(draft.page);
    if (!address) return [];
    return {
      ...draft,
      title: page?.title ?? (titleIn(roots.get(head?.root ?? '')) || 'Untitled'),
      url: `${wiki.urlOf(address)}/_drafts/${draft.id}`,
      pageUrl: wiki.urlOf(address),
      isNew: !page,
      isDeleted: page?.deleted === 1,
      summary: head?.summary,
    };
  });
}
