import { WidgetError } from '../errors.js';
import type { PageAccess } from '../page/page-access.js';
import type { Store } from '../store/store.js';
import { closingServers } from './closing-servers.js';
import { EventStream, type Start } from './event-stream.js';
import { Feeds } from './feeds.js';

/** The open streams of one site. */
export class Live {
  readonly feeds: Feeds;
  readonly #streams = new Set<EventStream>();
  readonly #servers = closingServers();
  #hasEnded = false;

  constructor(store: Store) {
    this.feeds = Feeds.of(store);
  }

  /** `signal` is the request's, for a host that does not cancel the body when its reader has gone. */
  open(access: PageAccess, start: Start, signal: AbortSignal): ReadableStream<Uint8Array> {
    if (this.#hasEnded) throw new WidgetError(503, 'This server sends no more streams.', { retryAfter: 1 });
    const end = (): void => stream.end();
    const stream = new EventStream(access, start, () => {
      this.#streams.delete(stream);
      signal.removeEventListener('abort', end);
      forget();
    });
    const forget = this.#servers.onClose(end);
    this.#streams.add(stream);
    signal.addEventListener('abort', end);
    if (signal.aborted) end();
    return stream.body;
  }

  end(): void {
    this.#hasEnded = true;
    for (const stream of this.#streams) stream.end();
  }
}
