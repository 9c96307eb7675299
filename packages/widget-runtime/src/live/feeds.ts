import type { Presence, Store } from '../store/store.js';
import { Feed, type Follower } from './feed.js';
import { type Presences, presencesInMemory, type Whereabouts, whereaboutsIn } from './presence.js';

const byStore = new WeakMap<Store, Feeds>();

/** The feeds of the pages of one store that have streams. They stand in for what the store cannot tell or keep. */
export class Feeds {
  readonly #feeds = new Map<string, Feed>();
  readonly #presences: Presences;

  private constructor(private readonly store: Store) {
    this.#presences = store.savePresence && store.presences ? (store as Presences) : presencesInMemory();
  }

  /** Sites on one store hear each other. */
  static of(store: Store): Feeds {
    const feeds = byStore.get(store) ?? new Feeds(store);
    byStore.set(store, feeds);
    return feeds;
  }

  join(page: string, follower: Follower): Feed {
    const feed = this.#feeds.get(page) ?? new Feed(page, this.store, this.#presences);
    this.#feeds.set(page, feed);
    feed.followers.add(follower);
    return feed;
  }

  leave(page: string, follower: Follower): void {
    const feed = this.#feeds.get(page);
    if (!feed?.followers.delete(follower) || feed.followers.size > 0) return;
    this.#feeds.delete(page);
    feed.stop();
  }

  /** Call after each write to a page. */
  written(page: string): void {
    if (!this.store.watchPage) this.#feeds.get(page)?.hear('written');
  }

  async announce(presence: Presence): Promise<void> {
    await this.#presences.savePresence(presence);
    this.#feeds.get(presence.page)?.hear('presence');
  }

  /** Nobody, if that cannot be read: revisions are worth sending without it. */
  present(page: string): Promise<Whereabouts[]> {
    return this.#presences.presences(page).then(whereaboutsIn, () => []);
  }
}
