import { joinTextblockBackward, setBlockType, wrapIn } from 'prosemirror-commands';
import type { MarkType, Node, NodeType } from 'prosemirror-model';
import { liftListItem, wrapInList } from 'prosemirror-schema-list';
import { type Command, EditorState, Selection, TextSelection, type Transaction } from 'prosemirror-state';
import { schema } from './schema.js';

const {
  blockquote,
  bullet_list,
  code_block,
  hard_break,
  heading,
  list_item,
  ordered_list,
  paragraph,
  table,
} = schema.nodes;

/** The innermost node of one of `types` around the selection, and the position before it. */
export function enclosing(
  state: EditorState,
  ...types: NodeType[]
): { node: Node; position: number } | undefined {
  const { $from, to } = state.selection;
  for (let depth = $from.sharedDepth(to); depth > 0; depth--) {
    const node = $from.node(depth);
    if (types.includes(node.type)) return { node, position: $from.before(depth) };
  }
  return undefined;
}

/** Adds to `tr` what `command` would do next, so that both are one change. Tells whether it applied. */
export function goOn(tr: Transaction, command: Command): boolean {
  return command(EditorState.create({ doc: tr.doc, selection: tr.selection }), ({ steps, selection }) => {
    for (const step of steps) tr.step(step);
    tr.setSelection(Selection.fromJSON(tr.doc, selection.toJSON()));
  });
}

/** The text of the caret's line up to the caret, with one character for each position. */
export function lineBefore({ selection: { $from } }: { selection: Selection }): string {
  return $from.parent.isTextblock ? $from.parent.textBetween(0, $from.parentOffset, null, '\ufffc') : '';
}

/** Whether what is typed at the caret means only itself: in the title, in code, or after an open backtick. */
export function isLiteral(state: EditorState): boolean {
  const { type } = state.selection.$from.parent;
  if (!type.isTextblock || type === schema.nodes.title || type.spec.code) return true;
  if (hasMark(state, schema.marks.formula)) return true;
  return hasMark(state, schema.marks.code) || lineBefore(state).split('`').length % 2 === 0;
}

export function hasMark(state: EditorState, type: MarkType): boolean {
  const { empty, $from, from, to } = state.selection;
  return empty ? !!type.isInSet(state.storedMarks ?? $from.marks()) : state.doc.rangeHasMark(from, to, type);
}

export function listType(state: EditorState): NodeType | undefined {
  return enclosing(state, bullet_list, ordered_list)?.node.type;
}

/** Starts a list, leaves a list of this type, or converts one of the other type. */
export function toggleList(type: NodeType): Command {
  return (state, dispatch) => {
    const list = enclosing(state, bullet_list, ordered_list);
    if (!list) return wrapInList(type)(state, dispatch);
    if (list.node.type === type) return liftListItem(list_item)(state, dispatch);
    dispatch?.(state.tr.setNodeMarkup(list.position, type, { dir: list.node.attrs.dir }));
    return true;
  };
}

/** Moves an item of a sublist up a level. It never undoes a list. */
export const liftNestedItem: Command = (state, dispatch) => {
  const list = enclosing(state, bullet_list, ordered_list);
  const isNested = !!list && state.doc.resolve(list.position).parent.type === list_item;
  return isNested && liftListItem(list_item)(state, dispatch);
};

export const toggleQuote: Command = (state, dispatch) => {
  const quote = enclosing(state, blockquote);
  if (!quote) return wrapIn(blockquote)(state, dispatch);
  const { doc } = state;
  const content = doc
    .resolve(quote.position + 1)
    .blockRange(doc.resolve(quote.position + quote.node.nodeSize - 1));
  if (content) dispatch?.(state.tr.lift(content, content.depth - 1));
  return true;
};

