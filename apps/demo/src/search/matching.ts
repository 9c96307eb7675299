// Which pages a query finds, and in what order.
import { type RawBuilder, sql } from 'kysely';
import { type Choice, choicesFor, listOf, rarestFirst, type Scope } from './choices.js';
import { addingUp, type Corpus, isInReadableSpace, isVisible, ROW_WEIGHT, weigh } from './corpus.js';
import { loosePages } from './loose-texts.js';
import { pagesWithPhrases } from './phrases.js';
import type { Query } from './query.js';
import { isUnspaced } from './terms.js';

/** No more index entries than this are ranked, so that a common word costs the same in any wiki. */
const MOST_RANKED = 400;

interface Entry {
  term: string;
  page: string;
  count: number;
}

/** The entries of a choice: those in the index, then one for each page that has it in a loose text. */
function sourcesOf(corpus: Corpus, choice: Choice): RawBuilder<unknown>[] {
  const indexed = sql`select term, page, count from wiki_terms where term in (${listOf(choice)})`;
  if (!choice.loose) return [indexed];
  return [indexed, sql`select '*' as term, page, 1 as count from (${loosePages(corpus, choice.loose)}) l`];
}

/** Whether the page `t.page` satisfies a choice. */
function satisfies(corpus: Corpus, choice: Choice): RawBuilder<unknown> {
  const indexed = sql`exists (select 1 from wiki_terms o where o.term in (${listOf(choice)}) and o.page = t.page)`;
  return choice.loose ? sql`(${indexed} or t.page in (${loosePages(corpus, choice.loose)}))` : indexed;
}

/**
 * The entries `t` that meet a condition, a batch at a time. They are in a stated order, or the engine's plan, and
 * so the pages of other spaces, would decide which come before the cap.
 */
async function* batchesOf(
  { db }: Corpus,
  sources: RawBuilder<unknown>[],
  condition: RawBuilder<unknown>,
): AsyncGenerator<Entry[]> {
  for (const source of sources) {
    const steps = [sql`true`];
    for (let step = steps.pop(); step; step = steps.pop()) {
      const { rows } = await sql<Entry>`
        select t.term, t.page, t.count from (${source}) t where ${step} and ${condition}
        order by t.term, t.page limit ${MOST_RANKED}`.execute(db);
      yield rows;
      const last = rows[MOST_RANKED - 1];
      if (!last) continue;
      // The rest of this term, then the later ones. PostgreSQL plans a comparison of both columns at once badly.
      steps.splice(0, 1, sql`t.term > ${last.term}`, sql`t.term = ${last.term} and t.page > ${last.page}`);
    }
  }
}

function ranked(entries: Entry[]): string[] {
  const counts = new Map<string, number>();
  for (const { page, count } of entries) counts.set(page, (counts.get(page) ?? 0) + count);
  return [...counts].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1)).map(([page]) => page);
}

/** The ids of the visible pages that have all of a query, those with its rarest term most often first. */
export async function matching(
  corpus: Corpus,
  query: Query,
  scope: Scope,
): Promise<{ ids: string[]; capped: boolean }> {
  const choices = await choicesFor(corpus, query, scope);
  if (choices.some(({ terms, loose }) => terms.length === 0 && !loose)) return { ids: [], capped: false };
  const [rarest, ...others] = (await rarestFirst(corpus, choices)) as [Choice, ...Choice[]];
  const sources = sourcesOf(corpus, rarest);
  const texts = scope.titled ? sql`x.key = ''` : sql`true`;

  // A page may have every pair of a longer run without having the run.
  const runs = query.words.filter((word) => isUnspaced(word) && [...word].length > 2);
  if (runs.length > 0) {
    const pages = sql`select page from (${sql.join(sources, sql` union all `)}) e where ${isInReadableSpace(corpus, 'e.page')}`;
    await weigh(corpus, sql`from wiki_texts x where ${texts} and x.page in (${pages})`, runs);
  }
  const conditions = [
    isVisible(corpus, 't.page'),
    ...others.map((choice) => satisfies(corpus, choice)),
    ...runs.map(
      (run) =>
        sql`exists (select 1 from wiki_texts x where x.page = t.page and ${texts} and x.folded like ${`%${run}%`})`,
    ),
  ];

  // The cap counts only the entries of pages that have the phrases, so none is lost behind those that lack them.
  const scale = addingUp(corpus);
  const entries: Entry[] = [];
  for await (const batch of batchesOf(corpus, sources, sql.join(conditions, sql` and `))) {
    scale.afford(batch.length * ROW_WEIGHT);
    const ids = batch.map(({ page }) => page);
    const kept = await pagesWithPhrases(scale, ids, query.phrases, texts);
    entries.push(...batch.filter(({ page }) => kept.has(page)));
    if (entries.length >= MOST_RANKED) return { ids: ranked(entries.slice(0, MOST_RANKED)), capped: true };
  }
  return { ids: ranked(entries), capped: false };
}
