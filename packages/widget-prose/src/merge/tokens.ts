// Every kind of text is merged as one flat row of tokens: words, and the openers of what holds them. So a
// split is an added opener, a join a removed one, and a change of structure leaves the words alone.
import { splitWords } from '../word-diff/words.js';
import { type Look, within } from './looks.js';

/** `text` opens one of several texts that are merged together. `item` holds blocks, as an item of a list does. */
export type OpenerKind = 'text' | 'block' | 'item' | 'row' | 'cell';

/** A `line` of code is compared whole, and so is `markup`: a picture, or a block that nobody has changed. */
export type WordKind = 'word' | 'line' | 'markup';

export interface Token {
  kind: OpenerKind | WordKind;
  /** A word as it is written, an opener's own tag, or the name of a text. */
  text: string;
  /** Its index in its version. */
  at: number;
  /** The name of the text that it is in. */
  home: string;
  /** The opener that its line begins with. A row is a line, and so is each block in one of its cells. */
  line: Token;
  /** The tags around an opener, from the outermost. */
  parents: readonly string[];
  /** Counting from 1, the parent that starts here although one like it has just ended, as a second list may. */
  apart: number;
  /** The number of rows that it is inside. */
  level: number;
  /** For a cell of a table whose columns have been changed, the name of its column. */
  column: string | undefined;
  /** One for the whole word, or one for each of its characters. */
  looks: Look[];
  /** The space or line break before a word. Undefined at the start of a block. */
  gap: string | undefined;
  gapLook: Look;
  /** Whether the gap has a mark that only one of its neighbours has. */
  loose: boolean;
}

/** Some characters with the same marks, or one piece of markup. */
export interface Span {
  text: string;
  look: Look;
  isMarkup?: boolean;
}

/** The texts are too large or too tangled to be merged. */
export class Unmergeable extends RangeError {}

/** Each bounds the time of a merge. See `bench merges`. */
const MOST_TOKENS = 300_000;
const MOST_PARENTS = 120;
const MOST_LEVELS = 4;
/** In characters, counted for each word: a long address on many words is compared and shown many times. */
const MOST_MARKS = 20_000_000;

const CONNECTOR = /^[-:/\\.@_+=?&#%~]$/;
const SPACED = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{N}]/u;

const PLAIN: Look[] = [''];
const NONE: readonly string[] = [];

export function isWord({ kind }: Token): boolean {
  return kind === 'word' || kind === 'markup' || kind === 'line';
}

export function startsLine(token: Token): boolean {
  return token.line === token;
}

/** How deep a token lies. Whatever continues a line is deeper than any line. */
export function depthOf(token: Token): number {
  if (token.kind === 'text') return -1;
  return startsLine(token) ? token.parents.length : Infinity;
}

/** Equal for tokens that say the same, whatever their marks. */
export function keyOf(token: Token): string {
  if (isWord(token)) return token.kind === 'markup' ? `\0${token.text}` : token.text;
  return `\0${token.kind} ${token.column ?? ''} ${token.parents.join('')}${token.text}`;
}

/** A time, an address or a path is one word: halves of two different ones make a third that nobody wrote. */
function compounds(parts: string[]): string[] {
  const words: string[] = [];
  for (let at = 0; at < parts.length; at++) {
    let end = at;
    while (CONNECTOR.test(parts[end] ?? '')) end++;
    const joins = end > at && SPACED.test(parts[at - 1]?.at(-1) ?? '') && SPACED.test(parts[end]?.[0] ?? '');
    if (joins) words[words.length - 1] += parts.slice(at, end + 1).join('');
    else for (let each = at; each <= end && each < parts.length; each++) words.push(parts[each] as string);
    at = end;
  }
  return words;
}

/** Builds the tokens of one version. */
export class TokenList {
  readonly tokens: Token[] = [];
  level = 0;
  #home = '';
  #marks = 0;
  readonly #looks = new Map<Look, Look[]>([['', PLAIN]]);

