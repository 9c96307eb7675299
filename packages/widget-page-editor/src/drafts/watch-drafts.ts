import { watchPages } from '../page/watch-pages.js';
import { DraftOffer } from './offer.js';
import { DraftReview } from './review.js';

const OFFER = ':scope > .pw-root > .pw-tools > .pw-offer, :scope > .pw-actions > .pw-offer';

function controlOf(page: HTMLElement): DraftOffer | DraftReview | undefined {
  if (page.matches('.pw-review')) return new DraftReview(page);
  const offer = page.querySelector<HTMLElement>(OFFER);
  return offer ? new DraftOffer(offer) : undefined;
}

/** Starts and stops the offers and reviews in the document. A draft's bar goes with the editor of its page. */
export function watchDrafts(): void {
  const running = new Map<HTMLElement, DraftOffer | DraftReview | undefined>();
  watchPages((pages) => {
    for (const [page, control] of running) {
      if (pages.includes(page)) continue;
      running.delete(page);
      control?.stop();
    }
    for (const page of pages.filter((each) => !running.has(each))) {
      const control = controlOf(page);
      running.set(page, control);
      control?.start();
    }
  });
}
