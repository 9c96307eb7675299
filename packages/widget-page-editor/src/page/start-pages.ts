import { HEAD_SCRIPT, keepFromRouter, loadScript, loadWidgetAssets, nameOfHeadScript } from './files.js';
import { calls } from './frames.js';
import { runInOrder } from './inline-scripts.js';
import { started } from './started.js';
import { pagesInDocument, whenParsed } from './watch-pages.js';

function claim(scope: ParentNode, selector: string, nonce: string): HTMLScriptElement[] {
  const found = [...scope.querySelectorAll<HTMLScriptElement>(selector)];
  const scripts = found.filter((script) => nonce && script.nonce === nonce);
  scripts.forEach(keepFromRouter);
  return scripts;
}

async function start(nonce: string): Promise<void> {
  const { pages } = started();
  const head = claim(document, HEAD_SCRIPT, nonce);
  const inline = pagesInDocument().flatMap((page) => {
    const scripts = pages.has(page) ? [] : claim(page, 'script', nonce);
    if (scripts.length > 0) pages.add(page);
    return scripts;
  });
  loadWidgetAssets();
  for (const script of head) await loadScript(nameOfHeadScript(script), script.src, script.type, nonce);
  if (!calls()) return;
  for (const script of inline) script.nonce = calls().nonce;
  await runInOrder(inline);
}

/**
 * Starts the pages that a router has put into the document, each with its `renderHead` beside it or in the
 * head. Call it after every navigation: what has started already, as on a full load, is left alone.
 *
 * `nonce` is the one that they were rendered with, `root.context.nonce`. Only scripts that carry it run, so
 * take it from the server, and never from markup that a user could have written.
 *
 * @example useEffect(() => startPages(nonce));
 */
export function startPages(nonce: string): void {
  whenParsed(() => void start(nonce));
}
