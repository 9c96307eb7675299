import MarkdownIt, { type StateBlock, type StateCore, type Token } from 'markdown-it';
import deflist from 'markdown-it-deflist';
import footnote from 'markdown-it-footnote';
import { headingAnchor } from '../blocks/anchor.js';
import { LimitError, type Limits, Meter } from '../rich-text/limits.js';
import { hasScheme, isImageSource, LINK_SCHEMES } from '../rich-text/vocabulary.js';
import { builtInRule, findLine, indentAt, lineAt, pushCode } from './block-rules.js';
import { boundedTokens, measureAddresses } from './bounds.js';
import { callouts } from './callouts.js';
import { literalTags } from './literal-tags.js';

/** Below this depth markdown-it drops text. */
const MAX_NESTING = 100;
const CONTENTS = /^\[\[?_?toc_?\]\]?$/i;
const BADGE = /(?<!\\)<Badge\b[^<>]{0,200}\btext="([^"]{0,200})"[^<>]{0,200}\/>/g;

const table = builtInRule('table');

const md = new MarkdownIt({ html: true, linkify: true, maxNesting: MAX_NESTING });
md.use(deflist).use(footnote).use(callouts).use(literalTags).use(boundedTokens);
// `^[a-z]` in prose is no footnote, and `README.md` is no address in Moldova.
md.disable('footnote_inline').linkify.set({ fuzzyLink: false });
// An address is kept as it was written. One that rich text would drop stays in sight, as text.
md.normalizeLink = (url) => url;
md.validateLink = (url) => hasScheme(url, LINK_SCHEMES) || isImageSource(url);
md.block.ruler.at('table', tableWithAllCells, { alt: ['paragraph', 'reference'] });
md.block.ruler.before('table', 'math', mathBlock);
md.core.ruler.before('inline', 'line_marks', lineMarks);
md.core.ruler.before('footnote_tail', 'unused_footnotes', keepUnusedFootnotes);
md.core.ruler.after('footnote_tail', 'unused_backlinks', dropUnusedBacklinks);
md.renderer.rules.fence = (tokens, index) => renderFence(tokens[index] as Token);

/** Unsanitised HTML for GitHub's Markdown and the common extensions of VitePress and MkDocs. */
export function renderMarkdown(source: string, limits: Limits): string {
  const env = {};
  const tokens = md.parse(source, env);
  if (tokens.some(({ level }) => level >= MAX_NESTING - 1)) {
    throw new LimitError(`The document nests quotes or lists about ${MAX_NESTING} deep. Flatten it.`);
  }
  measureAddresses(tokens, new Meter(limits));
  return md.renderer.render(tokens, md.options, env);
}

/** A row with more cells than its table has columns would lose them; they join its last cell instead. */
function tableWithAllCells(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const first = state.tokens.length;
  if (!table(state, start, end, silent)) return false;
  let written: string[] = [];
  let cells: Token[] = [];
  for (const token of state.tokens.slice(first)) {
    if (token.type === 'inline') cells.push(token);
    if (token.type === 'tr_open') {
      written = lineAt(state, token.map?.[0] ?? start)
        .replace(/^\||(?<!\\)\|$/g, '')
        .split(/(?<!\\)\|/);
      cells = [];
    }
    const last = cells.at(-1);
    if (token.type === 'tr_close' && last && written.length > cells.length) {
      last.content = written
        .slice(cells.length - 1)
        .join('|')
        .trim();
    }
  }
  return true;
}

/** A formula between `$$` lines is kept as code, where its `_` and `\` are safe from Markdown. */
function mathBlock(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  if (lineAt(state, start) !== '$$' || indentAt(state, start) > 3) return false;
  const close = findLine(state, start + 1, end, (line) => line === '$$');
  if (close === undefined) return false;
  if (!silent) pushCode(state, 'latex', state.getLines(start + 1, close, state.blkIndent, true), close + 1);
  return true;
}

/** Reads a task's `[x]`, a `[[toc]]` and a heading's `{#id}`, before the rest of the line is parsed. */
function lineMarks({ tokens }: StateCore): void {
  tokens.forEach((token, index) => {
    if (token.type !== 'inline') return;
    const opener = tokens[index - 1];
    if (opener?.type === 'paragraph_open' && CONTENTS.test(token.content)) opener.attrSet('data-toc', 'here');
    if (opener?.type === 'heading_open') headingMarks(opener, token);
    if (opener?.type === 'paragraph_open' && tokens[index - 2]?.type === 'list_item_open') {
      token.content = token.content.replace(/^\[([ xX])\](?=\s)/, (_box, mark) =>
        mark === ' ' ? '<input type="checkbox">' : '<input type="checkbox" checked>',
      );
    }
  });
}

function headingMarks(heading: Token, line: Token): void {
  const explicit = /(?<!\\)\{:? *#([^\s{}]+)(?: +\.[\w-]+)* *\}$/.exec(line.content);
  const written = line.content.slice(0, explicit?.index);
  const unbadged = written.replace(BADGE, '');
  const implied = unbadged === written ? undefined : headingAnchor(unbadged);
  const id = explicit?.[1] ? md.utils.unescapeAll(explicit[1]) : implied;
  if (id) heading.attrSet('id', id);
  line.content = written.replace(BADGE, '($1)').trim();
}

/** The footnote plugin prints only the notes that its list holds, which are those referred to. */
function keepUnusedFootnotes(state: StateCore): void {
  const notes = state.env.footnotes as { refs?: Record<string, number>; list?: object[] } | undefined;
  if (!notes?.refs) return;
  const unused = Object.entries(notes.refs).filter(([, number]) => number < 0);
  notes.list = [...(notes.list ?? []), ...unused.map(([key]) => ({ label: key.slice(1), count: 0 }))];
}

function dropUnusedBacklinks(state: StateCore): void {
  const inlines = state.tokens.flatMap(({ children }) => children ?? []);
  const used = new Set(inlines.filter(({ type }) => type === 'footnote_ref').map(({ meta }) => meta?.id));
  state.tokens = state.tokens.filter(({ type, meta }) => type !== 'footnote_anchor' || used.has(meta?.id));
}

/** After the language may come line numbers to highlight, which are dropped, and a file name, which is shown. */
function renderFence({ info, content }: Token): string {
  const { escapeHtml } = md.utils;
  const language = /^\s*(?:\{\s*)?\.?([a-z][\w+#.-]*)(?![\w=])/i.exec(info)?.[1]?.toLowerCase() ?? '';
  const label = /\[(.+)\]|title=["'](.+?)["']/.exec(info.slice(0, 500));
  const caption = label ? `<p><code>${escapeHtml(label[1] ?? label[2] ?? '')}</code></p>` : '';
  return `${caption}<pre><code class="language-${language}">${escapeHtml(content)}</code></pre>`;
}
