import { calls, contentOf, framesIn, isFrame, keyOf, parse } from '../page/frames.js';
import { runNewScripts } from '../page/inline-scripts.js';
import { welcomeFrames } from '../page/welcome-frames.js';
import { keepingInView } from './keep-in-view.js';
import { patchContent, patchFrame } from './patch.js';
import type { UnsavedText } from './unsaved-texts.js';

/** The least time between two refreshes for others' saves, and the most after refreshes that have failed. */
const PAUSE_MS = { least: 250, most: 30_000 };

/** What stands in for the markup of a page that is being written as one document. */
export interface PageText {
  /** Shows this revision or a later one. Resolves to the number of the one on show, or to undefined if it fails. */
  catchUp(revision: number): Promise<number | undefined>;
  /** Opens a new widget's editor with this text. Resolves to whether it has. */
  add(unsaved: UnsavedText): Promise<boolean>;
}

/** A page in the browser, kept in step with the server. Fires `change` when its markup has changed. */
export class LivePage extends EventTarget {
  readonly root: HTMLElement;
  readonly #running = new AbortController();
  /** Aborts when the page has left the document. */
  readonly signal: AbortSignal = this.#running.signal;
  /** The newest revision that any answer has named. */
  #newest: number;
  #shown: number;
  #stale = false;
  #isFollowing = false;
  #holds = 0;
  #refreshing: Promise<void> | undefined;
  #scripts: Promise<void> = Promise.resolve();

  constructor(
    readonly element: HTMLElement,
    readonly text?: PageText,
  ) {
    super();
    this.root = element.querySelector('.pw-root') as HTMLElement;
    this.#newest = this.#shown = Number(element.dataset.revision);
  }

  get newest(): number {
    return this.#newest;
  }

  /** The revision that its markup is of. */
  get shown(): number {
    return this.#shown;
  }

  start(): void {
    const { element, signal } = this;
    const answered = ({ detail, target }: CustomEvent<Headers>): void => {
      const revision = Number(detail.get('widget-revision'));
      this.#newest = Math.max(this.#newest, revision);
      // The markup of such an answer lacks the other edit, even if the page has shown that very state before.
      const isOvertaken = revision > 0 && revision < this.#shown;
      const stale = (detail.has('widget-merged') || isOvertaken) && isFrame(target as Node);
      if (stale) (target as HTMLElement).dataset.stale = '';
      if (stale || this.#newest > this.#shown) void this.refresh();
    };
    element.addEventListener('widget:answer', answered, { signal });
    element.addEventListener('widget:html', (event) => this.#showHtml(event), { signal });
    addEventListener('online', () => void this.refresh(), { signal });
    // Back and Forward show the page as it was last seen, without asking the server.
    addEventListener('pageshow', ({ persisted }) => persisted && void this.refresh(), { signal });
    // So does a router that only hides the pages that it leaves.
    addEventListener('popstate', () => void this.refreshIfBehind(), { signal });
    this.changed();
  }

  stop(): void {
    this.#running.abort();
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
      if (--this.#holds === 0) this.dispatchEvent(new Event('release'));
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

  /** Shows a revision that the server has told of. However fast these come, each refresh is finished and shown. */
  heardOf(revision: number): void {
    this.#newest = Math.max(this.#newest, revision);
    if (!this.#isFollowing) void this.#follow();
  }

  async #follow(): Promise<void> {
    this.#isFollowing = true;
    let pause = PAUSE_MS.least;
    while (this.#newest > this.#shown && !this.signal.aborted) {
      const shown = this.#shown;
      await (this.#refreshing ?? this.refresh());
      const hasFailed = this.#shown === shown && this.#holds === 0;
      pause = hasFailed ? Math.min(pause * 2, PAUSE_MS.most) : PAUSE_MS.least;
      await new Promise((resume) => setTimeout(resume, pause));
    }
    this.#isFollowing = false;
  }

  /** For a page that may be an old copy. One that is not stays untouched. */
  async refreshIfBehind(): Promise<void> {
    if ((await this.#fetch())?.revision !== this.#shown) await this.refresh();
  }

  /** Waits for a refresh that is under way. */
  async refreshed(): Promise<void> {
    await this.#refreshing;
  }

  /** Waits for that, and for whatever holds the page, such as the two calls that add a widget. */
  async settled(): Promise<void> {
    while (this.#holds > 0)
      await new Promise((resume) => this.addEventListener('release', resume, { once: true }));
    await this.refreshed();
  }

  async #catchUp(): Promise<void> {
    while (this.#stale && this.#holds === 0) {
      this.#stale = false;
      if (this.text) {
        const shown = await this.text.catchUp(this.#newest > this.#shown ? this.#newest : Infinity);
        if (shown === undefined || this.signal.aborted) return;
        this.#shown = shown;
        continue;
      }
      const current = await this.#fetch();
      this.#stale ||= !current || this.#holds > 0;
      // The page stays as it is, and the next call tries again.
      if (!current) return;
      if (this.#stale) continue;
      const next = parse(current.frame).firstElementChild as HTMLElement;
      // Someone who has been signed out gets a reader's markup, from which no open editor could save.
      if (next.dataset.url === undefined) return;
      const title = this.#title();
      this.#shown = current.revision;
      keepingInView(this.root, () => {
        patchFrame(this.root, next);
        this.changed();
      });
      this.#retitle(title);
    }
  }

  async #fetch(): Promise<{ revision: number; frame: string } | undefined> {
    const url = `${this.root.dataset.url?.replace(/\/$/, '')}/content`;
    try {
      const response = await fetch(url, {
        headers: { 'widget-nonce': calls().nonce },
        mode: 'same-origin',
        signal: this.signal,
      });
      return response.ok ? await response.json() : undefined;
    } catch {
      return undefined;
    }
  }

  #showHtml(event: CustomEvent<unknown>): void {
    event.preventDefault();
    const title = this.#title();
    patchContent(contentOf(event.target as HTMLElement), parse(event.detail));
    this.#retitle(title);
    this.changed();
  }

  /** Call after adding frames: runs their scripts, and gives them `__html` and their files. */
  changed(): void {
    welcomeFrames(this.element);
    this.dispatchEvent(new Event('change'));
    void this.runScripts();
  }

  /** Runs the scripts that have come into the page since the last time. */
  runScripts(): Promise<void> {
    this.#scripts = this.#scripts.then(() => runNewScripts(this.element));
    return this.#scripts;
  }

  #title(): string {
    return this.root.querySelector('.pw-page-header h1')?.textContent ?? '';
  }

  #retitle(old: string): void {
    if (old) document.title = document.title.replace(old, () => this.#title());
  }
}
