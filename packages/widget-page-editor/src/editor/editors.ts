import { accepts, frameAround, handlerUrl, keyOf, parse, storedKeyFrom } from '../page/frames.js';
import { toast } from '../page/toast.js';
import type { LivePage } from './live-page.js';
import type { Slot } from './slots.js';
import { type Draft, Drafts } from './unsaved-texts.js';
import { type EditorHost, markAsNew, WidgetEditor } from './widget-editor.js';

/** The open editors of a page. Opens them for stored widgets, new widgets and drafts. */
export class Editors {
  readonly #open = new Map<HTMLElement, WidgetEditor>();
  readonly #host: EditorHost;

  constructor(
    private readonly page: LivePage,
    remove: EditorHost['delete'],
  ) {
    this.#host = {
      page,
      drafts: new Drafts(page.element),
      delete: remove,
      closed: (editor, discarded) => {
        this.#open.delete(editor.frame);
        // It may have been kept on the page only for its editor's sake.
        void page.refresh();
        if (discarded) toast('Changes discarded.', { label: 'Undo', run: () => this.#reclaim(discarded) });
      },
    };
  }

  async start(): Promise<void> {
    addEventListener('beforeunload', (event) => {
      // Another tab may have dropped a draft that it shared with this one.
      for (const editor of this.#open.values()) if (!editor.secure()) event.preventDefault();
    });
    const drafts = this.#host.drafts.all();
    for (const draft of drafts) await this.#resume(draft);
    if (drafts.length > 0 && this.#open.size > 0) toast('Your unsaved text is back in its editor.');
  }

  /** Opens a widget's editor, with its unsaved text if there is any. */
  async open(
    frame: HTMLElement,
    draft: Draft | undefined = this.#host.drafts.find(keyOf(frame)),
  ): Promise<WidgetEditor | undefined> {
    const existing = this.#open.get(frame);
    if (existing) {
      existing.focus();
      return existing;
    }
    const editor = new WidgetEditor(frame, this.#host);
    this.#open.set(frame, editor);
    const release = this.page.hold();
    const opened = await editor.start(draft).catch((error) => {
      reportError(error);
      toast('The editor could not be loaded. Reload the page and try again.');
    });
    release();
    if (opened) return editor;
    this.#open.delete(frame);
    void this.page.refresh();
    return undefined;
  }

  /** Adds a widget. One with an editor opens in it, and is stored only when that saves. */
  async add(type: string, slot: Slot, draft?: Draft): Promise<WidgetEditor | undefined> {
    const { page } = this;
    const url = handlerUrl(frameAround(slot.list) as HTMLElement, 'add');
    const args = { type, before: storedKeyFrom(slot.next) };
    const release = page.hold();
    try {
      const answer = await page.call<{ frame: string }>(url, { ...args, draft: true });
      const frame = parse(answer?.data.frame).firstElementChild as HTMLElement | null;
      if (!frame) return undefined;
      // A container has to exist before anything can be put into it.
      if (frame.dataset.editor === undefined || frame.querySelector('.pw-children')) {
        // The draft of one lacks what it held, and loading a page must store nothing.
        if (draft) this.#host.drafts.drop(draft.key);
        else await page.call(url, args);
        return undefined;
      }
      slot.list.insertBefore(frame, slot.next?.parentElement === slot.list ? slot.next : null);
      markAsNew(frame);
      page.changed();
      return await this.open(frame, draft);
    } finally {
      release();
    }
  }

  /** The text is kept first, in case its editor cannot be fetched. */
  #reclaim(draft: Draft): void {
    this.#host.drafts.keep(draft);
    void this.#resume(draft);
  }

  /** A draft whose widget has gone, or was never saved, comes back as a new widget. */
  async #resume(draft: Draft): Promise<void> {
    const { page } = this;
    const frame = page.frame(draft.key);
    if (frame) {
      await this.open(frame, draft);
      return;
    }
    const list = [page.frame(draft.parent), page.root]
      .map((parent) => parent?.querySelector<HTMLElement>('.pw-children'))
      .find((each) => each && accepts(each, draft.type));
    const next = (draft.before && page.frame(draft.before)) || null;
    if (list && (await this.add(draft.type, { list, next }, draft))) this.#host.drafts.drop(draft.key);
  }
}
