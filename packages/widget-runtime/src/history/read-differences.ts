import { type Assembly, isUnread } from '../state/assembly.js';
import type { Child, State } from '../state/state.js';
import { compare, type Difference, differingChildren } from './compare.js';
import type { RecordedMoves } from './recorded-moves.js';

function isUnreadChunk({ key, state }: Child): boolean {
  return key === state.id;
}

/** What has to be read before these differences can be trusted and described. */
function unreadIn(differences: readonly Difference[]): Child[] {
  const involved: Child[] = differences.flatMap(({ old, now }) => [old ?? [], now ?? []].flat());
  // Which of the children moved depends on how many lie between them, so there even shared chunks count.
  const reorderedLists = new Map<State, State>();
  for (const { old, now, moved } of differences) {
    if (moved && old?.parent && old.parent.key === now?.parent?.key) {
      reorderedLists.set(old.parent.state, now.parent.state);
    }
  }
  const between = [...reorderedLists].flatMap(([old, now]) => differingChildren(old, now).flat());
  // A child that seems added or removed may yet turn up in a chunk, so chunks come first.
  const chunks = [...involved, ...between].filter(isUnreadChunk);
  return chunks.length > 0 ? chunks : involved.filter(({ state }) => isUnread(state));
}

/** Two trees, read only as far as they differ. They are fit for comparing and nothing else. */
export async function readDifferences(
  assembly: Assembly,
  a: string,
  b: string,
  moves?: RecordedMoves,
): Promise<[State, State]> {
  await assembly.read([a, b]);
  for (;;) {
    const [older, newer] = [assembly.tree(a), assembly.tree(b)];
    const differences = older.whole && newer.whole && !moves ? [] : compare(older, newer, moves?.hints);
    const unread = unreadIn(differences);
    if (!unread.some(isUnreadChunk) && (await moves?.learn(differences))) continue;
    if (unread.length === 0) return [older, newer];
    await assembly.read(unread.map(({ state }) => state.id));
  }
}
