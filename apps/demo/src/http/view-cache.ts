import { randomBytes } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { isFresh } from 'widget-pages';
import { responseOf } from './bodies.js';

const BYTES = 64 * 1024 * 1024;
/** A longer view is not kept: joining and searching it would hold up the server. */
const LONGEST = BYTES / 2;
const POLICY = 'content-security-policy';

interface View {
  version: string;
  headers: Record<string, string>;
  nonce: string;
  body: Buffer<ArrayBuffer>;
  /** Where the body has the nonce. */
  offsets: number[];
}

/**
 * Whole answers, each kept for one viewer of one page. An entry is used only for the version that the
 * database has just reported, so it is never stale, whichever process wrote last.
 */
export class ViewCache {
  readonly #views = new LRUCache<string, View>({
    maxSize: BYTES,
    sizeCalculation: ({ body }) => body.length + 1000,
  });

  answer(key: string, version: string, request: Request): Response | undefined {
    const view = this.#views.get(key);
    if (view?.version !== version) return undefined;
    const { headers, offsets } = view;
    const { etag = '', 'cache-control': policy = '' } = headers;
    if (etag && isFresh(request, etag))
      return new Response(null, { status: 304, headers: { etag, 'cache-control': policy } });
    if (offsets.length === 0) return new Response(view.body, { headers: { ...headers } });

    // A nonce that could be foreseen would protect nothing.
    const nonce = randomBytes(view.nonce.length).toString('base64url').slice(0, view.nonce.length);
    const fresh = Buffer.from(nonce);
    const pieces = [view.body.subarray(0, offsets[0])];
    for (const [index, offset] of offsets.entries())
      pieces.push(fresh, view.body.subarray(offset + fresh.length, offsets[index + 1]));
    return responseOf(pieces, {
      headers: { ...headers, [POLICY]: (headers[POLICY] as string).replace(view.nonce, nonce) },
    });
  }

  /** Takes the body of a 200 answer, and returns an answer that stands in for it. */
  async keep(key: string, version: string, response: Response): Promise<Response> {
    if (Number(response.headers.get('content-length')) > LONGEST) return response;
    if (response.headers.get('cache-control') === 'no-store') return response;
    const headers = Object.fromEntries(response.headers);
    const body = Buffer.from(await response.arrayBuffer());
    const [source = '', nonce = ''] = / 'nonce-([^']+)'/.exec(headers[POLICY] ?? '') ?? [];
    const offsets: number[] = [];
    for (let at = nonce ? body.indexOf(nonce) : -1; at >= 0; at = body.indexOf(nonce, at + 1))
      offsets.push(at);
    if (offsets.length === 0) headers[POLICY] = headers[POLICY]?.replace(source, '') ?? '';
    this.#views.set(key, { version, headers, nonce, body, offsets });
    return new Response(body, { headers: { ...headers } });
  }
}
