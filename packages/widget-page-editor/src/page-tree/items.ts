// The elements of a tree's markup. An item is a page's `li`, which holds its row and perhaps a branch.

export type Side = 'before' | 'after';

/** Where an item is to go. `into` is last under the other. */
export interface Destination {
  where: Side | 'into';
  other: HTMLElement;
}

export const ITEM = 'li[data-id]';

export function itemAround(element: Element | null): HTMLElement | null {
  return element?.closest<HTMLElement>(ITEM) ?? null;
}

export function parentOf(item: HTMLElement): HTMLElement | null {
  return itemAround(item.parentElement);
}

export function rowOf(item: HTMLElement): HTMLElement {
  return item.firstElementChild as HTMLElement;
}

export function linkOf(item: HTMLElement): HTMLAnchorElement {
  return rowOf(item).querySelector('.pw-tree-page') as HTMLAnchorElement;
}

export function titleOf(item: HTMLElement): string {
  return linkOf(item).textContent ?? '';
}

/** Also in the labels of its controls, each of which ends with the title. */
export function retitle(item: HTMLElement, title: string): void {
  const old = titleOf(item);
  for (const control of rowOf(item).children) {
    for (const name of ['aria-label', 'title']) {
      const label = control.getAttribute(name);
      if (label?.endsWith(old)) control.setAttribute(name, label.slice(0, label.length - old.length) + title);
    }
  }
  linkOf(item).textContent = title;
}

export function toggleOf(item: HTMLElement): HTMLElement | null {
  return rowOf(item).querySelector('.pw-tree-toggle');
}

/** Null until the pages under it have been loaded. */
export function branchOf(item: HTMLElement): HTMLElement | null {
  return item.querySelector(':scope > .pw-tree-branch');
}

export function emptyBranch(parent: string): HTMLElement {
  const branch = Object.assign(document.createElement('ul'), { className: 'pw-tree-branch' });
  branch.dataset.parent = parent;
  return branch;
}

/** The entry that stands for the pages of a branch which are not loaded, on one side. */
export function moreOf(branch: Element, side: Side): HTMLElement | null {
  return branch.querySelector(`:scope > [data-side="${side}"]`);
}

/** An item, an entry for more, or at the end of a branch null. */
export function beside(entry: Element, side: Side): HTMLElement | null {
  return (side === 'before' ? entry.previousElementSibling : entry.nextElementSibling) as HTMLElement | null;
}

function button(className: string, label: string): HTMLButtonElement {
  return Object.assign(document.createElement('button'), { type: 'button', className, ariaLabel: label });
}

/** Gives an item a button in place of the link that opens it, or none if nothing is under it. */
export function settleToggle(item: HTMLElement): void {
  const branch = branchOf(item);
  let toggle = toggleOf(item);
  if (branch?.childElementCount === 0) {
    branch.remove();
    toggle?.remove();
  } else if (branch || toggle) {
    if (!toggle?.matches('button')) {
      toggle?.remove();
      toggle = button('pw-tree-toggle', `Pages under ${titleOf(item)}`);
      rowOf(item).prepend(toggle);
    }
    toggle.ariaExpanded = String(branch?.hidden === false);
  }
}

export function addHandle(item: HTMLElement): void {
  const handle = button('pw-tree-handle', `Move ${titleOf(item)}`);
  handle.title = 'Drag, or press the arrow keys';
  handle.setAttribute('aria-describedby', 'pw-tree-keys');
  rowOf(item).append(handle);
}

/** Runs a change that may take the focused element out of the document for a moment. */
export function keepingFocus(change: () => void): void {
  const focused = document.activeElement as HTMLElement | null;
  change();
  if (document.activeElement !== focused) focused?.focus();
}
