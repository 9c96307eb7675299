import { LRUCache } from 'lru-cache';
import * as v from 'valibot';
import {
  acceptRichText,
  editedSize,
  mapRichTextUrls,
  richTextLinks,
  richTextToPlain,
  sanitizeRichText,
} from 'widget-prose';
import { ajax, declareMerge, Html, html, view, Widget, WidgetError } from 'widget-runtime';
import { delegateOf } from '../page/delegate.js';
import { template } from '../template.js';
import { type Image, serveImage } from './images.js';

/** What one save may add. Sanitising takes time in which the server answers nobody else. */
const MOST_ADDED = 400_000;
/** The runtime's usual limit on a body, less some room for an edit. */
const LARGEST_EDITED = 4_100_000;

const editor = template('editors/section');

/** Texts that are known to be sanitised. Checking one again costs more than all the rest of showing it. */
const clean = new LRUCache<string, true>({
  maxSize: 4_000_000,
  sizeCalculation: (_, text) => text.length + 50,
});

export function clearSanitized(): void {
  clean.clear();
}

function sanitized(markup: string): string {
  const result = clean.get(markup) ? markup : sanitizeRichText(markup);
  clean.set(result, true);
  return result;
}

function refusal(status: number, problem: string): WidgetError {
  return new WidgetError(status, `contents: ${problem}`, { field: 'contents' });
}

function accepted(markup: string): string {
  try {
    const result = clean.get(markup) ? markup : acceptRichText(markup);
    clean.set(result, true);
    return result;
  } catch (error) {
    throw error instanceof RangeError ? refusal(422, error.message) : error;
  }
}

/** Refuses sanitised text that its editor could not send back, unless it is no larger than it was `before`. */
export function expectEditable(markup: string, before = ''): void {
  const size = editedSize(markup);
  if (size <= LARGEST_EDITED || size <= editedSize(before)) return;
  throw refusal(
    413,
    `In the editor this text would have ${size} bytes, and the limit is ${LARGEST_EDITED}. ` +
      'Split it, or look for a table whose rows differ greatly in length.',
  );
}

/** A whole start tag of sanitised text, so that nothing inside an attribute is taken for one. */
const START_TAG = /<([a-z\d]+)((?: [\w-]+="[^"]*")*)>/g;

/** Lets the keyboard reach what may have to scroll sideways. */
function withScrollStops(markup: string): string {
  return markup.replace(START_TAG, (tag, name, attributes) =>
    name === 'pre' || name === 'table' ? `<${name}${attributes} tabindex="0">` : tag,
  );
}

/** Rich text. It is sanitised when saved, and again when shown in case a script set it. */
export class Section extends Widget {
  static override type = 'widgets.Section';
  static override cssContainer = 'pw-section';
  static description = 'Text with links and tables';
  static cacheable = true;
  static shownFields = ['contents', 'images'];

  static {
    declareMerge(Section, { together: [['contents', 'images']] });
  }

  contents = '';
  /** Pictures inside the text, which names them `image/<id>`. */
  images: Image[] = [];

  override render(): Html {
    const markup = mapRichTextUrls(this.#editorForm(), (url, kind) =>
      kind === 'link' ? this.#link(url) : url,
    );
    return html`<div class="pw-prose" dir="auto">${Html.trusted(withScrollStops(markup))}</div>`;
  }

  override renderEdit(): Html {
    return editor.render(this, { contents: this.#editorForm() });
  }

  override plainText(): string {
    return richTextToPlain(this.contents);
  }

  override outgoingLinks(): string[] {
    return richTextLinks(this.contents);
  }

  @ajax('edit')
  edit(): Html {
    return this.renderEdit();
  }

  @ajax('save', v.object({ contents: v.string() }))
  save({ contents }: { contents: string }): Html {
    const before = this.#editorForm();
    const unchanged = contents === this.contents;
    if (!unchanged && contents.length > MOST_ADDED) {
      const longest = MOST_ADDED + (before ? editedSize(before) : 0);
      if (contents.length > longest) throw refusal(400, `Keep this to ${longest} characters.`);
    }
    const safe = unchanged ? before : accepted(contents);
    const imageId = this.#imageIds();
    const stored = mapRichTextUrls(safe, (url) => (imageId(url) ? `image/${imageId(url)}` : url));
    expectEditable(this.#withImageUrls(stored), before);
    const named = new Set(stored.match(/(?<=image\/)\w+/g));
    this.images = this.images.filter(({ file }) => named.has(file.id));
    this.contents = stored;
    this.freeze();
    return this.render();
  }

  /** @internal */
  @view('image/:id')
  viewImage({ id }: Record<string, unknown>, request: Request): Promise<Response> {
    return serveImage(this, this.images, id, request);
  }

  /** Tells which of this section's pictures a URL leads to. */
  #imageIds(): (url: string) => string | undefined {
    const ids = new Set(this.images.map(({ file }) => file.id));
    return (url) => {
      const id = url.slice(url.lastIndexOf('/') + 1);
      return ids.has(id) && url.endsWith(`image/${id}`) ? id : undefined;
    };
  }

  #withImageUrls(markup: string): string {
    if (this.images.length === 0) return markup;
    const imageId = this.#imageIds();
    return mapRichTextUrls(markup, (url, kind) => {
      const id = kind === 'image' && imageId(url);
      return id ? this.reverse('image', { id }) : url;
    });
  }

  #editorForm(): string {
    return this.#withImageUrls(sanitized(this.contents));
  }

  #link(href: string): { url: string; className?: string } {
    const delegate = delegateOf(this);
    const url = href.startsWith('#')
      ? href
      : (delegate.resolveLink?.(href) ?? resolve(href, delegate.reverse()));
    return delegate.missingPages?.has(url.replace(/[?#].*/s, ''))
      ? { url, className: 'pw-missing' }
      : { url };
  }
}

/** An old revision is shown at a longer path, from which a relative link would lead elsewhere. */
function resolve(href: string, page: string): string {
  const origin = 'http://page.invalid';
  const url = URL.canParse(href, origin) ? new URL(href, new URL(page, origin)) : undefined;
  return url?.origin === origin ? url.href.slice(origin.length) : href;
}
