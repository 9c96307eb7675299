// Erasing from the wiki: the runtime rewrites history, and the wiki clears its own tables in the same transaction.
import { unescape as percentDecode } from 'node:querystring';
import { sql } from 'kysely';
import { type Erasure, WidgetError } from 'widget-runtime';
import type { Db, PageRow } from '../database/schema.js';
import { writeSetting } from '../database/settings.js';
import { type Address, MAIN_SPACE, slugify } from './address.js';
import { announce, newId, pageById } from './catalog.js';
import {
  addDraftAddress,
  DRAFT_SPACE,
  draftAddresses,
  type Place,
  removeDraftAddress,
} from './draft-addresses.js';
import type { Wiki } from './wiki.js';

/** A shorter slug of the text could be a part of any address. */
const SHORTEST_SLUG = 6;

/** Every table with a column `page`. */
const PAGE_TABLES = [
  'wiki_addresses',
  'wiki_events',
  'wiki_links',
  'wiki_texts',
  'wiki_terms',
  'wiki_sources',
] as const;

export type Target = { text: string } | { page: string };

export interface Finding {
  /** Undefined for a page that is only a draft, whose very address is its author's to keep. */
  page: PageRow | undefined;
  /** What goes, such as `revisions 2 to 5 and a former address`. Drafts are only counted. */
  loss: string;
  /** What must be done to the page before anything can be erased. */
  obstacle: string | undefined;
}

type Found = Pick<Erasure, 'pages' | 'drafts'>;

interface Traces {
  findings: Finding[];
  addresses: Address[];
  sources: { space: string; file: string }[];
  /** The addresses of drafts that go, each with its replacement if the page has no other. */
  places: [old: Place, replacement: Place | undefined][];
}

function spell(numbers: readonly number[]): string {
  const runs: [first: number, last: number][] = [];
  for (const number of numbers) {
    const run = runs.at(-1);
    if (run?.[1] === number - 1) run[1] = number;
    else runs.push([number, number]);
  }
  const list = runs.map(([first, last]) => (first === last ? first : `${first} to ${last}`)).join(', ');
  return list && `${numbers.length === 1 ? 'revision' : 'revisions'} ${list}`;
}

function countDrafts(count: number): string {
  return `${count} ${count === 1 ? 'draft' : 'drafts'}`;
}

function obstacleOn(page: PageRow, inContent: boolean, inAddress: boolean): string | undefined {
  if (page.deleted && (inContent || inAddress))
    return 'This deleted page still has the text. Erase the whole page.';
  if (inContent) return 'The page still has the text. Edit it out first.';
  return inAddress ? 'Its address still has the text. Rename it first.' : undefined;
}

/** Joins what the runtime found with the wiki's own copies: an address made from a title, and a file's name. */
async function trace(db: Db, text: string, { pages, drafts = [] }: Found): Promise<Traces> {
  const found = new Map(pages.map((each) => [each.page, each]));
  const affected = new Set([...pages, ...drafts].map(({ page }) => page));
  const [literal, slug] = [text.trim().normalize('NFC'), slugify(text)];
  const holds = (page: string, name: string): boolean =>
    name.includes(literal) || (affected.has(page) && slug.length >= SHORTEST_SLUG && name.includes(slug));
  const addresses = (
    await db.selectFrom('wiki_addresses').selectAll().where('space', '<>', DRAFT_SPACE).execute()
  ).filter((row) => holds(row.page, `${row.space}/${row.slug}`));
  const sources = (await db.selectFrom('wiki_sources').selectAll().execute()).filter((row) =>
    holds(row.page, row.file),
  );
  const ofDrafts = (await draftAddresses(db)).filter((row) => holds(row.id, `${row.space}/${row.slug}`));

  const findings: Finding[] = [];
  const places: Traces['places'] = [];
  const others = [...[...addresses, ...sources].map(({ page }) => page), ...ofDrafts.map(({ id }) => id)];
  for (const id of new Set([...affected, ...others])) {
    const page = await db.selectFrom('wiki_pages').selectAll().where('id', '=', id).executeTakeFirst();
    const { revisions = [], held = [] } = found.get(id) ?? {};
    const own = addresses.filter((row) => row.page === id);
    const current = own.some(({ space, slug }) => space === page?.space && slug === page.slug);
    const drafted = ofDrafts.filter((place) => place.id === id);
    // Nobody but its author could rename a page that is only a draft.
    for (const place of drafted) {
      const space = holds(id, place.space) ? MAIN_SPACE : place.space;
      places.push([place, page ? undefined : { id, space, slug: `page-${id}` }]);
    }
    const draftCount = drafts.filter((draft) => draft.page === id).length;
    const losses = [
      spell(revisions),
      draftCount > 0 && `a part of ${countDrafts(draftCount)}`,
      own.length + drafted.length > Number(current) && (page ? 'a former address' : 'its address'),
      sources.some((row) => row.page === id) && "an imported file's name",
    ];
    const loss = losses.filter(Boolean).join(' and ') || 'its address';
    findings.push({ page, loss, obstacle: page && obstacleOn(page, held.length > 0, current) });
  }
  return { findings, addresses, sources, places };
}

