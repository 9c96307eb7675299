import { WidgetError } from '../errors.js';
import type { PageAccess } from '../page/page-access.js';
import { report } from '../tree/faults.js';
import type { Feed, Follower, Occasion } from './feed.js';
import { peopleFor } from './presence.js';
import { BATCH, newsOf } from './revisions.js';

/** Its reader then connects again, and so passes the host's authentication again. */
const LIFE_MS = { unchecked: 60_000, checked: 300_000 };
const RETRY_MS = 1000;

const utf8 = new TextEncoder();

function event(name: string, data: unknown, id?: number): string {
  return `${id === undefined ? '' : `id: ${id}\n`}event: ${name}\ndata: ${JSON.stringify(data)}\n\n`;
}

export interface Start {
  /** The revision that the reader has. */
  after: number;
  head: number;
  /** The reader's own tab, which it is not told of. */
  tab: string;
}

/**
 * One viewer's server-sent events. Nothing is read from the store until the reader asks for more, so a slow one
 * costs a number, and no queue.
 */
export class EventStream implements Follower {
  readonly body: ReadableStream<Uint8Array>;
  readonly #feed: Feed;
  readonly #life: NodeJS.Timeout;
  readonly #occasions = new Set<Occasion>(['look']);
  /** Undefined once it has ended. */
  #controller: ReadableStreamDefaultController<Uint8Array> | undefined;
  #resume: (() => void) | undefined;
  #number: number;
  /** What was last sent of each, as JSON. */
  #people = '';
  #draft: string | undefined;

  constructor(
    private readonly access: PageAccess,
    private readonly start: Start,
    private readonly onEnd: () => void,
  ) {
    this.#number = start.after;
    this.#feed = access.site.live.feeds.join(access.page.id, this);
    const life = access.delegate.isStillValid ? LIFE_MS.checked : LIFE_MS.unchecked;
    // Those that began together, after a restart, do not all come back together.
    this.#life = setTimeout(() => this.end(), life * (1 - Math.random() / 4)).unref();
    this.body = new ReadableStream(
      {
        start: (controller) => {
          this.#controller = controller;
          return this.#feed.loaded.then(() => this.#send(this.#greeting()));
        },
        pull: () => this.#pull(),
        cancel: () => this.#release(),
      },
      { highWaterMark: 0 },
    );
  }

  wake(occasion: Occasion): void {
    this.#occasions.add(occasion);
    this.#resume?.();
  }

  end(): void {
    this.#controller?.close();
    this.#release();
  }

  #release(): void {
    if (!this.#controller) return;
    this.#controller = undefined;
    clearTimeout(this.#life);
    this.access.site.live.feeds.leave(this.access.page.id, this);
    this.#resume?.();
    this.onEnd();
  }

  #send(text: string): void {
    this.#controller?.enqueue(utf8.encode(text));
  }

  /** Its id lets a reader resume that has not had a revision yet. */
  #greeting(): string {
    const { access, start } = this;
    const people = peopleFor(access, start.tab, this.#feed.present);
    this.#people = JSON.stringify(people);
    this.#draft = access.draft?.info.status;
    return `retry: ${RETRY_MS}\n${event('ready', { head: start.head, people, draft: this.#draft }, start.after)}`;
  }

  async #pull(): Promise<void> {
    while (this.#controller) {
      if (this.#occasions.size === 0) {
        await new Promise<void>((resume) => {
          this.#resume = resume;
        });
        continue;
      }
      const occasions = new Set(this.#occasions);
      this.#occasions.clear();
      const text = await this.#news(occasions).catch((error) => this.#failed(error));
      if (text === undefined) this.end();
      else if (text) return this.#send(text);
    }
  }

  /** What there is to send, or undefined if the viewer may not be sent any more. */
  async #news(occasions: Set<Occasion>): Promise<string | undefined> {
    const { access } = this;
    const { delegate, draft } = access;
    const revisions = await this.#feed.revisionsAfter(access, this.#number);
    if (!revisions || (draft && !(await draft.isStillOpen()))) return undefined;

    const events = revisions.map((revision) => event('revision', newsOf(revision), revision.number));
    const people = peopleFor(access, this.start.tab, this.#feed.present);
    const [listed, status] = [JSON.stringify(people), draft?.info.status];
    if (listed !== this.#people) events.push(event('presence', { people }));
    if (status !== this.#draft) events.push(event('draft', { status }));
    if (occasions.has('heartbeat') && events.length === 0) events.push(event('heartbeat', {}));

    const asksHost = delegate.isStillValid && (events.length > 0 || occasions.has('written'));
    if (asksHost && !(await delegate.isStillValid?.())) return undefined;
    if (!delegate.canRead || access.contentOnly) return undefined;

    this.#number += revisions.length;
    this.#people = listed;
    this.#draft = status;
    if (revisions.length === BATCH) this.#occasions.add('look');
    return events.join('');
  }

  /** A stream waits for a database that is away, and sends nothing meanwhile. */
  #failed(error: unknown): string | undefined {
    if (error instanceof WidgetError && error.status === 503) {
      setTimeout(() => this.wake('written'), RETRY_MS).unref();
      return '';
    }
    if (!(error instanceof WidgetError) || error.status >= 500) report(this.access.delegate, error);
    return undefined;
  }
}
