import { html, type WidgetError } from 'widget-runtime';
import type { PageRow } from '../database/schema.js';
import { template } from '../template.js';
import { spacesFor } from './browse-routes.js';
import { show } from './screen.js';
import { sidebarFor } from './sidebar.js';
import type { Exchange } from './visit.js';

const settings = template('page-settings');

/** One of the screen's forms as it was sent, and why it was refused. */
export interface Refusal {
  name: 'rename' | 'move';
  form: Record<string, string>;
  error: WidgetError;
}

export async function showSettings(c: Exchange, page: PageRow, refusal?: Refusal): Promise<Response> {
  const { visit } = c.var;
  const source = `${visit.origin}${visit.wiki.urlOf(page)}/embed`;
  const embed = String(
    html`<iframe src="${source}" title="${page.title}" width="100%" height="600"></iframe>`,
  );
  const { name, form, error } = refusal ?? {};
  const sidebar = await sidebarFor(visit, { space: page.space, page });
  const screen = { title: `Settings of ${page.title}`, view: 'settings', page, sidebar };
  return show(c, { ...screen, status: error?.status }, settings, {
    page,
    form: { ...page, ...form },
    embed,
    error,
    refused: name,
    spaces: await spacesFor(visit, 'edit'),
    nearby: sidebar?.rows.filter(({ id, parent }) => id !== page.id && parent !== page.id),
    hasChildren: sidebar?.rows.some(({ parent }) => parent === page.id),
  });
}
