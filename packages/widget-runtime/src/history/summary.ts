import { type Child, ROOT_KEY, type State, stateAt } from '../state/state.js';
import { labelOf } from '../tree/label.js';
import { tracesOf } from '../tree/traces.js';
import type { Widget } from '../tree/widget.js';
import { classOf, type WidgetTypes } from '../tree/widget-types.js';
import { firstDifference, locateChange, passageStart } from './changed-words.js';
import type { Change } from './diff.js';
import type { FieldChange } from './fields.js';
import { partsIn } from './merge-rules.js';
import type { MoveHints } from './moves.js';

const EXCERPT_LENGTH = 48;
/** A change that begins within this many characters shows in a widget's first words. */
const OPENING = 30;
const PASSAGE_LENGTH = 60;
/** In bytes. The older words of a larger state are not worked out. */
const LARGEST_COMPARED = 20_000;
const MOST_FIELDS = 3;
const APPROVED = ', approved by ';
const RETITLED = 'Retitled the page';
const VERBS: Record<Change['kind'], string> = {
  changed: 'edited',
  added: 'added',
  moved: 'moved',
  removed: 'deleted',
};

/** What a revision is summarized from. */
export interface Step {
  older: State | undefined;
  newer: State;
  changes: readonly Change[];
  hints?: MoveHints | undefined;
}

/** A stock widget may know better what an edit was about, where its words are the same as before. */
interface Telling {
  'describe an edit'?(fields: FieldChange[]): { words: string; note: string } | undefined;
}

/** One line of at most `length` characters that any database and header can hold. */
export function oneLine(text: string, length: number): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').replace(/\p{Cs}/gu, '\ufffd');
  const characters = [...line.trim().slice(0, 2 * length + 1)];
  if (characters.length <= length) return characters.join('');
  const cut = characters.slice(0, length - 1).join('');
  return `${cut.replace(/ \S{0,12}$/, '')}…`;
}

export function wordsOf(widget: Widget): string {
  try {
    return widget.plainText().trimStart();
  } catch {
    return '';
  }
}

function labelFor(type: string, types: WidgetTypes): string {
  const known = types.get(type);
  return known ? labelOf(known).toLowerCase() : 'widget';
}

/** A widget's label and first words, such as `heading Install`. */
export function describe(child: Child, types: WidgetTypes, length: number = EXCERPT_LENGTH): string {
  const { widget } = types.thaw(child);
  return `${labelOf(classOf(widget)).toLowerCase()} ${oneLine(wordsOf(widget), length)}`.trim();
}

function isSetting({ after }: FieldChange): boolean {
  return typeof after === 'number' || typeof after === 'boolean';
}

/** Text is never quoted from a field, since `plainText` decides what a summary may show of it. */
function nameField({ name, before, after }: FieldChange): string {
  if ([before, after].every((value) => typeof value === 'string' && value.startsWith('<')))
    return 'formatting';
  const words = name.replace(/(?<=[a-z\d])(?=[A-Z])|[_-]+/g, ' ').toLowerCase();
  if (typeof after === 'boolean') return `${words}: ${after ? 'yes' : 'no'}`;
  return typeof after === 'number' ? `${words}: ${after}` : words;
}

/** For a revision that edits one widget and does nothing else: the words that changed, or else the fields. */
function describeEdit(change: Change, { older, newer }: Step, types: WidgetTypes): string {
  const { key } = change;
  const fields = change.fields.filter(({ name }) => !tracesOf(types.get(change.type)).has(name));
  const [old, now] = [stateAt(older as State, key) as State, stateAt(newer, key) as State];
  const { widget } = types.thaw({ key, state: now });
  const label = labelOf(classOf(widget)).toLowerCase();
  const told = (widget as Telling)['describe an edit']?.(fields);
  if (told)
    return ['Edited', label, oneLine(told.words, EXCERPT_LENGTH), `(${told.note})`].filter(Boolean).join(' ');
  const words = wordsOf(widget);
  const [only] = fields.length === 1 ? fields : [];
  if (key === ROOT_KEY && only?.name === 'title' && words && words === only.after)
    return `${RETITLED} to ${oneLine(words, EXCERPT_LENGTH)}`;

  const small = old.bytes.length <= LARGEST_COMPARED;
  const earlier = small ? wordsOf(types.thaw({ key, state: old }).widget) : undefined;
  const reworded = small ? earlier !== words : true;
  const at = earlier === undefined ? locateChange(fields, words) : firstDifference(earlier, words);
  const elided = reworded && at !== undefined && at > OPENING && words.length > EXCERPT_LENGTH;
  const start = elided ? passageStart(words, at) : 0;
  const passage = words.slice(start, start + 100 * PASSAGE_LENGTH);
  const quote = elided ? `…${oneLine(passage, PASSAGE_LENGTH)}` : oneLine(passage, EXCERPT_LENGTH);

  const names = [...new Set((reworded ? fields.filter(isSetting) : fields).map(nameField))];
  const listed = names.length > MOST_FIELDS ? [...names.slice(0, MOST_FIELDS - 1), 'and more'] : names;
  return ['Edited', label, quote, listed.length > 0 && `(${listed.join(', ')})`].filter(Boolean).join(' ');
}

