import { Hono } from 'hono';
import { WidgetError } from 'widget-runtime';
import { template } from '../template.js';
import { erase } from '../wiki/erasure.js';
import { formLimit, orAgain, readForm } from './forms.js';
import { inPool } from './hand-over.js';
import { show } from './screen.js';
import { administrator, type Env, type Exchange } from './visit.js';

const screen = template('erase');

function showErase(c: Exchange, variables: Record<string, unknown>, status?: number): Response {
  const { engine } = c.var.visit.wiki.store;
  const response = show(c, { title: 'Erase', status }, screen, { ...variables, engine });
  // The form holds the secret.
  response.headers.set('cache-control', 'no-store');
  return response;
}

export const eraseRoutes = new Hono<Env>()
  .get('/erase', administrator, (c) => showErase(c, { page: c.req.query('page') }))

  .post('/erase', administrator, formLimit, inPool({ patient: true }), async (c) => {
    const { wiki } = c.var.visit;
    const { text = '', page, confirm } = await readForm(c);
    if (page && text) throw new WidgetError(400, 'Give a text or a page, and not both.');
    const answer = async (): Promise<Response> => {
      const confirmed = confirm === 'yes';
      const found = await erase(wiki, page ? { page } : { text }, confirmed);
      const findings = found.map((each) => ({ ...each, url: each.page && wiki.urlOf(each.page) }));
      const blocked = findings.some(({ obstacle }) => obstacle);
      if (confirmed && !blocked) return showErase(c, { findings, done: page ? 'page' : 'text' });
      return showErase(c, { text, page, findings, blocked, searched: true }, confirmed ? 409 : 200);
    };
    return orAgain(answer, (error) => showErase(c, { text, page, error }, error.status));
  });
