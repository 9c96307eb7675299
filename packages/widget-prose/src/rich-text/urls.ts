import { escapeHtml, unescapeHtml } from './tree.js';

/** Gives the address to use in place of `url`, and perhaps a class for its element. */
export type UrlMapper = (url: string, kind: 'link' | 'image') => string | { url: string; className?: string };

// Sanitised HTML is regular enough to need no parser. Every tag and attribute is matched in turn, so that
// text inside a title is never taken for markup.
const TAG = /<([a-z][a-z\d]*)((?: [a-z-]+="[^"]*")+)>/g;
const ATTRIBUTE = / ([a-z-]+)="([^"]*)"/g;

/** Rewrites the links and image sources of sanitised rich text. What `map` returns is escaped, and trusted. */
export function mapRichTextUrls(html: string, map: UrlMapper): string {
  return html.replace(TAG, (tag: string, name: string, attributes: string) => {
    if (name !== 'a' && name !== 'img') return tag;
    const mapped = attributes.replace(ATTRIBUTE, (attribute: string, key: string, value: string) => {
      if (key !== 'href' && key !== 'src') return attribute;
      const old = unescapeHtml(value);
      const result = map(old, name === 'a' ? 'link' : 'image');
      if (result === old) return attribute;
      const { url, className } = typeof result === 'string' ? { url: result, className: '' } : result;
      return ` ${key}="${escapeHtml(url)}"${className ? ` class="${escapeHtml(className)}"` : ''}`;
    });
    return `<${name}${mapped}>`;
  });
}
