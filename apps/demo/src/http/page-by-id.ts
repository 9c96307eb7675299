import { WidgetError } from 'widget-runtime';
import type { Role } from '../access/rights.js';
import type { PageRow } from '../database/schema.js';
import { noSuchPage, pageById } from '../wiki/catalog.js';
import { demand, type Exchange } from './visit.js';

/** The page with an id, if the viewer has a role in its space. One that they may not read does not exist. */
export async function anyPage(c: Exchange, role: Role, id = c.req.param('id') ?? ''): Promise<PageRow> {
  const { visit } = c.var;
  // Whether the id is a page's must not decide between 401 and 404.
  if (!visit.user) demand(visit, role);
  const page = await pageById(visit.wiki.db, id);
  if (!visit.rights.may('read', page.space)) throw noSuchPage();
  demand(visit, role, page.space);
  return page;
}

/** The same, unless it is deleted. */
export async function livePage(c: Exchange, role: Role, id?: string): Promise<PageRow> {
  const page = await anyPage(c, role, id);
  if (page.deleted) throw new WidgetError(404, 'This page has been deleted.');
  return page;
}
