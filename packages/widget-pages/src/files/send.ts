import type { Attachment, Widget } from 'widget-runtime';
import { isFresh } from '../page/document.js';
import { rangeOf } from './range.js';

export interface Sending {
  file: Attachment;
  /** Those that say what the bytes are. */
  headers: Record<string, string>;
  /** With it, an answer without a body reads no bytes. */
  size?: number | undefined;
}

/** Answers with an attachment of the widget's, with a range of it, or with 304. */
export async function sendAttachment(widget: Widget, sending: Sending, request: Request): Promise<Response> {
  const { file } = sending;
  const headers = {
    ...sending.headers,
    'accept-ranges': 'bytes',
    'cache-control': 'private, max-age=31536000, immutable',
    'x-content-type-options': 'nosniff',
    etag: `"${file.id}"`,
  };
  if (isFresh(request, headers.etag)) return new Response(null, { status: 304, headers });
  if (request.method === 'HEAD' && sending.size !== undefined)
    return new Response(null, { headers: { ...headers, 'content-length': String(sending.size) } });

  const bytes = (await widget.context.page.read(file)) as Uint8Array<ArrayBuffer>;
  const range = rangeOf(request, headers.etag, bytes.length);
  if (range === 'unsatisfiable') {
    const refusal = { 'content-range': `bytes */${bytes.length}`, 'cache-control': 'private, no-store' };
    return new Response(null, { status: 416, headers: { ...refusal, 'accept-ranges': 'bytes' } });
  }
  const body = range ? bytes.subarray(range.start, range.end) : bytes;
  return new Response(body, {
    status: range ? 206 : 200,
    headers: {
      ...headers,
      'content-length': String(body.length),
      ...(range && { 'content-range': `bytes ${range.start}-${range.end - 1}/${bytes.length}` }),
    },
  });
}
