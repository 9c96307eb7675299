// The markup of a tree of pages and of breadcrumbs, from plain data. Where pages are kept is the host's matter.
import type { Html } from 'widget-runtime';
import { template } from '../template.js';

const frame = template('navigation/tree');
const list = template('navigation/branch');
const breadcrumbs = template('navigation/breadcrumbs');

/** Some neighbouring pages of one parent, in order. */
export interface PageTreeBranch {
  pages: readonly {
    id: string;
    title: string;
    url: string;
    /** The pages under it, or true for a branch that is closed. */
    children?: PageTreeBranch | boolean;
  }[];
  /** Whether the parent has more before these, and after them. */
  hasEarlier?: boolean;
  hasLater?: boolean;
}

export interface PageTree {
  top: PageTreeBranch;
  /** The id of the page to mark. */
  current?: string | undefined;
  /** Answers `?parent=`, perhaps with `after=` or `before=`, with a document whose tree has that branch open. */
  branchUrl: string;
  /** Where a page is added, with `parent=` unless it is for the top. Without it, none can be. */
  newUrl?: string | undefined;
  /** Takes a POST of `where` and `page`. `:id` stands for the page that moves. Without it, none can. */
  moveUrl?: string | undefined;
}

function withParent(url: string): string {
  return `${url}${url.includes('?') ? '&' : '?'}parent=`;
}

/** A tree that is complete without script. It needs `page-tree.css` of `pageAssets`, and can use `page-tree.js`. */
export function renderPageTree(tree: PageTree): Html {
  const { current, branchUrl, newUrl } = tree;
  const shared = { current, opening: withParent(branchUrl), adding: newUrl && withParent(newUrl) };
  const render = (branch: PageTreeBranch, parent: string): Html => {
    const pages = branch.pages.map(({ id, title, url, children }) => ({
      id,
      title,
      url,
      key: encodeURIComponent(id),
      isParent: Boolean(children),
      below: typeof children === 'object' && render(children, id),
    }));
    return list.render(null, { ...branch, ...shared, pages, parent });
  };
  return frame.render(null, { ...tree, list: render(tree.top, '') });
}

/** The way to a page: the tree's home, then the pages above it. `page-tree.js` keeps it true after a move. */
export function renderBreadcrumbs(links: readonly { title: string; url: string }[]): Html {
  return breadcrumbs.render(null, { links });
}
