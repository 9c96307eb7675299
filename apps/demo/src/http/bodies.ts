// Bodies that are not at hand yet, or not in one piece.
import { setImmediate as nextTurn } from 'node:timers/promises';

/** Up to this many bytes are joined and sent at once. */
const SHORT = 1024 * 1024;

export function lengthOf(pieces: readonly Uint8Array[]): number {
  return pieces.reduce((sum, { length }) => sum + length, 0);
}

/** A stream that calls `read` only once it is read itself. */
function streamOf(read: () => Promise<readonly Uint8Array[]>): ReadableStream<Uint8Array> {
  const pull = async (stream: ReadableStreamDefaultController): Promise<void> => {
    for (const piece of await read()) stream.enqueue(piece);
    stream.close();
  };
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}

/** A response that does not copy a long body. */
export function responseOf(pieces: readonly Uint8Array[], init: ResponseInit): Response {
  const length = lengthOf(pieces);
  if (length <= SHORT) return new Response(Buffer.concat(pieces), init);
  const headers = new Headers(init.headers);
  headers.set('content-length', String(length));
  let sent = 0;
  // A client that reads quickly would otherwise be sent all of it in one turn of the event loop.
  const pull = async (stream: ReadableStreamDefaultController): Promise<void> => {
    await nextTurn();
    if (sent < pieces.length) stream.enqueue(pieces[sent++]);
    else stream.close();
  };
  return new Response(new ReadableStream({ pull }), { ...init, headers });
}

/** A request whose body, if it is a POST, comes from `read`. */
export function requestOf(
  { method, url, headers }: { method: string; url: string; headers: HeadersInit },
  read: () => Promise<readonly Uint8Array[]>,
): Request {
  // Fetch refuses a URL with a password and the method TRACE, which both can come over HTTP.
  const bare = url.replace(/(?<=^\w+:\/\/)[^/]*@/, '');
  if (method !== 'POST')
    return Object.defineProperty(new Request(bare, { headers }), 'method', { value: method });
  return new Request(bare, { method, headers, body: streamOf(read), duplex: 'half' } as RequestInit);
}
