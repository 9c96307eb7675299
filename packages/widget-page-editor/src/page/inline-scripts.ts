// The scripts that come with a page are run by whoever puts it into the document: the parser, a router, or
// `startPages`. Those that come later, in the answer to a call, are run from here.
import { calls, takeParsedScripts } from './frames.js';

/** Runs those that carry the document's nonce, in order. */
export async function runInOrder(scripts: HTMLScriptElement[]): Promise<void> {
  for (const script of scripts) {
    if (!script.isConnected) continue;
    const running = calls().runScripts(script);
    if (script.src) await running;
  }
}

/** Runs the scripts that have come into `scope` from `parse` since the last time. */
export function runNewScripts(scope: Element): Promise<void> {
  return runInOrder(takeParsedScripts(scope));
}
