import { type RawBuilder, sql } from 'kysely';
import { batches, type Db } from '../database/schema.js';
import { isLoose, looseForm, looseTerm } from './loose-texts.js';
import { fold, TITLE_PREFIX, termsOf, wordsOf } from './terms.js';

/** A longer text is left loose, and so is one that would make a commit write more terms. */
const LONGEST_INDEXED = 100_000;
const MOST_TERMS = 20_000;

type Counts = Map<string, number>;

/** The terms under which a stored text is indexed. The root's text is the title. */
function termsIn(key: string, folded: string): string[] {
  if (isLoose(folded)) return [looseTerm(key)];
  const terms = wordsOf(folded).flatMap(termsOf);
  return key ? terms : terms.flatMap((term) => [term, TITLE_PREFIX + term]);
}

function tally(counts: Counts, terms: string[], sign: 1 | -1): void {
  for (const term of terms) counts.set(term, (counts.get(term) ?? 0) + sign);
}

/** Adds a text's terms to those that a commit writes, and returns the `folded` to store. */
function admit(counts: Counts, key: string, text: string): string {
  const folded = fold(text);
  const terms = !key || folded.length <= LONGEST_INDEXED ? termsIn(key, folded) : undefined;
  const further = new Set(terms?.filter((term) => !counts.has(term))).size;
  // A text that is loose takes one term itself.
  const fits = terms && (!key || further <= 1 || counts.size + further <= MOST_TERMS);
  tally(counts, fits ? terms : [looseTerm(key)], 1);
  return fits ? folded : looseForm(folded);
}

/**
 * Replaces the text of some widgets of a page, by key. The index counts each term per page, and only the
 * counts that differ are written, so the cost is that of the edit and not that of the page.
 */
export async function indexTexts(db: Db, page: string, texts: ReadonlyMap<string, string>): Promise<void> {
  const old: { key: string; folded: string }[] = [];
  for (const keys of batches([...texts.keys()])) {
    const removal = db.deleteFrom('wiki_texts').where('page', '=', page).where('key', 'in', keys);
    old.push(...(await removal.returning(['key', 'folded']).execute()));
  }
  if (old.some(({ folded }) => folded.length > LONGEST_INDEXED && !isLoose(folded)))
    return indexAfresh(db, page, texts);

  const counts: Counts = new Map();
  const rows = [...texts]
    .filter(([, text]) => text)
    .map(([key, text]) => ({ page, key, text, folded: admit(counts, key, text) }));
  for (const { key, folded } of old) tally(counts, termsIn(key, folded), -1);
  for (const batch of batches(rows)) await db.insertInto('wiki_texts').values(batch).execute();

  await addCounts(db, page, [...counts]);
}

/** An earlier version indexed texts of any length. Dropping a page's terms is quicker than counting so many down. */
async function indexAfresh(db: Db, page: string, texts: ReadonlyMap<string, string>): Promise<void> {
  const others = await db
    .deleteFrom('wiki_texts')
    .where('page', '=', page)
    .returning(['key', 'text'])
    .execute();
  await db.deleteFrom('wiki_terms').where('page', '=', page).execute();
  await indexTexts(db, page, new Map([...others.map(({ key, text }) => [key, text] as const), ...texts]));
}

/** As one JSON object, which both engines can take apart. A row of parameters a term costs twice as much. */
function each(counts: [term: string, count: number][]): RawBuilder<unknown> {
  return sql`json_each(${`{${counts.map(([term, count]) => `${JSON.stringify(term)}:${count}`)}}`})`;
}

async function addCounts(db: Db, page: string, counts: [term: string, count: number][]): Promise<void> {
  const changed = counts.filter(([, count]) => count !== 0);
  if (changed.length === 0) return;
  // Without a WHERE, SQLite would take the ON for that of a join.
  await sql`
    insert into wiki_terms (term, page, count)
    select key, ${page}, cast(cast(value as text) as integer) from ${each(changed)} where true
    on conflict (term, page) do update set count = wiki_terms.count + excluded.count`.execute(db);
  const fewer = changed.filter(([, count]) => count < 0);
  if (fewer.length === 0) return;
  await sql`
    delete from wiki_terms
    where term in (select key from ${each(fewer)}) and page = ${page} and count <= 0`.execute(db);
}
