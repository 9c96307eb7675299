import { RICH_TEXT_SAMPLES } from 'test-rig/rich-text';
import { expect, it } from 'vitest';
import { sanitizeRichText } from './sanitize.js';
import { mapRichTextUrls } from './urls.js';

it('hands over decoded addresses and escapes what comes back', () => {
  const html = '<a href="a?b&amp;lt;" title="T"><img src="c.png" alt=""></a><a id="user-content-d"></a>';
  const mapped = mapRichTextUrls(html, (url, kind) =>
    kind === 'link' ? { url: `/"${url}`, className: 'missing' } : `/$&/${url}`,
  );
  expect(mapped).toBe(
    '<a href="/&quot;a?b&amp;lt;" class="missing" title="T"><img src="/$&amp;/c.png" alt=""></a><a id="user-content-d"></a>',
  );
});

it.each(Object.values(RICH_TEXT_SAMPLES))('changes nothing else in %s', (html) => {
  expect(mapRichTextUrls(html, (url) => url)).toBe(html);
});

it('takes no text or title for a link', () => {
  const html = sanitizeRichText(
    '<abbr title="<a href=">x"></abbr><img alt=" src=" src="y"><code>&lt;a href="z"></code>',
  );
  const seen = [];
  mapRichTextUrls(html, (url) => {
    seen.push(url);
    return url;
  });
  expect(seen).toEqual(['y']);
});
