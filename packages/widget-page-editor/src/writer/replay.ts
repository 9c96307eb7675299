import { Selection, TextSelection } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { replay as typeIntoForm } from '../editor/type-ahead.js';
import { type Held, textOf } from './held-keys.js';

/** The browser's own moves, which no event that a script makes brings about. */
const MOVES: Record<string, [direction: string, unit: string]> = {
  ArrowLeft: ['left', 'character'],
  ArrowRight: ['right', 'character'],
  ArrowUp: ['backward', 'line'],
  ArrowDown: ['forward', 'line'],
  Home: ['backward', 'lineboundary'],
  End: ['forward', 'lineboundary'],
  Backspace: ['backward', 'character'],
  Delete: ['forward', 'character'],
};

function move(view: EditorView, { key = '', ctrlKey, metaKey, shiftKey }: KeyboardEventInit): void {
  const [direction, unit] = MOVES[key] ?? [];
  const { doc, selection, tr } = view.state;
  if ((ctrlKey || metaKey) && unit === 'lineboundary') {
    const { $head } = key === 'Home' ? Selection.atStart(doc) : Selection.atEnd(doc);
    view.dispatch(
      tr.setSelection(TextSelection.between(shiftKey ? selection.$anchor : $head, $head)).scrollIntoView(),
    );
    return;
  }
  if (!direction) return;
  const deletes = key === 'Backspace' || key === 'Delete';
  getSelection()?.modify(
    shiftKey || deletes ? 'extend' : 'move',
    direction,
    ctrlKey && unit === 'character' ? 'word' : unit,
  );
  const { anchorNode, anchorOffset, focusNode, focusOffset } = getSelection() as globalThis.Selection;
  if (!anchorNode || !focusNode || !view.dom.contains(focusNode)) return;
  const [$anchor, $head] = [
    view.posAtDOM(anchorNode, anchorOffset),
    view.posAtDOM(focusNode, focusOffset),
  ].map((at) => doc.resolve(at));
  tr.setSelection(TextSelection.between($anchor ?? selection.$anchor, $head ?? selection.$head));
  view.dispatch((deletes ? tr.deleteSelection() : tr).scrollIntoView());
}

function play(view: EditorView, entry: Held): void {
  if ('text' in entry) {
    const { from, to } = view.state.selection;
    const insert = (): typeof view.state.tr => view.state.tr.insertText(entry.text).scrollIntoView();
    if (!view.someProp('handleTextInput', (handle) => handle(view, from, to, entry.text, insert)))
      view.dispatch(insert());
  } else if ('key' in entry) {
    const event = new KeyboardEvent('keydown', { ...entry.key, bubbles: true, cancelable: true });
    if (view.dom.dispatchEvent(event)) move(view, entry.key);
  } else {
    const clipboardData = new DataTransfer();
    if (entry.html) clipboardData.setData('text/html', entry.html);
    clipboardData.setData('text/plain', entry.pasted);
    // Firefox leaves the data out of an event that is made with it.
    const event = new Event('paste', { bubbles: true, cancelable: true });
    view.dom.dispatchEvent(Object.assign(event, { clipboardData }));
  }
}

/** Types held keys into a widget's editor if one has the focus, and else into the page. */
export function replay(view: EditorView, entries: Held[], mayGoOn: () => boolean): void {
  const form = document.activeElement?.closest('.pw-editor');
  if (!form) {
    view.focus();
    while (entries.length > 0 && mayGoOn()) play(view, entries.shift() as Held);
    return;
  }
  const isSave = (entry: Held): boolean =>
    'key' in entry && entry.key.key === 'Enter' && Boolean(entry.key.ctrlKey || entry.key.metaKey);
  const all = entries.splice(0);
  typeIntoForm(textOf(all).replace(/^\n+/, ''));
  if (all.some(isSave)) (form as HTMLFormElement).requestSubmit();
}
