// The tools that arrange a widget at the top of the page act on the text, so that undo covers them.
import { NodeSelection } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { drag } from '../page/drag.js';
import { frameAround } from '../page/frames.js';
import { moveBlocks, startLineAt } from './page-keys.js';

type Action = (view: EditorView, position: number) => unknown;

const ACTIONS: Record<string, Action> = {
  delete: ({ state, dispatch }) => dispatch(state.tr.deleteSelection()),
  'move-up': ({ state, dispatch }) => moveBlocks(-1)(state, dispatch),
  'move-down': ({ state, dispatch }) => moveBlocks(1)(state, dispatch),
  'add-above': ({ state, dispatch }, position) => dispatch(startLineAt(state.tr, position)),
  'add-below': ({ state, dispatch }, position) => dispatch(startLineAt(state.tr, position + 1)),
};

/** Resolves to the element of the top-level node that it is let go before, which is null at the end. */
function dragAmongBlocks(
  { dom }: EditorView,
  frame: HTMLElement,
  press: PointerEvent,
): Promise<{ next: Element | null } | undefined> {
  return drag(press, frame, (_x, y) => {
    const { left, width } = dom.getBoundingClientRect();
    const next = [...dom.children].slice(1).find((block) => {
      const { top, height } = block.getBoundingClientRect();
      return y < top + height / 2;
    });
    const top =
      next?.getBoundingClientRect().top ?? (dom.lastElementChild as Element).getBoundingClientRect().bottom;
    return { place: { next: next ?? null }, line: { left, width, top } };
  });
}

function moveBefore(next: Element | null): Action {
  return ({ state: { doc, tr }, dom, dispatch }, position) => {
    const index = next ? [...dom.children].indexOf(next) : doc.childCount;
    const node = doc.nodeAt(position);
    if (index < 1 || !node) return;
    const place = tr
      .delete(position, position + 1)
      .mapping.map(doc.resolve(0).posAtIndex(Math.min(index, doc.childCount)));
    dispatch(tr.insert(place, node).setSelection(NodeSelection.create(tr.doc, place)));
  };
}

/** `holder` is the element around the widget's frame. */
export function startAtomTools(
  holder: HTMLElement,
  viewOf: () => EditorView,
  positionOf: () => number | undefined,
): void {
  /** Claims an event that is for one of the widget's own tools, and not for those of a widget inside it. */
  const claim = (event: Event, selector: string): HTMLElement | undefined => {
    const tool = (event.target as Element).closest<HTMLElement>(`.pw-tools ${selector}`);
    if (!tool || frameAround(tool)?.parentElement !== holder) return undefined;
    event.stopPropagation();
    return tool;
  };
  const run = (action: Action | undefined): void => {
    const [view, position] = [viewOf(), positionOf()];
    if (position === undefined) return;
    view.dispatch(view.state.tr.setSelection(NodeSelection.create(view.state.doc, position)));
    action?.(view, position);
    view.focus();
  };

  holder.addEventListener('click', (event) => {
    const tool = claim(event, '[data-action]:not([data-action="edit"])');
    tool?.closest('details')?.removeAttribute('open');
    if (tool) run(ACTIONS[tool.dataset.action as string]);
  });
  holder.addEventListener('pointerdown', async (event) => {
    if (event.button !== 0 || !claim(event, '.pw-handle')) return;
    const place = await dragAmongBlocks(viewOf(), holder.firstElementChild as HTMLElement, event);
    run(place && moveBefore(place.next));
  });
  holder.addEventListener('keydown', (event) => {
    const { key, ctrlKey, shiftKey, target } = event;
    const handle = ['ArrowUp', 'ArrowDown'].includes(key) && claim(event, '.pw-handle');
    // Chromium would leave a text inside the page's text.
    const isJump =
      ctrlKey && !shiftKey && ['Home', 'End'].includes(key) && (target as HTMLElement).isContentEditable;
    if (!handle && !isJump) return;
    event.preventDefault();
    if (handle) {
      run(ACTIONS[key === 'ArrowUp' ? 'move-up' : 'move-down']);
      handle.focus();
    } else getSelection()?.collapse(target as Node, key === 'Home' ? 0 : (target as Node).childNodes.length);
  });
}
