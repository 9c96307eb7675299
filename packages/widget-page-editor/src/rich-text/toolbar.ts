import { toggleMark } from 'prosemirror-commands';
import { redo, undo } from 'prosemirror-history';
import type { MarkType, NodeType } from 'prosemirror-model';
import { liftListItem, sinkListItem } from 'prosemirror-schema-list';
import {
  AllSelection,
  type Command,
  type EditorState,
  TextSelection,
  type Transaction,
} from 'prosemirror-state';
import {
  addColumnAfter,
  addRowAfter,
  deleteColumn,
  deleteRow,
  deleteTable,
  isInTable,
} from 'prosemirror-tables';
import type { EditorView } from 'prosemirror-view';
import {
  enclosing,
  hasMark,
  insertTable,
  listType,
  toggleCodeBlock,
  toggleList,
  toggleQuote,
} from './commands.js';
import { create, type IconName, icon } from './elements.js';
import { schema } from './schema.js';

interface Tool {
  label: string;
  /** Without one, the label is shown. */
  icon?: IconName;
  /** What is pressed with Ctrl or ⌘ to do the same. */
  key?: string;
  command: Command;
  isOn?(state: EditorState): boolean;
}

const { nodes, marks } = schema;

const mark = (type: MarkType) => ({
  command: toggleMark(type),
  isOn: (state: EditorState) => hasMark(state, type),
});
const list = (type: NodeType) => ({
  command: toggleList(type),
  isOn: (state: EditorState) => listType(state) === type,
});
const within = (type: NodeType) => (state: EditorState) => !!enclosing(state, type);

function toolGroups(editLink: Command): Tool[][] {
  return [
    [
      { label: 'Bold', icon: 'bold', key: 'B', ...mark(marks.strong) },
      { label: 'Italic', icon: 'italic', key: 'I', ...mark(marks.em) },
      { label: 'Strikethrough', icon: 'strike', key: 'Shift+X', ...mark(marks.s) },
      { label: 'Inline code', icon: 'code', key: 'E', ...mark(marks.code) },
      { label: 'Link', icon: 'link', key: 'K', ...mark(marks.link), command: editLink },
    ],
    [
      { label: 'Bulleted list', icon: 'bullets', key: 'Shift+8', ...list(nodes.bullet_list) },
      { label: 'Numbered list', icon: 'numbers', key: 'Shift+7', ...list(nodes.ordered_list) },
      { label: 'Outdent', icon: 'outdent', command: liftListItem(nodes.list_item) },
      { label: 'Indent', icon: 'indent', command: sinkListItem(nodes.list_item) },
    ],
    [
      { label: 'Quote', icon: 'quote', command: toggleQuote, isOn: within(nodes.blockquote) },
      { label: 'Code block', icon: 'codeBlock', command: toggleCodeBlock, isOn: within(nodes.code_block) },
      { label: 'Insert table', icon: 'table', command: insertTable },
    ],
    [
      { label: 'Undo', icon: 'undo', key: 'Z', command: undo },
      { label: 'Redo', icon: 'redo', key: 'Shift+Z', command: redo },
    ],
  ];
}

const TABLE_TOOLS: Tool[] = [
  { label: 'Add row', command: addRowAfter },
  { label: 'Add column', command: addColumnAfter },
  { label: 'Remove row', command: deleteRow },
  { label: 'Remove column', command: deleteColumn },
  { label: 'Remove table', command: deleteTable },
];

/**
 * The bar above the text, and the one below it that shows in a table: there it can appear without moving the
 * cell that was just clicked.
 */
export function createToolbars(
  view: EditorView,
  editLink: Command,
): { above: HTMLElement; below: HTMLElement; update(): void } {
  const above = new Toolbar(view, 'Formatting', toolGroups(editLink));
  const below = new Toolbar(view, 'Table', [TABLE_TOOLS]);
  below.element.classList.add('pw-rich-table-tools');
  const update = (): void => {
    const inTable = isInTable(view.state);
    below.element.hidden = !inTable;
    above.update();
    if (inTable) below.update();
  };
  update();
  return { above: above.element, below: below.element, update };
}

/** "Select all" lies outside every list and quote. The tools act on the text inside them instead. */
function narrowSelection({ selection, tr }: EditorState): Transaction | undefined {
  const { $from, $to } = selection;
  return selection instanceof AllSelection ? tr.setSelection(TextSelection.between($from, $to)) : undefined;
}

/** One tab stop, with the arrow keys moving between its buttons. */
class Toolbar {
  readonly element: HTMLElement;
  readonly #view: EditorView;
  readonly #tools = new Map<HTMLElement, Tool>();

  constructor(view: EditorView, label: string, groups: Tool[][]) {
    this.#view = view;
    this.element = create(
      'div',
      { class: 'pw-rich-toolbar', role: 'toolbar', 'aria-label': label },
      ...groups.map((tools) =>
        create('div', { class: 'pw-rich-group' }, ...tools.map((tool) => this.#button(tool))),
      ),
    );
    // A click must leave the selection in the text.
    this.element.addEventListener('mousedown', (event) => event.preventDefault());
    this.element.addEventListener('keydown', (event) => this.#moveFocus(event));
  }

  update(): void {
    const narrowing = narrowSelection(this.#view.state);
    const state = narrowing ? this.#view.state.apply(narrowing) : this.#view.state;
    for (const [button, { command, isOn }] of this.#tools) {
      button.setAttribute('aria-disabled', String(!command(state)));
      if (isOn) button.setAttribute('aria-pressed', String(isOn(state)));
    }
  }

  #button(tool: Tool): HTMLElement {
    const modifier = /Mac|iP/.test(navigator.platform) ? '⌘' : 'Ctrl+';
    const title = tool.key ? `${tool.label} (${modifier}${tool.key})` : tool.label;
    const button = create(
      'button',
      { type: 'button', class: 'pw-rich-tool', ...(tool.icon && { 'aria-label': tool.label, title }) },
      tool.icon ? icon(tool.icon) : tool.label,
    );
    button.tabIndex = this.#tools.size === 0 ? 0 : -1;
    button.addEventListener('click', () => {
      const narrowing = narrowSelection(this.#view.state);
      if (narrowing) this.#view.dispatch(narrowing);
      this.#view.focus();
      tool.command(this.#view.state, this.#view.dispatch, this.#view);
    });
    this.#tools.set(button, tool);
    return button;
  }

  #moveFocus(event: KeyboardEvent): void {
    const buttons = [...this.#tools.keys()];
    const at = buttons.indexOf(event.target as HTMLElement);
    const right = getComputedStyle(this.element).direction === 'rtl' ? -1 : 1;
    const to = { ArrowRight: at + right, ArrowLeft: at - right, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const next = buttons.at(to % buttons.length);
    for (const button of buttons) button.tabIndex = button === next ? 0 : -1;
    next?.focus();
  }
}
