// Cells belong to their columns: a word never matches across them, and a new row gets the other edit's columns.
import { hash } from 'node:crypto';
import { isWord, keyOf, type Token } from './tokens.js';

/** A cell's opener, and what it holds. */
type Cell = Token[];

/** A row of an edit, with its cells in the base if it had any. */
export interface RowPair {
  opener: Token;
  now: Cell[];
  old: Cell[] | undefined;
}

/** Wider tables are compared by position, and this many rows tell which column is which. */
const WIDEST = 40;
const ROWS_COMPARED = 30;

export function cellsOf([row, ...tokens]: Token[]): Cell[] {
  const cells: Cell[] = [];
  for (const token of tokens) {
    if (token.kind === 'cell' && token.level === (row as Token).level + 1) cells.push([]);
    cells.at(-1)?.push(token);
  }
  return cells;
}

function wordsOf(cell: Cell = []): string {
  return cell.filter(isWord).map(keyOf).join(' ');
}

/** For each column of the edit, its index in the base or -1: the order-keeping choice with most equal cells. */
function columnOrigins(rows: RowPair[], oldWidth: number, width: number): number[] {
  const samples = rows
    .slice(0, ROWS_COMPARED)
    .map(({ old = [], now }) => [old.map(wordsOf), now.map(wordsOf)]);
  const likeness = (from: number, at: number): number =>
    samples.reduce((sum, [old, now]) => sum + (old?.[from] !== now?.[at] ? 0 : now?.[at] ? 100 : 1), 0.1);
  type Choice = { score: number; origins: number[] };
  let best: Choice[] = Array.from({ length: oldWidth + 1 }, () => ({ score: 0, origins: [] }));
  for (let at = 0; at < width; at++) {
    const next = best.map(({ score, origins }) => ({ score, origins: [...origins, -1] }));
    for (let from = 0; from < oldWidth; from++) {
      const { score, origins } = best[from] as Choice;
      const paired = { score: score + likeness(from, at), origins: [...origins, from] };
      next[from + 1] = [next[from + 1], next[from], paired].reduce((a, b) =>
        (b as Choice).score > (a as Choice).score ? b : a,
      ) as Choice;
    }
    best = next;
  }
  return (best.at(-1) as Choice).origins;
}

/** The pairs of cells that are versions of each other. Each new column is named by what it holds. */
export function* matchColumns(rows: RowPair[]): Generator<[Cell, Cell]> {
  const tables = new Map<readonly string[], RowPair[]>();
  for (const row of rows)
    if (!tables.get(row.opener.parents)?.push(row)) tables.set(row.opener.parents, [row]);
  for (const table of tables.values()) {
    const kept = table.filter(({ old }) => old);
    const [oldWidth = 0, width = 0] = [kept[0]?.old?.length, kept[0]?.now.length];
    const regular = kept.filter(({ old, now }) => old?.length === oldWidth && now.length === width);
    const origins = Math.max(oldWidth, width) <= WIDEST ? columnOrigins(regular, oldWidth, width) : [];
    // In one row, equal cells in other columns are more likely a change of their contents.
    const shifted =
      origins.length > 0 && (width !== oldWidth || (regular.length > 1 && isShift(regular, origins)));
    const names = origins.map((from, at) =>
      shifted && from < 0
        ? hash('sha256', regular.map(({ now }) => wordsOf(now[at])).join('\n')) + at
        : String(from),
    );
    for (const { old, now } of table) {
      const follows = shifted && now.length === width && (!old || old.length === oldWidth);
      for (const [at, cell] of now.entries()) {
        if (follows) (cell[0] as Token).column = names[at];
        const origin = old?.[follows ? (origins[at] as number) : at];
        if (origin) yield [origin, cell];
      }
    }
  }
}

/** Whether as many columns have come as gone, and the others are as they were. */
function isShift(rows: RowPair[], origins: number[]): boolean {
  return (
    origins.some((from, at) => from >= 0 && from !== at) &&
    rows.every(({ old, now }) =>
      origins.every((from, at) => from < 0 || wordsOf(old?.[from]) === wordsOf(now[at])),
    )
  );
}

/** Where the row that starts at `at` ends. */
function endOfRow(tokens: Token[], at: number): number {
  let end = at + 1;
  while ((tokens[end]?.level ?? -1) > (tokens[at] as Token).level) end++;
  return end;
}

/**
 * Gives the rows of a merged table the columns that most of them have. A cell whose column has gone is put at
 * the end of its row, unless it is empty. `isOld` tells the rows that both edits know.
 */
export function withEvenRows(tokens: Token[], isOld: (row: Token) => boolean): Token[] {
  if (tokens.every(({ column }) => column === undefined)) return tokens;
  const result: Token[] = [];
  for (let at = 0; at < tokens.length; ) {
    const rows: Token[][] = [];
    while (tokens[at]?.kind === 'row' && (rows.length === 0 || !tokens[at]?.apart)) {
      rows.push(tokens.slice(at, endOfRow(tokens, at)));
      at += (rows.at(-1) as Token[]).length;
    }
    if (rows.length === 0) result.push(tokens[at++] as Token);
    for (const token of even(rows, isOld)) result.push(token);
  }
  return result;
}

function even(rows: Token[][], isOld: (row: Token) => boolean): Token[] {
  const namesOf = (cells: Cell[]): string[] => cells.map(([opener], at) => opener?.column ?? String(at));
  const counts = new Map<string, number>();
  let usual: Cell[] | undefined;
  for (const row of rows.filter(([opener]) => isOld(opener as Token))) {
    const cells = cellsOf(row);
    const names = namesOf(cells).join();
    counts.set(names, (counts.get(names) ?? 0) + 1);
    if (!usual || (counts.get(names) as number) >= (counts.get(namesOf(usual).join()) as number))
      usual = cells;
  }
  if (!usual?.some(([opener]) => opener?.column !== undefined)) return rows.flat();
  const [model, wanted] = [usual, namesOf(usual)];
  return rows.flatMap((row) => {
    const cells = cellsOf(row);
    if (cells.some(([opener]) => opener?.text.includes('span='))) return row;
    const names = namesOf(cells);
    const fitted = wanted.flatMap((name, at) => cells[names.indexOf(name)] ?? [model[at]?.[0] as Token]);
    const strays = cells.filter((cell, at) => !wanted.includes(names[at] as string) && cell.some(isWord));
    return [row[0] as Token, ...fitted, ...strays.flat()];
  });
}
