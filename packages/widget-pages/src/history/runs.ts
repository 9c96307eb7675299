// Edits that one person made one after another.
import type { Page, Revision } from 'widget-runtime';

const LONGEST_PAUSE = 60 * 60 * 1000;
/** How far a run is followed beyond either end of a page of the history. */
const REACH = 500;
const MOST_SUMMARIES = 3;

/** One revision or more, newest first. */
export interface Run {
  revisions: Revision[];
  /** Whether it may go on beyond these. */
  cut: boolean;
}

/**
 * Visitors cannot be told apart. A hidden revision stands alone whoever made it, so its place names nobody.
 * So does the first, since a diff from nothing shows no edit.
 */
function mayJoin({ author, hidden, number }: Revision): boolean {
  return author !== null && !hidden && number > 1;
}

/** The numbers must follow each other in one widget's history too, or a run's diff would hold others' work. */
function continues(newer: Revision, older: Revision): boolean {
  return (
    mayJoin(newer) &&
    mayJoin(older) &&
    newer.author === older.author &&
    newer.number === older.number + 1 &&
    Math.abs(newer.time.getTime() - older.time.getTime()) <= LONGEST_PAUSE
  );
}

/** The whole runs that the `listed` revisions belong to. `key` is that of the widget whose history they are. */
export async function runsAround(
  listed: Revision[],
  page: Page,
  { key, latest }: { key: string | undefined; latest: number },
): Promise<Run[]> {
  const [first, last] = [listed[0], listed.at(-1)];
  if (!first || !last) return [];
  const beyond = async (edge: Revision, end: number, before: number): Promise<Revision[]> =>
    mayJoin(edge) && edge.number !== end ? page.history({ key, before, limit: REACH }) : [];
  const above = await beyond(first, latest, first.number + REACH + 1);
  const below = await beyond(last, 1, last.number);

  const runs: Revision[][] = [];
  for (const revision of [...above.filter(({ number }) => number > first.number), ...listed, ...below]) {
    const run = runs.at(-1);
    if (run && continues(run.at(-1) as Revision, revision)) run.push(revision);
    else runs.push([revision]);
  }
  const limits = [first.number + REACH, last.number - REACH].filter((each) => each > 1 && each < latest);
  return runs
    .filter((run) => run.some((revision) => listed.includes(revision)))
    .map((revisions) => ({ revisions, cut: revisions.some(({ number }) => limits.includes(number)) }));
}

/** What a run did: its newest summaries, each once with its count, and how many edits that leaves untold. */
export function digest({ revisions }: Run): { told: { summary: string; count: number }[]; untold: number } {
  const counts = new Map<string, number>();
  for (const { summary } of revisions) counts.set(summary, (counts.get(summary) ?? 0) + 1);
  const told = [...counts].slice(0, MOST_SUMMARIES).map(([summary, count]) => ({ summary, count }));
  return { told, untold: told.reduce((rest, { count }) => rest - count, revisions.length) };
}