  open(kind: OpenerKind, text: string, parents: readonly string[] = NONE): Token {
    if (parents.length > MOST_PARENTS || this.level > MOST_LEVELS) throw new Unmergeable();
    if (kind === 'text') this.#home = text;
    const previous = this.tokens.at(-1);
    const token = this.#add(kind, text, PLAIN);
    token.parents = parents;
    const continues = previous?.kind === 'item' || previous?.kind === 'cell';
    if (!continues || kind === 'row') token.line = token;
    return token;
  }

  /** What a block holds, cut into words or into lines. */
  write(spans: readonly Span[], unit: 'word' | 'line' = 'word'): void {
    const first = this.tokens.length;
    let prose: Span[] = [];
    let gap: Span | undefined;
    const add = (kind: WordKind, text: string, looks: Look[]): void => {
      const token = this.#add(kind, text, looks);
      const [left, right] = [this.tokens[token.at - 1]?.looks.at(-1) ?? '', looks[0] ?? ''];
      if (token.at > first) token.gap = gap?.text ?? '';
      token.gapLook = gap?.look ?? right;
      token.loose = gap !== undefined && within(gap.look, [left, right]) !== gap.look;
      gap = undefined;
    };
    const flush = (isLast: boolean): void => {
      const whole = prose.map(({ text }) => text).join('');
      const parts = unit === 'line' ? whole.split(/(\r?\n)/) : compounds(splitWords(whole));
      const looksOf = this.#cursor(prose);
      for (const [index, text] of parts.entries()) {
        const looks = looksOf(text.length);
        const isInside = this.tokens.length > first && !gap && !(isLast && index === parts.length - 1);
        const isGap = unit === 'line' ? index % 2 === 1 : text === ' ' && isInside;
        if (isGap) gap = { text, look: looks[0] ?? '' };
        else add(unit, text, looks);
      }
      prose = [];
    };
    for (const span of spans) {
      if (!span.isMarkup) prose.push(span);
      else {
        if (prose.length > 0) flush(false);
        add('markup', span.text, this.#whole(span.look));
      }
    }
    if (prose.length > 0) flush(true);
  }

  #whole(look: Look): Look[] {
    return this.#looks.get(look) ?? (this.#looks.set(look, [look]).get(look) as Look[]);
  }

  /** Gives the looks of the next characters of `spans`, at each call. */
  #cursor(spans: Span[]): (length: number) => Look[] {
    let [index, offset] = [0, 0];
    const current = (): Span => {
      while (offset >= (spans[index] as Span).text.length && index < spans.length - 1)
        [index, offset] = [index + 1, 0];
      return spans[index] as Span;
    };
    return (length) => {
      const { text, look } = current();
      if (offset + length <= text.length) {
        offset += length;
        return this.#whole(look);
      }
      return Array.from({ length }, () => {
        const { look } = current();
        offset++;
        return look;
      });
    };
  }

  #add(kind: Token['kind'], text: string, looks: Look[]): Token {
    const at = this.tokens.length;
    for (const look of looks) this.#marks += look.length;
    if (at > MOST_TOKENS || this.#marks > MOST_MARKS) throw new Unmergeable();
    const token: Token = {
      kind,
      text,
      at,
      home: this.#home,
      line: this.tokens[at - 1]?.line as Token,
      parents: NONE,
      apart: 0,
      level: this.level,
      column: undefined,
      looks,
      gap: undefined,
      gapLook: '',
      loose: false,
    };
    this.tokens.push(token);
    return token;
  }
}

/** Tells the blocks that all three versions have equally often. They need not be cut into words. */
export function untouchedIn(versions: readonly (readonly string[])[]): (block: string) => boolean {
  const counts = versions.map((blocks) => {
    const count = new Map<string, number>();
    for (const block of blocks) count.set(block, (count.get(block) ?? 0) + 1);
    return count;
  });
  return (block) => block !== '' && counts.every((count) => count.get(block) === counts[0]?.get(block));
}
