import type { PageAccess } from '../page/page-access.js';
import type { Revision, Store, StoreNews } from '../store/store.js';
import { type Presences, type Whereabouts, whereaboutsIn } from './presence.js';
import { revisionsAfter } from './revisions.js';

/** Proxies drop a connection that is silent for a minute or so. */
const HEARTBEAT_MS = 10_000;
/** How often a store that cannot tell of writes is asked for the head. */
const POLL_MS = 400;
/** How long streams that lag behind the others can still share their read. */
const SHARED_MS = 100;
/** The least time between two reads of who is here. */
const PRESENCE_MS = 200;

/** `look` says only that something may have changed. */
export type Occasion = 'written' | 'heartbeat' | 'look';

export interface Follower {
  wake(occasion: Occasion): void;
  end(): void;
}

/** What all streams of one page and of its drafts share: one watch, one heartbeat and one read for each change. */
export class Feed {
  readonly followers = new Set<Follower>();
  present: readonly Whereabouts[] = [];
  /** Resolves when `present` has first been read. */
  readonly loaded: Promise<void>;
  readonly #reads = new Map<string, Promise<Revision[] | undefined>>();
  readonly #timers: NodeJS.Timeout[];
  readonly #unwatch: (() => void) | undefined;
  #presence: 'known' | 'reading' | 'outdated' = 'known';

  constructor(
    private readonly page: string,
    store: Store,
    private readonly presences: Presences,
  ) {
    this.#unwatch = store.watchPage?.(page, (news) => this.hear(news));
    this.#timers = [setInterval(() => this.#beat(), HEARTBEAT_MS).unref()];
    if (!store.watchPage) this.#timers.push(setInterval(() => this.#wake('look'), POLL_MS).unref());
    this.loaded = this.#readPresence();
  }

  stop(): void {
    this.#timers.forEach(clearInterval);
    this.#unwatch?.();
  }

  hear(news: StoreNews): void {
    if (news === 'written') this.#wake(news);
    else if (news === 'presence') void this.#readPresence();
    else for (const follower of this.followers) follower.end();
  }

  /** The same for every viewer, so it is not yet fit to be sent. */
  revisionsAfter(access: PageAccess, number: number): Promise<Revision[] | undefined> {
    const name = `${access.draft?.id} ${number}`;
    let read = this.#reads.get(name);
    if (!read) {
      read = revisionsAfter(access, number);
      this.#reads.set(name, read);
      const forget = (): unknown => this.#reads.get(name) === read && this.#reads.delete(name);
      read.then(() => setTimeout(forget, SHARED_MS).unref(), forget);
    }
    return read;
  }

  #beat(): void {
    this.#wake('heartbeat');
    // Nothing tells of a presence that expires.
    if (this.present.length > 0) void this.#readPresence();
  }

  #wake(occasion: Occasion): void {
    this.#reads.clear();
    for (const follower of this.followers) follower.wake(occasion);
  }

  async #readPresence(): Promise<void> {
    const isBusy = this.#presence !== 'known';
    this.#presence = isBusy ? 'outdated' : 'reading';
    if (isBusy) return;
    // Revisions are worth sending without it.
    const present = await this.presences
      .presences(this.page)
      .then(whereaboutsIn)
      .catch(() => this.present);
    if (JSON.stringify(present) !== JSON.stringify(this.present)) {
      this.present = present;
      this.#wake('look');
    }
    setTimeout(() => {
      const isOutdated = this.#presence === 'outdated';
      this.#presence = 'known';
      if (isOutdated && this.followers.size > 0) void this.#readPresence();
    }, PRESENCE_MS).unref();
  }
}
