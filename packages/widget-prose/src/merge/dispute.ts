// A passage in dispute, as it is put to whoever decides.
import { hash } from 'node:crypto';
import { budgetFor, commonItems } from '../align/common-items.js';
import { unescapeHtml } from '../rich-text/tree.js';
import { lookOf, nameOf, tagsOf } from './looks.js';
import { inlineMarkup } from './markup.js';
import { isWord, keyOf, type Token } from './tokens.js';

export type Choice = 'mine' | 'theirs' | 'both';

/** A passage that two edits want in different ways. Each version has a few of the words around it. */
export interface Dispute {
  mine: string;
  theirs: string;
  /** The same as HTML, with `<ins>` around the words that only that version has. */
  html: { mine: string; theirs: string };
  /** Whether the text can hold both. */
  both: boolean;
  /** The same for the same two versions, whatever words are around them. */
  key: string;
}

/** Decides a dispute. */
export type Settle = (dispute: Dispute) => Choice;

/** One version of a passage, between the words of its line that are not in dispute. */
export interface Passage {
  before: Token[];
  own: Token[];
  after: Token[];
}

/** In tokens. */
export const CONTEXT = 10;
const CODE_CONTEXT = 2;
const LONGEST = 3000;

const PLACES: Record<string, string> = {
  p: 'paragraph',
  ul: 'list',
  ol: 'numbered list',
  blockquote: 'quote',
  pre: 'code',
};

function word(model: Token, text: string, gap = model.gap): Token {
  return { ...model, kind: 'word', text, gap, looks: [model.looks[0] ?? ''] };
}

/** A picture may have an address that only its widget can resolve, so it is named and not shown. */
function legible(token: Token): Token {
  if (token.kind !== 'markup') return token;
  const attribute = (name: string): string => new RegExp(` ${name}="([^"]*)"`).exec(token.text)?.[1] ?? '';
  const whole: Record<string, string> = {
    img: `[picture ${attribute('alt')} …${attribute('src').slice(-12)}]`,
    input: token.text.includes(' checked') ? '☑' : '☐',
    br: '↵',
    hr: '[divider]',
  };
  const single = /^<(\w+)[^<]*$/.exec(token.text)?.[1] ?? '';
  return word(token, unescapeHtml(whole[single] ?? token.text.replace(/<(?:[^">]|"[^"]*")*>/g, '')));
}

/** Where only the kind of a block is in dispute, that has to be put into words. */
function described(opener: Token): Token {
  const names = [...opener.parents, opener.text].map((tag) => {
    const name = nameOf(tag);
    const details = [...tag.matchAll(/="([^"]*)"/g)].map(([, value]) => ` ${value}`).join('');
    return (PLACES[name] ?? name.replace(/^h(\d)$/, 'heading $1').replace(/^(?!heading).*/, '')) + details;
  });
  return word(opener, `[${names.filter(Boolean).join(', ') || `level ${opener.parents.length + 1}`}]`, ' ');
}

function marked(token: Token, withGap: boolean): Token {
  const mark = (look: string): string => lookOf([...tagsOf(look), '<ins>']);
  return { ...token, looks: token.looks.map(mark), gapLook: withGap ? mark(token.gapLook) : token.gapLook };
}

function shown({ before, own, after }: Passage, shared: Set<number>): { text: string; html: string } {
  const isCode = [...before, ...own, ...after].some(({ kind }) => kind === 'line');
  const most = isCode ? CODE_CONTEXT : CONTEXT;
  const dots = (cut: boolean, model: Token | undefined): Token[] =>
    cut && model && !isCode ? [{ ...word(model, '…', ' '), looks: [''], gapLook: '' }] : [];
  const differs = (at: number): boolean => own[at] !== undefined && !shared.has(at);
  const tokens = [
    ...dots(before.length > most, before[0]),
    ...before.slice(-most).map(legible),
    ...own
      .slice(0, LONGEST)
      .map((token, at) =>
        isWord(token) && differs(at) ? marked(legible(token), differs(at - 1)) : legible(token),
      ),
    ...dots(own.length > LONGEST, own[0]),
    ...after.slice(0, most).map(legible),
    ...dots(after.length > most, after[0]),
  ];
  const lines: Token[][] = [[]];
  for (const token of tokens) {
    const line = lines.at(-1) as Token[];
    if (isWord(token))
      line.push({ ...token, gap: line.length === 0 ? undefined : (token.gap ?? (isCode ? '\n' : ' ')) });
    else if (token.kind === 'cell' && line.length > 0) line.push(word(token, '│', ' '));
    else if (token.level === 0) lines.push([]);
  }
  const filled = lines.filter((line) => line.length > 0);
  const tag = isCode ? 'pre' : 'p';
  return {
    text: filled.map((line) => line.map(({ gap = '', text }) => gap + text).join('')).join('\n'),
    html: filled.map((line) => `<${tag} dir="auto">${inlineMarkup(line)}</${tag}>`).join(''),
  };
}

/** With `moved`, the passages have the same words in different places, and all of those are marked. */
export function disputeOf(mine: Passage, theirs: Passage, { both = false, moved = false }): Dispute {
  const isShape = [mine, theirs].every(({ own }) => own.length > 0 && !own.some(isWord));
  const [a, b] = [mine, theirs].map((passage) =>
    isShape ? { ...passage, own: passage.own.map(described) } : passage,
  ) as [Passage, Passage];
  const keys = ({ own }: Passage): string[] =>
    own.slice(0, LONGEST).map((token) => `${keyOf(token)}\0${token.looks}`);
  const common = moved
    ? []
    : commonItems(keys(a), keys(b), budgetFor(Math.min(a.own.length, b.own.length, LONGEST)));
  const [ours, other] = [
    shown(a, new Set(common.map(([at]) => at))),
    shown(b, new Set(common.map(([, at]) => at))),
  ];
  const html = { mine: ours.html, theirs: other.html };
  const versions = [mine, theirs].map(({ own }) => own.map((token) => `${keyOf(token)}\0${token.looks}`));
  return {
    mine: ours.text,
    theirs: other.text,
    html,
    both,
    key: hash('sha256', JSON.stringify(moved ? html : versions)),
  };
}
