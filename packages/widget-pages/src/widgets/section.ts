import { LRUCache } from 'lru-cache';
import * as v from 'valibot';
import { mapRichTextUrls, richTextLinks, richTextToPlain, sanitizeRichText } from 'widget-prose';
import { ajax, declareMerge, Html, html, view, Widget } from 'widget-runtime';
import { delegateOf } from '../page/delegate.js';
import { shortText } from '../schemas.js';
import { template } from '../template.js';
import { type Image, serveImage } from './images.js';

/** Sanitising takes time in which the server answers nobody else. */
const LONGEST = 400_000;

const editor = template('editors/section');

/** Texts that are known to be sanitised. Checking one again costs more than all the rest of showing it. */
const clean = new LRUCache<string, true>({
  maxSize: 4_000_000,
  sizeCalculation: (_, text) => text.length + 50,
});

function sanitized(markup: string): string {
  const result = clean.get(markup) ? markup : sanitizeRichText(markup);
  clean.set(result, true);
  return result;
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
    const markup = mapRichTextUrls(sanitized(this.contents), (url, kind) =>
      kind === 'image' ? this.#imageUrl(url) : this.#link(url),
    );
    return html`<div class="pw-prose" dir="auto">${Html.trusted(withScrollStops(markup))}</div>`;
  }

  override renderEdit(): Html {
    const contents = mapRichTextUrls(sanitized(this.contents), (url, kind) =>
      kind === 'image' ? this.#imageUrl(url) : url,
    );
    return editor.render(this, { contents });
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

  @ajax('save', v.object({ contents: shortText(LONGEST) }))
  save({ contents }: { contents: string }): Html {
    const safe = sanitized(contents);
    this.images = this.images.filter(({ file }) => safe.includes(file.id));
    this.contents = mapRichTextUrls(safe, (url) => {
      const own = this.#imageAt(url);
      return own ? `image/${own.file.id}` : url;
    });
    this.freeze();
    return this.render();
  }

  /** @internal */
  @view('image/:id')
  viewImage({ id }: Record<string, unknown>, request: Request): Promise<Response> {
    return serveImage(this, this.images, id, request);
  }

  #imageAt(url: string): Image | undefined {
    return this.images.find(({ file }) => url.endsWith(`image/${file.id}`));
  }

  #imageUrl(url: string): string {
    const own = this.#imageAt(url);
    return own ? this.reverse('image', { id: own.file.id }) : url;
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
