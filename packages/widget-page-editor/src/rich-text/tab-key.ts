// In a list, a table or code, Tab works on the text and never moves the focus. Ctrl+M does that.
import { chainCommands } from 'prosemirror-commands';
import { keydownHandler } from 'prosemirror-keymap';
import { sinkListItem } from 'prosemirror-schema-list';
import { type Command, type EditorState, Plugin } from 'prosemirror-state';
import { addRowAfter, goToNextCell } from 'prosemirror-tables';
import type { EditorView } from 'prosemirror-view';
import { goOn, liftNestedItem } from './commands.js';
import { create, uniqueId } from './elements.js';
import { schema } from './schema.js';

const { code_block, list_item, table } = schema.nodes;

const CONTROLS = 'a[href], button, input, select, textarea, summary, [tabindex], [contenteditable="true"]';

function keepsTab({ selection }: EditorState): boolean {
  return [selection.$from, selection.$to].some(($end) => {
    for (let depth = $end.depth; depth > 0; depth--)
      if ([code_block, list_item, table].includes($end.node(depth).type)) return true;
    return false;
  });
}

/** By two spaces, or by a tab in code that is indented with tabs. A selection moves by whole lines. */
function indentCode(direction: 1 | -1): Command {
  return (state, dispatch) => {
    const { $from, $to, empty } = state.selection;
    if ($from.parent.type !== code_block || !$from.sameParent($to)) return false;
    const code = $from.parent.textContent;
    const unit = /^\t/m.test(code) ? '\t' : '  ';
    const { tr } = state;
    if (empty && direction > 0) {
      tr.insertText(unit);
    } else {
      const first = code.slice(0, $from.parentOffset).lastIndexOf('\n') + 1;
      let offset = first;
      for (const line of code.slice(first, $to.parentOffset - (empty ? 0 : 1)).split('\n')) {
        const start = tr.mapping.map($from.start() + offset);
        if (direction < 0)
          tr.delete(start, start + (/^(\t| {1,2})/.exec(code.slice(offset))?.[0].length ?? 0));
        else if (code[offset] !== '\n') tr.insert(start, schema.text(unit));
        offset += line.length + 1;
      }
    }
    dispatch?.(tr.scrollIntoView());
    return true;
  };
}

const addRow: Command = (state, dispatch) => {
  const { tr } = state;
  if (!goOn(tr, addRowAfter)) return false;
  goOn(tr, goToNextCell(1));
  dispatch?.(tr.scrollIntoView());
  return true;
};

/** After the last control of the page comes the first. */
function focusAfter(frame: HTMLElement, { dom }: EditorView): void {
  const controls = [...document.querySelectorAll<HTMLElement>(CONTROLS)];
  const at = controls.indexOf(dom);
  for (const control of [...controls.slice(at + 1), ...controls.slice(0, at)]) {
    const isOwn = dom.contains(control) || (frame.contains(control) && control.closest('.pw-rich-below'));
    if (isOwn || control.getAttribute('tabindex') === '-1') continue;
    control.focus();
    if (document.activeElement === control) return;
  }
}

/** Describes the text to screen readers, and is in sight while Tab is kept. */
export function tabHint(): HTMLElement {
  return create(
    'div',
    { class: 'pw-rich-hint', id: uniqueId('pw-rich-hint'), hidden: '' },
    create('span', { class: 'pw-rich-spoken' }, 'In lists, tables and code, Tab stays in the text. '),
    'Ctrl+M leaves the editor',
  );
}

export function tabPlugin(hint: HTMLElement, frame: HTMLElement): Plugin {
  const update = ({ state }: EditorView): void => void hint.toggleAttribute('hidden', !keepsTab(state));
  return new Plugin({
    view(view) {
      update(view);
      return { update };
    },
    props: {
      attributes: { 'aria-describedby': hint.id },
      handleKeyDown: keydownHandler({
        Tab: chainCommands(indentCode(1), sinkListItem(list_item), goToNextCell(1), addRow, keepsTab),
        'Shift-Tab': chainCommands(indentCode(-1), liftNestedItem, goToNextCell(-1), keepsTab),
        'Ctrl-m'(_state, _dispatch, view): boolean {
          if (view) focusAfter(frame, view);
          return true;
        },
      }),
    },
  });
}
