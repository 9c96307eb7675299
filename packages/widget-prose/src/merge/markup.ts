// Words as inline HTML.
import { escapeHtml } from '../rich-text/tree.js';
import { type Look, nameOf, tagsOf } from './looks.js';
import type { Token } from './tokens.js';

export function closing(tags: readonly string[]): string {
  return tags.reduce((ends, tag) => `</${nameOf(tag)}>${ends}`, '');
}

export function inlineMarkup(words: readonly Token[]): string {
  let [html, current] = ['', ''];
  const add = (markup: string, look: Look): void => {
    if (look !== current) {
      const [open, wanted] = [tagsOf(current), tagsOf(look)];
      const differing = open.findIndex((tag, at) => tag !== wanted[at]);
      const shared = differing < 0 ? open.length : differing;
      html += closing(open.slice(shared)) + wanted.slice(shared).join('');
      current = look;
    }
    html += markup;
  };
  for (const { kind, text, looks, gap, gapLook } of words) {
    if (gap) add(gap, gapLook);
    if (looks.length > 1) for (const [at, look] of looks.entries()) add(escapeHtml(text.charAt(at)), look);
    else add(kind === 'markup' ? text : escapeHtml(text), looks[0] ?? '');
  }
  add('', '');
  return html;
}
