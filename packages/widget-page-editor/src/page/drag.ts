/** A horizontal line in the window. */
export interface Line {
  left: number;
  width: number;
  top: number;
}

/** A press that moves less than this is a click. */
const SLACK = 4;
/** This close to the window's edge, the page scrolls. */
const EDGE = 60;

/**
 * Follows a press on the handle of a frame or a row, by mouse, pen or finger. Resolves to the slot where it is let go, or
 * to undefined for a click or Escape. A line marks the slot and nothing moves until then: in nested lists,
 * making room for the frame would shift the very target that the pointer is over. `box` is what scrolls, if not the window.
 */
export function drag<Place>(
  press: PointerEvent,
  frame: HTMLElement,
  placeAt: (x: number, y: number) => { place: Place; line: Line } | undefined,
  box?: Element,
): Promise<Place | undefined> {
  const line = Object.assign(document.createElement('div'), { className: 'pw-drop-line' });
  const listening = new AbortController();
  let pointer = press;
  let slot: Place | undefined;

  const aim = (): void => {
    const found = placeAt(pointer.clientX, pointer.clientY);
    slot = found?.place;
    for (const [name, pixels] of Object.entries(found?.line ?? {}))
      line.style.setProperty(name, `${pixels}px`);
  };
  const scroll = (): void => {
    if (listening.signal.aborted) return;
    const { clientY } = pointer;
    const { top = 0, bottom = innerHeight } = box?.getBoundingClientRect() ?? {};
    const beyond =
      Math.min(0, clientY - top - EDGE) + Math.max(0, clientY - Math.min(bottom, innerHeight) + EDGE);
    if (beyond !== 0) (box ?? window).scrollBy(0, beyond / 3);
    requestAnimationFrame(scroll);
  };
  const move = (event: PointerEvent): void => {
    pointer = event;
    if (!line.isConnected) {
      if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < SLACK) return;
      frame.classList.add('pw-dragged');
      (box ?? document.body).append(line);
      scroll();
    }
    aim();
  };

  return new Promise((resolve) => {
    const end = (result?: Place): void => {
      listening.abort();
      frame.classList.remove('pw-dragged');
      line.remove();
      resolve(result);
    };
    (press.target as Element).setPointerCapture(press.pointerId);
    addEventListener('pointermove', move, listening);
    (box ?? window).addEventListener('scroll', () => line.isConnected && aim(), listening);
    addEventListener('pointerup', () => end(slot), listening);
    addEventListener('pointercancel', () => end(), listening);
    const escaped = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      // It would also cancel the editor that a row is in.
      event.preventDefault();
      end();
    };
    addEventListener('keydown', escaped, { capture: true, signal: listening.signal });
  });
}
