const segmenter = new Intl.Segmenter('en', { granularity: 'word' });

/** The segmenter's time grows with the square of its input, so it is given short pieces. */
const PIECE = /\n|[^\S\n]+|[\p{sc=Latin}\p{sc=Cyrillic}]{1,40}(?=[,.]\s)|[^\s。，、]{1,300}|./gsu;
const NEEDS_NO_SPLIT = /^(.|\s+|[\p{sc=Latin}\p{sc=Cyrillic}\d]+)$/u;

/** Cuts `text` into words, punctuation, line ends and spaces, also in scripts that are written without spaces. */
export function splitWords(text: string): string[] {
  return (text.match(PIECE) ?? []).flatMap((piece) =>
    NEEDS_NO_SPLIT.test(piece) ? piece : Array.from(segmenter.segment(piece), ({ segment }) => segment),
  );
}

/** Cuts `text` into sentences and line ends, which is far quicker than finding its words. */
export function splitSentences(text: string): string[] {
  return text.match(/\n|[^\n.。]+[.。]*|[.。]+/g) ?? [];
}
