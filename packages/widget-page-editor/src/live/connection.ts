import { StreamTurns } from './stream-turns.js';

const POLL_MS = 700;
const SLOWEST_POLL_MS = 10_000;
const POLL_TIMEOUT_MS = 15_000;
/** A stream greets at once and has a heartbeat. If either is late, something on the way holds events back. */
const GREETING_MS = 5000;
const SILENCE_MS = 25_000;
const RETRY_MS = 1000;
const SLOWEST_RETRY_MS = 120_000;

export interface Person {
  name: string | null;
  key: string | null;
  editing: boolean;
}

/** What the server has said, by stream or by poll. */
export interface News {
  head?: number;
  people?: Person[];
  /** The status of the draft that the page is. */
  draft?: string;
  /** The status of an answer that says that the viewer may not follow the page. */
  refused?: number;
}

const EVENTS: Record<string, (data: News & { number: number; status: string }) => News> = {
  ready: (data) => data,
  revision: ({ number }) => ({ head: number }),
  presence: (data) => data,
  draft: ({ status }) => ({ draft: status }),
  heartbeat: () => ({}),
};

export interface Follower {
  /** The page's `_events`. */
  url: string;
  tab: string;
  /** The newest revision that it knows of. */
  newest(): number;
  hear(news: News): void;
}

/** Follows a page until `signal` aborts: by a stream when it has the turn and one gets through, or else by polls. */
export class Connection {
  readonly #turns: StreamTurns;
  #source: EventSource | undefined;
  #isStreaming = false;
  #watchdog: number | undefined;
  #failedStreams = 0;
  /** On the clock of `performance.now`. */
  #nextStream = 0;
  #failedPolls = 0;
  #nextPoll: number | undefined;
  #isPolling = false;

  constructor(
    private readonly follower: Follower,
    private readonly signal: AbortSignal,
  ) {
    this.#turns = new StreamTurns(follower.tab, () => this.#takeTurn());
  }

  start(): void {
    const { signal } = this;
    signal.addEventListener('abort', () => {
      this.#close();
      clearTimeout(this.#nextPoll);
    });
    // Its user may have signed in elsewhere, or be on the network again.
    for (const type of ['focus', 'online']) addEventListener(type, () => this.#pollIn(0), { signal });
    this.#turns.start(signal);
    this.#takeTurn();
    this.#pollIn(this.#source ? POLL_MS : 0);
  }

  get #url(): string {
    const { url, tab } = this.follower;
    return `${url}?after=${this.follower.newest()}&tab=${tab}`;
  }

  #takeTurn(): void {
    if (this.signal.aborted) return;
    if (!this.#turns.isMine) this.#close();
    else if (!this.#source && this.#failedPolls === 0 && performance.now() >= this.#nextStream) this.#open();
  }

  #open(): void {
    if (typeof EventSource !== 'function') return;
    const source = new EventSource(this.#url);
    this.#source = source;
    this.#expectWithin(GREETING_MS);
    for (const [name, newsOf] of Object.entries(EVENTS)) {
      source.addEventListener(name, ({ data }) => {
        this.#isStreaming = true;
        if (name !== 'ready') this.#failedStreams = 0;
        this.#expectWithin(SILENCE_MS);
        this.follower.hear(newsOf(JSON.parse(data)));
      });
    }
    // It does not say why it has ended. The poll that follows does.
    source.onerror = () => this.#retryIn(RETRY_MS * 2 ** this.#failedStreams++);
  }

  #expectWithin(milliseconds: number): void {
    clearTimeout(this.#watchdog);
    this.#watchdog = window.setTimeout(() => this.#retryIn(SLOWEST_RETRY_MS), milliseconds);
  }

  #retryIn(milliseconds: number): void {
    this.#nextStream = performance.now() + Math.min(milliseconds, SLOWEST_RETRY_MS);
    this.#close();
  }

  #close(): void {
    clearTimeout(this.#watchdog);
    this.#source?.close();
    this.#source = undefined;
    if (this.#isStreaming) this.#pollIn(0);
    this.#isStreaming = false;
  }

  #pollIn(milliseconds: number): void {
    clearTimeout(this.#nextPoll);
    if (!this.signal.aborted) this.#nextPoll = window.setTimeout(() => void this.#poll(), milliseconds);
  }

  async #poll(): Promise<void> {
    if (this.#isStreaming || this.#isPolling) return;
    this.#isPolling = true;
    const news = await this.#ask().catch(() => undefined);
    this.#isPolling = false;
    if (this.signal.aborted) return;
    this.#failedPolls = news && !news.refused ? 0 : this.#failedPolls + 1;
    // A stream that has begun meanwhile knows better.
    if (news && !this.#isStreaming) this.follower.hear(news);
    this.#pollIn(Math.min(POLL_MS * 1.3 ** this.#failedPolls, SLOWEST_POLL_MS));
    this.#takeTurn();
  }

  async #ask(): Promise<News | undefined> {
    const response = await fetch(this.#url, {
      headers: { accept: 'application/json' },
      mode: 'same-origin',
      signal: AbortSignal.timeout(POLL_TIMEOUT_MS),
    });
    if (response.ok) return response.json();
    if (![401, 403, 404].includes(response.status)) return undefined;
    const { draft } = await response.json().catch(() => ({}));
    return { refused: response.status, draft, people: [] };
  }
}
