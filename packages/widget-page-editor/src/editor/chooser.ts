import { accepts } from '../page/frames.js';
import type { LivePage } from './live-page.js';
import type { Slot } from './slots.js';

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

/** Shows the menu of widgets at a slot. It closes on a choice, on Escape, and on a click elsewhere. */
export function showChooser(
  page: LivePage,
  slot: Slot,
  opener: HTMLElement,
  choose: (type: string) => void,
): void {
  const chooser = page.part('chooser');
  for (const choice of chooser.querySelectorAll('button')) {
    if (!accepts(slot.list, choice.dataset.type)) choice.remove();
  }
  const choices = [...chooser.querySelectorAll('button')];
  const listening = new AbortController();
  const close = (): void => {
    listening.abort();
    chooser.remove();
  };
  chooser.addEventListener('keydown', (event) => {
    const step = STEPS[event.key];
    if (step) {
      event.preventDefault();
      choices.at((choices.indexOf(event.target as HTMLButtonElement) + step) % choices.length)?.focus();
    } else if (event.key === 'Escape') {
      close();
      opener.focus();
    }
  });
  const clicked = ({ target }: MouseEvent): void => {
    const choice = choices.find((each) => each.contains(target as Node));
    close();
    if (!choice) return;
    // A widget without an editor has nothing to take the focus.
    opener.focus({ preventScroll: true });
    choose(choice.dataset.type as string);
  };
  document.addEventListener('click', clicked, { capture: true, signal: listening.signal });
  slot.list.insertBefore(chooser, slot.next);
  choices[0]?.focus();
  chooser.scrollIntoView({ block: 'nearest' });
}
