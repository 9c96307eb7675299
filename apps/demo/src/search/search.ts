import { sql } from 'kysely';
import type { Html } from 'widget-runtime';
import type { Db, PageRow } from '../database/schema.js';
import { snippet } from './snippet.js';
import { fold, isUnspaced, requiredTerms, TITLE_PREFIX, wordsOf } from './terms.js';

export const PER_PAGE = 20;
/** No more index entries than this are ranked, so that a common word costs the same in any wiki. */
const MOST_RANKED = 400;
/** Further words of a query are ignored. */
const MOST_WORDS = 10;
const MOST_TERMS = 16;
/** A word of this many letters also finds the first so many longer words that start with it. */
const SHORTEST_PREFIX = 3;
const MOST_ENDINGS = 24;

/** A page must have one of these terms. */
type Choice = string[];

/** The indexed terms that start with `prefix`, at one index look-up each however many pages have them. */
async function termsStartingWith(db: Db, prefix: string): Promise<Choice> {
  const end = `${prefix}\u{10ffff}`;
  const { rows } = await sql<{ term: string }>`
    with recursive found(term, n) as (
      select (select min(term) from wiki_terms where term >= ${prefix} and term < ${end}), 1
      union all
      select (select min(t.term) from wiki_terms t where t.term > found.term and t.term < ${end}), n + 1
      from found where found.term is not null and n < ${MOST_ENDINGS}
    )
    select term from found where term is not null`.execute(db);
  return rows.map(({ term }) => term);
}

async function choicesFor(db: Db, words: string[], prefix: string, shortest: number): Promise<Choice[]> {
  const choices: Choice[] = [];
  for (const term of [...new Set(words.flatMap(requiredTerms))].slice(0, MOST_TERMS)) {
    const open = term.length >= shortest && !isUnspaced(term);
    choices.push(open ? await termsStartingWith(db, prefix + term) : [prefix + term]);
  }
  return choices;
}

async function frequency(db: Db, terms: Choice): Promise<number> {
  const some = db
    .selectFrom('wiki_terms')
    .select('page')
    .where('term', 'in', terms)
    .limit(MOST_RANKED * 5);
  const { count } = await db
    .selectFrom(some.as('entries'))
    .select(db.fn.countAll<number>().as('count'))
    .executeTakeFirstOrThrow();
  return count;
}

/** The ids of live pages that satisfy every choice, those with the rarest term most often first. */
async function matching(
  db: Db,
  choices: Choice[],
  runs: string[],
): Promise<{ ids: string[]; capped: boolean }> {
  if (choices.some((terms) => terms.length === 0)) return { ids: [], capped: false };
  const sizes = new Map<Choice, number>();
  if (choices.length > 1) for (const terms of choices) sizes.set(terms, await frequency(db, terms));
  const [rarest, ...others] = choices.toSorted((a, b) => (sizes.get(a) ?? 0) - (sizes.get(b) ?? 0));

  const conditions = [
    sql`t.term in (${sql.join(rarest as Choice)})`,
    sql`(select p.deleted from wiki_pages p where p.id = t.page) = 0`,
    ...others.map(
      (terms) =>
        sql`exists (select 1 from wiki_terms o where o.term in (${sql.join(terms)}) and o.page = t.page)`,
    ),
    // A page may have every pair of a longer run without having the run.
    ...runs.map(
      (run) => sql`exists (select 1 from wiki_texts x where x.page = t.page and x.folded like ${`%${run}%`})`,
    ),
  ];
  const { rows } = await sql<{ page: string; entries: number }>`
    select page, count(*) as entries
    from (select t.page, t.count from wiki_terms t where ${sql.join(conditions, sql` and `)} limit ${MOST_RANKED}) hits
    group by page order by sum(count) desc, page`.execute(db);
  const capped = rows.reduce((sum, { entries }) => sum + entries, 0) === MOST_RANKED;
  return { ids: rows.map(({ page }) => page), capped };
}

async function pagesWith(db: Db, ids: string[], word = ''): Promise<(PageRow & { text: string | null })[]> {
  if (ids.length === 0) return [];
  const rows = await db
    .selectFrom('wiki_pages as p')
    .selectAll('p')
    .select((select) =>
      select
        .selectFrom('wiki_texts as x')
        .select('x.text')
        .whereRef('x.page', '=', 'p.id')
        .where('x.key', '!=', '')
        .where('x.folded', 'like', `%${word}%`)
        // A paragraph says more than a heading.
        .orderBy(sql`length(x.text)`, 'desc')
        .orderBy('x.key')
        .limit(1)
        .as('text'),
    )
    .where('p.id', 'in', ids)
    .execute();
  return rows.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
}

function parse(query: string): { words: string[]; runs: string[] } {
  const words = [...new Set(wordsOf(fold(query)))].slice(0, MOST_WORDS);
  return { words, runs: words.filter((word) => isUnspaced(word) && [...word].length > 2) };
}

export interface Results {
  hits: (PageRow & { snippet: Html })[];
  total: number;
  /** Whether more pages match than `total`. */
  capped: boolean;
}

/** The pages that have every word of the query. Those that have them all in the title come first. */
export async function search(db: Db, query: string, skip = 0): Promise<Results> {
  const { words, runs } = parse(query);
  if (words.length === 0) return { hits: [], total: 0, capped: false };
  const titled = await matching(db, await choicesFor(db, words, TITLE_PREFIX, SHORTEST_PREFIX), runs);
  const { ids, capped } = await matching(db, await choicesFor(db, words, '', SHORTEST_PREFIX), runs);
  const all = [...new Set([...titled.ids, ...ids])];
  const longest = words.reduce((a, b) => (b.length > a.length ? b : a));
  const pages = await pagesWith(db, all.slice(skip, skip + PER_PAGE), longest);
  const hits = pages.map(({ text, ...page }) => ({ ...page, snippet: snippet(text ?? '', words) }));
  return { hits, total: all.length, capped };
}

/** A few pages whose titles have words that start like those typed so far. */
export async function suggest(db: Db, query: string): Promise<PageRow[]> {
  const { words, runs } = parse(query);
  if (words.length === 0) return [];
  const { ids } = await matching(db, await choicesFor(db, words, TITLE_PREFIX, 1), runs);
  return pagesWith(db, ids.slice(0, PER_PAGE));
}
