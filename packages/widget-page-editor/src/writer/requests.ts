import type { CallFailure } from 'widget-templates/browser';
import { calls } from '../page/frames.js';
import type { ServedBlock } from './version.js';

/** Opens a page or a draft in its editor. */
export const WRITE_HASH = '#pw-write';

const PATIENCE_MS = { json: 30_000, upload: 600_000 };

export type Reply<Data> =
  | { data: Data; headers: Headers; failure?: undefined }
  | { data?: undefined; headers?: undefined; failure: CallFailure };

export interface DraftFacts {
  id: string;
  url: string;
  isOwn: boolean;
  canPublish: boolean;
  /** The page's revision that it started from or last caught up with, or 0 for a new page. */
  base: number;
  saves: number;
  status: string;
  shared: boolean;
  isBehind?: boolean;
}

/** What stays the same while a page is written. */
export interface Setup {
  markup: string;
  pageUrl: string;
  canPublish: boolean;
  /** Those that typing makes widgets of. */
  kinds: string[];
  inserts: { type: string; label: string; description?: string }[];
  takesPictures: boolean;
  /** The most bytes that a file may have, or 0 if the page takes none. */
  fileLimit: number;
}

/** The answer of `page-document`. */
export interface Served {
  revision: number;
  state: string;
  title: string;
  blocks: ServedBlock[];
  draft?: DraftFacts;
  /** Only without `since`. */
  editor?: Setup;
}

export function below(base: string, path: string): string {
  return `${base.replace(/\/$/, '')}/${path}`;
}

/** A widget's key, which also serves where any random name does. */
export function newKey(): string {
  const [first = 0, ...rest] = crypto.getRandomValues(new Uint32Array(8));
  return [10 + (first % 26), ...rest.map((value) => value % 36)].map((digit) => digit.toString(36)).join('');
}

/** Unlike a widget's call, it takes the caller's own Idempotency-Key, which has to outlast a reload. */
export async function request<Data>(
  url: string,
  body?: string | FormData,
  headers: Record<string, string> = {},
): Promise<Reply<Data>> {
  const failed = (status: number, message: string, details = {}): Reply<Data> => ({
    failure: { status, message, details },
  });
  try {
    const response = await fetch(url, {
      method: body === undefined ? 'GET' : 'POST',
      body,
      headers: {
        accept: 'application/json',
        'widget-nonce': calls().nonce,
        ...(typeof body === 'string' && { 'content-type': 'application/json' }),
        ...headers,
      },
      mode: 'same-origin',
      signal: AbortSignal.timeout(body instanceof FormData ? PATIENCE_MS.upload : PATIENCE_MS.json),
    });
    const text = await response.text();
    const data = response.headers.get('content-type')?.includes('json') ? JSON.parse(text) : undefined;
    if (response.ok && data) return { data, headers: response.headers };
    // A host has sent its user to a login page.
    if (response.ok && response.redirected) return failed(401, 'Sign in again.');
    return failed(
      response.status,
      data?.error ?? `The server gave an unexpected answer (${response.status}).`,
      data,
    );
  } catch {
    return failed(0, 'The server could not be reached.');
  }
}

/** Whether the same request may yet succeed, and may even have been carried out. */
export function isPassing({ status }: CallFailure): boolean {
  return [0, 408, 429].includes(status) || status > 500;
}
