// How pasted blocks meet the text around the caret. An open edge of a slice joins that text, and a closed one does not.
import { type Node, Slice } from 'prosemirror-model';
import { type EditorState, Selection, TextSelection, type Transaction } from 'prosemirror-state';
import { listType } from './commands.js';
import { schema } from './schema.js';

const { paragraph } = schema.nodes;

/** The open edge of a slice may hold nodes that are not valid once closed. */
function isWhole(node: Node): boolean {
  return node.type.validContent(node.content) && node.children.every(isWhole);
}

function isOneLine({ content }: Slice): boolean {
  let node = content.childCount === 1 ? content.firstChild : null;
  while (node && !node.isTextblock) node = node.childCount === 1 ? node.firstChild : null;
  return !!node && !node.textContent.includes('\n');
}

function close(slice: Slice, isClosed: (edge: Node) => boolean): Slice {
  const depth = (edge: Node | null, open: number): number =>
    edge && isClosed(edge) && isWhole(edge) ? 0 : open;
  const { content, openStart, openEnd } = slice;
  return new Slice(content, depth(content.firstChild, openStart), depth(content.lastChild, openEnd));
}

/** Left open, a pasted list would give its first item to the paragraph at the cursor, and take the rest of that. */
export function closeLists(slice: Slice, state: EditorState): Slice {
  return isOneLine(slice) || listType(state) ? slice : close(slice, ({ type }) => type.isInGroup('list'));
}

/** Whether the selection leaves text on its line. */
export function isWithinLine({ selection: { $from, $to } }: EditorState): boolean {
  return $from.parent.isTextblock && ($from.parentOffset > 0 || $to.parentOffset < $to.parent.content.size);
}

/** Makes the first and last block keep their kinds. A single line still joins a sentence, and items join a list. */
export function closeBlocks(slice: Slice, state: EditorState): Slice {
  const isFormula = slice.content.firstChild?.type === schema.nodes.formula_block;
  const isTaken = isWithinLine(state) || state.selection.$from.parent.type !== paragraph;
  if (isOneLine(slice) && isTaken && !isFormula) return slice;
  const isInList = !!listType(state);
  return close(
    slice,
    ({ type }) => type.isBlock && type !== paragraph && !(isInList && type.isInGroup('list')),
  );
}

/** Replaces the selection, and leaves the caret where typing goes on from the end of what was pasted. */
export function placeSlice(state: EditorState, slice: Slice): Transaction {
  const { content, openStart, openEnd } = slice;
  const last = content.lastChild;
  const { tr } = state;
  if (openEnd > 0 || !last?.isBlock) return tr.replaceSelection(slice);
  const { $to } = state.selection;
  let line: Node | null = last;
  while (line && !line.isTextblock && !line.type.spec.tableRole) line = line.lastChild;
  const endsInText = !!line?.isTextblock && !line.type.spec.code;
  if (!endsInText) return tr.replaceSelection(new Slice(content.addToEnd(paragraph.create()), openStart, 1));
  if ($to.parent.isTextblock && $to.parentOffset < $to.parent.content.size) return tr.replaceSelection(slice);

  tr.replaceSelection(slice);
  let end = 0;
  tr.mapping.maps.at(-1)?.forEach((_from, _to, _start, newEnd) => {
    end = newEnd;
  });
  const found = Selection.findFrom(tr.doc.resolve(end), -1, true);
  return end > 0 && found instanceof TextSelection ? tr.setSelection(found) : tr;
}
