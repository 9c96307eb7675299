// An inline formula is a run of text with the mark `formula`.
import type { Mark, Node, ResolvedPos } from 'prosemirror-model';
import type { EditorState } from 'prosemirror-state';
import { schema } from './schema.js';

const { formula } = schema.marks;

export interface Run {
  from: number;
  to: number;
  tex: string;
  /** Those of its first character. */
  marks: readonly Mark[];
}

/** The formulas of a line whose content begins at `start`. */
export function formulasOf(line: Node, start: number): Run[] {
  const runs: Run[] = [];
  line.forEach(({ text, marks }, offset) => {
    if (!text || !formula.isInSet(marks)) return;
    const [from, last] = [start + offset, runs.at(-1)];
    if (last?.to === from) Object.assign(last, { to: from + text.length, tex: last.tex + text });
    else runs.push({ from, to: from + text.length, tex: text, marks });
  });
  return runs;
}

/** The formula that a position is in, or at an edge of. */
export function formulaAt($at: ResolvedPos): Run | undefined {
  if (!$at.parent.isTextblock) return undefined;
  return formulasOf($at.parent, $at.start()).find(({ from, to }) => from <= $at.pos && $at.pos <= to);
}

/** Whether what is typed goes into an inline formula. At its edges, the stored marks decide. */
export function isInFormula({ selection: { $from, $to, empty }, storedMarks }: EditorState): boolean {
  if (empty) return !!formula.isInSet(storedMarks ?? $from.marks());
  const run = formulaAt($from);
  return !!run && $to.pos <= run.to;
}
