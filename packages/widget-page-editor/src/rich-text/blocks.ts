// Commands that make the caret's line a block of some kind, or put one beside it.
import { setBlockType, wrapIn } from 'prosemirror-commands';
import type { Node, NodeType } from 'prosemirror-model';
import { type Command, type EditorState, Selection } from 'prosemirror-state';
import { deleteRow, isInTable } from 'prosemirror-tables';
import { CALLOUT_KINDS } from 'widget-prose/browser';
import { enclosing, goOn, listType, toggleCodeBlock, toggleList, toggleQuote } from './commands.js';
import { schema } from './schema.js';
import { isTask, liftToText, tasksToList } from './tasks.js';

const { blockquote, code_block, heading, horizontal_rule, paragraph } = schema.nodes;

export const CALLOUTS = CALLOUT_KINDS.map((kind) => ({
  kind,
  label: kind.replace(/^./, (initial) => initial.toUpperCase()),
}));

export function headingLevel({ selection }: EditorState): number | undefined {
  const { type, attrs } = selection.$from.parent;
  return type === heading ? attrs.level : undefined;
}

export function setHeading(level: number): Command {
  return (state, dispatch) => {
    const line = state.selection.$from.parent;
    const set = setBlockType(heading, { ...line.attrs, level });
    if (!dispatch || !isTask(line)) return headingLevel(state) === level || set(state, dispatch);
    const { tr } = state;
    goOn(tr, setText);
    goOn(tr, set);
    dispatch(tr);
    return true;
  };
}

export function toggleHeading(level: number): Command {
  return (state, dispatch) =>
    (headingLevel(state) === level ? setBlockType(paragraph) : setHeading(level))(state, dispatch);
}

/** Makes a heading, a to-do or a list item a plain paragraph. */
export const setText: Command = (state, dispatch) =>
  (state.selection.$from.parent.type === paragraph ? liftToText : setBlockType(paragraph))(state, dispatch);

export function setList(type: NodeType): Command {
  return (state, dispatch) =>
    tasksToList(type)(state, dispatch) || listType(state) === type || toggleList(type)(state, dispatch);
}

/** The kind of the callout that the selection is in. */
export function calloutAround(state: EditorState): string | undefined {
  return enclosing(state, blockquote)?.node.attrs['data-callout'] ?? undefined;
}

/** Changes the quote or callout around the selection, or makes one. A plain quote has no kind. */
export function setCallout(kind: string | null): Command {
  return (state, dispatch) => {
    const quote = enclosing(state, blockquote);
    if (!quote) return wrapIn(blockquote, { 'data-callout': kind })(state, dispatch);
    dispatch?.(state.tr.setNodeAttribute(quote.position, 'data-callout', kind));
    return true;
  };
}

export const toggleCallout: Command = (state, dispatch) =>
  (calloutAround(state) ? toggleQuote : setCallout('note'))(state, dispatch);

export const togglePlainQuote: Command = (state, dispatch) =>
  (calloutAround(state) ? setCallout(null) : toggleQuote)(state, dispatch);

/** Puts `blocks` before an empty paragraph or after any other line, and the caret in the first text from there. */
function insertBlocks(state: EditorState, dispatch: Parameters<Command>[1], ...blocks: Node[]): boolean {
  const { $to } = state.selection;
  if ($to.parent.type !== paragraph && $to.parent.type !== heading) return false;
  if (dispatch) {
    const start = isOnEmptyLine(state) ? $to.before() : $to.after();
    const tr = state.tr.insert(start, blocks);
    dispatch(
      tr.setSelection(Selection.findFrom(tr.doc.resolve(start), 1, true) ?? tr.selection).scrollIntoView(),
    );
  }
  return true;
}

function isOnEmptyLine({ selection: { $to } }: EditorState): boolean {
  return $to.parent.type === paragraph && $to.parent.content.size === 0;
}

/** A table of three columns with a header. */
export const insertTable: Command = (state, dispatch) => {
  const { table, table_row, table_header, table_cell } = schema.nodes;
  const row = (cell: NodeType): Node =>
    table_row.create(
      null,
      Array.from({ length: 3 }, () => cell.create(null, paragraph.create())),
    );
  const rows = [table_header, table_cell, table_cell].map(row);
  return !isInTable(state) && insertBlocks(state, dispatch, table.create(null, rows));
};

export const insertDivider: Command = (state, dispatch) =>
  insertBlocks(
    state,
    dispatch,
    horizontal_rule.create(),
    ...(isOnEmptyLine(state) ? [] : [paragraph.create()]),
  );

/** Words before the caret introduce the code, and stay as they are. */
export const insertCode: Command = (state, dispatch) =>
  state.selection.$from.parentOffset === 0
    ? toggleCodeBlock(state, dispatch)
    : insertBlocks(state, dispatch, code_block.create());

/** Enter in an empty last row leaves the table, as Enter in an empty item leaves a list. */
export const leaveTable: Command = (state, dispatch) => {
  const { $from, empty } = state.selection;
  if (!empty || $from.depth < 4 || $from.node(-3).type !== schema.nodes.table) return false;
  const isLastRow = $from.index(-3) > 0 && $from.indexAfter(-3) === $from.node(-3).childCount;
  const isBlank = (cell: Node): boolean => cell.firstChild?.type === paragraph && cell.content.size === 2;
  if (!isLastRow || !$from.node(-2).children.every(isBlank)) return false;
  const { tr } = state;
  const after = $from.after(-3);
  const next = state.doc.resolve(after).nodeAfter;
  if (next?.type !== paragraph || next.content.size > 0) tr.insert(after, paragraph.create());
  goOn(tr, deleteRow);
  dispatch?.(tr.setSelection(Selection.near(tr.doc.resolve(tr.mapping.map(after, -1)))).scrollIntoView());
  return true;
};
