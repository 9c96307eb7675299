// Keeps the editor's page and its draft in step: saves what has changed, and fetches what others have.
//
// The server's merge counts equal changes once, which is right for two edits and wrong for two people who have both
// just begun a line with "We". So a second's typing is saved only onto the draft's head: if that has moved, the answer
// brings it, and the typing is carried over. The merge takes what has waited longer, or keeps coming second.
import type { Node } from 'prosemirror-model';
import type { CallFailure } from 'widget-templates/browser';
import { isSignedOut } from '../editor/problem.js';
import { endingIn } from '../page/draft-parts.js';
import { Past } from './past.js';
import { below, type DraftFacts, isPassing, newKey, request, type Served } from './requests.js';
import { planSave, type Save } from './save.js';
import { type Block, blocksOf, type Version } from './version.js';

/** A save follows the last key after this long, and the first unsaved one after no longer than this. */
const PAUSE_MS = 500;
const LONGEST_WAIT_MS = 1200;
const RETRY_MS = 2000;
/** How long a save waits for the next key, if others could mistake the line that is being typed. */
const PATIENCE_MS = { step: 50, most: 700 };
/** How often a save may come second before it is merged instead, and how often it is tried in all. */
const MOST_REFUSALS = 5;
const MOST_TRIES = MOST_REFUSALS + 4;

/** All that a page's editor needs to go on after a reload, beside its text. */
export interface Progress {
  base: Version;
  /** Undefined until the first change, and again after publishing. */
  draft: DraftFacts | undefined;
  /** The Idempotency-Key under which the next draft is started. */
  start: string;
  /** A save without an answer. It is sent again as it is, so that it counts once. */
  sent: (Save & { id: string; isMerged: boolean }) | undefined;
}

/** What has become of a block that a save has spelled out. */
type Written = { key: string; version: string; html?: string } | null;

export interface SyncHost {
  page(): Node;
  /** Whether the line with the caret says just what the next does. */
  isAboveTwin(): boolean;
  /** Whether the widget with this key comes to the server by a way of its own. */
  isAwaited(key: string): boolean;
  /** Shows the step from one version to another. Returns false if that has to wait. */
  show(base: Version, next: Version, served: Served, mayRepeat: boolean): boolean;
  /** A block has been saved, or with null has been refused. */
  written(block: Block, answer: Written): void;
  /** Its progress, its draft or its failure has changed. */
  progressed(): void;
}

export class Sync {
  readonly past = new Past();
  /** Why the last attempt failed. */
  failure: CallFailure | undefined;
  /** Whether a draft of this editor has been published, by anyone. */
  wasPublished = false;
  /** Whether the text may have changed since the last save was planned. */
  #isDirty = false;
  #timer: number | undefined;
  #due = Infinity;
  #queue: Promise<unknown> = Promise.resolve();
  /** The address that the base was last fetched from. */
  #source: string | undefined;
  /** Whether the unsaved text is older than a moment, as after a time offline. */
  #hasWaited: boolean;
  /** Whether the next version may hold a save whose answer was lost. */
  #mayRepeat = false;
  #isStopped = false;
  #isAbandoned = false;

  constructor(
    readonly pageUrl: string,
    readonly progress: Progress,
    private readonly host: SyncHost,
    isRestored: boolean,
  ) {
    this.#hasWaited = isRestored;
    if (!progress.base.state) return;
    this.#source = this.url;
    this.past.note(progress.base, Boolean(progress.draft));
  }

  get url(): string {
    return this.progress.draft?.url ?? this.pageUrl;
  }

  get isSaved(): boolean {
    return this.#isAbandoned || (!this.#isDirty && !this.progress.sent);
  }

  changed(): void {
    this.#isDirty = true;
    this.#due = Math.min(this.#due, performance.now() + LONGEST_WAIT_MS);
    this.#saveIn(Math.min(PAUSE_MS, this.#due - performance.now()));
  }

