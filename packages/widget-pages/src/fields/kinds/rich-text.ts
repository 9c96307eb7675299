import { setImmediate } from 'node:timers/promises';
import { diffMarkup, editedSize, richTextLinks, richTextToPlain } from 'widget-prose';
import { Html, html } from 'widget-runtime';
import { textInDraft, textOutOfDraft } from '../../page/draft-urls.js';
import { accepted, MOST_ADDED, mergeRichText, renderProse, sanitized } from '../../page/rich-text.js';
import { described, type FieldKind, type FieldOptions, isText, refuse } from '../kind.js';
import { trusted } from '../table.js';

/** What an emptied editor leaves. */
const BLANK = /^(?:<\/?p>|<br>|&nbsp;|\s)*$/;

/** Formatted text, as sanitised HTML. */
export function richText(options: FieldOptions<string> & { default?: string } = {}): FieldKind<string, Html> {
  return {
    ...described(options),
    holds: isText,
    initial: () => options.default ?? '',
    async parse(input, { previous, widget }) {
      const markup = input instanceof Html ? String(input) : input;
      if (typeof markup !== 'string') return refuse('Expected HTML as text.');
      // A list may bring many texts.
      await setImmediate();
      const shown = sanitized(previous);
      // An editor sends back what it was given, which must not count as an edit.
      if (markup === textInDraft(widget, shown)) return previous;
      const longest = MOST_ADDED + (markup.length > MOST_ADDED ? editedSize(shown) : 0);
      if (markup.length > longest) refuse(`Keep this to ${longest} characters.`);
      const safe = textOutOfDraft(widget, accepted(markup));
      return safe.length < 1000 && BLANK.test(safe) ? '' : safe;
    },
    control: (value, { attributes, label, widget }) =>
      html`<textarea ${attributes} data-control="rich-text" aria-label="${label}" hidden>\n${textInDraft(widget, sanitized(value))}</textarea>`,
    display: (value, widget) => (value ? renderProse(widget, sanitized(value)) : html``),
    words: richTextToPlain,
    links: richTextLinks,
    merge: mergeRichText,
    diff(before, after) {
      const sides = trusted(diffMarkup(sanitized(before), sanitized(after)));
      const prose = (side: Html): Html => html`<div class="pw-prose">${side}</div>`;
      return [{ before: prose(sides.before), after: prose(sides.after) }];
    },
  };
}
