const SHOWN_MS = 12_000;

/** The live region is made ahead of its first message, or screen readers would miss that one. */
export function toastRegion(): HTMLElement {
  let region = document.querySelector<HTMLElement>('.pw-toasts');
  if (!region) {
    region = Object.assign(document.createElement('div'), { className: 'pw-toasts', role: 'status' });
    document.body.append(region);
  }
  return region;
}

/** Shows a short message at the foot of the window, in place of the last one. */
export function toast(message: string, action?: { label: string; run(): void }): void {
  const box = Object.assign(document.createElement('p'), { className: 'pw-toast', textContent: message });
  if (action) {
    const button = Object.assign(document.createElement('button'), {
      type: 'button',
      textContent: action.label,
    });
    button.addEventListener('click', () => {
      box.remove();
      action.run();
    });
    box.append(button);
  }
  toastRegion().replaceChildren(box);
  const expire = (): void => {
    if (box.matches(':hover, :focus-within')) setTimeout(expire, SHOWN_MS);
    else box.remove();
  };
  setTimeout(expire, SHOWN_MS);
}
