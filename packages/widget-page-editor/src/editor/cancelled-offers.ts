import { keyOf } from '../page/frames.js';
import type { CancelledText, CancelledTexts } from './cancelled-texts.js';
import type { LivePage } from './live-page.js';

/** An editor offers only the newest. Older ones move up as those are taken or forgotten. */
const MOST_IN_EDITOR = 3;

/** Offers cancelled text in its widget's editor, or in the page's menu if the page has no such widget. */
export class CancelledOffers {
  constructor(
    private readonly page: LivePage,
    private readonly texts: CancelledTexts,
    private readonly putBack: (text: CancelledText) => void,
  ) {}

  start(): void {
    const { root, signal } = this.page;
    this.texts.sweep();
    const menu = root.querySelector(':scope > .pw-tools > .pw-menu');
    menu?.querySelector('summary')?.addEventListener('click', () => this.#fill(menu), { signal });
  }

  /** They go above the fields, where Tab does not lead from the text. */
  showIn(frame: HTMLElement): void {
    const form = frame.querySelector(':scope > .pw-editor');
    for (const old of form?.querySelectorAll(':scope > .pw-cancelled') ?? []) old.remove();
    const texts = this.texts.all().filter(({ key }) => key === keyOf(frame));
    const notes = texts.slice(0, MOST_IN_EDITOR).map((text) => {
      const note = this.#part('cancelled', text);
      note.querySelector('[data-choice="put-back"]')?.addEventListener('click', () => this.putBack(text));
      note.querySelector('[data-choice="forget"]')?.addEventListener('click', () => {
        this.texts.drop(text);
        this.showIn(frame);
        form?.querySelector<HTMLElement>('[type="submit"]')?.focus({ preventScroll: true });
      });
      return note;
    });
    form?.prepend(...notes);
  }

  #fill(menu: Element): void {
    for (const old of menu.querySelectorAll('[data-part="cancelled-entry"]')) old.remove();
    for (const text of this.texts.all().filter(({ key }) => !this.page.frame(key))) {
      const entry = this.#part('cancelled-entry', text);
      entry.addEventListener('click', () => this.putBack(text));
      menu.querySelector('.pw-menu-items')?.append(entry);
    }
  }

  #part(name: string, { excerpt = '', time }: CancelledText): HTMLElement {
    const part = this.page.part(name);
    const when = new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
    (part.querySelector('bdi') as HTMLElement).textContent = excerpt;
    (part.querySelector('time') as HTMLElement).textContent = when;
    return part;
  }
}
