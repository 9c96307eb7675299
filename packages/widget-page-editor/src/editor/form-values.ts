import { controlsIn, isToggle, nameOf, partsIn, rowsOf, TYPED } from '../controls/form-parts.js';
import { type ReadingPlace, returnTo } from './reading-place.js';

/** The files that have been chosen, which no snapshot can keep. */
export function filesIn(fields: HTMLElement): File[] {
  return [...fields.querySelectorAll('input')].flatMap((control) => [...(control.files ?? [])]);
}

const EXCERPT_LENGTH = 80;

/** The first words that the fields show. */
export function excerptOf(fields: HTMLElement): string {
  const shown = fields.querySelectorAll<HTMLElement>(
    `:is(${TYPED}):not(select, [type="checkbox"], [type="radio"], [type="file"], [type="password"])`,
  );
  const texts = [...shown].map((each) =>
    each.isContentEditable
      ? [...each.querySelectorAll('p, pre')].map((block) => block.textContent).join(' ')
      : (each as HTMLInputElement).value,
  );
  return texts.join(' ').replace(/\s+/g, ' ').trim().slice(0, EXCERPT_LENGTH);
}

/** While there is something to lose, a Tab too many must not lead to a button that a space would press. */
export function guardDiscarding(form: HTMLElement, hasUnsaved: boolean): void {
  for (const button of form.querySelectorAll<HTMLElement>(':scope > .pw-actions > [data-action]'))
    button.tabIndex = hasUnsaved ? -1 : 0;
}

/** The rich text that stands for all that the widget shows, if there is one. */
export function soleRichText(fields: HTMLElement): HTMLElement | null {
  const text = fields.querySelector<HTMLElement>('[contenteditable="true"]');
  return text?.closest('[data-field]:not(:only-child), [data-row]') ? null : text;
}

/** Focuses the control to begin with. Rich text opens at `place`, and a line of text selected if `isNew`. */
export function focusFirst(fields: HTMLElement, isNew: boolean, place?: ReadingPlace): void {
  const text = soleRichText(fields);
  const control =
    fields.querySelector<HTMLElement>('[data-text], [autofocus]') ??
    text ??
    fields.querySelector<HTMLElement>(TYPED) ??
    fields.querySelector('button');
  const returning = place && control === text;
  control?.focus({ preventScroll: returning });
  if (returning && control) returnTo(place, control);
  if (!(control instanceof HTMLInputElement) || control.selectionStart === null) return;
  control.setSelectionRange(isNew ? 0 : control.value.length, control.value.length);
}

type Values = Record<string, unknown>;

/** `uploads` gets the files inside groups and rows, by their paths. */
function valuesIn(scope: HTMLElement, path: string, uploads: Values): Values {
  const values: Values = {};
  for (const control of controlsIn(scope).filter(({ name, disabled }) => name && !disabled)) {
    const { name, type, value, checked, files } = control as HTMLInputElement;
    if (type === 'file') (path ? uploads : values)[path + name] = files?.[0];
    else if (type === 'checkbox') values[name] = checked;
    // The value of half a date is '', which would clear the stored one without a word.
    else if (control.validity.badInput && control.closest('.pw-form')) values[name] = '?';
    else if (!isToggle(control) || checked) values[name] = value;
  }
  for (const part of partsIn(scope)) {
    const name = nameOf(part);
    values[name] =
      rowsOf(part)?.map((row, at) => valuesIn(row, `${path}${name}.${at}.`, uploads)) ??
      valuesIn(part, `${path}${name}.`, uploads);
  }
  return values;
}

/**
 * The named controls as the arguments of a call. A checkbox is a boolean, a file input its file, a group an
 * object and a list an array. Beside a file they go as a form, so those two are then JSON text.
 */
export function valuesOf(fields: HTMLElement): Values {
  const uploads: Values = {};
  const values = { ...valuesIn(fields, '', uploads), ...uploads };
  if (!Object.values(values).some((value) => value instanceof Blob)) return values;
  for (const name of partsIn(fields).map(nameOf)) values[name] = JSON.stringify(values[name]);
  return values;
}
