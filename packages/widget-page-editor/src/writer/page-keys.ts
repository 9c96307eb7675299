// The keys that a whole page has beside those of any text.
import { closeHistory } from 'prosemirror-history';
import { keymap } from 'prosemirror-keymap';
import { type Node, Slice } from 'prosemirror-model';
import {
  type Command,
  NodeSelection,
  Plugin,
  Selection,
  TextSelection,
  type Transaction,
} from 'prosemirror-state';
import { schema } from '../rich-text/schema.js';

const { paragraph, title, widget } = schema.nodes;

function bodyStart(page: Node): number {
  return page.firstChild?.nodeSize as number;
}

/** All below the title, also where that begins or ends with a widget. */
class BodySelection extends Selection {
  constructor(page: Node) {
    super(page.resolve(bodyStart(page)), page.resolve(page.content.size));
  }

  override eq(other: Selection): boolean {
    return other instanceof BodySelection;
  }

  override map(page: Node): Selection {
    return new BodySelection(page);
  }

  override content(): Slice {
    return this.$from.doc.slice(this.from, this.to);
  }

  override replace(tr: Transaction, content = Slice.empty): void {
    tr.replaceWith(this.from, this.to, paragraph.create()).setSelection(
      TextSelection.create(tr.doc, this.from + 1),
    );
    if (content.size > 0) tr.replaceSelection(content);
  }

  override replaceWith(tr: Transaction, node: Node): void {
    this.replace(tr);
    tr.replaceSelectionWith(node);
  }

  override toJSON(): object {
    return { type: 'body' };
  }
}

const selectAll: Command = (state, dispatch) => {
  const { doc, selection, tr } = state;
  const isInTitle = selection.$from.parent.type === title;
  dispatch?.(
    tr.setSelection(isInTitle ? TextSelection.create(doc, 1, bodyStart(doc) - 1) : new BodySelection(doc)),
  );
  return true;
};

/** Goes on in an empty first line, which takes what follows the caret. */
const leaveTitle: Command = (state, dispatch) => {
  if (state.selection.$from.parent.type !== title) return false;
  const tr = state.tr.deleteSelection();
  const { $from } = tr.selection;
  const rest = $from.parentOffset > 0 ? $from.parent.content.cut($from.parentOffset) : undefined;
  if (rest) tr.delete($from.pos, $from.end());
  const [start, first] = [bodyStart(tr.doc), tr.doc.child(1)];
  if (first.type !== paragraph || first.content.size > 0) tr.insert(start, paragraph.create());
  if (rest) tr.insert(start + 1, rest);
  dispatch?.(tr.setSelection(TextSelection.create(tr.doc, start + 1)).scrollIntoView());
  return true;
};

/** The first line does not join the title. */
const backToTitle: Command = ({ doc, selection: { empty, $from }, tr }, dispatch) => {
  const start = bodyStart(doc);
  if (!empty || $from.pos !== start + 1 || $from.parent.type !== paragraph) return false;
  if ($from.parent.content.size === 0 && doc.childCount > 2) tr.delete(start, $from.after());
  dispatch?.(tr.setSelection(TextSelection.create(tr.doc, start - 1)).scrollIntoView());
  return true;
};

const endOfTitle: Command = ({ doc, selection }) => selection.empty && selection.from === bodyStart(doc) - 1;

/** A key beside a widget selects it, and only a second one deletes it. */
function selectWidget(direction: 1 | -1): Command {
  return ({ doc, selection: { empty, $from }, tr }, dispatch) => {
    const { parent, parentOffset, depth } = $from;
    const isAtEdge = empty && depth === 1 && parentOffset === (direction < 0 ? 0 : parent.content.size);
    if (!isAtEdge || parent.type !== paragraph || doc.maybeChild($from.index(0) + direction)?.type !== widget)
      return false;
    const isSpare = parent.content.size === 0 && $from.index(0) < doc.childCount - 1;
    if (isSpare) tr.delete($from.before(), $from.after());
    const position = direction < 0 ? $from.before() - 1 : tr.mapping.map($from.after());
    dispatch?.(tr.setSelection(NodeSelection.create(tr.doc, position)).scrollIntoView());
    return true;
  };
}

