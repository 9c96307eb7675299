import type { StoreNews } from 'widget-runtime';
import type { Engine } from '../database.js';
import type { Channel } from '../postgres/channel.js';

/** The time between two looks at the database. */
const TICK_MS: Record<Engine, number> = { sqlite: 100, postgres: 400 };
/** While notifications arrive, only every so many ticks look: for a writer that died before it could send one. */
const TICKS_WHILE_NOTIFIED = 10;

export type Change = Exclude<StoreNews, 'closed'>;
type Listener = (news: StoreNews) => void;

/** Gives each of the pages a text that differs after a change. A page may be left out. */
export type Marks = (pages: readonly string[]) => Promise<Map<string, string>>;

interface Watched {
  listeners: Set<Listener>;
  marks: Partial<Record<Change, string>>;
}

/** Tells of changes to the pages that are watched. One query for each kind of change covers all pages. */
export class Watches {
  readonly #pages = new Map<string, Watched>();
  #timer: NodeJS.Timeout | undefined;
  #notifiedTicks = 0;
  #isLooking = false;
  #isClosed = false;

  constructor(
    private readonly engine: Engine,
    private readonly marks: ReadonlyMap<Change, Marks>,
    private readonly channel: Channel | undefined,
  ) {
    channel?.onChange((page, change) => this.#tell(page, change));
  }

  watch(page: string, listener: Listener): () => void {
    if (this.#isClosed) {
      queueMicrotask(() => listener('closed'));
      return () => {};
    }
    const watched = this.#pages.get(page) ?? { listeners: new Set(), marks: {} };
    this.#pages.set(page, watched);
    watched.listeners.add(listener);
    this.#timer ??= setInterval(() => this.#tick(), TICK_MS[this.engine]).unref();
    return () => {
      if (!watched.listeners.delete(listener) || watched.listeners.size > 0) return;
      this.#pages.delete(page);
    };
  }

  /** For what this process has committed. */
  changed(page: string, change: Change): void {
    this.#tell(page, change);
    this.channel?.send(page, change);
  }

  close(): void {
    this.#isClosed = true;
    for (const page of this.#pages.keys()) this.#tell(page, 'closed');
    this.#pages.clear();
    this.#rest();
  }

  #tell(page: string, news: StoreNews): void {
    for (const listener of this.#pages.get(page)?.listeners ?? []) listener(news);
  }

  #rest(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.channel?.hangUp();
  }

  #tick(): void {
    if (this.#pages.size === 0) {
      this.#rest();
      return;
    }
    // The first tick with notifications looks too, for what was missed before them.
    this.#notifiedTicks = this.channel?.keepListening() ? this.#notifiedTicks + 1 : 0;
    if (this.#notifiedTicks === 0 || this.#notifiedTicks % TICKS_WHILE_NOTIFIED === 1) void this.#look();
  }

  /** A page without a mark is told too: it may have changed since its watch began. */
  async #look(): Promise<void> {
    if (this.#isLooking) return;
    this.#isLooking = true;
    for (const [change, read] of this.marks) {
      const pages = [...this.#pages];
      // A database that is away is asked again at the next tick.
      const marks = await read(pages.map(([page]) => page)).catch(() => undefined);
      for (const [page, watched] of marks ? pages : []) {
        const mark = marks?.get(page) ?? '';
        if (watched.marks[change] !== mark) this.#tell(page, change);
        watched.marks[change] = mark;
      }
    }
    this.#isLooking = false;
  }
}
