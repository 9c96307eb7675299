import type { EditorView } from 'prosemirror-view';
import { create, setAttribute, uniqueId } from './elements.js';

export interface Choice {
  label: string;
  description?: string | undefined;
  /** What can be typed to do the same. */
  syntax?: string | undefined;
  /** A choice without it only tells something. */
  choose?(): void;
}

export interface Offer {
  /** Names the list for screen readers. */
  label: string;
  choices: Choice[];
  /** Whether Enter takes the first choice though no arrow was pressed. */
  takesFirst: boolean;
}

const MARGIN = 8;
const TALLEST = 328;

/** A list of choices under the caret. The focus stays in the text, whose keys work the list. */
export class CaretMenu {
  readonly #list = create('div', {
    id: uniqueId('pw-rich-menu'),
    class: 'pw-rich-menu pw-rich-pages',
    role: 'listbox',
    popover: 'manual',
    tabindex: '0',
  });
  readonly #spoken = create('div', { class: 'pw-rich-spoken', 'aria-live': 'polite' });
  readonly elements = [this.#list, this.#spoken];
  #open: { view: EditorView; owner: object; position: number; choices: Choice[] } | undefined;
  #active = -1;
  #isMoved = false;
  #listening: AbortController | undefined;

  constructor() {
    this.#list.addEventListener('mousedown', (event) => event.preventDefault());
  }

  get isOpen(): boolean {
    return !!this.#open;
  }

  /** The choice that Enter takes. */
  get active(): Choice | undefined {
    return this.#open?.choices[this.#active];
  }

  /** With `keepsPlace`, a choice that was reached by the arrows stays active. */
  show(view: EditorView, owner: object, position: number, offer: Offer, keepsPlace: boolean): void {
    const { label, choices, takesFirst } = offer;
    const reached = keepsPlace && this.#isMoved ? this.active : undefined;
    const kept = choices.findIndex(
      (choice) => choice.label === reached?.label && choice.description === reached.description,
    );
    if (!this.#open) this.#start(view);
    this.#open = { view, owner, position, choices };
    this.#isMoved = kept >= 0;
    this.#list.ariaLabel = label;
    this.#list.replaceChildren(...choices.map((choice, index) => this.#option(choice, index)));
    const count = choices.filter(({ choose }) => choose).length;
    const spoken = `${label}: ${count} to choose from with the arrow keys and Enter`;
    if (count > 0 && this.#spoken.textContent !== spoken) this.#spoken.textContent = spoken;
    this.#place();
    if (kept < 0) this.#list.scrollTop = 0;
    this.#activate(Math.max(kept, takesFirst ? 0 : -1));
  }

  /** Does nothing if the menu shows another owner's choices. */
  hide(owner: object): void {
    if (this.#open?.owner !== owner) return;
    for (const name of ['aria-controls', 'aria-autocomplete', 'aria-activedescendant'])
      this.#open.view.dom.removeAttribute(name);
    this.#open = undefined;
    this.#listening?.abort();
    this.#spoken.textContent = '';
    if (this.#list.isConnected) this.#list.togglePopover(false);
  }

  move(by: 1 | -1): void {
    const count = this.#open?.choices.filter(({ choose }) => choose).length;
    if (!count) return;
    this.#isMoved = true;
    this.#activate(this.#active < 0 && by < 0 ? count - 1 : (this.#active + by + count) % count);
  }

  #start({ dom }: EditorView): void {
    dom.setAttribute('aria-controls', this.#list.id);
    dom.setAttribute('aria-autocomplete', 'list');
    this.#list.togglePopover(true);
    this.#listening = new AbortController();
    const options = { capture: true, passive: true, signal: this.#listening.signal };
    addEventListener('scroll', ({ target }) => target === this.#list || this.#place(), options);
    visualViewport?.addEventListener('resize', () => this.#place(), options);
  }

  #option({ label, description, syntax, choose }: Choice, index: number): HTMLElement {
    const option = create(
      'div',
      { role: 'option', id: `${this.#list.id}-${index}` },
      create('span', { dir: 'auto' }, label),
    );
    if (description) option.append(create('small', { dir: 'auto' }, description));
    if (syntax) option.dataset.syntax = syntax;
    if (choose) option.addEventListener('click', choose);
    else option.ariaDisabled = 'true';
    return option;
  }

  #activate(index: number): void {
    this.#active = index;
    const options = [...this.#list.children];
    for (const [at, option] of options.entries()) setAttribute(option, 'aria-selected', String(at === index));
    options[index]?.scrollIntoView({ block: 'nearest' });
    if (this.#open) setAttribute(this.#open.view.dom, 'aria-activedescendant', options[index]?.id);
  }

  /** Under the line, or over it if there is more room, in the part of the window that no keyboard covers. */
  #place(): void {
    if (!this.#open) return;
    const { style } = this.#list;
    const line = this.#open.view.coordsAtPos(this.#open.position);
    const { offsetTop = 0, offsetLeft = 0, width = innerWidth, height = innerHeight } = visualViewport ?? {};
    const below = offsetTop + height - line.bottom - 2 * MARGIN;
    const above = line.top - offsetTop - 2 * MARGIN;
    const isBelow = below >= Math.min(TALLEST, this.#list.scrollHeight) || below >= above;
    style.maxHeight = `${Math.min(TALLEST, isBelow ? below : above)}px`;
    const { offsetWidth, offsetHeight } = this.#list;
    const start = this.#list.matches(':dir(rtl)') ? line.right - offsetWidth : line.left;
    style.left = `${Math.max(offsetLeft + MARGIN, Math.min(start, offsetLeft + width - offsetWidth - MARGIN))}px`;
    style.top = `${isBelow ? line.bottom + MARGIN / 2 : line.top - MARGIN / 2 - offsetHeight}px`;
  }
}
