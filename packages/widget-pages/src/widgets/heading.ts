import { headingAnchor } from 'widget-prose';
import type { Html } from 'widget-runtime';
import { field } from '../fields/field.js';
import type { FieldKind } from '../fields/kind.js';
import { withStockFields } from '../fields/with-fields.js';
import { template } from '../template.js';

const heading = template('widgets/heading');

const levels = field.choice(Object.fromEntries([1, 2, 3, 4, 5, 6].map((each) => [each, `Heading ${each}`])));
const level: FieldKind<number> = {
  ...field.number({ default: 2, min: 1, max: 6, integer: true }),
  control: (value, slot) => levels.control(String(value), slot),
};

const FIELDS = {
  contents: field.text({ default: 'Untitled', label: 'Heading text' }),
  /** 1 to 6, as in HTML. */
  level,
  /** The fragment that links to it. If empty, it is made from the text. */
  anchor: {
    ...field.text({
      max: 500,
      placeholder: 'Made from the text',
      check: (anchor) => /\s/.test(anchor) && 'An anchor has no spaces.',
    }),
    merge: undefined,
  } as FieldKind<string>,
};

export class Heading extends withStockFields(FIELDS, { expected: ['contents'] }) {
  static override type = 'widgets.Heading';
  static override cssContainer = 'header';
  static override cssHover = 'header-over';
  static description = 'A title for what follows';
  static cacheable = true;
  static shownFields = ['contents'];

  override render(): Html {
    return heading.render(this, { id: this.anchor || headingAnchor(this.contents) || this.key });
  }

  override plainText(): string {
    return this.contents;
  }
}
