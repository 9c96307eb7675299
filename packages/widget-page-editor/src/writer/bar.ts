// The bar above a page that is being written: its status, and what can be done with its draft.
import type { CallFailure } from 'widget-templates/browser';
import { conflictsIn, renderConflicts } from '../drafts/conflicts.js';
import { choicesIn, choose, firstUndecided } from '../editor/passages.js';
import { isSignedOut } from '../editor/problem.js';
import { draftPart, endingIn } from '../page/draft-parts.js';
import { toast } from '../page/toast.js';
import { create } from '../rich-text/elements.js';
import { below, type DraftFacts, isPassing, request, WRITE_HASH } from './requests.js';
import type { Sync } from './sync.js';

export interface BarHost {
  canPublish: boolean;
  /** Saves what is outside the text: open editors and uploads. Resolves to what is in the way. */
  finish(): Promise<string | undefined>;
  /** Whether unsaved text is safe in the browser. */
  isKept(): boolean;
  /** Shows the page again. With `isDiscarded`, nothing is left to save. */
  close(isDiscarded?: boolean): Promise<void>;
  focus(): void;
  /** Runs `work`, and leaves the caret where it is. */
  staying(work: () => Promise<unknown>): Promise<unknown>;
}

export class Bar {
  readonly element: HTMLElement;
  readonly #status: HTMLElement;
  readonly #problem: HTMLElement;
  readonly #note: HTMLInputElement;
  /** The failure of saving that is on show, so that trying again does not announce it again. */
  #shown: string | undefined;
  /** What a choice among passages is for. */
  #retry: (() => Promise<unknown>) | undefined;
  #actions: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly article: HTMLElement,
    private readonly sync: Sync,
    private readonly host: BarHost,
  ) {
    this.element = article.querySelector('.pw-writer-bar') as HTMLElement;
    this.#status = this.element.querySelector('[data-slot="status"]') as HTMLElement;
    this.#problem = this.element.querySelector('.pw-problem') as HTMLElement;
    this.#note = this.element.querySelector('[name="note"]') as HTMLInputElement;
  }

  start(signal: AbortSignal): void {
    const { sync } = this;
    const actions: Record<string, () => Promise<unknown>> = {
      finish: () => this.#finish(true),
      close: () => this.#close(),
      share: () => this.#share(),
      review: () => this.#visit('draft-review'),
      open: () => this.#visit(''),
      discard: () => this.#discard(),
      reopen: async () =>
        (await sync.inTurn(async () => (await this.#post('reopen')).failure)) && sync.save(),
      continue: () => sync.inTurn(() => sync.redraft()),
    };
    this.element.addEventListener('click', ({ target, detail }) => {
      const button = (target as Element).closest<HTMLElement>('[data-writer-action], [data-action]');
      if (!button || detail > 1) return;
      button.closest('details')?.removeAttribute('open');
      const action = actions[button.dataset.writerAction ?? ''];
      if (action) void this.#run(action);
      else if (this.#retry && (button.dataset.action === 'proceed' || choose(button)))
        void this.#run(this.#retry);
    });
    const menu = this.element.querySelector('details') as HTMLDetailsElement;
    const closeMenu = ({ target }: Event): unknown =>
      menu.contains(target as Node) || menu.removeAttribute('open');
    document.addEventListener('click', closeMenu, { signal });
    addEventListener('keydown', (event) => this.#pressed(event, menu), { signal });
    this.update();
  }

  #pressed(event: KeyboardEvent, menu: HTMLDetailsElement): void {
    const { key, ctrlKey, metaKey, altKey, shiftKey, code } = event;
    const target = event.target as Element;
    const isOurs = this.article.contains(target) || target === document.body;
    if (key === 'Escape' && menu.open) {
      menu.open = false;
      this.host.focus();
    }
    if (!isOurs || event.defaultPrevented || !(ctrlKey || metaKey) || altKey || shiftKey) return;
    // On a keyboard without Latin letters, the key is known by its place.
    const isSave = key.toLowerCase() === 's' || (code === 'KeyS' && !/^[a-z]$/i.test(key));
    if (!isSave && key !== 'Enter') return;
    event.preventDefault();
    if (event.repeat) return;
    if (isSave) void this.host.staying(() => this.#run(() => this.#finish(false)));
    else void this.#run(() => this.#finish(true));
  }

  /** Actions go one at a time, and none is dropped: a second Ctrl+S is for what was typed since the first. */
  #run(action: () => Promise<unknown>): Promise<unknown> {
    this.#actions = this.#actions.then(async () => {
      if (!this.element.isConnected) return;
      this.element.ariaBusy = 'true';
      await action().catch(reportError);
      this.element.ariaBusy = null;
    });
    return this.#actions;
  }

  update(): void {
    const { failure, progress } = this.sync;
    const text = this.#describe();
    if (this.#status.textContent !== text) this.#status.textContent = text;
    const share = this.element.querySelector('[data-writer-action="share"]') as HTMLElement;
    const isHidden = progress.draft?.isOwn === false;
    if (share.hidden !== isHidden) share.hidden = isHidden;
    const problem = failure && (!isPassing(failure) || !this.host.isKept()) ? failure : undefined;
    if (problem?.message === this.#shown) return;
    this.#shown = problem?.message;
    this.#problem.replaceChildren(...(problem ? [this.#renderFailure(problem)] : []));
  }

  #describe(): string {
    const { failure, isSaved, progress } = this.sync;
    if (failure && endingIn(failure)) return 'Not saved';
    if (failure && isSaved) return failure.status === 0 ? 'Offline' : 'Not connected';
    if (failure)
      return isPassing(failure) && this.host.isKept() ? 'Offline. Kept in this browser.' : 'Not saved';
    if (!isSaved) return 'Saving…';
    if (progress.draft?.status === 'submitted') return 'Saved, and waiting for review';
    if (progress.draft?.saves) return 'Draft saved';
    return this.sync.wasPublished ? 'Published' : 'No changes yet';
  }

  #part(name: string): HTMLElement {
    const { content } = this.article.querySelector('.pw-writer-parts') as HTMLTemplateElement;
    return document.importNode(content.querySelector(`[data-part="${name}"]`) as HTMLElement, true);
  }

  #renderFailure(failure: CallFailure): HTMLElement {
    const { signIn } = this.article.dataset;
    if (isSignedOut(failure) && signIn) {
      const note = draftPart(this.article, 'signed-out');
      (note.querySelector('a') as HTMLAnchorElement).href = signIn;
      return note;
    }
    const ending = endingIn(failure);
    if (!ending) return create('p', {}, `Not saved. ${failure.message}`);
    const note = this.#part('ended');
    note.querySelector('[data-slot="message"]')?.append(failure.message);
    if (ending !== 'discarded') note.querySelector('[data-writer-action="reopen"]')?.remove();
    if (this.sync.progress.draft?.base === 0 || failure.details.readOnly)
      note.querySelector('[data-writer-action="continue"]')?.remove();
    return note;
  }

  #say(message: string): void {
    this.#problem.replaceChildren(create('p', {}, message));
  }

  #post(action: string, args: object = {}, choices = ''): ReturnType<typeof request<DraftFacts>> {
    return request<DraftFacts>(below(this.sync.url, `_${action}`), JSON.stringify(args), {
      'widget-choices': choices,
    });
  }

  /** Returns whether all is saved. `then` follows before any other save. */
  async #prepare(then?: () => Promise<undefined>): Promise<boolean> {
    const obstacle = await this.host.finish();
    if (obstacle) this.#say(obstacle);
    const isSaved = !obstacle && (await this.sync.save(then));
    const { failure } = this.sync;
    if (failure && isPassing(failure))
      this.#say(
        `That was not done. ${failure.message} Try again when the bar says that your draft is saved.`,
      );
    return isSaved;
  }

  /** What a draft that has ended holds is not this editor's to save. */
  async #close(): Promise<void> {
    const isSaved = await this.#prepare();
    const { failure } = this.sync;
    if (isSaved || (failure && endingIn(failure) && this.sync.isSaved)) await this.host.close(!isSaved);
  }

  async #finish(leaves: boolean): Promise<void> {
    let isDone = false;
    await this.#prepare(async () => {
      isDone = await (this.host.canPublish ? this.#publish(leaves) : this.#submit());
      return undefined;
    });
    if (isDone && leaves) await this.host.close();
  }

  async #submit(): Promise<boolean> {
    const { progress } = this.sync;
    const reply = progress.draft?.saves ? await this.#post('submit', { note: this.#note.value }) : undefined;
    if (reply?.failure) this.#say(`Not submitted. ${reply.failure.message}`);
    else this.#problem.replaceChildren();
    if (!reply?.failure) toast(reply ? 'Submitted for review.' : 'There are no changes to submit.');
    progress.draft = reply?.data ?? progress.draft;
    return !reply?.failure;
  }

  async #publish(leaves: boolean): Promise<boolean> {
    const { draft, base } = this.sync.progress;
    if (!draft) {
      if (!this.sync.wasPublished) toast('There are no changes to publish.');
      return true;
    }
    // What another has submitted is published from its review, where all its changes are in sight.
    if (draft.status === 'submitted' && !draft.isOwn) {
      location.assign(below(draft.url, 'draft-review'));
      return false;
    }
    // Only editors can have written in one's own draft. Another's owner may be someone who only suggests.
    const seen = draft.isOwn && draft.status === 'open' ? undefined : (base.state ?? '');
    const choices = choicesIn(this.#problem);
    const { failure } = await this.#post('publish', { seen, note: this.#note.value }, choices);
    if (failure) {
      this.#refused(failure, choices, leaves);
      return false;
    }
    this.#note.value = '';
    this.#problem.replaceChildren();
    toast('Published.');
    // If that fails, the next save does it.
    await this.sync.leaveDraft();
    return true;
  }

  #refused(failure: CallFailure, choices: string, leaves: boolean): void {
    const conflicts = conflictsIn(failure);
    if (conflicts) {
      this.#retry = () => this.#finish(leaves);
      const panel = renderConflicts(this.article, conflicts, choices);
      if (panel.querySelector('[data-if="several"]')) panel.append(draftPart(this.article, 'proceed'));
      this.#problem.replaceChildren(panel);
      // After Ctrl+S its user may be typing on, and a space would make a choice.
      if (leaves) (firstUndecided(panel) ?? panel).focus();
    } else if (failure.details.outdated) {
      void this.sync.catchUp();
      this.#say('Not published: someone has just written in this draft. Look at that, and publish again.');
    } else {
      // The right to publish has gone since this bar was made.
      const advice = failure.status === 403 ? ' It is saved: reload the page to submit it.' : '';
      this.#say(`Not published. ${failure.message}${advice}`);
    }
  }

  async #share(): Promise<void> {
    if (!(await this.sync.needDraft())) return;
    const { data, failure } = await this.#post('share');
    this.host.focus();
    if (failure) {
      this.#say(failure.message);
      return;
    }
    const { href } = new URL(data.url + WRITE_HASH, location.href);
    const note = this.#part('shared');
    Object.assign(note.querySelector('a') as HTMLAnchorElement, { href, textContent: href });
    note.querySelector('button')?.addEventListener('click', () => note.remove());
    this.#problem.replaceChildren(note);
    // Plain HTTP has no clipboard.
    await navigator.clipboard?.writeText(href).then(
      () => toast('Link copied.'),
      () => {},
    );
  }

  async #visit(view: string): Promise<void> {
    if ((await this.sync.needDraft()) && (await this.#prepare()))
      location.assign(view ? below(this.sync.url, view) : this.sync.url);
  }

  /** All is saved first, so that Undo brings all back. */
  async #discard(): Promise<void> {
    const isSaved = await this.#prepare();
    const { draft } = this.sync.progress;
    const { failure } = draft ? await this.#post('discard') : { failure: undefined };
    if (failure && !endingIn(failure)) {
      this.#say(failure.message);
      return;
    }
    await this.host.close(true);
    if (!draft) return;
    const run = async (): Promise<void> => {
      const reopened = await request(below(draft.url, '_reopen'), '{}');
      if (reopened.failure) toast(reopened.failure.message);
      else location.assign(draft.url + WRITE_HASH);
    };
    toast(isSaved ? 'Draft discarded.' : 'Draft discarded, with what could not be saved.', {
      label: 'Undo',
      run,
    });
  }
}
