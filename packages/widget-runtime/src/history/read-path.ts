import { type Assembly, isUnread } from '../state/assembly.js';
import type { State } from '../state/state.js';

/** The state that these keys lead to. It reads the lists of children on the way, and no other widget. */
export async function readPath(
  assembly: Assembly,
  root: string,
  keys: readonly string[],
): Promise<State | undefined> {
  await assembly.read([root]);
  const parent = assembly.tree(root);
  if (keys.length === 0) return parent;
  for (let { children } = parent; ; { children } = assembly.tree(root)) {
    const child = children.find(({ key }) => key === keys[0]);
    if (child) return readPath(assembly, child.state.id, keys.slice(1));
    const chunks = children.filter(({ key, state }) => key === state.id && isUnread(state));
    if (chunks.length === 0) return undefined;
    await assembly.read(chunks.map(({ key }) => key));
  }
}
