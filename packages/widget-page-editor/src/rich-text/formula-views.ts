// A formula shows its result, and its source as well while the selection touches it.
import type { Node } from 'prosemirror-model';
import { type EditorState, Plugin, TextSelection, type Transaction } from 'prosemirror-state';
import { Decoration, DecorationSet, type EditorView, type NodeViewConstructor } from 'prosemirror-view';
import { FORMULA } from 'widget-prose/browser';
import { create } from './elements.js';
import { formulaAt, formulasOf, isInFormula } from './formula-runs.js';
import { schema } from './schema.js';

const { formula } = schema.marks;
const MOST_RANGES = 20;

/** It is large, so it is fetched for the first formula. Editing never waits for it. */
let renderer: typeof import('widget-prose/formulas') | undefined;
/** What draws each result once the renderer is there. */
const waiting = new Map<HTMLElement, () => void>();

function draw(result: HTMLElement, tex: string, isBlock: boolean): void {
  if (renderer) {
    result.innerHTML = renderer.renderFormula(tex, isBlock);
    return;
  }
  result.replaceChildren(create('code', { class: 'pw-bad-formula' }, tex));
  waiting.set(result, () => draw(result, tex, isBlock));
  if (waiting.size > 1) return;
  import('widget-prose/formulas').then(
    (loaded) => {
      renderer = loaded;
      for (const redraw of waiting.values()) redraw();
      waiting.clear();
    },
    // Without a network the source stays in sight.
    () => waiting.clear(),
  );
}

/** A press on the result puts the caret at the end of the source. */
function resultElement(
  tag: 'span' | 'div',
  view: EditorView,
  endOfSource: () => number | undefined,
): HTMLElement {
  const result: HTMLElement = create(tag, { class: 'pw-formula-result', contenteditable: 'false' });
  result.addEventListener('mousedown', (event) => {
    const end = endOfSource();
    if (end === undefined || event.shiftKey || event.button !== 0) return;
    event.preventDefault();
    const tr = view.state.tr.setSelection(TextSelection.create(view.state.doc, end));
    view.dispatch(tag === 'span' ? tr.addStoredMark(formula.create()) : tr);
    view.focus();
  });
  return result;
}

export const formulaBlockView: NodeViewConstructor = (node, view, getPosition) => {
  let shown = node;
  const contentDOM = create('code', { [FORMULA]: '' });
  const result = resultElement('div', view, () => {
    const position = getPosition();
    return position === undefined ? undefined : position + shown.nodeSize - 1;
  });
  draw(result, node.textContent, true);
  return {
    dom: create(
      'div',
      { class: 'pw-formula-block' },
      create('pre', { spellcheck: 'false' }, contentDOM),
      result,
    ),
    contentDOM,
    update(next): boolean {
      if (next.type !== shown.type) return false;
      if (next.textContent !== shown.textContent) draw(result, next.textContent, true);
      shown = next;
      return true;
    },
    ignoreMutation: ({ type, target }) => type !== 'selection' && result.contains(target),
    stopEvent: ({ defaultPrevented }) => defaultPrevented,
  };
};

function decorate(line: Node, start: number): Decoration[] {
  return formulasOf(line, start).flatMap(({ from, to, tex, marks }) => {
    const toDOM = (view: EditorView, getPosition: () => number | undefined): HTMLElement => {
      const result = resultElement('span', view, () => {
        const position = getPosition();
        return position === undefined ? undefined : position + tex.length;
      });
      draw(result, tex, false);
      return result;
    };
    return [
      Decoration.widget(from, toDOM, {
        key: `formula ${tex}`,
        side: -1,
        marks: formula.removeFromSet(marks),
        stopEvent: () => true,
      }),
      Decoration.inline(from, to, { class: 'pw-formula-source', spellcheck: 'false' }),
    ];
  });
}

/** Decorates afresh each line that has a part between `from` and `to`. */
function redecorate(set: DecorationSet, doc: Node, from: number, to: number): DecorationSet {
  const [stale, fresh]: [Decoration[], Decoration[]] = [[], []];
  doc.nodesBetween(from, to, (node, position) => {
    if (!node.isTextblock) return true;
    stale.push(...set.find(position + 1, position + node.nodeSize - 1));
    fresh.push(...decorate(node, position + 1));
    return false;
  });
  return set.remove(stale).add(doc, fresh);
}

/** Where the steps have touched the new document. A step that changes marks has a range but moves nothing. */
function changedRanges({ steps }: Transaction): [from: number, to: number][] {
  let ranges: [number, number][] = [];
  for (const step of steps) {
    const map = step.getMap();
    ranges = ranges.map(([from, to]) => [map.map(from, -1), map.map(to, 1)]);
    const { from, to } = step as { from?: number; to?: number };
    if (from !== undefined && to !== undefined) ranges.push([map.map(from, -1), map.map(to, 1)]);
    // Mapping each of very many ranges through each step would cost more than looking at all between them.
    if (ranges.length > MOST_RANGES) ranges = [[Math.min(...ranges.flat()), Math.max(...ranges.flat())]];
  }
  return ranges;
}

function openFormula(state: EditorState): DecorationSet | null {
  const { $head } = state.selection;
  const isBlock = $head.parent.type === schema.nodes.formula_block;
  const run = isBlock ? undefined : formulaAt($head);
  if (!isBlock && !run) return null;
  const isEntered = isInFormula(state);
  return DecorationSet.create(state.doc, [
    run
      ? Decoration.inline(run.from, run.to, {
          class: isEntered ? 'pw-formula-open pw-formula-entered' : 'pw-formula-open',
        })
      : Decoration.node($head.before(), $head.after(), { class: 'pw-formula-open' }),
  ]);
}

/** A hidden source has no width, so a click just past the result would put the caret before the formula. */
function clicksPast(): Plugin {
  let open: number | undefined;
  return new Plugin({
    props: {
      handleDOMEvents: {
        mousedown({ state }): void {
          open = formulaAt(state.selection.$head)?.from;
        },
      },
      handleClick(view, position, { clientX, shiftKey }): boolean {
        const { doc, tr } = view.state;
        const $at = doc.resolve(position);
        const run = formulaAt($at);
        if (!run || run.from === open || shiftKey) return false;
        const index = formulasOf($at.parent, $at.start()).findIndex(({ from }) => from === run.from);
        const result = (view.nodeDOM($at.before()) as Element).querySelectorAll('.pw-formula-result')[index];
        if (!result || clientX < result.getBoundingClientRect().right) return false;
        view.dispatch(tr.setSelection(TextSelection.create(doc, run.to)).setMeta('pointer', true));
        return true;
      },
    },
  });
}

export function formulaViews(): Plugin[] {
  const results: Plugin<DecorationSet> = new Plugin({
    state: {
      init: (_config, { doc }) => redecorate(DecorationSet.empty, doc, 0, doc.content.size),
      apply(tr, before) {
        if (!tr.docChanged) return before;
        let set = before.map(tr.mapping, tr.doc);
        for (const [from, to] of changedRanges(tr)) set = redecorate(set, tr.doc, from, to);
        return set;
      },
    },
    props: { decorations: (state) => results.getState(state) },
  });
  return [results, clicksPast(), new Plugin({ props: { decorations: openFormula } })];
}
