import { allSpans, bestSpan, type Span } from './occurrences.js';
import type { Query } from './query.js';
import { fold, normalize } from './terms.js';

/** A text is folded in such stretches. Only three of them are then taken apart character by character. */
const STRETCH = /.{1,400}[\p{M}ﾞﾟ]{0,30}/gsu;
/** A letter with the marks that folding may join to it. */
const CHARACTER = /.[\p{M}ﾞﾟ]{0,30}/gsu;

/** The part of a text around its best match. Spans count `characters`. */
export interface Passage {
  /** Any white space but a single space is one line break. */
  characters: string[];
  best: Span;
  matches: Span[];
}

/** The stretches around the best match, and where it is in them once they are folded. */
function neighbourhood(text: string, query: Query): { near: string; span: Span } | undefined {
  const stretches = text.match(STRETCH) ?? [];
  const folds = stretches.map(fold);
  const span = bestSpan(folds.join(''), query);
  if (!span) return undefined;
  let [index, start] = [0, 0];
  const lengthOf = (at: number): number => folds[at]?.length ?? 0;
  while (start + lengthOf(index) + lengthOf(index + 1) <= span.from) start += lengthOf(index++);
  return {
    near: stretches.slice(index, index + 3).join(''),
    span: { from: span.from - start, to: span.to - start },
  };
}

export function passageIn(text: string, query: Query): Passage | undefined {
  const found = neighbourhood(text.replace(/\s{2,}|[^\S ]/g, '\n'), query);
  if (!found) return undefined;
  const characters = normalize(found.near).match(CHARACTER) ?? [];
  const folds = characters.map((each) =>
    each.length === 1 && each < '\x80' ? each.toLowerCase() : fold(each),
  );
  // For each position in the folded text, the character that it came from.
  const origins: number[] = [];
  for (const [index, { length }] of folds.entries()) for (let n = 0; n < length; n++) origins.push(index);
  const originOf = (at: number): number => origins[at] ?? characters.length - 1;
  const unfolded = ({ from, to }: Span): Span => ({ from: originOf(from), to: originOf(to - 1) + 1 });
  const spans = [found.span, ...allSpans(folds.join(''), query)].sort((a, b) => a.from - b.from);
  return { characters, best: unfolded(found.span), matches: spans.map(unfolded) };
}
