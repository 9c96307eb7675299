import MarkdownIt, { type StateBlock, type StateCore, type Token } from 'markdown-it';
import { builtInRule, pushCode } from '../markdown/block-rules.js';
import { boundedTokens, measureAddresses } from '../markdown/bounds.js';
import { dialect, MAX_NESTING } from '../markdown/dialect.js';
import { documentLimits, LimitError, Meter } from '../rich-text/limits.js';
import { looksLikeMarkdown } from './looks.js';

/** The shortest line that an editor may have broken to fit its width, with the word that did not fit. */
const WRAPPED_LINE = 60;

const reference = builtInRule('reference');

const md = new MarkdownIt({ linkify: true, maxNesting: MAX_NESTING }).use(dialect).use(boundedTokens);
md.block.ruler.at('reference', usedReference);
md.block.ruler.before('code', 'front_matter', frontMatter);
md.core.ruler.push('as_meant', asMeant);

/**
 * HTML for a pasted text that looks like Markdown, or is known to be. It is undefined for any other text, and for
 * one that is beyond the limits of a document. HTML in the text stays text. With `isInline` only marks, links and
 * formulas are read, as for a line that is pasted into a sentence.
 */
export function renderPastedMarkdown(
  text: string,
  { isKnown = false, isInline = false }: { isKnown?: boolean; isInline?: boolean } = {},
): string | undefined {
  const source = text.replace(/\r\n?/g, '\n');
  try {
    const tokens = isInline ? md.parseInline(source, {}) : md.parse(source, {});
    if (tokens.some(({ level }) => level >= MAX_NESTING - 1)) return undefined;
    if (!isKnown && !looksLikeMarkdown(tokens, source.split('\n'))) return undefined;
    measureAddresses(tokens, new Meter(documentLimits(source)));
    keepLineBreaks(tokens);
    return md.renderer.render(tokens, md.options, {});
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

function frontMatter(state: StateBlock, start: number): boolean {
  const [whole, fields] = (start === 0 && /^---\n([\w-]+:.*?)\n---(?=\n|$)/s.exec(state.src)) || [];
  if (!whole || !fields || state.level > 0) return false;
  pushCode(state, 'yaml', fields, whole.split('\n').length);
  return true;
}

const usedLabels = new WeakMap<StateBlock, Set<string>>();

function isUsed(state: StateBlock, label: string): boolean {
  const { normalizeReference } = md.utils;
  const labels =
    usedLabels.get(state) ??
    new Set(state.src.match(/(?<=\[)[^[\]]+(?=\](?![:(]))/g)?.map(normalizeReference));
  usedLabels.set(state, labels);
  return labels.has(normalizeReference(label));
}

/** A definition that no link uses stays in sight, and so does a footnote. */
function usedReference(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const at = (state.bMarks[start] ?? 0) + (state.tShift[start] ?? 0);
  if (state.src.startsWith('[^', at) || !reference(state, start, end, silent)) return false;
  const content = state.getLines(start, state.line, state.blkIndent, false).trim();
  if (silent || isUsed(state, content.slice(1, content.indexOf(']:')))) return true;
  state.push('paragraph_open', 'p', 1);
  state.push('text', '', 0).content = content;
  state.push('paragraph_close', 'p', -1);
  return true;
}

/** Puts the tokens in the terms of rich text. */
function asMeant({ tokens, Token }: StateCore): void {
  tokens.forEach((token, index) => {
    if (token.type === 'fence' || token.type === 'code_block')
      token.content = token.content.replace(/\n$/, '');
    const align = /^text-align:(\w+)/.exec(String(token.attrGet('style')))?.[1];
    if (align) token.attrs = [['align', align]];
    const [first] = token.children ?? [];
    if (!first || !token.children) return;
    keepSigns(token.children);
    const box = tokens[index - 2]?.type === 'list_item_open' && /^\[([ xX])\](?=\s)/.exec(token.content);
    if (!box || !first.content.startsWith(box[0])) return;
    first.content = first.content.slice(box[0].length);
    const input = new Token('checkbox', 'input', 0);
    input.attrSet('type', 'checkbox');
    if (box[1] !== ' ') input.attrSet('checked', '');
    token.children.unshift(input);
  });
}

/** `__init__`, `2*3*4` and the stars of a path's pattern mean no emphasis. */
function keepSigns(tokens: Token[]): void {
  const textAt = (index: number): string => (tokens[index]?.type === 'text' ? tokens[index].content : '');
  const open: number[] = [];
  for (const [end, token] of tokens.entries()) {
    if (token.tag !== 'em' && token.tag !== 'strong') continue;
    if (token.nesting > 0) {
      open.push(end);
      continue;
    }
    const start = open.pop() as number;
    const isName = token.markup === '__' && end === start + 2 && /^[a-z_]+$/.test(textAt(start + 1));
    const isProduct = /[A-Za-z\d]$/.test(textAt(start - 1)) && /^\w/.test(textAt(end + 1));
    const isPattern =
      /[/.]$/.test(textAt(start - 1)) ||
      (textAt(end - 1).endsWith('/') && /^(?:\/|\.\w)/.test(textAt(end + 1)));
    if (!isName && !isProduct && !isPattern) continue;
    for (const sign of [tokens[start] as Token, token])
      Object.assign(sign, { type: 'text', tag: '', nesting: 0, content: sign.markup });
  }
}

/** A line break stays, unless the text was wrapped to a width, as sentences that run on over long lines show. */
function keepLineBreaks(tokens: Token[]): void {
  const paragraphs = tokens
    .filter(({ type, content }) => type === 'inline' && content.includes('\n'))
    .map(({ content, children }) => {
      const lines = content.split('\n').map((line) => line.trim());
      const breaks = lines.slice(1).map((next, index) => {
        const line = lines[index] as string;
        const isFull = line.length + (next.split(' ', 1)[0] as string).length >= WRAPPED_LINE;
        return { isFull, runsOn: isFull && /^\p{Ll}/u.test(next) && !/[.!?]$/.test(line) };
      });
      return { children: children ?? [], breaks };
    });
  const all = paragraphs.flatMap(({ breaks }) => breaks);
  const isWrapped = all.filter(({ runsOn }) => runsOn).length >= all.length / 3;
  for (const { children, breaks } of paragraphs) {
    if (isWrapped && breaks.filter(({ isFull }) => isFull).length > breaks.length / 2) continue;
    for (const child of children) if (child.type === 'softbreak') child.type = 'hardbreak';
  }
}
