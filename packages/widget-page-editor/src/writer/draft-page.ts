// Gives the widgets in a draft that is being written what they have on any page: their editors, and news of others.

import type { EditorView } from 'prosemirror-view';
import { LivePage } from '../editor/live-page.js';
import { PageEditor } from '../editor/page-editor.js';
import { type UnsavedText, UnsavedTexts } from '../editor/unsaved-texts.js';
import { editorsIn, markAsNew } from '../editor/widget-editor.js';
import { handlerUrl, keyOf, parse } from '../page/frames.js';
import { runNewScripts } from '../page/inline-scripts.js';
import { toast } from '../page/toast.js';
import { welcomeFrames } from '../page/welcome-frames.js';
import { type Atoms, insertAtom } from './atoms.js';
import { goTo, type Spot } from './spot.js';
import type { Sync } from './sync.js';

export class DraftPage {
  #editor: PageEditor | undefined;
  #draft: string | undefined;

  constructor(
    private readonly article: HTMLElement,
    private readonly view: EditorView,
    private readonly atoms: Atoms,
    private readonly sync: Sync,
  ) {
    article.addEventListener('widget:draft', (event) => {
      // The usual toast says that nothing more can be saved. Here the writing goes on, or the bar says how it can.
      event.preventDefault();
      void sync.catchUp();
    });
  }

  /** Ends what belongs to another draft than the one whose frames are about to be shown. */
  leaveUnless(draft: string | undefined): void {
    if (draft === this.#draft) return;
    this.#editor?.stop();
    this.#editor = undefined;
    this.#draft = draft;
  }

  /** Call when frames have been shown. */
  shown(): void {
    const { article, sync } = this;
    const { draft, base } = sync.progress;
    if (this.#editor) this.#editor.page.changed();
    else if (draft) {
      // Text that was open in an editor when the last draft ended goes on in this one.
      if (article.dataset.draft !== draft.id && article.dataset.draft)
        new UnsavedTexts(article).moveTo(draft.id);
      Object.assign(article.dataset, { draft: draft.id, revision: base.revision });
      (article.querySelector('.pw-root') as HTMLElement).dataset.url = draft.url;
      const page = new LivePage(article, {
        catchUp: async (revision) =>
          (await sync.catchUp(revision)) ? sync.progress.base.revision : undefined,
        add: (unsaved) => this.add(unsaved.type, unsaved),
      });
      this.#editor = new PageEditor(page);
      void this.#editor.start(true);
    } else {
      welcomeFrames(article);
      void runNewScripts(article);
    }
  }

  stop(): void {
    this.leaveUnless(undefined);
  }

  /** Saves and closes the open editors. Returns false if one has to stay open. */
  async finishEditors(): Promise<boolean> {
    for (const editor of editorsIn(this.article)) {
      if (await editor.finish()) continue;
      editor.focus();
      return false;
    }
    await this.#editor?.page.settled();
    return true;
  }

  async #ready(): Promise<PageEditor | undefined> {
    if (!this.#editor || !this.sync.progress.draft) await this.sync.needDraft();
    if (!this.#editor) toast(`That needs the server. ${this.sync.failure?.message ?? ''}`);
    return this.#editor;
  }

  /** Opens the editor of a widget at any depth. */
  async edit(key: string, spot?: Spot): Promise<void> {
    const editor = await this.#ready();
    // A copy has its frame once it has been saved.
    if (!editor?.page.frame(key)) await this.sync.save();
    const frame = editor?.page.frame(key);
    if (frame?.dataset.editor === undefined || !(await editor?.editors.open(frame))) return;
    if (spot) goTo(frame.querySelector(':scope > .pw-editor') as Element, spot);
  }

  /** Adds a widget at the caret. One with an editor opens in it, and is stored only when that saves. */
  async add(type: string, unsaved?: UnsavedText): Promise<boolean> {
    const editor = await this.#ready();
    if (!editor) return false;
    const { page } = editor;
    const release = page.hold();
    try {
      const call = async (draft: boolean): Promise<HTMLElement | null> => {
        const answer = await page.call<{ frame: string }>(handlerUrl(page.root, 'add'), { type, draft });
        return parse(answer?.data.frame).firstElementChild as HTMLElement | null;
      };
      const unstored = await call(true);
      const opens = unstored?.dataset.editor !== undefined && !unstored.querySelector('.pw-children');
      if (!unstored || (unsaved && !opens)) return false;
      if (opens) {
        this.#place(unstored);
        markAsNew(unstored);
        page.changed();
        return Boolean(await editor.editors.open(unstored, unsaved));
      }
      // No other save may come between, and bring the widget before it has its place here.
      return await this.sync.inTurn(async () => {
        const stored = await call(false);
        if (stored) this.#place(stored);
        return undefined;
      });
    } finally {
      release();
    }
  }

  #place(frame: HTMLElement): void {
    const key = keyOf(frame);
    this.atoms.awaited.add(key);
    this.atoms.put(key, frame);
    this.view.dispatch(insertAtom(this.view.state.tr, key, frame.dataset.label as string));
  }
}
