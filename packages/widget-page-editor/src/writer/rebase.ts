// Shows what others have saved, and carries over to it what has been typed here and is not saved yet.
import type { Node } from 'prosemirror-model';
import {
  type EditorState,
  NodeSelection,
  Selection,
  TextSelection,
  type Transaction,
} from 'prosemirror-state';
import { ReplaceStep } from 'prosemirror-transform';
import { signatureOf } from './canonical.js';
import { counterparts, type Hunk, hunksBetween } from './hunks.js';
import { changesBetween, pageFrom, type Token, tokenizer } from './tokens.js';

/** Marks a transaction that brings another's changes. */
export const ARRIVED = 'arrived';

interface Edit {
  /** What has become of each token of the base. */
  kept: (Token | undefined)[];
  /** What has been put before the token with an index. */
  added: Map<number, Token[]>;
}

function editOf(base: Token[], edited: Token[]): Edit {
  const hunks = changesBetween(base, edited);
  return {
    kept: counterparts(hunks, base.length).map((at) => edited[at ?? -1]),
    added: new Map(hunks.map(({ from, start, end }) => [from, edited.slice(start, end)])),
  };
}

function isBlank(tokens: Token[]): boolean {
  return tokens.every(({ id }) => id === ' ' || id === 'line');
}

/** A line that one edit has deleted stays if the other has written in it. */
function spareWrittenLines(base: Token[], writing: Edit, deleting: Edit): void {
  for (const [at, added] of writing.added) {
    if (!added[0] || added[0].place) continue;
    let [start, end] = [at - 1, at];
    while (!base[start]?.place) start--;
    while (base[end] && !base[end]?.place) end++;
    if (deleting.kept.slice(start, end).some(Boolean)) continue;
    for (let each = start; each < (isBlank(added) ? start + 1 : end); each++)
      deleting.kept[each] = base[each];
  }
}

/** What continues a word comes before a new word, and that before a new line. */
function rankOf(tokens: Token[]): number {
  return tokens[0]?.place
    ? 2 + Number(isBlank(tokens) && tokens[0].place.path.length === 0)
    : Number(tokens[0]?.id === ' ');
}

function startsWith(tokens: Token[], start: Token[]): boolean {
  return start.every(({ id }, at) => id === tokens[at]?.id);
}

/**
 * Two additions at one spot. The other's editor takes the first of two equal runs for its own, so my lines go second.
 * Within a line my words go first, where they can: the two carets then part, and do not leapfrog.
 */
function together(mine: Token[], theirs: Token[]): Token[] {
  const isLater = Boolean(mine[0]?.place) || startsWith(mine, theirs);
  const isFirst = rankOf(mine) === rankOf(theirs) ? !isLater : rankOf(mine) < rankOf(theirs);
  return isFirst ? endingAfter(mine, theirs) : endingAfter(theirs, mine);
}

/** One addition and then another. Where the first leaves a list or a table that the second goes on in, it waits. */
function endingAfter(first: Token[], second: Token[]): Token[] {
  const depth = second[0]?.place?.fresh ?? 0;
  const leaving = first.findIndex(({ place }) => place && place.fresh < depth);
  return leaving < 0
    ? [...first, ...second]
    : [...first.slice(0, leaving), ...second, ...first.slice(leaving)];
}

/** A page that the editor is to show. */
export interface Merged {
  page: Node;
  /** The editor's page, and how its tokens become those of `page`. Missing if that has to be worked out. */
  way?: { from: Node; old: Token[]; now: Token[]; hunks: Hunk[] } | undefined;
}

/** The hunks between two rows, of which the second has `origins`, the indices in the first that it has kept. */
function hunksFrom(origins: (number | undefined)[], length: number): Hunk[] {
  const hunks: Hunk[] = [];
  let [from, start] = [0, 0];
  for (const [end, to] of [...origins, length].entries()) {
    if (to === undefined) continue;
    if (to > from || end > start) hunks.push({ from, to, start, end });
    [from, start] = [to + 1, end + 1];
  }
  return hunks;
}

/**
 * The page `theirs`, with what `mine` has changed since `base`. No character that either has added is lost, and what
 * both have added stands twice. With `mayRepeat`, theirs may hold a save of mine, which counts once.
 */
