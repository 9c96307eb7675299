import {
  type CSSToken,
  isTokenAtKeyword,
  isTokenBadURL,
  isTokenFunction,
  isTokenSemicolon,
  isTokenString,
  isTokenURL,
  isTokenWhitespace,
  TokenType,
  tokenizer,
} from '@csstools/css-tokenizer';
import { PictureError } from '../picture-error.js';

/** In one stylesheet or value. Each takes some hundred bytes of memory. */
const MOST_TOKENS = 300_000;

/** Functions that take a URL as a string, which may even come from a variable. */
const FETCHING = /^(url|src|image|(-[a-z]+-)?image-set)$/i;
/** Without one of these, or an escape that might spell one, CSS fetches nothing. */
const SUSPECT = /(url|src|image|image-set)\(|@import|\\/i;

/** Whether a URL names a part of the drawing, or holds a picture or a font itself. */
export function staysInside(url: string): boolean {
  return /^ *(#|data:(image\/|font\/|application\/((x-)?font|octet-stream)))/i.test(url);
}

function tokensOf(css: string): CSSToken[] {
  const tokens: CSSToken[] = [];
  for (const reader = tokenizer({ css }); !reader.endOfFile(); ) {
    if (tokens.push(reader.nextToken()) > MOST_TOKENS)
      throw new PictureError(`A stylesheet in the SVG file has over ${MOST_TOKENS} parts.`);
  }
  return tokens;
}

/** The index of the token that ends the function at `start`. */
function endOfFunction(tokens: CSSToken[], start: number): number {
  let depth = 0;
  for (let at = start; at < tokens.length; at++) {
    const [type] = tokens[at] as CSSToken;
    if (type === TokenType.Function || type === TokenType.OpenParen) depth++;
    else if (type === TokenType.CloseParen && --depth === 0) return at;
  }
  return tokens.length;
}

function fetches(tokens: CSSToken[], at: number): boolean {
  const [token, next] = [tokens[at], tokens[at + 1]];
  if (!isTokenFunction(token) || !FETCHING.test(token[4].value)) return false;
  const argument = isTokenWhitespace(next) ? tokens[at + 2] : next;
  return !(/^url$/i.test(token[4].value) && isTokenString(argument) && staysInside(argument[4].value));
}

/** A stylesheet or a value, with `none` for whatever it would fetch, and without its imports. */
export function withoutFetches(css: string): string {
  if (!SUSPECT.test(css)) return css;
  const tokens = tokensOf(css);
  let kept = '';
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as CSSToken;
    // The spaces keep the neighbours of what is taken out from joining.
    if (isTokenAtKeyword(token) && /^import$/i.test(token[4].value)) {
      while (at < tokens.length && !isTokenSemicolon(tokens[at])) at++;
      kept += ' ';
    } else if (fetches(tokens, at)) {
      at = endOfFunction(tokens, at);
      kept += ' none ';
    } else {
      kept +=
        isTokenBadURL(token) || (isTokenURL(token) && !staysInside(token[4].value)) ? ' none ' : token[1];
    }
  }
  return kept;
}
