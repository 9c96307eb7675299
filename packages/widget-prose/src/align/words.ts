// Tells which word of one version became which of the next. Equal lines are paired first, then phrases that
// occur once, then what lies around those. So the work is near the edit, and a moved passage is found.
import { type Budget, commonItems } from './common-items.js';
import { inOrder, type Run, runsOf } from './in-order.js';

/** The words of a phrase that is looked for anywhere. */
const PHRASE = 3;
/** A run of this many words is no chance, wherever it turns up. */
const CONVINCING = 4;
/** A word that the older version has this often may match by chance, and so may a short one or a sign. */
const FREQUENT = 3;
const SLIGHT = /^(?:[a-z]{1,3}|[^\p{L}\p{N}]*)$/iu;
const SIGN = /^[^\p{L}\p{N}]+$/u;
/** Comparisons for the words between phrases. Only a rewrite needs more, and has little to find. See `bench merges`. */
const BUDGET = { least: 50_000, perWord: 3 };

type Lines = readonly (readonly string[])[];

/** One version, with a number for each distinct word. */
class Version {
  readonly words: number[] = [];
  readonly lineOf: number[] = [];
  /** Where each line starts, and where the last ends. */
  readonly starts: number[] = [0];
  /** For each word, its index in the other version, or -1. */
  readonly partners: Int32Array;

  constructor(lines: Lines, numbers: Map<string, number>) {
    for (const line of lines) {
      if (line.length === 0) continue;
      for (const word of line) {
        let number = numbers.get(word);
        if (number === undefined) {
          number = numbers.size;
          numbers.set(word, number);
        }
        this.words.push(number);
        this.lineOf.push(this.starts.length - 1);
      }
      this.starts.push(this.words.length);
    }
    this.partners = new Int32Array(this.words.length).fill(-1);
  }

  isFree(at: number, line = this.lineOf[at]): boolean {
    return this.partners[at] === -1 && this.lineOf[at] === line;
  }

  /** The free words that adjoin the one at `at` in its line, on the side that `step` leads to. */
  beside(at: number, step: 1 | -1): number[] {
    const found: number[] = [];
    for (let next = at + step; this.isFree(next, this.lineOf[at]); next += step) found.push(next);
    return step > 0 ? found : found.reverse();
  }

  freeBetween(start: number, end: number): number[] {
    const found: number[] = [];
    for (let at = start; at < end; at++) if (this.partners[at] === -1) found.push(at);
    return found;
  }

  bounds(line: number): [number, number] {
    return [this.starts[line] as number, this.starts[line + 1] as number];
  }

  lengthAt(at: number): number {
    const [start, end] = this.bounds(this.lineOf[at] as number);
    return end - start;
  }

  lineKeys(): string[] {
    return this.starts.slice(1).map((end, line) => this.words.slice(this.starts[line], end).join());
  }

  /** Where each phrase of free words starts, or -1 if it occurs twice. A single word needs a free line. */
  phrases(length: number): Map<number, number> {
    const found = new Map<number, number>();
    for (let line = 0; line < this.starts.length - 1; line++) {
      const [start, end] = this.bounds(line);
      if (length === 1 && this.freeBetween(start, end).length < end - start) continue;
      for (let at = start, free = 0; at < end; at++) {
        free = this.partners[at] === -1 ? free + 1 : 0;
        if (free < length) continue;
        let key = 0;
        for (let back = 0; back < length; back++)
          key = (Math.imul(key, 0x9e3779b1) + (this.words[at - back] as number)) & 0x3fffffff;
        found.set(key, found.has(key) ? -1 : at + 1 - length);
      }
    }
    return found;
  }
}

class Matching {
  readonly #old: Version;
  readonly #now: Version;
  readonly #budget: Budget;
  readonly #spellings: string[];
  readonly #counts: Int32Array;

