// How an editor's form is put together. Beside plain controls it may have parts: a `data-group`, whose controls
// make one object, and a `data-rows`, each of whose `data-row`s does.

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const SCOPES = '[data-control="upload"], [data-control="rows"] > .pw-rows-list > [data-row]';
const PARTS = '[data-control="upload"], [data-control="rows"]';

/** What someone can type into or choose from. */
export const TYPED = '[contenteditable="true"], :is(input, textarea, select):not([hidden], [type="hidden"])';

/** The elements in `scope` that match, without those in a group or a row inside it. */
export function ownIn<Found extends HTMLElement>(scope: HTMLElement, selector: string): Found[] {
  return [...scope.querySelectorAll<Found>(selector)].filter((element) => {
    const holder = element.parentElement?.closest(SCOPES);
    return !holder || holder === scope || !scope.contains(holder);
  });
}

/** Without those by which one of our own controls fills its field. */
export function controlsIn(scope: HTMLElement): Control[] {
  return ownIn<Control>(scope, 'input, textarea, select').filter(
    (control) => !control.closest('.pw-rich, .pw-outline-rows'),
  );
}

export function isToggle(control: Control): control is HTMLInputElement {
  return control.type === 'checkbox' || control.type === 'radio';
}

export function partsIn(scope: HTMLElement): HTMLElement[] {
  return ownIn(scope, PARTS);
}

export function nameOf({ dataset }: HTMLElement): string {
  return (dataset.rows ?? dataset.group) as string;
}

export function listOf(rows: HTMLElement): HTMLElement {
  return rows.querySelector(':scope > .pw-rows-list') as HTMLElement;
}

/** Undefined for a group. */
export function rowsOf(part: HTMLElement): HTMLElement[] | undefined {
  if (part.dataset.rows === undefined) return undefined;
  return [...listOf(part).querySelectorAll<HTMLElement>(':scope > [data-row]')];
}

let rowsMade = 0;

/** A row of defaults, with ids of its own. */
export function blankRow(rows: HTMLElement): HTMLElement {
  const { content } = rows.querySelector(':scope > template') as HTMLTemplateElement;
  const row = document.importNode(content.firstElementChild as HTMLElement, true);
  const ids = new Set([...row.querySelectorAll('[id]')].map(({ id }) => id));
  const ending = `.${++rowsMade}`;
  for (const name of ['id', 'for', 'list', 'aria-describedby', 'aria-labelledby']) {
    for (const element of row.querySelectorAll(`[${name}]`)) {
      const named = (element.getAttribute(name) as string).split(' ');
      element.setAttribute(name, named.map((id) => (ids.has(id) ? id + ending : id)).join(' '));
    }
  }
  return row;
}

export function announceInput(element: Element): void {
  element.dispatchEvent(new Event('input', { bubbles: true }));
}
