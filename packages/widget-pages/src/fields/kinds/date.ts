import { html } from 'widget-runtime';
import { described, type FieldKind, type FieldOptions, isText, refuse } from '../kind.js';

function isDay(text: unknown): text is string {
  return (
    typeof text === 'string' && /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text)
  );
}

/** A day of the calendar, as `2030-12-31`, or ''. It is text, so no time zone moves it. */
export function date(options: FieldOptions<string> & { default?: string } = {}): FieldKind<string> {
  return {
    ...described(options),
    holds: isText,
    initial: () => options.default ?? '',
    parse(input) {
      if (input === '' || input === null) return '';
      return isDay(input) ? input : refuse('Expected a date, as in 2030-12-31.');
    },
    control: (value, { attributes }) =>
      html`<input ${attributes} class="pw-input" type="date" value="${value}" max="9999-12-31">`,
  };
}
