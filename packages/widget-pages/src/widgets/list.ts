import type { ListItem } from 'widget-prose';
import { type Html, html } from 'widget-runtime';
import { field } from '../fields/field.js';
import type { FieldValues } from '../fields/kind.js';
import { withStockFields } from '../fields/with-fields.js';
import { withItemDirections } from '../page/item-directions.js';
import { template } from '../template.js';
import { outline, wordsOf } from './outline.js';

const list = template('widgets/list');

const FIELDS = {
  title: field.text({ placeholder: 'Optional' }),
  description: field.text({ placeholder: 'Optional' }),
  ordered: field.boolean({ label: 'Numbered' }),
  items: outline,
};

function renderItems(items: ListItem[], ordered: boolean): Html | false {
  const rows = items.map(({ text, description, items: nested }) => {
    const note = description && html`<span class="pw-list-note">${description}</span>`;
    return html`<li>${text}${note}${renderItems(nested, ordered)}</li>`;
  });
  return rows.length > 0 && (ordered ? html`<ol>${rows}</ol>` : html`<ul>${rows}</ul>`);
}

/** Nested items of plain text, under an optional title and description. */
export class List extends withStockFields(FIELDS) {
  static override type = 'widgets.List';
  static override cssContainer = 'pw-list';
  static description = 'Items that nest and reorder';
  static cacheable = true;
  static shownFields = ['title', 'description', 'items'];

  override render(): Html {
    return withItemDirections(list.render(this, { items: renderItems(this.items, this.ordered) || '' }));
  }

  override plainText(): string {
    return [this.title, this.description, wordsOf(this.items)].filter(Boolean).join('\n');
  }

  /** A subclass with a schema of its own may pass further fields, and they are stored too. */
  override save(fields: Partial<FieldValues<typeof FIELDS>>): Html {
    Object.assign(this, fields);
    return super.save(fields);
  }
}