/** For a revision that only changes how many parts one widget has, with the moves between them that this takes. */
function describeParts({ older, newer, changes }: Step, types: WidgetTypes): string | undefined {
  const [first, ...others] = changes.filter(({ kind }) => kind !== 'moved');
  if (!first || first.kind === 'changed' || first.parent === null) return undefined;
  const [old, now] = [older as State, newer].map((root) => stateAt(root, first.parent as string));
  const [had, has] = [old, now].map((state) => state && partsIn(state, types));
  if (!now || !had || !has) return undefined;
  const parts = new Set<string | null>([...had, ...has].map(({ key }) => key));
  const explained =
    [first, ...others].every(({ kind, key }) => kind === first.kind && parts.has(key)) &&
    changes.every(({ kind, parent }) => kind !== 'moved' || parts.has(parent));
  if (!explained) return undefined;
  return `Edited ${labelFor(now.type, types)} (${labelFor(first.type, types)} count: ${has.length})`;
}

function clauses({ newer, changes }: Step, types: WidgetTypes): string[] {
  return Object.entries(VERBS).flatMap(([kind, verb]) => {
    const ofKind = changes.filter((change) => change.kind === kind);
    const keys = new Set<string | null>(ofKind.map((change) => change.key));
    const outermost = ofKind.filter((change) => kind === 'changed' || !keys.has(change.parent));
    const [first] = outermost;
    if (!first) return [];
    if (outermost.length > 1) return `${verb} ${outermost.length} widgets`;
    const state = stateAt(newer, first.key);
    return `${verb} ${state ? describe({ key: first.key, state }, types) : labelFor(first.type, types)}`;
  });
}

/** A merge may shift other widgets to make room for a move. Nobody moved those. */
function intended({ changes, hints }: Step): readonly Change[] {
  const bystander = ({ kind, key }: Change): boolean => kind === 'moved' && !hints?.has(key);
  return changes.some(({ kind, key }) => kind === 'moved' && hints?.get(key) === 'moved')
    ? changes.filter((change) => !bystander(change))
    : changes;
}

/**
 * Says what a revision did. It quotes only text that the revision itself holds, so that hiding the one
 * before it leaves no trace here.
 */
export function summarize(whole: Step, types: WidgetTypes): string {
  if (!whole.older) return 'Created the page';
  const step = { ...whole, changes: intended(whole) };
  const [first, second] = step.changes;
  if (first?.kind === 'changed' && !second) return describeEdit(first, step, types);
  const line = describeParts(step, types) ?? (clauses(step, types).join(', ') || 'saved the page');
  return line.replace(/^./, (initial) => initial.toUpperCase());
}

/** The summary of a published draft that someone other than its one author has approved. */
export function approved(summary: string, approver: string): string {
  return summary + APPROVED + approver;
}

/** A summary without what it tells of one edited widget, if that has one of these labels. For erasures. */
export function withoutDetails(summary: string, labels: Iterable<string>): string {
  if (summary.startsWith(`${RETITLED} to `)) return RETITLED;
  // The approver's name goes too. Nothing tells it from quoted words that look like it.
  const body = summary.split(APPROVED)[0] as string;
  for (const label of labels) {
    const opening = `Edited ${label}`;
    if (
      summary.startsWith(`${opening} …`) ||
      (summary.startsWith(`${opening} `) && [summary, body].some((each) => each.endsWith(')')))
    )
      return opening;
  }
  return summary;
}
