// A merge that has no editor to fall back on, as in publishing. Each of its conflicts can be settled by a choice.
import { hash } from 'node:crypto';
import { WidgetError } from '../errors.js';
import type { Attachments } from '../state/format.js';
import { pathTo, type State, stateAt } from '../state/state.js';
import type { WidgetTypes } from '../tree/widget-types.js';
import type { Conflict } from './conflict.js';
import type { Choice, Passage } from './disputes.js';
import { addSubtree, keysOf } from './layout.js';
import { merge } from './merge.js';
import type { Sides } from './merge-fields.js';
import { pick, withCompanions } from './merge-rules.js';
import { replaceAt } from './rewrite.js';
import { describe } from './summary.js';
import { takeBack } from './take-back.js';
import type { Workbench } from './trial-tree.js';

/** Settling one conflict may bring another to light. */
const MOST_ROUNDS = 8;
const LONGEST_QUOTE = 2000;
/** Of the widgets in a container that is in dispute. */
const MOST_NAMED = 30;

export interface SettledMerge {
  /** Wherever a choice is missing, it has what ours says. */
  root: State;
  /** All that came up, settled or not. Each has passages. */
  conflicts: Conflict[];
  /** Whether each passage has its choice. */
  isSettled: boolean;
}

export type Chooser = (passage: Passage, conflict: Conflict) => Choice | undefined;

export function settledMerge(
  original: Sides,
  bench: Workbench,
  choose: Chooser,
  attachments: Attachments,
): SettledMerge {
  const sides = { ...original };
  const conflicts = new Map<string, Conflict>();
  const choices = new Map<string, Choice>();
  let isSettled = true;

  const ask = (passage: Passage, conflict: Conflict): Choice => {
    if (!choices.has(passage.id)) {
      const listed = conflicts.get(conflict.key) ?? { ...conflict, passages: [] };
      conflicts.set(conflict.key, listed);
      listed.passages?.push(passage);
      const choice = choose(passage, conflict);
      const isValid = choice !== undefined && (choice !== 'both' || passage.both === true);
      isSettled &&= isValid;
      choices.set(passage.id, isValid ? choice : 'mine');
    }
    return choices.get(passage.id) as Choice;
  };

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const merged = merge(sides, bench, { choices, attachments });
    if (!Array.isArray(merged)) return { root: merged, conflicts: [...conflicts.values()], isSettled };
    for (const conflict of merged) {
      if (conflict.passages) {
        for (const passage of conflict.passages) ask(passage, conflict);
        continue;
      }
      const passage = wholePassage(conflict, original, bench.types);
      const isRepeat = choices.has(passage.id);
      const [winner, loser] =
        ask(passage, conflict) === 'mine' ? (['ours', 'theirs'] as const) : (['theirs', 'ours'] as const);
      const contest = { base: sides.base, winner: sides[winner], loser: sides[loser] };
      sides[loser] = giveWay(contest, conflict, isRepeat, bench.types, attachments);
    }
  }
  throw new WidgetError(409, 'These choices do not fit together. Choose one side for all of them.', {
    conflicts: [...conflicts.values()],
  });
}

/** A conflict that cannot be told apart into passages, put as one. */
function wholePassage(
  { key, reason, fields, description }: Conflict,
  sides: Sides,
  types: WidgetTypes,
): Passage {
  const tell = (root: State): string => {
    const path = pathTo(root, key);
    if (!path) return '';
    const state = path.at(-1)?.state ?? root;
    if (reason !== 'moved') {
      const own = describe({ key, state }, types, LONGEST_QUOTE);
      if (!key || state.count === 0) return own;
      const held = [...addSubtree(new Map(), { key, state }, undefined).values()].slice(1);
      const named = held.slice(0, MOST_NAMED).map((place) => describe(place, types));
      return `${own}, holding ${named.join('; ')}${held.length > MOST_NAMED ? '; …' : ''}`;
    }
    const siblings = (path.at(-2)?.state ?? root).children;
    const previous = siblings[siblings.findIndex((child) => child.key === key) - 1];
    if (previous) return `After ${describe(previous, types)}`;
    const holder = path.at(-2);
    return holder ? `First in ${describe(holder, types)}` : 'First in the page';
  };
  const [mine, theirs] = [tell(sides.ours), tell(sides.theirs)];
  const states = [sides.ours, sides.theirs].map((root) => stateAt(root, key)?.id);
  const id = hash('sha256', JSON.stringify([key, reason, states, mine, theirs])).slice(0, 10);
  const part = reason === 'moved' ? `The place of ${description}` : `The whole ${description}`;
  return { id, field: fields[0] ?? '', part, mine, theirs, both: false, whole: true };
}

interface Contest {
  base: State;
  winner: State;
  loser: State;
}

/** The loser's tree without the least that may end the conflict, or on a repeat without more. */
function giveWay(
  { base, winner, loser }: Contest,
  { key, reason, fields }: Conflict,
  isRepeat: boolean,
  types: WidgetTypes,
  attachments: Attachments,
): State {
  const [old, won, lost] = [base, winner, loser].map((root) => stateAt(root, key));
  if (won && lost && fields.length > 0 && !isRepeat) {
    const content = types.read(lost);
    const values = pick(types.read(won).fields, [...withCompanions(fields, lost, types)]);
    const agreed = { ...content, fields: { ...content.fields, ...values } };
    const state = types.format.write(agreed, lost.children, lost.chunks, attachments);
    return replaceAt(loser, pathTo(loser, key) ?? [], state, types);
  }
  const stays = old && won && lost;
  if (stays && reason === 'moved' && !isRepeat)
    return takeBack(base, loser, { fields: [], places: [key] }, types);

  const keysBelow = (state: State): string[] =>
    stays && !isRepeat
      ? keysOf(state.children)
      : [...addSubtree(new Map(), { key, state }, undefined).keys()];
  // Widgets that the loser has rescued from a container stay where it put them.
  const inside = lost ? [old, won, lost].flatMap((state) => (state ? keysBelow(state) : [])) : [];
  const isMove = stays && reason === 'moved';
  return takeBack(
    base,
    loser,
    { fields: isMove ? [] : [key], places: stays ? inside : [key, ...inside] },
    types,
  );
}
