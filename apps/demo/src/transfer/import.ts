import { basename, dirname, join, parse } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { decodeDocument, SourceDocument } from 'widget-pages/documents';
import { WidgetError } from 'widget-runtime';
import { WikiPage } from '../widgets/wiki-page.js';
import { type Address, MAIN_SPACE, pathOf, slugify } from '../wiki/address.js';
import type { Wiki } from '../wiki/wiki.js';
import { exportedAddress, FILES, formatOf, identityOf, isDocument, readSmallFile } from './files.js';
import { type Candidate, type Place, Placement } from './placement.js';

export interface ImportSettings {
  /** By default `main`, or for a file of an export the space that it came from. */
  space?: string | undefined;
  /** For files that are not UTF-8 and do not say what they are. */
  encoding?: string | undefined;
}

/** What became of one file. */
export type Outcome = { path: string; warnings: string[] } & (
  | { result: 'created' | 'updated' | 'unchanged'; address: Address }
  | { result: 'failed'; reason: string }
);

/**
 * Links need every address before the first page is made, so all files are parsed first. This many bytes of
 * them are held until their turn, at about seven times the size. Any more are parsed again.
 */
const HELD_BYTES = 16 * 1024 * 1024;

/** What site generators let a link leave out. */
const ENDINGS = ['', '.md', '.html', '/index.md', '/README.md', '/index.html'];

/** The file that a relative URL in `file` names. */
function fileAt(href: string, file: string): string | undefined {
  if (/^([a-z][\w+.-]*:|[/\\#?]|$)/i.test(href)) return undefined;
  try {
    return fileURLToPath(new URL(href, pathToFileURL(file)));
  } catch {
    return undefined;
  }
}

/** The file that a link leads to, if export has written it beside the page. */
async function exportedFile(
  href: string,
  page: string,
): Promise<{ name: string; bytes: Uint8Array } | undefined> {
  const path = fileAt(href, page);
  if (!path || dirname(dirname(path)) !== join(dirname(page), FILES) || !exportedAddress(page))
    return undefined;
  return { name: basename(path), bytes: await readSmallFile(path) };
}

/** One run of importing files. Each file is one commit. */
export class Import {
  readonly #placement: Placement;
  readonly #held = new Map<string, SourceDocument>();

  constructor(
    private readonly wiki: Wiki,
    private readonly settings: ImportSettings,
    /** The bytes of files that may still be held. */
    private room = HELD_BYTES,
  ) {
    this.#placement = new Placement(wiki);
  }

  async *run(paths: readonly string[]): AsyncGenerator<Outcome> {
    const files = new Map<string, string>();
    for (const path of paths) files.set(await identityOf(path), path);
    const candidates = new Map<Candidate, string>();
    for (const [file, path] of files) {
      try {
        candidates.set(await this.#survey(file), path);
      } catch (error) {
        yield failure(path, error);
      }
    }
    await this.#placement.decide([...candidates.keys()]);
    for (const [candidate, path] of candidates) {
      yield await this.#store(candidate, path).catch((error) => failure(path, error));
    }
  }

  #parse(file: string, bytes: Uint8Array): SourceDocument {
    const format = formatOf(file);
    const { encoding } = this.settings;
    return new SourceDocument(decodeDocument(bytes, { encoding, format }), format);
  }

  async #survey(file: string): Promise<Candidate> {
    const bytes = await readSmallFile(file);
    const document = this.#parse(file, bytes);
    if (bytes.length <= this.room) {
      this.room -= bytes.length;
      this.#held.set(file, document);
    }
    const exported = exportedAddress(file);
    const { slug } = document.frontMatter;
    return {
      file,
      title: titleOf(document, file),
      space: this.settings.space ?? exported?.space ?? MAIN_SPACE,
      slug: exported?.slug ?? (typeof slug === 'string' ? slugify(slug) : ''),
    };
  }

  async #store(candidate: Candidate, path: string): Promise<Outcome> {
    const { wiki } = this;
    const { file, title } = candidate;
    const document = this.#held.get(file) ?? this.#parse(file, await readSmallFile(file));
    this.#held.delete(file);
    const { page, space, slug } = this.#placement.of(file) as Place;
    const address = { space, slug };
    const summary = `Imported ${basename(file)}`;
    const warnings: string[] = [];
    const fill = async (root: WikiPage): Promise<WikiPage> => {
      await document.applyTo(root, {
        mapLink: (href) => this.#link(href, candidate),
        readPicture: (src) => readSmallFile(fileAt(src, file) ?? ''),
        readFile: (href) => exportedFile(href, file),
        onWarning: (warning) => warnings.push(warning),
      });
      if (!document.title && [...root].length === 0) warnings.push('The file holds no text.');
      return Object.assign(root, { title });
    };
    const id = page?.id ?? (await wiki.idFor(address));
    // Noted first, so that a run that is cut short leaves no page for the next to duplicate.
    await this.#placement.record(candidate, id);
    if (!page) {
      await wiki.create(address, await fill(new WikiPage()), { id, summary });
      return { path, warnings, result: 'created', address };
    }
    if (page.deleted) await wiki.setDeleted(id, false);
    const revision = await wiki.page(page).edit(fill, { summary });
    return { path, warnings, result: revision || page.deleted ? 'updated' : 'unchanged', address };
  }

  /** A link to a document leads to its page, or to where a page of that name would be. */
  #link(href: string, { file, space }: Candidate): string {
    const target = fileAt(href, file)?.replace(/[/\\]$/, '');
    if (!target) return href;
    const stems = [target, target.replace(/\.html?$/, '')];
    const files = stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending));
    const found = files.map((each) => this.#placement.addressOf(each, space)).find(Boolean);
    const slug = isDocument(target) && slugify(parse(target).name);
    const address = found ?? (slug ? { space, slug } : undefined);
    return address ? pathOf(address) + href.replace(/^[^#]*/, '') : href;
  }
}

/** A fault of the database ends the run, because the next file would fare no better. */
function failure(path: string, error: unknown): Outcome {
  if (error instanceof WidgetError && error.status >= 500) throw error;
  return { path, warnings: [], result: 'failed', reason: (error as Error).message };
}

/** A README or an index without a title speaks for its folder. */
function titleOf(document: SourceDocument, file: string): string {
  const { name, dir } = parse(file);
  return document.title ?? ((/^(readme|index)$/i.test(name) && basename(dir)) || name);
}
