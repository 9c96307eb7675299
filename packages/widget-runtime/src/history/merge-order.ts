import { reordered } from './layout.js';

/** The keys that an edit put where they are: those new to the list, and those it reordered. */
function placedBy(base: readonly string[], edit: readonly string[]): Set<string> {
  const known = new Set(base);
  return new Set([...edit.filter((key) => !known.has(key)), ...reordered(base, edit)]);
}

/**
 * Merges two edits of the order of a list, given as keys. `members` are the keys that belong in the result.
 * It starts from their order, and puts each key that we placed after the last one before it that neither edit
 * moved. `contested` are the keys that both edits moved, to different places.
 */
export function mergeOrder(
  base: readonly string[],
  ours: readonly string[],
  theirs: readonly string[],
  members: ReadonlySet<string>,
): { order: string[]; contested: string[] } {
  const kept = (keys: readonly string[]): string[] => keys.filter((key) => members.has(key));
  const [old, mine, other] = [kept(base), kept(ours), kept(theirs)];
  const [byUs, byThem] = [placedBy(old, mine), placedBy(old, other)];

  const anchorsIn = (keys: string[]): Map<string, string | undefined> => {
    const anchors = new Map<string, string | undefined>();
    let anchor: string | undefined;
    for (const key of keys) {
      if (byUs.has(key) || byThem.has(key)) anchors.set(key, anchor);
      else anchor = key;
    }
    return anchors;
  };
  const [ourAnchors, theirAnchors] = [anchorsIn(mine), anchorsIn(other)];
  const contested = [...byUs].filter(
    (key) => byThem.has(key) && ourAnchors.get(key) !== theirAnchors.get(key),
  );

  const order = other.filter((key) => !byUs.has(key));
  const inOurs = new Map(mine.map((key, index) => [key, index]));
  for (const [index, key] of mine.entries()) {
    if (!byUs.has(key)) continue;
    const anchor = ourAnchors.get(key);
    let at = anchor === undefined ? 0 : order.indexOf(anchor) + 1;
    // Pass what was placed at the same spot, unless we put it after this key: the later edit goes last.
    const comesFirst = (next: string): boolean =>
      (byUs.has(next) || byThem.has(next)) && (inOurs.get(next) ?? -1) < index;
    while (at < order.length && comesFirst(order[at] as string)) at++;
    order.splice(at, 0, key);
  }
  return { order, contested };
}
