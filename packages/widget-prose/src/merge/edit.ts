import { inOrder, type Run, runsOf } from '../align/in-order.js';
import { originsOf } from './origins.js';
import { depthOf, isWord, startsLine, type Token } from './tokens.js';

/** Of two explanations of a new order, the one that moves fewer lines wins, and then fewer words. */
const LINE_WEIGHT = 1000;
/** In tokens. */
const NEAR = 500;

/** Some tokens of an edit. */
export interface Stretch {
  start: number;
  end: number;
}

/** A stretch of the base that an edit has put elsewhere, with what it has deleted from it. */
export interface Move extends Stretch {
  from: number;
  to: number;
  /** The tokens of the base that it now lies between, of those that have stayed. */
  left: number;
  right: number;
}

/** One side of a merge, as changes to the base. */
export class Edit {
  /** For each of its tokens, the index in the base, or -1. */
  readonly origins: Int32Array;
  /** For each token of the base, what it has become, if it is still there. */
  readonly versions: (Token | undefined)[];
  /** For each token of the base, the move that takes it along. */
  readonly moves: (Move | undefined)[];

  constructor(
    private readonly base: Token[],
    readonly tokens: Token[],
  ) {
    this.origins = originsOf(base, tokens);
    this.versions = new Array(base.length).fill(undefined);
    this.moves = new Array(base.length).fill(undefined);
    for (const token of tokens) {
      const origin = this.origins[token.at] as number;
      if (origin >= 0) this.versions[origin] = token;
    }
    this.#findMoves();
  }

  /** From the item that this line is nested in, if that is near, to the end of the line. */
  withParent(line: Token): Stretch | undefined {
    const { tokens } = this;
    let [start, end] = [line.at, line.at];
    while (start > line.at - NEAR && depthOf(tokens[start] as Token) >= depthOf(line)) start--;
    while (tokens[end]?.line === line) end++;
    return tokens[start]?.kind === 'item' && depthOf(tokens[start] as Token) < depthOf(line)
      ? { start, end }
      : undefined;
  }

  #findMoves(): void {
    const { base } = this;
    const runs = runsOf(this.origins);
    const weigh = ({ from, length }: Run): number =>
      base.slice(from, from + length).reduce((sum, token) => sum + (startsLine(token) ? LINE_WEIGHT : 1), 0);
    const stayed = inOrder(runs, weigh);
    const moves: Move[] = [];
    let [left, settled] = [-1, 0];
    for (const run of runs) {
      const { from, at, length } = run;
      const last = moves.length > settled ? moves.at(-1) : undefined;
      if (stayed.has(run)) {
        for (const move of moves.slice(settled)) move.right = from;
        [left, settled] = [from + length - 1, moves.length];
      } else if (last && this.#isDeleted(last.to, from)) [last.to, last.end] = [from + length, at + length];
      else moves.push({ from, to: from + length, start: at, end: at + length, left, right: base.length });
    }
    for (const move of moves) this.moves.fill(move, move.from, move.to);
    for (const move of moves) if (!isWord(base[move.from] as Token)) this.#widen(move);
  }

  #isDeleted(from: number, to: number): boolean {
    let at = from;
    while (at < to && !this.versions[at]) at++;
    return at === to;
  }

  /** Whole lines move with what was deleted from their ends, and with what was added there. */
  #widen(move: Move): void {
    const { base, tokens } = this;
    const isFree = (at: number): boolean => at < base.length && !this.versions[at] && !this.moves[at];
    const { level } = base[move.from] as Token;
    const continues = (token: Token | undefined): boolean =>
      !!token && (!startsLine(token) || token.level > level);
    while (continues(base[move.from]) && isFree(move.from - 1)) this.moves[--move.from] = move;
    while (continues(base[move.to]) && isFree(move.to)) this.moves[move.to++] = move;
    while (continues(tokens[move.end]) && this.origins[move.end] === -1) move.end++;
  }
}
