import { mergeText } from 'widget-prose';
import { html } from 'widget-runtime';
import { described, type FieldKind, type FieldOptions, isText, refuse } from '../kind.js';

export interface TextOptions extends FieldOptions<string> {
  default?: string;
  /** In characters. */
  max?: number;
  multiline?: boolean;
  placeholder?: string;
}

/** Plain text. */
export function text(options: TextOptions = {}): FieldKind<string> {
  const { max = Infinity, multiline, placeholder } = options;
  const hint = placeholder ? html` placeholder="${placeholder}"` : '';
  return {
    ...described(options),
    holds: isText,
    initial: () => options.default ?? '',
    parse(input, { previous }) {
      if (typeof input !== 'string') return refuse('Expected text.');
      // An <input> drops line breaks, and a <textarea> changes them.
      const asShown = (value: string): string => String(value).replace(/\r\n?|\n/g, multiline ? '\n' : '');
      if (input === asShown(previous)) return previous;
      const tooLong = input.length > max && (input.length > 4 * max || [...asShown(input)].length > max);
      if (tooLong) refuse(`Keep this to ${max} characters.`);
      // A multipart form sends each line break as two characters.
      return multiline ? asShown(input) : input;
    },
    control: (value, { attributes }) =>
      multiline
        ? html`<textarea ${attributes} class="pw-input" dir="auto"${hint}>\n${value}</textarea>`
        : html`<input ${attributes} class="pw-input" value="${value}" dir="auto" autocomplete="off"${hint}>`,
    words: (value) => value,
    merge(base, ours, theirs, settle) {
      const merged = mergeText(base, ours, theirs, settle);
      const fits = merged.value.length <= Math.max(max, ours.length, theirs.length);
      return fits ? merged : { value: ours, conflict: true };
    },
  };
}

/** The same kind, without the white space around a new value. */
export function trimmed(kind: FieldKind<string>): FieldKind<string> {
  return {
    ...kind,
    async parse(input, target) {
      const value = await kind.parse(input, target);
      return value === target.previous ? value : value.trim();
    },
  };
}
