// A click is lost if its control moves or is replaced between press and release.
import type { LivePage } from './live-page.js';

const CONTROLS = 'button, summary, [type="checkbox"], [type="radio"], [type="submit"], [type="button"]';

function controlOf({ target }: Event): HTMLElement | null {
  const element = target instanceof Element ? target : null;
  const control = element?.closest('label')?.control ?? element;
  return control?.closest<HTMLElement>(CONTROLS) ?? null;
}

/** Keeps the page as it is until one of these events has had its effects. */
function holdUntil(page: LivePage, ends: string[]): void {
  const release = page.hold();
  const listening = new AbortController();
  const end = (): void => {
    listening.abort();
    setTimeout(release);
  };
  for (const type of ends) addEventListener(type, end, { capture: true, signal: listening.signal });
  addEventListener('blur', end, listening);
}

/**
 * While a control is pressed, others' edits wait. So does the focus of an editor, since a field may shrink or
 * grow on losing it: it moves just before the click is handled.
 */
export function steadyPresses(page: LivePage): void {
  const { element, signal } = page;
  let waiting: HTMLElement | null = null;
  const pressed = (event: MouseEvent): void => {
    const control = event.button === 0 ? controlOf(event) : null;
    waiting = null;
    if (!control || !element.contains(control)) return;
    holdUntil(page, ['mouseup', 'dragend', 'contextmenu', 'keydown']);
    if (
      event.defaultPrevented ||
      !document.activeElement?.closest('.pw-editor') ||
      control.closest('.pw-rich')
    )
      return;
    event.preventDefault();
    waiting = control;
  };
  const clicked = (event: MouseEvent): void => {
    if (controlOf(event) === waiting) waiting?.focus({ preventScroll: true });
    waiting = null;
  };
  const touched = (event: PointerEvent): void => {
    if (event.pointerType !== 'mouse' && controlOf(event)) holdUntil(page, ['pointerup', 'pointercancel']);
  };
  const spaced = (event: KeyboardEvent): void => {
    if (event.key === ' ' && !event.repeat && controlOf(event)) holdUntil(page, ['keyup']);
  };
  document.addEventListener('mousedown', pressed, { signal });
  element.addEventListener('click', clicked, { capture: true, signal });
  element.addEventListener('pointerdown', touched, { signal });
  element.addEventListener('keydown', spaced, { signal });
}
