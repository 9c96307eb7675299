// Files that are pasted or dropped into text become links there.
import { closeHistory } from 'prosemirror-history';
import type { Node } from 'prosemirror-model';
import { TextSelection, type Transaction } from 'prosemirror-state';
import { insertPoint } from 'prosemirror-transform';
import type { EditorView } from 'prosemirror-view';
import { holdsOnlyFiles } from './paste.js';
import { schema } from './schema.js';

const { heading, paragraph } = schema.nodes;
const { link } = schema.marks;

/** The files of a paste or a drop that is not meant as text. A drop takes the caret to where it was. */
export function filesBrought(view: EditorView, event: ClipboardEvent | DragEvent): File[] {
  const isDrop = 'dataTransfer' in event;
  const data = isDrop ? event.dataTransfer : event.clipboardData;
  if (event.defaultPrevented || (isDrop && view.dragging) || !holdsOnlyFiles(data)) return [];
  const position = isDrop ? view.posAtCoords({ left: event.clientX, top: event.clientY })?.pos : undefined;
  const { doc, tr } = view.state;
  if (position !== undefined) view.dispatch(tr.setSelection(TextSelection.near(doc.resolve(position))));
  return [...(data?.files ?? [])];
}

function takesLinks({ type, inlineContent }: Node): boolean {
  return inlineContent && type !== heading && !type.spec.code && type.allowsMarkType(link);
}

/** Puts a link after the selection, which it never replaces. Below a title, a heading or code it gets a line. */
export function insertFileLink(tr: Transaction, name: string, href: string): Transaction {
  const { $to } = tr.selection;
  let position = $to.pos;
  if (!takesLinks($to.parent)) {
    const below = $to.parent.inlineContent ? $to.after() : $to.pos;
    const start = insertPoint(tr.doc, below, paragraph) ?? $to.after(1);
    tr.insert(start, paragraph.create());
    position = start + 1;
  }
  const { nodeBefore, nodeAfter } = tr.doc.resolve(position);
  const before = /[^\s([]$/.test(nodeBefore?.text ?? '') ? [schema.text(' ')] : [];
  const after = /^[\p{L}\p{N}]/u.test(nodeAfter?.text ?? '') ? [schema.text(' ')] : [];
  const nodes = [...before, schema.text(name || 'file', [link.create({ href })]), ...after];
  const end = nodes.reduce((sum, { nodeSize }) => sum + nodeSize, position);
  tr.insert(position, nodes);
  return closeHistory(tr).setSelection(TextSelection.create(tr.doc, end)).scrollIntoView();
}

/** Gives each link the address that `map` returns. With undefined its words stay, as plain text. */
export function readdress(tr: Transaction, map: (href: string) => string | undefined): Transaction {
  tr.doc.descendants((node, position) => {
    const mark = node.isInline ? link.isInSet(node.marks) : undefined;
    const href = mark && map(mark.attrs.href);
    if (!mark || href === mark.attrs.href) return;
    tr.removeMark(position, position + node.nodeSize, mark);
    if (href) tr.addMark(position, position + node.nodeSize, link.create({ ...mark.attrs, href }));
  });
  return tr;
}
