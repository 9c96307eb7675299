import { type Html, html } from 'widget-runtime';
import type { Db, PageRow } from '../database/schema.js';
import { termsFor } from './choices.js';
import { type Corpus, weigh } from './corpus.js';
import { excerptsOf } from './excerpts.js';
import { fragmentFor } from './fragment.js';
import { looseTexts } from './loose-texts.js';
import { matching } from './matching.js';
import { parseQuery, plainQuery } from './query.js';
import { snippet } from './snippet.js';
import { SHORTEST_PREFIX } from './terms.js';

export const PER_PAGE = 20;

export interface Hit extends PageRow {
  snippet: Html;
  /** What opens the page at the match, from the `#` on. Empty if that is in the title. */
  fragment: string;
}

export interface Results {
  hits: Hit[];
  total: number;
  /** Whether more pages match than `total`. */
  capped: boolean;
}

async function pagesWith(db: Db, ids: string[]): Promise<PageRow[]> {
  const rows =
    ids.length > 0 ? await db.selectFrom('wiki_pages').selectAll().where('id', 'in', ids).execute() : [];
  return rows.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
}

/** The pages that have every word and phrase of the query. Those that have them all in the title come first. */
export async function search(corpus: Corpus, text: string, skip = 0): Promise<Results> {
  const query = parseQuery(text);
  const terms = termsFor(query);
  if (terms.length === 0) return { hits: [], total: 0, capped: false };
  const loose = await weigh(corpus, looseTexts(corpus), terms);
  const titled = await matching(corpus, query, { titled: true, shortest: SHORTEST_PREFIX, loose: false });
  const { ids, capped } = await matching(corpus, query, { titled: false, shortest: SHORTEST_PREFIX, loose });
  const all = [...new Set([...titled.ids, ...ids])];
  const shown = all.slice(skip, skip + PER_PAGE);
  const excerpts = await excerptsOf(corpus, shown, query);
  const hits = (await pagesWith(corpus.db, shown)).map((page): Hit => {
    const excerpt = excerpts.get(page.id);
    if (!excerpt) return { ...page, snippet: html``, fragment: '' };
    const fragment = titled.ids.includes(page.id)
      ? ''
      : fragmentFor(excerpt.key, excerpt.text, excerpt.passage);
    return { ...page, snippet: snippet(excerpt.passage), fragment };
  });
  return { hits, total: all.length, capped };
}

/** A few pages whose titles have words that start like those typed so far. */
export async function suggest(corpus: Corpus, text: string): Promise<PageRow[]> {
  const query = plainQuery(text);
  if (query.words.length === 0) return [];
  const { ids } = await matching(corpus, query, { titled: true, shortest: 1, loose: false });
  return pagesWith(corpus.db, ids.slice(0, PER_PAGE));
}
