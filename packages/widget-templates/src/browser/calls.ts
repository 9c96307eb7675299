import { type Arguments, encode, post, randomId, signatureOf } from './request.js';
import { runScripts } from './scripts.js';

/** The `detail` of a `widget:error` event. */
export interface CallFailure {
  /** The HTTP status, or 0 if no answer came. */
  status: number;
  /** Fit to show to the user. */
  message: string;
  /** The answer's JSON, such as `field` or `conflicts`. */
  details: Record<string, unknown>;
}

declare global {
  interface HTMLElementEventMap {
    'widget:answer': CustomEvent<Headers>;
    'widget:error': CustomEvent<CallFailure>;
  }
}

type Callback = (data: unknown) => void;

/**
 * The browser's end of `{% call %}`. A widget's element is the one whose `data-namespace` is its namespace.
 * Its `data-base`, `data-new`, `data-overwrite` and `data-choices` are sent as Widget-State, Widget-New,
 * Widget-Overwrite and Widget-Choices. It receives a bubbling `widget:answer` before the callback runs, or
 * `widget:error`, which alerts the user unless it is cancelled.
 */
export class Calls {
  /** The last call of each widget. A widget's calls go one at a time, so answers arrive in order. */
  readonly #queues = new Map<string, Promise<unknown>>();
  /** Each widget's last call, if it failed. It may have been applied, so a repeat keeps its Idempotency-Key. */
  readonly #unconfirmed = new Map<string, { signature: string; key: string }>();

  /** `nonce` is that of the document's Content-Security-Policy. */
  constructor(readonly nonce: string) {}

  /** Answers compiled calls from now on. */
  start(): void {
    Object.assign(globalThis, { pickledWidgets: this });
  }

  stop(): void {
    Reflect.deleteProperty(globalThis, 'pickledWidgets');
  }

  /** Posts to a handler. Resolves, after the callback has run, to whether the call succeeded. */
  call(namespace: string, url: string, args: Arguments = {}, callback?: Callback): Promise<boolean> {
    const body = encode(args);
    const turn = (this.#queues.get(namespace) ?? Promise.resolve()).then(async () => {
      const element = document.querySelector<HTMLElement>(`[data-namespace="${namespace}"]`) ?? document.body;
      const reply = await this.#send(namespace, element, url, body);
      if (!reply.ok) {
        const event = new CustomEvent('widget:error', { detail: reply, bubbles: true, cancelable: true });
        if (element.dispatchEvent(event)) alert(reply.message);
        return false;
      }
      element.dispatchEvent(new CustomEvent('widget:answer', { detail: reply.headers, bubbles: true }));
      try {
        callback?.(reply.data);
      } catch (error) {
        reportError(error);
      }
      return true;
    });
    this.#queues.set(namespace, turn);
    return turn;
  }

  /** Resolves once a widget has no call under way, counting those that callbacks make. */
  async idle(namespace: string): Promise<void> {
    const last = this.#queues.get(namespace);
    await last;
    if (last !== this.#queues.get(namespace)) await this.idle(namespace);
  }

  /** Runs the scripts of templates in markup that has just been put into `element`, or the one that it is. */
  runScripts(element: Element): Promise<void> {
    return runScripts(element, this.nonce);
  }

  async #send(
    namespace: string,
    { dataset }: HTMLElement,
    url: string,
    body: string | FormData,
  ): ReturnType<typeof post> {
    const signature = `${url} ${signatureOf(body)}`;
    const failed = this.#unconfirmed.get(namespace);
    const key = failed?.signature === signature ? failed.key : randomId();
    const reply = await post(url, body, {
      // Opening an editor changes nothing, and need not wait for its answer to be saved.
      ...(!url.endsWith('/_ajax/edit') && { 'idempotency-key': key }),
      'widget-nonce': this.nonce,
      ...(dataset.base && { 'widget-state': dataset.base }),
      ...(dataset.new && { 'widget-new': dataset.new }),
      ...(dataset.overwrite && { 'widget-overwrite': dataset.overwrite }),
      ...(dataset.choices && { 'widget-choices': dataset.choices }),
    });
    if (reply.ok) this.#unconfirmed.delete(namespace);
    else this.#unconfirmed.set(namespace, { signature, key });
    return reply;
  }
}
