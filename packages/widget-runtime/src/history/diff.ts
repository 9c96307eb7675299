import type { State } from '../state/state.js';
import type { WidgetTypes } from '../tree/widget-types.js';
import { compare } from './compare.js';
import { type FieldChange, ownChange } from './fields.js';
import type { Place } from './layout.js';
import type { MoveHints } from './moves.js';

/** One difference between two revisions. A widget that was both moved and changed has two. */
export interface Change {
  kind: 'added' | 'removed' | 'moved' | 'changed';
  key: string;
  type: string;
  /** The key of the widget that holds it, or held it if it was removed. Null for the root. */
  parent: string | null;
  /** What differs, if `kind` is `changed`. */
  fields: FieldChange[];
}

export interface Diff {
  /** In the order of the newer page, followed by the removals. */
  changes: Change[];
  /** The new state of every widget that changed, moved or holds one that did. */
  touched: Map<string, string | null>;
}

/** Compares two trees. Without an older one, everything is added. */
export function diff(older: State | undefined, newer: State, types: WidgetTypes, hints?: MoveHints): Diff {
  const changes: Change[] = [];
  const touched: Diff['touched'] = new Map();
  const note = (kind: Change['kind'], { key, state, parent }: Place, fields: FieldChange[] = []): void => {
    const type = types.get(state.type)?.type ?? state.type;
    changes.push({ kind, key, type, parent: parent?.key ?? null, fields });
    touched.set(key, kind === 'removed' ? null : state.id);
  };

  for (const { old, now, moved } of compare(older, newer, hints)) {
    if (!old || !now) {
      note(now ? 'added' : 'removed', (now ?? old) as Place);
      continue;
    }
    touched.set(now.key, now.state.id);
    if (moved) note('moved', now);
    const fields = ownChange(old.state, now.state, types);
    if (fields) note('changed', now, fields);
  }
  return { changes, touched };
}
