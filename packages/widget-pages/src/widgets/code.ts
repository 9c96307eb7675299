import highlighter from 'highlight.js/lib/common';
import { mergeCode } from 'widget-prose';
import type { Html } from 'widget-runtime';
import { field } from '../fields/field.js';
import { type FieldKind, refuse } from '../fields/kind.js';
import { trimmed } from '../fields/kinds/text.js';
import { withStockFields } from '../fields/with-fields.js';
import { template } from '../template.js';
import { highlight } from './highlight.js';

const code = template('widgets/code');
const sourceControl = template('editors/source');
const languageControl = template('editors/language');

const contents: FieldKind<string> = {
  ...field.text({ label: 'Code', multiline: true }),
  // Its line breaks stay as they are sent.
  parse: (input) => (typeof input === 'string' ? input : refuse('Expected text.')),
  control: (value, { attributes }) => sourceControl.render(null, { value, attributes }),
  merge: mergeCode,
};

/** A name that highlight.js knows. Any other is kept, and the code is shown plain. */
const language: FieldKind<string> = {
  ...trimmed(field.text({ max: 50 })),
  merge: undefined,
  control: (value, { attributes, id }) =>
    languageControl.render(null, { value, attributes, id, languages: highlighter.listLanguages() }),
};

export class Code extends withStockFields({ contents, language }, { expected: ['contents'] }) {
  static override type = 'widgets.Code';
  static override cssContainer = 'pw-code';
  static description = 'Highlighted source code';
  static cacheable = true;
  static shownFields = ['contents'];

  override render(): Html {
    return code.render(this, { code: highlight(this.contents, this.language) });
  }

  override plainText(): string {
    return this.contents;
  }
}
