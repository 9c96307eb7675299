// Shows what the server has merged. Its answer is a round trip old, so whatever has been typed since is carried over.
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
import { changesBetween, isLetter, pageFrom, type Token, tokensOf } from './tokens.js';

/** Marks a transaction that brings another's changes. */
export const ARRIVED = 'arrived';

/** Two additions at one spot that begin with this many equal characters are one, sent twice. */
const SHORTEST_REPEAT = 4;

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
  return tokens[0]?.place ? 2 + Number(isBlank(tokens)) : Number(tokens[0]?.id === ' ');
}

function together(mine: Token[] = [], theirs: Token[] = []): Token[] {
  const [shorter, longer] = mine.length < theirs.length ? [mine, theirs] : [theirs, mine];
  const isStart = shorter.every(({ id }, at) => id === longer[at]?.id);
  const isRepeat =
    shorter.length === longer.length ? !isBlank(shorter) : shorter.filter(isLetter).length >= SHORTEST_REPEAT;
  if (isStart && isRepeat) return longer;
  return rankOf(theirs) < rankOf(mine) ? [...theirs, ...mine] : [...mine, ...theirs];
}

/** The page `theirs`, with what `mine` has changed since `base`. No character that either has added is lost. */
export function carriedOver(base: Node, mine: Node, theirs: Node): Node {
  const [old, own, other] = tokensOf(base, mine, theirs) as [Token[], Token[], Token[]];
  const [byMe, byThem] = [editOf(old, own), editOf(old, other)];
  spareWrittenLines(old, byMe, byThem);
  spareWrittenLines(old, byThem, byMe);
  const tokens: Token[] = [];
  for (let at = 0; at <= old.length; at++) {
    for (const token of together(byMe.added.get(at), byThem.added.get(at))) tokens.push(token);
    const [ours, others] = [byMe.kept[at], byThem.kept[at]];
    if (ours && others) tokens.push(others.look === old[at]?.look ? ours : others);
  }
  return pageFrom(tokens);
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
export function changeTo(state: EditorState, page: Node): Transaction {
  const [old, now] = tokensOf(state.doc, page) as [Token[], Token[]];
  const hunks = changesBetween(old, now);
  const endOf = (tokens: Token[], index: number): number => tokens[index - 1]?.end as number;
  const { tr } = state;
  for (const { from, to, start, end } of hunks.toReversed())
    tryReplacing(tr, endOf(old, from), endOf(old, to), page, endOf(now, start), endOf(now, end));
  complete(tr, page);
  if (!tr.docChanged) return tr;
  tr.setSelection(selectionIn(tr, state.selection, mapper(old, now, hunks)));
  return tr.setStoredMarks(state.storedMarks).setMeta('addToHistory', false).setMeta(ARRIVED, true);
}
