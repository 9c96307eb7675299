import * as v from 'valibot';
import { html } from 'widget-runtime';
import { flag } from '../../schemas.js';
import { described, type FieldKind, type FieldOptions, refuse } from '../kind.js';

/** A checkbox. */
export function boolean(options: FieldOptions<boolean> & { default?: boolean } = {}): FieldKind<boolean> {
  const word = (value: boolean): string => (value ? 'Yes' : 'No');
  return {
    ...described(options),
    holds: (value) => typeof value === 'boolean',
    initial: () => options.default ?? false,
    parse(input) {
      const result = v.safeParse(flag, input);
      return result.success ? result.output : refuse(result.issues[0].message);
    },
    control: (value, { attributes }) =>
      html`<input ${attributes} type="checkbox"${value ? html` checked` : ''}>`,
    diff: (before, after) => [
      { before: html`<del>${word(before)}</del>`, after: html`<ins>${word(after)}</ins>` },
    ],
  };
}
