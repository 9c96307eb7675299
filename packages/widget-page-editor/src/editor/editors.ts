import { accepts, frameAround, handlerUrl, keyOf, parse, storedKeyFrom } from '../page/frames.js';
import { toast } from '../page/toast.js';
import { CancelledOffers } from './cancelled-offers.js';
import { type CancelledText, CancelledTexts } from './cancelled-texts.js';
import type { LivePage } from './live-page.js';
import { steadyPresses } from './presses.js';
import type { Slot } from './slots.js';
import { ToDos } from './to-dos.js';
import { type UnsavedText, UnsavedTexts } from './unsaved-texts.js';
import { type EditorHost, markAsNew, WidgetEditor } from './widget-editor.js';

/** The open editors of a page. Opens them for stored widgets, new widgets and unsaved text. */
export class Editors {
  readonly #open = new Map<HTMLElement, WidgetEditor>();
  readonly #host: EditorHost;
  readonly #cancelled: CancelledTexts;
  readonly #offers: CancelledOffers;

  constructor(
    private readonly page: LivePage,
    remove: EditorHost['delete'],
  ) {
    this.#cancelled = new CancelledTexts(page.element);
    this.#offers = new CancelledOffers(page, this.#cancelled, (text) => this.#reclaim(text));
    this.#host = {
      page,
      unsavedTexts: new UnsavedTexts(page.element),
      delete: remove,
      closed: (editor, discarded) => {
        this.#open.delete(editor.frame);
        // It may have been kept on the page only for its editor's sake.
        void page.refresh();
        const kept = discarded && this.#cancelled.keep(discarded);
        if (kept) toast('Changes discarded.', { label: 'Undo', run: () => this.#reclaim(kept) });
      },
    };
  }

  async start(): Promise<void> {
    steadyPresses(this.page);
    new ToDos(this.page).start();
    this.#offers.start();
    const secure = (event: Event): void => {
      // Another tab may have dropped text that it shared with this one.
      for (const editor of this.#open.values()) if (!editor.secure()) event.preventDefault();
    };
    addEventListener('beforeunload', secure, { signal: this.page.signal });
    const texts = this.#host.unsavedTexts.all();
    for (const unsaved of texts) await this.#resume(unsaved);
    if (texts.length === 0 || this.#open.size === 0) return;
    const whole = [...this.#open.values()].every((editor) => !editor.isStranded);
    toast(whole ? 'Your unsaved text is back in its editor.' : 'Some unsaved changes could not be put back.');
  }

  /** A router does not ask before it leaves, so what could not be kept can only be told. */
  stop(): void {
    const kept = [...this.#open.values()].map((editor) => editor.stop());
    this.#open.clear();
    if (kept.includes(false)) toast('Some unsaved changes, such as a chosen file, could not be kept.');
  }

  /** Opens a widget's editor, with its unsaved text if there is any. */
  async open(
    frame: HTMLElement,
    unsaved: UnsavedText | undefined = this.#host.unsavedTexts.find(keyOf(frame)),
  ): Promise<WidgetEditor | undefined> {
    if (this.page.signal.aborted) return undefined;
    const existing = this.#open.get(frame);
    if (existing) {
      existing.focus();
      return existing;
    }
    const editor = new WidgetEditor(frame, this.#host);
    this.#open.set(frame, editor);
    const release = this.page.hold();
    const opened = await editor.start(unsaved).catch((error) => {
      reportError(error);
      toast('The editor could not be loaded. Reload the page and try again.');
    });
    release();
    if (opened) {
      this.#offers.showIn(frame);
      return editor;
    }
    this.#open.delete(frame);
    void this.page.refresh();
    return undefined;
  }

  /** Adds a widget. One with an editor opens in it, and is stored only when that saves. */
  async add(type: string, slot: Slot, unsaved?: UnsavedText): Promise<WidgetEditor | undefined> {
    const { page } = this;
    const url = handlerUrl(frameAround(slot.list) as HTMLElement, 'add');
    const args = { type, before: storedKeyFrom(slot.next) };
    const release = page.hold();
    try {
      const answer = await page.call<{ frame: string }>(url, { ...args, draft: true });
      const frame = parse(answer?.data.frame).firstElementChild as HTMLElement | null;
      if (!frame || page.signal.aborted) return undefined;
      // A container has to exist before anything can be put into it.
      if (frame.dataset.editor === undefined || frame.querySelector('.pw-children')) {
        // The unsaved text of one lacks what it held, and loading a page must store nothing.
        if (unsaved) this.#host.unsavedTexts.drop(unsaved.key);
        else await page.call(url, args);
        return undefined;
      }
      slot.list.insertBefore(frame, slot.next?.parentElement === slot.list ? slot.next : null);
      markAsNew(frame);
      page.changed();
      return await this.open(frame, unsaved);
    } finally {
      release();
    }
  }

  /** What its editor holds by now is cancelled in turn. The text is kept first, in case no editor can be fetched. */
  #reclaim(text: CancelledText): void {
    const frame = this.page.frame(text.key);
    if (frame) this.#open.get(frame)?.cancel();
    // One that is saving has not closed.
    if (frame && this.#open.has(frame)) return;
    if (this.#host.unsavedTexts.keep(text)) this.#cancelled.drop(text);
    void this.#resume(text);
  }

  /** Text whose widget has gone, or was never saved, comes back as a new widget. */
  async #resume(unsaved: UnsavedText): Promise<void> {
    const { page } = this;
    const frame = page.frame(unsaved.key);
    if (frame) {
      await this.open(frame, unsaved);
      return;
    }
    const list = [page.frame(unsaved.parent), page.root]
      .map((parent) => parent?.querySelector<HTMLElement>('.pw-children'))
      .find((each) => each && accepts(each, unsaved.type));
    const next = (unsaved.before && page.frame(unsaved.before)) || null;
    const isAtTop = page.text && !(unsaved.parent && page.frame(unsaved.parent));
    const opened = isAtTop
      ? page.text?.add(unsaved)
      : list && this.add(unsaved.type, { list, next }, unsaved);
    if (await opened) this.#host.unsavedTexts.drop(unsaved.key);
  }
}
