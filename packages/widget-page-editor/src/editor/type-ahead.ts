import { TYPED } from '../controls/form-parts.js';

function replay(text: string): void {
  const control = document.activeElement;
  if (!(control instanceof HTMLElement) || !control.closest('.pw-editor')) return;
  for (const [index, line] of text.split('\n').entries()) {
    // Rich text makes its own paragraphs, and a one-line field would be saved half written.
    if (index > 0 && control.isContentEditable)
      control.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', keyCode: 13, cancelable: true }));
    else if (index > 0) document.execCommand('insertText', false, control.matches('textarea') ? '\n' : ' ');
    // Deprecated, and still the only way to type with the control's undo and events.
    if (line) document.execCommand('insertText', false, line);
  }
}

/**
 * Keeps what is typed while an editor is on its way, and types it into that editor. The keys would be lost
 * otherwise, and each space would press the button that has the focus.
 */
export async function withTypeAhead(opening: Promise<unknown>): Promise<void> {
  const keys: string[] = [];
  const take = (event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey, target } = event;
    const shortcut = (ctrlKey || metaKey) && !event.getModifierState('AltGraph');
    // A widget's tool inside a page that is being written has editable text around it.
    if (shortcut || (target as HTMLElement).isContentEditable || (target as Element).matches(TYPED)) return;
    if (key === 'Backspace') keys.pop();
    else if ([...key].length === 1) keys.push(key);
    else if (key !== 'Enter') return;
    else if (keys.length > 0) keys.push('\n');
    event.preventDefault();
  };
  addEventListener('keydown', take, true);
  try {
    if (await opening) replay(keys.join(''));
  } finally {
    removeEventListener('keydown', take, true);
  }
}
