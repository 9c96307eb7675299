// VitePress and Docusaurus `:::` containers, MkDocs `!!!` admonitions and GitHub `[!NOTE]` alerts.
import type { MarkdownIt, StateBlock, StateCore, Token } from 'markdown-it';
import { calloutKind } from '../blocks/callout-kind.js';
import { findLine, INTERRUPTS, indentAt, lineAt } from './block-rules.js';

interface Box {
  name: string;
  /** Markdown. Without one the name is shown; '' shows nothing. */
  title: string | undefined;
  fold?: 'open' | 'closed';
}

/** Containers that only tell a site generator how to lay out their content. */
const INVISIBLE = ['raw', 'v-pre', 'code-group', 'tab'];

export function callouts(md: MarkdownIt): void {
  md.block.ruler.before('table', 'container', container, INTERRUPTS);
  md.block.ruler.before('table', 'admonition', admonition, INTERRUPTS);
  md.core.ruler.after('block', 'alerts', alerts);
}

function container(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const opening = /^:{3,}\s*\{?\.?([\w-]+)\}?(.*)$/s.exec(lineAt(state, start));
  if (!opening || indentAt(state, start) > 3) return false;
  const close = findLine(state, start + 1, end, closesContainer());
  if (close === undefined) return false;
  if (silent) return true;

  const [, name = '', rest = ''] = opening;
  const [flags = ''] = /\{(open|no-title)\}$/.exec(rest) ?? [];
  const given = rest
    .replace(flags, '')
    .trim()
    .replace(/^\[(.*)\]$/, '$1');
  const box: Box = { name, title: flags === '{no-title}' ? given : given || undefined };
  if (name === 'details') box.fold = flags === '{open}' ? 'open' : 'closed';
  pushBox(state, box, start + 1, close);
  state.line = close + 1;
  return true;
}

/** A test for successive lines that passes at the closing marker, skipping code and inner containers. */
function closesContainer(): (line: string) => boolean {
  let depth = 1;
  let fence: string | undefined;
  return (line) => {
    const marker = /^(`{3,}(?=[^`]*$)|~{3,})/.exec(line)?.[0];
    if (fence) fence = marker === line && line.startsWith(fence) ? undefined : fence;
    else if (marker) fence = marker;
    else if (line.startsWith(':::')) depth += /^:+$/.test(line) ? -1 : 1;
    return depth === 0;
  };
}

function admonition(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const opening = /^(?:(!!!|\?\?\?\+?) ?([a-z][\w-]*)|===\+?(?= "))(.*)$/is.exec(lineAt(state, start));
  if (!opening || indentAt(state, start) > 3) return false;
  if (silent) return true;

  const [, marker = '', name = 'tab', rest = ''] = opening;
  const box: Box = { name, title: /^[^"]*"(.*)"$/.exec(rest)?.[1] ?? (rest ? name + rest : undefined) };
  if (marker.startsWith('?')) box.fold = marker.endsWith('+') ? 'open' : 'closed';
  let close = start + 1;
  while (close < end && (state.isEmpty(close) || indentAt(state, close) >= 4)) close++;
  state.blkIndent += 4;
  pushBox(state, box, start + 1, close);
  state.blkIndent -= 4;
  state.line = close;
  return true;
}

function pushBox(state: StateBlock, { name, title, fold }: Box, start: number, end: number): void {
  const invisible = INVISIBLE.includes(name);
  const tag = fold ? 'details' : invisible ? 'div' : 'blockquote';
  const open = state.push('box_open', tag, 1);
  if (fold === 'open') open.attrSet('open', '');
  if (tag === 'blockquote') open.attrSet('data-callout', calloutKind(name));
  state.tokens.push(...titleTokens(state, title ?? (invisible ? '' : capitalize(name)), Boolean(fold)));

  const { lineMax } = state;
  state.lineMax = end;
  state.md.block.tokenize(state, start, end);
  state.lineMax = lineMax;
  state.push('box_close', tag, -1);
}

function alerts(state: StateCore): void {
  state.tokens = state.tokens.flatMap((token, index, tokens) => {
    const first = tokens[index + 2];
    if (token.type !== 'blockquote_open' || first?.type !== 'inline') return [token];
    const [marker, name = '', title] = /^\[!([a-z]+)\](?![([])[+-]?[ \t]*(.*)\n?/i.exec(first.content) ?? [];
    if (!marker) return [token];
    first.content = first.content.slice(marker.length);
    token.attrSet('data-callout', calloutKind(name));
    return [token, ...titleTokens(state, title || capitalize(name), false)];
  });
}

function titleTokens(state: StateBlock | StateCore, title: string, folds: boolean): Token[] {
  if (!title) return [];
  const tags = folds ? ['summary'] : ['p', 'strong'];
  return [
    ...tags.map((tag) => new state.Token('title_open', tag, 1)),
    Object.assign(new state.Token('inline', '', 0), { content: title, children: [] }),
    ...tags.toReversed().map((tag) => new state.Token('title_close', tag, -1)),
  ];
}

function capitalize(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).toLowerCase();
}
