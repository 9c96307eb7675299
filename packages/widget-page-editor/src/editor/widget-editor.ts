import type { CallFailure } from 'widget-templates/browser';
import {
  calls,
  contentOf,
  focusAfter,
  focusTool,
  frameAround,
  framesIn,
  handlerUrl,
  keyOf,
  provide,
  provided,
  storedKeyFrom,
} from '../page/frames.js';
import { EditorContents } from './editor-contents.js';
import { markDisputes, showFieldProblems } from './field-problems.js';
import { excerptOf, filesIn, focusFirst, guardDiscarding, soleRichText, valuesOf } from './form-values.js';
import type { LivePage } from './live-page.js';
import { choicesIn, choose, firstUndecided } from './passages.js';
import { type ConflictDetails, conflictIn, isSignedOut, renderProblem } from './problem.js';
import { type ReadingPlace, readingPlaceIn, returnTo } from './reading-place.js';
import type { UnsavedText, UnsavedTexts } from './unsaved-texts.js';

/** How often a save is tried again while its user signs in in another tab. */
const SIGN_IN_POLL_MS = 2000;

/** What an open editor needs from the page around it. */
export interface EditorHost {
  page: LivePage;
  unsavedTexts: UnsavedTexts;
  /** `discarded` is what was typed, if it was cancelled with changes. */
  closed(editor: WidgetEditor, discarded?: UnsavedText): void;
  /** `seen` is the state that the editor showed, where that may not be the one on the page. */
  delete(frame: HTMLElement, seen?: string): void;
}

const byForm = new WeakMap<Element, WidgetEditor>();

/** The editors that are open in a page, from the top. */
export function editorsIn(page: HTMLElement): WidgetEditor[] {
  return [...page.querySelectorAll('.pw-editor')].flatMap((form) => byForm.get(form) ?? []);
}

/** One widget's open editor: its form, its unsaved text, and what happens when a save fails. */
export class WidgetEditor {
  readonly #form: HTMLFormElement;
  readonly #fields: HTMLElement;
  readonly #problem: HTMLElement;
  readonly #listening = new AbortController();
  readonly #contents: EditorContents;
  /** What it holds as the server has it, as JSON. Undefined until it has opened. */
  #saved: string | undefined;
  /** Unsaved text that could not be put back. It is on show, and is kept, until the editor closes. */
  #stranded: string | undefined;
  /** Ends the notes beside the fields. */
  #marking = new AbortController();
  #conflict: ConflictDetails | undefined;
  #signInPoll: number | undefined;

