import { setImmediate } from 'node:timers/promises';
import { mapRichTextUrls, sanitizeRichText } from 'widget-prose';
import { type Block, writeMarkdownInSteps } from 'widget-prose/documents';
import { Html, html, type Widget } from 'widget-runtime';
import { filesIn, fileUrl, imagesIn } from '../fields/held-files.js';
import { fieldsOf } from '../fields/with-fields.js';
import { pathIn, pathOf, type StoredFile } from '../files/stored-file.js';
import { Container } from '../page/container.js';
import { guarded } from '../page/frame.js';
import type { Image } from '../pictures/images.js';
import { Code } from '../widgets/code.js';
import { Divider } from '../widgets/divider.js';
import { FileWidget } from '../widgets/file.js';
import { Heading } from '../widgets/heading.js';
import { linkedFiles } from '../widgets/linked-files.js';
import { List } from '../widgets/list.js';
import { OneColumnPage } from '../widgets/one-column-page.js';
import { Picture } from '../widgets/picture.js';
import { Section } from '../widgets/section.js';
import { Addresses } from './addresses.js';

export interface ExportOptions {
  /** Gives the address that a link of the page gets in the document. */
  mapLink?(href: string): string;
  /** Saves a picture and gives its URL. `name` is unique to its bytes. Without it pictures are embedded. */
  writePicture?(name: string, bytes: Uint8Array): Promise<string>;
  /**
   * The same for any other file. `path` is a folder that is unique to its bytes, a slash, and its name in a form that
   * any file system takes.
   */
  writeFile?(path: string, bytes: Uint8Array): Promise<string>;
}

function section(markup: string): Block[] {
  const contents = sanitizeRichText(markup);
  return contents ? [{ kind: 'section', contents }] : [];
}

function imageUrl(widget: Widget, { file }: Image): string {
  return widget.reverse('image', { id: file.id });
}

/** Reads those of a widget's files that `markup` may link to. Gives the address in the document for such a link. */
async function fileLinks(
  widget: Widget,
  files: StoredFile[],
  markup: string,
  addresses: Addresses,
): Promise<(url: string) => string | undefined> {
  const linked = files.filter((file) => markup.includes(pathOf(file)));
  for (const file of linked) await addresses.readFile(widget, file);
  const paths = new Set<unknown>(linked.map(pathOf));
  return (url) => {
    const path = pathIn(url) as string;
    if (!paths.has(path)) return undefined;
    return addresses.use(path, () => `${widget.reverse()}/${path}`) + url.replace(/^[^#]*/, '');
  };
}

/** What a custom widget shows, with the pictures and files of its declared fields. */
async function markupBlocks(widget: Widget, markup: Html, addresses: Addresses): Promise<Block[]> {
  // Markdown has no word for the direction that rich text is shown with.
  const text = sanitizeRichText(
    String(await markup).replaceAll('<div class="pw-prose" dir="auto">', '<div>'),
  );
  const declared = Object.keys(fieldsOf(widget.constructor)).length > 0;
  const held = declared ? imagesIn(widget).filter(({ file }) => text.includes(`file/${file.id}`)) : [];
  for (const image of held) await addresses.readPicture(widget, image);
  const images = new Map(held.map((image) => [fileUrl(widget, image.file), image]));
  const fileLink = await fileLinks(widget, declared ? filesIn(widget) : [], text, addresses);
  const contents = mapRichTextUrls(text, (url, kind) => {
    const image = kind === 'image' && images.get(url);
    return image ? addresses.use(image.file.id, () => url) : (fileLink(url) ?? url);
  });
  return contents ? [{ kind: 'section', contents }] : [];
}

/** The declared fields that a class has beyond those of the stock one that it is exported as. */
function furtherFields(widget: Widget): Html {
  const stock = [Heading, Code, Section, List, FileWidget, OneColumnPage].find(
    (type) => widget instanceof type,
  );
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
  addresses: Addresses,
  options: ExportOptions,
): Promise<Block[]> {
  for (const image of widget.images) await addresses.readPicture(widget, image);
  const images = new Map(widget.images.map((image) => [`image/${image.file.id}`, image]));
  const fileLink = await fileLinks(widget, linkedFiles(widget), widget.contents, addresses);
  const contents = mapRichTextUrls(sanitizeRichText(widget.contents), (url, kind) => {
    const file = fileLink(url);
    if (file) return file;
    if (kind === 'link') return options.mapLink?.(url) ?? url;
    const image = images.get(url);
    return image ? addresses.use(image.file.id, () => imageUrl(widget, image)) : url;
  });
  return contents ? [{ kind: 'section', contents }] : [];
}

/** Undefined for a widget that is exported as it renders. */
async function knownBlocks(
  widget: Widget,
  addresses: Addresses,
  options: ExportOptions,
): Promise<Block[] | undefined> {
  if (widget instanceof Heading) return [{ kind: 'heading', ...widget }];
  if (widget instanceof Code) return [{ kind: 'code', ...widget }];
  if (widget instanceof Divider) return [{ kind: 'divider' }];
  if (widget instanceof Section) return sectionBlocks(widget, addresses, options);
  if (widget instanceof List) {
    const { title, description, ordered, items } = widget;
    const opening = html`${title && html`<p><strong>${title}</strong></p>`}${description && html`<p>${description}</p>`}`;
    return [...section(String(opening)), { kind: 'list', ordered, items }];
  }
  if (widget instanceof Picture) {
    const { images, alt, caption } = widget;
    const full = images.at(-1);
    if (!full) return section(String(html`<p>${widget.plainText()}</p>`));
    await addresses.readPicture(widget, full);
    return [
      { kind: 'picture', src: addresses.use(full.file.id, () => imageUrl(widget, full)), alt, caption },
    ];
  }
  if (widget instanceof FileWidget) {
    const { file, caption } = widget;
    const link = file && html`<p><a href="${pathOf(file)}">${file.name}</a></p>`;
    return markupBlocks(widget, html`${link}${caption && html`<p>${caption}</p>`}`, addresses);
  }
  if (!(widget instanceof Container)) return undefined;
  const blocks: Block[][] = [];
  for (const child of widget) blocks.push(await blocksOf(child, addresses, options));
  return blocks.flat();
}

async function blocksOf(widget: Widget, addresses: Addresses, options: ExportOptions): Promise<Block[]> {
  await setImmediate();
  const known = await knownBlocks(widget, addresses, options);
  if (!known)
    return markupBlocks(
      widget,
      guarded(widget, () => widget.render()),
      addresses,
    );
  const further = furtherFields(widget);
  const own = String(further) ? await markupBlocks(widget, further, addresses) : [];
  return widget instanceof Container ? [...own, ...known] : [...known, ...own];
}

/**
 * A page as Markdown. Columns follow one another, and a custom widget becomes the text that it renders.
 * Other requests are served between widgets.
 */
export async function exportMarkdown(page: OneColumnPage, options: ExportOptions = {}): Promise<string> {
  const { title, category } = page;
  const addresses = new Addresses(options);
  const steps = writeMarkdownInSteps({
    title,
    frontMatter: category ? { category } : {},
    blocks: await blocksOf(page, addresses, options),
  });
  for (;;) {
    const { done, value } = steps.next();
    if (done) return addresses.embedIn(value);
    await setImmediate();
  }
}