/** Tells every server to drop its caches. It comes first, so that renames and restores take turns with it. */
async function announceErasure(db: Db): Promise<void> {
  await announce(db);
  await writeSetting(db, 'erasure', newId());
}

async function eraseText(wiki: Wiki, text: string, confirmed: boolean): Promise<Finding[]> {
  let findings: Finding[] = [];
  const onErase = async (erasure: Erasure, db: Db): Promise<void> => {
    await announceErasure(db);
    const traces = await trace(db, text, erasure);
    findings = traces.findings;
    if (findings.some(({ obstacle }) => obstacle))
      throw new WidgetError(409, 'An address has the text.', { pages: erasure.pages });
    for (const { space, slug } of traces.addresses)
      await db.deleteFrom('wiki_addresses').where('space', '=', space).where('slug', '=', slug).execute();
    for (const { space, file } of traces.sources)
      await db.deleteFrom('wiki_sources').where('space', '=', space).where('file', '=', file).execute();
    for (const [old, replacement] of traces.places) {
      await removeDraftAddress(db, old);
      if (replacement) await addDraftAddress(db, replacement);
    }
  };
  try {
    const erasure = await wiki.site.erase({ text }, { dryRun: !confirmed, onErase });
    return confirmed ? findings : (await trace(wiki.db, text, erasure)).findings;
  } catch (error) {
    if (!(error instanceof WidgetError && error.details.pages)) throw error;
    // An address may have been renamed since it stopped the erasure, so what was found then is the answer.
    if (findings.length > 0) return findings;
    return (await trace(wiki.db, text, error.details as Found)).findings;
  }
}

function expectDeleted(page: PageRow): void {
  if (!page.deleted)
    throw new WidgetError(409, `The page /${page.space}/${page.slug} is not deleted. Delete it first.`);
}

/** Takes a page's path or URL, with or without a base path. */
async function erasePage(wiki: Wiki, path: string, confirmed: boolean): Promise<Finding[]> {
  const [space = '', slug = ''] = path
    .trim()
    .split('/')
    .filter(Boolean)
    .slice(-2)
    .map((part) => slugify(percentDecode(part)));
  const page = await wiki.find({ space, slug });
  if (!page) throw new WidgetError(404, `There is no page at ${path}. Name one as in /main/notes.`);
  expectDeleted(page);
  const drafts = (await wiki.store.draftRecords?.({ page: page.id, limit: Infinity }))?.length;
  if (confirmed) {
    const onErase = async (_erasure: Erasure, db: Db): Promise<void> => {
      await announceErasure(db);
      expectDeleted(await pageById(db, page.id));
      for (const table of PAGE_TABLES)
        await sql`delete from ${sql.id(table)} where page = ${page.id}`.execute(db);
      await db.deleteFrom('wiki_pages').where('id', '=', page.id).execute();
    };
    await wiki.site.erase({ page: page.id }, { onErase });
  }
  const revisions = page.revision === 1 ? 'its 1 revision' : `its ${page.revision} revisions`;
  const loss = `the whole page, with ${revisions}${drafts ? ` and ${countDrafts(drafts)}` : ''}`;
  return [{ page, loss, obstacle: undefined }];
}

/** Finds what holds a text, or a deleted page. If `confirmed`, erases it, unless a finding has an obstacle. */
export function erase(wiki: Wiki, target: Target, confirmed: boolean): Promise<Finding[]> {
  return 'text' in target ? eraseText(wiki, target.text, confirmed) : erasePage(wiki, target.page, confirmed);
}
