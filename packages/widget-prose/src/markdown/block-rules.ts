import MarkdownIt, { type StateBlock } from 'markdown-it';
import { LimitError } from '../rich-text/limits.js';

export type BlockRule = (state: StateBlock, start: number, end: number, silent: boolean) => boolean;

/** Lets a rule start right after a line of text, with no blank line between. */
export const INTERRUPTS = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };

/** One of markdown-it's own rules, for a replacement to call. */
export function builtInRule(name: string): BlockRule {
  const { ruler } = new MarkdownIt().block;
  ruler.enableOnly(name);
  return ruler.getRules('')[0] as BlockRule;
}

/** A line without its indent and the marks of the quotes that it is in. */
export function lineAt(state: StateBlock, line: number): string {
  return state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]).trimEnd();
}

/** How far a line is indented within the block being read. Below zero, it lies outside that block. */
export function indentAt(state: StateBlock, line: number): number {
  return (state.sCount[line] ?? 0) - state.blkIndent;
}

/** Each block that is never closed costs a search to the end of the document. */
const MAX_SEARCHED_LINES = 2_000_000;
const searchedLines = new WeakMap<StateBlock, number>();

/** The first line from `start` that passes `test`, unless the block being read ends before it. */
export function findLine(
  state: StateBlock,
  start: number,
  end: number,
  test: (text: string) => boolean,
): number | undefined {
  let line = start;
  for (; line < end; line++) {
    if (!state.isEmpty(line) && indentAt(state, line) < 0) break;
    if (test(lineAt(state, line))) return line;
  }
  const searched = (searchedLines.get(state) ?? 0) + line - start;
  searchedLines.set(state, searched);
  if (searched <= MAX_SEARCHED_LINES) return undefined;
  throw new LimitError(
    `The document opens a great many blocks that it never closes, such as ${JSON.stringify(lineAt(state, start).slice(0, 40))}.`,
  );
}

/** Adds a code block that holds `content`, and goes on reading at line `next`. */
export function pushCode(state: StateBlock, language: string, content: string, next: number): void {
  Object.assign(state.push('fence', 'code', 0), { info: language, content });
  state.line = next;
}
