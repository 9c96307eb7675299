import { diffFields } from '../history/fields.js';
import type { TreeNode } from '../tree/tree-node.js';
import { classOf, type WidgetTypes } from '../tree/widget-types.js';

/** A handler may have thawed a whole page, and each widget would have to be thawed again. */
const MOST_CHECKED = 100;

function unfrozenFields({ widget, state, fault }: TreeNode, types: WidgetTypes): string[] {
  if (fault) return [];
  const stored = state ? types.read(state).fields : { ...new (classOf(widget))() };
  return diffFields(stored, { ...widget }, types).map(({ name }) => name);
}

/** Says which of these widgets has fields that no freeze has taken, and that would be lost in silence. */
export function describeUnfrozen(nodes: TreeNode[], types: WidgetTypes): string | undefined {
  for (const node of nodes.slice(0, MOST_CHECKED)) {
    const names = unfrozenFields(node, types);
    if (names.length > 0) return `${names.join(', ')} of ${classOf(node.widget).type}`;
  }
  return undefined;
}
