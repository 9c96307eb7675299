// Markdown passes anything shaped like a tag on as HTML, where `List<T>` or `<script setup>` would vanish.
// Here a tag is markup only if documents use it and it is closed; any other is shown as it was written.
import type { MarkdownIt, StateBlock, StateCore, Token } from 'markdown-it';
import { WRAPPERS } from '../rich-text/allow-list.js';
import { BLOCKS, PLAIN_MARKS } from '../rich-text/vocabulary.js';
import { builtInRule, findLine, INTERRUPTS, indentAt, lineAt, pushCode } from './block-rules.js';

const MARKUP = new Set([
  ...BLOCKS,
  ...WRAPPERS,
  ...PLAIN_MARKS,
  ...'a abbr audio b bdi big br cite col colgroup del dfn font i iframe img input ins picture'.split(' '),
  ...'rp rt ruby samp source span strike time track tt var video wbr'.split(' '),
]);

/** Tags that are markup with no closing tag. */
const STANDS_ALONE = /^<(\/?br\b|wbr\b|hr\b|(img|source|track)\s[^>]*src|input\s[^>]*checkbox)/i;
const TAG = /<!--.*?(?:-->|$)|<(\/?)([a-z][^\s/<>]*)(?![^\s/<>])(?:"[^"<]*"|'[^'<]*'|[^<>"'])*>/gis;

const htmlBlock = builtInRule('html_block');

export function literalTags(md: MarkdownIt): void {
  md.block.ruler.at('html_block', markupBlock, INTERRUPTS);
  md.core.ruler.after('inline', 'literal_tags', showLiteralTags);
}

function markupBlock(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const line = lineAt(state, start);
  if (!line.startsWith('<') || indentAt(state, start) > 3) return false;
  if (line.startsWith('<!--'))
    return isFollowedBy(state, start, '-->') && htmlBlock(state, start, end, silent);
  const name = /^<\/?([a-z][^\s/<>]*)/i.exec(line)?.[1]?.toLowerCase() ?? '';
  if (['script', 'style', 'svg'].includes(name)) return sourceBlock(state, start, end, silent, name);
  if (!MARKUP.has(name)) return false;
  const opensSentence = /^<\w+> \S/.test(line) && !isFollowedBy(state, start, `</${name}>`);
  return !opensSentence && htmlBlock(state, start, end, silent);
}

/** Where each closing text last occurs in a document, so that it is sought only once. */
const lastPlaces = new WeakMap<StateBlock, Map<string, number>>();

function isFollowedBy(state: StateBlock, line: number, text: string): boolean {
  const places = lastPlaces.get(state) ?? new Map<string, number>();
  const last = places.get(text) ?? state.src.lastIndexOf(text);
  lastPlaces.set(state, places.set(text, last));
  return last >= (state.bMarks[line] ?? 0);
}

/** A whole script, stylesheet or drawing cannot take effect, so it is shown as code. */
function sourceBlock(state: StateBlock, start: number, end: number, silent: boolean, name: string): boolean {
  if (!/^<[^/].*>$/.test(lineAt(state, start))) return false;
  const close = findLine(state, start, end, (line) => line.endsWith(`</${name}>`));
  if (close === undefined) return false;
  if (!silent) pushCode(state, 'html', state.getLines(start, close + 1, state.blkIndent, true), close + 1);
  return true;
}

function showLiteralTags(state: StateCore): void {
  const tokens = state.tokens.flatMap((token) => token.children ?? [token]);
  const paired = pairedTokens(tokens);
  // A comment or frame that is left open would hide all that follows it.
  const closesComments = state.src.lastIndexOf('-->') > state.src.lastIndexOf('<!--');
  const closesFrames = /<\/iframe>/i.test(state.src);
  const isMarkup = (tag: string, name: string | undefined): boolean => {
    if (name === undefined) return tag.endsWith('-->') || closesComments;
    return name === 'iframe' ? closesFrames || tag.endsWith('/>') : MARKUP.has(name);
  };
  for (const token of tokens) {
    if (token.type === 'html_block') {
      token.content = token.content.replace(TAG, (tag, _slash, name?: string) =>
        isMarkup(tag, name?.toLowerCase()) ? tag : state.md.utils.escapeHtml(tag),
      );
    } else if (token.type === 'html_inline' && !paired.has(token)) {
      const { content } = token;
      if (/^<a\s+(name|id)=/i.test(content)) token.content += '</a>';
      else if (!content.startsWith('<!--') && !STANDS_ALONE.test(content)) token.type = 'text';
    }
  }
}

/** The tokens with a known tag that is both opened and closed, or is an item of an open list. */
function pairedTokens(tokens: Token[]): Set<Token> {
  const paired = new Set<Token>();
  const unclosed = new Map([...MARKUP].map((name) => [name, [] as Token[]]));
  for (const token of tokens.filter(({ type }) => type.startsWith('html_'))) {
    for (const [, slash, written = ''] of token.content.matchAll(TAG)) {
      const name = written.toLowerCase();
      if (name === 'li' && (unclosed.get('ul')?.length || unclosed.get('ol')?.length)) paired.add(token);
      if (!slash) unclosed.get(name)?.push(token);
      const opener = slash ? unclosed.get(name)?.pop() : undefined;
      if (opener) paired.add(opener).add(token);
    }
  }
  return paired;
}
