import { Hono } from 'hono';
import * as v from 'valibot';
import type { Corpus } from '../search/corpus.js';
import { parseQuery } from '../search/query.js';
import { PER_PAGE, search, suggest } from '../search/search.js';
import { template } from '../template.js';
import { MAIN_SPACE, pathOf, slugify } from '../wiki/address.js';
import { listPages } from '../wiki/directory.js';
import { pace } from '../wiki/pace.js';
import { listed } from './browse-routes.js';
import { check } from './forms.js';
import { show } from './screen.js';
import type { Env, Visit } from './visit.js';

const results = template('search');

const LONGEST_QUERY = 300;

const SearchQuery = v.object({
  q: v.pipe(
    v.optional(v.string(), ''),
    v.transform((text) => [...text].slice(0, LONGEST_QUERY).join('').trim()),
  ),
  skip: v.pipe(v.optional(v.string(), '0'), v.regex(/^\d{1,4}$/), v.transform(Number)),
});

function corpusOf({ wiki, rights }: Visit): Corpus {
  return { db: wiki.db, rights, afford: (weight) => wiki.afford(weight) };
}

export const searchRoutes = new Hono<Env>()
  .get('/search', async (c) => {
    const { q: query, skip } = check(SearchQuery, c.req.query());
    await pace();
    const { hits, total, capped } = await search(corpusOf(c.var.visit), query, skip);
    const next = skip + PER_PAGE < total && skip + PER_PAGE;
    const variables = {
      query,
      hasPhrase: parseQuery(query).phrases.length > 0,
      total,
      capped,
      next,
      nameable: slugify(query) !== '',
      hits: hits.map((hit) => listed(c, hit)),
    };
    return show(c, { title: query ? `Search for ${query}` : 'Search', query }, results, variables);
  })

  /** For the link picker, so its URLs lack the base path, as stored links do. */
  .get('/suggest', async (c) => {
    const { visit } = c.var;
    const { q: query } = check(SearchQuery, c.req.query());
    if (!query && !visit.rights.may('read', MAIN_SPACE)) return c.json([]);
    const pages = query
      ? await suggest(corpusOf(visit), query)
      : (await listPages(visit.wiki.db, { space: MAIN_SPACE, order: 'recent' })).pages;
    return c.json(pages.map((page) => ({ title: page.title, url: pathOf(page) })));
  });
