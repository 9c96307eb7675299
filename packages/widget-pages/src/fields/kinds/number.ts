import { html } from 'widget-runtime';
import { described, type FieldKind, type FieldOptions, refuse } from '../kind.js';

export interface NumberOptions extends FieldOptions<number> {
  min?: number;
  max?: number;
  integer?: boolean;
}

const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

function expectation({ min, max, integer }: NumberOptions): string {
  const range = `${min === undefined ? '' : ` from ${min}`}${max === undefined ? '' : `${min === undefined ? ' up' : ''} to ${max}`}`;
  return `Expected a ${integer ? 'whole ' : ''}number${range}.`;
}

/** A finite number. With `default: null` it may be left empty. */
export function number(options?: NumberOptions & { default?: number }): FieldKind<number>;
export function number(options: NumberOptions & { default: null }): FieldKind<number | null>;
export function number(options: NumberOptions & { default?: number | null } = {}): FieldKind<number | null> {
  const {
    min = -Infinity,
    max = Infinity,
    integer,
    default: initial = Math.max(min, Math.min(0, max)),
  } = options;
  return {
    ...described(options),
    holds: (value) => typeof value === 'number' || value === null,
    initial: () => initial,
    parse(input, { previous }) {
      if (initial === null && (input === null || input === '')) return null;
      const value = typeof input === 'string' && DECIMAL.test(input) ? Number(input) : input;
      if (typeof value !== 'number' || !Number.isFinite(value)) return refuse(expectation(options));
      const fits = value >= min && value <= max && (!integer || Number.isInteger(value));
      return fits || value === previous ? value : refuse(expectation(options));
    },
    // Not type="number", which takes 9,99 for 999 and 5-10 for nothing. A phone's keypad has no minus.
    control: (value, { attributes }) =>
      html`<input ${attributes} class="pw-input pw-number-input" value="${value}" inputmode="${min < 0 ? 'text' : 'decimal'}" dir="ltr" autocomplete="off">`,
  };
}
