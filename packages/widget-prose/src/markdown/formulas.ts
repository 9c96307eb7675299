// Formulas as GitHub reads them: `$…$` and $`…`$ in a line, and `$$…$$` or a `math` fence as a block.
import type { MarkdownIt, StateBlock, StateCore, StateInline, Token } from 'markdown-it';
import { isDollarFormula } from '../rich-text/dollars.js';
import { FORMULA } from '../rich-text/vocabulary.js';
import { findLine, INTERRUPTS, indentAt, lineAt } from './block-rules.js';

const QUOTED = /\$`([^`]+)`\$/y;
const DOUBLE = /\$\$((?:\\.|[^\\$])+)\$\$/sy;
const SINGLE = /\$((?:\\.|[^\\$])+)\$/sy;

export function formulas(md: MarkdownIt): void {
  const code = (tex: string): string => `<code ${FORMULA}="">${md.utils.escapeHtml(tex)}</code>`;
  md.block.ruler.before('table', 'formula_block', formulaBlock, INTERRUPTS);
  md.inline.ruler.before('escape', 'formula', inlineFormula);
  md.core.ruler.after('inline', 'formula_places', formulaPlaces);
  md.renderer.rules.formula = (tokens, index) => code((tokens[index] as Token).content);
  md.renderer.rules.formula_block = (tokens, index) =>
    `<pre>${code((tokens[index] as Token).content.replace(/\n$/, ''))}</pre>\n`;
}

/** For a place that holds plain text only. */
export function showAsWritten(tokens: Token[] | null): void {
  for (const token of tokens ?? [])
    if (token.type === 'formula') Object.assign(token, { type: 'text', content: token.markup });
}

function formulaPlaces({ tokens }: StateCore): void {
  for (const token of tokens) {
    if (token.type === 'fence' && token.info.trim() === 'math') token.type = 'formula_block';
    for (const child of token.children ?? []) if (child.type === 'image') showAsWritten(child.children);
  }
}

function formulaBlock(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const first = lineAt(state, start);
  if (!first.startsWith('$$') || indentAt(state, start) > 3) return false;
  const isBare = first === '$$';
  const close = first.includes('$$', 2)
    ? start
    : findLine(state, start + 1, end, (line) => line.includes('$$') || (!isBare && line === ''));
  if (close === undefined) return false;
  const written = state.getLines(start, close + 1, state.blkIndent, false).trim();
  const tex = written.slice(2, -2);
  if (written.length < 5 || !written.endsWith('$$') || tex.includes('$$')) return false;
  if (silent) return true;
  state.push('formula_block', 'code', 0).content = isBare ? tex.replace(/^.*\n/, '').trimEnd() : tex.trim();
  state.line = close + 1;
  return true;
}

function inlineFormula(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state;
  if (src[pos] !== '$') return false;
  for (const form of [QUOTED, DOUBLE, SINGLE]) {
    form.lastIndex = pos;
    const [markup, content = ''] = form.exec(src) ?? [];
    const end = form.lastIndex;
    if (!markup || end > posMax) continue;
    if (form !== QUOTED && !isDollarFormula(src[pos - 1] ?? '', content, src[end] ?? ' ')) continue;
    if (!silent) Object.assign(state.push('formula', 'code', 0), { markup, content });
    state.pos = end;
    return true;
  }
  return false;
}
