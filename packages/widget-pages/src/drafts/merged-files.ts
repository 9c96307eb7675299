import { Attachment, Html, type Widget } from 'widget-runtime';
import { heldBy } from '../fields/held-files.js';
import { FILE_URL } from '../history/shown-changes.js';

function* widgetsIn(widget: Widget): Generator<Widget> {
  yield widget;
  for (const child of widget) yield* widgetsIn(child);
}

/**
 * The tree that publishing would make is stored nowhere, so its files have no address. Each is in the page or in the
 * draft, though perhaps in another place.
 */
export class MergedFiles {
  /** Of the tree's own addresses, and of those that a text has copied from the page. */
  readonly #prefixes: string[];
  #holders: Map<string, Widget[]> | undefined;

  /** `stored` are the trees that `merged` was made of. */
  constructor(
    private readonly merged: Widget,
    private readonly stored: Widget[],
  ) {
    this.#prefixes = [`${merged.reverse()}/`, `${merged.context.draft?.pageUrl.replace(/\/$/, '')}/_`];
  }

  /** Markup of the merged tree, in which each file has an address that serves it. */
  addressed(markup: Html): Html {
    const move = (escaped: string, id: string): string => {
      const url = escaped.replaceAll('&#39;', "'").replaceAll('&amp;', '&');
      if (!this.#prefixes.some((prefix) => url.startsWith(prefix))) return escaped;
      const [key = '', view] = url.split('/').slice(-3);
      const type = this.merged.find(key.slice(1))?.constructor;
      const holder = this.#holdersOf(id).find((widget) => widget.constructor === type);
      return holder ? String(Html.from(`${holder.reverse()}/${view}/${id}`)) : escaped;
    };
    return Html.trusted(String(markup).replace(FILE_URL, move));
  }

  #holdersOf(id: string): Widget[] {
    if (!this.#holders) {
      this.#holders = new Map();
      for (const widget of this.stored.flatMap((root) => [...widgetsIn(root)])) {
        for (const { file } of heldBy(widget)) {
          if (!(file instanceof Attachment)) continue;
          const holders = this.#holders.get(file.id) ?? [];
          this.#holders.set(file.id, holders);
          holders.push(widget);
        }
      }
    }
    return this.#holders.get(id) ?? [];
  }
}
