import { isErased } from '../state/erased.js';
import type { Attachments } from '../state/format.js';
import type { Fields, State } from '../state/state.js';
import { tracesOf } from '../tree/traces.js';
import type { WidgetTypes } from '../tree/widget-types.js';
import type { Disputed } from './conflict.js';
import { type Choices, Disputes } from './disputes.js';
import { diffFields, ownChange } from './fields.js';
import { type FieldsByKey, flowOf, mergerOf, pick, withCompanions } from './merge-rules.js';

/** What two edits made of one state. */
export interface Sides {
  base: State;
  ours: State;
  theirs: State;
}

export interface MergeOptions {
  /** Whether our side wins the disputes over the fields of the widget with this key. */
  overwrites?: (key: string) => boolean;
  choices?: Choices | undefined;
  /** For an edit that set its fields without having seen them, and so is no change to what they held. */
  replaces?: boolean;
  /** Collects the attachments that a resolver or a migration makes. */
  attachments?: Attachments;
}

export interface MergedFields {
  /** States that have the merged fields, whatever their children. In a dispute they have our values. */
  states: [State, ...State[]];
  /** What the edits disagree about. It has no fields if that is the widget's very type. */
  disputed?: Disputed | undefined;
}

export function disputesIn(key: string, { choices, overwrites }: MergeOptions): Disputes {
  return new Disputes(key, choices, overwrites?.(key) ?? false);
}

/** Combines two edits of one widget's own fields. */
export function mergeFields(
  key: string,
  { base, ours, theirs }: Sides,
  types: WidgetTypes,
  options: MergeOptions,
): MergedFields {
  const [byUs, byThem] = [ownChange(base, ours, types), ownChange(base, theirs, types)];
  if (!byUs) return { states: byThem ? [theirs] : [theirs, ours] };
  if (!byThem) return { states: [ours] };

  const [old, mine, other] = [types.read(base), types.read(ours), types.read(theirs)];
  if (ours.damage || theirs.damage || mine.type !== other.type || mine.version !== other.version) {
    return { states: [ours], disputed: options.overwrites?.(key) ? undefined : { fields: [] } };
  }
  const write = (fields: Fields): State =>
    types.format.write({ ...mine, fields }, theirs.children, theirs.chunks, options.attachments);
  const type = types.get(mine.type);
  // A resolver or a merger is written for today's fields, so it sees no state that is erased or could not be migrated.
  const current = !isErased(base) && [old, mine].every(({ version }) => version === type?.version);
  const resolved = current ? type?.resolveConflict?.(old.fields, mine.fields, other.fields) : undefined;
  if (resolved) return { states: [write(resolved)] };

  const [edited, editedByThem] = [byUs, byThem].map((changes) =>
    withCompanions(
      changes.map(({ name }) => name),
      ours,
      types,
    ),
  ) as [Set<string>, Set<string>];
  const contested = diffFields(mine.fields, other.fields, types)
    .map(({ name }) => name)
    .filter((name) => edited.has(name) && editedByThem.has(name));
  /** Fields keep their order, so that equal widgets get equal states. */
  const written = (merged: Fields): State => {
    const entries = Object.keys({ ...other.fields, ...mine.fields }).flatMap((name) => {
      const source = [merged, edited.has(name) ? mine.fields : other.fields].find((each) =>
        Object.hasOwn(each, name),
      );
      const isEmptied = source?.[name] === undefined && tracesOf(type).has(name);
      return source && !isEmptied ? [[name, source[name]]] : [];
    });
    return write(Object.fromEntries(entries));
  };

  const disputes = disputesIn(key, options);
  const mayMerge = current && !options.replaces;
  let merged = mayMerge
    ? mergeValues(key, contested, [old.fields, mine.fields, other.fields], disputes, ours, types)
    : {};
  let state = written(merged);
  if (!types.fits(state)) [merged, state] = [{}, written({})];
  for (const name of contested) if (!Object.hasOwn(merged, name)) disputes.whole(name);
  return { states: [state], disputed: disputes.open.size > 0 ? disputes.details : undefined };
}

/** The values of those fields among `names` that the class of `state` has a way to merge. */
function mergeValues(
  key: string,
  names: string[],
  sides: [Fields, Fields, Fields],
  disputes: Disputes,
  state: State,
  types: WidgetTypes,
): Fields {
  const merged: Fields = {};
  const flow = flowOf(state, types);
  const flowing = names.find((name) => flow?.fields.includes(name));
  if (flow && flowing) {
    const alone = (fields: Fields): FieldsByKey => new Map([[key, pick(fields, flow.fields)]]);
    const [base, ours, theirs] = [alone(sides[0]), alone(sides[1]), alone(sides[2])];
    const { value, conflict } = flow.merge(base, ours, theirs, disputes.settler(flowing));
    if (!conflict) Object.assign(merged, value.get(key));
  }
  for (const name of names.filter((name) => !flow?.fields.includes(name))) {
    const [base, ours, theirs] = sides.map((fields) => fields[name]);
    const merger = mergerOf(name, state, types);
    if (!merger) continue;
    const result = merger(base, ours, theirs, disputes.settler(name));
    if (!Object.hasOwn(Object(result), 'value'))
      throw new TypeError(
        `The merger of the field "${name}" of ${state.type} must return { value }, and not a promise.`,
      );
    merged[name] = result.value;
    if (result.conflict) disputes.whole(name);
  }
  return merged;
}
