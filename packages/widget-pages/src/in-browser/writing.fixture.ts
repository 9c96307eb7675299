import { vi } from 'vitest';
import { classOf } from '../page/hints.js';
import { createPage, listen } from '../site.fixture.js';

export const TEXT = '.pw-writer .pw-root > .pw-content > .ProseMirror';
export const EDIT = '.pw-edit-page button';

export async function servePage(children, extras) {
  const page = await createPage(children, extras);
  return { ...page, url: await listen(page.handle) };
}

export function until(tab, test, argument) {
  const check = async () => {
    if (!(await tab.evaluate(test, argument))) throw new Error(`Still not so: ${test} with ${argument}`);
  };
  return vi.waitFor(check, { timeout: 30_000, interval: 30 });
}

export const statusIs = (tab, text) =>
  until(tab, (wanted) => document.querySelector('.pw-writer-status')?.textContent === wanted, text);

/** Opens the editor and waits for it, as most people do not. */
export async function editPage(tab) {
  await tab.click(EDIT);
  await until(tab, (selector) => document.activeElement.matches(selector), TEXT);
}

export const hasClosed = (tab) => until(tab, () => !document.querySelector('.pw-writing'));

/** Puts the caret just after some text in the editor. */
export function caretAfter(tab, words) {
  const place = ([selector, wanted]) => {
    const editor = document.querySelector(selector);
    const walker = document.createTreeWalker(editor, NodeFilter.SHOW_TEXT);
    while (!walker.nextNode().data.includes(wanted));
    editor.focus();
    getSelection().collapse(walker.currentNode, walker.currentNode.data.indexOf(wanted) + wanted.length);
    document.dispatchEvent(new Event('selectionchange'));
  };
  return tab.evaluate(place, [TEXT, words]);
}

/** The editor's lines that have any words, from the title on. */
export const linesIn = (tab) =>
  tab.evaluate(
    (selector) =>
      [...document.querySelectorAll(`${selector} :is(h1, h2, h3, h4, p, pre):not(.pw-atom *)`)]
        .map(({ textContent }) => textContent.replace(/\s+/g, ' ').trim())
        .filter(Boolean),
    TEXT,
  );

/** Each widget's type without its package, and its contents. */
export async function widgetsOf(page) {
  return [...(await page.open())].map((widget) =>
    [classOf(widget).type?.replace(/.*\./, ''), widget.contents].filter(Boolean).join(' '),
  );
}

export async function statesOf(page) {
  return [...(await page.open())].map(({ key, stateId }) => `${key} ${stateId}`);
}

export async function draftOf({ site }) {
  const [draft] = await site.page('home').drafts.list();
  return draft;
}
