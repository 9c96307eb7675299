// The script of a page that its viewer may edit.
import { confineDoubleClicks } from '../editor/double-clicks.js';
import { PageEditor } from '../editor/page-editor.js';

confineDoubleClicks();
for (const article of document.querySelectorAll<HTMLElement>('.pw-page[data-page]')) {
  new PageEditor(article).start();
}
