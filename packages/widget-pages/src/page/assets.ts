import { hash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { editorAssets } from 'widget-page-editor';
import { preferred } from 'widget-runtime';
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

function filesIn(folder: string): [name: string, asset: Asset][] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => extname(file) in MEDIA_TYPES)
    .map((file) => {
      const bytes = readFileSync(join(folder, file));
      return [file.replaceAll(sep, '/'), { bytes, version: hash('sha256', bytes).slice(0, 12) }];
    });
}

/** A folder of built scripts and stylesheets, read once and served from memory. */
export class Assets {
  readonly #folders: string[];
  #files: Map<string, Asset> | undefined;

  constructor(folder: URL);
  /** @internal Serves several folders as one. */
  constructor(...folders: URL[]);
  constructor(...folders: URL[]) {
    this.#folders = folders.map((folder) => fileURLToPath(folder));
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
    if (preferred(request, 'accept-encoding', ['gzip', 'identity']) !== 'gzip')
      return new Response(asset.bytes, { headers });
    asset.gzipped ??= gzipSync(asset.bytes);
    return new Response(asset.gzipped, { headers: { ...headers, 'content-encoding': 'gzip' } });
  }

  #get(name: string): Asset | undefined {
    this.#files ??= new Map(this.#folders.flatMap(filesIn));
    return this.#files.get(name);
  }
}

/** The scripts and stylesheets of pages. `page.css` also styles a host's own pages to match. */
export const pageAssets: Assets = new Assets(new URL('../../dist/assets', import.meta.url), editorAssets);
