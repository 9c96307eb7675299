// Content that an edit may have moved from one widget to another, as when it splits a text under a new heading.
import type { State } from '../state/state.js';
import type { WidgetTypes } from '../tree/widget-types.js';
import { compare } from './compare.js';
import type { Disputed } from './conflict.js';
import { ownChange } from './fields.js';
import { layoutOf, type Place } from './layout.js';
import { disputesIn, type MergeOptions, type Sides } from './merge-fields.js';
import { type FieldsByKey, type Flow, flowOf, pick } from './merge-rules.js';
import { withTwinsJoined } from './merge-twins.js';
import { rewritten } from './rewrite.js';

/** More bytes of states than this are merged one widget at a time. */
const HEAVIEST = 3_000_000;

interface FlowResult extends Sides {
  /** What is in dispute, by the key of a widget that both edits changed. */
  disputed: Map<string, Disputed>;
}

/** The keys of the widgets that an edit has added, removed or changed, by their flow. */
function touchedBy(base: State, side: State, types: WidgetTypes): Map<Flow, Set<string>> {
  const found = new Map<Flow, Set<string>>();
  for (const { old, now } of compare(base, side)) {
    const { key, state } = (now ?? old) as NonNullable<typeof now>;
    const flow = flowOf(state, types);
    if (!flow || (old && now && !ownChange(old.state, now.state, types))) continue;
    if (!found.get(flow)?.add(key)) found.set(flow, new Set([key]));
  }
  return found;
}

/** A class that resolves its own conflicts is asked about its own fields, and about no others. */
function takesPart(state: State, flow: Flow, types: WidgetTypes): boolean {
  const type = types.get(state.type);
  const isCurrent = !state.damage && types.read(state).version === type?.version;
  return isCurrent && !type?.resolveConflict && flowOf(state, types) === flow;
}

/** The widgets that take part, in the base, ours and theirs. Undefined if they are too many bytes. */
function membersOf(
  sides: Sides,
  touched: Set<string>,
  flow: Flow,
  types: WidgetTypes,
): [FieldsByKey, FieldsByKey, FieldsByKey] | undefined {
  const places = [sides.base, sides.ours, sides.theirs].map((root) =>
    [...layoutOf(root).values()].filter(({ key }) => touched.has(key)),
  );
  if (places.flat().reduce((sum, { state }) => sum + state.bytes.length, 0) > HEAVIEST) return undefined;
  const apart = new Set(
    places.flat().flatMap(({ key, state }) => (takesPart(state, flow, types) ? [] : key)),
  );
  const fieldsIn = (side: Place[] = []): FieldsByKey =>
    new Map(
      side.flatMap(({ key, state }) =>
        apart.has(key) ? [] : [[key, pick(types.read(state).fields, flow.fields)]],
      ),
    );
  return [fieldsIn(places[0]), fieldsIn(places[1]), fieldsIn(places[2])];
}

/** The tree in which these widgets have these values, or undefined if one could not be stored. */
function withValues(
  root: State,
  values: FieldsByKey,
  types: WidgetTypes,
  { attachments }: MergeOptions,
): State | undefined {
  let fits = true;
  const result = rewritten(root, types, (key, state) => {
    const merged = values.get(key);
    const content = merged && types.read(state);
    if (!content || types.format.equal(pick(content.fields, Object.keys(merged)), merged)) return state;
    const fields = { ...content.fields, ...merged };
    const next = types.format.write({ ...content, fields }, state.children, state.chunks, attachments);
    fits &&= types.fits(next);
    return next;
  });
  return fits ? result : undefined;
}

/**
 * Where both edits changed a widget of a flow, merges all its widgets that either touched. In the trees that it
 * returns, the edits agree about those fields, and a widget that one has removed is unchanged in the other.
 */
export function mergeFlows(sides: Sides, types: WidgetTypes, options: MergeOptions): FlowResult {
  const result: FlowResult = { ...sides, disputed: new Map() };
  if (options.replaces) return result;
  const byUs = touchedBy(sides.base, sides.ours, types);
  const byThem = byUs.size > 0 ? touchedBy(sides.base, sides.theirs, types) : byUs;
  for (const [flow, ours] of byUs) {
    const theirs = byThem.get(flow) ?? new Set<string>();
    if (![...ours].some((key) => theirs.has(key))) continue;
    // Both may have split the text in the same way, each under keys of its own.
    result.ours = withTwinsJoined(result, types);
    const touched = new Set([...ours, ...theirs]);
    const members = touched.size > 1 && membersOf(result, touched, flow, types);
    const shared = members && [...members[0].keys()].find((key) => ours.has(key) && theirs.has(key));
    if (!members || typeof shared !== 'string') continue;

    const overwrites = (): boolean => [...ours].some((key) => options.overwrites?.(key));
    const disputes = disputesIn(shared, { ...options, overwrites });
    const { value, conflict } = flow.merge(...members, disputes.settler(flow.fields[0] as string));
    if (conflict) continue;
    const values = new Map([...members[0], ...value]);
    const [mine, other] = [result.ours, result.theirs].map((root) =>
      withValues(root, values, types, options),
    );
    if (!mine || !other) continue;
    Object.assign(result, { ours: mine, theirs: other });
    if (disputes.open.size > 0) result.disputed.set(shared, disputes.details);
  }
  return result;
}
