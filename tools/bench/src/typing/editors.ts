// Drives either editor as a person would.
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { MIDDLE } from './long-page.js';
import type { Tab } from './tasks.js';

const TEXT = '.ProseMirror';
/** From one key's frame to the next key. */
const KEY_GAP_MS = 100;

/** Clicks a button that opens an editor. Resolves to the milliseconds until that is drawn with the caret in it. */
export async function open(tab: Tab, button: string): Promise<number> {
  const watch = await tab.evaluateHandle((text) => {
    const time = new Promise<number>((resolve) => {
      let start = 0;
      addEventListener('click', ({ timeStamp }) => (start ||= timeStamp), { capture: true });
      addEventListener('focusin', ({ target }) => {
        if ((target as Element).matches(text))
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
      });
    });
    return { time };
  }, TEXT);
  await tab.click(button);
  return watch.evaluate(({ time }) => time);
}

/** A page whose button opens a bare ProseMirror on the text of the editor in `tab`, in its font and width. */
export async function barePageLike(tab: Tab): Promise<string> {
  const entryPoints = [fileURLToPath(new URL('./bare-editor.js', import.meta.url))];
  const styles = createRequire(import.meta.url).resolve('prosemirror-view/style/prosemirror.css');
  const [script, css] = await Promise.all(
    [entryPoints, [styles]].map(async (entryPoints) => {
      const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, write: false });
      return outputFiles[0]?.text;
    }),
  );
  const { markup, look } = await tab.evaluate((text) => {
    const editor = document.querySelector(text) as HTMLElement;
    const [line, code] = ['.pw-prose p', 'pre code'].map((each) =>
      getComputedStyle(editor.querySelector(each) as Element),
    );
    const fontOf = (style = line): string =>
      `font: ${style?.fontSize} / ${style?.lineHeight} ${style?.fontFamily}`;
    const look = `body { width: ${line?.width}; margin: auto; ${fontOf()} } code { ${fontOf(code)} }`;
    return { markup: editor.innerHTML, look };
  }, TEXT);
  return `<!doctype html><html lang="en"><style>${css}${look}</style><button>Edit</button><template>${markup}</template><script>${script}</script>`;
}

/** Puts the caret in the middle of the page. From then on each key is stamped `key`, and its frame `drawn`. */
export function prepareTyping(tab: Tab): Promise<void> {
  const prepare = ({ text, word }: { text: string; word: string }): void => {
    const walker = document.createTreeWalker(document.querySelector(text) as Element, NodeFilter.SHOW_TEXT);
    while (!(walker.nextNode() as Text).data.includes(word));
    const node = walker.currentNode as Text;
    node.parentElement?.scrollIntoView({ block: 'center', behavior: 'instant' });
    getSelection()?.collapse(node, node.data.indexOf(word) + word.length);
    addEventListener('keydown', () => console.timeStamp('key'), { capture: true });
    addEventListener('input', () => requestAnimationFrame(() => console.timeStamp('drawn')));
  };
  return tab.evaluate(prepare, { text: TEXT, word: MIDDLE });
}

export async function type(tab: Tab, text: string): Promise<void> {
  for (const key of text) {
    await tab.keyboard.press(key);
    await tab.evaluate(() => new Promise(requestAnimationFrame));
    await sleep(KEY_GAP_MS);
  }
}

/** Waits until the first element that matches says `text`. */
export async function shows(tab: Tab, selector: string, text: string): Promise<void> {
  const read = (): Promise<unknown> =>
    tab.evaluate((it) => document.querySelector(it)?.textContent, selector);
  for (const end = Date.now() + 60_000; (await read()) !== text; await sleep(100))
    if (Date.now() > end) throw new Error(`${selector} says "${await read()}" instead of "${text}".`);
}

export async function expectTyped(tab: Tab, typed: string): Promise<void> {
  const text = await tab.locator(TEXT).textContent();
  if (!text?.replaceAll('\u00a0', ' ').includes(typed)) throw new Error('An editor has lost keys.');
}
