import { Selection, TextSelection } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { TYPED } from '../controls/form-parts.js';
import type { Held } from './held-keys.js';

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

/** Deprecated, and still the only way to type with the control's undo and events. */
function typeIn(text: string): void {
  document.execCommand('insertText', false, text);
}

function playInForm(form: HTMLFormElement, control: HTMLElement, entry: Held): void {
  if (!('key' in entry)) {
    typeIn('text' in entry ? entry.text : entry.pasted);
    return;
  }
  const { key, shiftKey, ctrlKey, metaKey } = entry.key;
  const event = new KeyboardEvent('keydown', { ...entry.key, bubbles: true, cancelable: true });
  if (!control.dispatchEvent(event) || ctrlKey || metaKey) return;
  if (key === 'Backspace') document.execCommand('delete');
  else if (key === 'Enter' && control.matches('textarea')) typeIn('\n');
  // A second Enter, pressed because the editor was slow to open, would save it empty.
  else if (key === 'Enter' && (control as HTMLInputElement).value) form.requestSubmit();
  else if (key === 'Tab') {
    const controls = [...form.querySelectorAll<HTMLElement>(TYPED)].filter(
      ({ offsetParent }) => offsetParent,
    );
    const next = controls[controls.indexOf(control) + (shiftKey ? -1 : 1)];
    next?.focus();
    if (next instanceof HTMLInputElement) next.select();
  }
}

/** Types held keys into a widget's editor if one has the focus, and else into the page. */
export function replay(view: EditorView, entries: Held[], mayGoOn: () => boolean): void {
  do {
    const control = document.activeElement as HTMLElement;
    const form = control.closest<HTMLFormElement>('.pw-editor');
    if (!form && !view.hasFocus()) view.focus();
    const entry = entries.shift();
    if (entry && form) playInForm(form, control, entry);
    else if (entry) play(view, entry);
  } while (entries.length > 0 && mayGoOn());
}
