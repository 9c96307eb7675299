import { createContext, Script } from 'node:vm';
import { Code } from 'widget-pages';
import type { Html } from 'widget-runtime';
import type { WikiDelegate } from './wiki-page.js';

/** What highlighting weighs: a grammar is compiled at its first use. */
const GRAMMAR = 25_000;
const CHARACTER = 4;
/** Some grammars backtrack on a few odd lines, which no size tells. So a request also has only this much time. */
const ALLOWED_MS = 80;

const requests = new WeakMap<WikiDelegate, { grammars: Set<string>; spentMs: number }>();
const script = new Script('work()');
const context = createContext();

/** Compiles a grammar, and those that others switch to. A timeout in the middle would leave them broken. */
export function compileGrammar(language: string): void {
  Object.assign(new Code(), { language }).render();
}

/** The stock widget, which gives its request up rather than take long over highlighting. */
export class WeighedCode extends Code {
  static override cacheable = true;

  override render(): Html {
    const delegate: WikiDelegate = this.context.delegate;
    const { language, contents } = this;
    if (!language) return super.render();
    const request = requests.get(delegate) ?? { grammars: new Set(), spentMs: 0 };
    requests.set(delegate, request);
    delegate.afford?.(CHARACTER * contents.length + (request.grammars.has(language) ? 0 : GRAMMAR));
    if (!request.grammars.has(language)) compileGrammar(language);
    request.grammars.add(language);

    const start = performance.now();
    try {
      const timeout = Math.max(1, Math.ceil(ALLOWED_MS - request.spentMs));
      return script.runInContext(Object.assign(context, { work: () => super.render() }), { timeout });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT')
        delegate.afford?.(Infinity);
      throw error;
    } finally {
      request.spentMs += performance.now() - start;
    }
  }
}
