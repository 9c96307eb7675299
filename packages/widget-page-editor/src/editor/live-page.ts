import { calls, contentOf, framesIn, keyOf, parse, provide } from '../page/frames.js';
import { patchContent, patchFrame } from './patch.js';

/** A page in the browser, kept in step with the server. Fires `change` when its markup has changed. */
export class LivePage extends EventTarget {
  readonly root: HTMLElement;
  /** The newest revision that any answer has named. */
  #newest: number;
  #shown: number;
  #stale = false;
  #holds = 0;
  #refreshing: Promise<void> | undefined;
  #scripts: Promise<void> = Promise.resolve();

  constructor(readonly element: HTMLElement) {
    super();
    this.root = element.querySelector('.pw-root') as HTMLElement;
    this.#newest = this.#shown = Number(element.dataset.revision);
  }

  start(): void {
    this.element.addEventListener('widget:answer', ({ detail }) => {
      this.#newest = Math.max(this.#newest, Number(detail.get('widget-revision')));
      if (this.#newest > this.#shown) void this.refresh();
    });
    addEventListener('online', () => void this.refresh());
    // Back and Forward show the page as it was first loaded or last seen, without asking the server.
    addEventListener('pageshow', ({ persisted }) => {
      const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
      if (persisted || navigation?.type === 'back_forward') void this.refresh();
    });
    this.#forgetScripts();
    this.changed();
  }

  frame(key: string): HTMLElement | undefined {
    return framesIn(this.element).find((frame) => keyOf(frame) === key);
  }

  /** A copy of a named part of the editor's markup. */
  part<Part extends HTMLElement = HTMLElement>(name: string): Part {
    const { content } = this.element.querySelector('.pw-chrome') as HTMLTemplateElement;
    return document.importNode(content.querySelector(`[data-part="${name}"]`) as Part, true);
  }

  /** Calls a handler for the page itself, apart from any open editor. Resolves to undefined if it fails. */
  async call<Data>(
    url: string,
    args: Record<string, unknown>,
  ): Promise<{ data: Data; revision: number } | undefined> {
    let result: { data: Data; revision: number } | undefined;
    let revision = 0;
    const listening = new AbortController();
    const note = ({ detail }: CustomEvent<Headers>): void => {
      revision = Number(detail.get('widget-revision'));
    };
    this.element.addEventListener('widget:answer', note, listening);
    const release = this.hold();
    await calls().call(this.element.dataset.namespace as string, url, args, (data) => {
      result = { data: data as Data, revision };
    });
    listening.abort();
    release();
    if (!result) void this.refresh();
    return result;
  }

  /** Puts off refreshes until the returned function is called, as while a widget is being dragged. */
  hold(): () => void {
    this.#holds++;
    return () => {
      this.#holds--;
      if (this.#stale) void this.refresh();
    };
  }

  /** Fetches the page as it is now and changes what differs. Open editors are left alone. */
  refresh(): Promise<void> {
    this.#stale = true;
    this.#refreshing ??= this.#catchUp().finally(() => {
      this.#refreshing = undefined;
    });
    return this.#refreshing;
  }

  /** Waits for a refresh that is under way. */
  async refreshed(): Promise<void> {
    await this.#refreshing;
  }

  async #catchUp(): Promise<void> {
    while (this.#stale && this.#holds === 0) {
      this.#stale = false;
      const current = await this.#fetch();
      this.#stale ||= !current || this.#holds > 0;
      // The page stays as it is, and the next call tries again.
      if (!current) return;
      if (this.#stale) continue;
      const title = this.#title();
      this.#shown = current.revision;
      patchFrame(this.root, parse(current.frame).firstElementChild as HTMLElement);
      this.#retitle(title);
      this.changed();
    }
  }

  async #fetch(): Promise<{ revision: number; frame: string } | undefined> {
    const url = `${this.root.dataset.url?.replace(/\/$/, '')}/content`;
    try {
      const response = await fetch(url, { headers: { 'widget-nonce': calls().nonce } });
      return response.ok ? await response.json() : undefined;
    } catch {
      return undefined;
    }
  }

  /** Call after adding frames: runs their scripts and gives them `__html`. */
  changed(): void {
    for (const frame of framesIn(this.element)) {
      provide(frame, 'html', (markup: unknown) => {
        const title = this.#title();
        patchContent(contentOf(frame), parse(markup));
        this.#retitle(title);
        this.changed();
      });
    }
    this.dispatchEvent(new Event('change'));
    void this.runScripts();
  }

  /** Runs the scripts that have come into the page since the last time. */
  runScripts(): Promise<void> {
    this.#scripts = this.#scripts.then(async () => {
      await calls().runScripts(this.element);
      this.#forgetScripts();
    });
    return this.#scripts;
  }

  /** A script that has run is taken out, so that those still in the page are the ones to run. */
  #forgetScripts(): void {
    for (const script of this.element.querySelectorAll('script')) {
      if (/^$|javascript|module/.test(script.type)) script.remove();
    }
  }

  #title(): string {
    return this.root.querySelector('.pw-page-header h1')?.textContent ?? '';
  }

  #retitle(old: string): void {
    if (old) document.title = document.title.replace(old, () => this.#title());
  }
}
