import { Hono } from 'hono';
import type { Logger } from 'pino';
import { pageAssets } from 'widget-pages';
import { html } from 'widget-runtime';
import { readSetting } from '../database/settings.js';
import { template } from '../template.js';
import { accountRoutes } from './account-routes.js';
import { browseRoutes, showDirectory, showHome } from './browse-routes.js';
import { guarded, identified, logged } from './guards.js';
import { manageRoutes } from './manage-routes.js';
import { pageRoute } from './page-route.js';
import { allStyles, answerFault, assetPrefix, show, wikiAssets } from './screen.js';
import { type Env, type Exchange, nothingHere, type Services } from './visit.js';

const inspector = template('inspector');

function showInspector(c: Exchange): Response {
  const { visit } = c.var;
  const url = (name: string): string => wikiAssets.url(assetPrefix(visit, 'wiki'), `inspector/${name}`);
  const style = html`<link rel="stylesheet" href="${url('style.css')}">`;
  const head = html`${allStyles(visit)}${style}<script type="module" src="${url('main.js')}"></script>`;
  return show(c, { title: 'Pickle inspector', view: 'inspector', head }, inspector);
}

async function health(c: Exchange): Promise<Response> {
  const reachable = await readSetting(c.var.visit.wiki.db, 'addresses').then(
    () => true,
    () => false,
  );
  const headers = { 'cache-control': 'no-store' };
  return reachable ? c.json({ status: 'ok' }, 200, headers) : c.json({ status: 'unavailable' }, 503, headers);
}

/** The whole site as a function from Request to Response. */
export function createApp(services: Services, log: Logger): Hono<Env> {
  const { basePath } = services.wiki;
  const app = new Hono<Env>({ strict: false });
  app.onError(answerFault);
  const site = app.basePath(basePath || '/');

  app.use(logged(services, log));
  // A load balancer asks often, and by address rather than by name.
  site.get('/-/health', health);

  app.use(guarded(services));
  // These need no database, so the page that says it is down still has its styles.
  site.get('/-/assets/:name{.+}', (c) => wikiAssets.serve(c.req.param('name'), c.req.raw));
  site.get('/-/page-assets/:name', (c) => pageAssets.serve(c.req.param('name'), c.req.raw));

  app.use(identified);
  site.get('/', showHome);
  site.get('/-/inspector', showInspector);
  for (const routes of [browseRoutes, manageRoutes, accountRoutes]) site.route('/-', routes);
  site.get('/:space', showDirectory);
  site.all('/:space/:slug/*', pageRoute(services.wiki));

  if (basePath) app.get('/', (c) => c.redirect(`${basePath}/`));
  app.all('*', nothingHere);
  return app;
}
