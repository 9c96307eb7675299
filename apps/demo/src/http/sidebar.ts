// A space's tree and a page's breadcrumbs, as a viewer may see them.
import { type PageTreeBranch, renderBreadcrumbs, renderPageTree } from 'widget-pages';
import type { Html } from 'widget-runtime';
import type { PageRow } from '../database/schema.js';
import { pathTo } from '../wiki/tree/ancestry.js';
import { type BranchQuery, readBranches, type TreeRow } from '../wiki/tree/branches.js';
import type { Visit } from './visit.js';

/** The rows that the open branches share, so that a deep page's view costs little more. See `bench tree`. */
const ROWS = 60;
export const MOST_IN_BRANCH = 30;
const FEWEST_IN_BRANCH = 5;

export interface Sidebar {
  tree: Html;
  breadcrumbs: Html;
  /** The pages that the tree shows. */
  rows: TreeRow[];
}

export interface SidebarFocus {
  space: string;
  /** The page to open the path to. Without one, only the top shows. */
  page?: PageRow | undefined;
  /** Which of the pages under it to show, on a screen that is about those. The page is then not marked. */
  under?: Omit<BranchQuery, 'parent'>;
}

/** Undefined for a viewer who may not read the space, and for a space without pages. */
export async function sidebarFor(
  { wiki, rights }: Visit,
  { space, page, under }: SidebarFocus,
): Promise<Sidebar | undefined> {
  if (!rights.may('read', space)) return undefined;
  const path = page ? [...(await pathTo(wiki.db, page.parent)), page.id] : [];
  const parents = ['', ...path];
  const share = under ? 0 : Math.floor(ROWS / parents.length);
  const size = Math.max(FEWEST_IN_BRANCH, Math.min(MOST_IN_BRANCH, share));
  const queries = parents.map((parent, level): BranchQuery => {
    const anchor = path[level];
    return anchor ? { parent, side: 'around', anchor, size } : { parent, side: 'after', size, ...under };
  });
  const branches = await readBranches(wiki.db, space, queries);
  const rows = branches.flatMap((branch) => branch.rows);
  if (rows.length === 0 && !under?.anchor) return undefined;

  const [base, name] = [wiki.basePath, encodeURIComponent(space)];
  const link = ({ title, slug }: TreeRow) => ({ title, url: wiki.urlOf({ space, slug }) });
  const branchAt = (level: number): PageTreeBranch => {
    const { rows: own = [], ...more } = branches[level] ?? {};
    const pages = own.map((row) => ({
      ...link(row),
      id: row.id,
      children: row.child !== null && (row.id !== path[level] || branchAt(level + 1)),
    }));
    return { pages, ...more };
  };
  const above = under ? path : path.slice(0, -1);
  return {
    rows,
    tree: renderPageTree({
      top: branchAt(0),
      current: under ? undefined : page?.id,
      branchUrl: `${base}/-/tree/${name}`,
      newUrl: rights.may('suggest', space) ? `${base}/-/new?space=${name}` : undefined,
      moveUrl: rights.may('edit', space) ? `${base}/-/pages/:id/move` : undefined,
    }),
    breadcrumbs: renderBreadcrumbs([
      { title: space, url: `${base}/${name}` },
      ...above.flatMap((id) => rows.filter((row) => row.id === id).map(link)),
    ]),
  };
}
