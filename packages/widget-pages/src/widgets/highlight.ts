import { createContext, Script } from 'node:vm';
import highlighter from 'highlight.js/lib/common';
import { Html } from 'widget-runtime';

const LONGEST = 30_000;
const LONG_LINE = /^.{1000}/m;

// Some grammars backtrack for minutes on a few lines, and only a script's timeout can stop a regular expression.
// Each piece of code gets time in proportion to its length. What it needs beyond that comes from a reserve that
// all share, so that a page full of slow code does not take a full timeout for each.
const CHARACTERS_PER_MS = 200;
const RESERVE_MS = 250;
/** The share of passing time that goes back into the reserve. */
const REFILL = 0.1;

/** When the reserve will be full again. */
let fullAt = 0;

const script = new Script('work()');
const context = createContext();

function inTime(work: () => string, fairMs: number): string | undefined {
  const start = performance.now();
  const reserve = Math.max(0, RESERVE_MS - Math.max(0, fullAt - start) * REFILL);
  try {
    return script.runInContext(Object.assign(context, { work }), { timeout: Math.ceil(fairMs + reserve) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  } finally {
    const overrun = Math.min(reserve, performance.now() - start - fairMs);
    if (overrun > 0) fullAt = Math.max(fullAt, start) + overrun / REFILL;
  }
}

/** The grammars that others switch to, as HTML does inside a script. */
const EMBEDDED = ['bash', 'css', 'graphql', 'javascript', 'php', 'python', 'ruby', 'xml'];

/** `contents` with its syntax marked, or as it is if the language is unknown or the code too long or too slow. */
export function highlight(contents: string, language: string): Html | string {
  const grammar = /^[\w+#-]+$/.test(language) && highlighter.getLanguage(language);
  if (!grammar || contents.length > LONGEST || LONG_LINE.test(contents)) return contents;
  // A grammar is compiled at its first use, and a timeout in the middle of that would leave it broken.
  for (const name of [language, ...EMBEDDED]) {
    if (highlighter.getLanguage(name)?.isCompiled !== true) highlighter.highlight('', { language: name });
  }
  const marked = inTime(
    () => highlighter.highlight(contents, { language, ignoreIllegals: true }).value,
    5 + contents.length / CHARACTERS_PER_MS,
  );
  return marked === undefined ? contents : Html.trusted(marked);
}
