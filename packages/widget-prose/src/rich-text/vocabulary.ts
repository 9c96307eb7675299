// The names that the sanitiser, the importer and the editor agree on. This file also runs in the browser.

export const HEADINGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];

export const BLOCKS = new Set([
  ...HEADINGS,
  ...'p div blockquote pre hr ul ol li dl dt dd details summary'.split(' '),
  ...'table caption thead tbody tfoot tr th td'.split(' '),
]);

/** Inline elements that only dress their text. */
export const PLAIN_MARKS = ['strong', 'em', 'u', 's', 'mark', 'small', 'q', 'sub', 'sup', 'kbd', 'code'];

/** Starts every id in rich text. No global or id of the page's own has such a name, so none is shadowed. */
export const ANCHOR_PREFIX = 'user-content-';

/** A callout is a `<blockquote data-callout="…">` of one of these kinds. */
export const CALLOUT_KINDS = ['note', 'tip', 'important', 'warning', 'danger'];

/** The empty attribute of a `<code>` whose text is TeX. In a `<pre>` the formula is a block. */
export const FORMULA = 'data-formula';

export const LINK_SCHEMES = ['http', 'https', 'ftp', 'mailto', 'tel'];

/** Whether `url` is relative or has one of `schemes`, read as a browser would read it. */
export function hasScheme(url: string, schemes: string[]): boolean {
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\p{Cc} ]/gu, ''))?.[1];
  return scheme === undefined || schemes.includes(scheme.toLowerCase());
}

/** Whether a picture may be loaded from `url`: the web, this site, or an embedded bitmap. */
export function isImageSource(url: string): boolean {
  if (/^data:image\/(png|jpeg|gif|webp|avif);base64,/i.test(url)) return true;
  return url.trim() !== '' && hasScheme(url, ['http', 'https']);
}

/** The attributes of a task's box. Readers cannot tick it, and the label says what it shows. */
export function checkboxAttributes(checked: boolean): Record<string, string> {
  const box = { type: 'checkbox', disabled: '' };
  return checked ? { ...box, checked: '', 'aria-label': 'Done' } : { ...box, 'aria-label': 'To do' };
}

/** The language that an element's classes name, or ''. */
export function codeLanguage(classes: string | undefined): string {
  return /(?:^|\s)(?:language|lang|highlight-source)-([\w+#.-]+)/.exec(classes ?? '')?.[1] ?? '';
}
