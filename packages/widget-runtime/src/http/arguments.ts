import { messageOf, WidgetError } from '../errors.js';
import { enforce, type Limits } from '../limits.js';
import type { Arguments } from '../page/arguments.js';

export function refuse(field: string, expected: string): never {
  throw new WidgetError(400, `${field}: Expected ${expected}.`, { field });
}

/** A name that is given more than once becomes an array. */
export function fromForm(form: Iterable<[string, unknown]>): Arguments {
  const values = new Map<string, unknown[]>();
  for (const [name, value] of form) {
    if (!values.get(name)?.push(value)) values.set(name, [value]);
  }
  return Object.fromEntries([...values].map(([name, all]) => [name, all.length > 1 ? all : all[0]]));
}

/** A mistake of the host's. Taking the body for an empty one would answer 200 to a save that stored nothing. */
export class BodyUsedError extends WidgetError {
  override name = 'BodyUsedError';

  constructor() {
    super(
      500,
      "The server read the request's body before the page could. Route to the page before any body parser, " +
        'or give it request.clone().',
    );
  }
}

function readerOf(request: Request): ReadableStreamDefaultReader<Uint8Array> | undefined {
  try {
    if (!request.bodyUsed) return request.body?.getReader();
  } catch {
    // Someone else holds the reader.
  }
  throw new BodyUsedError();
}

/** Stops reading at the limit, whatever length the request claims. */
async function readBytes(request: Request, limit: number): Promise<Uint8Array<ArrayBuffer>> {
  const claimed = request.headers.get('content-length');
  enforce(413, 'The request has too many bytes', Number(claimed), limit);
  const parts: Uint8Array[] = [];
  let length = 0;
  const reader = readerOf(request);
  try {
    for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
      length += part.value.length;
      if (length > limit) break;
      parts.push(part.value);
    }
  } catch (error) {
    throw new WidgetError(400, `The request's body could not be read: ${messageOf(error)}`);
  }
  enforce(413, 'The request has too many bytes', length, limit);
  // A parser such as Express's empties the stream from which the Request is made.
  if (length === 0 && Number(claimed) > 0) throw new BodyUsedError();
  return Buffer.concat(parts);
}

const utf8 = new TextDecoder('utf-8', { fatal: true });

function parseJson(bytes: Uint8Array): Arguments {
  const value: unknown = JSON.parse(utf8.decode(bytes));
  if (typeof value !== 'object' || !value || Array.isArray(value)) throw new Error('it must be an object');
  return value as Arguments;
}

function parseForm(bytes: Uint8Array): Arguments {
  const text = utf8.decode(bytes);
  // URLSearchParams would turn bytes that are not UTF-8 into U+FFFD without a word.
  for (const [escapes] of text.matchAll(/(?:%[\da-f]{2})+/gi)) {
    utf8.decode(Buffer.from(escapes.replaceAll('%', ''), 'hex'));
  }
  return fromForm(new URLSearchParams(text));
}

export async function readArguments(request: Request, limits: Limits): Promise<Arguments> {
  const contentType = request.headers.get('content-type') ?? '';
  const type = contentType.split(';')[0]?.trim().toLowerCase();
  const bytes = await readBytes(request, type === 'multipart/form-data' ? limits.upload : limits.body);
  if (bytes.length === 0) return {};
  try {
    if (type === 'application/json') return parseJson(bytes);
    if (type === 'application/x-www-form-urlencoded') return parseForm(bytes);
    if (type === 'multipart/form-data') {
      return fromForm(await new Response(bytes, { headers: { 'content-type': contentType } }).formData());
    }
  } catch (error) {
    throw new WidgetError(400, `The body is not valid ${type}: ${messageOf(error)}`);
  }
  throw new WidgetError(415, 'Send the arguments as JSON or as a form, and say which in Content-Type.');
}
