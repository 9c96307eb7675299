import { draftsWithUnsavedText, UnsavedTexts } from '../editor/unsaved-texts.js';
import { endingIn } from '../page/draft-parts.js';
import { toast } from '../page/toast.js';
import { showFarewell } from './farewell.js';
import { handOver } from './hand-over.js';
import { type DraftSummary, get, post } from './requests.js';

/** A page's button that starts a draft, and the link beside it to the drafts that there are. */
export class DraftOffer {
  readonly #running = new AbortController();
  readonly #base: string;
  /** It stays so after a success, until the page has gone, so that a double click makes one draft. */
  #isBusy = false;

  constructor(private readonly element: HTMLElement) {
    this.#base = element.dataset.baseUrl as string;
  }

  start(): void {
    const { signal } = this.#running;
    const returned = (): void => {
      this.#isBusy = false;
      void this.#list();
    };
    const clicked = (): void => void this.#begin(({ id }) => this.#takeTextTo(id));
    this.element.querySelector('button')?.addEventListener('click', clicked, { signal });
    addEventListener('pageshow', ({ persisted }) => persisted && returned(), { signal });
    showFarewell((url) => void this.#enter(`${url}/_reopen`));
    void this.#list();
  }

  stop(): void {
    this.#running.abort();
  }

  /** Who starts a draft in the middle of an edit means that edit to be in it. */
  #takeTextTo(draft: string): void {
    const page = this.element.closest<HTMLElement>('.pw-page');
    if (page?.querySelector('.pw-editor')) handOver(page, draft);
  }

  #begin(prepare: (draft: DraftSummary) => void): Promise<void> {
    return this.#enter(`${this.#base}/_drafts`, prepare);
  }

  /** Posts, and goes to the draft that the answer names. */
  async #enter(url: string, prepare?: (draft: DraftSummary) => void): Promise<void> {
    if (this.#isBusy) return;
    this.#isBusy = true;
    const { data, failure } = await post(this.element, url);
    if (failure) {
      this.#isBusy = false;
      toast(failure.message);
      return;
    }
    prepare?.(data);
    location.assign(data.url);
  }

  /** The page's markup is cached by its revision, so it cannot say this itself. */
  async #list(): Promise<void> {
    const link = this.element.querySelector('a');
    if (!link) return;
    const { data } = await get<{ drafts: DraftSummary[] }>(`${this.#base}/_drafts`);
    if (!data?.drafts || this.#running.signal.aborted) return;
    const { drafts } = data;
    const waiting = drafts.filter(({ status, canPublish }) => status === 'submitted' && canPublish).length;
    const only = drafts.length === 1 && `${drafts[0]?.url}${waiting ? '/draft-review' : ''}`;
    link.href = only || `${this.#base}/draft-list`;
    link.textContent = waiting ? `${waiting} to review` : `${drafts.length} ${only ? 'draft' : 'drafts'}`;
    link.hidden = drafts.length === 0;
    await this.#rescue(drafts);
  }

  /** Text that was left unsaved in a draft which has since gone for good has no other way back. */
  async #rescue(open: DraftSummary[]): Promise<void> {
    const { pageId: page, user } = this.element.dataset;
    for (const draft of draftsWithUnsavedText({ page, user })) {
      if (open.some(({ id }) => id === draft)) continue;
      const { failure } = await get(`${this.#base}/_drafts/${draft}/draft-bar`);
      // One that was discarded comes back with its text when it is restored.
      if (failure?.status !== 404 || endingIn(failure) === 'discarded') continue;
      const texts = new UnsavedTexts({ dataset: { page, user, draft } });
      const run = (): void => void this.#begin(({ id }) => texts.moveTo(id));
      toast('You have unsaved text from a draft that is closed.', { label: 'Continue in a new draft', run });
      return;
    }
  }
}