  constructor(
    readonly frame: HTMLElement,
    private readonly host: EditorHost,
  ) {
    this.#form = host.page.part('editor');
    this.#fields = this.#form.querySelector('.pw-fields') as HTMLElement;
    this.#problem = this.#form.querySelector('.pw-problem') as HTMLElement;
    this.#contents = new EditorContents(this.#fields, frame, host.page);
    byForm.set(this.#form, this);
  }

  /** Whether it has unsaved text that is not in its controls. */
  get isStranded(): boolean {
    return this.#stranded !== undefined;
  }

  /** Fetches the editor and shows it, filled from `unsaved` if there is one. Resolves to whether it opened. */
  async start(unsaved?: UnsavedText): Promise<boolean> {
    const { frame } = this;
    const { dataset } = frame;
    frame.addEventListener('widget:answer', (event) => this.#answered(event), this.#listening);
    let markup: unknown;
    const opened = await calls().call(
      dataset.namespace as string,
      handlerUrl(frame, 'edit'),
      {},
      (answer) => {
        markup = answer;
      },
    );
    const { signal } = this.#listening;
    if (!opened || signal.aborted) {
      this.#listening.abort();
      return false;
    }

    provide(frame, 'cancel', () => this.cancel());
    provide(frame, 'delete', () => this.#delete());
    provide(frame, 'values', () => valuesOf(this.#fields));
    this.#listen();
    this.#form.ariaLabel = `Edit ${dataset.label?.toLowerCase()}`;
    if (dataset.movable === undefined || dataset.new)
      this.#form.querySelector('[data-action="delete"]')?.remove();
    const place = unsaved ? undefined : readingPlaceIn(contentOf(frame));
    await this.#fill(markup, unsaved);
    if (signal.aborted) return false;
    this.focus(place);
    this.#keepUnsaved();
    return true;
  }

  /** Unsaved text is put back whole or not at all: half of it, saved, would lose a row or double one. */
  async #fill(markup: unknown, unsaved: UnsavedText | undefined): Promise<void> {
    const { frame } = this;
    const show = (): void => {
      frame.classList.add('pw-editing');
      if (!this.#form.isConnected) contentOf(frame).before(this.#form);
    };
    const { base } = frame.dataset;
    if (unsaved?.base && !frame.dataset.new) frame.dataset.base = unsaved.base;
    this.#stranded = unsaved?.stranded;
    let saved = await this.#contents.open(markup, show, unsaved);
    if (!saved && unsaved) {
      // The form is today's again, so a save from it starts from today's state.
      if (base) frame.dataset.base = base;
      saved = await this.#contents.open(markup, show);
      this.#stranded = [this.#stranded ?? [], this.#contents.lacking(unsaved)].flat().join('\n\n');
    }
    this.#saved = JSON.stringify(saved);
    if (this.#stranded === undefined) return;
    const note = this.host.page.part('stranded');
    const box = note.querySelector('textarea') as HTMLTextAreaElement;
    Object.assign(box, { value: this.#stranded, hidden: !this.#stranded });
    this.#fields.before(note);
  }

  focus(place?: ReadingPlace): void {
    focusFirst(this.#fields, Boolean(this.frame.dataset.new), place);
  }

  /** Keeps what has been typed. Returns whether the page can now be left without losing anything. */
  secure(): boolean {
    if (this.#saved === undefined || !this.host.page.element.contains(this.#form)) return true;
    const kept = !this.#hasUnsaved() || this.host.unsavedTexts.keep(this.#unsavedText());
    return kept && filesIn(this.#fields).length === 0;
  }

  /** Ends it without discarding anything, as its page has left. Returns whether nothing is lost. */
  stop(): boolean {
    const kept = this.secure();
    // A save that is on its way takes its files along, and drops the unsaved text if it succeeds.
    const saving = Boolean(this.#form.ariaBusy);
    if (saving) void this.#idle().then(() => this.#release());
    else this.#release();
    return kept || saving;
  }

  #release(): void {
    if (this.#listening.signal.aborted) return;
    this.#listening.abort();
    this.#settle();
    this.#contents.stop();
    this.#form.remove();
    for (const name of ['save', 'cancel', 'delete', 'values']) provide(this.frame, name, undefined);
  }

  #listen(): void {
    const form = this.#form;
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      this.save();
    });
    form.addEventListener('keydown', (event) => this.#pressed(event));
    form.addEventListener('input', () => {
      this.#settle();
      this.#keepUnsaved();
    });
    form.addEventListener('click', ({ target }) => {
      const action = (target as Element).closest<HTMLElement>('[data-action]')?.dataset.action;
      if (action === 'cancel') this.cancel();
      else if (action === 'delete') this.#delete();
      else if (action === 'keep-mine') this.#keepMine();
      else if (action === 'choose') this.#choose((target as Element).closest('button') as HTMLElement);
      else if ((target as Element).matches('[data-part="sign-in"] a')) this.#awaitSignIn();
      // A button of the editor's own may have added or removed a row.
      else if ((target as Element).closest('button')) this.#keepUnsaved();
    });
    const failed = (event: CustomEvent<CallFailure>): void => {
      if (event.target !== this.frame) return;
      event.preventDefault();
      this.#failed(event.detail);
    };
    this.frame.addEventListener('widget:error', failed, this.#listening);
  }

  #pressed(event: KeyboardEvent): void {
    // Safari ends a composition just before the key that ends it, which then has only this code.
    if (event.isComposing || event.keyCode === 229) {
      if (event.key === 'Enter' && event.target instanceof HTMLInputElement) event.preventDefault();
      return;
    }
    if (event.defaultPrevented) return;
    if (event.key === 'Escape') this.cancel();
    else if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) this.save();
    else return;
    event.preventDefault();
  }

  /** Calls the editor's `__save`. One that defines none has its named controls sent to `save`. */
  save(): void {
    if (this.#form.ariaBusy) return;
    const { frame } = this;
    const sent = this.#snapshot();
    const sentFiles = filesIn(this.#fields);
    const done = (): void => {
      this.#saved = sent;
      this.#marking.abort();
      if (this.#problem.contains(document.activeElement))
        this.#form.querySelector<HTMLElement>('[type="submit"]')?.focus({ preventScroll: true });
      this.#problem.replaceChildren();
      // What was typed while the answer was on its way stays in the open editor.
      const newFile = filesIn(this.#fields).some((file) => !sentFiles.includes(file));
      if (this.#snapshot() === sent && !newFile) this.close();
      else this.#keepUnsaved();
    };
    if (frame.dataset.new) markAsNew(frame);
    this.#form.ariaBusy = 'true';
    const own = provided(frame, 'save');
    try {
      if (typeof own === 'function') own(done);
      else this.#saveValues(done);
    } catch (error) {
      this.#failed({ status: 0, message: 'The script of this editor failed.', details: {} });
      reportError(error);
    }
    // A `__save` may decide to make no call, and then no answer would end the wait.
    void this.#idle().then(() => {
      this.#form.ariaBusy = null;
    });
  }

  /** Saves what has been typed, if anything has. Resolves to whether it has closed with nothing left unsaved. */
  async finish(): Promise<boolean> {
    const { signal } = this.#listening;
    await this.#idle();
    if (signal.aborted || this.#stranded) return signal.aborted;
    const isTouched = this.#saved !== undefined && (this.#hasUnsaved() || filesIn(this.#fields).length > 0);
    if (isTouched) this.save();
    else this.close();
    await this.#idle();
    return signal.aborted;
  }

  #idle(): Promise<void> {
    return calls().idle(this.frame.dataset.namespace as string);
  }

  #saveValues(done: () => void): void {
    const { frame } = this;
    void calls().call(
      frame.dataset.namespace as string,
      handlerUrl(frame, 'save'),
      valuesOf(this.#fields),
      (html) => {
        // After a handler that answers with something else, the refresh shows the change.
        if (typeof html === 'string') (provided(frame, 'html') as (markup: string) => void)(html);
        done();
      },
    );
  }

  /** A save that is on its way cannot be called back, so only its answer tells what is left to discard. */
  cancel(): void {
    const discard = (): void =>
      this.close(
        this.#hasUnsaved() ? { ...this.#unsavedText(), excerpt: excerptOf(this.#fields) } : undefined,
      );
    if (this.#form.ariaBusy) void this.#idle().then(discard);
    else discard();
  }

  close(discarded?: UnsavedText): void {
    const { frame } = this;
    if (this.#listening.signal.aborted) return;
    const focused = this.#form.contains(document.activeElement);
    const richText = soleRichText(this.#fields);
    const place = focused && richText && readingPlaceIn(richText);
    this.#release();
    this.host.unsavedTexts.drop(keyOf(frame));
    delete frame.dataset.base;
    delete frame.dataset.overwrite;
    delete frame.dataset.choices;
    frame.classList.remove('pw-editing');
    if (place) returnTo(place, contentOf(frame));
    if (focused && frame.dataset.new) focusAfter(frame);
    else if (focused) focusTool(frame, '[data-action="edit"]');
    if (frame.dataset.new) frame.remove();
    this.host.closed(this, discarded);
  }

  #delete(): void {
    const { frame } = this;
    const stored = !frame.dataset.new;
    // A container's children stay in sight, and up to date, while it is edited.
    const seen = frame.querySelector('.pw-children') ? undefined : frame.dataset.base;
    this.cancel();
    if (stored) this.host.delete(frame, seen);
  }

  #answered({ target, detail }: CustomEvent<Headers>): void {
    if (target !== this.frame) return;
    const { dataset } = this.frame;
    const state = detail.get('widget-state');
    this.#settle();
    // After a merge the form lacks what the other editor changed, so it must not claim to have seen that.
    const base = detail.has('widget-merged') ? detail.get('widget-base') : state;
    if (base) dataset.base = base;
    // A choice by id holds for its own words only. One for all would also decide the next save's disputes, unseen.
    if (new URLSearchParams(dataset.choices).has('*')) delete dataset.choices;
    if (!state) return;
    delete dataset.new;
    delete dataset.overwrite;
  }

  #failed(failure: CallFailure): void {
    const waiting = this.#signInPoll !== undefined && isSignedOut(failure);
    if (waiting) {
      this.#form.ariaBusy = null;
      return;
    }
    this.#settle();
    this.#conflict = conflictIn(failure);
    const { choices } = this.frame.dataset;
    this.#problem.replaceChildren(renderProblem(this.host.page, failure, filesIn(this.#fields), choices));
    this.#marking.abort();
    this.#marking = new AbortController();
    const control = showFieldProblems(this.#fields, failure.details.problems, this.#marking.signal);
    if (control) {
      (this.#problem.firstElementChild as HTMLElement).textContent = 'Not saved. Mend what is marked above.';
      control.focus();
      const mended = (): unknown =>
        this.#fields.querySelector('.pw-field-problem') ?? this.#problem.replaceChildren();
      this.#fields.addEventListener('input', mended, this.#marking);
      return;
    }
    if (this.#conflict) markDisputes(this.#fields, this.#conflict, this.#marking.signal);
    const passage = firstUndecided(this.#problem);
    if (passage) {
      (passage.previousElementSibling ? passage : this.#problem).scrollIntoView({ block: 'nearest' });
      if (document.activeElement?.matches('body, button')) passage.focus({ preventScroll: true });
      return;
    }
    this.#problem.scrollIntoView({ block: 'nearest' });
    // A conflict hides the Save button, which may have had the focus.
    const hidden = this.#conflict && document.activeElement?.matches('body, [type="submit"]');
    if (hidden) (this.#problem.firstElementChild as HTMLElement).focus({ preventScroll: true });
  }

  #keepMine(): void {
    const { dataset } = this.frame;
    const { current, conflicts } = this.#conflict as ConflictDetails;
    if (conflicts) dataset.overwrite = current?.state ?? 'removed';
    else dataset.base = current?.state;
    this.save();
  }

  #choose(button: HTMLElement): void {
    const isLast = choose(button);
    this.frame.dataset.choices = choicesIn(this.#problem);
    if (isLast) this.save();
  }

  #awaitSignIn(): void {
    this.#signInPoll ??= window.setInterval(() => this.save(), SIGN_IN_POLL_MS);
  }

  /** Ends any waiting. */
  #settle(): void {
    this.#form.ariaBusy = null;
    clearInterval(this.#signInPoll);
    this.#signInPoll = undefined;
  }

  #snapshot(): string {
    return JSON.stringify(this.#contents.typed());
  }

  #hasUnsaved(): boolean {
    return Boolean(this.#stranded) || this.#snapshot() !== this.#saved;
  }

  #unsavedText(): UnsavedText {
    const { frame } = this;
    const parent = frameAround(frame.parentElement);
    return {
      key: keyOf(frame),
      type: frame.dataset.type as string,
      ...this.#contents.typed(),
      stranded: this.#stranded || undefined,
      base: frame.dataset.base,
      parent: parent ? keyOf(parent) : '',
      before: storedKeyFrom(frame.nextElementSibling),
      position: framesIn(this.host.page.element).indexOf(frame),
    };
  }

  #keepUnsaved(): void {
    if (this.#saved === undefined || this.#listening.signal.aborted) return;
    const hasUnsaved = this.#hasUnsaved();
    guardDiscarding(this.#form, hasUnsaved);
    if (hasUnsaved) this.host.unsavedTexts.keep(this.#unsavedText());
    else this.host.unsavedTexts.drop(keyOf(this.frame));
  }
}

/** Says on a frame that is not stored yet what its first save is to create, and where. */
export function markAsNew(frame: HTMLElement): void {
  const spec = { type: frame.dataset.type as string, before: storedKeyFrom(frame.nextElementSibling) };
  frame.dataset.new = String(new URLSearchParams(spec));
}
