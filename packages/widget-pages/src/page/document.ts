import { hash } from 'node:crypto';
import type { Html } from 'widget-runtime';

/** Sources by directive of a Content-Security-Policy. */
export type PolicySources = Readonly<Record<string, string | readonly string[]>>;

export interface DocumentOptions {
  status?: number;
  /** Lets inline scripts with this nonce run. */
  nonce?: string;
  /** Lets other sites show the document in a frame. */
  embeddable?: boolean;
  /** Is added to the policy. */
  contentSecurityPolicy?: PolicySources;
}

/** Whether the browser already has the version with this ETag. `*` stands for any version. */
export function isFresh(request: Request, etag: string): boolean {
  const opaque = (tag: string): string => tag.trim().replace(/^W\//, '');
  const held = request.headers.get('if-none-match')?.split(',') ?? [];
  return held.some((tag) => tag.trim() === '*' || opaque(tag) === opaque(etag));
}

/** The directive whose sources hold for one that the policy lacks, and must go on holding once it has it. */
function fallbackOf(directive: string): string | undefined {
  if (directive === 'worker-src') return 'script-src';
  return (
    /^(script|style)-src(?=-)/.exec(directive)?.[0] ??
    (directive.endsWith('-src') ? 'default-src' : undefined)
  );
}

function policy({ nonce, embeddable, contentSecurityPolicy = {} }: DocumentOptions): string {
  const directives = new Map([
    ['default-src', ["'self'"]],
    ['script-src', ["'self'", ...(nonce ? [`'nonce-${nonce}'`] : [])]],
    ['style-src', ["'self'", "'unsafe-inline'"]],
    ['img-src', ['*', 'data:', 'blob:']],
    ['object-src', ["'none'"]],
    ['base-uri', ["'none'"]],
    ['frame-ancestors', [embeddable ? '*' : "'self'"]],
  ]);
  for (const [directive, given] of Object.entries(contentSecurityPolicy)) {
    const added = [given].flat();
    if (!/^[a-z-]+$/.test(directive) || added.some((source) => /[^ -~]|[;,]/.test(source))) {
      throw new TypeError(
        `contentSecurityPolicy cannot take "${directive}" as given. Write it as { 'frame-src': ['https://example.com'] }.`,
      );
    }
    const present = directives.get(directive) ?? directives.get(fallbackOf(directive) ?? '') ?? [];
    const kept = present.filter((source) => source !== "'none'" || added.length === 0);
    directives.set(directive, [...new Set([...kept, ...added])]);
  }
  return [...directives].map(([directive, sources]) => [directive, ...sources].join(' ')).join('; ');
}

function headersFor(options: DocumentOptions): Record<string, string> {
  return {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': policy(options),
    'referrer-policy': 'same-origin',
    'x-content-type-options': 'nosniff',
  };
}

/** For a document with the result of an async `render` in it, which no cache may keep. */
export function liveResponse(document: Html, options: DocumentOptions): Response {
  const finishing = {
    async start(stream: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
      stream.enqueue(Buffer.from(String(await document)));
      stream.close();
    },
  };
  return new Response(document.finished ? String(document) : new ReadableStream(finishing), {
    status: options.status,
    headers: { ...headersFor(options), 'cache-control': 'no-store' },
  });
}

/**
 * Sends an HTML document with a strict Content-Security-Policy and an ETag, or 304 if the browser has it.
 * An unfinished document is sent when it is finished, and is not to be kept.
 */
export function documentResponse(document: Html, request: Request, options: DocumentOptions = {}): Response {
  // JavaScript programs may pass a string.
  if (document.finished === false) return liveResponse(document, options);
  const { status = 200, nonce, contentSecurityPolicy } = options;
  const body = String(document);
  const version = (nonce ? body.replaceAll(nonce, '') : body) + (JSON.stringify(contentSecurityPolicy) ?? '');
  const etag = `W/"${hash('sha256', version, 'base64url').slice(0, 22)}"`;
  const validators = { etag, 'cache-control': 'private, no-cache' };
  // A 304 must not bring a new policy: the browser's copy has the old nonce.
  if (status === 200 && isFresh(request, etag))
    return new Response(null, { status: 304, headers: validators });
  return new Response(body, { status, headers: { ...validators, ...headersFor(options) } });
}
