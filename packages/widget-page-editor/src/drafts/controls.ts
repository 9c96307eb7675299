import type { CallFailure } from 'widget-templates/browser';
import { isSignedOut } from '../editor/problem.js';
import { draftPart } from '../page/draft-parts.js';
import { keepFarewell } from './farewell.js';
import { type DraftSummary, type Outcome, post } from './requests.js';

/** What a draft's bar and its review have in common: a note, actions that go one at a time, and their problems. */
export class DraftControls {
  readonly url: string;
  readonly pageUrl: string;
  readonly note: HTMLInputElement | HTMLTextAreaElement;
  readonly problem: HTMLElement;
  #isLeaving = false;

  constructor(
    readonly element: HTMLElement,
    private readonly page: HTMLElement,
  ) {
    this.url = element.dataset.draftUrl as string;
    this.pageUrl = element.dataset.pageUrl || '/';
    this.note = element.querySelector('.pw-draft-actions > [name="note"]') as HTMLInputElement;
    this.problem = element.querySelector(':is(.pw-draft-bar, .pw-verdict) > .pw-problem') as HTMLElement;
  }

  get isBusy(): boolean {
    return this.element.ariaBusy === 'true';
  }

  /** Runs the action that a clicked button names. */
  start(actions: Record<string, (button: HTMLElement) => Promise<unknown>>, signal: AbortSignal): void {
    const clicked = (event: MouseEvent): void => {
      const button = (event.target as Element).closest<HTMLElement>('[data-draft-action]');
      const action = actions[button?.dataset.draftAction ?? ''];
      if (!button || !action || (button.matches('a') && (event.ctrlKey || event.metaKey || event.shiftKey)))
        return;
      event.preventDefault();
      // The second half of a double click would undo what the first has switched.
      if (event.detail <= 1) void this.run(() => action(button));
    };
    const returned = (): void => {
      this.#isLeaving = false;
      this.element.ariaBusy = null;
    };
    returned();
    this.page.addEventListener('click', clicked, { signal });
    addEventListener('pageshow', ({ persisted }) => persisted && returned(), { signal });
  }

  async run(action: () => Promise<unknown>): Promise<void> {
    if (this.isBusy) return;
    this.element.ariaBusy = 'true';
    try {
      await action();
    } finally {
      if (!this.#isLeaving) this.element.ariaBusy = null;
    }
  }

  /** `choices` are among passages, as a header has them. */
  post(action: string, args?: Record<string, unknown>, choices = ''): Promise<Outcome<DraftSummary>> {
    this.element.dataset.choices = choices;
    return post(this.element, `${this.url}/_${action}`, args);
  }

  /** Nothing more can be done here, unless the user answers the browser's question by staying. */
  leave(url: string, message?: string): void {
    if (message) keepFarewell({ message });
    this.#isLeaving = !this.page.querySelector('.pw-editor');
    location.assign(url);
  }

  /** Goes to the page, which offers Undo. Returns false if that has to be offered here. */
  leaveDiscarded(): boolean {
    const hasPage = this.element.dataset.newPage === undefined;
    if (!hasPage || !keepFarewell({ message: 'Draft discarded.', undo: this.url })) return false;
    this.leave(this.pageUrl);
    return true;
  }

  say(message: string): void {
    this.problem.replaceChildren(Object.assign(document.createElement('p'), { textContent: message }));
  }

  explain(failure: CallFailure): void {
    const { signIn } = this.page.dataset;
    if (!isSignedOut(failure) || !signIn) {
      this.say(failure.message);
      return;
    }
    const note = draftPart(this.page, 'signed-out');
    (note.querySelector('a') as HTMLAnchorElement).href = signIn;
    this.problem.replaceChildren(note);
  }
}
