// The script of a page that its viewer may edit or suggest changes to, and of a draft's review.
import { startDraftBar } from '../drafts/bar.js';
import { watchDrafts } from '../drafts/watch-drafts.js';
import { confineDoubleClicks } from '../editor/double-clicks.js';
import { LivePage } from '../editor/live-page.js';
import { PageEditor } from '../editor/page-editor.js';
import { started } from '../page/started.js';
import { watchPages } from '../page/watch-pages.js';
import { watchWriting } from '../writer/launcher.js';

/** Whether what comes into the document now is straight from the server, and not a browser's or a router's copy. */
function isFreshLoad(): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return navigation?.type !== 'back_forward' && !navigation?.domContentLoadedEventStart;
}

function start(): void {
  const editors = new Map<HTMLElement, PageEditor>();
  confineDoubleClicks();
  watchDrafts();
  watchWriting();
  watchPages((pages) => {
    for (const [page, editor] of editors) {
      if (pages.includes(page)) continue;
      editors.delete(page);
      editor.stop();
    }
    for (const page of pages) {
      if (editors.has(page) || page.dataset.page === undefined || page.matches('.pw-writing')) continue;
      const editor = new PageEditor(new LivePage(page));
      editors.set(page, editor);
      void editor.start(isFreshLoad());
      startDraftBar(editor.page);
    }
  });
}

// Two pages may name this script by two URLs.
if (!started().editor) {
  started().editor = true;
  start();
}
