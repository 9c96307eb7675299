// Which token of the base each token of an edit is. Words are matched first, and openers follow their words.
import { budgetFor, commonItems } from '../align/common-items.js';
import { inOrder, runsOf } from '../align/in-order.js';
import { matchWords } from '../align/words.js';
import { cellsOf, matchColumns, type RowPair } from './tables.js';
import { isWord, keyOf, startsLine, type Token } from './tokens.js';

/** A block with its openers, or a whole row. */
interface Line {
  tokens: Token[];
  words: Token[];
  partner?: Line;
  /** Whether any of its words is in the other version. */
  shares?: boolean;
}

/** Words that two lines have in common. `from` is the first one's place among all words of the base. */
type Shared = [old: Line, now: Line, from: number, length: number];

function linesOf(tokens: Token[]): Line[] {
  const lines: Line[] = [];
  const level = tokens[0]?.level;
  for (const token of tokens) {
    if (lines.length === 0 || (startsLine(token) && token.level === level))
      lines.push({ tokens: [], words: [] });
    const line = lines.at(-1) as Line;
    line.tokens.push(token);
    if (isWord(token)) line.words.push(token);
  }
  return lines;
}

function kindOf({ tokens: [first] }: Line): string {
  return first?.kind === 'row' || first?.kind === 'text' ? first.kind : 'block';
}

function pair(old: Line | undefined, now: Line | undefined): void {
  if (!old || !now || old.partner || now.partner || kindOf(old) !== kindOf(now)) return;
  [old.partner, now.partner] = [now, old];
}

/** Pairs the lines whose first words, of these matches, are the same. So a split keeps the first opener. */
function pairByFirstWords(matches: Shared[]): void {
  const firstOf = new Map<Line, number>();
  for (const [old, , from] of matches) firstOf.set(old, Math.min(from, firstOf.get(old) ?? from));
  let previous: Line | undefined;
  for (const [old, now, from] of matches) {
    if (now !== previous && firstOf.get(old) === from && kindOf(now) === 'block') pair(old, now);
    previous = now;
  }
}

function pairByMostWords(matches: Shared[]): void {
  const votes = new Map<Line, Map<Line, number>>();
  for (const [old, now, , length] of matches) {
    if (old.partner || now.partner) continue;
    const counts = votes.get(now) ?? new Map<Line, number>();
    votes.set(now, counts.set(old, (counts.get(old) ?? 0) + length));
  }
  const ranked = [...votes].flatMap(([now, counts]) =>
    [...counts].map(([old, count]) => ({ old, now, count })),
  );
  for (const { old, now } of ranked.sort((a, b) => b.count - a.count)) pair(old, now);
}

/** Calls `each` with the lines that share nothing, between every two pairs that have kept their order. */
function betweenPairs(before: Line[], after: Line[], each: (old: Line[], now: Line[]) => void): void {
  const indices = new Map(before.map((line, at) => [line, at]));
  const origins = Int32Array.from(after, ({ partner }) => indices.get(partner as Line) ?? -1);
  const isLeft = (line: Line): boolean => !line.partner && !line.shares && kindOf(line) !== 'text';
  let [left, right] = [0, 0];
  const end = { from: before.length, at: after.length, length: 0 };
  for (const { from, at, length } of [...inOrder(runsOf(origins)), end]) {
    const [old, now] = [before.slice(left, from).filter(isLeft), after.slice(right, at).filter(isLeft)];
    if (old.length > 0 && now.length > 0) each(old, now);
    [left, right] = [from + length, at + length];
  }
}

function pairInPlace(before: Line[], after: Line[]): void {
  const budget = budgetFor(before.length + after.length);
  const blank = (line: Line): unknown => (line.words.length === 0 ? kindOf(line) : line);
  const rewritten = (old: Line[], now: Line[]): void => {
    if (old.length === now.length) for (const [at, line] of now.entries()) pair(old[at], line);
  };
  betweenPairs(before, after, (old, now) => {
    rewritten(old, now);
    for (const [a, b] of commonItems(old.map(blank), now.map(blank), budget)) pair(old[a], now[b]);
  });
  betweenPairs(before, after, rewritten);
}

function match(base: Token[], edit: Token[], origins: Int32Array): void {
  const same = (old: Token | undefined, now: Token | undefined): void => {
    if (old && now && old.kind === now.kind) origins[now.at] = old.at;
  };
  if (base.length === edit.length && base.every((token, at) => keyOf(token) === keyOf(edit[at] as Token))) {
    for (const [at, token] of base.entries()) same(token, edit[at]);
    return;
  }
  const [before, after] = [linesOf(base), linesOf(edit)];
  const [oldWords, newWords] = [before, after].map((lines) => {
    const all: { token: Token; line: Line }[] = [];
    for (const line of lines) for (const token of line.words) all.push({ token, line });
    return all;
  }) as [{ token: Token; line: Line }[], { token: Token; line: Line }[]];
  const keys = (lines: Line[]): string[][] => lines.map(({ words }) => words.map(keyOf));
  const found = matchWords(keys(before), keys(after));

  const runs = runsOf(found, (at) => {
    const from = found[at] as number;
    return newWords[at]?.line !== newWords[at - 1]?.line || oldWords[from]?.line !== oldWords[from - 1]?.line;
  });
  const stayed = inOrder(runs);
  const [all, inPlace]: [Shared[], Shared[]] = [[], []];
  for (const run of runs) {
    const { from, at, length } = run;
    const [old, now] = [oldWords[from]?.line as Line, newWords[at]?.line as Line];
    if (kindOf(old) !== kindOf(now)) continue;
    all.push([old, now, from, length]);
    if (stayed.has(run)) inPlace.push([old, now, from, length]);
    // The words of a row only tell which row it is. They are matched cell by cell.
    if (kindOf(now) === 'row') continue;
    old.shares = now.shares = true;
    for (let step = 0; step < length; step++) same(oldWords[from + step]?.token, newWords[at + step]?.token);
  }

  const texts = new Map(
    before.filter((line) => kindOf(line) === 'text').map((line) => [line.tokens[0]?.text, line]),
  );
  for (const line of after) if (kindOf(line) === 'text') pair(texts.get(line.tokens[0]?.text), line);
  pairByFirstWords(inPlace);
  pairByFirstWords(all);
  pairByMostWords(all);
  pairInPlace(before, after);

  const rows: RowPair[] = [];
  for (const { tokens, partner } of after) {
    if (tokens[0]?.kind === 'row') {
      same(partner?.tokens[0], tokens[0]);
      rows.push({ opener: tokens[0], now: cellsOf(tokens), old: partner && cellsOf(partner.tokens) });
    } else if (partner) {
      const [old, now] = [partner.tokens, tokens].map((each) =>
        each.filter((token) => !isWord(token)).reverse(),
      );
      for (const [at, opener] of (now ?? []).entries()) same(old?.[at], opener);
    }
  }
  for (const [[oldCell, ...old], [newCell, ...now]] of matchColumns(rows)) {
    same(oldCell, newCell);
    match(old, now, origins);
  }
}

/** For each token of `edit`, its index in `base`, or -1 if it is new. */
export function originsOf(base: Token[], edit: Token[]): Int32Array {
  const origins = new Int32Array(edit.length).fill(-1);
  match(base, edit, origins);
  return origins;
}
