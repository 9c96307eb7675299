import type { LivePage } from '../editor/live-page.js';
import { frameAround, keyOf } from '../page/frames.js';

/** A third of the time for which the server keeps a presence. */
const RENEW_MS = 25_000;
/** A Tab key that is held down passes many widgets. */
const SETTLE_MS = 250;

const GONE = { gone: true };

type Place = { key: string | null; editing: boolean } | typeof GONE;

/** Tells the server that this tab has the page open, and on which widget its user is. */
export class Announcer {
  #told = JSON.stringify(GONE);
  #timer: number | undefined;
  /** Each waits for the last, or an older place might arrive after a newer one. */
  #sending: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly page: LivePage,
    private readonly url: string,
    private readonly tab: string,
  ) {}

  start(): void {
    const { page } = this;
    const { element, signal } = page;
    const moved = (): void => this.#tellIn(SETTLE_MS);
    for (const type of ['focusin', 'focusout', 'click']) element.addEventListener(type, moved, { signal });
    page.addEventListener('change', moved, { signal });
    document.addEventListener('visibilitychange', moved, { signal });
    addEventListener('pageshow', moved, { signal });
    addEventListener('pagehide', () => this.#leave(), { signal });
    const renewing = setInterval(() => this.renew(), RENEW_MS);
    signal.addEventListener('abort', () => {
      clearInterval(renewing);
      this.#leave();
    });
    moved();
  }

  renew(): void {
    if (this.#place() === GONE) return;
    this.#told = '';
    this.#tellIn(0);
  }

  /** A hidden tab counts only while it has an editor open. */
  #place(): Place {
    const { element, signal } = this.page;
    const focused = element.contains(document.activeElement) ? document.activeElement : null;
    const editor = focused?.closest('.pw-editor') ?? element.querySelector('.pw-editor');
    if (signal.aborted || (!editor && document.hidden)) return GONE;
    if (!editor && this.page.text) return { key: null, editing: true };
    const frame = frameAround(editor ?? focused ?? element.querySelector('.pw-selected'));
    const isOnWidget = frame && (editor || frame !== this.page.root);
    return { key: isOnWidget ? keyOf(frame) : null, editing: Boolean(editor) };
  }

  #tellIn(milliseconds: number): void {
    this.#timer ??= window.setTimeout(() => {
      this.#timer = undefined;
      this.#sending = this.#sending.then(() => this.#tell(this.#place()));
    }, milliseconds);
  }

  #leave(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    void this.#tell(GONE);
  }

  /** One that fails is made up for by the next renewal. */
  async #tell(place: Place): Promise<void> {
    const told = JSON.stringify(place);
    if (told === this.#told) return;
    this.#told = told;
    await fetch(this.url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', accept: 'application/json' },
      body: JSON.stringify({ tab: this.tab, ...place }),
      mode: 'same-origin',
      keepalive: place === GONE,
      signal: place === GONE ? null : AbortSignal.timeout(RENEW_MS),
    }).catch(() => {});
  }
}
