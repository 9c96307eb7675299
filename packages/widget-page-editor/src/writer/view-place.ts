// The places of `place.ts`, in the editor.
import type { Node } from 'prosemirror-model';
import { Selection } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { canonical } from './canonical.js';
import { BAR_HEIGHT, type Place, type Reading } from './place.js';
import type { Block } from './version.js';

/** For a page that has just the nodes of `blocks`. */
function positionOf(page: Node, blocks: Block[], { key, characters }: Place): number | undefined {
  const index = blocks.findIndex((block) => block.key === key);
  if (index < 0) return undefined;
  const count = (some: Block[]): number => some.reduce((sum, { nodes }) => sum + nodes.length, 1);
  const [start, end] = [index, index + 1].map((each) =>
    page.resolve(0).posAtIndex(Math.min(count(blocks.slice(0, each)), page.childCount)),
  ) as [number, number];
  let [found, left] = [start, characters];
  page.nodesBetween(start, end, ({ text }, position) => {
    for (const { index: offset } of text?.matchAll(/\S/g) ?? []) {
      if (left > 0 || (left === 0 && characters === 0)) found = position + offset + Math.min(left, 1);
      left--;
    }
  });
  return found;
}

function endOf(page: Node): Selection {
  return Selection.findFrom(page.resolve(page.content.size), -1, true) ?? Selection.atEnd(page);
}

export function enterAt(view: EditorView, blocks: Block[], { anchor, caret }: Reading): void {
  const { doc, tr } = view.state;
  const [held, position] = [anchor, caret].map((place) => place && positionOf(doc, blocks, place));
  const selection = position === undefined ? endOf(doc) : Selection.near(doc.resolve(position));
  view.dispatch(tr.setSelection(selection));
  view.focus();
  if (anchor && held !== undefined)
    scrollBy({ top: view.coordsAtPos(held).top - anchor.top, behavior: 'instant' });
  if (position === undefined) view.dispatch(view.state.tr.scrollIntoView());
}

/** The start of the widget that is first in sight, if the page has been scrolled. `blocks` are what is saved. */
export function placeIn(view: EditorView, blocks: Block[]): Pick<Place, 'key' | 'top'> | undefined {
  const elements = [...view.dom.children].slice(1);
  const stored = view.state.doc.children
    .slice(1)
    .flatMap((node, at) => (canonical(node) ? [elements[at]] : []));
  if (view.dom.getBoundingClientRect().top > BAR_HEIGHT) return undefined;
  let at = 0;
  for (const { key = '', nodes } of blocks) {
    const [first, last] = [stored[at], stored[at + nodes.length - 1]];
    if (first && last && last.getBoundingClientRect().bottom > BAR_HEIGHT)
      return { key, top: first.getBoundingClientRect().top };
    at += nodes.length;
  }
  return undefined;
}
