// Where the caret is in a widget's own editor, or is to be.
import { TYPED } from '../controls/form-parts.js';
import { returnTo } from '../editor/reading-place.js';

export interface Spot {
  /** The index of its control. */
  control: number;
  /** How many characters before it are not white space. Undefined at the end. */
  characters: number | undefined;
  /** The spaces just before it, at the end of a text, which a save does not keep. */
  spaces?: string | undefined;
}

function count(text: string): number {
  return text.replace(/\s/g, '').length;
}

function textBefore(scope: Element, node: Node, offset: number): string {
  const range = new Range();
  range.setStart(scope, 0);
  range.setEnd(node, offset);
  return String(range);
}

export function spotIn(form: HTMLElement): Spot {
  const focused = document.activeElement as HTMLInputElement;
  const control = Math.max(0, [...form.querySelectorAll(TYPED)].indexOf(focused));
  const { focusNode, focusOffset = 0 } = getSelection() ?? {};
  if (!focused.isContentEditable || !focusNode) {
    const isAtEnd = (focused.selectionEnd ?? Infinity) >= focused.value?.length;
    return {
      control,
      characters: isAtEnd ? undefined : count(focused.value?.slice(0, focused.selectionEnd ?? 0) ?? ''),
    };
  }
  const before = textBefore(focused, focusNode, focusOffset);
  return { control, characters: count(before), spaces: before.endsWith(' ') ? ' ' : undefined };
}

/** For a click on a widget's text. */
export function spotAt(content: HTMLElement, { clientX, clientY }: MouseEvent): Spot {
  const caret = document.caretPositionFromPoint?.(clientX, clientY);
  const isInside = caret && content.contains(caret.offsetNode);
  return {
    control: 0,
    characters: isInside ? count(textBefore(content, caret.offsetNode, caret.offset)) : undefined,
  };
}

export function goTo(form: Element, { control: index, characters, spaces }: Spot): void {
  const control = form.querySelectorAll<HTMLInputElement>(TYPED)[index];
  control?.focus();
  if (control?.isContentEditable && characters !== undefined) {
    returnTo({ characters, top: undefined }, control);
    const { focusNode, focusOffset = 0 } = getSelection() ?? {};
    const hasSpace = focusNode?.textContent?.[focusOffset] === ' ';
    if (spaces && hasSpace) getSelection()?.modify('move', 'forward', 'character');
    document.dispatchEvent(new Event('selectionchange'));
    if (spaces && !hasSpace) document.execCommand('insertText', false, spaces);
  } else if (typeof control?.selectionStart === 'number') {
    const ends = [0, ...[...control.value.matchAll(/\S/g)].map(({ index: at }) => at + 1)];
    const offset = ends[characters ?? -1] ?? control.value.length;
    control.setSelectionRange(offset, offset);
  }
}
