import type { CallFailure } from 'widget-templates/browser';
import type { LivePage } from '../editor/live-page.js';
import { choicesIn, choose, firstUndecided } from '../editor/passages.js';
import { editorsIn } from '../editor/widget-editor.js';
import { draftPart, endingIn, renderEnding } from '../page/draft-parts.js';
import { parse } from '../page/frames.js';
import { toast } from '../page/toast.js';
import { conflictsIn, renderConflicts } from './conflicts.js';
import { DraftControls } from './controls.js';
import { handOver } from './hand-over.js';
import { get, post } from './requests.js';
import { Sight } from './sight.js';

/** The answer of the view `draft-bar`. */
interface Current {
  revision: number;
  state: string;
  bar: string;
}

const UNSEEN = 'Not published: the draft has changed since you looked. It is up to date now, so look again.';

/** The bar above a draft. It carries out its buttons, and keeps what it says true. */
export class DraftBar {
  readonly #controls: DraftControls;
  readonly #sight: Sight;
  /** What a choice among passages is for. */
  #retry: (() => Promise<void>) | undefined;
  /** Counts the requests for the bar, so that a late answer does not replace a newer one. */
  #asked = 0;

  constructor(
    private readonly bar: HTMLElement,
    private readonly page: LivePage,
  ) {
    this.#controls = new DraftControls(bar, page.element);
    this.#sight = new Sight(page);
  }

