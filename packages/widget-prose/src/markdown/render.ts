import MarkdownIt, { type StateCore, type Token } from 'markdown-it';
import deflist from 'markdown-it-deflist';
import footnote from 'markdown-it-footnote';
import { headingAnchor } from '../blocks/anchor.js';
import { LimitError, type Limits, Meter } from '../rich-text/limits.js';
import { boundedTokens, measureAddresses } from './bounds.js';
import { dialect, MAX_NESTING } from './dialect.js';
import { showAsWritten } from './formulas.js';
import { literalTags } from './literal-tags.js';

const CONTENTS = /^\[\[?_?toc_?\]\]?$/i;
const BADGE = /(?<!\\)<Badge\b[^<>]{0,200}\btext="([^"]{0,200})"[^<>]{0,200}\/>/g;

const md = new MarkdownIt({ html: true, linkify: true, maxNesting: MAX_NESTING });
md.use(deflist).use(footnote).use(dialect).use(literalTags).use(boundedTokens);
// `^[a-z]` in prose is no footnote.
md.disable('footnote_inline');
md.core.ruler.before('inline', 'line_marks', lineMarks);
md.core.ruler.after('inline', 'plain_headings', plainHeadings);
md.core.ruler.before('footnote_tail', 'unused_footnotes', keepUnusedFootnotes);
md.core.ruler.after('footnote_tail', 'unused_backlinks', dropUnusedBacklinks);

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

/** A heading block is plain text, in which a formula keeps its dollar signs. */
function plainHeadings({ tokens }: StateCore): void {
  tokens.forEach(({ type, level }, index) => {
    if (type === 'heading_open' && level === 0) showAsWritten(tokens[index + 1]?.children ?? null);
  });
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
