import type { CallFailure } from 'widget-templates/browser';
import { choicesIn, choose, firstUndecided } from '../editor/passages.js';
import { draftPart, endingIn, renderEnding } from '../page/draft-parts.js';
import { conflictsIn, type DraftConflict, renderConflicts } from './conflicts.js';
import { DraftControls } from './controls.js';

/** What a reviewer has decided. It outlasts a reload in the entry of the browser's history. */
interface Decisions {
  note: string;
  declined: string[];
  choices: string;
  /** Of each change that was shown, by key. */
  versions: Record<string, string>;
  /** Set when publishing has just been refused for a review that is out of date. */
  isOutdated?: boolean;
}

const KEPT = 'pickledWidgetsReview';

function declineOf(change: HTMLElement): HTMLInputElement | null {
  return change.querySelector(':scope > header [value="decline"]');
}

/** The review of a draft: collects a decision for each widget and passage, and publishes or sends back. */
export class DraftReview {
  readonly #running = new AbortController();
  readonly #controls: DraftControls;
  readonly #changes: HTMLElement[];
  readonly #conflicts: HTMLElement;
  #isReloading = false;

  constructor(private readonly element: HTMLElement) {
    this.#controls = new DraftControls(element, element);
    this.#changes = [...element.querySelectorAll<HTMLElement>(':scope > .pw-change')];
    this.#conflicts = element.querySelector(':scope > [data-slot="conflicts"]') as HTMLElement;
  }

  start(): void {
    const { element } = this;
    const { signal } = this.#running;
    this.#controls.start(
      {
        publish: () => this.#publish(),
        submit: () => this.#submit(),
        return: () => this.#sendBack(),
        discard: () => this.#discard(),
        reopen: () => this.#reopen(),
      },
      signal,
    );
    const chose = ({ target }: Event): void => {
      const button = (target as Element).closest<HTMLElement>('[data-action="choose"]');
      if (button) choose(button);
    };
    this.#conflicts.addEventListener('click', chose, { signal });
    element.addEventListener('change', ({ target }) => this.#decided(target as HTMLInputElement), { signal });

    const earlier = history.state?.[KEPT];
    const { conflicts } = element.dataset;
    if (conflicts) this.#showConflicts(JSON.parse(conflicts), earlier?.choices);
    if (earlier) this.#restore(earlier);
    this.#count();
    for (const type of ['click', 'change', 'focusout'])
      element.addEventListener(type, () => this.#keep(), { signal });
  }

  stop(): void {
    this.#running.abort();
  }

  #decisions(): Decisions {
    const declined = this.#changes.filter((change) => declineOf(change)?.checked);
    return {
      note: this.#controls.note.value,
      declined: declined.map(({ dataset }) => dataset.key as string),
      choices: choicesIn(this.#conflicts),
      versions: Object.fromEntries(this.#changes.map(({ dataset }) => [dataset.key, dataset.version])),
    };
  }

  #keep(isOutdated = false): void {
    if (this.#isReloading) return;
    this.#isReloading = isOutdated;
    history.replaceState({ ...history.state, [KEPT]: { ...this.#decisions(), isOutdated } }, '');
  }

  /** What was declined stays so even if it has changed, since that publishes nothing unseen. */
  #restore({ note, declined, versions, isOutdated }: Decisions): void {
    this.#controls.note.value = note;
    for (const change of this.#changes) {
      const { key = '', version } = change.dataset;
      const decline = declineOf(change);
      if (decline && declined.includes(key)) decline.click();
      change
        .querySelector(':scope > header [data-slot="new"]')
        ?.toggleAttribute('hidden', versions[key] === version);
    }
    if (!isOutdated) return;
    this.#keep();
    const notice = this.element.querySelector(':scope > [data-slot="outdated"]') as HTMLElement;
    history.scrollRestoration = 'auto';
    notice.hidden = false;
    notice.focus();
  }

  /** Changes that belong together get one decision. */
  #decided(input: HTMLInputElement): void {
    const group = input.closest('.pw-decision')?.closest<HTMLElement>('.pw-change')?.dataset.group;
    for (const change of this.#changes.filter(({ dataset }) => group && dataset.group === group))
      (change.querySelector(`:scope > header [value="${input.value}"]`) as HTMLInputElement).checked = true;
    this.#count();
  }

  #count(): void {
    const [all, declined] = [this.#changes.length, this.#decisions().declined.length];
    const tally = this.element.querySelector(':scope > .pw-verdict > [data-slot="tally"]') as HTMLElement;
    const advice =
      'newPage' in this.element.dataset
        ? 'discard the draft, or send it back'
        : 'publishing only closes the draft';
    if (declined === 0) tally.textContent = '';
    else if (declined === all) tally.textContent = `All is declined: ${advice}.`;
    else tally.textContent = `${all - declined} of ${all} changes accepted. Publishing drops the rest.`;
  }

  #showConflicts(conflicts: DraftConflict[], choices?: string): void {
    this.#conflicts.replaceChildren(renderConflicts(this.element, conflicts, choices));
  }

  #failed(failure: CallFailure): void {
    const ending = endingIn(failure);
    if (ending) this.#showEnding(ending, renderEnding(this.element, failure));
    else this.#controls.explain(failure);
  }

  #showEnding(ending: string, part: HTMLElement = draftPart(this.element, ending)): void {
    this.element.dataset.closed = ending;
    this.#controls.problem.replaceChildren(part);
    this.#controls.problem.querySelector<HTMLElement>('button')?.focus();
  }

  /** Returns whether it succeeded. */
  async #send(action: string, args?: Record<string, unknown>): Promise<boolean> {
    const { failure } = await this.#controls.post(action, args);
    if (failure) this.#failed(failure);
    return !failure;
  }

