// What makes a block of a line when it is typed at the line's start.
import { setBlockType, wrapIn } from 'prosemirror-commands';
import { InputRule } from 'prosemirror-inputrules';
import type { NodeType } from 'prosemirror-model';
import { wrapInList } from 'prosemirror-schema-list';
import { type Command, TextSelection, type Transaction } from 'prosemirror-state';
import { calloutKind } from 'widget-prose/browser';
import { setCallout, setHeading } from './blocks.js';
import { goOn, joinLists, lineBefore } from './commands.js';
import { schema } from './schema.js';
import { isTask, setTasks } from './tasks.js';

const { blockquote, bullet_list, code_block, heading, horizontal_rule, list_item, ordered_list, paragraph } =
  schema.nodes;

/** Is given a transaction that has removed the marker. Tells whether the marker meant something here. */
type Start = (tr: Transaction, match: RegExpMatchArray) => boolean;

function rule(pattern: RegExp, begin: Start, lines = [paragraph]): InputRule {
  return new InputRule(
    pattern,
    (state, match, start, end) => {
      const $start = state.doc.resolve(start);
      if (!lines.includes($start.parent.type) || $start.parentOffset > 0) return null;
      const tr = state.tr.delete(start, end);
      return begin(tr, match) ? tr.scrollIntoView() : null;
    },
    { inCodeMark: false },
  );
}

/** Makes an item of one line a part of the item before it, if there is one. */
function joinItemAbove(tr: Transaction): void {
  const { $from } = tr.selection;
  const item = $from.node(-1);
  if (item.type === list_item && item.childCount === 1 && $from.index(-2) > 0) tr.join($from.before(-1));
}

/** People type the marker of each item, though Enter has made the item already. */
function startItem(tr: Transaction, type: NodeType, start?: string): boolean {
  const { $from } = tr.selection;
  if ($from.node(-1).type === list_item) {
    const list = $from.node(-2);
    const isFirstLine = $from.index(-1) === 0;
    if (list.type === type && isFirstLine) return true;
    if (list.type === type && start !== '1' && type === ordered_list) return !!tr.split($from.before());
    if (isFirstLine && list.childCount === 1) return !!tr.setNodeMarkup($from.before(-2), type, { start });
    joinItemAbove(tr);
  }
  if (!goOn(tr, wrapInList(type, { start }))) return false;
  const position = tr.selection.$from.before(-2);
  const above = tr.doc.resolve(position).nodeBefore;
  if (!start || (above && above.childCount + Number(above.attrs.start ?? 1) === Number(start)))
    joinLists(tr, position);
  return true;
}

/** On a later line of a quote, and in a callout, the marker only goes on with it. */
const startQuote: Start = (tr) => {
  const { $from } = tr.selection;
  const { type, attrs } = $from.node(-1);
  if (type === blockquote && ($from.index(-1) > 0 || attrs['data-callout'])) return true;
  return goOn(tr, wrapIn(blockquote));
};

const startCallout: Start = (tr, [, name = '']) => goOn(tr, setCallout(calloutKind(name)));

/** Code on a new item's line belongs to the step above it. */
const startCode: Start = (tr, [, language]) => {
  joinItemAbove(tr);
  return goOn(tr, setBlockType(code_block, { language }));
};

export const blockRules = [
  rule(/^[-+*] $/, (tr) => startItem(tr, bullet_list)),
  rule(/^(\d{1,3})[.)] $/, (tr, [, start]) => startItem(tr, ordered_list, start)),
  rule(/^> $/, startQuote),
  rule(/^\[!([a-z]+)\] $/i, startCallout),
  rule(/^```([\w+#.-]*) $/, startCode),
  rule(/^(#{1,6}) $/, (tr, [, hashes = '']) => goOn(tr, setHeading(Math.max(2, hashes.length))), [
    paragraph,
    heading,
  ]),
  rule(/^(?:[-+*] )?\[([ x]?)\] $/i, (tr, [, mark = '']) => goOn(tr, setTasks(mark.trim() !== ''))),
  rule(/^---$/, (tr) => !!tr.insert(tr.selection.$from.before(), horizontal_rule.create())),
  // The marker of a to-do that has its box already.
  new InputRule(/^\ufffc (?:[-+*] )?\[([ x]?)\] $/i, (state, [, mark = ''], start, end) =>
    isTask(state.selection.$from.parent)
      ? state.tr.delete(start + 2, end).setNodeAttribute(start, 'checked', mark.trim() !== '')
      : null,
  ),
];

const WHOLE_LINES: [RegExp, Start][] = [
  [/^```([\w+#.-]*)$/, startCode],
  [/^\[!([a-z]+)\]$/i, startCallout],
];

/** Enter after a line such as ```` ```js ```` or `[!NOTE]` does what a space would. */
export const openOnEnter: Command = (state, dispatch) => {
  const { $from } = state.selection;
  if ($from.parent.type !== paragraph || $from.nodeAfter) return false;
  return WHOLE_LINES.some(([pattern, begin]) => {
    const match = pattern.exec(lineBefore(state));
    if (!match) return false;
    const tr = state.tr.delete($from.start(), $from.end());
    if (!begin(tr, match)) return false;
    dispatch?.(tr.scrollIntoView());
    return true;
  });
};

/** At the end of a code block, Enter after a closing fence leaves it, as does a third Enter. */
export const closeFence: Command = (state, dispatch) => {
  const { $from } = state.selection;
  if ($from.parent.type !== code_block || $from.pos < $from.end()) return false;
  const code = $from.parent.textContent;
  // The code may itself be Markdown, with a fence of its own to close.
  const isFenceOpen = (code.match(/^```/gm)?.length ?? 0) % 2 === 0;
  const [ending] = (isFenceOpen ? /\n\n$/ : /(\n|^)```$|\n\n$/).exec(code) ?? [];
  if (!ending) return false;
  const tr = state.tr.insert($from.after(), paragraph.create()).delete($from.pos - ending.length, $from.pos);
  dispatch?.(tr.setSelection(TextSelection.create(tr.doc, $from.pos - ending.length + 2)).scrollIntoView());
  return true;
};
