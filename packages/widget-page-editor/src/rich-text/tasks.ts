// A to-do is a paragraph that begins with a checkbox and a space. Typed ones are the items of a list.
import { chainCommands, splitBlock } from 'prosemirror-commands';
import type { Node, NodeType } from 'prosemirror-model';
import { liftListItem, splitListItem, wrapInList } from 'prosemirror-schema-list';
import { type Command, TextSelection, type Transaction } from 'prosemirror-state';
import { goOn, joinLists, liftNestedItem, listType, toggleList } from './commands.js';
import { schema } from './schema.js';

const { bullet_list, checkbox, list_item, paragraph } = schema.nodes;

export function isTask(line: Node): boolean {
  return line.type === paragraph && line.firstChild?.type === checkbox;
}

function box(checked = false): Node[] {
  return [checkbox.create({ checked }), schema.text(' ')];
}

/** How much of a to-do comes before its words. */
function boxSize(task: Node): number {
  return task.maybeChild(1)?.text?.startsWith(' ') ? 2 : 1;
}

/** The selected paragraphs, the last first, so that changing one does not move the next. */
function selectedLines({ doc, selection }: Transaction): { line: Node; start: number }[] {
  const lines: { line: Node; start: number }[] = [];
  doc.nodesBetween(selection.from, selection.to, (line, position) => {
    if (line.type === paragraph) lines.unshift({ line, start: position + 1 });
  });
  return lines;
}

function removeBoxes(tr: Transaction): Transaction {
  for (const { line, start } of selectedLines(tr)) if (isTask(line)) tr.delete(start, start + boxSize(line));
  return tr;
}

/** Makes to-dos of the selected paragraphs, in a list if they are in none. */
export function setTasks(checked = false): Command {
  return (state, dispatch) => {
    const { $from } = state.selection;
    if ($from.parent.type !== paragraph) return false;
    if (!dispatch) return true;
    const { tr } = state;
    const isItem = $from.node(-1).type === list_item && $from.index(-1) === 0;
    if (!isItem && goOn(tr, wrapInList(bullet_list))) joinLists(tr, tr.selection.$from.before(-2));
    for (const { line, start } of selectedLines(tr)) if (!isTask(line)) tr.insert(start, box(checked));
    dispatch(tr.scrollIntoView());
    return true;
  };
}

/** Takes the selected paragraphs out of their list, without their boxes. */
export const liftToText: Command = (state, dispatch) => {
  if (dispatch) {
    const tr = removeBoxes(state.tr);
    goOn(tr, liftListItem(list_item));
    dispatch(tr);
  }
  return true;
};

export const toggleTasks: Command = (state, dispatch) =>
  (isTask(state.selection.$from.parent) ? liftToText : setTasks())(state, dispatch);

/** Makes plain items of to-dos. */
export function tasksToList(type: NodeType): Command {
  return (state, dispatch) => {
    if (!isTask(state.selection.$from.parent)) return false;
    if (dispatch) {
      const tr = removeBoxes(state.tr);
      if (listType(state) !== type) goOn(tr, toggleList(type));
      dispatch(tr);
    }
    return true;
  };
}

/** Enter. After a to-do comes an unticked one, and an empty one leaves its list. */
export const continueTasks: Command = (state, dispatch) => {
  const { $from, $to, empty } = state.selection;
  const task = $from.parent;
  if (!isTask(task) || !$from.sameParent($to) || (!empty && $from.parentOffset === 0)) return false;
  const isEmpty = task.children.slice(1).every(({ text }) => text?.trim() === '');
  if (isEmpty) return liftNestedItem(state, dispatch) || toggleTasks(state, dispatch);

  const { tr } = state;
  // Before the words, the new to-do goes above, and the words keep their tick.
  const isAbove = empty && $from.parentOffset <= boxSize(task);
  if (isAbove) tr.setSelection(TextSelection.create(tr.doc, $from.start()));
  if (!goOn(tr, chainCommands(splitListItem(list_item), splitBlock))) return false;
  if (isAbove) {
    tr.insert($from.start(), box());
    tr.setSelection(TextSelection.create(tr.doc, tr.selection.from + boxSize(task)));
  } else {
    const { from, $from: $start } = tr.selection;
    tr.replaceWith(from, from + ($start.nodeAfter?.text?.startsWith(' ') ? 1 : 0), box());
    tr.setSelection(TextSelection.create(tr.doc, from + 2));
  }
  dispatch?.(tr.scrollIntoView());
  return true;
};

/** Backspace before the words of a to-do takes the box and its space as one. */
export const undoTask: Command = (state, dispatch) => {
  const { $from, empty } = state.selection;
  if (!empty || !isTask($from.parent) || $from.parentOffset > boxSize($from.parent)) return false;
  return toggleTasks(state, dispatch);
};
