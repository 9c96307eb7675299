// An editor that stays open after a merged save holds what it sent, which no revision has. Its next save is a
// change to that, so the base is made again: the state that it opened with, and what its own saves did since.
import { WidgetError } from '../errors.js';
import { merge } from '../history/merge.js';
import { Edit } from './edit.js';
import type { PageAccess, Snapshot } from './page-access.js';

const MOST_SAVES = 30;

/** `base` with the changes that these revisions made. One that no longer applies, or is hidden, is passed over. */
export async function withOwnSaves(
  access: PageAccess,
  base: Snapshot,
  numbers: readonly number[],
): Promise<Snapshot> {
  if (numbers.length > MOST_SAVES)
    throw new WidgetError(409, 'This editor has been merged too often. Copy your text, and open it again.');
  const read = (number: number): Promise<Snapshot | undefined> =>
    access
      .snapshot(number)
      .catch((error) =>
        error instanceof WidgetError && error.status < 500 ? undefined : Promise.reject(error),
      );
  const { bench } = Edit.from(access, base);
  let { root } = base;
  for (const number of numbers.filter((each) => each > base.revision.number)) {
    const [before, after] = [await read(number - 1), await read(number)];
    if (!before || !after) continue;
    const merged = merge({ base: before.root, ours: after.root, theirs: root }, bench, {
      overwrites: () => true,
    });
    if (!Array.isArray(merged)) root = merged;
  }
  return { revision: base.revision, root };
}
