// How text becomes search terms. Neither engine's own search finds a word inside a run of Chinese, and
// they fold accents differently, so the wiki does this itself and both give the same results.

/** Letters that Unicode does not take apart. */
const SPELLINGS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
};

/** Scripts that put no spaces between words, or none before a word's endings. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const SPACED_LETTER = String.raw`(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])`;
const WORD = new RegExp(`[${UNSPACED}]+|${SPACED_LETTER}+`, 'gu');
const LETTER = new RegExp(String.raw`[${UNSPACED}\p{L}\p{N}\p{M}]`, 'gu');
const INSIDE_WORD = new RegExp(`(?<=${SPACED_LETTER})${SPACED_LETTER}`, 'uy');
const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}]`, 'u');

/** All but ASCII, and the Han and Hangul that fold to themselves. */
const FOLDABLE = /[^\0-\x7f\u3400-\u9fff\uac00-\ud7a3]/gu;
const PILE_OF_MARKS = /\p{M}(?<=\p{M}{31})\p{M}{0,9999}/gu;

const LONGEST_TERM = 40;
/** A word of this many letters also finds longer words that start with it. */
export const SHORTEST_PREFIX = 3;

/** Marks the terms of a title. No word has this character. */
export const TITLE_PREFIX = '^';

/** Drops case, width and the accents of Latin, Greek, Cyrillic, Hebrew and Arabic. */
export function foldCharacter(character: string): string {
  const bare = character
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\u0591-\u05bd\u064b-\u0652]/g, '');
  return SPELLINGS[bare] ?? bare.normalize('NFC');
}

/** NFC, without the marks beyond the 30th on one letter: putting them in order takes quadratic time. */
export function normalize(text: string): string {
  return text.replace(PILE_OF_MARKS, '').normalize('NFC');
}

export function fold(text: string): string {
  const folds = new Map<string, string>();
  const folded = normalize(text).replace(FOLDABLE, (character) => {
    if (!folds.has(character)) folds.set(character, foldCharacter(character));
    return folds.get(character) as string;
  });
  return normalize(folded.toLowerCase());
}

/** The words of folded text. A run of an unspaced script counts as one. */
export function wordsOf(folded: string): string[] {
  return folded.match(WORD) ?? [];
}

export function isUnspaced(word: string): boolean {
  return STARTS_UNSPACED.test(word);
}

/** Whether a word may start or end at this position. In an unspaced run, one may anywhere. */
export function isWordEdge(folded: string, at: number): boolean {
  INSIDE_WORD.lastIndex = at;
  return !INSIDE_WORD.test(folded);
}

/** The position of the first letter or digit from `at` on, or the end. */
export function nextLetter(folded: string, at: number): number {
  LETTER.lastIndex = at;
  return LETTER.exec(folded)?.index ?? folded.length;
}

function pairsOf(characters: string[]): string[] {
  return characters.slice(1).map((character, index) => characters[index] + character);
}

/** What a word is indexed under: itself, or each character and each pair of neighbours in an unspaced run. */
export function termsOf(word: string): string[] {
  if (!isUnspaced(word))
    return [word.length > LONGEST_TERM ? [...word].slice(0, LONGEST_TERM).join('') : word];
  const characters = [...word];
  return [...characters, ...pairsOf(characters)];
}

/** The terms that a page must all have to contain a word. */
export function requiredTerms(word: string): string[] {
  const pairs = isUnspaced(word) ? pairsOf([...word]) : [];
  return pairs.length > 0 ? pairs : termsOf(word);
}
