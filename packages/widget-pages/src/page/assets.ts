import { hash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { editorFiles } from 'widget-page-editor/files';
import { preferred } from 'widget-runtime';
import styles from '#styles';
import { isFresh } from './document.js';

const MEDIA_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
};

interface Asset {
  bytes: Uint8Array<ArrayBuffer>;
  gzipped?: Uint8Array<ArrayBuffer>;
  version: string;
}

type Files = Readonly<Record<string, string>>;

function assetOf(bytes: Uint8Array<ArrayBuffer>): Asset {
  return { bytes, version: hash('sha256', bytes).slice(0, 12) };
}

const isServed = (name: string): boolean => extname(name) in MEDIA_TYPES;

// Without the turbopackIgnore comments, Next.js copies a whole project into its output, in case it is read.
function filesIn(folder: string): [name: string, asset: Asset][] {
  return readdirSync(/* turbopackIgnore: true */ folder, { recursive: true, encoding: 'utf8' })
    .filter(isServed)
    .map((file) => [
      file.replaceAll(sep, '/'),
      assetOf(readFileSync(/* turbopackIgnore: true */ join(/* turbopackIgnore: true */ folder, file))),
    ]);
}

/** Not by its class, since a bundler may put one of its own in the place of URL. */
const isUrl = (source: URL | Files): source is URL => 'href' in source;

/**
 * Next.js removes Content-Encoding from a handler's answer, whatever else it says, and then compresses the
 * body itself. The variable covers a host that passes on a copy of Next's request.
 */
function isNext(request: Request): boolean {
  return 'nextUrl' in request || Boolean(process.env.NEXT_RUNTIME);
}

/** Scripts, stylesheets and SVG pictures, served from memory. */
export class Assets {
  readonly #load: () => [name: string, asset: Asset][];
  #files: Map<string, Asset> | undefined;

  /** Takes a folder, which is read once, or the text of each file by name, which survives a bundler. */
  constructor(source: URL | Readonly<Record<string, string>>) {
    if (isUrl(source)) {
      const folder = fileURLToPath(source.href);
      this.#load = () => filesIn(folder);
      return;
    }
    const files = Object.entries(source);
    for (const [name, text] of files) {
      if (!isServed(name))
        throw new TypeError(`The asset ${name} must end in one of ${Object.keys(MEDIA_TYPES).join(', ')}`);
      if (typeof text !== 'string')
        throw new TypeError(`The asset ${name} is not a string. Does the bundler import it as text?`);
    }
    this.#load = () => files.map(([name, text]) => [name, assetOf(new TextEncoder().encode(text))]);
  }

  /** The address of a file below `prefix`. It changes with the file, so browsers keep it for good. */
  url(prefix: string, name: string): string {
    return `${prefix}/${name}?v=${this.#get(name)?.version}`;
  }

  /** Answers a request for the file with this name, or 404. */
  serve(name: string, request: Request): Response {
    const asset = this.#get(name);
    if (!asset) return new Response('There is no such file.', { status: 404 });
    const current = new URL(request.url).searchParams.get('v') === asset.version;
    const headers = {
      'content-type': MEDIA_TYPES[extname(name)] as string,
      'cache-control': current ? 'public, max-age=31536000, immutable' : 'no-cache',
      'x-content-type-options': 'nosniff',
      etag: `W/"${asset.version}"`,
      vary: 'accept-encoding',
    };
    if (isFresh(request, headers.etag)) return new Response(null, { status: 304, headers });
    if (isNext(request) || preferred(request, 'accept-encoding', ['gzip', 'identity']) !== 'gzip')
      return new Response(asset.bytes, { headers });
    asset.gzipped ??= gzipSync(asset.bytes);
    return new Response(asset.gzipped, { headers: { ...headers, 'content-encoding': 'gzip' } });
  }

  #get(name: string): Asset | undefined {
    this.#files ??= new Map(this.#load());
    return this.#files.get(name);
  }
}

/** The scripts and stylesheets of pages. `page.css` also styles a host's own pages to match. */
export const pageAssets: Assets = new Assets({ ...styles, ...editorFiles });
