/**
 * A router may bring a page back as it looked when it left. This takes out what an earlier editor had put
 * in, and returns whether there was any.
 */
export function removeLeftovers(page: HTMLElement): boolean {
  const leftovers = page.querySelectorAll(
    '.pw-tools [data-action], .pw-handle, .pw-append, .pw-chooser, .pw-editor, .pw-widget[data-new]',
  );
  for (const element of [...leftovers, ...page.querySelectorAll('.pw-people, .pw-presence')])
    element.remove();
  for (const frame of page.querySelectorAll<HTMLElement>('.pw-editing, .pw-selected')) {
    frame.classList.remove('pw-editing', 'pw-selected');
    delete frame.dataset.base;
    delete frame.dataset.overwrite;
  }
  return leftovers.length > 0;
}
