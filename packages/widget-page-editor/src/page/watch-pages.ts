/** The pages in the document. Markup inside a page that calls itself one is only content. */
export function pagesInDocument(): HTMLElement[] {
  const found = [...document.getElementsByClassName('pw-page')] as HTMLElement[];
  return found.filter((page) => !page.parentElement?.closest('.pw-page'));
}

export function whenParsed(run: () => void): void {
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', run);
  else run();
}

/** Tells of the document's pages once it is parsed, and again whenever one has come or gone. */
export function watchPages(changed: (pages: HTMLElement[]) => void): void {
  whenParsed(() => {
    let known = pagesInDocument();
    new MutationObserver(() => {
      const pages = pagesInDocument();
      if (pages.length === known.length && pages.every((page, index) => page === known[index])) return;
      known = pages;
      changed(pages);
    }).observe(document, { childList: true, subtree: true });
    changed(known);
  });
}
