import { UnsavedTexts } from '../editor/unsaved-texts.js';
import { editorsIn } from '../editor/widget-editor.js';

/** Gives a page's unsaved text to the draft that its user is about to go to. */
export function handOver(page: HTMLElement, draft: string): void {
  const own = page.dataset.draft;
  new UnsavedTexts(page).moveTo(draft);
  // Open editors keep their text once more as the page goes.
  page.dataset.draft = draft;

  // Back shows them again, with a second copy of what the draft may have saved by then.
  const returned = ({ persisted }: PageTransitionEvent): void => {
    if (!persisted) return;
    removeEventListener('pageshow', returned);
    if (own === undefined) delete page.dataset.draft;
    else page.dataset.draft = own;
    for (const editor of editorsIn(page)) editor.close();
  };
  addEventListener('pageshow', returned);
}
