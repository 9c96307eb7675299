// The white space between merged words, which may never have been neighbours before.
import { SIDES, type Side, type Slot } from './arrange.js';
import { blend } from './formatting.js';
import { within } from './looks.js';
import { isWord, type Token } from './tokens.js';

const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\u3000-\u303f\u30fc\uff00-\uff65]/u;
const WORDY = /[\p{L}\p{N}]/u;
const OPENING = /^[\p{Ps}\p{Pi}"']$/u;

function gapBetweenStrangers(previous: Slot, slot: Slot, versions: Record<Side, Token[]>): string {
  const side = previous.ours ? 'ours' : 'theirs';
  const [left, right] = [previous[side], slot.ours ?? slot.theirs] as [Token, Token];
  const after = versions[side][left.at + 1]?.gap;
  const before = slot.ours?.gap ?? slot.theirs?.gap;
  if (right.kind === 'line') return before || after || '\n';
  if (/\s$/.test(left.text) || /^\s/.test(right.text)) return '';
  if (after === '' && OPENING.test(left.text)) return '';
  const isUnspaced = UNSPACED.test(left.text) || UNSPACED.test(right.text);
  if (!isUnspaced && WORDY.test(left.text) && WORDY.test(right.text)) return ' ';
  return before ?? (after || (isUnspaced ? '' : ' '));
}

function gapBetween(previous: Slot, slot: Slot, versions: Record<Side, Token[]>): string {
  const gaps = SIDES.flatMap((side) =>
    (previous[side]?.at ?? -2) + 1 === slot[side]?.at ? (slot[side].gap ?? []) : [],
  );
  return (
    gaps.find((gap) => gap !== slot.base?.gap) ?? gaps[0] ?? gapBetweenStrangers(previous, slot, versions)
  );
}

/** The tokens of merged slots. A space keeps only the marks that make sense between its new neighbours. */
export function spaced(slots: Slot[], versions: Record<Side, Token[]>): Token[] {
  const tokens: Token[] = [];
  for (const [at, slot] of slots.entries()) {
    const token = blend(slot) as Token;
    const left = tokens.at(-1);
    if (!isWord(token)) {
      tokens.push(token);
      continue;
    }
    const gap = left && isWord(left) ? gapBetween(slots[at - 1] as Slot, slot, versions) : undefined;
    const gapLook =
      token.gapLook &&
      within(token.gapLook, [left?.looks.at(-1) ?? '', token.looks[0] ?? ''], token.loose ? 'some' : 'every');
    tokens.push(gap === token.gap && gapLook === token.gapLook ? token : { ...token, gap, gapLook });
  }
  return tokens;
}
