import { baseKeymap, chainCommands, newlineInCode, toggleMark } from 'prosemirror-commands';
import { redo, undo } from 'prosemirror-history';
import { inputRules, undoInputRule } from 'prosemirror-inputrules';
import { keymap } from 'prosemirror-keymap';
import { splitListItem } from 'prosemirror-schema-list';
import { type Command, Plugin } from 'prosemirror-state';
import { blockRules, closeFence, openOnEnter } from './block-rules.js';
import { leaveTable } from './blocks.js';
import {
  backOutOfList,
  escapeDownwards,
  insertLineBreak,
  leaveInlineCode,
  resetBlock,
  toggleList,
} from './commands.js';
import { emphasizeOnEnter, markRules } from './mark-rules.js';
import { schema } from './schema.js';
import { continueTasks, toggleTasks, undoTask } from './tasks.js';
import { typedAddresses } from './typed-addresses.js';

const { nodes, marks } = schema;

/** Keyboard shortcuts and the Markdown that turns into formatting as it is typed. */
export function typingPlugins(editLink: Command): Plugin[] {
  return [
    inputRules({ rules: [...blockRules, ...markRules] }),
    keymap({ Enter: emphasizeOnEnter }),
    typedAddresses(),
    keymap({
      'Mod-b': toggleMark(marks.strong),
      'Mod-i': toggleMark(marks.em),
      'Mod-Shift-x': toggleMark(marks.s),
      'Mod-e': toggleMark(marks.code),
      'Mod-k': editLink,
      'Mod-Shift-7': toggleList(nodes.ordered_list),
      'Mod-Shift-8': toggleList(nodes.bullet_list),
      'Mod-Shift-9': toggleTasks,
      'Mod-z': undo,
      'Mod-Shift-z': redo,
      'Mod-y': redo,
      Enter: chainCommands(
        openOnEnter,
        closeFence,
        newlineInCode,
        continueTasks,
        splitListItem(nodes.list_item),
        leaveTable,
      ),
      'Shift-Enter': chainCommands(newlineInCode, insertLineBreak),
      Backspace: chainCommands(undoInputRule, resetBlock, undoTask, backOutOfList),
      ArrowDown: escapeDownwards,
      ArrowRight: leaveInlineCode,
    }),
    keymap(baseKeymap),
    keepStoredMarks(),
  ];
}

/** A change that the user did not make must not undo the Ctrl+B, or the closing `**`, that they just typed. */
function keepStoredMarks(): Plugin {
  return new Plugin({
    appendTransaction(transactions, { storedMarks }, state) {
      const isForeign = transactions[0]?.getMeta('addToHistory') === false;
      return isForeign && storedMarks && !state.storedMarks ? state.tr.setStoredMarks(storedMarks) : null;
    },
  });
}