  async #publish(): Promise<void> {
    const controls = this.#controls;
    const consent = this.element.querySelector<HTMLInputElement>(':scope > .pw-verdict [name="unseen"]');
    if (consent && !consent.checked) {
      controls.say('Not published: some changes are not shown here. Tick the box to publish them too.');
      consent.focus();
      return;
    }
    const { note, declined, choices } = this.#decisions();
    const args = { seen: this.element.dataset.seen, note, decline: declined };
    const { failure } = await controls.post('publish', args, choices);
    const conflicts = failure && conflictsIn(failure);
    const isEmpty = declined.length > 0 && declined.length === this.#changes.length && !consent;
    if (!failure)
      controls.leave(controls.pageUrl, isEmpty ? 'All declined. The draft is closed.' : 'Published.');
    else if (failure.details.outdated) {
      this.#keep(true);
      // The new review is to be read from its top.
      history.scrollRestoration = 'manual';
      location.reload();
    } else if (conflicts) {
      this.#showConflicts(conflicts, choices);
      const undecided = firstUndecided(this.#conflicts);
      controls.say(undecided ? 'Not published yet: choose between the two versions above.' : failure.message);
      undecided?.focus();
    } else this.#failed(failure);
  }

  async #submit(): Promise<void> {
    const { note, url } = this.#controls;
    if (await this.#send('submit', { note: note.value })) this.#controls.leave(url);
  }

  async #sendBack(): Promise<void> {
    const { note, pageUrl } = this.#controls;
    if (!(await this.#send('return', { note: note.value }))) return;
    // The draft is its author's again, and a new page is nowhere yet.
    if (this.element.dataset.newPage === undefined) this.#controls.leave(pageUrl, 'Sent back to its author.');
    else this.#showEnding('returned');
  }

  async #discard(): Promise<void> {
    if ((await this.#send('discard')) && !this.#controls.leaveDiscarded()) this.#showEnding('discarded');
  }

  async #reopen(): Promise<void> {
    if (!(await this.#send('reopen'))) return;
    delete this.element.dataset.closed;
    this.#controls.problem.replaceChildren();
  }
}
