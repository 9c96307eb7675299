import { setImmediate } from 'node:timers/promises';
import { mapRichTextUrls, sanitizeRichText } from 'widget-prose';
import { type Block, writeMarkdownInSteps } from 'widget-prose/documents';
import { Html, html, type Widget } from 'widget-runtime';
import { fileUrl, imagesIn } from '../fields/held-files.js';
import { fieldsOf } from '../fields/with-fields.js';
import { Container } from '../page/container.js';
import { guarded } from '../page/frame.js';
import type { Image } from '../pictures/images.js';
import { Code } from '../widgets/code.js';
import { Divider } from '../widgets/divider.js';
import { Heading } from '../widgets/heading.js';
import { List } from '../widgets/list.js';
import { OneColumnPage } from '../widgets/one-column-page.js';
import { Picture } from '../widgets/picture.js';
import { Section } from '../widgets/section.js';

export interface ExportOptions {
  /** Gives the address that a link of the page gets in the document. */
  mapLink?(href: string): string;
  /** Saves a picture and gives its URL. `name` is unique to its bytes. Without it pictures are embedded. */
  writePicture?(name: string, bytes: Uint8Array): Promise<string>;
}

/** What further copies of embedded pictures may add to a document, in characters. */
const MOST_REPEATED = 4_000_000;

/** The addresses of the pictures in one document. Each is read once, however often it is shown. */
class PictureUrls {
  readonly #urls = new Map<string, string>();
  readonly #shown = new Set<string>();
  #repeated = 0;

  constructor(private readonly options: ExportOptions) {}

  async read(widget: Widget, { file, mediaType }: Image): Promise<void> {
    if (this.#urls.has(file.id)) return;
    const bytes = await widget.context.page.read(file);
    const name = `${file.id.slice(0, 16)}.${mediaType.replace('image/', '')}`;
    const written = await this.options.writePicture?.(name, bytes);
    this.#urls.set(file.id, written ?? `data:${mediaType};base64,${Buffer.from(bytes).toString('base64')}`);
  }

  /** For a picture that has been read. Once there are too many embedded copies, it is the address on the site. */
  use({ file: { id } }: Image, onSite: () => string): string {
    const url = this.#urls.get(id) as string;
    if (!this.#shown.has(id) || !url.startsWith('data:')) {
      this.#shown.add(id);
      return url;
    }
    this.#repeated += url.length;
    return this.#repeated <= MOST_REPEATED ? url : onSite();
  }
}

function section(markup: string): Block[] {
  const contents = sanitizeRichText(markup);
  return contents ? [{ kind: 'section', contents }] : [];
}

function imageUrl(widget: Widget, { file }: Image): string {
  return widget.reverse('image', { id: file.id });
}

/** What a custom widget shows, with the pictures of its declared fields. */
async function markupBlocks(widget: Widget, markup: Html, pictures: PictureUrls): Promise<Block[]> {
  // Markdown has no word for the direction that rich text is shown with.
  const text = sanitizeRichText(
    String(await markup).replaceAll('<div class="pw-prose" dir="auto">', '<div>'),
  );
  const declared = Object.keys(fieldsOf(widget.constructor)).length > 0;
  const held = declared ? imagesIn(widget).filter(({ file }) => text.includes(`file/${file.id}`)) : [];
  for (const image of held) await pictures.read(widget, image);
  const images = new Map(held.map((image) => [fileUrl(widget, image.file), image]));
  const contents = mapRichTextUrls(text, (url, kind) => {
    const image = kind === 'image' && images.get(url);
    return image ? pictures.use(image, () => url) : url;
  });
  return contents ? [{ kind: 'section', contents }] : [];
}

/** The declared fields that a class has beyond those of the stock one that it is exported as. */
function furtherFields(widget: Widget): Html {
  const stock = [Heading, Code, Section, List, OneColumnPage].find((type) => widget instanceof type);
  const further = Object.entries(fieldsOf(widget.constructor)).filter(
    ([name]) => !fieldsOf(stock ?? null)[name],
  );
  return html`${further.map(([name, kind]) => {
    const value = Reflect.get(widget, name);
    const shown = kind.display?.(value, widget);
    const lines = kind.words?.(value).split('\n') ?? [];
    return shown instanceof Html ? html`<div>${shown}</div>` : lines.map((line) => html`<p>${line}</p>`);
  })}`;
}

async function sectionBlocks(
  widget: Section,
  pictures: PictureUrls,
  options: ExportOptions,
): Promise<Block[]> {
  for (const image of widget.images) await pictures.read(widget, image);
  const images = new Map(widget.images.map((image) => [`image/${image.file.id}`, image]));
  const contents = mapRichTextUrls(sanitizeRichText(widget.contents), (url, kind) => {
    if (kind === 'link') return options.mapLink?.(url) ?? url;
    const image = images.get(url);
    return image ? pictures.use(image, () => imageUrl(widget, image)) : url;
  });
  return contents ? [{ kind: 'section', contents }] : [];
}

/** Undefined for a widget that is exported as it renders. */
async function knownBlocks(
  widget: Widget,
  pictures: PictureUrls,
  options: ExportOptions,
): Promise<Block[] | undefined> {
  if (widget instanceof Heading) return [{ kind: 'heading', ...widget }];
  if (widget instanceof Code) return [{ kind: 'code', ...widget }];
  if (widget instanceof Divider) return [{ kind: 'divider' }];
  if (widget instanceof Section) return sectionBlocks(widget, pictures, options);
  if (widget instanceof List) {
    const { title, description, ordered, items } = widget;
    const opening = html`${title && html`<p><strong>${title}</strong></p>`}${description && html`<p>${description}</p>`}`;
    return [...section(String(opening)), { kind: 'list', ordered, items }];
  }
  if (widget instanceof Picture) {
    const { images, alt, caption } = widget;
    const full = images.at(-1);
    if (!full) return section(String(html`<p>${widget.plainText()}</p>`));
    await pictures.read(widget, full);
    return [{ kind: 'picture', src: pictures.use(full, () => imageUrl(widget, full)), alt, caption }];
  }
  if (!(widget instanceof Container)) return undefined;
  const blocks: Block[][] = [];
  for (const child of widget) blocks.push(await blocksOf(child, pictures, options));
  return blocks.flat();
}

async function blocksOf(widget: Widget, pictures: PictureUrls, options: ExportOptions): Promise<Block[]> {
  await setImmediate();
  const known = await knownBlocks(widget, pictures, options);
  if (!known)
    return markupBlocks(
      widget,
      guarded(widget, () => widget.render()),
      pictures,
    );
  const further = furtherFields(widget);
  const own = String(further) ? await markupBlocks(widget, further, pictures) : [];
  return widget instanceof Container ? [...own, ...known] : [...known, ...own];
}

/**
 * A page as Markdown. Columns follow one another, and a custom widget becomes the text that it renders.
 * Other requests are served between widgets.
 */
export async function exportMarkdown(page: OneColumnPage, options: ExportOptions = {}): Promise<string> {
  const { title, category } = page;
  const steps = writeMarkdownInSteps({
    title,
    frontMatter: category ? { category } : {},
    blocks: await blocksOf(page, new PictureUrls(options), options),
  });
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
    await setImmediate();
  }
}