  constructor(before: Lines, after: Lines) {
    const numbers = new Map<string, number>();
    this.#old = new Version(before, numbers);
    this.#now = new Version(after, numbers);
    this.#budget = {
      comparisons: BUDGET.least + BUDGET.perWord * (this.#old.words.length + this.#now.words.length),
    };
    this.#spellings = [...numbers.keys()];
    this.#counts = new Int32Array(numbers.size);
    for (const word of this.#old.words) (this.#counts[word] as number)++;
  }

  run(): Int32Array {
    this.#pairLines();
    if ([this.#old, this.#now].some(({ partners }) => !partners.includes(-1))) return this.#now.partners;
    this.#pairPhrases(PHRASE);
    this.#dropChance();
    this.#pairBeside();
    this.#pairBetween();
    this.#dropChance();
    // What is left may be a short line that was both moved and changed.
    this.#pairPhrases(1);
    this.#pairBeside();
    this.#dropChance();
    this.#dropIslands();
    return this.#now.partners;
  }

  #pair({ from, at, length }: Run): void {
    for (let step = 0; step < length; step++) {
      if (!this.#old.isFree(from + step) || !this.#now.isFree(at + step)) continue;
      this.#old.partners[from + step] = at + step;
      this.#now.partners[at + step] = from + step;
    }
  }

  #unpair({ from, at, length }: Run): void {
    this.#old.partners.fill(-1, from, from + length);
    this.#now.partners.fill(-1, at, at + length);
  }

  #pairCommon(before: number[], after: number[]): void {
    if (before.length === 0 || after.length === 0) return;
    const [old, now] = [before.map((at) => this.#old.words[at]), after.map((at) => this.#now.words[at])];
    for (const [a, b] of commonItems(old, now, this.#budget))
      this.#pair({ from: before[a] as number, at: after[b] as number, length: 1 });
  }

  /** None spans two lines of either version. */
  #runs(): Run[] {
    const [old, now] = [this.#old, this.#now];
    return runsOf(now.partners, (at) => {
      const from = now.partners[at] as number;
      return now.lineOf[at] !== now.lineOf[at - 1] || old.lineOf[from] !== old.lineOf[from - 1];
    });
  }

  #pairLines(): void {
    const [old, now] = [this.#old.lineKeys(), this.#now.lineKeys()];
    const pair = (a: number, b: number): void => {
      const [at, end] = this.#now.bounds(b);
      this.#pair({ from: this.#old.bounds(a)[0], at, length: end - at });
    };
    for (const [a, b] of commonItems(old, now, this.#budget)) pair(a, b);
    const moved = new Map<string, number[]>();
    for (const [line, key] of [...old.entries()].reverse()) {
      if (this.#old.isFree(this.#old.bounds(line)[0]) && !moved.get(key)?.push(line)) moved.set(key, [line]);
    }
    for (const [line, key] of now.entries()) {
      const origin = this.#now.isFree(this.#now.bounds(line)[0]) ? moved.get(key)?.pop() : undefined;
      if (origin !== undefined) pair(origin, line);
    }
  }

  /** Grows each phrase that both versions have once into a run. The longest are taken first. */
  #pairPhrases(words: number): void {
    const [old, now] = [this.#old, this.#now];
    const known = old.phrases(words);
    const runs: Run[] = [];
    for (const [key, start] of now.phrases(words)) {
      const origin = known.get(key) ?? -1;
      const last = runs.at(-1);
      const reached = last ? last.at + last.length : 0;
      if (start < 0 || origin < 0 || start + words <= reached) continue;
      const agrees = (step: number): boolean =>
        old.isFree(origin + step, old.lineOf[origin]) &&
        now.isFree(start + step, now.lineOf[start]) &&
        old.words[origin + step] === now.words[start + step];
      let [first, end] = [0, 0];
      while (start + first > reached - words && agrees(first - 1)) first--;
      while (agrees(end)) end++;
      if (end >= words) runs.push({ from: origin + first, at: start + first, length: end - first });
    }
    for (const run of runs.sort((a, b) => b.length - a.length)) this.#pair(run);
  }

  #pairBeside(): void {
    const [old, now] = [this.#old, this.#now];
    for (const { from, at, length } of this.#runs())
      this.#pairCommon(old.beside(from + length - 1, 1), now.beside(at + length - 1, 1));
    for (const { from, at } of this.#runs()) this.#pairCommon(old.beside(from, -1), now.beside(at, -1));
  }

  #pairBetween(): void {
    const [old, now] = [this.#old, this.#now];
    let [left, right] = [0, 0];
    const end = { from: old.words.length, at: now.words.length, length: 0 };
    for (const { from, at, length } of [...inOrder(this.#runs()), end]) {
      this.#pairCommon(old.freeBetween(left, from), now.freeBetween(right, at));
      [left, right] = [from + length, at + length];
    }
  }

  #isSlight({ from, length }: Run): boolean {
    return this.#old.words
      .slice(from, from + length)
      .every(
        (word) => (this.#counts[word] as number) >= FREQUENT || SLIGHT.test(this.#spellings[word] ?? ''),
      );
  }

  /** Two lines that have little in common may share a short run by chance. */
  #dropChance(): void {
    const [old, now] = [this.#old, this.#now];
    const runs = this.#runs();
    const stayed = inOrder(runs);
    const linesOf = ({ from, at }: Run): number =>
      (old.lineOf[from] as number) * now.starts.length + (now.lineOf[at] as number);
    const shared = new Map<number, number>();
    for (const run of runs) shared.set(linesOf(run), (shared.get(linesOf(run)) ?? 0) + run.length);
    for (const run of runs) {
      if (run.length >= CONVINCING) continue;
      const count = shared.get(linesOf(run)) as number;
      const lengths = [old.lengthAt(run.from), now.lengthAt(run.at)];
      const [shorter, longer] = [Math.min(...lengths), Math.max(...lengths)];
      const isSign = count === 1 && SIGN.test(this.#spellings[old.words[run.from] as number] ?? '');
      const isTelling = !this.#isSlight(run);
      const real = stayed.has(run)
        ? isTelling || (3 * count >= shorter && !isSign)
        : (2 * count >= longer && (isTelling || count > 1)) || (count > 1 && count === shorter);
      if (!real && count < longer) this.#unpair(run);
    }
  }

  /** A slight word between two rewritten passages has been written anew with them. */
  #dropIslands(): void {
    const [old, now] = [this.#old, this.#now];
    const islands = this.#runs().filter((run) => {
      const { from, at, length } = run;
      const isRewritten = (offset: number, step: 1 | -1): boolean => {
        const sizes = [old.beside(from + offset, step).length, now.beside(at + offset, step).length];
        return Math.min(...sizes) > 0 && Math.max(...sizes) > length;
      };
      return length < PHRASE && this.#isSlight(run) && isRewritten(0, -1) && isRewritten(length - 1, 1);
    });
    for (const run of islands) this.#unpair(run);
  }
}

/**
 * For each word of `after`, counted across its lines, the index of the same word in `before`, or -1. It follows
 * moves, splits and joins. What cannot be told apart at a bounded cost counts as new.
 */
export function matchWords(before: Lines, after: Lines): Int32Array {
  return new Matching(before, after).run();
}
