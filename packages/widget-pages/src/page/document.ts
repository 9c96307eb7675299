import { hash } from 'node:crypto';
import type { Html } from 'widget-runtime';

export interface DocumentOptions {
  status?: number;
  /** Lets inline scripts with this nonce run. */
  nonce?: string;
  /** Lets other sites show the document in a frame. */
  embeddable?: boolean;
}

/** Whether the browser already has the version with this ETag. `*` stands for any version. */
export function isFresh(request: Request, etag: string): boolean {
  const opaque = (tag: string): string => tag.trim().replace(/^W\//, '');
  const held = request.headers.get('if-none-match')?.split(',') ?? [];
  return held.some((tag) => tag.trim() === '*' || opaque(tag) === opaque(etag));
}

function policy({ nonce, embeddable }: DocumentOptions): string {
  return [
    "default-src 'self'",
    `script-src 'self'${nonce ? ` 'nonce-${nonce}'` : ''}`,
    "style-src 'self' 'unsafe-inline'",
    'img-src * data: blob:',
    "object-src 'none'",
    "base-uri 'none'",
    `frame-ancestors ${embeddable ? '*' : "'self'"}`,
  ].join('; ');
}

/** Sends an HTML document with a strict Content-Security-Policy and an ETag, or 304 if the browser has it. */
export function documentResponse(document: Html, request: Request, options: DocumentOptions = {}): Response {
  const { status = 200, nonce } = options;
  const body = String(document);
  const etag = `W/"${hash('sha256', nonce ? body.replaceAll(nonce, '') : body, 'base64url').slice(0, 22)}"`;
  const validators = { etag, 'cache-control': 'private, no-cache' };
  // A 304 must not bring a new policy: the browser's copy has the old nonce.
  if (status === 200 && isFresh(request, etag))
    return new Response(null, { status: 304, headers: validators });
  return new Response(body, {
    status,
    headers: {
      ...validators,
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': policy(options),
      'referrer-policy': 'same-origin',
      'x-content-type-options': 'nosniff',
    },
  });
}
