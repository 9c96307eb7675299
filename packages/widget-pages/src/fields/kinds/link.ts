import { html } from 'widget-runtime';
import { outOfDraft } from '../../page/draft-urls.js';
import { resolveLink } from '../../page/rich-text.js';
import { described, type FieldKind, type FieldOptions, isText, refuse } from '../kind.js';

const SCHEMES = ['http:', 'https:', 'mailto:', 'tel:'];
const LONGEST = 2000;

/** As a browser would read it, whatever tabs and control characters it has. */
function isSafe(href: string): boolean {
  const base = 'http://page.invalid';
  return URL.canParse(href, base) && SCHEMES.includes(new URL(href, base).protocol);
}

/** An address that is safe in an `href`, or ''. */
export function link(options: FieldOptions<string> & { default?: string } = {}): FieldKind<string> {
  return {
    ...described(options),
    holds: isText,
    initial: () => options.default ?? '',
    parse(input, { widget }) {
      if (typeof input !== 'string' && input !== null) return refuse('Expected an address as text.');
      const href = (input ?? '')
        .trim()
        .replace(/^(?=[\w.+-]+@[\w-]+\.[\w.-]+$)/, 'mailto:')
        .replace(/^(?=www\.)/i, 'https://');
      if (href.length > LONGEST) refuse(`Keep this to ${LONGEST} characters.`);
      return isSafe(href)
        ? outOfDraft(widget, href)
        : refuse('Expected an address such as https://example.com or /about.');
    },
    control: (value, { attributes }) =>
      html`<input ${attributes} class="pw-input" value="${value}" inputmode="url" dir="ltr" spellcheck="false" autocapitalize="off" autocomplete="off" placeholder="https://… or /page">`,
    display: (value, widget) => (value && isSafe(value) ? resolveLink(widget, value) : ''),
    links: (value) => (value ? [value] : []),
  };
}
