import * as v from 'valibot';
import type { ListItem } from 'widget-prose';
import { ajax, type Html, html, Widget } from 'widget-runtime';
import { flag } from '../schemas.js';
import { template } from '../template.js';

const list = template('widgets/list');
const editor = template('editors/list');

const DEEPEST = 50;

function itemsBelow(depth: number): v.GenericSchema<unknown, ListItem[]> {
  if (depth > DEEPEST) return v.pipe(v.strictTuple([], `A list nests at most ${DEEPEST} deep.`));
  const item = v.object({
    text: v.string(),
    description: v.optional(v.string(), ''),
    items: v.optional(itemsBelow(depth + 1), () => []),
  });
  return v.array(item);
}

/** A form sends the items as JSON text. */
function parseItems(items: unknown): unknown {
  try {
    return typeof items === 'string' ? JSON.parse(items) : items;
  } catch {
    return items;
  }
}

const Fields = v.object({
  title: v.optional(v.string()),
  description: v.optional(v.string()),
  ordered: v.optional(flag),
  items: v.optional(v.pipe(v.unknown(), v.transform(parseItems), itemsBelow(1))),
});

function renderItems(items: ListItem[], ordered: boolean): Html | false {
  const rows = items.map(({ text, description, items: nested }) => {
    const note = description && html`<span class="pw-list-note">${description}</span>`;
    return html`<li>${text}${note}${renderItems(nested, ordered)}</li>`;
  });
  return rows.length > 0 && (ordered ? html`<ol>${rows}</ol>` : html`<ul>${rows}</ul>`);
}

function wordsOf(items: ListItem[]): string[] {
  return items.flatMap((item) => [item.text, item.description, ...wordsOf(item.items)]);
}

/** Nested items of plain text, under an optional title and description. */
export class List extends Widget {
  static override type = 'widgets.List';
  static override cssContainer = 'pw-list';
  static description = 'Items that nest and reorder';
  static cacheable = true;
  static shownFields = ['title', 'description', 'items'];

  title = '';
  description = '';
  ordered = false;
  items: ListItem[] = [];

  override render(): Html {
    return list.render(this, { items: renderItems(this.items, this.ordered) || '' });
  }

  override renderEdit(): Html {
    return editor.render(this, { items: JSON.stringify(this.items) });
  }

  override plainText(): string {
    return [this.title, this.description, ...wordsOf(this.items)].filter(Boolean).join('\n');
  }

  @ajax('edit')
  edit(): Html {
    return this.renderEdit();
  }

  @ajax('save', Fields)
  save(fields: v.InferOutput<typeof Fields>): Html {
    Object.assign(this, fields);
    this.freeze();
    return this.render();
  }
}
