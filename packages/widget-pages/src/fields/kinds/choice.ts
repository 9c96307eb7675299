import { html } from 'widget-runtime';
import { described, type FieldKind, type FieldOptions, isText, refuse } from '../kind.js';
import { diffWords } from '../table.js';

/** One of some values, given as a list or with a label for each. By default the first. */
export function choice<const Value extends string>(
  choices: readonly Value[] | Readonly<Record<Value, string>>,
  options: FieldOptions<NoInfer<Value>> & { default?: NoInfer<Value> } = {},
): FieldKind<Value> {
  const labels = new Map<unknown, unknown>(
    Array.isArray(choices) ? choices.map((value) => [value, value]) : Object.entries(choices ?? {}),
  );
  const initial = options.default ?? ([...labels.keys()][0] as Value);
  if (!labels.has(initial) || [...labels].flat().some((part) => typeof part !== 'string')) {
    throw new TypeError(
      "field.choice takes strings that include its default: field.choice(['left', 'right'], { default: 'right' }).",
    );
  }
  const labelOf = (value: Value): string => String(labels.get(value) ?? value);
  return {
    ...described(options),
    holds: isText,
    initial: () => initial,
    parse: (input) =>
      labels.has(input) ? (input as Value) : refuse(`Choose one of: ${[...labels.keys()].join(', ')}.`),
    control(value, { attributes }) {
      // A value that is stored stays on offer, so that opening the editor does not change it.
      const offered = [...new Set([...labels.keys(), value])] as Value[];
      return html`<select ${attributes} class="pw-input">${offered.map(
        (each) => html`<option value="${each}"${each === value && html` selected`}>${labelOf(each)}</option>`,
      )}</select>`;
    },
    diff: (before, after) => diffWords(labelOf(before), labelOf(after)),
  };
}
