// Follows words backwards, from the newest revision that any of them may be from, until each has its credit.
import type { Revision, Step, Widget } from 'widget-runtime';
import { type Comparison, WHOLE } from './comparison.js';
import type { Comparisons } from './comparisons.js';
import { findReturns } from './returns.js';

/** The work, as `Comparisons` counts it, after which words are "revision n or earlier". From `bench stalls`. */
export const BUDGET = { widget: 40_000_000, page: 80_000_000 };
/** After so many steps in a row that wrote none of a widget's words, longer strides are tried. */
const PATIENCE = 3;
/** They pay only if at least so many steps are left. */
const STRIDE = 12;

/** Where words come from. Of a hidden revision it has nothing. */
export type Credit =
  | { kind: 'hidden' }
  | { kind: 'earlier'; number: number }
  | { kind: 'either'; number: number; previous: number }
  | { kind: 'revision'; number: number; previous: number; revision: Revision };

/** A word on the page. `at` is its place in the version that it has been followed to. */
export interface Word {
  at: number;
  credit?: Credit;
}

/** The words that have been followed to one version of one widget. */
interface Trail {
  widget: Widget;
  words: Word[];
  /** The steps since one of them last got its credit. */
  idle: number;
  /** The work that following them has taken. */
  spent: number;
}

const HIDDEN: Credit = { kind: 'hidden' };

function numberOf(widget: Widget): number {
  return (widget.context.revision as Revision).number;
}

class Walk {
  readonly #comparisons: Comparisons;
  /** By the revision in which their widget got its state, and then by its key. */
  readonly #waiting = new Map<number, Map<string, Trail>>();
  /** The keys of `#waiting`, rising. */
  readonly #numbers: number[] = [];
  readonly #credits = new Map<string, Credit>();

  constructor(comparisons: Comparisons) {
    this.#comparisons = comparisons;
  }

  async add(start: Trail): Promise<void> {
    await this.#comparisons.pause();
    const trail = start.idle >= PATIENCE ? await this.#stride(start) : start;
    const number = await this.#comparisons.past.arrival(trail.widget);
    const trails = this.#waiting.get(number) ?? new Map<string, Trail>();
    if (trails.size === 0) {
      this.#waiting.set(number, trails);
      this.#numbers.splice(this.#numbers.findLastIndex((each) => each < number) + 1, 0, number);
    }
    const other = trails.get(trail.widget.key);
    trails.set(trail.widget.key, other ? { ...other, words: other.words.concat(trail.words) } : trail);
  }

  async run(signal: AbortSignal | undefined): Promise<void> {
    const comparisons = this.#comparisons;
    while (this.#numbers.length > 0) {
      const number = this.#numbers.pop() as number;
      const trails = [...(this.#waiting.get(number)?.values() ?? [])];
      this.#waiting.delete(number);
      for (const trail of trails) {
        const { work } = comparisons;
        const goesOn =
          number === 1 || (trail.spent < BUDGET.widget && work < BUDGET.page && !signal?.aborted);
        const comparison = goesOn ? await comparisons.at(number) : undefined;
        // Another number means that a moderator has just hidden this one.
        if (comparison?.step.revision.number === number) await this.#follow(trail, comparison, work);
        else for (const word of trail.words) word.credit = this.#shared({ kind: 'earlier', number });
      }
    }
  }

  /** Takes a trail through one step. `began` is the work that had been done before that. */
  async #follow(trail: Trail, comparison: Comparison, began: number): Promise<void> {
    const comparisons = this.#comparisons;
    const { widget, words } = trail;
    const { key } = widget;
    const { step } = comparison;
    if (step.previous > 0 && !comparison.has(key)) return this.#passOver(trail, step, began);

    const origins = words.map(({ at }) => comparison.origin(key, at));
    const fresh = words.filter(({ at }, index) => at !== WHOLE && !origins[index]).map(({ at }) => at);
    const returns = fresh.length > 0 ? await findReturns(widget, fresh, comparison, comparisons) : undefined;
    const onward = new Map<Widget, Word[]>();
    const credit = this.#creditFor(key, comparison);
    let idle = trail.idle + 1;
    for (const [index, word] of words.entries()) {
      const origin = origins[index] ?? returns?.get(word.at);
      if (origin) {
        word.at = origin.at;
        if (!onward.get(origin.widget)?.push(word)) onward.set(origin.widget, [word]);
      } else {
        word.credit = credit;
        idle = 0;
      }
    }
    const spent = trail.spent + comparisons.work - began;
    for (const [older, rest] of onward) await this.add({ widget: older, words: rest, idle, spent });
  }

  /** The widget was in this state before a hidden revision, and is again. */
  async #passOver(trail: Trail, step: Step, began: number): Promise<void> {
    const { past, work } = this.#comparisons;
    const widget = await past.earlier(trail.widget, step.previous);
    if (widget)
      return this.add({ ...trail, widget, idle: trail.idle + 1, spent: trail.spent + work - began });
    for (const word of trail.words) word.credit = this.#shared({ kind: 'earlier', number: step.previous });
  }

