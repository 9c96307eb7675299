import { chainCommands, toggleMark } from 'prosemirror-commands';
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
  CALLOUTS,
  calloutAround,
  headingLevel,
  insertTable,
  setCallout,
  toggleCallout,
  toggleHeading,
  togglePlainQuote,
} from './blocks.js';
import { enclosing, hasMark, listType, toggleCodeBlock, toggleList } from './commands.js';
import { create, type IconName, icon, setAttribute } from './elements.js';
import { schema } from './schema.js';
import { isTask, tasksToList, toggleTasks } from './tasks.js';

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

/** Trying every command takes time in a long page, so the buttons wait for a pause in the typing. */
const PAUSE_MS = 120;

const mark = (type: MarkType) => ({
  command: toggleMark(type),
  isOn: (state: EditorState) => hasMark(state, type),
});
const list = (type: NodeType) => ({
  command: chainCommands(tasksToList(type), toggleList(type)),
  isOn: (state: EditorState) => listType(state) === type && !isTask(state.selection.$from.parent),
});
const heading = (level: number) => ({
  command: toggleHeading(level),
  isOn: (state: EditorState) => headingLevel(state) === level,
});
const within = (type: NodeType) => (state: EditorState) => !!enclosing(state, type);

function toolGroups(editLink: Command, choosePicture: Command | undefined): Tool[][] {
  const picture: Tool[] = choosePicture
    ? [{ label: 'Picture', icon: 'picture', command: choosePicture }]
    : [];
  return [
    [
      { label: 'Bold', icon: 'bold', key: 'B', ...mark(marks.strong) },
      { label: 'Italic', icon: 'italic', key: 'I', ...mark(marks.em) },
      { label: 'Strikethrough', icon: 'strike', key: 'Shift+X', ...mark(marks.s) },
      { label: 'Inline code', icon: 'code', key: 'E', ...mark(marks.code) },
      { label: 'Link', icon: 'link', key: 'K', ...mark(marks.link), command: editLink },
    ],
    [
      { label: 'Heading', icon: 'heading2', ...heading(2) },
      { label: 'Subheading', icon: 'heading3', ...heading(3) },
    ],
    [
      { label: 'Bulleted list', icon: 'bullets', key: 'Shift+8', ...list(nodes.bullet_list) },
      { label: 'Numbered list', icon: 'numbers', key: 'Shift+7', ...list(nodes.ordered_list) },
      {
        label: 'To-do',
        icon: 'task',
        key: 'Shift+9',
        command: toggleTasks,
        isOn: ({ selection }) => isTask(selection.$from.parent),
      },
      { label: 'Outdent', icon: 'outdent', command: liftListItem(nodes.list_item) },
      { label: 'Indent', icon: 'indent', command: sinkListItem(nodes.list_item) },
    ],
    [
      {
        label: 'Quote',
        icon: 'quote',
        command: togglePlainQuote,
        isOn: (state) => within(nodes.blockquote)(state) && !calloutAround(state),
      },
      { label: 'Callout', icon: 'callout', command: toggleCallout, isOn: (state) => !!calloutAround(state) },
      { label: 'Code block', icon: 'codeBlock', command: toggleCodeBlock, isOn: within(nodes.code_block) },
      { label: 'Insert table', icon: 'table', command: insertTable },
      ...picture,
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

const CALLOUT_TOOLS = CALLOUTS.map(
  ({ kind, label }): Tool => ({
    label,
    command: setCallout(kind),
    isOn: (state) => calloutAround(state) === kind,
  }),
);

export interface Toolbars {
  above: HTMLElement;
  /** Holds the bars of a table and a callout. There they can appear without moving what was just clicked. */
  below: HTMLElement;
  update(): void;
  /** Moves the focus to the first bar in sight, or from one to the next. */
  focus(): void;
  destroy(): void;
}

export function createToolbars(
  view: EditorView,
  editLink: Command,
  choosePicture: Command | undefined,
): Toolbars {
  const above = new Toolbar(view, 'Formatting', toolGroups(editLink, choosePicture));
  const table = new Toolbar(view, 'Table', [TABLE_TOOLS]);
  const callout = new Toolbar(view, 'Kind of callout', [CALLOUT_TOOLS]);
  const shown = (): Toolbar[] => [above, table, callout].filter(({ element }) => !element.hidden);
  let pause: number | undefined;
  const update = (): void => {
    table.element.toggleAttribute('hidden', !isInTable(view.state));
    callout.element.toggleAttribute('hidden', !calloutAround(view.state));
    window.clearTimeout(pause);
    pause = window.setTimeout(() => {
      for (const bar of shown()) bar.update();
    }, PAUSE_MS);
  };
  update();
  above.update();
  return {
    above: above.element,
    below: create('div', { class: 'pw-rich-below' }, table.element, callout.element),
    update,
    focus(): void {
      const bars = shown();
      const at = bars.findIndex(({ element }) => element.contains(document.activeElement));
      bars[(at + 1) % bars.length]?.focus();
    },
    destroy: () => window.clearTimeout(pause),
  };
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
      setAttribute(button, 'aria-disabled', String(!command(state)));
      if (isOn) setAttribute(button, 'aria-pressed', String(isOn(state)));
    }
  }

  focus(): void {
    this.update();
    this.element.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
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
      this.update();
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
