import { unescapeHtml } from '../rich-text/tree.js';
import { FORMULA } from '../rich-text/vocabulary.js';
import { workOf } from './bounds.js';
import { renderFormula, renderSource } from './render.js';

/** For all the formulas of one text, which is some 1,500 of a usual length. */
const MAX_WORK = 100_000;

const OPENING = `<code ${FORMULA}="">`;
const ATTRIBUTES = '(?: [\\w-]+="[^"]*")*';
/** Other tags are matched too, so that nothing in an attribute is taken for markup. */
const TAG = new RegExp(`(<pre>)?${OPENING}|</code>(?:</pre>)?|<[a-z\\d]+${ATTRIBUTES}>`, 'g');

interface Stored {
  start: number;
  end: number;
  tex: string;
  isBlock: boolean;
}

/** Emphasis on a part of a formula is ignored. With a link or a picture in it, it stays code. */
function formulasIn(html: string): Stored[] {
  const found: Stored[] = [];
  if (!html.includes(OPENING)) return found;
  let open: { start: number; inner: number; isBlock: boolean } | undefined;
  for (const { 0: tag, 1: pre, index } of html.matchAll(TAG)) {
    if (tag.startsWith('</')) {
      if (!open) continue;
      const tex = unescapeHtml(html.slice(open.inner, index).replace(/<\/?\w+>/g, ''));
      found.push({ start: open.start, end: index + tag.length, tex, isBlock: open.isBlock });
      open = undefined;
    } else if (tag.endsWith(OPENING)) open = { start: index, inner: index + tag.length, isBlock: !!pre };
    else if (tag.includes(' ')) open = undefined;
  }
  return found;
}

/** Sanitised rich text with its formulas as `renderFormula` shows them. Beyond some 1,500 they show their source. */
export function renderFormulas(html: string): string {
  let [result, position, work] = ['', 0, 0];
  for (const { start, end, tex, isBlock } of formulasIn(html)) {
    if (work <= MAX_WORK) work += workOf(tex);
    result += html.slice(position, start);
    result +=
      work <= MAX_WORK
        ? renderFormula(tex, isBlock)
        : renderSource(tex, isBlock, 'The text has too many formulas.');
    position = end;
  }
  return result + html.slice(position);
}

/** An estimate of the work of `renderFormulas`, in which a plain character of TeX counts as one. */
export function formulaWork(html: string): number {
  return formulasIn(html).reduce((sum, { tex }) => sum + workOf(tex), 0);
}
