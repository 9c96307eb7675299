// Content that an edit may have moved from one widget to another, as when it splits a text under a new heading.
import type { Fields, State } from '../state/state.js';
import type { WidgetTypes } from '../tree/widget-types.js';
import { compare } from './compare.js';
import type { Disputed } from './conflict.js';
import { ownChange } from './fields.js';
import { type Layout, layoutOf } from './layout.js';
import { disputesIn, type MergeOptions, type Sides } from './merge-fields.js';
import { type Flow, flowOf, pick } from './merge-rules.js';
import { rewritten } from './rewrite.js';

/** More bytes of states than this are merged one widget at a time. */
const HEAVIEST = 3_000_000;

export interface FlowResult extends Sides {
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

/**
 * Merges each flow across all the widgets that either edit touched. In the trees that it returns, the edits agree
 * about those fields, and a widget that one has removed is unchanged in the other if its changes have found a place.
 */
export function mergeFlows(sides: Sides, types: WidgetTypes, options: MergeOptions): FlowResult {
  const result: FlowResult = { ...sides, disputed: new Map() };
  const byUs = touchedBy(sides.base, sides.ours, types);
  const byThem = byUs.size > 0 ? touchedBy(sides.base, sides.theirs, types) : byUs;
  for (const [flow, ours] of byUs) {
    const theirs = byThem.get(flow) ?? new Set<string>();
    const all = new Set([...ours, ...theirs]);
    if (all.size < 2 || all.size === ours.size + theirs.size) continue;
    const layouts = [sides.base, sides.ours, sides.theirs].map(layoutOf) as [Layout, Layout, Layout];
    const statesOf = (key: string): State[] => layouts.flatMap((layout) => layout.get(key)?.state ?? []);
    const keys = new Set(
      [...all].filter((key) => statesOf(key).every((state) => takesPart(state, flow, types))),
    );
    const shared = [...keys].find((key) => ours.has(key) && theirs.has(key));
    const bytes = [...keys].flatMap(statesOf).reduce((sum, state) => sum + state.bytes.length, 0);
    if (shared === undefined || bytes > HEAVIEST) continue;

    const [old, mine, other] = layouts.map((layout) => {
      const members = [...layout.values()].filter(({ key }) => keys.has(key));
      return new Map(members.map(({ key, state }) => [key, pick(types.read(state).fields, flow.fields)]));
    }) as [Map<string, Fields>, Map<string, Fields>, Map<string, Fields>];
    const disputes = disputesIn(shared, {
      ...options,
      overwrites: () => [...ours].some((key) => options.overwrites?.(key)),
    });
    const { value, conflict } = flow.merge(
      old as never,
      mine as never,
      other as never,
      disputes.settler(flow.fields[0] as string),
    );
    if (conflict) continue;

    let fits = true;
    const agreeing = (root: State): State =>
      rewritten(root, types, (key, state) => {
        const content = keys.has(key) && types.read(state);
        const merged = content && (value.get(key) ?? old.get(key));
        if (!content || !merged || types.format.equal(pick(content.fields, flow.fields), merged))
          return state;
        const fields = { ...content.fields, ...merged };
        const next = types.format.write(
          { ...content, fields },
          state.children,
          state.chunks,
          options.attachments,
        );
        fits &&= types.fits(next);
        return next;
      });
    const agreed = { ours: agreeing(result.ours), theirs: agreeing(result.theirs) };
    if (!fits) continue;
    Object.assign(result, agreed);
    if (disputes.open.size > 0) result.disputed.set(shared, disputes.details);
  }
  return result;
}
