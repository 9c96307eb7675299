// The keys that begin, enter and leave a formula.
import { chainCommands, setBlockType } from 'prosemirror-commands';
import { InputRule, inputRules } from 'prosemirror-inputrules';
import { keymap } from 'prosemirror-keymap';
import {
  type Command,
  type EditorState,
  Plugin,
  Selection,
  TextSelection,
  type Transaction,
} from 'prosemirror-state';
import { isDollarFormula } from 'widget-prose/browser';
import { isLiteral, lineBefore } from './commands.js';
import { formulaAt, isInFormula } from './formula-runs.js';
import { formulaViews } from './formula-views.js';
import { schema } from './schema.js';

const { formula_block, heading, page, paragraph } = schema.nodes;
const { code, formula } = schema.marks;

/** Marks a transaction that puts the caret outside a formula on purpose. */
const LEAVES = 'leaves-formula';
/** A formula that is not closed yet, whose stars and brackets are no Markdown. */
const UNCLOSED = /(?<![\w$\\])\$(?=\S)[^$]*(?:\^|\\[a-z]{2})[^$]*$/;

const closingDollar = new InputRule(
  /\$((?:\\.|[^\\$])+)\$$/,
  (state, { 1: tex = '', index = 0, input = '' }, start, end) => {
    const { $from } = state.selection;
    // A Heading widget holds plain text, in which a formula keeps its dollar signs.
    if ($from.parent.type === heading && $from.node(-1).type === page && !$from.parent.attrs.inText)
      return null;
    const textEnd = start + 1 + tex.length;
    const isMarked = [code, formula].some((type) => state.doc.rangeHasMark(start, end, type));
    if (isLiteral(state) || isMarked || textEnd > end || !isDollarFormula(input.charAt(index - 1), tex, ''))
      return null;
    const tr = state.tr.delete(textEnd, end).delete(start, start + 1);
    return tr.addMark(start, start + tex.length, formula.create());
  },
  { inCodeMark: false },
);

function leave(state: EditorState, position: number): Transaction {
  const tr = state.tr.setSelection(TextSelection.create(state.doc, position));
  return tr.removeStoredMark(formula).setMeta(LEAVES, true);
}

/** At the edge of an inline formula, an arrow first steps in or out without moving. */
function crossEdge(direction: 1 | -1): Command {
  return (state, dispatch) => {
    const { $from, empty, from } = state.selection;
    const run = empty ? formulaAt($from) : undefined;
    if (!run) return false;
    const [behind, ahead] = direction > 0 ? [run.from, run.to] : [run.to, run.from];
    if (!isInFormula(state)) {
      // Setting the selection keeps the next Backspace from undoing the closing dollar sign.
      if (from === behind) dispatch?.(state.tr.setSelection(state.selection).addStoredMark(formula.create()));
      return from === behind;
    }
    if (from === ahead) dispatch?.(leave(state, from));
    return from === ahead;
  };
}

const finishInline: Command = (state, dispatch) => {
  const run = isInFormula(state) ? formulaAt(state.selection.$from) : undefined;
  if (run) dispatch?.(leave(state, run.to));
  return !!run;
};

/** Browsers do not find the end of a line from beside a formula's result, which cannot be edited. */
function toLineEdge(direction: 1 | -1, isExtending = false): Command {
  return (state, dispatch, view) => {
    const { $head, anchor } = state.selection;
    if (!view || !formulaAt($head)) return false;
    const { top, bottom } = view.coordsAtPos($head.pos);
    const { left, right } = (view.nodeDOM($head.before()) as Element).getBoundingClientRect();
    // Either side may be the end, as the text may run from right to left.
    const edges = [left + 1, right - 1].map(
      (x) => view.posAtCoords({ left: x, top: (top + bottom) / 2 })?.pos,
    );
    const inside = edges.filter(
      (at) => at !== undefined && at >= $head.start() && at <= $head.end(),
    ) as number[];
    const [seen, whole] =
      direction > 0
        ? [Math.max($head.pos, ...inside), $head.end()]
        : [Math.min($head.pos, ...inside), $head.start()];
    const run = formulaAt(state.doc.resolve(seen));
    const head = seen === $head.pos ? whole : ((direction > 0 ? run?.to : run?.from) ?? seen);
    const tr = state.tr.setSelection(TextSelection.create(state.doc, isExtending ? anchor : head, head));
    dispatch?.(tr.setMeta(LEAVES, true).scrollIntoView());
    return true;
  };
}

/** The caret stays in a formula when typing, deleting or an arrow brings it to an edge. */
function stayInside(
  transactions: readonly Transaction[],
  before: EditorState,
  state: EditorState,
): Transaction | null {
  if (!isInFormula(before) || isInFormula(state) || !state.selection.empty) return null;
  if (transactions.some((tr) => tr.getMeta(LEAVES) || tr.getMeta('pointer'))) return null;
  const run = formulaAt(state.selection.$from);
  const was = transactions.reduce((at, { mapping }) => mapping.map(at), before.selection.from);
  const isNear = Math.abs(was - state.selection.from) <= 1;
  return run && isNear ? state.tr.addStoredMark(formula.create()) : null;
}

