import type { Child, Fields, State } from '../state/state.js';
import type { WidgetClass } from '../tree/widget.js';
import type { WidgetTypes } from '../tree/widget-types.js';
import type { Settle } from './disputes.js';

/** Two edits of one value, combined. */
export interface Merged<Value = unknown> {
  /** In a conflict, it has what ours says wherever the edits disagree. */
  value: Value;
  /** Whether a dispute is left that `settle` was not asked about. */
  conflict?: boolean;
}

export type FieldsByKey = ReadonlyMap<string, Fields>;

/** Fields whose content an edit may move between widgets. They are merged for all those widgets at once. */
export interface Flow {
  fields: readonly string[];
  /** Each side has these fields of some widgets, by key and in page order. It may add and lack widgets. */
  merge(base: FieldsByKey, ours: FieldsByKey, theirs: FieldsByKey, settle: Settle): Merged<FieldsByKey>;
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
  fields?: Readonly<Record<string, (base: never, ours: never, theirs: never, settle: Settle) => Merged>>;
  flow?: Flow;
}

type Merger = (base: unknown, ours: unknown, theirs: unknown, settle: Settle) => Merged;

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

/** A subclass that merges one of its fields itself leaves the flow. */
export function flowOf(state: State, types: WidgetTypes): Flow | undefined {
  const rules = rulesOf(state, types);
  const at = rules.findIndex(({ flow }) => flow);
  const flow = rules[at]?.flow;
  const isOwn = (name: string): boolean =>
    rules.slice(0, at).some(({ fields = {} }) => Object.hasOwn(fields, name));
  return flow?.fields.some(isOwn) ? undefined : flow;
}

export function pick(fields: Fields, names: readonly string[]): Fields {
  return Object.fromEntries(names.map((name) => [name, fields[name]]));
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