  /** Saves soon if there turns out to be anything to save. */
  check(): void {
    if (!this.#isDirty) this.#saveIn(0);
  }

  /** Gives up what is unsaved, and saves nothing more. */
  abandon(): void {
    this.#isAbandoned = true;
  }

  stop(): void {
    this.#isStopped = true;
    clearTimeout(this.#timer);
  }

  /** Runs `work` between saves. It resolves to what went wrong, which is shown and, if it may pass, tried again. */
  inTurn(work: () => Promise<CallFailure | undefined>): Promise<boolean> {
    const turn = this.#queue.then(async () => {
      this.failure = await work().catch((error): CallFailure => {
        reportError(error);
        return { status: 500, message: 'The editor has met a fault of its own.', details: {} };
      });
      if (this.failure && (isPassing(this.failure) || isSignedOut(this.failure))) this.#saveIn(RETRY_MS);
      this.host.progressed();
      return !this.failure;
    });
    this.#queue = turn;
    return turn;
  }

  /** Resolves to whether all that was typed before the call is in the draft. `then` follows before any other save. */
  save(then?: () => Promise<CallFailure | undefined>): Promise<boolean> {
    return this.inTurn(async () => (await this.#save()) ?? then?.());
  }

  /** Shows the draft as it is now, unless the editor has got as far as `revision` meanwhile. */
  catchUp(revision = Infinity): Promise<boolean> {
    return this.inTurn(async () => {
      const { base, sent } = this.progress;
      if (sent || this.failure) return (await this.#save()) ?? this.#pull();
      return base.state && base.revision >= revision ? undefined : this.#pull();
    });
  }

  /** Resolves to whether there is a draft, with its own widgets on show. */
  needDraft(): Promise<boolean> {
    return this.inTurn(async () => (await this.#startDraft()) ?? (await this.#save()) ?? this.#pullIfMoved());
  }

  /** For a draft that has been published. The text is carried over to the page, and a later change starts another. */
  leaveDraft(): Promise<CallFailure | undefined> {
    this.#forgetDraft();
    this.wasPublished = true;
    return this.#pull();
  }

  /** For a draft that is closed otherwise. All that it had changed goes into a new one. */
  async redraft(): Promise<CallFailure | undefined> {
    const { data, failure } = await request<Served>(
      below(this.pageUrl, `r/${this.progress.draft?.base}/page-document?since=0`),
    );
    if (failure) return failure;
    this.#forgetDraft();
    this.progress.base = { ...data, blocks: blocksOf(data.blocks) as Block[] };
    this.#hasWaited = true;
    return this.#save();
  }

  #forgetDraft(): void {
    const { progress } = this;
    Object.assign(progress, { draft: undefined, sent: undefined, start: newKey() });
    this.#doubt();
    this.past.leaveDraft();
    this.#isDirty = true;
    this.#saveIn(PAUSE_MS);
  }

  #doubt(): void {
    this.progress.base = { ...this.progress.base, state: undefined };
  }

  #saveIn(milliseconds: number): void {
    clearTimeout(this.#timer);
    if (!this.#isStopped) this.#timer = window.setTimeout(() => void this.save(), milliseconds);
  }

  async #save(): Promise<CallFailure | undefined> {
    const { progress, host } = this;
    let failure: CallFailure | undefined;
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      if (this.#isAbandoned) return undefined;
      const isRepeat = Boolean(progress.sent);
      if (!isRepeat) {
        failure = progress.base.state ? undefined : await this.#pull();
        if (failure || !progress.base.state) return failure;
        await this.#awaitDifference();
        const save = planSave(progress.base, host.page(), this.past, host.isAwaited);
        [this.#isDirty, this.#due] = [false, Infinity];
        this.#hasWaited &&= save !== undefined;
        // A draft that has ended is no place where the text is saved.
        if (!save) return this.failure && endingIn(this.failure) ? this.#pull() : undefined;
        const isMerged = this.#hasWaited || tries >= MOST_REFUSALS;
        const onto = isMerged ? undefined : { state: progress.base.state, since: this.#since };
        progress.sent = { ...save, args: { ...save.args, onto }, id: newKey() + newKey(), isMerged };
        host.progressed();
      }
      failure = (await this.#startDraft()) ?? (await this.#send());
      if (!failure && !isRepeat) {
        this.#hasWaited = false;
        return progress.base.state ? this.#pullIfMoved() : this.#pull();
      }
      if (failure && !this.#recoverFrom(failure, isRepeat)) return failure;
    }
    this.#saveIn(RETRY_MS);
    return failure;
  }

  /** Nobody could tell which of two equal lines is the new one, and the caret in the old would change lines. */
  async #awaitDifference(): Promise<void> {
    const { step, most } = PATIENCE_MS;
    for (
      let waited = 0;
      waited < most && this.#isDirty && this.progress.draft && this.host.isAboveTwin();
      waited += step
    )
      await new Promise((resume) => setTimeout(resume, step));
  }

  /** Returns whether to try again at once. */
  #recoverFrom(failure: CallFailure, isRepeat: boolean): boolean {
    const ending = endingIn(failure);
    if (ending === 'published') {
      this.#forgetDraft();
      [this.wasPublished, this.#mayRepeat] = [true, isRepeat];
      return true;
    }
    if (ending || isPassing(failure) || isSignedOut(failure)) {
      this.#hasWaited = true;
      return false;
    }
    this.progress.sent = undefined;
    this.#isDirty = true;
    const head = failure.details.document as Served | undefined;
    if (head && (this.#hasWaited || this.#receive(head, this.url))) return true;
    // What no choice of passages can settle, such as a text that another has deleted, is carried over here too.
    if (failure.status === 409) this.#doubt();
    return failure.status === 409;
  }

  async #startDraft(): Promise<CallFailure | undefined> {
    const { progress } = this;
    if (progress.draft) return undefined;
    const headers = { 'idempotency-key': progress.start };
    const { data, failure } = await request<DraftFacts>(below(this.pageUrl, '_drafts'), '{}', headers);
    progress.draft = data;
    this.host.progressed();
    return failure;
  }

  async #send(): Promise<CallFailure | undefined> {
    const { progress } = this;
    const { base } = progress;
    const { id, args, isMerged, title, blocks, named } = progress.sent as NonNullable<Progress['sent']>;
    const { data, headers, failure } = await request<Written[]>(
      below(this.url, '_ajax/write-page'),
      JSON.stringify(args),
      {
        'idempotency-key': id,
        'widget-choices': '*=both',
        ...(isMerged && { 'widget-state': base.state as string }),
      },
    );
    if (failure) return failure;
    const stored: (Block | undefined)[] = [...blocks];
    for (const [index, answer] of data.entries()) {
      const block = blocks[named[index] as number] as Block;
      stored[named[index] as number] = answer
        ? { ...block, key: answer.key, version: answer.version }
        : undefined;
      this.host.written(block, answer);
    }
    const next = { ...base, title, blocks: stored.filter((block) => block !== undefined), state: undefined };
    const kept = new Set(next.blocks.map(({ key }) => key));
    for (const { key } of base.blocks) if (!kept.has(key)) this.past.removed.add(key as string);
    progress.sent = undefined;
    progress.base = next;
    (progress.draft as DraftFacts).saves++;
    // The markup of a widget that is copied or has come back is still to be fetched.
    if (headers.has('widget-merged') || named.some((at) => blocks[at]?.kind === 'widget')) return undefined;
    this.#adopt({
      ...next,
      revision: Number(headers.get('widget-revision')),
      state: headers.get('widget-state') as string,
    });
    return undefined;
  }

  async #pullIfMoved(): Promise<CallFailure | undefined> {
    return this.#source === this.url ? undefined : this.#pull();
  }

  /** The revision whose widgets the server need not send again. */
  get #since(): number {
    return this.#source === this.url ? this.progress.base.revision : 0;
  }

  async #pull(): Promise<CallFailure | undefined> {
    const { progress, url } = this;
    const since = this.#since;
    const { data, failure } = await request<Served>(below(url, `page-document?since=${since}`));
    if (failure) return progress.draft && endingIn(failure) === 'published' ? this.leaveDraft() : failure;
    return this.#receive(data, url) || since === this.#since ? undefined : this.#pull();
  }

  /** Returns false if it has to wait, or names a version that is not here. The next is then fetched whole. */
  #receive(served: Served, url: string): boolean {
    const { progress } = this;
    const blocks = blocksOf(served.blocks, progress.base.blocks);
    if (!blocks) {
      this.#source = undefined;
      return false;
    }
    const next = { revision: served.revision, state: served.state, title: served.title, blocks };
    progress.draft = served.draft;
    if (!this.host.show(progress.base, next, served, this.#mayRepeat)) return false;
    [this.#source, this.#mayRepeat] = [url, false];
    this.#adopt(next);
    return true;
  }

  #adopt(version: Version): void {
    this.progress.base = version;
    this.past.note(version, Boolean(this.progress.draft));
  }
}
