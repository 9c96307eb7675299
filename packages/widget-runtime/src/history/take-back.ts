// An edit without what it did to some widgets: for a change that is declined, and for the side that loses a conflict.
import { ROOT_KEY, type State } from '../state/state.js';
import type { WidgetTypes } from '../tree/widget-types.js';
import { keysOf, type Layout, layoutOf, type Place, reordered } from './layout.js';
import { around } from './rewrite.js';

/** What is to be as it was, by key. */
export interface TakenBack {
  /** The widget's own fields. */
  fields: Iterable<string>;
  /** Whether it is in the page, and where. */
  places: Iterable<string>;
}

/**
 * The tree `edited` with some of its changes to `base` taken back. A deleted container comes back with what was
 * deleted in it, and for any widget that needs it. An added one goes with what was added in it, and what was
 * moved into it goes back.
 */
export function takeBack(base: State, edited: State, taken: TakenBack, types: WidgetTypes): State {
  const [then, now] = [layoutOf(base), layoutOf(edited)];
  const back = withDependents(new Set(taken.places), then, now);
  const fields = new Set(taken.fields);

  const build = (key: string): State => {
    const [old, current] = [then.get(key)?.state, now.get(key)?.state];
    const order = orderOf(keysOf(old?.children), keysOf(current?.children), back);
    const children = order.map((child) => ({ key: child, state: build(child) }));
    return around(children, [((fields.has(key) && old) || current || old) as State], types);
  };
  return build(ROOT_KEY);
}

/** Adds keys until every widget has a way to the root. At worst all are back, and that is the base. */
function withDependents(back: Set<string>, then: Layout, now: Layout): Set<string> {
  const placeOf = (key: string): Place | undefined => (back.has(key) ? then : now).get(key);
  for (let known = 0; known < back.size; ) {
    known = back.size;
    for (const { key, parent } of now.values()) if (parent && !placeOf(parent.key)) back.add(key);
    for (const key of back) {
      const place = then.get(key);
      if (!place) continue;
      if (!now.has(key))
        for (const child of place.state.children) if (!now.has(child.key)) back.add(child.key);
      if (place.parent && !now.has(place.parent.key)) back.add(place.parent.key);
      const way = new Set([key]);
      let above = place.parent?.key;
      for (; above !== undefined && !way.has(above); above = placeOf(above)?.parent?.key) way.add(above);
      // Two widgets would be inside each other.
      if (above === key) for (const member of way) if (then.has(member)) back.add(member);
    }
  }
  return back;
}

/** Each widget that is back follows the last one before it that was not moved. */
function orderOf(old: string[], current: string[], back: ReadonlySet<string>): string[] {
  const kept = current.filter((key) => !back.has(key));
  if (!old.some((key) => back.has(key))) return kept;
  const [present, moved] = [new Set(kept), reordered(old, current)];
  const first: string[] = [];
  const followers = new Map<string, string[]>();
  let run = first;
  for (const key of old) {
    if (back.has(key)) run.push(key);
    else if (present.has(key) && !moved.has(key)) {
      run = [];
      followers.set(key, run);
    }
  }
  return [...first, ...kept.flatMap((key) => [key, ...(followers.get(key) ?? [])])];
}
