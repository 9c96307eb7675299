// Node's `server.close()` waits for every answer, and a stream is one that would not end. A host need not know of
// streams, so they find out themselves. No signal is handled, and the server is only looked at.
import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage, Server } from 'node:http';

const LOOK_MS = 100;

/** Some adapters hand requests to a server that never listens. */
const listened = new WeakSet<Server>();
/** Those that have been asked for events. */
const servers = new Set<Server>();
const waiting = new Set<() => void>();
let isNoting = false;
let timer: NodeJS.Timeout | undefined;

/** Returns whether there were any. */
function dropClosed(): boolean {
  return [...servers].filter((server) => !server.listening && servers.delete(server)).length > 0;
}

function note(message: unknown): void {
  const { server, request } = message as { server: Server; request: IncomingMessage };
  if (server.listening) listened.add(server);
  if (!request.url?.includes('/_events') || !listened.has(server)) return;
  if (waiting.size === 0) dropClosed();
  servers.add(server);
}

/** Call before the first request for a stream. */
export function noteServers(): void {
  if (!isNoting) subscribe('http.server.request.start', note);
  isNoting = true;
}

/**
 * Calls `end` when a server that may be sending streams has stopped listening. A Request does not tell its server,
 * so the streams of a process's other servers end too, and resume. Returns a function that takes it back.
 */
export function onServerClose(end: () => void): () => void {
  waiting.add(end);
  timer ??= setInterval(() => {
    if (dropClosed()) for (const each of waiting) each();
  }, LOOK_MS).unref();
  return () => {
    waiting.delete(end);
    if (waiting.size > 0) return;
    clearInterval(timer);
    timer = undefined;
  };
}
