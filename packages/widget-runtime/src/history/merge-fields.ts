import type { Attachments } from '../state/format.js';
import type { State } from '../state/state.js';
import type { WidgetTypes } from '../tree/widget-types.js';
import { diffFields, ownChange } from './fields.js';
import { mergerOf, withCompanions } from './merge-rules.js';

/** What two edits made of one state. */
export interface Sides {
  base: State;
  ours: State;
  theirs: State;
}

export interface MergedFields {
  /** States that have the merged fields, whatever their children. In a dispute they have our values. */
  states: [State, ...State[]];
  /** The fields that the edits disagree about. Empty if they disagree about the widget's very type. */
  disputed?: string[];
}

/** Combines two edits of one widget's own fields. */
export function mergeFields(
  { base, ours, theirs }: Sides,
  types: WidgetTypes,
  attachments: Attachments | undefined,
): MergedFields {
  const [byUs, byThem] = [ownChange(base, ours, types), ownChange(base, theirs, types)];
  if (!byUs) return { states: byThem ? [theirs] : [theirs, ours] };
  if (!byThem) return { states: [ours] };

  const [old, mine, other] = [types.read(base), types.read(ours), types.read(theirs)];
  if (ours.damage || theirs.damage || mine.type !== other.type || mine.version !== other.version) {
    return { states: [ours], disputed: [] };
  }
  const write = (fields: typeof mine.fields): State =>
    types.format.write({ ...mine, fields }, theirs.children, theirs.chunks, attachments);
  const type = types.get(mine.type);
  // A resolver or a merger is written for today's fields, so it sees no state that could not be migrated.
  const current = [old, mine].every(({ version }) => version === type?.version);
  const resolved = current ? type?.resolveConflict?.(old.fields, mine.fields, other.fields) : undefined;
  if (resolved) return { states: [write(resolved)] };

  const [edited, editedByThem] = [byUs, byThem].map((changes) =>
    withCompanions(
      changes.map(({ name }) => name),
      ours,
      types,
    ),
  ) as [Set<string>, Set<string>];
  const disputed: string[] = [];
  for (const { name } of diffFields(mine.fields, other.fields, types)) {
    if (!edited.has(name) || !editedByThem.has(name)) continue;
    const merger = current ? mergerOf(name, ours, types) : undefined;
    const merged = merger?.(old.fields[name], mine.fields[name], other.fields[name]);
    if (merged) mine.fields[name] = merged.value;
    if (!merged || merged.conflict) disputed.push(name);
  }
  // Fields keep their order, so that equal widgets get equal states.
  const entries = Object.keys({ ...other.fields, ...mine.fields }).flatMap((name) => {
    const source = edited.has(name) ? mine.fields : other.fields;
    return Object.hasOwn(source, name) ? [[name, source[name]]] : [];
  });
  return {
    states: [write(Object.fromEntries(entries))],
    disputed: disputed.length > 0 ? disputed : undefined,
  };
}
