import { WidgetError } from '../errors.js';
import { isBlend, refusing } from '../history/blends.js';
import { diff } from '../history/diff.js';
import { ownChange } from '../history/fields.js';
import { layoutOf } from '../history/layout.js';
import { describe } from '../history/summary.js';
import { takeBack } from '../history/take-back.js';
import { tiesIn } from '../history/ties.js';
import type { Child, State } from '../state/state.js';
import type { Combination } from './combination.js';

function refuse(status: number, problem: string): never {
  throw new WidgetError(status, problem, { field: 'decline' });
}

/** The merged tree `root` without the changes to some widgets. It refuses a selection that would do harm. */
export function withoutDeclined(root: State, combination: Combination, keys: readonly string[]): State {
  if (keys.length === 0) return root;
  const { before, bench } = combination;
  const { types } = bench;
  const { changes } = diff(before, root, types);
  const reviewed = combination.outline();
  const known = new Set([...changes, ...reviewed.changes, ...reviewed.conflicts].map(({ key }) => key));
  const unknown = keys.find((key) => !known.has(key));
  if (unknown !== undefined)
    refuse(400, `decline: The draft does not change a widget "${unknown.slice(0, 20)}".`);

  const declined = new Set(keys);
  const places = changes
    .filter(({ key, kind }) => kind !== 'changed' && declined.has(key))
    .map(({ key }) => key);
  const result = takeBack(before, root, { fields: keys, places }, types);
  if (!combination.head && result.id === before.id)
    refuse(422, 'Nothing of this new page is accepted. Discard its draft, or send it back.');

  const [old, proposed, taken] = [layoutOf(before), layoutOf(root), layoutOf(result)];
  const isAccepted = (key: string): boolean => {
    const [wanted, got] = [proposed.get(key)?.state, taken.get(key)?.state];
    return wanted && got ? !ownChange(wanted, got, types) : wanted === got;
  };
  for (const tie of tiesIn(before, root, changes, types)) {
    if (isAccepted(tie[0]) === isAccepted(tie[1])) continue;
    const [one, other] = tie.map((key) => describe((old.get(key) ?? proposed.get(key)) as Child, types));
    refuse(422, `The changes to ${one} and to ${other} belong together. Accept both, or decline both.`);
  }
  const blends = [...taken.values()].filter(({ key, state }) =>
    isBlend(
      state,
      [old, proposed].flatMap((layout) => layout.get(key)?.state ?? []),
      types,
    ),
  );
  for (const full of refusing(blends, result, [before, root], bench))
    refuse(422, `With these changes declined, ${describe(full, types)} would hold what it does not accept.`);
  return result;
}
