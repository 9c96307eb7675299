// Changes that only make sense together. To take one without the other would lose or double words, or leave a
// widget with parts that nobody has given it.
import type { State } from '../state/state.js';
import type { WidgetTypes } from '../tree/widget-types.js';
import { WORD } from './changed-words.js';
import type { Change } from './diff.js';
import { keysOf, type Layout, layoutOf } from './layout.js';
import { partsIn } from './merge-rules.js';
import { wordsOf } from './summary.js';

/** So many words in a row are taken to have been moved, and not written again. So is a whole line. */
const RUN = 6;
/** In characters. Beyond it only whole lines are followed. */
const MOST_SEARCHED = 1_000_000;

export type Tie = [key: string, other: string];

export function linesAt(layout: Layout, key: string, types: WidgetTypes): string[] {
  const place = layout.get(key);
  const lines = place ? wordsOf(types.thaw(place).widget).split('\n') : [];
  return lines.map((line) => line.trim()).filter(Boolean);
}

function piecesOf(lines: string[], hasRuns: boolean): Set<string> {
  const pieces = new Set(lines);
  for (const line of hasRuns ? lines : []) {
    const words = line.match(WORD) ?? [];
    for (let at = 0; at + RUN <= words.length; at++) pieces.add(words.slice(at, at + RUN).join('\n'));
  }
  return pieces;
}

/** Pairs of a widget that words have left and one in which they have arrived. */
function wordTies(keys: string[], layouts: [Layout, Layout], types: WidgetTypes): Tie[] {
  const givers = new Map<string, string>();
  const arrivals: [piece: string, key: string][] = [];
  let searched = 0;
  for (const key of keys) {
    const [old, now] = layouts.map((layout) => new Set(linesAt(layout, key, types))) as [
      Set<string>,
      Set<string>,
    ];
    const [left, came] = [
      [...old].filter((line) => !now.has(line)),
      [...now].filter((line) => !old.has(line)),
    ];
    for (const line of [...left, ...came]) searched += line.length;
    const [lost, gained] = [
      piecesOf(left, searched < MOST_SEARCHED),
      piecesOf(came, searched < MOST_SEARCHED),
    ];
    for (const piece of lost) if (!gained.has(piece)) givers.set(piece, key);
    for (const piece of gained) if (!lost.has(piece)) arrivals.push([piece, key]);
  }
  const ties = new Map<string, Tie>();
  for (const [piece, key] of arrivals) {
    const giver = givers.get(piece);
    if (giver !== undefined) ties.set(`${giver} ${key}`, [giver, key]);
  }
  return [...ties.values()];
}

/** A widget's declared parts come and go as one, and with the widget if that does. */
function partTies(changes: readonly Change[], layouts: [Layout, Layout], types: WidgetTypes): Tie[] {
  const leaders = new Map<string, string>();
  return changes.flatMap(({ kind, key, parent }): Tie[] => {
    if (parent === null || (kind !== 'added' && kind !== 'removed')) return [];
    const holder = layouts[kind === 'added' ? 1 : 0].get(parent)?.state as State;
    if (!keysOf(partsIn(holder, types)).includes(key)) return [];
    const leader = layouts.every((layout) => layout.has(parent)) ? (leaders.get(parent) ?? key) : parent;
    leaders.set(parent, leader);
    return leader === key ? [] : [[leader, key]];
  });
}

export function tiesIn(before: State, after: State, changes: readonly Change[], types: WidgetTypes): Tie[] {
  const keys = changes.filter(({ kind }) => kind !== 'moved').map(({ key }) => key);
  if (keys.length < 2) return [];
  const layouts: [Layout, Layout] = [layoutOf(before), layoutOf(after)];
  return [...wordTies(keys, layouts, types), ...partTies(changes, layouts, types)];
}

/** The groups that ties make. A widget that came or went with its container is named by that. */
export function groupsOf(ties: readonly Tie[], changes: readonly Change[]): string[][] {
  const whole = new Map(
    changes.filter(({ kind }) => kind === 'added' || kind === 'removed').map((each) => [each.key, each]),
  );
  const outermost = (key: string): string => {
    const change = whole.get(key);
    const parent = change && whole.get(change.parent ?? '');
    return parent && parent.kind === change.kind ? outermost(parent.key) : key;
  };
  const groups = new Map<string, Set<string>>();
  for (const tie of ties) {
    const pair = tie.map(outermost).map((key) => groups.get(key) ?? new Set([key]));
    const [larger, smaller] = pair.sort((a, b) => b.size - a.size) as [Set<string>, Set<string>];
    for (const key of larger.size === 1 ? [...larger, ...smaller] : smaller) groups.set(key, larger.add(key));
  }
  return [...new Set(groups.values())].filter(({ size }) => size > 1).map((group) => [...group]);
}
