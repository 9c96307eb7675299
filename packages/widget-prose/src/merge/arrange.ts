// The first half of a merge: the base in the order that the moves of both edits give it, with what each has
// added in its place. What follows need not know of moves.
import type { Edit, Move, Stretch } from './edit.js';
import { depthOf, isWord, startsLine, type Token, Unmergeable } from './tokens.js';

export const SIDES = ['ours', 'theirs'] as const;
export type Side = (typeof SIDES)[number];

/** What one token is in each version that has it. One without a base has been added. */
export interface Slot {
  base: Token | undefined;
  ours: Token | undefined;
  theirs: Token | undefined;
}

export function opposite(side: Side): Side {
  return side === 'ours' ? 'theirs' : 'ours';
}

/** Says whose place for a passage counts. */
type Choose = (ours: Stretch, theirs: Stretch) => Side;

type Item = Slot | Move;

interface Entry {
  item: Item;
  side: Side;
  /** The least among its edit's items up to it, at this place. */
  depth: number;
}

function isMove(item: Item): item is Move {
  return 'from' in item;
}

class Arrangement {
  /** What goes before the token of the base at index n is under 2n, and what goes after it under 2n + 1. */
  readonly #placed = new Map<number, Entry[]>();
  readonly #owners: (Move | undefined)[];
  /** For a move of theirs, ours of the same passage to the same place. */
  readonly #twins = new Map<Item, Move>();
  readonly #slots: Slot[] = [];
  #visited = 0;

