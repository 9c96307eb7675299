import { mapRichTextUrls, richTextLinks, sanitizeRichText } from 'widget-prose';
import { type Block, type DocumentFormat, type ParsedDocument, parseDocument } from 'widget-prose/documents';
import { type Widget, WidgetError } from 'widget-runtime';
import { type Image, storePicture } from '../pictures/images.js';
import { Code } from '../widgets/code.js';
import { Divider } from '../widgets/divider.js';
import { Heading } from '../widgets/heading.js';
import { attachFile } from '../widgets/linked-files.js';
import { List } from '../widgets/list.js';
import type { OneColumnPage } from '../widgets/one-column-page.js';
import { Picture } from '../widgets/picture.js';
import { expectEditable, Section } from '../widgets/section.js';
import { EmbeddedDrawings } from './embedded-drawings.js';
import { reconcile } from './reconcile.js';

export interface ImportOptions {
  /** Gives the address that a link in the document gets in the page. */
  mapLink?(href: string): string;
  /** Reads the picture that a relative URL names. Without it only embedded pictures are stored. */
  readPicture?(src: string): Promise<Uint8Array>;
  /** Gives the file that a link leads to, if the page is to hold it. Else the link stays, and goes to `mapLink`. */
  readFile?(href: string): Promise<{ name: string; bytes: Uint8Array } | undefined>;
  /** Hears of each picture or file that is left out. Its description stays in the page. */
  onWarning?(message: string): void;
}

/** An embedded picture up to this size stays inside its text. */
const LONGEST_EMBEDDED = 4096;
/** Stands for the address of a section, which the editor has before each of its pictures. */
const LONG_ADDRESS = '/'.repeat(300);

type LoadPicture = (src: string) => ReturnType<typeof load>;

/**
 * A Markdown or HTML document on its way into a page.
 *
 * @example await page.edit((root) => new SourceDocument(text, 'markdown').applyTo(root));
 */
export class SourceDocument {
  readonly #parsed: ParsedDocument;
  readonly #drawings = new EmbeddedDrawings();

  constructor(text: string, format: DocumentFormat) {
    const source = typeof text === 'string' ? this.#drawings.hide(text) : text;
    // JavaScript programs may leave the format out, or call HTML by another name.
    this.#parsed = parseDocument(source, format === 'markdown' ? format : 'html');
  }

  /** From its front matter, its `<title>` or its opening heading. */
  get title(): string | undefined {
    return this.#parsed.title;
  }

  get frontMatter(): Readonly<Record<string, unknown>> {
    return this.#parsed.frontMatter;
  }

  /** Makes the page say what the document does. Widgets that say it already keep their keys and states. */
  async applyTo(page: OneColumnPage, options: ImportOptions = {}): Promise<void> {
    const widgets: Widget[] = [];
    const pictures = new Map<string, ReturnType<LoadPicture>>();
    const loadOnce: LoadPicture = (src) =>
      pictures.get(src) ??
      (pictures.set(src, load(this.#drawings.restore(src), options)).get(src) as ReturnType<LoadPicture>);
    for (const block of this.#parsed.blocks)
      widgets.push(this.#restored(await widgetOf(block, loadOnce, options)));
    const { category } = this.frontMatter;
    page.title = this.title ?? page.title;
    if (typeof category === 'string') page.category = category;
    reconcile(page, widgets);
  }

  /** With the URLs that did not become pictures as the document has them. */
  #restored(widget: Widget): Widget {
    if (!(widget instanceof Code || widget instanceof Section || widget instanceof Heading)) return widget;
    const contents = this.#drawings.restore(widget.contents);
    if (contents !== widget.contents)
      widget.contents = widget instanceof Section ? sanitizeRichText(contents) : contents;
    return widget;
  }
}

async function widgetOf(block: Block, loadOnce: LoadPicture, options: ImportOptions): Promise<Widget> {
  switch (block.kind) {
    case 'heading':
      return Object.assign(new Heading(), {
        contents: block.contents,
        level: block.level,
        anchor: block.anchor,
      });
    case 'section':
      return sectionOf(block.contents, loadOnce, options);
    case 'list':
      return Object.assign(new List(), { ordered: block.ordered, items: block.items });
    case 'code':
      return Object.assign(new Code(), { contents: block.contents, language: block.language });
    case 'picture':
      return Object.assign(new Picture(), await loadOnce(block.src), {
        caption: block.caption,
        alt: block.alt,
      });
    case 'divider':
      return new Divider();
  }
}

async function sectionOf(markup: string, loadOnce: LoadPicture, options: ImportOptions): Promise<Section> {
  const stored = new Map<string, Image | undefined>();
  mapRichTextUrls(markup, (url, kind) => {
    const local = url.startsWith('data:')
      ? url.length > LONGEST_EMBEDDED
      : !/^([a-z][\w+.-]*:|\/)/i.test(url);
    if (kind === 'image' && local) stored.set(url, undefined);
    return url;
  });
  for (const src of stored.keys()) stored.set(src, (await loadOnce(src))?.images.at(-1));
  const section = new Section();
  const attached = await attachLinked(section, markup, options);
  const contents = mapRichTextUrls(markup, (url, kind) => {
    if (kind === 'link') return attached.get(url) ?? options.mapLink?.(url) ?? url;
    const image = stored.get(url);
    return image ? `image/${image.file.id}` : url;
  });
  expectEditable(
    mapRichTextUrls(contents, (url) => (/^(image|file)\//.test(url) ? LONG_ADDRESS + url : url)),
  );
  return Object.assign(section, { contents, images: [...stored.values()].filter(Boolean) });
}

/** Has the section hold the files that its links lead to. Gives the new address of each such link. */
async function attachLinked(
  section: Section,
  markup: string,
  options: ImportOptions,
): Promise<Map<string, string>> {
  const attached = new Map<string, string>();
  for (const href of options.readFile ? richTextLinks(markup) : []) {
    try {
      const file = await options.readFile?.(href);
      if (file) attached.set(href, attachFile(section, file.name, file.bytes) + href.replace(/^[^#]*/, ''));
    } catch (error) {
      options.onWarning?.(`Left out the file ${href}: ${(error as Error).message}`);
    }
  }
  return attached;
}

async function load(
  src: string,
  options: ImportOptions,
): Promise<Awaited<ReturnType<typeof storePicture>> | undefined> {
  const embedded = src.startsWith('data:');
  const leaveOut = (error: unknown): undefined => {
    options.onWarning?.(
      `Left out ${embedded ? 'an embedded picture' : `the picture ${src}`}: ${(error as Error).message}`,
    );
  };
  const bytes = embedded
    ? Buffer.from(src.slice(src.indexOf(',') + 1), 'base64')
    : await options.readPicture?.(src).catch(leaveOut);
  try {
    return bytes && (await storePicture(bytes, { patient: true }));
  } catch (error) {
    if (!(error instanceof WidgetError)) throw error;
    return leaveOut(error);
  }
}
