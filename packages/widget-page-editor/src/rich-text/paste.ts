import { type Node as ModelNode, Slice } from 'prosemirror-model';
import { Plugin } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { type FlatItem, isWordMarker, listOfMarker, nestItems, wordListDepth } from 'widget-prose/browser';
import { listType } from './commands.js';
import { inertBody, schema } from './schema.js';

/** Keeps the lists of word processors, and makes a link of an address pasted over text. */
export function pastePlugin(): Plugin {
  return new Plugin({
    props: { transformPastedHTML: tidyOfficeHtml, transformPasted: keepFirstItem, handlePaste: pasteAddress },
  });
}

/** Word and Excel add a picture of the text that was copied, so a picture file alone does not tell. */
export function holdsOnlyPictures(data: DataTransfer | null): boolean {
  if (!data || ![...data.files].some(({ type }) => type.startsWith('image/'))) return false;
  const body = inertBody(data.getData('text/html'));
  for (const unseen of body.querySelectorAll('style, script, title')) unseen.remove();
  return body.textContent.trim() === '';
}

function tidyOfficeHtml(html: string): string {
  if (html.includes('data-pm-slice') || !/mso-|aria-level|docs-internal-guid/.test(html)) return html;
  const body = inertBody(html);
  // Google Docs marks all text that is not right to left, which would make plain text differ from typed text.
  if (!body.querySelector('[dir=rtl]'))
    for (const node of body.querySelectorAll('[dir]')) node.removeAttribute('dir');
  // Word for the web wraps each item in a list and a box of its own, and pads the end of its paragraph.
  for (const padding of body.querySelectorAll('span.EOP')) padding.remove();
  for (const box of body.querySelectorAll('.ListContainerWrapper')) box.replaceWith(...box.childNodes);

  const runs: { sources: Element[]; items: FlatItem<Node>[] }[] = [];
  for (const source of body.querySelectorAll('p, ul, ol')) {
    const items = source.parentElement?.closest('ul, ol') ? [] : flatItems(source);
    if (items.length === 0) continue;
    const run = runs.at(-1);
    if (run && run.sources.at(-1) === source.previousElementSibling) {
      run.sources.push(source);
      run.items.push(...items);
    } else {
      runs.push({ sources: [source], items });
    }
  }
  for (const { sources, items } of runs) {
    const lists = nestItems<Node>(items, (tag, children, attributes = {}) => {
      const made = body.ownerDocument.createElement(tag);
      for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
      made.append(...children);
      return made;
    });
    sources[0]?.before(...lists);
    for (const source of sources) source.remove();
  }
  return body.innerHTML;
}

function flatItems(source: Element): FlatItem<Node>[] {
  if (source.matches('p')) {
    const depth = wordListDepth(source.getAttribute('style') ?? '');
    if (depth === undefined) return [];
    const marker = [...source.querySelectorAll('span')].find((span) =>
      isWordMarker(span.getAttribute('style') ?? ''),
    );
    marker?.remove();
    return [{ depth, list: listOfMarker(marker?.textContent ?? ''), content: [...source.childNodes] }];
  }
  const items = [...source.querySelectorAll('li')];
  const depthOf = (item: Element): number => Number(item.getAttribute('data-aria-level') ?? item.ariaLevel);
  if (!items.every(depthOf)) return [];
  return items.map((item): FlatItem<Node> => {
    const list = item.closest('ul, ol');
    return {
      depth: depthOf(item),
      list: list?.matches('ol')
        ? { tag: 'ol', attributes: { start: list.getAttribute('start') ?? '1' } }
        : { tag: 'ul', attributes: {} },
      content: [...item.childNodes].filter(({ nodeName }) => !['UL', 'OL'].includes(nodeName)),
    };
  });
}

/** Left open, a pasted list would give its first item to the paragraph at the cursor, and take the rest of that. */
function keepFirstItem(slice: Slice, view: EditorView): Slice {
  const { firstChild, lastChild, childCount } = slice.content;
  const isOneLine =
    childCount === 1 && firstChild?.childCount === 1 && firstChild.firstChild?.childCount === 1;
  if (isOneLine || listType(view.state)) return slice;
  return new Slice(
    slice.content,
    firstChild?.type.isInGroup('list') && isWhole(firstChild) ? 0 : slice.openStart,
    lastChild?.type.isInGroup('list') && isWhole(lastChild) ? 0 : slice.openEnd,
  );
}

/** The open edge of a slice may hold nodes that are not valid once closed. */
function isWhole(node: ModelNode): boolean {
  return node.type.validContent(node.content) && node.children.every(isWhole);
}

function pasteAddress(view: EditorView, event: ClipboardEvent): boolean {
  const href = event.clipboardData?.getData('text/plain').trim() ?? '';
  const { from, to, empty, $from } = view.state.selection;
  if (!/^https?:\/\/\S+$/.test(href) || $from.parent.type.spec.code || !$from.parent.inlineContent)
    return false;
  const tr = empty ? view.state.tr.insertText(href) : view.state.tr;
  view.dispatch(tr.addMark(from, empty ? from + href.length : to, schema.marks.link.create({ href })));
  return true;
}
