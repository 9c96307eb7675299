/** Of the six connections that a browser opens to a server without HTTP/2. */
const STREAMS = 2;
const REPEAT_MS = 2000;
/** A tab that has crashed says nothing more. */
const FORGOTTEN_MS = 7000;

interface Claim {
  id: string;
  /** When its tab was last shown or focused, or 0 if it wants no stream any more. */
  since: number;
}

/**
 * Decides among the visible pages of one origin which may hold a stream: those that were used last. It takes no
 * Web Lock, as plain HTTP has none.
 */
export class StreamTurns {
  readonly #others = new Map<string, Claim & { heard: number }>();
  #channel: BroadcastChannel | undefined;
  #since = 0;

  constructor(
    private readonly id: string,
    private readonly changed: () => void,
  ) {}

  get isMine(): boolean {
    const ahead = [...this.#others.values()].filter(
      ({ id, since, heard }) =>
        performance.now() - heard < FORGOTTEN_MS &&
        (since === this.#since ? id > this.id : since > this.#since),
    );
    return this.#channel !== undefined && ahead.length < STREAMS;
  }

  /** A page that cannot hear the others gets no turn. */
  start(signal: AbortSignal): void {
    if (typeof BroadcastChannel !== 'function') return;
    const channel = new BroadcastChannel('pickled-widgets.streams');
    const say = (): void => channel.postMessage({ id: this.id, since: this.#since } satisfies Claim);
    const claim = (): void => {
      this.#since = Date.now();
      say();
    };
    channel.onmessage = ({ data }: MessageEvent<Claim>) => {
      if (data.since) this.#others.set(data.id, { ...data, heard: performance.now() });
      else this.#others.delete(data.id);
      this.changed();
    };
    const repeating = setInterval(say, REPEAT_MS);
    addEventListener('focus', claim, { signal });
    signal.addEventListener('abort', () => {
      clearInterval(repeating);
      this.#since = 0;
      say();
      channel.close();
    });
    this.#channel = channel;
    claim();
  }
}
