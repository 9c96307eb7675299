// The Markdown that both a file and a paste may hold.
import type { MarkdownIt, StateBlock, Token } from 'markdown-it';
import { escapeHtml } from '../rich-text/tree.js';
import { hasScheme, isImageSource, LINK_SCHEMES } from '../rich-text/vocabulary.js';
import { builtInRule, lineAt } from './block-rules.js';
import { callouts } from './callouts.js';
import { formulas } from './formulas.js';

/** Below this depth markdown-it drops text. */
export const MAX_NESTING = 100;

const table = builtInRule('table');

export function dialect(md: MarkdownIt): void {
  md.use(callouts).use(formulas);
  // `README.md` is no address in Moldova.
  md.linkify.set({ fuzzyLink: false });
  // An address is kept as it was written. One that rich text would drop stays in sight, as text.
  md.normalizeLink = (url) => url;
  md.validateLink = (url) => hasScheme(url, LINK_SCHEMES) || isImageSource(url);
  md.block.ruler.at('table', tableWithAllCells, { alt: ['paragraph', 'reference'] });
  md.renderer.rules.fence = (tokens, index) => renderFence(tokens[index] as Token);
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

/** After the language may come line numbers to highlight, which are dropped, and a file name, which is shown. */
function renderFence({ info, content }: Token): string {
  const language = /^\s*(?:\{\s*)?\.?([a-z][\w+#.-]*)(?![\w=])/i.exec(info)?.[1]?.toLowerCase() ?? '';
  const label = /\[(.+)\]|title=["'](.+?)["']/.exec(info.slice(0, 500));
  const caption = label ? `<p><code>${escapeHtml(label[1] ?? label[2] ?? '')}</code></p>` : '';
  return `${caption}<pre><code class="language-${language}">${escapeHtml(content)}</code></pre>`;
}
