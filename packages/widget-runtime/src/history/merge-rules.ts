import type { Child, State } from '../state/state.js';
import type { WidgetClass } from '../tree/widget.js';
import type { WidgetTypes } from '../tree/widget-types.js';

/** Two edits of one value, combined. */
export interface Merged<Value = unknown> {
  /** Where the edits disagree, it has what ours says. */
  value: Value;
  conflict?: boolean;
}

/** What the merge cannot tell from a widget's state. */
export interface MergeRules {
  /** Groups of fields that only make sense together, as a picture and its size do. Each merges as one field. */
  together?: readonly (readonly string[])[];
  /**
   * The class of the children that the widget makes for itself, such as columns. Their list merges as one
   * field, in which two edits that add the same number count once.
   */
  parts?: WidgetClass;
  /** For a field that both edits changed in different ways, what combines them. */
  fields?: Readonly<Record<string, (base: never, ours: never, theirs: never) => Merged>>;
}

type Merger = (base: unknown, ours: unknown, theirs: unknown) => Merged;

const declared = new WeakMap<object, MergeRules>();

/**
 * Says how two edits of a class of widget are combined. It holds for subclasses too, which may add to it.
 *
 * @example declareMerge(Photo, { together: [['file', 'width', 'height']] });
 */
export function declareMerge(type: WidgetClass, rules: MergeRules): void {
  if (rules.together?.some((group) => !Array.isArray(group)))
    throw new TypeError("`together` is a list of groups of fields, as in [['file', 'width']].");
  declared.set(type, rules);
}

/** Those of a subclass first. */
function rulesOf(state: State, types: WidgetTypes): MergeRules[] {
  const found: MergeRules[] = [];
  for (let type = types.get(state.type); type; type = Object.getPrototypeOf(type)) {
    const rules = declared.get(type);
    if (rules) found.push(rules);
  }
  return found;
}

/** These fields, and all that belong with one of them. */
export function withCompanions(names: readonly string[], state: State, types: WidgetTypes): Set<string> {
  const groups = rulesOf(state, types).flatMap(({ together = [] }) => together);
  const all = new Set(names);
  for (const name of all) {
    for (const companion of groups.filter((group) => group.includes(name)).flat()) all.add(companion);
  }
  return all;
}

export function mergerOf(name: string, state: State, types: WidgetTypes): Merger | undefined {
  const rules = rulesOf(state, types).find(({ fields }) => fields && Object.hasOwn(fields, name));
  return rules?.fields?.[name] as Merger | undefined;
}

/** The children that are the widget's declared parts, or undefined if it declares none. */
export function partsIn(state: State, types: WidgetTypes): Child[] | undefined {
  const part = rulesOf(state, types).find(({ parts }) => parts)?.parts;
  if (!part) return undefined;
  return state.children.filter((child) => {
    const type = types.get(child.state.type);
    return type === part || type?.prototype instanceof part;
  });
}
