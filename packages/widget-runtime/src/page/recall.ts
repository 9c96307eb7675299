import { WidgetError } from '../errors.js';
import { around } from '../history/rewrite.js';
import { isErased } from '../state/erased.js';
import { type State, stateAt } from '../state/state.js';
import { isKey, newKey } from '../tree/key.js';
import { nodeOf } from '../tree/tree-node.js';
import type { Widget } from '../tree/widget.js';
import type { PageAccess } from './page-access.js';

/** Names a widget as it was in one revision. */
export interface Recall {
  key: string;
  revision: number;
  /** Makes it a copy, with this key and new ones for all that it holds. */
  as?: string | undefined;
}

export async function recall(
  access: PageAccess,
  into: Widget,
  { key, revision, as = key }: Recall,
): Promise<Widget | undefined> {
  if (!isKey(key) || !isKey(as))
    throw new WidgetError(400, 'A key is a letter and seven letters or digits, in lower case.');
  const { root, tree } = nodeOf(into);
  const source = await access.snapshot(revision);
  const found = stateAt(source.root, key);
  if (!found || isErased(found)) return undefined;
  tree.sources?.push(source.revision);
  const withFreeKeys = (state: State): State => {
    const children = state.children.map((child) => ({
      key: as !== key || root.find(child.key) ? newKey() : child.key,
      state: withFreeKeys(child.state),
    }));
    return around(children, [state], tree.types);
  };
  return tree.types.thaw({ key: as, state: withFreeKeys(found) }).widget;
}
