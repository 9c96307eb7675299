import { announceInput } from './form-parts.js';
import { isLeaveKey, isTab, leave } from './leave.js';

/** What the code is indented with so far, or two spaces. */
function unitOf(code: string): string {
  if (/^\t/m.test(code)) return '\t';
  return /^ {4}/m.test(code) && !/^ {2}\S/m.test(code) ? '    ' : '  ';
}

/** Only `execCommand` keeps the browser's undo history. */
function replace(field: HTMLTextAreaElement, from: number, to: number, text: string): void {
  field.setSelectionRange(from, to);
  if (document.execCommand(text ? 'insertText' : 'delete', false, text)) return;
  field.setRangeText(text, from, to, 'end');
  announceInput(field);
}

function shiftLines(field: HTMLTextAreaElement, shift: (line: string) => string): void {
  const { value, selectionStart: start, selectionEnd: end, selectionDirection } = field;
  const from = start && value.lastIndexOf('\n', start - 1) + 1;
  // A selection that ends where a line begins has none of that line.
  const to = `${value}\n`.indexOf('\n', end > start ? end - 1 : end);
  const lines = value.slice(from, to).split('\n');
  const text = lines.map(shift).join('\n');
  const growth = text.length - (to - from);
  if (growth === 0) return;
  replace(field, from, to, text);
  const first = lines[0] as string;
  const moved = start === from ? from : Math.max(from, start + shift(first).length - first.length);
  field.setSelectionRange(moved, Math.max(moved, end + growth), selectionDirection);
}

/** Tab indents and Shift+Tab outdents. */
export function startCode(field: HTMLTextAreaElement): void {
  field.addEventListener('keydown', (event) => {
    if (event.isComposing || !(isTab(event) || isLeaveKey(event))) return;
    event.preventDefault();
    const { value, selectionStart: start, selectionEnd: end } = field;
    const unit = unitOf(value);
    const indent = new RegExp(`^(?:\t| {1,${unit === '  ' ? 2 : 4}})`);
    if (isLeaveKey(event)) leave(field);
    else if (event.shiftKey) shiftLines(field, (line) => line.replace(indent, ''));
    else if (start === end) replace(field, start, end, unit);
    else shiftLines(field, (line) => line && unit + line);
  });
}
