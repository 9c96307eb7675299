import { acceptRichText } from '../rich-text/sanitize.js';
import { attempt, type Merged } from './attempt.js';
import type { Settle } from './dispute.js';
import { mergeTokens } from './merge.js';
import { markupOf, type Part, partsOf, readParts } from './rich-markup.js';
import { type Token, TokenList, Unmergeable, untouchedIn } from './tokens.js';

/** Sanitised rich texts by name, in the order that they are read in. */
export type RichTexts = ReadonlyMap<string, string>;

/** The base's order, with each new text after the one that it follows. Moving whole texts moves no words. */
function inBaseOrder(texts: RichTexts, base: RichTexts): string[] {
  const followers = new Map<string | undefined, string[]>([[undefined, []]]);
  let last: string | undefined;
  for (const name of texts.keys()) {
    if (base.has(name)) last = name;
    if (!followers.get(last)?.push(name)) followers.set(last, [name]);
  }
  return [undefined, ...base.keys()].flatMap((name) => followers.get(name) ?? []);
}

function byText(tokens: Token[]): Map<string, Token[]> {
  const texts = new Map<string, Token[]>();
  let current: Token[] | undefined;
  for (const token of tokens) {
    if (token.kind === 'text' ? texts.has(token.text) : !current) throw new Unmergeable();
    if (token.kind !== 'text') current?.push(token);
    else current = texts.set(token.text, []).get(token.text);
  }
  return texts;
}

/**
 * Combines two edits of some rich texts, between which passages may have moved. An edit may add and remove texts,
 * as when it splits or joins them. `settle` decides each passage in dispute. The results are sanitised.
 */
export function mergeRichTexts(
  base: RichTexts,
  ours: RichTexts,
  theirs: RichTexts,
  settle?: Settle,
): Merged<RichTexts> {
  return attempt(ours, settle, (settle) => {
    const versions = [base, ours, theirs].map((texts) =>
      inBaseOrder(texts, base).map((name): [string, Part[]] => [name, partsOf(texts.get(name) as string)]),
    );
    const isUntouched = untouchedIn(
      versions.map((texts) => texts.flatMap(([, parts]) => parts.map(({ inline }) => inline))),
    );
    const tokens = versions.map((texts) => {
      const list = new TokenList();
      for (const [name, parts] of texts) {
        list.open('text', name);
        readParts(parts, list, isUntouched);
      }
      return list.tokens;
    }) as [Token[], Token[], Token[]];

    const merged = new Map<string, string>();
    for (const [name, own] of byText(mergeTokens(...tokens, { settle }))) {
      const html = acceptRichText(markupOf(own));
      // A text without blocks stays so.
      const bare = /^<p>((?:(?!<\/p>).)*)<\/p>$/s.exec(html.length < 10_000 ? html : '')?.[1];
      const isBare = [ours, theirs].every(
        (texts) => !/^<(?:p|h\d|[uod]l|table|pre|blockquote|details|hr)\b/.test(texts.get(name) ?? ''),
      );
      merged.set(name, bare !== undefined && isBare ? bare : html);
    }
    return merged;
  });
}
