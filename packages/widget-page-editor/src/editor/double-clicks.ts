/**
 * Many buttons put something else where they were. The rest of a double click that began on a button is
 * meant for that button, so it is kept from whatever has taken its place.
 */
export function confineDoubleClicks(): void {
  let pressed: Element | null = null;
  const confine = (event: MouseEvent): void => {
    const target = event.target as Element;
    if (event.detail === 1 && event.type === 'mousedown') {
      pressed = target.closest(':is(.pw-page, .pw-toast) button');
    } else if (event.detail > 1 && pressed && !pressed.contains(target)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  };
  for (const type of ['mousedown', 'click', 'dblclick'] as const) addEventListener(type, confine, true);
}