export const toggleCodeBlock: Command = (state, dispatch) => {
  const code = enclosing(state, code_block);
  if (code) {
    const lines = code.node.textContent.split('\n');
    const paragraphs = lines.map((line) => paragraph.create(null, line ? schema.text(line) : null));
    const tr = state.tr.replaceWith(code.position, code.position + code.node.nodeSize, paragraphs);
    dispatch?.(tr.setSelection(TextSelection.create(tr.doc, code.position + 1)));
    return true;
  }
  // Selected paragraphs become the lines of one block. Pictures and other blocks would be lost in it.
  const { $from, $to } = state.selection;
  const range = $from.blockRange($to);
  if (!range?.parent.canReplaceWith(range.startIndex, range.endIndex, code_block)) return false;
  const blocks = range.parent.children.slice(range.startIndex, range.endIndex);
  const isLine = ({ isTextblock, children }: Node): boolean =>
    isTextblock && children.every((child) => child.isText || child.type === hard_break);
  if (!blocks.every(isLine)) return false;
  const text = blocks.map((block) => block.textBetween(0, block.content.size, '', '\n')).join('\n');
  const tr = state.tr.replaceWith(
    range.start,
    range.end,
    code_block.create(null, text ? schema.text(text) : null),
  );
  dispatch?.(tr.setSelection(TextSelection.create(tr.doc, range.start + 1 + text.length)));
  return true;
};

export const insertLineBreak: Command = (state, dispatch) => {
  if (state.selection.$from.parent.type.contentMatch.matchType(hard_break))
    dispatch?.(state.tr.replaceSelectionWith(hard_break.create()).scrollIntoView());
  return true;
};

/** The down arrow on the last line of the text makes room below a code block, quote or table. */
export const escapeDownwards: Command = (state, dispatch, view) => {
  const { $from, empty } = state.selection;
  const inLastRow =
    $from.depth === 4 && $from.node(1).type === table && $from.after(2) === state.doc.content.size - 1;
  const atLastBlock = inLastRow
    ? $from.after() === $from.end(3)
    : $from.end() === Selection.atEnd(state.doc).from;
  if (!empty || !atLastBlock || state.doc.lastChild?.type === paragraph || !view?.endOfTextblock('down'))
    return false;
  const tr = state.tr.insert(state.doc.content.size, paragraph.create());
  dispatch?.(tr.setSelection(TextSelection.atEnd(tr.doc)).scrollIntoView());
  return true;
};

/** Backspace at the start of a heading or an empty code block makes it a paragraph. */
export const resetBlock: Command = (state, dispatch) => {
  const { $from, empty } = state.selection;
  const { type, content } = $from.parent;
  const resets = type === heading || (type === code_block && content.size === 0);
  return empty && $from.parentOffset === 0 && resets && setBlockType(paragraph)(state, dispatch);
};

/** Joins the lists on both sides of `position`, if they are of one type. */
export function joinLists(tr: Transaction, position: number): void {
  const { nodeBefore, nodeAfter } = tr.doc.resolve(position);
  if (nodeBefore?.type.isInGroup('list') && nodeBefore.type === nodeAfter?.type) tr.join(position);
}

/** Backspace at the start of an item takes its marker, and on the line after a list joins its last item. */
export const backOutOfList: Command = (state, dispatch) => {
  const { $from, empty } = state.selection;
  if (!empty || $from.parent.type !== paragraph || $from.parentOffset > 0) return false;
  if ($from.node(-1).type === list_item && $from.index(-1) === 0)
    return liftListItem(list_item)(state, dispatch);
  const { tr } = state;
  const before = state.doc.resolve($from.before()).nodeBefore;
  if (!before?.type.isInGroup('list') || !goOn(tr, joinTextblockBackward)) return false;
  joinLists(tr, tr.selection.$from.after($from.depth));
  dispatch?.(tr.scrollIntoView());
  return true;
};

/** The right arrow at the end of a line ends inline code, which has no place after it for the caret. */
export const leaveInlineCode: Command = (state, dispatch) => {
  const { $from, empty } = state.selection;
  if (!empty || $from.nodeAfter || !hasMark(state, schema.marks.code)) return false;
  dispatch?.(state.tr.removeStoredMark(schema.marks.code));
  return true;
};
