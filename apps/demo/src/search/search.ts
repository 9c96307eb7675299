import { type RawBuilder, sql } from 'kysely';
import type { Html } from 'widget-runtime';
import type { Rights } from '../access/rights.js';
import type { Db, PageRow } from '../database/schema.js';
import { LOOSE_TEXTS, loosePages, loosePattern } from './loose-texts.js';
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

/** So many bytes that the database searches, for each ten characters of a pattern, are a unit of weight. */
const BYTES_SEARCHED = 24;
/** What each text that it searches weighs beside those, and how many are counted. */
const TEXT_WEIGHT = 16;
const MOST_WEIGHED = 10_000;

/** Where to search. `afford` is told the weight of each step that reads whole texts, and may throw. */
export interface Corpus {
  db: Db;
  rights: Rights;
  afford(weight: number): void;
}

/** A page must have one of these terms, or a loose text that is like the pattern. */
interface Choice {
  terms: string[];
  loose: string | undefined;
}

/** Weighs a search for patterns in the texts `x` that `from` names, and says whether there are any. */
async function weigh(corpus: Corpus, from: RawBuilder<unknown>, patterns: string[]): Promise<boolean> {
  const { rows } = await sql<{ texts: number; bytes: number | null }>`
    select count(*) as texts, sum(bytes) as bytes
    from (select octet_length(x.folded) + octet_length(x.text) as bytes ${from} limit ${MOST_WEIGHED}) sizes`.execute(
    corpus.db,
  );
  const { texts, bytes } = rows[0] as (typeof rows)[number];
  const passes = patterns.reduce((sum, { length }) => sum + Math.ceil(length / 10), 0);
  corpus.afford(texts * TEXT_WEIGHT + ((bytes ?? 0) * passes) / BYTES_SEARCHED);
  return texts > 0;
}

