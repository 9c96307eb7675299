import { baseKeymap, chainCommands, newlineInCode, toggleMark } from 'prosemirror-commands';
import { redo, undo } from 'prosemirror-history';
import {
  InputRule,
  inputRules,
  textblockTypeInputRule,
  undoInputRule,
  wrappingInputRule,
} from 'prosemirror-inputrules';
import { keymap } from 'prosemirror-keymap';
import type { Attrs, MarkType } from 'prosemirror-model';
import { sinkListItem, splitListItem } from 'prosemirror-schema-list';
import { type Command, type Plugin, TextSelection } from 'prosemirror-state';
import { goToNextCell } from 'prosemirror-tables';
import { hasScheme, LINK_SCHEMES } from 'widget-prose/browser';
import {
  closeFence,
  escapeDownwards,
  insertLineBreak,
  liftNestedItem,
  openFence,
  resetBlock,
  toggleList,
} from './commands.js';
import { schema } from './schema.js';
import { continueTasks, toggleTasks } from './tasks.js';

const { nodes, marks } = schema;

/** Keyboard shortcuts and the Markdown that turns into formatting as it is typed. */
export function typingPlugins(editLink: Command): Plugin[] {
  return [
    inputRules({ rules: markdownRules() }),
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
        openFence,
        closeFence,
        newlineInCode,
        continueTasks,
        splitListItem(nodes.list_item),
      ),
      'Shift-Enter': chainCommands(newlineInCode, insertLineBreak),
      Backspace: chainCommands(undoInputRule, resetBlock),
      ArrowDown: escapeDownwards,
      // Where these do nothing, Tab moves the focus on as usual.
      Tab: chainCommands(sinkListItem(nodes.list_item), goToNextCell(1)),
      'Shift-Tab': chainCommands(liftNestedItem, goToNextCell(-1)),
    }),
    keymap(baseKeymap),
  ];
}

/** There is no rule for underscores, so `__init__` and `snake_case` stay as typed. */
function markdownRules(): InputRule[] {
  return [
    wrappingInputRule(/^[-+*] $/, nodes.bullet_list),
    wrappingInputRule(
      /^(\d{1,3})[.)] $/,
      nodes.ordered_list,
      ([, start]) => ({ start }),
      ([, start], list) => list.childCount + Number(list.attrs.start ?? 1) === Number(start),
    ),
    wrappingInputRule(/^> $/, nodes.blockquote),
    textblockTypeInputRule(/^```([\w+#.-]*) $/, nodes.code_block, ([, language]) => ({ language })),
    textblockTypeInputRule(/^(#{1,6}) $/, nodes.heading, ([, hashes = '']) => ({
      level: Math.max(2, hashes.length),
    })),
    new InputRule(/^\[([ x]?)\] $/, (state, [, mark], start, end) =>
      state.tr.replaceWith(start, end, [nodes.checkbox.create({ checked: mark === 'x' }), schema.text(' ')]),
    ),
    new InputRule(/^---$/, (state, _match, start, end) => {
      const $start = state.doc.resolve(start);
      if ($start.parent.type !== nodes.paragraph) return null;
      const tr = state.tr.delete(start, end).insert($start.before(), nodes.horizontal_rule.create());
      return tr.setSelection(TextSelection.create(tr.doc, start + 1));
    }),
    markRule(/(?<!`)(`)([^`]+)`$/, marks.code),
    markRule(/(?<![\w*])(\*\*)([^*\s](?:[^*]*[^*\s])?)\*\*$/, marks.strong),
    markRule(/(?<![\w*])(\*)([^*\s](?:[^*]*[^*\s])?)\*$/, marks.em),
    markRule(/(~~)([^~\s](?:[^~]*[^~\s])?)~~$/, marks.s),
    markRule(/(?<![\w\]])(\[)([^[\]]+)\]\(([^\s()]+)\)$/, marks.link, ([, , , href = '']) =>
      hasScheme(href, LINK_SCHEMES) ? { href } : undefined,
    ),
  ];
}

/** `pattern` captures the opening delimiter and then the text to mark. Without attributes nothing happens. */
function markRule(
  pattern: RegExp,
  type: MarkType,
  attributes: (match: RegExpMatchArray) => Attrs | undefined = () => ({}),
): InputRule {
  return new InputRule(
    pattern,
    (state, match, start, end) => {
      const [, opening = '', text = ''] = match;
      const attrs = attributes(match);
      const textEnd = start + opening.length + text.length;
      const inOpenCode =
        state.doc.textBetween(state.doc.resolve(start).start(), start).split('`').length % 2 === 0;
      if (!attrs || textEnd > end || (inOpenCode && type !== marks.code)) return null;
      return state.tr
        .delete(textEnd, end)
        .delete(start, start + opening.length)
        .addMark(start, start + text.length, type.create(attrs))
        .removeStoredMark(type);
    },
    { inCodeMark: false },
  );
}
