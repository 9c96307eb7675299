const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [contenteditable="true"], [tabindex]';

/** Ctrl+M, which leaves a field where Tab has another use. */
export function isLeaveKey({ key, code, ctrlKey, altKey, metaKey, shiftKey }: KeyboardEvent): boolean {
  const isM = /^[a-z]$/i.test(key) ? key.toLowerCase() === 'm' : code === 'KeyM';
  return isM && ctrlKey && !altKey && !metaKey && !shiftKey;
}

export function isTab({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  return key === 'Tab' && !ctrlKey && !altKey && !metaKey;
}

/** Focuses the next control after `field`. */
export function leave(field: HTMLElement): void {
  for (const control of field.closest('form')?.querySelectorAll<HTMLElement>(FOCUSABLE) ?? []) {
    const follows = field.compareDocumentPosition(control) === Node.DOCUMENT_POSITION_FOLLOWING;
    if (follows && control.getAttribute('tabindex') !== '-1') control.focus();
    if (follows && document.activeElement === control) return;
  }
}