  constructor(
    private readonly base: Token[],
    private readonly edits: Record<Side, Edit>,
    choose: Choose,
  ) {
    const winners = new Map<string, Move>();
    this.#owners = base.map((_, at) => {
      const [ours, theirs] = [edits.ours.moves[at], edits.theirs.moves[at]];
      if (!ours || !theirs) return ours ?? theirs;
      const name = `${ours.from} ${theirs.from}`;
      if (!winners.has(name)) {
        const agree = Math.max(ours.left, theirs.left) < Math.min(ours.right, theirs.right);
        if (agree) this.#twins.set(theirs, ours);
        winners.set(name, agree || choose(ours, theirs) === 'theirs' ? theirs : ours);
      }
      return winners.get(name);
    });
    for (const token of base) if (token.kind === 'item') this.#settleNesting(token, choose);
  }

  /** Both edits have indented an item, and one has moved something so that it has another parent there. */
  #settleNesting({ at, parents }: Token, choose: Choose): void {
    const { edits } = this;
    const [ours, theirs] = SIDES.map((side) => {
      const line = edits[side].versions[at];
      return line && startsLine(line) && line.parents.length > parents.length
        ? edits[side].withParent(line)
        : undefined;
    });
    if (!ours || !theirs) return;
    const [mine, other] = [edits.ours.origins[ours.start], edits.theirs.origins[theirs.start]] as [
      number,
      number,
    ];
    if (mine === other || (edits.ours.moves[at] && edits.theirs.moves[at])) return;
    const moveOf = (side: Side): Move | undefined =>
      [at, mine, other]
        .map((each) => edits[side].moves[each])
        .find((move) => move && this.#owners[move.from] === move);
    const lost = SIDES.some(moveOf) && moveOf(opposite(choose(ours, theirs)));
    for (let each = lost ? lost.from : 0; lost && each < lost.to; each++)
      if (this.#owners[each] === lost) this.#owners[each] = undefined;
  }

  run(): Slot[] {
    this.#place('theirs');
    this.#place('ours');
    this.#walk(undefined);
    this.#emit(2 * this.base.length);
    // Each edit has moved something into what the other moved.
    if (this.#visited < this.base.length) throw new Unmergeable();
    return this.#slots;
  }

  #walk(move: Move | undefined): void {
    const { base, edits } = this;
    for (let at = move?.from ?? 0; at < (move?.to ?? base.length); at++) {
      if (this.#owners[at] !== move) continue;
      this.#visited++;
      this.#emit(2 * at);
      this.#slots.push({ base: base[at], ours: edits.ours.versions[at], theirs: edits.theirs.versions[at] });
      this.#emit(2 * at + 1);
    }
  }

  #emit(place: number): void {
    const entries = this.#placed.get(place);
    if (!entries) return;
    const ours = entries.filter(({ side }) => side === 'ours');
    const places = new Map(ours.map(({ item }, at) => [item, at]));
    let [waiting, next] = [[] as Entry[], 0];
    // What both edits have moved here keeps its place among the items of each.
    for (const entry of entries.filter(({ side }) => side === 'theirs')) {
      const twin = places.get(this.#twins.get(entry.item) as Item) ?? -1;
      if (twin < next) waiting.push(entry);
      else {
        this.#emitAll([...waiting, ...ours.slice(next, twin)]);
        this.#emitAll([entry, ours[twin] as Entry]);
        [waiting, next] = [[], twin + 1];
      }
    }
    this.#emitAll([...waiting, ...ours.slice(next)]);
  }

  #emitAll(entries: Entry[]): void {
    // What continues a line comes before a new one, and an item's child before its sibling.
    for (const { item } of entries.sort((a, b) => Number(a.depth < b.depth) - Number(a.depth > b.depth))) {
      if (isMove(item)) this.#walk(item);
      else this.#slots.push(item);
    }
  }

  #firstOf(item: Item, side: Side): Token {
    return (isMove(item) ? this.edits[side].tokens[item.start] : item[side]) as Token;
  }

  #put(side: Side, place: number, items: Item[]): void {
    for (const item of items) {
      const entries = this.#placed.get(place) ?? [];
      const last = entries.at(-1);
      const depth = Math.min(depthOf(this.#firstOf(item, side)), last?.side === side ? last.depth : Infinity);
      if (entries.push({ item, side, depth }) === 1) this.#placed.set(place, entries);
    }
  }

  #place(side: Side): void {
    const { tokens, origins, moves } = this.edits[side];
    let waiting: Item[] = [];
    let [left, last] = [-1, -1];
    let move: Move | undefined;
    for (const token of tokens) {
      const origin = origins[token.at] as number;
      if (origin < 0) {
        const slot: Slot = { base: undefined, ours: undefined, theirs: undefined };
        slot[side] = token;
        if (move && token.at < move.end) this.#put(side, 2 * last + 1, [slot]);
        else waiting.push(slot);
        continue;
      }
      last = origin;
      if (moves[origin] && moves[origin] !== move) waiting.push(moves[origin]);
      move = moves[origin];
      if (move) continue;
      if (waiting.length > 0) this.#putBetween(side, left, origin, waiting);
      [waiting, left] = [waiting.length > 0 ? [] : waiting, origin];
    }
    this.#putBetween(side, left, this.base.length, waiting);
  }

  /** Ties what an edit has put between two tokens to one of them, in case the other edit parts the two. */
  #putBetween(side: Side, left: number, right: number, items: Item[]): void {
    const { base } = this;
    const [own, other] = [this.edits[side], this.edits[opposite(side)]];
    const deleted = base.slice(left + 1, right).filter(({ at }) => !own.moves[at]);
    const level = base[right]?.level ?? 0;
    const isLine = (token: Token): boolean => startsLine(token) && token.level <= level;

    const cut = items.findIndex((item) => isLine(this.#firstOf(item, side)));
    const [tail, lines] = cut < 0 ? [items, []] : [items.slice(0, cut), items.slice(cut)];
    const isMidLine = right < base.length && !startsLine(base[right] as Token);
    if (deleted[0] && !isLine(deleted[0])) this.#put(side, 2 * deleted[0].at, tail);
    else
      this.#put(
        side,
        left < 0 || (isMidLine && !isWord(base[left] as Token)) ? 2 * right : 2 * left + 1,
        tail,
      );
    if (!lines[0]) return;

    const replaced = deleted.find(isLine);
    const previous = deleted.at(-1)?.at ?? left;
    if (replaced && !isMidLine) this.#put(side, 2 * replaced.at, lines);
    else if (
      previous >= 0 &&
      !isMidLine &&
      this.#goesLeft(this.#firstOf(lines[0], side), previous, right, other)
    )
      this.#put(side, 2 * previous + 1, lines);
    else this.#put(side, 2 * right, lines);
  }

  /** New lines stay where they were written, unless they are a part of what has moved. */
  #goesLeft(first: Token, left: number, right: number, other: Edit): boolean {
    const [previous, next] = [this.base[left] as Token, this.base[right]];
    const hasLeftHome = ({ at, home }: Token): boolean => (other.versions[at]?.home ?? home) !== home;
    const isLast = !next || next.kind === 'text';
    if (previous.kind === 'text' && !isLast && hasLeftHome(next)) return false;
    if (!other.moves[left] || other.moves[left] === other.moves[right] || (isLast && hasLeftHome(previous)))
      return true;
    if (depthOf(first) > (isLast ? 0 : depthOf(next))) return true;
    return other.moves[right] !== undefined && depthOf(first) <= depthOf(previous.line);
  }
}

export function arrange(base: Token[], edits: Record<Side, Edit>, choose: Choose): Slot[] {
  return new Arrangement(base, edits, choose).run();
}
