// The small script of a page whose widgets make calls, or which has buttons that change its history.
import { Calls } from 'widget-templates/browser';
import { calls } from '../page/frames.js';
import { startLocalTimes } from '../page/local-times.js';
import { noteParsedScripts } from '../page/parsed-scripts.js';
import { toast, toastRegion } from '../page/toast.js';
import { settleToolStop, startToolStops } from '../page/tool-stop.js';
import { watchPages } from '../page/watch-pages.js';
import { welcomeFrames } from '../page/welcome-frames.js';

/** Sends a button's revision and key to its handler, then shows the outcome. */
async function post(button: HTMLButtonElement): Promise<void> {
  const { post: url = '', revision, key, reload } = button.dataset;
  button.disabled = true;
  const done = await calls().call('', url, { revision, key });
  // After a success it stays off until the page has gone, so that a double click posts once.
  if (!done) button.disabled = false;
  else if (reload === undefined) location.assign(url.slice(0, url.lastIndexOf('/_ajax/')) || '/');
  else location.reload();
}

function start(nonce: string): void {
  new Calls(nonce).start();
  noteParsedScripts();
  startLocalTimes();
  startToolStops();
  watchPages((pages) => {
    pages.forEach(settleToolStop);
    toastRegion();
    welcomeFrames(document);
  });
  document.addEventListener('click', ({ target }) => {
    const button = (target as Element).closest<HTMLButtonElement>('button[data-post]');
    if (button) void post(button);
  });
  addEventListener('pageshow', () => {
    for (const button of document.querySelectorAll<HTMLButtonElement>('button[data-post]'))
      button.disabled = false;
  });
  document.addEventListener('widget:error', (event) => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    const { message, details } = (event as HTMLElementEventMap['widget:error']).detail;
    const isUndo = 'conflicts' in details && !('current' in details);
    toast(isUndo ? `Not undone, as a later edit would be lost. Edit the page instead. ${message}` : message);
  });
}

// A document with two pages names this script twice.
if (!calls()) start(document.currentScript?.nonce ?? '');
