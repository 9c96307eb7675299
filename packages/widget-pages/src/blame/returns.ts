// Words that are new in a step may have been on the page before: cut and pasted, or deleted and brought back.
import type { Widget } from 'widget-runtime';
import { type Comparison, type Run, runsIn, type Spot } from './comparison.js';
import type { Comparisons } from './comparisons.js';
import { isWord } from './wording.js';

/** They are looked for in what the page's last revisions removed, and in what the widget's own last ones did. */
const REVISIONS = 5;
const TOUCHES = 8;
/** For a widget that had no words, also in what the page has lost over so many revisions. */
const SPANS = [12, 48];
/** Fewer words in a row are found again by chance, unless they are a whole line. */
const PASSAGE = 3;

/** The runtime's summaries name where an undo, a revert or a restore took from. Anyone may, so it is a mere hint. */
const SOURCE = /^(?:(Undid) |Reverted to |Restored .* from )revision (\d{1,15})$/;

function isPassage(words: readonly string[]): boolean {
  return words.filter(isWord).length >= PASSAGE;
}

/** Where the words of `runs` are among the lost ones, by their place in the widget. */
async function findAmong(lost: Run[], runs: Run[], comparisons: Comparisons): Promise<Map<number, Spot>> {
  const found = new Map<number, Spot>();
  if (lost.length === 0) return found;
  const wordsOf = ({ words }: Run): string[] => words;
  const matches = await comparisons.match(lost.map(wordsOf), runs.map(wordsOf));
  if (matches.every((word) => word < 0)) return found;
  const spots = lost.flatMap((run) => run.words.map((_, offset) => ({ run, at: run.at + offset })));
  let next = 0;
  for (const { at, words, isLine } of runs) {
    const origins = words.map(() => spots[matches[next++] as number]);
    const shared = words.filter((_, offset) => origins[offset]);
    const line = origins[0]?.run;
    const isSameLine =
      isLine && line?.isLine && [shared, line.words].every(({ length }) => length === words.length);
    if (!isSameLine && !isPassage(shared)) continue;
    for (const [offset, origin] of origins.entries())
      if (origin) found.set(at + offset, { widget: origin.run.widget, at: origin.at });
  }
  return found;
}

/** The steps to search, nearest first. It asks the store only once the first ones have not had the words. */
async function* stepsBefore(
  { revision, previous }: Comparison['step'],
  key: string,
  wasEmpty: boolean,
  comparisons: Comparisons,
): AsyncGenerator<[number: number, since?: number]> {
  const [, undid, source] = SOURCE.exec(revision.summary) ?? [];
  if (undid && Number(source) <= previous) yield [Number(source)];
  const oldest = Math.max(2, previous - REVISIONS + 1);
  for (let number = previous; number >= oldest; number--) yield [number];
  if (oldest === 2) return;
  for (const number of await comparisons.touches(key, oldest, TOUCHES)) yield [number];
  for (const span of wasEmpty ? SPANS : []) {
    yield [previous, Math.max(1, previous - span)];
    if (previous <= span) return;
  }
}

/** Where the `wanted` words, which are new in the widget at this step, stood earlier. Most did not. */
export async function findReturns(
  widget: Widget,
  wanted: readonly number[],
  comparison: Comparison,
  comparisons: Comparisons,
): Promise<Map<number, Spot>> {
  const { key } = widget;
  const { step } = comparison;
  const { wordings } = comparisons;
  const found = new Map<number, Spot>();
  if (step.previous <= 1) return found;
  const isNew = (at: number): boolean => !found.has(at) && !comparison.origin(key, at);

  const [, undid, source] = SOURCE.exec(step.revision.summary) ?? [];
  const taken = Number(source) - (undid ? 1 : 0);
  const restored = taken < step.previous ? await comparisons.earlier(widget, taken) : undefined;
  for (const at of wanted) {
    const origin = restored?.matches[at] ?? -1;
    if (restored && origin >= 0) found.set(at, { widget: restored.widget, at: origin });
  }

  const sought = new Set(wanted);
  const missing = (): Run[] =>
    runsIn(widget, wordings.of(widget)?.lines ?? [], isNew).filter(
      ({ at, words, isLine }) =>
        (isLine || isPassage(words)) && words.some((_, offset) => sought.has(at + offset)),
    );
  let runs = missing();
  if (runs.length === 0) return found;
  const before = comparison.before(key);
  const wasEmpty = !before || wordings.of(before)?.count === 0;
  for await (const [number, since] of stepsBefore(step, key, wasEmpty, comparisons)) {
    const lost = (await comparisons.at(number, since))?.lost ?? [];
    const more = await findAmong(lost, runs, comparisons);
    if (more.size === 0) continue;
    for (const [at, spot] of more) found.set(at, spot);
    runs = missing();
    if (runs.length === 0) break;
  }
  return found;
}
