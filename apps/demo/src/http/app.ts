import { Hono } from 'hono';
import type { Logger } from 'pino';
import { pageAssets } from 'widget-pages';
import { html } from 'widget-runtime';
import { readSetting } from '../database/settings.js';
import { template } from '../template.js';
import { TooHeavy } from '../wiki/weight.js';
import { accountRoutes, inside } from './account-routes.js';
import { admitted } from './admission.js';
import { guarded, identified, logged } from './guards.js';
import { handOver } from './hand-over.js';
import { peopleRoutes } from './people-routes.js';
import { wikiRoutes } from './routes.js';
import { allStyles, answerFault, assetPrefix, show, wikiAssets } from './screen.js';
import { spaceRoutes } from './space-routes.js';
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

function handOverOrAnswer(thrown: unknown, c: Exchange): Response | Promise<Response> {
  const { pool } = c.var.visit;
  if (!(pool && thrown instanceof TooHeavy)) return answerFault(thrown, c);
  return handOver(c, pool).catch((fault) => answerFault(fault, c));
}

/** The whole site as a function from Request to Response. */
export function createApp(services: Services, log: Logger): Hono<Env> {
  const { basePath } = services.wiki;
  const app = new Hono<Env>({ strict: false });
  app.onError(handOverOrAnswer);
  const site = app.basePath(basePath || '/');

  app.use(logged(services, log));
  // A load balancer asks often, and by address rather than by name.
  site.get('/-/health', health);

  app.use(guarded(services));
  // These need no database, so the page that says it is down still has its styles.
  site.get('/-/assets/:name{.+}', (c) => wikiAssets.serve(c.req.param('name'), c.req.raw));
  site.get('/-/page-assets/:name', (c) => pageAssets.serve(c.req.param('name'), c.req.raw));

  app.use(identified, admitted(services.wiki));
  site.route('/-', accountRoutes);
  if (basePath) app.get('/', (c) => c.redirect(`${basePath}/`));

  app.use(inside);
  site.get('/-/inspector', showInspector);
  site.route('/-', peopleRoutes);
  site.route('/-', spaceRoutes);
  site.route('/', wikiRoutes(services.wiki));
  app.all('*', nothingHere);
  return app;
}