/** Moves the nodes at the top of the page that the selection is in past their neighbour. */
export function moveBlocks(direction: 1 | -1): Command {
  return ({ doc, selection: { $from, $to }, tr }, dispatch) => {
    const [first, last] = [$from.index(0), $to.depth > 0 ? $to.index(0) : $to.index(0) - 1];
    const neighbour = doc.maybeChild(direction < 0 ? first - 1 : last + 1);
    if (first === 0 || last < first || !neighbour || neighbour.type === title) return true;
    const [start, end] = [$from.posAtIndex(first, 0), $from.posAtIndex(last + 1, 0)];
    if (direction < 0) tr.insert(end, neighbour).delete(start - neighbour.nodeSize, start);
    else tr.delete(end, end + neighbour.nodeSize).insert(start, neighbour);
    dispatch?.(tr.scrollIntoView());
    return true;
  };
}

const nameLanguage: Command = ({ selection: { $from } }, _dispatch, view) => {
  const block = $from.depth === 1 && (view?.nodeDOM($from.before()) as HTMLElement | null);
  const field = block ? block.querySelector<HTMLInputElement>('.pw-writer-language') : null;
  field?.select();
  field?.focus();
  return field !== null;
};

/** Puts the caret into an empty line at a position between two top-level nodes. */
export function startLineAt(tr: Transaction, position: number): Transaction {
  const next = tr.doc.nodeAt(position);
  if (next?.type !== paragraph || next.content.size > 0) tr.insert(position, paragraph.create());
  return tr.setSelection(TextSelection.create(tr.doc, position + 1)).scrollIntoView();
}

/** `edit` opens the editor of the widget with a key, and returns whether it has one. */
export function pageKeys(edit: (key: string) => boolean): Plugin[] {
  const selectedWidget = (selection: Selection): Node | undefined =>
    selection instanceof NodeSelection && selection.node.type === widget ? selection.node : undefined;
  const enter: Command = (state, dispatch) => {
    const node = selectedWidget(state.selection);
    return node ? edit(node.attrs.id) : leaveTitle(state, dispatch);
  };
  const either =
    (one: Command, other: Command): Command =>
    (...args) =>
      one(...args) || other(...args);
  // Each line is undone by itself, however fast it follows the last.
  const endEvent: Command = (state, dispatch) => {
    dispatch?.(closeHistory(state.tr));
    return false;
  };
  return [
    keymap({ Enter: endEvent }),
    keymap({
      Enter: enter,
      'Shift-Enter': leaveTitle,
      Backspace: either(backToTitle, selectWidget(-1)),
      Delete: either(endOfTitle, selectWidget(1)),
      'Mod-a': selectAll,
      'Alt-Enter': nameLanguage,
      'Alt-Shift-ArrowUp': moveBlocks(-1),
      'Alt-Shift-ArrowDown': moveBlocks(1),
    }),
    new Plugin({
      props: {
        // Typing on a selected widget goes on below it. Only Backspace, Delete, cutting and pasting remove it.
        handleTextInput({ state: { selection, tr }, dispatch }, _from, _to, text): boolean {
          if (!selectedWidget(selection)) return false;
          dispatch(startLineAt(tr, selection.to).insertText(text));
          return true;
        },
        attributes: ({ doc }) => ({
          'data-blank': [
            doc.firstChild?.content.size === 0 ? 'title' : '',
            doc.childCount === 2 && doc.child(1).type === paragraph && doc.child(1).content.size === 0
              ? 'body'
              : '',
          ].join(' '),
        }),
      },
    }),
  ];
}