/** An empty block in place of an empty paragraph, or after the caret's line. */
export const insertFormula: Command = (state, dispatch) => {
  const { $to } = state.selection;
  if ($to.parent.type !== paragraph && $to.parent.type !== heading) return false;
  if ($to.parent.content.size === 0) return setBlockType(formula_block)(state, dispatch);
  const tr = state.tr.insert($to.after(), formula_block.create());
  dispatch?.(tr.setSelection(TextSelection.create(tr.doc, $to.after() + 1)).scrollIntoView());
  return true;
};

function goBelow(tr: Transaction): Transaction {
  const after = tr.selection.$from.after();
  return tr
    .insert(after, paragraph.create())
    .setSelection(TextSelection.create(tr.doc, after + 1))
    .scrollIntoView();
}

/** Enter after `$$` opens a block, and after `$$…$$` makes a whole one. */
const openBlock: Command = (state, dispatch) => {
  const { $from, empty } = state.selection;
  if (!empty || $from.parent.type !== paragraph || $from.pos < $from.end() || isLiteral(state)) return false;
  const [line, tex] = /^\$\$(?:([^\ufffc]+)\$\$)? ?$/.exec(lineBefore(state)) ?? [];
  if (!line || tex?.includes('$$')) return false;
  const source = tex?.trim() ? schema.text(tex.trim()) : null;
  const tr = state.tr.replaceWith($from.before(), $from.after(), formula_block.create(null, source));
  tr.setSelection(TextSelection.create(tr.doc, $from.start()));
  dispatch?.(source ? goBelow(tr) : tr.scrollIntoView());
  return true;
};

/** Enter at the end of a block leaves it after `$$` or on an empty line, since TeX has no use for one. */
const closeBlock: Command = (state, dispatch) => {
  const { $from, empty } = state.selection;
  if (!empty || $from.parent.type !== formula_block || $from.pos < $from.end()) return false;
  const [ending] = /\n?\$\$$|\n$/.exec($from.parent.textContent) ?? [];
  if (ending) dispatch?.(goBelow(state.tr.delete($from.pos - ending.length, $from.pos)));
  return !!ending;
};

/** Browsers skip a source that is hidden, so the caret is put into it. */
function enterBlock(key: 'up' | 'down' | 'backward' | 'forward'): Command {
  const direction = key === 'up' || key === 'backward' ? -1 : 1;
  return (state, dispatch, view) => {
    const { $from, empty } = state.selection;
    if (!empty || !$from.parent.isTextblock) return false;
    const next = Selection.findFrom(
      state.doc.resolve(direction > 0 ? $from.after() : $from.before()),
      direction,
    );
    if (next?.$from.parent.type !== formula_block || !view?.endOfTextblock(key)) return false;
    dispatch?.(state.tr.setSelection(next).scrollIntoView());
    return true;
  };
}

/** An empty block becomes a paragraph. A line of words beside a block does not join its TeX. */
function deleteAtBlock(key: 'backward' | 'forward'): Command {
  return (state, dispatch, view) => {
    const { parent, depth } = state.selection.$from;
    if (parent.content.size === 0)
      return parent.type === formula_block && setBlockType(paragraph)(state, dispatch);
    const isPlainLine = parent.type === paragraph && depth === 1;
    return isPlainLine && enterBlock(key)(state, dispatch, view);
  };
}

/** They come before the plugins of typing, which must not read Markdown in TeX. */
export function formulaPlugins(): Plugin[] {
  return [
    inputRules({ rules: [closingDollar] }),
    new Plugin({
      appendTransaction: stayInside,
      props: {
        handleTextInput({ state, dispatch }, from, to, text): boolean {
          if (!isInFormula(state)) {
            const isTex = /^[*~) ]$/.test(text) && UNCLOSED.test(lineBefore(state).slice(-500));
            if (isTex) dispatch(state.tr.insertText(text, from, to).scrollIntoView());
            return isTex;
          }
          if (text === '$' && !lineBefore(state).endsWith('\\')) return finishInline(state, dispatch);
          const tr = state.tr.insertText(text, from, to).addMark(from, from + text.length, formula.create());
          dispatch(tr.addStoredMark(formula.create()).scrollIntoView());
          return true;
        },
      },
    }),
    keymap({
      Enter: chainCommands(finishInline, openBlock, closeBlock),
      ArrowLeft: chainCommands(crossEdge(-1), enterBlock('backward')),
      ArrowRight: chainCommands(crossEdge(1), enterBlock('forward')),
      Home: toLineEdge(-1),
      End: toLineEdge(1),
      'Shift-Home': toLineEdge(-1, true),
      'Shift-End': toLineEdge(1, true),
      ArrowUp: enterBlock('up'),
      ArrowDown: enterBlock('down'),
      Backspace: deleteAtBlock('backward'),
      Delete: deleteAtBlock('forward'),
    }),
    ...formulaViews(),
  ];
}
