// Node's `server.close()` waits for every answer, and a stream is one that would not end. A host need not know of
// streams, so they find out themselves. No signal is handled, and the server is only looked at.
import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage, Server } from 'node:http';

const LOOK_MS = 100;

class ClosingServers {
  /** Some adapters hand requests to a server that never listens. */
  readonly #listened = new WeakSet<Server>();
  /** Those that have been asked for events. */
  readonly #servers = new Set<Server>();
  readonly #waiting = new Set<() => void>();
  #timer: NodeJS.Timeout | undefined;

  constructor() {
    subscribe('http.server.request.start', (message) => {
      const { server, request } = message as { server: Server; request: IncomingMessage };
      if (server.listening) this.#listened.add(server);
      if (!request.url?.includes('/_events') || !this.#listened.has(server)) return;
      if (this.#waiting.size === 0) this.#dropClosed();
      this.#servers.add(server);
    });
  }

  /**
   * Calls `end` when a server that may be sending streams has stopped listening. A Request does not tell its server,
   * so the streams of a process's other servers end too, and resume. Returns a function that takes it back.
   */
  onClose(end: () => void): () => void {
    this.#waiting.add(end);
    this.#timer ??= setInterval(() => {
      if (this.#dropClosed()) for (const each of this.#waiting) each();
    }, LOOK_MS).unref();
    return () => {
      this.#waiting.delete(end);
      if (this.#waiting.size > 0) return;
      clearInterval(this.#timer);
      this.#timer = undefined;
    };
  }

  /** Returns whether there were any. */
  #dropClosed(): boolean {
    return (
      [...this.#servers].filter((server) => !server.listening && this.#servers.delete(server)).length > 0
    );
  }
}

/**
 * It knows of the requests that arrive after the first call. There is one for the process, since a framework may
 * give each route a copy of this module, and load it only once its first request is under way.
 */
export function closingServers(): Pick<ClosingServers, 'onClose'> {
  const holder = globalThis as { [key: symbol]: ClosingServers | undefined };
  const key = Symbol.for('pickled-widgets.closing-servers');
  holder[key] ??= new ClosingServers();
  return holder[key];
}
