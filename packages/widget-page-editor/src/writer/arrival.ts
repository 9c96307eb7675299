import { type EditorState, Selection } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { type Atoms, positionOf } from './atoms.js';
import { carriedOver, changeTo } from './rebase.js';
import { type Block, pageOf, type Version } from './version.js';

function without(version: Version, leftOut: Block[]): Version {
  return { ...version, blocks: version.blocks.filter((block) => !leftOut.includes(block)) };
}

export function isAboveTwin({ doc, selection: { $head } }: EditorState): boolean {
  const next = $head.parent.isTextblock ? Selection.findFrom(doc.resolve($head.after()), 1, true) : null;
  return (
    next?.$head.depth === $head.depth &&
    next.$head.parent.textContent.trim() === $head.parent.textContent.trim()
  );
}

/**
 * Shows the step from `base` to `next` in the editor. Returns false, and changes nothing, if that would change the
 * line in which a character is being composed.
 */
export function showArrival(
  view: EditorView,
  atoms: Atoms,
  base: Version,
  next: Version,
  mayRepeat: boolean,
): boolean {
  // The browser tells of a moved caret only a moment later.
  document.dispatchEvent(new Event('selectionchange'));
  const keys = new Set(next.blocks.map(({ key }) => key));
  const orphans = base.blocks.filter(({ key }) => !keys.has(key) && atoms.isOpen(key as string));
  // These stand in the editor already, and stay where they are there.
  const arrived = next.blocks.filter(({ key }) => atoms.awaited.has(key as string));
  const { tr: own, selection } = view.state;
  for (const { key, kind, nodes } of arrived) {
    const position = positionOf(own.doc, key as string);
    if (kind !== 'widget' && position !== undefined) own.replaceWith(position, position + 1, nodes);
  }
  const [old, theirs] = [pageOf(without(base, orphans)), pageOf(without(next, arrived))];
  const tr = changeTo(view.state, carriedOver(old, own.doc, theirs, mayRepeat));
  if (view.composing && !tr.selection.$head.parent.eq(selection.$head.parent)) return false;
  for (const { key } of arrived) atoms.awaited.delete(key as string);
  for (const { key } of orphans) atoms.keepOrphan(key as string);
  if (tr.docChanged) view.dispatch(tr);
  return true;
}
