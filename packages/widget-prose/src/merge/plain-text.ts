import { attempt, type Merged } from './attempt.js';
import type { Settle } from './dispute.js';
import { agreed } from './looks.js';
import { mergeTokens } from './merge.js';
import { isWord, type Token, TokenList, untouchedIn } from './tokens.js';

type Versions = [base: string, ours: string, theirs: string];

function mergeStrings(
  versions: Versions,
  settle: Settle | undefined,
  merge: (settle: Settle) => Token[],
): Merged<string> {
  const value = agreed(...versions);
  if (value !== undefined) return { value, conflict: false };
  if (versions.some((text) => typeof text !== 'string')) return { value: versions[1], conflict: true };
  return attempt(versions[1], settle, (settle) => {
    // The first two open the text and its first line.
    const parts = merge(settle).map((token, at) =>
      isWord(token) ? (token.gap ?? '') + token.text : at > 1 ? token.text : '',
    );
    return parts.join('');
  });
}

/**
 * Combines two edits of plain text, by lines and then by words. `settle` decides each passage in dispute.
 *
 * @example mergeText('a red hat', 'a big red hat', 'a red cap').value // 'a big red cap'
 */
export function mergeText(base: string, ours: string, theirs: string, settle?: Settle): Merged<string> {
  const versions: Versions = [base, ours, theirs];
  return mergeStrings(versions, settle, (settle) => {
    const lines = versions.map((text) => text.split(/\r?\n/));
    const isUntouched = untouchedIn(lines);
    const [old, mine, other] = versions.map((text) => text.includes('\r\n')) as [boolean, boolean, boolean];
    const lineBreak = agreed(old, mine, other) ? '\r\n' : '\n';
    const tokens = lines.map((version) => {
      const list = new TokenList();
      list.open('text', '');
      for (const text of version) {
        list.open('block', lineBreak);
        if (text) list.write([{ text, look: '', isMarkup: isUntouched(text) }]);
      }
      return list.tokens;
    }) as [Token[], Token[], Token[]];
    return mergeTokens(...tokens, { settle, oneLine: lines.every(({ length }) => length === 1) });
  });
}

/** As {@link mergeText}, but a line is never merged with another version of itself. */
export function mergeCode(base: string, ours: string, theirs: string, settle?: Settle): Merged<string> {
  const versions: Versions = [base, ours, theirs];
  return mergeStrings(versions, settle, (settle) => {
    const tokens = versions.map((text) => {
      const list = new TokenList();
      list.open('text', '');
      list.open('block', '');
      if (text) list.write([{ text, look: '' }], 'line');
      return list.tokens;
    }) as [Token[], Token[], Token[]];
    return mergeTokens(...tokens, { settle });
  });
}
