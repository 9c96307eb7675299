import type { Mark } from 'prosemirror-model';
import { type EditorState, TextSelection, type Transaction } from 'prosemirror-state';
import { schema } from './schema.js';

const { link } = schema.marks;

/** What the link popover acts on: the selection, or the whole link that the cursor touches. */
export function linkRange({ selection }: EditorState): { from: number; to: number; mark: Mark | undefined } {
  const { $from, from, to, empty } = selection;
  const mark =
    link.isInSet($from.nodeAfter?.marks ?? []) ??
    (empty ? link.isInSet($from.nodeBefore?.marks ?? []) : undefined);
  if (!mark || !empty) return { from, to, mark };
  let range = { from: $from.start(), to: $from.start(), mark };
  for (const child of $from.parent.children) {
    const end = range.to + child.nodeSize;
    if (mark.isInSet(child.marks)) range.to = end;
    else if (range.to >= from) break;
    else range = { from: end, to: end, mark };
  }
  return range;
}

/** Links the range to `href`. If it is empty, `label` is inserted as the link's text. */
export function setLink(state: EditorState, href: string, label: string): Transaction {
  const { from, to, mark } = linkRange(state);
  const tr = from === to ? state.tr.insertText(label) : state.tr;
  const end = from === to ? from + label.length : to;
  tr.addMark(from, end, link.create({ ...mark?.attrs, href }));
  return tr.setSelection(TextSelection.near(tr.doc.resolve(end), -1));
}

export function removeLink(state: EditorState): Transaction {
  const { from, to } = linkRange(state);
  return state.tr.removeMark(from, to, link);
}

/** Completes what people type for an address: `example.org/a` is a site, but `notes.md` is a file. */
export function completeAddress(typed: string): string {
  if (/^[^\s@/:]+@[^\s@/]+\.\w+$/.test(typed)) return `mailto:${typed}`;
  const isSite = /^([\w-]+\.)+(?!(md|html?|pdf|txt|png|jpe?g)\b)[a-z]{2,}(:\d+)?([/?#]|$)/i.test(typed);
  return isSite ? `https://${typed}` : typed;
}
