import { randomBytes } from 'node:crypto';
import { WidgetError } from '../errors.js';
import { enforce } from '../limits.js';
import { LONGEST_NOTE } from '../page/commit.js';
import { Page } from '../page/page.js';
import type { PageAccess } from '../page/page-access.js';
import type { DraftRecord } from '../store/store.js';
import type { Widget } from '../tree/widget.js';
import { branchStore } from './branch-store.js';
import { Combination, type DraftChoices, type Review } from './combination.js';
import { derivedDelegate } from './derived-delegate.js';
import { type Branch, catchUp, type PublishOptions, publish } from './publish.js';
import { type Details, type DraftInfo, detailsOf, infoOf, isOpen, withDetails } from './record.js';
import { expectOpen, findRecord, readRecord, saveRecord, writeDrafts } from './records.js';
import { maySee, nameOf, owns } from './viewer.js';

/** In characters, of what is said with a submission or in sending one back. */
const LONGEST_MESSAGE = 4000;

function checked(note: string | undefined, longest: number): string {
  const text = note?.trim() ?? '';
  enforce(400, 'The note has too many characters', [...text].length, longest);
  return text;
}

/**
 * A branch of a page as one viewer may use it, from `Page.drafts`. Each method checks the viewer's rights against
 * the draft as it is by then, and rejects with a `WidgetError`.
 */
export class Draft<Root extends Widget = Widget> {
  readonly id: string;
  /** The draft, with every method and route of a page. */
  readonly page: Page<Root>;
  readonly #access: PageAccess;
  #record: DraftRecord;

