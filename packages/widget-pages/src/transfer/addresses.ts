import { randomUUID } from 'node:crypto';
import type { Widget } from 'widget-runtime';
import { pathOf, type StoredFile } from '../files/stored-file.js';
import type { Image } from '../pictures/images.js';
import type { ExportOptions } from './export.js';

/** What further copies of embedded pictures and files may add to a document, in characters. */
const MOST_REPEATED = 4_000_000;
const LONGEST_NAME = 255;

function portable(name: string): string {
  const characters = [...name.replace(/[\p{Cc}<>:"/\\|?*]|[. ]$/gu, '_').slice(-LONGEST_NAME)];
  while (Buffer.byteLength(characters.join('')) >= LONGEST_NAME) characters.shift();
  return characters.join('').replace(/^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$)|$)/i, '_');
}

/** The addresses of the pictures and files in one document. Each is read once, however often it is used. */
export class Addresses {
  readonly #urls = new Map<string, string>();
  /** Rich text takes no `data:` URL but a bitmap's, so each has a stand-in until the document is written. */
  readonly #embedded = new Map<string, string>();
  readonly #prefix = `embedded-${randomUUID()}-`;
  readonly #used = new Set<string>();
  #repeated = 0;

  constructor(private readonly options: ExportOptions) {}

  /** It is then known by its id. */
  async readPicture(widget: Widget, { file, mediaType }: Image): Promise<void> {
    if (this.#urls.has(file.id)) return;
    const bytes = await widget.context.page.read(file);
    const name = `${file.id.slice(0, 16)}.${mediaType.replace(/^image\/|\+xml$/g, '')}`;
    this.#note(file.id, await this.options.writePicture?.(name, bytes), mediaType, bytes);
  }

  /** It is then known by its path. */
  async readFile(widget: Widget, stored: StoredFile): Promise<void> {
    if (this.#urls.has(pathOf(stored))) return;
    const bytes = await widget.context.page.read(stored.file);
    const path = `${stored.file.id.slice(0, 16)}/${portable(stored.name)}`;
    this.#note(
      pathOf(stored),
      await this.options.writeFile?.(path, bytes),
      'application/octet-stream',
      bytes,
    );
  }

  #note(key: string, written: string | undefined, type: string, bytes: Uint8Array): void {
    const url = written ?? `${this.#prefix}${this.#embedded.size}`;
    if (written === undefined)
      this.#embedded.set(url, `data:${type};base64,${Buffer.from(bytes).toString('base64')}`);
    this.#urls.set(key, url);
  }

  /** For one that has been read. Once there are too many embedded copies, it is the address on the site. */
  use(key: string, onSite: () => string): string {
    const url = this.#urls.get(key) as string;
    const embedded = this.#embedded.get(url) ?? (url.startsWith('data:') ? url : '');
    if (!this.#used.has(key) || !embedded) {
      this.#used.add(key);
      return url;
    }
    this.#repeated += embedded.length;
    return this.#repeated <= MOST_REPEATED ? url : onSite();
  }

  embedIn(document: string): string {
    return document.replace(
      new RegExp(`${this.#prefix}\\d+`, 'g'),
      (url) => this.#embedded.get(url) as string,
    );
  }
}
