// Holds what is typed while the page's editor, or a widget's, is on its way.

export type Held = { text: string } | { key: KeyboardEventInit } | { html: string; pasted: string };

/** With Ctrl or ⌘, these are the editor's. Any other is left to the browser. */
const SHORTCUTS = /^(?:[abeiksz]|Enter|Home|End|Backspace|Arrow\w+)$/i;
const KEYS = /^(?:Enter|Tab|Backspace|Delete|Home|End|Arrow\w+)$/;

const held: Held[] = [];
let sink: HTMLTextAreaElement | undefined;
let holds = 0;

/** A field takes the keys, so that composing works, and a phone brings up its keyboard within the tap. */
function createSink(): HTMLTextAreaElement {
  const field = Object.assign(document.createElement('textarea'), {
    className: 'pw-held-keys',
    ariaLabel: 'Opening the editor',
  });
  field.addEventListener('keydown', (event) => {
    const { key, code, keyCode, ctrlKey, metaKey, shiftKey, altKey } = event;
    const isShortcut = (ctrlKey || metaKey) && !altKey;
    if (event.isComposing || !(isShortcut ? SHORTCUTS : KEYS).test(key)) return;
    if (key === 'Backspace' && field.value && !isShortcut) return;
    event.preventDefault();
    drain();
    held.push({ key: { key, code, keyCode, ctrlKey, metaKey, shiftKey, altKey } });
  });
  field.addEventListener('paste', (event) => {
    event.preventDefault();
    drain();
    const [html = '', pasted = ''] = ['text/html', 'text/plain'].map((type) =>
      event.clipboardData?.getData(type),
    );
    held.push({ html, pasted });
  });
  return field;
}

function drain(): void {
  if (!sink?.value) return;
  held.push(...[...sink.value].map((text) => ({ text })));
  sink.value = '';
}

export function isHolding(): boolean {
  return holds > 0;
}

export function textOf(entries: Held[]): string {
  const spell = (entry: Held): string => {
    if ('key' in entry)
      return entry.key.key === 'Enter' && !entry.key.ctrlKey && !entry.key.metaKey ? '\n' : '';
    return 'text' in entry ? entry.text : entry.pasted;
  };
  return entries.map(spell).join('');
}

/**
 * Takes the focus until `work` is done, and then hands `type` what was typed meanwhile. That takes entries off the
 * list for as long as `mayGoOn` says, since one of them may begin another hold.
 */
export async function holdingKeys(
  work: () => Promise<unknown>,
  type: (entries: Held[], mayGoOn: () => boolean) => void,
): Promise<void> {
  holds++;
  sink ??= createSink();
  if (!sink.isConnected) document.body.append(sink);
  drain();
  sink.focus({ preventScroll: true });
  try {
    await work();
  } finally {
    holds--;
    drain();
    if (holds === 0) type(held, () => holds === 0);
    if (holds === 0) sink.remove();
  }
}
