import { type ReadingPlace, returnTo } from './reading-place.js';

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** What has been typed and chosen in an editor, in a form that storage can keep. */
export type Snapshot = Record<string, string | boolean>;

function controlsIn(fields: HTMLElement): Control[] {
  return [...fields.querySelectorAll<Control>('input, textarea, select')];
}

function isToggle(control: Control): control is HTMLInputElement {
  return control.type === 'checkbox' || control.type === 'radio';
}

/** Controls by a name that is the same whenever this kind of editor is opened. */
function byName(fields: HTMLElement, namespace: string): Map<string, Control> {
  const named = new Map<string, Control>();
  for (const control of controlsIn(fields)) {
    let name = (control.name || control.id).replace(namespace, '');
    if (!name || control.type === 'file' || control.type === 'password') continue;
    while (named.has(name)) name += '+';
    named.set(name, control);
  }
  return named;
}

export function takeSnapshot(fields: HTMLElement, namespace: string): Snapshot {
  return Object.fromEntries(
    [...byName(fields, namespace)].map(([name, control]) => [
      name,
      isToggle(control) ? control.checked : control.value,
    ]),
  );
}

export function applySnapshot(fields: HTMLElement, namespace: string, snapshot: Snapshot): void {
  for (const [name, control] of byName(fields, namespace)) {
    if (!Object.hasOwn(snapshot, name)) continue;
    if (isToggle(control)) control.checked = snapshot[name] === true;
    else control.value = String(snapshot[name]);
  }
}

/** The files that have been chosen, which no snapshot can keep. */
export function filesIn(fields: HTMLElement): File[] {
  return controlsIn(fields).flatMap((control) => [...((control as HTMLInputElement).files ?? [])]);
}

/** Focuses the control to begin with. Rich text opens at `place`, and a line of text selected if `isNew`. */
export function focusFirst(fields: HTMLElement, isNew: boolean, place?: ReadingPlace): void {
  const control =
    fields.querySelector<HTMLElement>('[contenteditable="true"], [data-text], [autofocus]') ??
    fields.querySelector<HTMLElement>(':is(input, textarea, select):not([hidden])');
  const returning = place && control?.isContentEditable;
  control?.focus({ preventScroll: returning });
  if (returning) returnTo(place, control);
  if (!(control instanceof HTMLInputElement) || control.selectionStart === null) return;
  control.setSelectionRange(isNew ? 0 : control.value.length, control.value.length);
}

/** The named controls as the arguments of a call. A checkbox is a boolean, and a file input its file. */
export function valuesOf(fields: HTMLElement): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const control of controlsIn(fields).filter(({ name, disabled }) => name && !disabled)) {
    const { name, type, value, checked, files } = control as HTMLInputElement;
    if (type === 'checkbox') values[name] = checked;
    else if (type === 'file') values[name] = files?.[0];
    else if (type !== 'radio' || checked) values[name] = value;
  }
  return values;
}
