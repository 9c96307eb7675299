import { type RawBuilder, sql } from 'kysely';
import { batches, type Db } from '../database/schema.js';
import { fold, TITLE_PREFIX, termsOf, wordsOf } from './terms.js';

/** Adds the terms of a widget's text to `counts`, or takes them away. The root's text is the title. */
function tally(counts: Map<string, number>, key: string, folded: string, sign: 1 | -1): void {
  for (const term of wordsOf(folded).flatMap(termsOf)) {
    for (const name of key ? [term] : [term, TITLE_PREFIX + term])
      counts.set(name, (counts.get(name) ?? 0) + sign);
  }
}

/**
 * Replaces the text of some widgets of a page, by key. The index counts each term per page, and only the
 * counts that differ are written, so the cost is that of the edit and not that of the page.
 */
export async function indexTexts(db: Db, page: string, texts: ReadonlyMap<string, string>): Promise<void> {
  const counts = new Map<string, number>();
  for (const keys of batches([...texts.keys()])) {
    const old = await db
      .deleteFrom('wiki_texts')
      .where('page', '=', page)
      .where('key', 'in', keys)
      .returning(['key', 'folded'])
      .execute();
    for (const { key, folded } of old) tally(counts, key, folded, -1);
  }
  const rows = [...texts]
    .filter(([, text]) => text)
    .map(([key, text]) => ({ page, key, text, folded: fold(text) }));
  for (const { key, folded } of rows) tally(counts, key, folded, 1);
  for (const batch of batches(rows)) await db.insertInto('wiki_texts').values(batch).execute();

  await addCounts(db, page, [...counts]);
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
