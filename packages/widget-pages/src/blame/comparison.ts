import { matchWords } from 'widget-prose';
import type { Past, Step, Widget } from 'widget-runtime';
import type { Lines, Wording, Wordings } from './wording.js';

/** A step with more words is compared in parts, so that it holds up nobody. */
const MOST_AT_ONCE = 200_000;
/** How many versions in a row that cannot be read are looked past. */
const UNREADABLE = 8;

/** Stands for all of a widget's fields, in place of a word. */
export const WHOLE = -1;

/** One word of one version of a widget. */
export interface Spot {
  widget: Widget;
  at: number;
}

interface Version extends Wording {
  widget: Widget;
}

type Pair = [before: Version | undefined, after: Version | undefined];

/** Neighbouring words of one line. */
export interface Run extends Spot {
  words: string[];
  isLine: boolean;
}

/** The runs of the words for which `belongs` holds. */
export function runsIn(widget: Widget, lines: Lines, belongs: (at: number) => boolean): Run[] {
  const runs: Run[] = [];
  let at = 0;
  for (const line of lines) {
    let run: Run | undefined;
    for (const word of line) {
      if (!belongs(at)) run = undefined;
      else if (run) run.words.push(word);
      else {
        run = { widget, at, words: [word], isLine: false };
        runs.push(run);
      }
      at++;
    }
    if (run?.words.length === line.length) run.isLine = true;
  }
  return runs;
}

/** Versions whose words are counted through from the first to the last. */
class Side {
  readonly #starts: number[] = [];
  readonly count: number = 0;

  constructor(readonly versions: Version[]) {
    for (const { count } of versions) {
      this.#starts.push(this.count);
      this.count += count;
    }
  }

  get lines(): Lines {
    return this.versions.flatMap(({ lines }) => lines);
  }

  startOf(index: number): number {
    return this.#starts[index] as number;
  }

  spot(word: number): Spot {
    let [low, high] = [0, this.versions.length];
    while (low + 1 < high) {
      const middle = (low + high) >> 1;
      if (this.startOf(middle) <= word) low = middle;
      else high = middle;
    }
    return { widget: (this.versions[low] as Version).widget, at: word - this.startOf(low) };
  }
}

/** What it takes to compare. `pause` lets the process do other work. */
export interface Reading {
  past: Past;
  wordings: Wordings;
  pause(): Promise<void>;
}

/** The widget, or in place of one that was erased or will not thaw, its last version that has words. */
async function readable(
  widget: Widget | undefined,
  { past, wordings }: Reading,
): Promise<Version | undefined> {
  for (let [version, tries] = [widget, 0]; version && tries < UNREADABLE; tries++) {
    const wording = wordings.of(version);
    if (wording) return { ...wording, widget: version };
    version = await past.earlier(version, (await past.arrival(version)) - 1);
  }
  return undefined;
}

/** Which word became which in one step, across all the widgets that it changed. */
export class Comparison {
  /** Whether a version before the step cannot be read, so that a word which seems new may not be. */
  isObscured = false;
  /** The number of words on both sides. */
  size = 0;
  readonly #changes: Map<string, Step['changes'][number]>;
  readonly #origins = new Map<string, { before: Side; matches: Int32Array }>();
  readonly #groups: { before: Side; matches: Int32Array }[] = [];
  #lost: Run[] | undefined;

  private constructor(readonly step: Step) {
    this.#changes = new Map(step.changes.map((change) => [change.key, change]));
  }

  static async of(step: Step, reading: Reading): Promise<Comparison> {
    const comparison = new Comparison(step);
    const pairs: Pair[] = [];
    for (const { before, after } of step.changes.filter(({ edited }) => edited)) {
      await reading.pause();
      const old = await readable(before, reading);
      await reading.pause();
      const wording = after && reading.wordings.of(after);
      if (old?.widget !== before) comparison.isObscured = true;
      comparison.size += (old?.count ?? 0) + (wording?.count ?? 0);
      pairs.push([old, after && wording && { ...wording, widget: after }]);
    }
    for (const group of comparison.size <= MOST_AT_ONCE ? [pairs] : grouped(pairs)) {
      await reading.pause();
      const [before, after] = [0, 1].map((side) => new Side(group.flatMap((pair) => pair[side] ?? [])));
      comparison.#match(before as Side, after as Side);
    }
    return comparison;
  }

  /** Whether the widget has another state or place than before the step. */
  has(key: string): boolean {
    return this.#changes.has(key);
  }

  /** What a widget that the step changed was before it. */
  before(key: string): Widget | undefined {
    return this.#changes.get(key)?.before;
  }

  /** Where a word of a changed widget was before the step. */
  origin(key: string, at: number): Spot | undefined {
    const change = this.#changes.get(key);
    if (change?.before && !change.edited) return { widget: change.before, at };
    const found = this.#origins.get(key);
    const word = found?.matches[at] ?? -1;
    return word < 0 ? undefined : found?.before.spot(word);
  }

  /** The words that the step took off the page. */
  get lost(): Run[] {
    this.#lost ??= this.#groups.flatMap(({ before, matches }) => {
      const kept = new Uint8Array(before.count);
      for (const word of matches) if (word >= 0) kept[word] = 1;
      return before.versions.flatMap(({ widget, lines }, index) =>
        runsIn(widget, lines, (at) => !kept[before.startOf(index) + at]),
      );
    });
    return this.#lost;
  }

  #match(before: Side, after: Side): void {
    if (before.count === 0) return;
    const matches = matchWords(before.lines, after.lines);
    this.#groups.push({ before, matches });
    for (const [index, { widget, count }] of after.versions.entries()) {
      const start = after.startOf(index);
      this.#origins.set(widget.key, { before, matches: matches.subarray(start, start + count) });
    }
  }
}

/** Each edited widget alone, except those that came, went, grew or shrank, as in a split or a join. */
function grouped(pairs: Pair[]): Pair[][] {
  const isShifted = ([old, now]: Pair): boolean =>
    !old || !now || Math.abs(old.count - now.count) > Math.min(old.count, now.count) / 10;
  return [pairs.filter(isShifted), ...pairs.filter((pair) => !isShifted(pair)).map((pair) => [pair])];
}