  /** It ends with its page. */
  start(): void {
    const { element, signal } = this.page;
    const switched = (action: string) => (button: HTMLElement) =>
      this.#change(action, { shared: button.dataset.shared });
    this.#controls.start(
      {
        publish: () => this.#publish(),
        submit: () => this.#submit(),
        withdraw: () => this.#change('return'),
        review: (link) => this.#review(link as HTMLAnchorElement),
        'catch-up': () => this.#catchUp(),
        share: switched('share'),
        preview: switched('preview'),
        copy: () => this.#copy(),
        discard: () => this.#discard(),
        reopen: () => this.#reopen(),
        continue: () => this.#continue(),
      },
      signal,
    );
    this.#sight.start();
    const update = (): void => void this.#update();
    this.#controls.problem.replaceChildren();
    this.#controls.problem.addEventListener('click', ({ target }) => this.#chose(target as Element), {
      signal,
    });
    element.addEventListener('widget:answer', (event) => this.#answered(event), { signal });
    element.addEventListener('widget:error', ({ detail }) => this.#closedBy(detail), { signal });
    element.addEventListener('widget:draft', (event) => this.#statusChanged(event), { signal });
    this.page.addEventListener('change', () => this.#pageChanged(), { signal });
    // A draft's stream does not tell that its page has moved on.
    addEventListener('focus', update, { signal });
    addEventListener('pageshow', ({ persisted }) => persisted && update(), { signal });
    this.#completePreviewLink();
    update();
  }

  #answered({ detail }: CustomEvent<Headers>): void {
    if (Number(detail.get('widget-revision')) > Number(this.bar.dataset.revision)) void this.#update();
  }

  /** What the bar itself is doing needs no announcement. */
  #statusChanged(event: Event): void {
    if (this.#controls.isBusy) event.preventDefault();
    void this.#update();
  }

  /** Someone else's save may have come into the page. */
  #pageChanged(): void {
    const { state } = this.bar.dataset;
    if (state && state !== this.page.root.dataset.state) void this.#update();
  }

  async #update(): Promise<Current | undefined> {
    const turn = ++this.#asked;
    const { data, failure } = await get<Current>(`${this.#controls.url}/draft-bar`);
    if (turn !== this.#asked || this.page.signal.aborted) return data;
    if (failure) this.#closedBy(failure);
    else this.#show(data);
    return data;
  }

  /** Changes only what differs. The note and a problem are the browser's. */
  #show({ revision, state, bar: markup }: Current): void {
    const { bar } = this;
    const focused = bar.contains(document.activeElement)
      ? (document.activeElement as HTMLElement)
      : undefined;
    Object.assign(bar.dataset, { revision, state });
    if (bar.dataset.closed)
      for (const note of this.page.element.querySelectorAll('.pw-draft-closed')) note.remove();
    delete bar.dataset.closed;
    const served = parse(markup).querySelector('.pw-draft-bar') as HTMLElement;
    bar.toggleAttribute('data-new-page', served.hasAttribute('data-new-page'));
    for (const next of served.querySelectorAll<HTMLElement>('[data-slot]')) {
      const slot = this.#slot(next.dataset.slot as string);
      if (slot.innerHTML !== next.innerHTML) slot.replaceChildren(...next.childNodes);
    }
    this.#completePreviewLink();
    if (!focused || focused.isConnected) return;
    const heir = bar.querySelector<HTMLElement>(`[data-draft-action="${focused.dataset.draftAction}"]`);
    (heir ?? bar).focus({ preventScroll: true });
  }

  #slot(name: string): HTMLElement {
    return this.bar.querySelector(`[data-slot="${name}"]`) as HTMLElement;
  }

  get #previewLink(): HTMLInputElement | null {
    return this.bar.querySelector('.pw-draft-preview input');
  }

  /** The server knows only the path. */
  #completePreviewLink(): void {
    const link = this.#previewLink;
    if (link) link.value = new URL(link.defaultValue, location.href).href;
  }

  /** Returns whether the failure says that the draft is over. */
  #closedBy(failure: CallFailure): boolean {
    const ending = endingIn(failure);
    if (ending && this.bar.dataset.closed !== ending) {
      this.bar.dataset.closed = ending;
      this.#slot('status').replaceChildren(renderEnding(this.page.element, failure));
      this.#controls.problem.replaceChildren();
    }
    return Boolean(ending);
  }

  /** Returns whether it succeeded. `retry` runs again once passages have been chosen. */
  async #send(action: string, args?: Record<string, unknown>, retry?: () => Promise<void>): Promise<boolean> {
    const { problem } = this.#controls;
    const choices = retry ? choicesIn(problem) : '';
    const { failure } = await this.#controls.post(action, args, choices);
    const conflicts = failure && conflictsIn(failure);
    if (!failure) problem.replaceChildren();
    else if (conflicts) {
      this.#retry = retry;
      const panel = renderConflicts(this.page.element, conflicts, choices);
      if (panel.querySelector('[data-if="several"]')) panel.append(draftPart(this.page.element, 'proceed'));
      problem.replaceChildren(panel);
      (firstUndecided(panel) ?? panel).focus();
    } else if (failure.details.outdated) await this.#showUnseen();
    else if (!this.#closedBy(failure)) this.#controls.explain(failure);
    return !failure;
  }

  #chose(target: Element): void {
    const button = target.closest<HTMLElement>('[data-action]');
    if (!button || this.#controls.isBusy || !this.#retry) return;
    if (button.dataset.action === 'proceed' || choose(button)) void this.#controls.run(this.#retry);
  }

  async #showUnseen(): Promise<void> {
    await this.page.refresh();
    this.#controls.say(UNSEEN);
  }

  async #change(action: string, args?: Record<string, unknown>): Promise<boolean> {
    const isDone = await this.#send(action, args);
    if (isDone) await this.#update();
    return isDone;
  }

  /** Saves and closes the open editors. Returns false, and says so, if one has to stay open. */
  async #finishEditors(): Promise<boolean> {
    for (const editor of editorsIn(this.page.element)) {
      if (await editor.finish()) continue;
      this.#controls.say('An open editor has text that is not saved. Save or cancel it, then try again.');
      editor.focus();
      return false;
    }
    return true;
  }

  /** The state of the draft as its viewer knows it, with what was unsaved. Undefined if there is a problem to see. */
  async #finishAndSee(): Promise<string | undefined> {
    const shown = this.page.root.dataset.state;
    const isSeen = await this.#sight.look();
    if (!(await this.#finishEditors())) return undefined;
    const now = await this.#update();
    // The server will refuse that if it is out of date.
    if (!now) return shown;
    if (isSeen(now.revision)) return now.state;
    await this.#showUnseen();
    return undefined;
  }

  async #publish(): Promise<void> {
    const { note, pageUrl } = this.#controls;
    const seen = await this.#finishAndSee();
    if (seen && (await this.#send('publish', { seen, note: note.value }, () => this.#publish())))
      this.#controls.leave(pageUrl, 'Published.');
  }

  async #submit(): Promise<void> {
    const { note } = this.#controls;
    if ((await this.#finishEditors()) && (await this.#change('submit', { note: note.value })))
      note.value = '';
  }

  async #review({ href }: HTMLAnchorElement): Promise<void> {
    if (await this.#finishEditors()) this.#controls.leave(href);
  }

  async #catchUp(): Promise<void> {
    if (!(await this.#finishEditors()) || !(await this.#send('catch-up', {}, () => this.#catchUp()))) return;
    await Promise.all([this.page.refresh(), this.#update()]);
    toast('The draft has caught up with the page.');
  }

  async #copy(): Promise<void> {
    const link = this.#previewLink as HTMLInputElement;
    link.select();
    try {
      await navigator.clipboard.writeText(link.value);
      toast('Link copied.');
    } catch {
      // Plain HTTP has no clipboard.
      toast('The link is selected. Copy it from there.');
    }
  }

  async #discard(): Promise<void> {
    if (!(await this.#send('discard')) || this.#controls.leaveDiscarded()) return;
    await this.#update();
    this.bar.querySelector<HTMLElement>('[data-draft-action="reopen"]')?.focus();
  }

  async #reopen(): Promise<void> {
    const { failure } = await this.#controls.post('reopen');
    // The button may be in an editor, far from the bar.
    toast(failure?.message ?? 'The draft is back.');
    if (!failure) await this.#update();
  }

  /** Takes the unsaved text of a draft that is over into a new one. */
  async #continue(): Promise<void> {
    const { data, failure } = await post(this.bar, `${this.#controls.pageUrl.replace(/\/$/, '')}/_drafts`);
    if (failure) {
      toast(failure.message);
      return;
    }
    handOver(this.page.element, data.id);
    this.#controls.leave(data.url);
  }
}

/** Starts the bar of a page that is a draft. */
export function startDraftBar(page: LivePage): void {
  const bar = page.element.querySelector<HTMLElement>(':scope > .pw-draft-bar');
  if (bar) new DraftBar(bar, page).start();
}
