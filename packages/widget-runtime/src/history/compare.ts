import { type Child, type Chunk, ROOT_KEY, type State, sameChild } from '../state/state.js';
import { addSubtree, keysOf, type Layout, layoutOf, type Place } from './layout.js';
import { type MoveHints, movedIn } from './moves.js';

/** A widget that two trees do not have in the same state and place. One of them may lack it. */
export interface Difference {
  old: Place | undefined;
  now: Place | undefined;
  moved: boolean;
}

/**
 * Two child lists without the ends that they share. If the keys between those ends agree too, only the
 * children whose states differ are left.
 */
export function differingChildren({ children: a }: Chunk, { children: b }: Chunk): [Child[], Child[]] {
  const shortest = Math.min(a.length, b.length);
  let start = 0;
  let end = 0;
  while (start < shortest && sameChild(a[start], b[start])) start++;
  while (start + end < shortest && sameChild(a[a.length - 1 - end], b[b.length - 1 - end])) end++;
  const [left, right] = [a.slice(start, a.length - end), b.slice(start, b.length - end)];
  if (left.length !== right.length || left.some(({ key }, at) => key !== right[at]?.key))
    return [left, right];
  return [
    left.filter((child, at) => !sameChild(child, right[at])),
    right.filter((child, at) => !sameChild(child, left[at])),
  ];
}

/** Lays out the parts of two trees that may differ, without entering a subtree that both have in place. */
function explore(old: Place, now: Place, before: Layout, after: Layout): void {
  before.set(old.key, old);
  after.set(now.key, now);
  if (old.state.id === now.state.id) return;
  const [left, right] = differingChildren(old.state, now.state);
  const unmatched = new Map(left.map(({ key, state }) => [key, { key, state, parent: old }]));
  for (const { key, state } of right) {
    const match = unmatched.get(key);
    unmatched.delete(key);
    if (match) explore(match, { key, state, parent: now }, before, after);
    else addSubtree(after, { key, state }, now);
  }
  for (const child of unmatched.values()) addSubtree(before, child, old);
}

/**
 * Finds where two trees differ, by ids and keys alone: in the order of the newer, followed by what it
 * lacks. Without an older tree every widget differs.
 */
export function compare(older: State | undefined, newer: State, hints?: MoveHints): Difference[] {
  const before: Layout = new Map();
  const after: Layout = older ? new Map() : layoutOf(newer);
  const top = (state: State): Place => ({ key: ROOT_KEY, state, parent: undefined });
  if (older) explore(top(older), top(newer), before, after);

  const differences: Difference[] = [];
  const outOfOrder = new Set<string>();
  for (const now of after.values()) {
    const old = before.get(now.key);
    const moved = old !== undefined && (outOfOrder.has(now.key) || old.parent?.key !== now.parent?.key);
    const changed = old?.state.id !== now.state.id;
    if (moved || changed) differences.push({ old, now, moved });
    if (!old || !changed) continue;
    const [left, right] = differingChildren(old.state, now.state);
    for (const key of movedIn(keysOf(left), keysOf(right), hints)) outOfOrder.add(key);
  }
  for (const old of before.values()) {
    if (!after.has(old.key)) differences.push({ old, now: undefined, moved: false });
  }
  return differences;
}
