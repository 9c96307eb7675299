// The index knows which pages have a phrase's words, but not where. So their texts are read.
import { type RawBuilder, sql } from 'kysely';
import { type Corpus, weigh } from './corpus.js';
import { IS_LOOSE } from './loose-texts.js';
import { hasPhrase } from './occurrences.js';
import type { Phrase } from './query.js';
import { fold } from './terms.js';

/** The texts of so many pages are in memory at once. */
const PAGES_AT_ONCE = 50;
/** The database looks for so many words of a phrase. */
const MOST_SIFTED = 4;
/** So many characters that are searched for one word of a phrase are a unit of weight. */
const CHARACTERS_SEARCHED = 4;

export interface WidgetText {
  page: string;
  key: string;
}

/** Whether the text `x` may have a phrase. A loose one has lost the order of its words. */
function mayHave(phrase: Phrase): RawBuilder<unknown> {
  const words = phrase.slice(0, MOST_SIFTED);
  const each = words.map((word) => sql`x.folded like ${`%${word}%`}`);
  return sql`(x.folded like ${`%${words.join('%')}%`} or (${IS_LOOSE} and ${sql.join(each, sql` and `)}))`;
}

/** The texts that have a phrase, among the texts `x` of these pages that are in `scope`. */
export async function textsWithPhrase(
  corpus: Corpus,
  ids: readonly string[],
  phrase: Phrase,
  scope: RawBuilder<unknown>,
): Promise<(WidgetText & { length: number })[]> {
  const found: (WidgetText & { length: number })[] = [];
  for (let at = 0; at < ids.length; at += PAGES_AT_ONCE) {
    const from = sql`from wiki_texts x where x.page in (${sql.join(ids.slice(at, at + PAGES_AT_ONCE))}) and ${scope}`;
    await weigh(corpus, from, phrase.slice(0, MOST_SIFTED));
    const { rows } = await sql<WidgetText & { folded: string | null; text: string | null }>`
      select x.page, x.key,
        case when not ${IS_LOOSE} then x.folded end as folded, case when ${IS_LOOSE} then x.text end as text
      ${from} and ${mayHave(phrase)}`.execute(corpus.db);
    for (const { page, key, folded, text } of rows) {
      const { length } = folded ?? (text as string);
      corpus.afford((folded ? 0 : length) + (length * phrase.length) / CHARACTERS_SEARCHED);
      if (hasPhrase(folded ?? fold(text as string), phrase)) found.push({ page, key, length });
    }
  }
  return found;
}

/** Those of these pages that have every phrase. */
export async function pagesWithPhrases(
  corpus: Corpus,
  ids: readonly string[],
  phrases: Phrase[],
  scope: RawBuilder<unknown>,
): Promise<Set<string>> {
  let left = new Set(ids);
  for (const phrase of phrases)
    left = new Set((await textsWithPhrase(corpus, [...left], phrase, scope)).map(({ page }) => page));
  return left;
}
