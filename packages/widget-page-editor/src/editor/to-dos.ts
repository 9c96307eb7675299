import type { CallFailure } from 'widget-templates/browser';
import { calls, frameAround, handlerUrl, isFrame } from '../page/frames.js';
import { toast } from '../page/toast.js';
import type { LivePage } from './live-page.js';

const BOXES = '.pw-widget[data-url] > .pw-content input[data-to-do]';
const LABEL_LENGTH = 200;

let textsTicked = 0;

function labelOf(box: Element): string {
  let words = '';
  for (let node = box.nextSibling; node; node = node.nextSibling) {
    if (node instanceof Element && node.matches('ul, ol, input')) break;
    words += node.textContent;
  }
  return words.trim().slice(0, LABEL_LENGTH) || 'Done';
}

function explain({ status, message }: CallFailure): string {
  return status === 409 ? 'Someone has just changed this text. Look at it, and try again.' : message;
}

/** Lets an editor tick the boxes of a page's sections, each with a save of its own. */
export class ToDos {
  #focused: { box: HTMLElement; frame: HTMLElement } | undefined;
  readonly #followed = new WeakSet<HTMLElement>();

  constructor(private readonly page: LivePage) {}

  start(): void {
    const { page } = this;
    const { element, signal } = page;
    page.addEventListener('change', () => this.#enable(), { signal });
    element.addEventListener('widget:html', (event) => this.#answered(event), { capture: true, signal });
    element.addEventListener('change', ({ target }) => void this.#tick(target as HTMLInputElement), {
      signal,
    });
    for (const type of ['focusin', 'pointerup'])
      document.addEventListener(type, ({ target }) => this.#noteFocus(target as HTMLElement), { signal });
    this.#enable();
  }

  #noteFocus(box: HTMLElement): void {
    this.#focused = box.matches?.(BOXES) ? { box, frame: frameAround(box) as HTMLElement } : undefined;
  }

  /** A refresh replaces a box by one that is disabled at first, and so cannot take over its focus. */
  #returnFocus(): void {
    if (!this.#focused || this.#focused.box.isConnected || document.activeElement !== document.body) return;
    const { box, frame } = this.#focused;
    const alike = [...frame.querySelectorAll<HTMLElement>(BOXES)].filter(
      (each) => each.ariaLabel === box.ariaLabel,
    );
    (alike.find(({ dataset }) => dataset.toDo === box.dataset.toDo) ?? alike[0])?.focus({
      preventScroll: true,
    });
  }

  #isOnPage(box: Element): boolean {
    return box.matches(BOXES) && !box.closest('.pw-editor');
  }

  #enable(): void {
    for (const box of this.page.element.querySelectorAll<HTMLInputElement>(`${BOXES}:disabled`)) {
      if (!this.#isOnPage(box) || frameAround(box)?.dataset.stale !== undefined) continue;
      box.disabled = false;
      box.ariaLabel = labelOf(box);
    }
    this.#returnFocus();
  }

  /** A box is known by its place in the frame's state. Until the next refresh, an answer's markup is of another. */
  #answered({ target, detail }: CustomEvent<unknown>): void {
    const frame = target as Node;
    if (!isFrame(frame) || frame.querySelector('.pw-children') || !String(detail).includes(' data-to-do'))
      return;
    frame.dataset.stale = '';
    void this.page.refresh();
  }

  async #tick(box: HTMLInputElement): Promise<void> {
    if (!this.#isOnPage(box)) return;
    const frame = frameAround(box) as HTMLElement;
    const text = box.closest('.pw-prose') as HTMLElement;
    if (!this.#followed.has(text)) this.#follow(text, frame);
    const { checked } = box;
    const args = { 'to-do': Number(box.dataset.toDo), done: checked };
    const release = this.page.hold();
    const isSaved = await calls().call(text.dataset.namespace as string, handlerUrl(frame, 'save'), args);
    if (isSaved) box.defaultChecked = checked;
    else box.checked = box.defaultChecked;
    frame.dataset.stale = '';
    release();
    void this.page.refresh();
  }

  /** The text makes its calls as an editor would: in turn, and each from what the one before has left. */
  #follow(text: HTMLElement, frame: HTMLElement): void {
    this.#followed.add(text);
    Object.assign(text.dataset, { namespace: `ticks${++textsTicked}`, base: frame.dataset.state });
    text.addEventListener('widget:answer', ({ detail }) => {
      const base = detail.get(detail.has('widget-merged') ? 'widget-base' : 'widget-state');
      if (base) text.dataset.base = base;
    });
    text.addEventListener('widget:error', (event) => {
      event.preventDefault();
      toast(`The to-do was not changed. ${explain(event.detail)}`);
    });
  }
}
