import { drag } from '../page/drag.js';
import { announceInput, blankRow, listOf, rowsOf, TYPED } from './form-parts.js';

type Stop = () => void;

function capitalized(text: string): string {
  return text.replace(/^./, (initial) => initial.toUpperCase());
}

/** Adds, removes and reorders the rows of a declared list. The rows are the value. */
class Rows {
  readonly #list: HTMLElement;
  readonly #stops: Promise<Stop>[] = [];

  constructor(
    private readonly element: HTMLElement,
    private readonly startRow: (row: HTMLElement) => Promise<Stop>,
  ) {
    this.#list = listOf(element);
  }

  async start(): Promise<Stop> {
    const { element } = this;
    element.addEventListener('click', (event) => this.#clicked(event));
    element.addEventListener('keydown', (event) => this.#pressed(event));
    element.addEventListener('pointerdown', (event) => void this.#grabbed(event));
    this.#number();
    this.#stops.push(...this.#rows.map(this.startRow));
    await Promise.all(this.#stops);
    return () => {
      for (const stop of this.#stops) void stop.then((run) => run());
    };
  }

  get #rows(): HTMLElement[] {
    return rowsOf(this.element) as HTMLElement[];
  }

  get #adder(): HTMLButtonElement {
    return this.element.querySelector(':scope > [data-row-step="append"]') as HTMLButtonElement;
  }

  /** The button of this list, and not of one inside it, that an event is about. */
  #toolOf({ target }: Event): { step?: string; row: HTMLElement } {
    const button = (target as Element).closest<HTMLElement>('[data-row-step]');
    const own = button?.closest('[data-rows]') === this.element;
    return {
      step: own ? button?.dataset.rowStep : undefined,
      row: button?.closest('[data-row]') as HTMLElement,
    };
  }

  #clicked(event: MouseEvent): void {
    const { step, row } = this.#toolOf(event);
    if (step === 'append') void this.#add(null);
    else if (step === 'remove') this.#remove(row);
    else if (step === 'up' || step === 'down') this.#step(row, step === 'up' ? -1 : 1);
  }

  #pressed(event: KeyboardEvent): void {
    if (event.key === 'Enter') this.#entered(event);
    const { step, row } = this.#toolOf(event);
    if (step !== 'drag' || (event.key !== 'ArrowUp' && event.key !== 'ArrowDown')) return;
    event.preventDefault();
    this.#step(row, event.key === 'ArrowUp' ? -1 : 1);
  }

  /** Enter would save the form in the middle of a list. It goes on to the row's next text, or to a new row. */
  #entered(event: KeyboardEvent): void {
    const input = event.target;
    if (!(input instanceof HTMLInputElement) || input.type === 'file' || input.closest('.pw-rich')) return;
    if (
      event.defaultPrevented ||
      event.ctrlKey ||
      event.metaKey ||
      event.isComposing ||
      event.keyCode === 229
    )
      return;
    event.preventDefault();
    const row = input.closest('[data-row]') as HTMLElement;
    const next = [...row.querySelectorAll<HTMLElement>(TYPED)].find(
      (control) =>
        input.compareDocumentPosition(control) & Node.DOCUMENT_POSITION_FOLLOWING &&
        control.offsetParent &&
        !control.matches('select, [type="file"], [type="checkbox"]'),
    );
    if (next) next.focus();
    else if (!this.#adder.disabled) void this.#add(row.nextSibling);
  }

  async #add(before: Node | null): Promise<void> {
    const row = blankRow(this.element);
    this.#list.insertBefore(row, before);
    const started = this.startRow(row);
    this.#stops.push(started);
    this.#changed();
    // Someone who types at once must not be pressing this button again with each space.
    const first = row.querySelector('[data-field]');
    (
      first?.querySelector<HTMLElement>(TYPED) ?? (row.querySelector('[data-row-step]') as HTMLElement)
    ).focus();
    await started;
    if (document.activeElement?.matches('[data-row-step]')) first?.querySelector<HTMLElement>(TYPED)?.focus();
  }

  /** Leaves a line in its place, by which it comes back with all that it held. */
  #remove(row: HTMLElement): void {
    const name = `${capitalized(this.element.dataset.item ?? '')} removed. `;
    const note = Object.assign(document.createElement('p'), {
      className: 'pw-rows-removed',
      textContent: name,
    });
    const undo = Object.assign(document.createElement('button'), {
      type: 'button',
      className: 'pw-button',
      textContent: 'Undo',
    });
    undo.addEventListener('click', () => {
      note.replaceWith(row);
      this.#changed();
      row.querySelector<HTMLElement>(TYPED)?.focus();
    });
    note.append(undo);
    row.replaceWith(note);
    this.#changed();
    undo.focus();
  }

  /** The neighbour is the one that moves, so the focus stays where it is. */
  #step(row: HTMLElement, direction: 1 | -1): void {
    const rows = this.#rows;
    const neighbour = rows[rows.indexOf(row) + direction];
    if (!neighbour) return;
    if (direction < 0) row.after(neighbour);
    else row.before(neighbour);
    this.#changed();
    document.activeElement?.scrollIntoView({ block: 'nearest' });
  }

  async #grabbed(press: PointerEvent): Promise<void> {
    const { step, row } = this.#toolOf(press);
    if (step !== 'drag' || press.button !== 0) return;
    const place = await drag(press, row, (_x, y) => {
      const { left, width, bottom } = this.#list.getBoundingClientRect();
      const next = this.#rows.find((each) => {
        const { top, height } = each.getBoundingClientRect();
        return y < top + height / 2;
      });
      const top = (next?.getBoundingClientRect().top ?? bottom) - 4;
      return { place: { next }, line: { left, width, top } };
    });
    if (!place || place.next === row) return;
    this.#list.insertBefore(row, place.next ?? null);
    this.#changed();
    row.querySelector<HTMLElement>('[data-row-step="drag"]')?.focus();
  }

  #changed(): void {
    this.#number();
    announceInput(this.element);
  }

  #number(): void {
    const rows = this.#rows;
    const { item = '', max } = this.element.dataset;
    for (const [at, row] of rows.entries()) {
      const bar = row.firstElementChild as HTMLElement;
      row.ariaLabel = `${capitalized(item)} ${at + 1}`;
      (bar.querySelector('span') as HTMLElement).textContent = row.ariaLabel;
      // Not `disabled`, which would drop the focus when a row arrives at an end.
      bar.querySelector('[data-row-step="up"]')?.setAttribute('aria-disabled', String(at === 0));
      bar
        .querySelector('[data-row-step="down"]')
        ?.setAttribute('aria-disabled', String(at === rows.length - 1));
    }
    this.#adder.disabled = rows.length >= Number(max);
  }
}

/** `startRow` starts the controls in one row. */
export function startRows(
  element: HTMLElement,
  startRow: (row: HTMLElement) => Promise<Stop>,
): Promise<Stop> {
  return new Rows(element, startRow).start();
}
