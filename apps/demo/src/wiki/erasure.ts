// Erasing from the wiki: the runtime rewrites history, and the wiki clears its own tables in the same transaction.
import { unescape as percentDecode } from 'node:querystring';
import { sql } from 'kysely';
import { type Erasure, WidgetError } from 'widget-runtime';
import type { Db, PageRow } from '../database/schema.js';
import { writeSetting } from '../database/settings.js';
import { type Address, slugify } from './address.js';
import { announce, newId, pageById } from './catalog.js';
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
  page: PageRow;
  /** What goes, such as `revisions 2 to 5 and a former address`. */
  loss: string;
  /** What must be done to the page before anything can be erased. */
  obstacle: string | undefined;
}

interface Traces {
  findings: Finding[];
  addresses: Address[];
  sources: { space: string; file: string }[];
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

function obstacleOn(page: PageRow, inContent: boolean, inAddress: boolean): string | undefined {
  if (page.deleted && (inContent || inAddress))
    return 'This deleted page still has the text. Erase the whole page.';
  if (inContent) return 'The page still has the text. Edit it out first.';
  return inAddress ? 'Its address still has the text. Rename it first.' : undefined;
}

/** Joins what the runtime found with the wiki's own copies: an address made from a title, and a file's name. */
async function trace(db: Db, text: string, pages: Erasure['pages']): Promise<Traces> {
  const found = new Map(pages.map((each) => [each.page, each]));
  const [literal, slug] = [text.trim().normalize('NFC'), slugify(text)];
  const holds = (page: string, name: string): boolean =>
    name.includes(literal) || (found.has(page) && slug.length >= SHORTEST_SLUG && name.includes(slug));
  const addresses = (await db.selectFrom('wiki_addresses').selectAll().execute()).filter((row) =>
    holds(row.page, `${row.space}/${row.slug}`),
  );
  const sources = (await db.selectFrom('wiki_sources').selectAll().execute()).filter((row) =>
    holds(row.page, row.file),
  );

  const findings: Finding[] = [];
  for (const id of new Set([...pages, ...addresses, ...sources].map(({ page }) => page))) {
    const page = await pageById(db, id);
    const { revisions = [], held = [] } = found.get(id) ?? {};
    const own = addresses.filter((row) => row.page === id);
    const current = own.some(({ space, slug }) => space === page.space && slug === page.slug);
    const losses = [
      spell(revisions),
      own.length > Number(current) && 'a former address',
      sources.some((row) => row.page === id) && "an imported file's name",
    ];
    const loss = losses.filter(Boolean).join(' and ') || 'its address';
    findings.push({ page, loss, obstacle: obstacleOn(page, held.length > 0, current) });
  }
  return { findings, addresses, sources };
}

/** Tells every server to drop its caches. It comes first, so that renames and restores take turns with it. */
async function announceErasure(db: Db): Promise<void> {
  await announce(db);
  await writeSetting(db, 'erasure', newId());
}

async function eraseText(wiki: Wiki, text: string, confirmed: boolean): Promise<Finding[]> {
  let findings: Finding[] = [];
  const onErase = async ({ pages }: Erasure, db: Db): Promise<void> => {
    await announceErasure(db);
    const traces = await trace(db, text, pages);
    findings = traces.findings;
    if (findings.some(({ obstacle }) => obstacle))
      throw new WidgetError(409, 'An address has the text.', { pages });
    for (const { space, slug } of traces.addresses)
      await db.deleteFrom('wiki_addresses').where('space', '=', space).where('slug', '=', slug).execute();
    for (const { space, file } of traces.sources)
      await db.deleteFrom('wiki_sources').where('space', '=', space).where('file', '=', file).execute();
  };
  try {
    const { pages } = await wiki.site.erase({ text }, { dryRun: !confirmed, onErase });
    return confirmed ? findings : (await trace(wiki.db, text, pages)).findings;
  } catch (error) {
    if (!(error instanceof WidgetError && error.details.pages)) throw error;
    // An address may have been renamed since it stopped the erasure, so what was found then is the answer.
    if (findings.length > 0) return findings;
    return (await trace(wiki.db, text, error.details.pages as Erasure['pages'])).findings;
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
  const loss = `the whole page, with ${page.revision === 1 ? 'its 1 revision' : `its ${page.revision} revisions`}`;
  return [{ page, loss, obstacle: undefined }];
}

/** Finds what holds a text, or a deleted page. If `confirmed`, erases it, unless a finding has an obstacle. */
export function erase(wiki: Wiki, target: Target, confirmed: boolean): Promise<Finding[]> {
  return 'text' in target ? eraseText(wiki, target.text, confirmed) : erasePage(wiki, target.page, confirmed);
}
