// Markdown can say much in few characters too: a short row stands for all the cells of its table, and a
// reference for a long address.
import type { MarkdownIt, Token } from 'markdown-it';
import { LimitError, type Meter } from '../rich-text/limits.js';

/** Several for each element that a document may have. */
const MAX_TOKENS = 500_000;

const counts = new WeakMap<object, { tokens: number }>();

function countToken(env: object): void {
  const count = counts.get(env) ?? { tokens: 0 };
  if (count.tokens++ === 0) counts.set(env, count);
  if (count.tokens <= MAX_TOKENS) return;
  throw new LimitError(
    `The document has more than ${MAX_TOKENS} cells, lines and marks. Split it into several.`,
  );
}

/** Stops the parser once it has made too many tokens. */
export function boundedTokens(md: MarkdownIt): void {
  md.block.State = class extends md.block.State {
    override push(...token: Parameters<MarkdownIt['block']['State']['prototype']['push']>): Token {
      countToken(this.env);
      return super.push(...token);
    }
  };
  md.inline.State = class extends md.inline.State {
    override push(...token: Parameters<MarkdownIt['inline']['State']['prototype']['push']>): Token {
      countToken(this.env);
      return super.push(...token);
    }
  };
}

/** Tokens share the address of a reference, so they are measured before they are written out. */
export function measureAddresses(tokens: Token[], meter: Meter): void {
  for (const { attrs, children } of tokens) {
    for (const [, value] of attrs ?? []) meter.addSize(String(value).length);
    if (children) measureAddresses(children, meter);
  }
}
