import * as v from 'valibot';
import type { ListItem } from 'widget-prose';
import { ajax, type Html, html, Widget, WidgetError } from 'widget-runtime';
import { flag } from '../schemas.js';
import { template } from '../template.js';

const list = template('widgets/list');
const editor = template('editors/list');

/** A list that was stored deeper may stay so. */
const DEEPEST = 50;
/** Deeper than import or a browser goes, and shallow enough for the stack. */
const DEEPEST_READ = 500;

function tooDeep(depth: number): string {
  return `A list nests at most ${depth} deep.`;
}

function itemsBelow(depth: number): v.GenericSchema<unknown, ListItem[]> {
  if (depth > DEEPEST_READ) return v.pipe(v.strictTuple([], tooDeep(DEEPEST)));
  const item = v.object({
    text: v.string(),
    description: v.optional(v.string(), ''),
    items: v.optional(itemsBelow(depth + 1), () => []),
  });
  return v.array(item);
}

function depthOf(items: ListItem[]): number {
  return items.reduce((most, item) => Math.max(most, 1 + depthOf(item.items)), 0);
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

function wordsOf(items: ListItem[], words: string[] = []): string[] {
  for (const item of items) {
    words.push(item.text, item.description);
    wordsOf(item.items, words);
  }
  return words;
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
    const deepest = Math.max(DEEPEST, depthOf(this.items));
    if (depthOf(fields.items ?? []) > deepest)
      throw new WidgetError(400, `items: ${tooDeep(deepest)}`, { field: 'items' });
    Object.assign(this, fields);
    this.freeze();
    return this.render();
  }
}
