import { Updates } from '../live/updates.js';
import { accepts, frameAround, framesIn } from '../page/frames.js';
import { Arranger } from './arranger.js';
import { showChooser } from './chooser.js';
import { Editors } from './editors.js';
import { FileDrops } from './file-drops.js';
import { removeLeftovers } from './leftovers.js';
import type { LivePage } from './live-page.js';
import type { Slot } from './slots.js';
import { withTypeAhead } from './type-ahead.js';

/** Gives each widget of a page its tools, and carries out what they ask for. */
export class PageEditor {
  readonly #page: LivePage;
  readonly #arranger: Arranger;
  readonly #editors: Editors;
  readonly #equipped = new WeakSet<HTMLElement>();

  constructor(page: LivePage) {
    this.#page = page;
    this.#arranger = new Arranger(this.#page);
    this.#editors = new Editors(this.#page, (frame, seen) => void this.#arranger.delete(frame, seen));
  }

  get page(): LivePage {
    return this.#page;
  }

  get editors(): Editors {
    return this.#editors;
  }

  /** `fresh` says that the markup is straight from the server. */
  async start(fresh: boolean): Promise<void> {
    const page = this.#page;
    const { element, signal } = page;
    const used = removeLeftovers(element);
    page.addEventListener('change', () => this.#equipAll(), { signal });
    element.addEventListener('click', ({ target }) => this.#clicked(target as Element), { signal });
    element.addEventListener('dblclick', ({ target }) => this.#doubleClicked(target as Element), { signal });
    element.addEventListener('keydown', (event) => this.#pressed(event), { signal });
    element.addEventListener('pointerdown', (event) => this.#grabbed(event), { signal });
    document.addEventListener('click', ({ target }) => this.#closeMenus(target as Element), { signal });
    page.start();
    new Updates(page).start();
    new FileDrops(page, this.#editors).start();
    // Unsaved text waits for this. In an old copy its widget may be missing, and would be added a second time.
    if (used) await page.refresh();
    else if (!fresh) await page.refreshIfBehind();
    await this.#editors.start();
  }

  /** For a page that has left the document. Unsaved text is kept for its return. */
  stop(): void {
    this.#page.stop();
    this.#editors.stop();
  }

  #equipAll(): void {
    const page = this.#page;
    for (const frame of framesIn(page.element)) {
      if (!this.#equipped.has(frame)) this.#equip(frame);
      this.#equipped.add(frame);
    }
    for (const list of page.element.querySelectorAll<HTMLElement>('.pw-children[data-accepts]')) {
      const lacksButton = accepts(list, undefined) && !list.nextElementSibling?.matches('.pw-append');
      if (lacksButton) list.after(this.#appendButton(list));
    }
  }

  /** It names the one kind of widget that a list takes, if there is only one. */
  #appendButton(list: HTMLElement): HTMLElement {
    const button = this.#page.part('append');
    const choices = [...this.#page.part('chooser').querySelectorAll('button')];
    const [only, other] = choices.filter(({ dataset }) => accepts(list, dataset.type));
    if (only && !other) button.textContent = `Add ${only.querySelector('b')?.textContent?.toLowerCase()}`;
    return button;
  }

  #equip(frame: HTMLElement): void {
    const { editor, movable, hover, label = '' } = frame.dataset;
    const buttons = [...this.#page.part('tools').children].filter(
      (button) => (button.hasAttribute('data-movable') ? movable : editor) !== undefined,
    );
    buttons
      .find((button) => button.matches('.pw-tool-edit'))
      ?.setAttribute('aria-label', `Edit ${label.toLowerCase()}`);
    // One Tab stop and the arrow keys lead to these.
    if (frame !== this.#page.root) for (const button of buttons) button.setAttribute('tabindex', '-1');
    const tools = frame.querySelector(':scope > .pw-tools');
    const isWritten = frame === this.#page.root && this.#page.element.querySelector(':scope > .pw-write');
    // "Edit page" is then another button, and the page's own form goes into its menu.
    if (isWritten && buttons[0]) {
      Object.assign(buttons[0], { className: '', textContent: 'Title and details', ariaLabel: null });
      tools?.querySelector('.pw-menu-items')?.append(buttons[0]);
    } else tools?.prepend(...buttons);
    if (movable !== undefined)
      tools?.querySelector('.pw-menu-items')?.append(...this.#page.part('menu').children);
    const classes = hover?.split(/\s+/).filter(Boolean) ?? [];
    const { signal } = this.#page;
    frame.addEventListener('pointerenter', () => frame.classList.add(...classes), { signal });
    frame.addEventListener('pointerleave', () => frame.classList.remove(...classes), { signal });
  }

  /** Without a mouse nothing hovers, so a tap shows a widget's tools. */
  #select(frame: HTMLElement | null): void {
    this.#page.element.querySelector('.pw-selected')?.classList.remove('pw-selected');
    frame?.classList.add('pw-selected');
  }

  #clicked(target: Element): void {
    this.#select(frameAround(target));
    const button = target.closest<HTMLElement>('.pw-tools [data-action], .pw-append');
    const frame = frameAround(button);
    if (!button || !frame) return;
    const list = frame.parentElement as HTMLElement;
    const actions: Record<string, () => unknown> = {
      edit: () => withTypeAhead(this.#editors.open(frame)),
      delete: () => this.#arranger.delete(frame),
      'move-up': () => this.#arranger.step(frame, -1),
      'move-down': () => this.#arranger.step(frame, 1),
      'add-above': () => this.#choose({ list, next: frame }, button),
      'add-below': () => this.#choose({ list, next: frame.nextElementSibling }, button),
      append: () => this.#choose({ list: button.previousElementSibling as HTMLElement, next: null }, button),
    };
    this.#closeMenus();
    actions[button.dataset.action as string]?.();
  }

  #choose(slot: Slot, opener: HTMLElement): void {
    // An entry of a menu cannot take the focus back, since the menu has closed.
    const returnTo = opener.closest('.pw-menu')?.querySelector('summary') ?? opener;
    showChooser(this.#page, slot, returnTo, (type) => void withTypeAhead(this.#editors.add(type, slot)));
  }

  #doubleClicked(target: Element): void {
    const frame = frameAround(target);
    const busy = target.closest('a, button, input, label, summary, .pw-editor, .pw-tools');
    const between = frame?.contains(target.closest('.pw-children'));
    if (frame?.dataset.editor !== undefined && !busy && !between)
      void withTypeAhead(this.#editors.open(frame));
  }

  #grabbed(event: PointerEvent): void {
    const handle = (event.target as Element).closest('.pw-handle');
    if (handle && event.button === 0) void this.#arranger.drag(frameAround(handle) as HTMLElement, event);
  }

  #pressed(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    const menu = target.closest('.pw-menu[open]');
    if (event.key === 'Escape' && menu) {
      this.#closeMenus();
      menu.querySelector('summary')?.focus();
    } else if (target.matches('.pw-handle') && (event.key === 'ArrowUp' || event.key === 'ArrowDown')) {
      event.preventDefault();
      this.#arranger.step(frameAround(target) as HTMLElement, event.key === 'ArrowUp' ? -1 : 1);
    }
  }

  #closeMenus(except?: Element): void {
    for (const menu of this.#page.element.querySelectorAll('.pw-menu[open]')) {
      if (!except || !menu.contains(except)) menu.removeAttribute('open');
    }
  }
}
