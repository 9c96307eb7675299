import { word } from '../pages/content.js';

/** Makes up text. The same seed gives the same text. */
export class Writer {
  constructor(private state: number) {}

  /** A whole number from 0 up to, and not including, `limit`. */
  below(limit: number): number {
    this.state = (this.state * 48_271) % 2_147_483_647;
    return Math.floor((this.state / 2_147_483_647) * limit);
  }

  /** Ranks follow Zipf's law. */
  #rank(vocabulary: number): number {
    return Math.floor(vocabulary ** (this.below(1e6) / 1e6)) - 1;
  }

  words(count: number): string {
    return Array.from({ length: count }, () => word(this.#rank(4096))).join(' ');
  }

  sentences(count: number): string {
    return Array.from({ length: count }, () => `${this.words(6 + this.below(14))}.`).join(' ');
  }

  chinese(sentences: number): string {
    const clause = (): string =>
      String.fromCharCode(...Array.from({ length: 6 + this.below(10) }, () => 0x4e00 + this.#rank(3000)));
    return Array.from({ length: sentences }, () => `${clause()}，${clause()}。`).join('');
  }

  shuffled<T>(items: T[]): T[] {
    const keyed = items.map((item) => ({ item, key: this.below(2 ** 30) }));
    return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
  }
}

/** As many lines as fit in `length` characters. */
export function linesOf(length: number, line: () => string): string[] {
  const lines: string[] = [];
  for (let next = line(), total = next.length; total <= length; next = line(), total += next.length)
    lines.push(next);
  return lines;
}
