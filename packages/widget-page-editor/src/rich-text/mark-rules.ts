// What marks a run of text when its closing delimiter is typed.
import { InputRule } from 'prosemirror-inputrules';
import type { Attrs, Mark, MarkType } from 'prosemirror-model';
import type { Command, EditorState, Transaction } from 'prosemirror-state';
import { hasScheme, LINK_SCHEMES } from 'widget-prose/browser';
import { isLiteral, lineBefore } from './commands.js';
import { schema } from './schema.js';

const { code, em, link, s, strong } = schema.marks;

/** Marks `text`, which follows `opening` at `start`, and removes the rest up to `end`. */
function markText(
  state: EditorState,
  mark: Mark,
  [, opening = '', text = '']: RegExpMatchArray,
  start: number,
  end: number,
): Transaction | null {
  const $start = state.doc.resolve(start);
  const textEnd = start + opening.length + text.length;
  const inOpenCode = state.doc.textBetween($start.start(), start).split('`').length % 2 === 0;
  if (!$start.parent.type.allowsMarkType(mark.type) || textEnd > end || (inOpenCode && mark.type !== code))
    return null;
  return state.tr
    .delete(textEnd, end)
    .delete(start, start + opening.length)
    .addMark(start, start + text.length, mark)
    .removeStoredMark(mark.type);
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
      const attrs = attributes(match);
      return attrs ? markText(state, type.create(attrs), match, start, end) : null;
    },
    { inCodeMark: false },
  );
}

/** Only what follows the closing underscore tells `_this_` from the start of `_private_name`. */
const UNDERSCORED = /(?<![^\s(“"])(_)([^_\s](?:[^_]*[^_\s])?)_([.,;:!?)”"]*)$/;

function emphasize(state: EditorState): Transaction | null {
  const match = isLiteral(state) || !state.selection.empty ? null : UNDERSCORED.exec(lineBefore(state));
  if (!match) return null;
  const { from } = state.selection;
  const start = from - match[0].length;
  if (state.doc.rangeHasMark(start, start + 1, code)) return null;
  return markText(state, em.create(), match, start, from - (match[3]?.length ?? 0));
}

/** Leaves the Enter itself to the commands after it. */
export const emphasizeOnEnter: Command = (state, dispatch) => {
  const tr = emphasize(state);
  if (tr) dispatch?.(tr);
  return false;
};

export const markRules = [
  markRule(/(?<!`)(`)([^`]+)`$/, code),
  markRule(/(?<![\w*])(\*\*)([^*\s](?:[^*]*[^*\s])?)\*\*$/, strong),
  markRule(/(?<![\w*])(\*)([^*\s](?:[^*]*[^*\s])?)\*$/, em),
  markRule(/(~~)([^~\s](?:[^~]*[^~\s])?)~~$/, s),
  markRule(/(?<![\w\]])(\[)([^[\]]+)\]\(([^\s()]+)\)$/, link, ([, , , href = '']) =>
    hasScheme(href, LINK_SCHEMES) ? { href } : undefined,
  ),
  new InputRule(/ $/, (state) => emphasize(state)?.insertText(' ') ?? null),
];
