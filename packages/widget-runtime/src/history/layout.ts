import { type Child, ROOT_KEY, type State } from '../state/state.js';

/** Where a widget is in one tree. */
export interface Place extends Child {
  readonly parent: Place | undefined;
}

/** Widgets by key, in page order. */
export type Layout = Map<string, Place>;

export function addSubtree(layout: Layout, { key, state }: Child, parent: Place | undefined): Layout {
  const place = { key, state, parent };
  layout.set(key, place);
  for (const child of state.children) addSubtree(layout, child, place);
  return layout;
}

export function layoutOf(root: State): Layout {
  return addSubtree(new Map(), { key: ROOT_KEY, state: root }, undefined);
}

export function keysOf(children: readonly Child[] = []): string[] {
  return children.map((child) => child.key);
}

export function sameKeys(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((key, at) => key === b[at]);
}

/**
 * The fewest keys whose moving explains the new order of those that both lists have: all but a longest
 * increasing subsequence.
 */
export function reordered(before: readonly string[], after: readonly string[]): Set<string> {
  interface Run {
    key: string;
    rank: number;
    previous: Run | undefined;
  }
  const ranks = new Map(before.map((key, rank) => [key, rank]));
  const moved = new Set(after.filter((key) => ranks.has(key)));
  const ends: Run[] = [];
  for (const key of moved) {
    const rank = ranks.get(key) as number;
    let low = 0;
    for (let high = ends.length; low < high; ) {
      const middle = (low + high) >> 1;
      if ((ends[middle] as Run).rank < rank) low = middle + 1;
      else high = middle;
    }
    ends[low] = { key, rank, previous: ends[low - 1] };
  }
  for (let run = ends.at(-1); run; run = run.previous) moved.delete(run.key);
  return moved;
}
