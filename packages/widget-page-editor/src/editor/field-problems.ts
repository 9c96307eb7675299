import { nameOf, ownIn, partsIn, rowsOf, TYPED } from '../controls/form-parts.js';
import type { ConflictDetails } from './problem.js';

let notesMade = 0;

/** The declared field with a path such as `items.0.question`. */
function fieldAt(scope: HTMLElement, [name, index, ...rest]: string[]): HTMLElement | undefined {
  const list = partsIn(scope).find((part) => nameOf(part) === name);
  const row = list && rowsOf(list)?.[Number(index)];
  const own = ownIn(scope, '.pw-form > [data-field]').find(({ dataset }) => dataset.field === name);
  return (row && fieldAt(row, rest)) ?? own;
}

/** It stays until the field is changed, or `signal` aborts. Returns the control that is to be mended. */
function mark(field: HTMLElement, message: string, signal: AbortSignal): HTMLElement | null {
  const control =
    field.querySelector<HTMLElement>(`:scope > .pw-rows > button`) ?? field.querySelector<HTMLElement>(TYPED);
  const note = Object.assign(document.createElement('p'), {
    id: `pw-problem-${++notesMade}`,
    className: 'pw-field-problem',
    textContent: message,
  });
  const described = control?.getAttribute('aria-describedby');
  field.append(note);
  control?.setAttribute('aria-describedby', `${note.id} ${described ?? ''}`.trim());
  if (control?.matches(TYPED)) control.setAttribute('aria-invalid', 'true');
  const clear = (): void => {
    note.remove();
    control?.removeAttribute('aria-invalid');
    if (described) control?.setAttribute('aria-describedby', described);
    else control?.removeAttribute('aria-describedby');
  };
  field.addEventListener('input', clear, { once: true, signal });
  signal.addEventListener('abort', clear);
  return control;
}

/** Shows each of a refusal's `problems` beside its field. Returns the first control, if all have a field. */
export function showFieldProblems(
  fields: HTMLElement,
  problems: unknown,
  signal: AbortSignal,
): HTMLElement | null | undefined {
  const controls = Object.entries(problems ?? {}).map(([path, message]) => {
    const field = fieldAt(fields, path.split('.'));
    return field && mark(field, String(message), signal);
  });
  return controls.every(Boolean) ? controls[0] : undefined;
}

/** Says which of several fields a conflict is about. */
export function markDisputes(
  fields: HTMLElement,
  { conflicts = [] }: ConflictDetails,
  signal: AbortSignal,
): void {
  if (ownIn(fields, '.pw-form > [data-field]').length < 2) return;
  for (const name of conflicts.flatMap((conflict) => conflict.fields)) {
    const field = fieldAt(fields, [name]);
    if (field) mark(field, 'The other edit disagrees with yours here.', signal);
  }
}