  /** @internal */
  constructor(
    access: PageAccess,
    record: DraftRecord,
    /** Whether it was opened by its preview link. It then shows what its widgets render, and nothing else. */
    readonly isPreview: boolean = false,
  ) {
    this.id = record.id;
    this.#access = access;
    this.#record = record;
    const store = branchStore(access, record, (saved) => {
      this.#record = saved;
    });
    const url = isPreview ? (this.#previewUrl as string) : `${this.#base}/_drafts/${this.id}`;
    const rights = isPreview ? { canEdit: false, canSuggest: false, canModerate: false } : { canEdit: true };
    const delegate = derivedDelegate(access.delegate, { ...rights, reverse: () => url, onCommit: undefined });
    const site = { ...access.site, store, draft: this, draftsOf: () => access.page.drafts };
    this.page = new Page(record.page, site, delegate, access.visit);
  }

  /** As of its opening, or of the last change through this object. */
  get info(): DraftInfo {
    return infoOf(this.#record);
  }

  get url(): string {
    return Page.accessOf(this.page).delegate.reverse();
  }

  /** The URL of the page that it is a draft of. */
  get pageUrl(): string {
    return this.#access.delegate.reverse();
  }

  /** Its read-only link, if it has one. Only its owner is told. */
  get previewUrl(): string | undefined {
    return this.isOwn ? this.#previewUrl : undefined;
  }

  get isOwn(): boolean {
    return !this.isPreview && owns(this.#access, this.#record);
  }

  get canPublish(): boolean {
    return !this.isPreview && this.#access.delegate.canEdit;
  }

  /** @internal Asks the store whether the viewer may still work in it. */
  async isStillOpen(): Promise<boolean> {
    const record = await findRecord(this.#access, this.id);
    if (!record || !maySee(this.#access, record)) return false;
    this.#record = record;
    return isOpen(record);
  }

  /** @internal To take back a catching up would make others' work on the page look like the draft's to remove. */
  async expectOwn(isTakenBack: (revision: number) => boolean): Promise<void> {
    const number = detailsOf(await readRecord(this.#access, this.id)).caughtUp?.findLast(isTakenBack);
    if (number === undefined) return;
    const problem = `Revision ${number} brought the page's changes into this draft, and publishing would then remove them.`;
    throw new WidgetError(409, `${problem} Undo your own revisions one by one, or start a new draft.`);
  }

  /** A widget as the page had it at the draft's base, or has it today if that revision has been hidden. */
  async asPublished(key: string): Promise<Widget | undefined> {
    const access = this.#access;
    const { base, page } = this.#record;
    if (base === 0) return undefined;
    const [revision] = await access.site.store.revisions(page, { before: base + 1, limit: 1 });
    const snapshot = await (revision?.hidden === false ? access.load(revision) : access.snapshot());
    return access.thaw(snapshot).widget.find(key);
  }

  /** Whether the page has revisions that it has not caught up with. */
  async isBehind(): Promise<boolean> {
    return ((await this.#access.head())?.number ?? 0) > this.#record.base;
  }

  /** Shows it to the page's editors and asks for a review. */
  async submit(note?: string): Promise<void> {
    const said = this.#note(note, false);
    await this.#change((record) =>
      withDetails({ ...record, status: 'submitted' }, { submitted: record.head, note: said }),
    );
  }

  /** Ends a submission without publishing. Its owner may do so too. */
  async sendBack(note?: string): Promise<void> {
    const said = this.#note(note, true);
    await this.#change((record) => {
      if (record.status !== 'submitted') throw new WidgetError(409, 'This draft is not waiting for review.');
      const isWithdrawn = !said && owns(this.#access, record);
      const reply = isWithdrawn
        ? undefined
        : (said ?? { text: '', by: nameOf(this.#access), sentBack: true });
      return withDetails({ ...record, status: 'open' }, { submitted: undefined, note: reply });
    });
  }

  /** Lets all the page's editors see, edit and publish it, or takes that back. */
  share(shared = true): Promise<void> {
    return this.#change((record) => withDetails(this.#own(record, 'share it'), { shared }));
  }

  /** Gives it a `previewUrl` if it has none, or withdraws that for good. */
  sharePreview(shared = true): Promise<void> {
    return this.#change((record) => {
      const { preview = randomBytes(16).toString('hex') } = detailsOf(
        this.#own(record, 'give out a preview'),
      );
      return withDetails(record, { preview: shared ? preview : undefined });
    });
  }

  /** Its owner may, and so may a reviewer. `reopen` undoes it for 30 days. */
  discard(): Promise<void> {
    return this.#change(
      (record) => ({
        ...(record.status === 'submitted' ? record : this.#own(record, 'discard it')),
        status: 'discarded',
      }),
      ({ status }) => status === 'discarded',
    );
  }

  reopen(): Promise<void> {
    return this.#write((record) => {
      if (isOpen(record)) return undefined;
      if (record.status === 'published') expectOpen(record);
      const isSubmitted = detailsOf(record).submitted !== undefined;
      return isSubmitted
        ? { ...record, status: 'submitted' }
        : { ...this.#own(record, 'reopen it'), status: 'open' };
    });
  }

  async review(): Promise<Review<Root>> {
    const { access, inDraft } = this.#branch;
    this.#record = await readRecord(access, this.id);
    expectOpen(this.#record, 404);
    return (await (await Combination.read(access, this.#record)).review(inDraft)) as Review<Root>;
  }

  /** Merges the page's later revisions into it, or rejects with a `ConflictError`. */
  async catchUp({ choices }: { choices?: DraftChoices | undefined } = {}): Promise<void> {
    this.#record = await catchUp(this.#branch, choices);
  }

  /**
   * Merges it into the page as one revision, or rejects with a `ConflictError`. If that would change nothing, it
   * only closes the draft. A repeat does nothing more.
   *
   * @returns the number of the page's head after it
   */
  async publish(options: PublishOptions = {}): Promise<number> {
    this.#record = await publish(this.#branch, { ...options, note: checked(options.note, LONGEST_NOTE) });
    return detailsOf(this.#record).published as number;
  }

  get #base(): string {
    return this.pageUrl.replace(/\/$/, '');
  }

  get #previewUrl(): string | undefined {
    const { preview } = detailsOf(this.#record);
    return preview && `${this.#base}/_preview/${this.id}${preview}`;
  }

  get #branch(): Branch {
    return { id: this.id, access: this.#access, inDraft: Page.accessOf(this.page) };
  }

  #note(note: string | undefined, sentBack: boolean): Details['note'] {
    const text = checked(note, LONGEST_MESSAGE);
    return text ? { text, by: nameOf(this.#access), sentBack } : undefined;
  }

  #own(record: DraftRecord, action: string): DraftRecord {
    if (!owns(this.#access, record)) throw new WidgetError(403, `Only the draft's owner may ${action}.`);
    return record;
  }

  /** For a draft that is open. */
  #change(
    change: (record: DraftRecord) => DraftRecord,
    isDone?: (record: DraftRecord) => boolean,
  ): Promise<void> {
    return this.#write((record) => {
      if (isDone?.(record)) return undefined;
      expectOpen(record);
      return change(record);
    });
  }

  async #write(change: (record: DraftRecord) => DraftRecord | undefined): Promise<void> {
    const access = this.#access;
    this.#record = await writeDrafts(access, async (transaction) => {
      const record = await readRecord(access, this.id, transaction);
      const changed = change(record);
      return changed ? saveRecord(access, transaction, changed) : record;
    });
  }
}
