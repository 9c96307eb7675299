// The versions of a widget that a refused call shows to its caller.
import { pathTo, type State } from '../state/state.js';
import type { TreeNode } from '../tree/tree-node.js';
import { outlineOf } from './json.js';
import type { PageAccess, Snapshot } from './page-access.js';
import { widgetAt } from './router.js';

type Version = Record<string, unknown>;

/** A widget as `json` gives it, with its markup if it renders. */
export function versionOf({ site }: PageAccess, node: TreeNode): Version {
  const outline = outlineOf(node.state as State, site.types);
  try {
    return { ...outline, html: node.widget.render() };
  } catch {
    return outline;
  }
}

/** Null if that revision has no such widget. */
export function versionAt(access: PageAccess, snapshot: Snapshot, key: string): Version | null {
  const keys = pathTo(snapshot.root, key)?.map((step) => step.key);
  return keys ? versionOf(access, widgetAt(access.thaw(snapshot, true), keys)) : null;
}
