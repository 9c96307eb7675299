import { clearFragments } from '../page/fragment-cache.js';
import { clearSanitized } from '../page/rich-text.js';

/** Drops the markup that this process keeps of any page, so that what has been erased leaves its memory too. */
export function clearPageCaches(): void {
  clearFragments();
  clearSanitized();
}
