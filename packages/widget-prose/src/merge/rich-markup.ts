// Sanitised rich text as tokens, and back. It is regular enough to need no parser.

import { unescapeHtml } from '../rich-text/tree.js';
import { HEADINGS } from '../rich-text/vocabulary.js';
import { lookOf, nameOf } from './looks.js';
import { closing, inlineMarkup } from './markup.js';
import { isWord, type OpenerKind, type Span, type Token, type TokenList } from './tokens.js';

const ATTRIBUTES = '(?: [\\w-]+="[^"]*")*';
const TAG = new RegExp(`<(/?)([a-z\\d]+)${ATTRIBUTES}>`, 'g');
const CODE_TAG = new RegExp(`^<code${ATTRIBUTES}>`);

/** A group has no token of its own: it is there as long as one of its members is. */
const KINDS = new Map<string, OpenerKind | 'group'>([
  ...[...HEADINGS, 'p', 'pre', 'hr', 'dt', 'summary'].map((name) => [name, 'block'] as const),
  ...['li', 'dd', 'details'].map((name) => [name, 'item'] as const),
  ...['ul', 'ol', 'dl', 'table', 'blockquote'].map((name) => [name, 'group'] as const),
  ['tr', 'row'],
  ['td', 'cell'],
  ['th', 'cell'],
]);

/** An opener, with the inline markup that follows it. */
export interface Part {
  kind: OpenerKind;
  tag: string;
  parents: readonly string[];
  level: number;
  apart: number;
  inline: string;
}

/** What has a token of its own is known among parents by its kind alone, so that a change to it is one change. */
function asParent(tag: string): string {
  const name = nameOf(tag);
  return KINDS.get(name) === 'group' ? tag : `<${name === 'th' ? 'td' : name}>`;
}

export function partsOf(html: string): Part[] {
  const parts: Part[] = [];
  const stack: (readonly string[])[] = [[]];
  let [start, level, apart] = [0, 0, 0];
  /** The tag of the group that has just ended, '/' after any other block, and '' at the start of one. */
  let ended = '';
  let block: Part | undefined;
  const add = (kind: OpenerKind, tag: string, inline = ''): Part => {
    parts.push({ kind, tag, parents: stack.at(-1) as string[], level, apart, inline });
    apart = 0;
    return parts.at(-1) as Part;
  };
  for (const { 0: tag, 1: isEnd, 2: name = '', index } of html.matchAll(TAG)) {
    const kind = KINDS.get(name);
    if (!kind && name !== 'thead' && name !== 'tbody') continue;
    const inline = html.slice(start, index);
    const isEmpty = isEnd && !ended && (kind === 'item' || kind === 'cell');
    if (block) block.inline = inline;
    else if (inline || isEmpty) add('block', '<p>', inline);
    [start, block] = [index + tag.length, undefined];
    const parents = stack.at(-1) as string[];
    if (isEnd) {
      ended = kind === 'group' ? (parents.at(-1) as string) : '/';
      if (kind === 'row') level--;
      if (kind && kind !== 'block') stack.pop();
      continue;
    }
    if (name === 'hr') add('block', '', tag);
    else if (kind === 'block') block = add(kind, tag);
    else if (kind) {
      if (kind !== 'group') add(kind, tag);
      if (kind === 'row') level++;
      if (ended === tag) apart = parents.length + 1;
      stack.push([...parents, asParent(tag)]);
    }
    ended = name === 'hr' ? '/' : '';
  }
  if (start < html.length) add('block', '<p>', html.slice(start));
  return parts.map(withCodeTag);
}

function withCodeTag(part: Part): Part {
  const code = nameOf(part.tag) === 'pre' && CODE_TAG.exec(part.inline)?.[0];
  return code
    ? { ...part, tag: part.tag + code, inline: part.inline.slice(code.length, -'</code>'.length) }
    : part;
}

function spansOf(inline: string): Span[] {
  const spans: Span[] = [];
  const open: string[] = [];
  let [start, look] = [0, ''];
  const addText = (end: number): void => {
    if (end > start) spans.push({ text: unescapeHtml(inline.slice(start, end)), look });
  };
  for (const { 0: tag, 1: isEnd, 2: name = '', index } of inline.matchAll(TAG)) {
    if (index < start) continue;
    addText(index);
    const isTarget = tag.startsWith('<a id=');
    start = index + tag.length + (isTarget ? '</a>'.length : 0);
    if (isTarget || ['br', 'img', 'input', 'hr'].includes(name)) {
      spans.push({ text: inline.slice(index, start), look, isMarkup: true });
      continue;
    }
    if (isEnd) open.pop();
    else open.push(tag);
    look = lookOf(open);
  }
  addText(inline.length);
  return spans;
}

export function readParts(parts: Part[], list: TokenList, isUntouched: (inline: string) => boolean): void {
  for (const { kind, tag, parents, level, apart, inline } of parts) {
    list.level = level;
    list.open(kind, tag, parents).apart = apart;
    if (isUntouched(inline)) list.write([{ text: inline, look: '', isMarkup: true }]);
    else if (inline) list.write(spansOf(inline), nameOf(tag) === 'pre' ? 'line' : 'word');
  }
  list.level = 0;
}

/** The tokens of one text as HTML, which is yet to be sanitised. */
export function markupOf(tokens: Token[]): string {
  const pieces: string[] = [];
  const open: string[] = [];
  let [block, words] = ['<p>', [] as Token[]];
  const endBlock = (): void => {
    if (words.length > 0 || nameOf(block) === 'pre')
      pieces.push(block, inlineMarkup(words), closing(block.match(/<\w+/g) ?? []));
    [block, words] = ['<p>', []];
  };
  for (const token of tokens) {
    if (isWord(token)) {
      words.push(token);
      continue;
    }
    endBlock();
    const { kind, text, parents, apart } = token;
    const differing = open.findIndex((tag, at) => tag !== parents[at] || at + 1 === apart);
    if (differing >= 0) pieces.push(closing(open.splice(differing)));
    for (const tag of parents.slice(open.length)) {
      pieces.push(tag);
      open.push(tag);
    }
    if (kind === 'block') block = text;
    else {
      pieces.push(text);
      open.push(asParent(text));
    }
  }
  endBlock();
  return pieces.join('') + closing(open);
}
