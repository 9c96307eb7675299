// A text with too many terms to index while other writers wait is left loose: the index has one term that
// names it, and each search reads it. The results are the same.
import { type RawBuilder, sql } from 'kysely';
import { type Corpus, isInReadableSpace } from './corpus.js';
import { isUnspaced, wordsOf } from './terms.js';

/** Starts the `folded` of a loose text. Folding turns this space into a plain one, so no other has it. */
const MARK = '\u00a0';

export function isLoose(folded: string): boolean {
  return folded.startsWith(MARK);
}

/** Whether the text `x` is loose. */
export const IS_LOOSE = sql`(x.folded like ${`${MARK}%`})`;

/** The words with a space on either side, so that a pattern can tell where one starts and ends. */
export function looseForm(folded: string): string {
  const distinct = [...new Set(folded.split(' '))].join(' ');
  return `${MARK} ${wordsOf(distinct).join(' ')} `;
}

/** No word has an asterisk. */
export function looseTerm(key: string): string {
  return `*${key}`;
}

/** The loose texts in the spaces that the viewer may read, as `x`. */
export function looseTexts(corpus: Corpus): RawBuilder<unknown> {
  return sql`
    from wiki_terms m cross join wiki_texts x
    where m.term >= '*' and m.term < '+' and ${isInReadableSpace(corpus, 'm.page')}
      and x.page = m.page and x.key = substr(m.term, 2)`;
}

/** What a loose text is like if it has a term, or with `open` one that starts so. */
export function loosePattern(term: string, open: boolean): string {
  return isUnspaced(term) ? `%${term}%` : `% ${term}${open ? '' : ' '}%`;
}

export function loosePages(corpus: Corpus, pattern: string): RawBuilder<unknown> {
  return sql`select distinct m.page ${looseTexts(corpus)} and x.folded like ${pattern}`;
}
