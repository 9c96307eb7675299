import { type Child, ROOT_KEY, type State, stateAt } from '../state/state.js';
import { labelOf } from '../tree/label.js';
import { classOf, type WidgetTypes } from '../tree/widget-types.js';
import type { Change } from './diff.js';

const EXCERPT_LENGTH = 48;
const VERBS: Record<Change['kind'], string> = {
  changed: 'edited',
  added: 'added',
  moved: 'moved',
  removed: 'deleted',
};

/** One line of at most `length` characters that any database and header can hold. */
export function oneLine(text: string, length: number): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').replace(/\p{Cs}/gu, '\ufffd');
  const characters = [...line.trim().slice(0, 2 * length + 1)];
  if (characters.length <= length) return characters.join('');
  const cut = characters.slice(0, length - 1).join('');
  return `${cut.replace(/ \S{0,12}$/, '')}…`;
}

/** A widget's label and first words, such as `heading Install`. */
export function describe(child: Child, types: WidgetTypes): string {
  const { widget } = types.thaw(child);
  const label = labelOf(classOf(widget)).toLowerCase();
  try {
    return `${label} ${oneLine(widget.plainText(), EXCERPT_LENGTH)}`.trim();
  } catch {
    return label;
  }
}

/**
 * Says what a revision did. It quotes only text that the revision itself holds, so that hiding the one
 * before it leaves no trace here.
 */
export function summarize(changes: readonly Change[], root: State, types: WidgetTypes): string {
  if (changes.some(({ kind, key }) => kind === 'added' && key === ROOT_KEY)) return 'Created the page';
  const clauses = Object.entries(VERBS).flatMap(([kind, verb]) => {
    const ofKind = changes.filter((change) => change.kind === kind);
    const keys = new Set<string | null>(ofKind.map((change) => change.key));
    const outermost = ofKind.filter((change) => kind === 'changed' || !keys.has(change.parent));
    const [first] = outermost;
    if (!first) return [];
    if (outermost.length > 1) return `${verb} ${outermost.length} widgets`;
    const state = stateAt(root, first.key);
    if (state) return `${verb} ${describe({ key: first.key, state }, types)}`;
    const type = types.get(first.type);
    return `${verb} ${type ? labelOf(type).toLowerCase() : 'widget'}`;
  });
  return (clauses.join(', ') || 'saved the page').replace(/^./, (initial) => initial.toUpperCase());
}
