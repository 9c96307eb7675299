// Files on their way into a draft. Each goes there as a widget at the end, from where a save takes it to its place.
import type { EditorView } from 'prosemirror-view';
import { isSignedOut } from '../editor/problem.js';
import { endingIn } from '../page/draft-parts.js';
import { toast } from '../page/toast.js';
import { leftOut } from '../page/transfers.js';
import { inertBody } from '../rich-text/schema.js';
import { below, isPassing, request } from './requests.js';
import type { Sync } from './sync.js';

const RETRY_MS = 3000;

export interface Uploaded {
  /** What the widget renders. */
  markup: HTMLElement;
  revision: number;
}

export class Uploads {
  readonly #running = new Set<Promise<void>>();
  /** Why files have been left out since the uploads began. A toast replaces the last, so each says them all. */
  #problems: string[] = [];

  constructor(
    private readonly view: EditorView,
    private readonly sync: Sync,
  ) {}

  get isBusy(): boolean {
    return this.#running.size > 0;
  }

  async finished(): Promise<void> {
    while (this.isBusy) await Promise.all(this.#running);
  }

  /** `work` is an upload and what follows it. */
  track(work: Promise<void>): void {
    const tracked = work.finally(() => {
      this.#running.delete(tracked);
      if (!this.isBusy) this.#problems = [];
    });
    this.#running.add(tracked);
  }

  refuse(file: File, problem: string): void {
    this.#problems.push(leftOut(file, problem));
    toast(this.#problems.join(' '));
  }

  /** Makes a widget of this type under `key`. Undefined if the server has refused, which has then been said. */
  async send(file: File, type: string, key: string): Promise<Uploaded | undefined> {
    const { sync } = this;
    const body = new FormData();
    body.set('file', file);
    const headers = { 'widget-new': `type=${type}`, 'idempotency-key': key };
    while (!this.view.isDestroyed) {
      // A folder, or a file that has changed since, would fail as a lost connection does, and be tried for ever.
      if (!(await isReadable(file))) {
        this.refuse(file, 'It cannot be read. A folder has to be packed into one file.');
        break;
      }
      const reply =
        (await sync.needDraft()) &&
        (await request<string>(below(sync.url, `_${key}/_ajax/save`), body, headers));
      if (reply && !reply.failure)
        return { markup: inertBody(reply.data), revision: Number(reply.headers.get('widget-revision')) };
      if (reply && !isPassing(reply.failure) && !isSignedOut(reply.failure) && !endingIn(reply.failure)) {
        this.refuse(file, reply.failure.message.replace(/^file: /, ''));
        break;
      }
      await new Promise((resume) => setTimeout(resume, RETRY_MS));
    }
    return undefined;
  }
}

function isReadable(file: File): Promise<boolean> {
  return file
    .slice(0, 1)
    .arrayBuffer()
    .then(
      () => true,
      () => false,
    );
}