export function carriedOver(base: Node, mine: Node, theirs: Node, mayRepeat = false): Merged {
  const tokensOf = tokenizer(base, mine, theirs);
  const [old, own] = [tokensOf(base), tokensOf(mine)];
  const [byMe, byThem] = [editOf(old, own), editOf(old, tokensOf(theirs))];
  spareWrittenLines(old, byMe, byThem);
  spareWrittenLines(old, byThem, byMe);
  const places = new Map(own.map((token, at) => [token, at]));
  const [tokens, origins]: [Token[], (number | undefined)[]] = [[], []];
  const add = (token: Token, origin = token): void => {
    tokens.push(token);
    origins.push(places.get(origin));
  };
  for (let at = 0; at <= old.length; at++) {
    const [added = [], others = []] = [byMe.added.get(at), byThem.added.get(at)];
    for (const token of mayRepeat && startsWith(added, others) ? added : together(added, others)) add(token);
    const [ours, other] = [byMe.kept[at], byThem.kept[at]];
    if (ours && other) add(other.look === old[at]?.look ? ours : other, ours);
  }
  const page = pageFrom(tokens);
  const now = tokensOf(page);
  const isAsSpelled = now.length === tokens.length && startsWith(now, tokens);
  return {
    page,
    way: isAsSpelled ? { from: mine, old: own, now, hunks: hunksFrom(origins, own.length) } : undefined,
  };
}

function wayBetween(from: Node, page: Node): NonNullable<Merged['way']> {
  const [old, now] = [from, page].map(tokenizer(from, page)) as [Token[], Token[]];
  return { from, old, now, hunks: changesBetween(old, now) };
}

/** Does nothing if the slice does not fit there. */
function tryReplacing(
  tr: Transaction,
  from: number,
  to: number,
  page: Node,
  start: number,
  end: number,
): boolean {
  try {
    return !tr.maybeStep(new ReplaceStep(from, to, page.slice(start, end))).failed;
  } catch {
    return false;
  }
}

function offsetsOf(page: Node): number[] {
  let position = 0;
  return [0, ...page.children.map(({ nodeSize }) => (position += nodeSize))];
}

/** Replaces what still differs, which is formatting and structure. */
function complete(tr: Transaction, page: Node): void {
  const { doc } = tr;
  const [old, now] = [offsetsOf(doc), offsetsOf(page)];
  const hunks = hunksBetween(doc.children.map(signatureOf), page.children.map(signatureOf));
  for (const { from, to, start, end } of hunks.reverse()) {
    const [left, right, first, last] = [old[from], old[to], now[start], now[end]] as [
      number,
      number,
      number,
      number,
    ];
    const [before, after] = [doc.content.cut(left, right), page.content.cut(first, last)];
    const head = before.findDiffStart(after) ?? 0;
    const { a, b } = before.findDiffEnd(after) ?? { a: head, b: head };
    const overlap = Math.max(0, head - Math.min(a, b));
    if (!tryReplacing(tr, left + head, left + a + overlap, page, first + head, first + b + overlap))
      tr.replaceWith(left, right, after);
  }
}

/** A position stays after the last token before it that has stayed. */
function mapper(old: Token[], now: Token[], hunks: Hunk[]): (position: number) => number {
  const places = counterparts(hunks, old.length);
  return (position) => {
    const at = old.findLastIndex(({ end }) => end <= position);
    const next = old[at + 1];
    const whole =
      next?.place?.isWhole && position > next.end - next.node.nodeSize && now[places[at + 1] ?? -1];
    if (next && whole) return whole.end - (next.end - position);
    return now[places.slice(0, at + 1).findLast((place) => place !== undefined) ?? 0]?.end as number;
  };
}

function selectionIn(tr: Transaction, old: Selection, map: (position: number) => number): Selection {
  const { doc } = tr;
  const body = doc.firstChild?.nodeSize as number;
  if (old instanceof NodeSelection && tr.selection instanceof NodeSelection) return tr.selection;
  if (!(old instanceof TextSelection)) return tr.selection;
  const [$anchor, $head] = [old.$anchor, old.$head].map(($old) =>
    doc.resolve(Math.max(map($old.pos), $old.index(0) > 0 ? body : 0)),
  ) as [typeof old.$anchor, typeof old.$head];
  if (!old.empty || $head.parent.inlineContent) return TextSelection.between($anchor, $head);
  return Selection.findFrom($head, 1, true) ?? Selection.near($head);
}

/** Makes the editor show `page` by the smallest steps, which the caret and the undo history stay true through. */
export function changeTo(state: EditorState, { page, way }: Merged): Transaction {
  const { old, now, hunks } = way?.from === state.doc ? way : wayBetween(state.doc, page);
  const endOf = (tokens: Token[], index: number): number => tokens[index - 1]?.end as number;
  const { tr } = state;
  for (const { from, to, start, end } of hunks.toReversed())
    tryReplacing(tr, endOf(old, from), endOf(old, to), page, endOf(now, start), endOf(now, end));
  complete(tr, page);
  if (!tr.docChanged) return tr;
  tr.setSelection(selectionIn(tr, state.selection, mapper(old, now, hunks)));
  return tr.setStoredMarks(state.storedMarks).setMeta('addToHistory', false).setMeta(ARRIVED, true);
}