  /**
   * Skips the revisions that left a trail's words alone, by doubling and then halving the stride. So the title of
   * a busy page, or the fixed part of a line that is often rewritten, costs the logarithm of their number.
   */
  async #stride(start: Trail): Promise<Trail> {
    const comparisons = this.#comparisons;
    const { widget, words } = start;
    const touches = await comparisons.touches(widget.key, numberOf(widget) + 1, STRIDE);
    if (touches.length < STRIDE) return { ...start, idle: -STRIDE };
    const began = comparisons.work;
    let reached = widget;
    const tryAt = async (number: number): Promise<boolean> => {
      const older = await comparisons.earlier(reached, number);
      if (!older) return false;
      const holds = ({ at }: Word): boolean => at !== WHOLE && older.matches[at] !== -1;
      if (!words.every(holds)) return false;
      for (const word of words) word.at = older.matches[word.at] as number;
      reached = older.widget;
      return true;
    };
    let [failed, high] = [0, touches[0] as number];
    for (let stride = high - (touches[PATIENCE] as number); failed + 1 < high; stride *= 2) {
      if (start.spent + comparisons.work - began > BUDGET.widget || comparisons.work > BUDGET.page) break;
      const number = failed === 0 ? Math.max(1, high - stride) : Math.floor((failed + high) / 2);
      if (await tryAt(number)) high = numberOf(reached);
      else failed = number;
    }
    return { widget: reached, words, idle: 0, spent: start.spent + comparisons.work - began };
  }

  #creditFor(key: string, { step, isObscured }: Comparison): Credit {
    const { revision, previous } = step;
    const { number } = revision;
    const writer = step.writer(key);
    if (writer === 'hidden') return HIDDEN;
    if (isObscured) return this.#shared({ kind: 'earlier', number });
    return this.#shared(
      writer === 'either' ? { kind: writer, number, previous } : { kind: writer, number, previous, revision },
    );
  }

  /** Equal credits are one object, so that neighbouring words make a passage. */
  #shared(credit: Exclude<Credit, { kind: 'hidden' }>): Credit {
    const name = `${credit.kind} ${credit.number}`;
    if (!this.#credits.has(name)) this.#credits.set(name, credit);
    return this.#credits.get(name) as Credit;
  }
}

/** Gives each word its credit. The widgets are of one revision. */
export async function trace(
  wanted: Iterable<{ widget: Widget; words: Word[] }>,
  comparisons: Comparisons,
  signal?: AbortSignal,
): Promise<void> {
  const walk = new Walk(comparisons);
  for (const { widget, words } of wanted) {
    // Any edit inside a container touches it.
    const idle = [...widget].length > 0 ? PATIENCE : 0;
    if (words.length > 0) await walk.add({ widget, words, idle, spent: 0 });
  }
  await walk.run(signal);
}
