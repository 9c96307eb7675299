import { Hono } from 'hono';
import type { Wiki } from '../wiki/wiki.js';
import { browseRoutes, showDirectory, showHome } from './browse-routes.js';
import { draftRoutes } from './draft-routes.js';
import { eraseRoutes } from './erase-routes.js';
import { manageRoutes } from './manage-routes.js';
import { pageRoute } from './page-route.js';
import { searchRoutes } from './search-routes.js';
import { treeRoutes } from './tree-routes.js';
import type { Env } from './visit.js';

/** The routes that the server and its workers both have. */
export function wikiRoutes(wiki: Wiki): Hono<Env> {
  return new Hono<Env>()
    .get('/', showHome)
    .route('/-', browseRoutes)
    .route('/-', searchRoutes)
    .route('/-', manageRoutes)
    .route('/-', treeRoutes)
    .route('/-', draftRoutes)
    .route('/-', eraseRoutes)
    .get('/:space', showDirectory)
    .all('/:space/:slug/*', pageRoute(wiki));
}
