import type { Child, State } from '../state/state.js';
import type { WidgetTypes } from '../tree/widget-types.js';
import { compare } from './compare.js';
import { layoutOf } from './layout.js';
import type { Sides } from './merge-fields.js';
import { around, rewritten } from './rewrite.js';

/** The runs of new children, by the key of the last child before each that all three trees have. */
function addedRuns(
  children: readonly Child[],
  isNew: (key: string) => boolean,
  isShared: (key: string) => boolean,
): Map<string, Child[]> {
  const runs = new Map<string, Child[]>();
  let anchor = '';
  for (const child of children) {
    if (isShared(child.key)) anchor = child.key;
    else if (isNew(child.key) && child.state.count === 0 && !runs.get(anchor)?.push(child))
      runs.set(anchor, [child]);
  }
  return runs;
}

/** Our tree, in which a widget that both edits added at one spot with the same content has their key. */
export function withTwinsJoined({ base, ours, theirs }: Sides, types: WidgetTypes): State {
  const added = compare(base, ours).filter(({ old, now }) => !old && now);
  if (added.length === 0) return ours;
  const [old, mine, other] = [layoutOf(base), layoutOf(ours), layoutOf(theirs)];
  const isShared = (key: string): boolean => old.has(key) && mine.has(key) && other.has(key);
  const isNew = (key: string): boolean => !old.has(key) && mine.has(key) !== other.has(key);
  const twins = new Map<string, string>();
  for (const parent of new Set(added.map(({ now }) => now?.parent?.key as string))) {
    const runsIn = (layout: typeof mine): Map<string, Child[]> =>
      addedRuns(layout.get(parent)?.state.children ?? [], isNew, isShared);
    const theirRuns = runsIn(other);
    for (const [anchor, run] of runsIn(mine)) {
      const candidates = theirRuns.get(anchor) ?? [];
      const ids = candidates.map(({ state }) => state.id);
      let next = 0;
      for (const { key, state } of run) {
        const at = ids.indexOf(state.id, next);
        if (at < 0) continue;
        twins.set(key, (candidates[at] as Child).key);
        next = at + 1;
      }
    }
  }
  if (twins.size === 0) return ours;
  return rewritten(ours, types, (_, state) =>
    around(
      state.children.map((child) => ({ ...child, key: twins.get(child.key) ?? child.key })),
      [state],
      types,
    ),
  );
}
