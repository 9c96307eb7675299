// Tells a formula between dollar signs from prices and variables. This file also runs in the browser.

const TEX_SIGN = /[\\^_={+<>]/;
/** Two dollar signs that lie in different pieces of markup, or in different strings of a program. */
const CROSSES = /[`"\ufffc]|\]\(|<\//;
/** How the first of two amounts or variables ends, as in `$5-$10`, `$HOME/$USER` and `$HOME$PATH`. */
const UNFINISHED = /^(?:[^\\^]+[-/:;,.=([{@&_+]|[A-Z][A-Z\d_]{3,}|\{\w+\}|\(\w{2,}\))$/;

/**
 * Whether `tex` is a formula when it stands between dollar signs, with the characters `before` and `after` around
 * those. `after` is '' while it is yet to be typed.
 */
export function isDollarFormula(before: string, tex: string, after: string): boolean {
  if (/[A-Za-z\d$\\]/.test(before) || /[\w${]/.test(after)) return false;
  if (/^$|^\s|\s$/.test(tex) || CROSSES.test(tex)) return false;
  // As in "$5 ($\alpha$)".
  if (/(?:^|\s)[([]$/.test(tex)) return false;
  if (!TEX_SIGN.test(tex) && /\s/.test(tex) && /\p{L}{3}|^\d[\d.,]* \p{L}{2}/u.test(tex)) return false;
  if (!tex.includes('\\') && /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}，。、]/u.test(tex))
    return false;
  return /\s/.test(after) || !UNFINISHED.test(tex);
}
