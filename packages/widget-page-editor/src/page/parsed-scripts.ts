import { HEAD_SCRIPT, nameOfHeadScript } from './files.js';
import { started } from './started.js';
import { whenParsed } from './watch-pages.js';

function note(script: HTMLScriptElement): void {
  const page = script.closest('.pw-page');
  if (page) started().pages.add(page);
  else if (script.matches(HEAD_SCRIPT)) started().files.set(nameOfHeadScript(script), Promise.resolve());
}

/**
 * On a full load, notes the scripts that the parser runs, so that `startPages` leaves them alone. The parser
 * inserts each element by itself, whereas a page that a router brings meanwhile comes in one piece.
 */
export function noteParsedScripts(): void {
  if (document.readyState !== 'loading') return;
  for (const script of document.querySelectorAll('script')) note(script);
  const noteAdded = (records: MutationRecord[]): void => {
    for (const { addedNodes } of records) {
      for (const node of addedNodes) if (node instanceof HTMLScriptElement) note(node);
    }
  };
  const observer = new MutationObserver(noteAdded);
  observer.observe(document, { childList: true, subtree: true });
  whenParsed(() => {
    noteAdded(observer.takeRecords());
    observer.disconnect();
  });
}
