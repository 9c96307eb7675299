// What one viewer searches, and what that may cost.
import { type RawBuilder, sql } from 'kysely';
import type { Rights } from '../access/rights.js';
import type { Db } from '../database/schema.js';

/** So many bytes that the database searches, for each ten characters of a pattern, are a unit of weight. */
const BYTES_SEARCHED = 24;
/** What each text or entry that it looks at weighs beside those, and how many are counted. */
export const ROW_WEIGHT = 16;
export const MOST_WEIGHED = 10_000;

/** Where to search. `afford` is told the weight of each step that may be long, and may throw. */
export interface Corpus {
  db: Db;
  rights: Rights;
  afford(weight: number): void;
}

/** For the steps of a loop, which weigh as one. */
export function addingUp(corpus: Corpus): Corpus {
  let spent = 0;
  return {
    ...corpus,
    afford(weight) {
      spent += weight;
      corpus.afford(spent);
    },
  };
}

/** Whether the page whose id is in `column` is not deleted, and the viewer may read it. */
export function isVisible({ rights }: Corpus, column: string): RawBuilder<unknown> {
  // PostgreSQL takes `= 0` to be seldom true, and then sorts all entries where it could stop at the first few.
  return sql`(select p.deleted from wiki_pages p where p.id = ${sql.ref(column)} and ${rights.where('read', 'p.space')}) <> 1`;
}

/** Whether that page, deleted or not, is in a space that the viewer may read. Free where all spaces are. */
export function isInReadableSpace({ rights }: Corpus, column: string): RawBuilder<unknown> {
  if (!rights.lacksSomewhere('read')) return sql`true`;
  return sql`(select ${rights.where('read', 'p.space')} from wiki_pages p where p.id = ${sql.ref(column)})`;
}

/** Weighs a search for patterns in the texts `x` that `from` names, and says whether there are any. */
export async function weigh(
  corpus: Corpus,
  from: RawBuilder<unknown>,
  patterns: readonly string[],
): Promise<boolean> {
  const { rows } = await sql<{ texts: number; bytes: number | null }>`
    select count(*) as texts, sum(bytes) as bytes
    from (select octet_length(x.folded) + octet_length(x.text) as bytes ${from} limit ${MOST_WEIGHED}) sizes`.execute(
    corpus.db,
  );
  const { texts, bytes } = rows[0] as (typeof rows)[number];
  const passes = patterns.reduce((sum, { length }) => sum + Math.ceil(length / 10), 0);
  corpus.afford(texts * ROW_WEIGHT + ((bytes ?? 0) * passes) / BYTES_SEARCHED);
  return texts > 0;
}
