import { mapRichTextUrls, sanitizeRichText } from 'widget-prose';
import { type Block, writeMarkdown } from 'widget-prose/documents';
import { html, type Widget } from 'widget-runtime';
import { Container } from '../page/container.js';
import { guarded } from '../page/frame.js';
import { Code } from '../widgets/code.js';
import { Divider } from '../widgets/divider.js';
import { Heading } from '../widgets/heading.js';
import type { Image } from '../widgets/images.js';
import { List } from '../widgets/list.js';
import type { OneColumnPage } from '../widgets/one-column-page.js';
import { Picture } from '../widgets/picture.js';
import { Section } from '../widgets/section.js';

export interface ExportOptions {
  /** Gives the address that a link of the page gets in the document. */
  mapLink?(href: string): string;
  /** Saves a picture and gives its URL. `name` is unique to its bytes. Without it pictures are embedded. */
  writePicture?(name: string, bytes: Uint8Array): Promise<string>;
}

async function urlOf(widget: Widget, { file, mediaType }: Image, options: ExportOptions): Promise<string> {
  const bytes = await widget.context.page.read(file);
  const name = `${file.id.slice(0, 16)}.${mediaType.replace('image/', '')}`;
  return (
    options.writePicture?.(name, bytes) ?? `data:${mediaType};base64,${Buffer.from(bytes).toString('base64')}`
  );
}

function section(markup: string): Block[] {
  const contents = sanitizeRichText(markup);
  return contents ? [{ kind: 'section', contents }] : [];
}

async function sectionBlocks(widget: Section, options: ExportOptions): Promise<Block[]> {
  const urls = new Map<string, string>();
  for (const image of widget.images) urls.set(`image/${image.file.id}`, await urlOf(widget, image, options));
  return section(
    mapRichTextUrls(
      widget.contents,
      (url, kind) => (kind === 'link' ? options.mapLink?.(url) : urls.get(url)) ?? url,
    ),
  );
}

async function blocksOf(widget: Widget, options: ExportOptions): Promise<Block[]> {
  if (widget instanceof Heading) return [{ kind: 'heading', ...widget }];
  if (widget instanceof Code) return [{ kind: 'code', ...widget }];
  if (widget instanceof Divider) return [{ kind: 'divider' }];
  if (widget instanceof Section) return sectionBlocks(widget, options);
  if (widget instanceof List) {
    const { title, description, ordered, items } = widget;
    const opening = html`${title && html`<p><strong>${title}</strong></p>`}${description && html`<p>${description}</p>`}`;
    return [...section(String(opening)), { kind: 'list', ordered, items }];
  }
  if (widget instanceof Picture) {
    const { images, alt, caption } = widget;
    const full = images.at(-1);
    if (full) return [{ kind: 'picture', src: await urlOf(widget, full, options), alt, caption }];
    return section(String(html`<p>${widget.plainText()}</p>`));
  }
  if (!(widget instanceof Container)) return section(String(guarded(widget, () => widget.render())));
  const blocks: Block[] = [];
  for (const child of widget) blocks.push(...(await blocksOf(child, options)));
  return blocks;
}

/** A page as Markdown. Columns follow one another, and a custom widget becomes the text that it renders. */
export async function exportMarkdown(page: OneColumnPage, options: ExportOptions = {}): Promise<string> {
  const { title, category } = page;
  return writeMarkdown({
    title,
    frontMatter: category ? { category } : {},
    blocks: await blocksOf(page, options),
  });
}
