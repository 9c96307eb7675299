import { closeHistory } from 'prosemirror-history';
import type { Slice } from 'prosemirror-model';
import { type EditorState, Plugin, type Transaction } from 'prosemirror-state';
import { CellSelection, isInTable } from 'prosemirror-tables';
import { type FlatItem, isWordMarker, listOfMarker, nestItems, wordListDepth } from 'widget-prose/browser';
import { closeBlocks, closeLists, placeSlice } from './paste-blocks.js';
import { formattedText, plainText, takesOnlyText } from './paste-text.js';
import { inertBody, schema } from './schema.js';

/**
 * Formats Markdown, keeps the lists of word processors, and makes a link of an address pasted over text. With Shift
 * held, text is pasted as it is. A paste is one step of the undo history.
 */
export function pastePlugin(): Plugin {
  // Only `transformPasted` is told, just before `handlePaste`.
  let isPlain = false;
  return new Plugin({
    props: {
      transformPastedHTML: tidyOfficeHtml,
      transformPasted(slice, view, plain): Slice {
        isPlain = plain;
        return closeLists(slice, view.state);
      },
      handlePaste(view, { clipboardData }, slice): boolean {
        view.dispatch(closeHistory(view.state.tr));
        const tr = clipboardData && paste(view.state, clipboardData, slice, isPlain);
        if (!tr) return false;
        view.dispatch(tr.scrollIntoView().setMeta('paste', true).setMeta('uiEvent', 'paste'));
        view.dispatch(closeHistory(view.state.tr));
        return true;
      },
    },
  });
}

/** `parsed` is what ProseMirror has made of the data. Code and the cells of a table are left to it. */
function paste(
  state: EditorState,
  data: DataTransfer,
  parsed: Slice,
  isPlain: boolean,
): Transaction | undefined {
  const text = data.getData('text/plain');
  const html = data.getData('text/html');
  if (state.selection.$from.parent.type.spec.code || state.selection instanceof CellSelection)
    return undefined;
  if (takesOnlyText(state) || (isPlain && text)) {
    const words = text || parsed.content.textBetween(0, parsed.content.size, '\n');
    return words ? placeSlice(state, plainText(words, state)) : state.tr;
  }
  const linked = linkAddress(state, text.trim());
  if (linked) return linked;
  const slice = formattedText(data, state) ?? (text && !html ? plainText(text, state) : parsed);
  if (slice.size === 0 || (slice === parsed && isInTable(state) && /<t[dh]\b/i.test(html))) return undefined;
  // What was copied from an editor like this one knows where it was cut.
  return placeSlice(state, html.includes('data-pm-slice') ? slice : closeBlocks(slice, state));
}

/** Word and Excel add a picture of the text that was copied, so a file alone does not tell. */
export function holdsOnlyFiles(data: DataTransfer | null): boolean {
  if (!data?.files.length) return false;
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

function linkAddress({ selection, tr }: EditorState, href: string): Transaction | undefined {
  const { from, to, empty, $from } = selection;
  if (!/^https?:\/\/\S+$/.test(href) || !$from.parent.inlineContent) return undefined;
  if (empty) tr.insertText(href);
  return tr.addMark(from, empty ? from + href.length : to, schema.marks.link.create({ href }));
}
