// The terms of the index that a query asks for. Which they are, and which is the rarest, decides the results and
// their order, so neither may depend on a page that the viewer may not read.
import { type RawBuilder, sql } from 'kysely';
import { addingUp, type Corpus, isInReadableSpace, isVisible, MOST_WEIGHED, ROW_WEIGHT } from './corpus.js';
import { loosePattern } from './loose-texts.js';
import type { Query } from './query.js';
import { isUnspaced, requiredTerms, TITLE_PREFIX } from './terms.js';

const MOST_TERMS = 16;
/** A word finds the first so many words that start with it. */
const MOST_ENDINGS = 24;
/** Terms with more entries are all as common as each other. */
const MOST_COUNTED = 2000;
const LAST_CHARACTER = '\u{10ffff}';

/** A page must have one of these terms, or a loose text that is like the pattern. */
export interface Choice {
  terms: string[];
  loose: string | undefined;
}

export interface Scope {
  /** Whether only titles count. */
  titled: boolean;
  /** A word of this many letters also finds longer ones. */
  shortest: number;
  /** Whether there are loose texts to read. */
  loose: boolean;
}

/** The terms of visible pages that start with `prefix`, at one look-up each however many such pages have them. */
async function termsStartingWith(corpus: Corpus, prefix: string): Promise<string[]> {
  const first = (bound: RawBuilder<unknown>): RawBuilder<unknown> => sql`(
    select t.term from wiki_terms t
    where ${bound} and t.term < ${prefix + LAST_CHARACTER} and ${isVisible(corpus, 't.page')}
    order by t.term limit 1)`;
  const { rows } = await sql<{ term: string }>`
    with recursive found(term, n) as (
      select ${first(sql`t.term >= ${prefix}`)}, 1
      union all
      select ${first(sql`t.term > found.term`)}, n + 1
      from found where found.term is not null and n < ${MOST_ENDINGS}
    )
    select term from found where term is not null`.execute(corpus.db);
  return rows.map(({ term }) => term);
}

async function countEntries({ db }: Corpus, where: RawBuilder<unknown>, most: number): Promise<number> {
  const { rows } = await sql<{ count: number }>`
    select count(*) as count from (select 1 from wiki_terms t where ${where} limit ${most}) entries`.execute(
    db,
  );
  return rows[0]?.count ?? 0;
}

/** Any number of entries may have to be passed over before one of a readable page. */
async function weighHidden(corpus: Corpus, from: string, to: string): Promise<void> {
  if (!corpus.rights.lacksSomewhere('read')) return;
  const entries = await countEntries(corpus, sql`t.term between ${from} and ${to}`, 2 * MOST_WEIGHED);
  corpus.afford((entries * ROW_WEIGHT) / 2);
}

/** The words outside quotes come first, since only the index checks those. */
export function termsFor({ words, phrases }: Query): string[] {
  return [...new Set([...words, ...phrases.flat()].flatMap(requiredTerms))].slice(0, MOST_TERMS);
}

export async function choicesFor(corpus: Corpus, query: Query, scope: Scope): Promise<Choice[]> {
  const quoted = new Set(query.phrases.flat().flatMap(requiredTerms));
  const scale = addingUp(corpus);
  const choices: Choice[] = [];
  for (const term of termsFor(query)) {
    const mayGoOn = term.length >= scope.shortest && !isUnspaced(term);
    const open = mayGoOn && !quoted.has(term);
    const entry = scope.titled ? TITLE_PREFIX + term : term;
    await weighHidden(scale, entry, open ? entry + LAST_CHARACTER : entry);
    choices.push({
      terms: open ? await termsStartingWith(corpus, entry) : [entry],
      // Open even in a phrase, since a term is only the start of a very long word.
      loose: scope.loose ? loosePattern(term, mayGoOn) : undefined,
    });
  }
  return choices;
}

/** SQL has no empty list, and no term is empty. */
export function listOf({ terms }: Choice): RawBuilder<unknown> {
  return sql.join(terms.length > 0 ? terms : ['']);
}

export async function rarestFirst(corpus: Corpus, choices: Choice[]): Promise<Choice[]> {
  if (choices.length < 2) return choices;
  const sizes = new Map<Choice, number>();
  for (const choice of choices) {
    const where = sql`t.term in (${listOf(choice)}) and ${isInReadableSpace(corpus, 't.page')}`;
    sizes.set(choice, await countEntries(corpus, where, MOST_COUNTED));
  }
  return choices.toSorted((a, b) => (sizes.get(a) as number) - (sizes.get(b) as number));
}
