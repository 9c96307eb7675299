import { isHistoryTransaction } from 'prosemirror-history';
import type { Slice } from 'prosemirror-model';
import { Plugin, PluginKey, type Transaction } from 'prosemirror-state';
import { ARRIVED } from './rebase.js';

/** Each is mapped at every keystroke. */
const MOST_RANGES = 500;

type Range = [from: number, to: number];

interface Guarded {
  /** What others have added, in order. */
  ranges: Range[];
  /** What the last transaction, an undo, has removed of that, and where. */
  lost: { slice: Slice; position: number }[];
}

const key = new PluginKey<Guarded>();

function joined(ranges: Range[]): Range[] {
  const result: Range[] = [];
  for (const [from, to] of ranges.sort(([a], [b]) => a - b)) {
    const last = result.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else result.push([from, to]);
  }
  return result.slice(-MOST_RANGES);
}

function follow(tr: Transaction, before: Guarded): Guarded {
  let { ranges } = before;
  const lost: Guarded['lost'] = [];
  for (const [index, map] of tr.mapping.maps.entries()) {
    const added: Range[] = [];
    map.forEach((oldStart, oldEnd, start, end) => {
      if (tr.getMeta(ARRIVED) && end > start) added.push([start, end]);
      // What is typed in the middle of another's words is not theirs.
      const parts = ranges.flatMap(([from, to]): Range[] => {
        if (to <= oldStart || from >= oldEnd) return [[from, to]];
        const before = isHistoryTransaction(tr) ? tr.docs[index] : undefined;
        const slice = before?.slice(Math.max(from, oldStart), Math.min(to, oldEnd));
        if (slice?.content.textBetween(0, slice.content.size, '', '.').trim())
          lost.push({ slice, position: tr.mapping.slice(index + 1).map(end) });
        return [
          [from, oldStart],
          [oldEnd, to],
        ];
      });
      ranges = parts.filter(([from, to]) => from < to);
    });
    const mapped = ranges.map(([from, to]): Range => [map.map(from, 1), map.map(to, -1)]);
    ranges = added.length > 0 ? joined([...mapped, ...added]) : mapped;
  }
  return { ranges, lost };
}

/** Undoing a paste removes all between its two ends. This puts back what another person has written there since. */
export function undoGuard(): Plugin {
  return new Plugin<Guarded>({
    key,
    // Otherwise the history joins the steps of a run of typing, with the same result as for a paste.
    historyPreserveItems: true,
    state: { init: () => ({ ranges: [], lost: [] }), apply: follow },
    appendTransaction(transactions, _old, state) {
      const { lost } = key.getState(state) as Guarded;
      if (lost.length === 0 || !transactions.some(isHistoryTransaction)) return null;
      const { tr } = state;
      for (const { slice, position } of lost) {
        const at = tr.mapping.map(position);
        tr.replace(at, at, slice);
      }
      return tr.setMeta(ARRIVED, true);
    },
  });
}
