import { lineOf, type Slot, slotAt } from './slots.js';

/** A press that moves less than this is a click. */
const SLACK = 4;
/** This close to the window's edge, the page scrolls. */
const EDGE = 60;

/**
 * Follows a press on a frame's handle, by mouse, pen or finger. Resolves to the slot where it is let go, or
 * to undefined for a click or Escape. A line marks the slot and nothing moves until then: in nested lists,
 * making room for the frame would shift the very target that the pointer is over.
 */
export function drag(press: PointerEvent, frame: HTMLElement, slots: Slot[]): Promise<Slot | undefined> {
  const line = Object.assign(document.createElement('div'), { className: 'pw-drop-line' });
  const listening = new AbortController();
  let pointer = press;
  let slot: Slot | undefined;

  const aim = (): void => {
    slot = slotAt(slots, pointer.clientX, pointer.clientY);
    for (const [name, pixels] of Object.entries(slot ? lineOf(slot) : {}))
      line.style.setProperty(name, `${pixels}px`);
  };
  const scroll = (): void => {
    if (listening.signal.aborted) return;
    const { clientY } = pointer;
    const beyond = Math.min(0, clientY - EDGE) + Math.max(0, clientY - innerHeight + EDGE);
    if (beyond !== 0) scrollBy(0, beyond / 3);
    requestAnimationFrame(scroll);
  };
  const move = (event: PointerEvent): void => {
    pointer = event;
    if (!line.isConnected) {
      if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < SLACK) return;
      frame.classList.add('pw-dragged');
      document.body.append(line);
      scroll();
    }
    aim();
  };

  return new Promise((resolve) => {
    const end = (result?: Slot): void => {
      listening.abort();
      frame.classList.remove('pw-dragged');
      line.remove();
      resolve(result);
    };
    (press.target as Element).setPointerCapture(press.pointerId);
    addEventListener('pointermove', move, listening);
    addEventListener('scroll', () => line.isConnected && aim(), listening);
    addEventListener('pointerup', () => end(slot), listening);
    addEventListener('pointercancel', () => end(), listening);
    addEventListener('keydown', ({ key }) => key === 'Escape' && end(), listening);
  });
}
