// Trees of states with something changed. What is not changed is shared.
import { type Child, ROOT_KEY, type State, sameChildren } from '../state/state.js';
import type { WidgetTypes } from '../tree/widget-types.js';

/** One of these states that has the children already, else the first with them put in. */
export function around(children: readonly Child[], states: readonly State[], types: WidgetTypes): State {
  const fitting = states.find((state) => sameChildren(state.children, children));
  return fitting ?? types.withChildren(states[0] as State, children);
}

/** The tree `root` with another state at the end of a path that `pathTo` found in it. */
export function replaceAt(root: State, [step, ...rest]: Child[], state: State, types: WidgetTypes): State {
  if (!step) return state;
  const replaced = { key: step.key, state: replaceAt(step.state, rest, state, types) };
  if (replaced.state.id === step.state.id) return root;
  return types.withChildren(root, root.children.with(root.children.indexOf(step), replaced));
}

/** A widget without those below it that are taken, and without what they hold. */
export function without(state: State, taken: (key: string) => boolean, types: WidgetTypes): State {
  const children = state.children
    .filter((child) => !taken(child.key))
    .map((child) => ({ key: child.key, state: without(child.state, taken, types) }));
  return around(children, [state], types);
}

/** The tree with each widget's state replaced by what `change` gives for it, the innermost first. */
export function rewritten(
  root: State,
  types: WidgetTypes,
  change: (key: string, state: State) => State,
): State {
  const visit = ({ key, state }: Child): State => {
    const children = state.children.map((child) => ({ key: child.key, state: visit(child) }));
    return change(key, around(children, [state], types));
  };
  return visit({ key: ROOT_KEY, state: root });
}
