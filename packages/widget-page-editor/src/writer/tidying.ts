import type { Node } from 'prosemirror-model';
import { Plugin, type Transaction } from 'prosemirror-state';
import { schema } from '../rich-text/schema.js';
import { heldIn, kindOf } from './canonical.js';
import { ARRIVED } from './rebase.js';

const { hard_break, paragraph, widget } = schema.nodes;
const { link } = schema.marks;

export interface TidyingOptions {
  /** Those that the page takes widgets of. */
  kinds: string[];
  /** Gives the key for a widget that has been pasted, or undefined if it cannot be had. */
  keyFor(key: string, isCopy: boolean): string | undefined;
}

/** A Heading and a Code hold plain text. What cannot be made so stays a part of its text. */
function makePlain(tr: Transaction, node: Node, position: number, kinds: string[]): void {
  const isLine = node.children.every((child) => child.isText || child.type === hard_break);
  if (!isLine || !kinds.includes(kindOf(node))) {
    tr.setNodeAttribute(position, 'inText', true);
    return;
  }
  // As in an import, the links of a heading go on a line below it.
  const links = node.children.filter((child) => {
    const { marks, text = '' } = child;
    const href = link.isInSet(marks)?.attrs.href;
    return href && !href.startsWith('#') && (!href.endsWith(text) || heldIn(child).length > 0);
  });
  if (links.length > 0)
    tr.insert(
      position + node.nodeSize,
      paragraph.create(
        null,
        links.flatMap((each) => [each, schema.text(' ')]),
      ),
    );
  node.forEach((child, offset) => {
    const start = position + 1 + offset;
    if (child.type === hard_break) tr.replaceWith(start, start + 1, schema.text(' '));
    else if (child.marks.length > 0) tr.removeMark(start, start + child.nodeSize);
  });
}

/** Keeps the nodes at the top of the page such as their widgets can store, and a line to type in after the last. */
export function tidying({ kinds, keyFor }: TidyingOptions): Plugin {
  return new Plugin({
    appendTransaction(transactions, { doc: old }, { doc, tr }) {
      if (old === doc) return null;
      let [first, last] = [1, doc.childCount - 1];
      const shift = old.childCount - doc.childCount;
      while (first <= last && doc.child(first) === old.maybeChild(first)) first++;
      while (last >= first && last + shift >= first && doc.child(last) === old.child(last + shift)) last--;
      const hasArrived = transactions.some((each) => each.getMeta(ARRIVED));
      const $top = doc.resolve(0);
      let position = $top.posAtIndex(last + 1);
      for (let index = last; index >= first; index--) {
        const node = doc.child(index);
        position -= node.nodeSize;
        if (node.type !== widget) {
          if (kindOf(node) !== 'text') makePlain(tr, node, position, kinds);
          continue;
        }
        if (hasArrived) continue;
        // Of two with one key, the one that was there before is the original.
        const twin = doc.children.find(
          (other, at) => at !== index && other.eq(node) && (at < index || at > last),
        );
        const key = keyFor(node.attrs.id, twin !== undefined);
        if (!key) tr.delete(position, position + 1);
        else if (key !== node.attrs.id) tr.setNodeAttribute(position, 'id', key);
      }
      if (tr.doc.lastChild?.isLeaf) tr.insert(tr.doc.content.size, paragraph.create());
      return tr.docChanged ? tr : null;
    },
  });
}