/** The indexed terms that start with `prefix`, at one index look-up each however many pages have them. */
async function termsStartingWith(db: Db, prefix: string): Promise<string[]> {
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

function termsFor(words: string[]): string[] {
  return [...new Set(words.flatMap(requiredTerms))].slice(0, MOST_TERMS);
}

async function choicesFor(
  db: Db,
  words: string[],
  prefix: string,
  shortest: number,
  loose = false,
): Promise<Choice[]> {
  const choices: Choice[] = [];
  for (const term of termsFor(words)) {
    const open = term.length >= shortest && !isUnspaced(term);
    choices.push({
      terms: open ? await termsStartingWith(db, prefix + term) : [prefix + term],
      loose: loose ? loosePattern(term, open) : undefined,
    });
  }
  return choices;
}

async function frequency(db: Db, { terms }: Choice): Promise<number> {
  if (terms.length === 0) return 0;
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

/** SQL has no empty list, and no term is empty. */
function listOf({ terms }: Choice): RawBuilder<unknown> {
  return sql.join(terms.length > 0 ? terms : ['']);
}

/** Whether the page `t.page` satisfies a choice. */
function satisfies(choice: Choice): RawBuilder<unknown> {
  const indexed = sql`exists (select 1 from wiki_terms o where o.term in (${listOf(choice)}) and o.page = t.page)`;
  return choice.loose ? sql`(${indexed} or t.page in (${loosePages(choice.loose)}))` : indexed;
}

/**
 * The ids of live pages that satisfy every choice and have every run, those with the rarest term most often
 * first. With `titled`, the runs must be in the title.
 */
async function matching(
  corpus: Corpus,
  choices: Choice[],
  runs: string[],
  titled: boolean,
): Promise<{ ids: string[]; capped: boolean }> {
  const { db } = corpus;
  if (choices.some(({ terms, loose }) => terms.length === 0 && !loose)) return { ids: [], capped: false };
  const sizes = new Map<Choice, number>();
  if (choices.length > 1) for (const choice of choices) sizes.set(choice, await frequency(db, choice));
  const [rarest, ...others] = choices.toSorted((a, b) => (sizes.get(a) ?? 0) - (sizes.get(b) ?? 0)) as [
    Choice,
    ...Choice[],
  ];

  const indexed = sql`select page, count from wiki_terms where term in (${listOf(rarest)})`;
  const entries = rarest.loose
    ? sql`${indexed} union all select page, 1 from (${loosePages(rarest.loose)}) l`
    : indexed;
  const scope = titled ? sql`x.key = ''` : sql`true`;
  if (runs.length > 0) {
    await weigh(
      corpus,
      sql`from wiki_texts x where ${scope} and x.page in (select page from (${entries}) e)`,
      runs,
    );
  }
  const conditions = [
    sql`(select p.deleted from wiki_pages p where p.id = t.page and ${corpus.rights.where('read', 'p.space')}) = 0`,
    ...others.map(satisfies),
    // A page may have every pair of a longer run without having the run.
    ...runs.map(
      (run) =>
        sql`exists (select 1 from wiki_texts x where x.page = t.page and ${scope} and x.folded like ${`%${run}%`})`,
    ),
  ];
  const { rows } = await sql<{ page: string; entries: number }>`
    select page, count(*) as entries
    from (select t.page, t.count from (${entries}) t where ${sql.join(conditions, sql` and `)} limit ${MOST_RANKED}) hits
    group by page order by sum(count) desc, page`.execute(db);
  const capped = rows.reduce((sum, { entries }) => sum + entries, 0) === MOST_RANKED;
  return { ids: rows.map(({ page }) => page), capped };
}

async function pagesWith(db: Db, ids: string[]): Promise<PageRow[]> {
  const rows =
    ids.length > 0 ? await db.selectFrom('wiki_pages').selectAll().where('id', 'in', ids).execute() : [];
  return rows.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
}

/** For each page, the text to take a snippet from. */
async function textsWith(corpus: Corpus, ids: string[], word: string): Promise<Map<string, string | null>> {
  if (ids.length === 0) return new Map();
  await weigh(corpus, sql`from wiki_texts x where x.page in (${sql.join(ids)})`, [word]);
  const rows = await corpus.db
    .selectFrom('wiki_pages as p')
    .select('p.id')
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
  corpus.afford(rows.reduce((sum, { text }) => sum + (text?.length ?? 0), 0));
  return new Map(rows.map(({ id, text }) => [id, text]));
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
export async function search(corpus: Corpus, query: string, skip = 0): Promise<Results> {
  const { db } = corpus;
  const { words, runs } = parse(query);
  if (words.length === 0) return { hits: [], total: 0, capped: false };
  const loose = await weigh(corpus, LOOSE_TEXTS, termsFor(words));
  const titled = await matching(
    corpus,
    await choicesFor(db, words, TITLE_PREFIX, SHORTEST_PREFIX),
    runs,
    true,
  );
  const { ids, capped } = await matching(
    corpus,
    await choicesFor(db, words, '', SHORTEST_PREFIX, loose),
    runs,
    false,
  );
  const all = [...new Set([...titled.ids, ...ids])];
  const shown = all.slice(skip, skip + PER_PAGE);
  const longest = words.reduce((a, b) => (b.length > a.length ? b : a));
  const texts = await textsWith(corpus, shown, longest);
  const pages = await pagesWith(db, shown);
  const hits = pages.map((page) => ({ ...page, snippet: snippet(texts.get(page.id) ?? '', words) }));
  return { hits, total: all.length, capped };
}

/** A few pages whose titles have words that start like those typed so far. */
export async function suggest(corpus: Corpus, query: string): Promise<PageRow[]> {
  const { db } = corpus;
  const { words, runs } = parse(query);
  if (words.length === 0) return [];
  const { ids } = await matching(corpus, await choicesFor(db, words, TITLE_PREFIX, 1), runs, true);
  return pagesWith(db, ids.slice(0, PER_PAGE));
}
