import { setImmediate } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { matchWords } from 'widget-prose';
import type { Page, Past, Widget } from 'widget-runtime';
import { Comparison, type Reading } from './comparison.js';
import { type Lines, Wordings } from './wording.js';

// Work is counted in characters read.
const LOOK_UP = 1500;
const CHANGE = 200;
const WORD_MATCHED = 1;

/** One request's reading of a page's past: the comparisons that it has made lately, and the work so far. */
export class Comparisons implements Reading {
  readonly past: Past;
  readonly wordings = new Wordings();
  readonly #recent = new LRUCache<string, Comparison>({
    max: 64,
    maxSize: 2_000_000,
    sizeCalculation: ({ size, step }) => 1 + size + 20 * step.changes.length,
  });
  #work = 0;

  constructor(readonly page: Page) {
    this.past = page.past();
  }

  get work(): number {
    return this.#work + this.wordings.read;
  }

  pause(): Promise<void> {
    return setImmediate();
  }

  /** Undefined if no revision up to `number` may be read. */
  async at(number: number, since = number - 1): Promise<Comparison | undefined> {
    const name = `${since} ${number}`;
    const known = this.#recent.get(name);
    if (known) return known;
    const step = await this.past.step(number, since);
    if (!step) return undefined;
    const comparison = await Comparison.of(step, this);
    this.#work += LOOK_UP + CHANGE * step.changes.length + WORD_MATCHED * comparison.size;
    this.#recent.set(name, comparison);
    return comparison;
  }

  async match(before: Lines, after: Lines): Promise<Int32Array> {
    await this.pause();
    const matches = matchWords(before, after);
    this.#work += WORD_MATCHED * before.reduce((sum, line) => sum + line.length, matches.length);
    return matches;
  }

  /** The numbers of the last revisions before this one that touched a widget, newest first. */
  async touches(key: string, before: number, limit: number): Promise<number[]> {
    return (await this.page.history({ key, before, limit })).map(({ number }) => number);
  }

  /** As `Past.earlier`, with the place there of each word that the widget has now, or -1. */
  async earlier(
    widget: Widget,
    number: number,
  ): Promise<{ widget: Widget; matches: Int32Array } | undefined> {
    this.#work += LOOK_UP;
    const older = await this.past.earlier(widget, number);
    const [before, after] = [older && this.wordings.of(older), this.wordings.of(widget)];
    if (!older || !before || !after) return undefined;
    return { widget: older, matches: await this.match(before.lines, after.lines) };
  }
}
