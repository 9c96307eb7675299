// The editor of a whole page. It joins the text, the widgets in it, the bar and the draft.
import type { EditorView } from 'prosemirror-view';
import { findPagesAt } from '../controls/rich-text.js';
import { calls, frameAround, keyOf, parse } from '../page/frames.js';
import { toast } from '../page/toast.js';
import { createTextView, type Insert, type TextView } from '../rich-text/text-view.js';
import { isAboveTwin, showArrival } from './arrival.js';
import { Atoms } from './atoms.js';
import { type Backup, readBackup, writeBackup } from './backup.js';
import { Bar } from './bar.js';
import { blockViews } from './block-views.js';
import { DraftPage } from './draft-page.js';
import { takeDrops } from './drops.js';
import { Files } from './files.js';
import { type Held, holdingKeys, isHolding } from './held-keys.js';
import { Highlighting } from './highlighting.js';
import { pageKeys, startLineAt } from './page-keys.js';
import { Pictures } from './pictures.js';
import type { Place, Reading } from './place.js';
import { replay } from './replay.js';
import { below, newKey, request, type Served, type Setup } from './requests.js';
import type { Shelf } from './shelf.js';
import { spotIn } from './spot.js';
import { type Progress, Sync } from './sync.js';
import { tidying } from './tidying.js';
import { undoGuard } from './undo-guard.js';
import { Uploads } from './uploads.js';
import { type Block, blocksOf, pageOf, type Version, withLastLine } from './version.js';
import { enterAt, placeIn } from './view-place.js';

/** Unsaved text goes into the browser's storage this long after a key, and as the page goes. */
const KEEP_MS = 250;
/** On a long page it waits longer, so that keeping takes no more than this share of the time. */
const KEEP_SHARE = 1 / 50;

function isStray({ target, key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return target === document.body && key.length === 1 && !ctrlKey && !metaKey;
}

export interface WriterHost {
  shelf: Shelf;
  /** The draft that "Edit page" was pressed in, if it was. */
  opened: string | undefined;
  /** Fetches what is to be shown in the editor's place. Resolves to the function that shows it. */
  prepareReturn(
    draft: string | undefined,
    pageUrl: string,
  ): Promise<(place?: Pick<Place, 'key' | 'top'>) => void>;
}

export class Writer {
  readonly article: HTMLElement;
  readonly #id = newKey();
  readonly #running = new AbortController();
  readonly #highlighting = new Highlighting();
  readonly #atoms: Atoms;
  readonly #sync: Sync;
  readonly #text: TextView;
  readonly #bar: Bar;
  readonly #draftPage: DraftPage;
  readonly #uploads: Uploads;
  readonly #pictures: Pictures;
  readonly #files: Files;
  #keeping: number | undefined;
  #keepingMs = KEEP_MS;
  #isKept = true;
  #hasLeft = false;
  /** The unsaved text that it has taken over. */
  readonly #inherited: string | undefined;

  constructor(
    private readonly served: Served,
    private readonly host: WriterHost,
  ) {
    const setup = served.editor as Setup;
    const found = host.shelf.find();
    const backup = found && readBackup(found.text);
    this.#inherited = backup && found.id;
    const { revision, state, title, draft } = served;
    const base = { revision, state, title, blocks: blocksOf(served.blocks) as Block[] };
    const progress: Progress = backup?.progress ?? { base, draft, start: newKey(), sent: undefined };
    this.article = parse(setup.markup).firstElementChild as HTMLElement;
    this.#atoms = new Atoms(
      () => this.#view,
      (key, spot) => void this.#holding(() => this.#draftPage.edit(key, spot)),
    );
    this.#sync = new Sync(
      setup.pageUrl,
      progress,
      {
        page: () => this.#view.state.doc,
        isAboveTwin: () => isAboveTwin(this.#view.state),
        isAwaited: (key) => this.#atoms.awaited.has(key),
        show: (...step) => this.#show(...step),
        written: ({ kind, nodes: [node] }, answer) => {
          if (kind === 'code') this.#highlighting.learn(node, answer?.html);
          if (answer || kind !== 'widget') return;
          this.#atoms.remove(node?.attrs.id);
          toast(
            `The ${node?.attrs.label.toLowerCase()} could not be brought back. Look for it in the history.`,
          );
        },
        progressed: () => this.#progressed(),
      },
      backup !== undefined,
    );
    this.#showFrames(served, base);
    this.#text = this.#createText(setup, backup ? this.#restored(backup) : withLastLine(pageOf(base)));
    this.#uploads = new Uploads(this.#view, this.#sync);
    this.#pictures = new Pictures(this.#view, this.#atoms, this.#sync, this.#uploads);
    this.#files = new Files(this.#view, this.#atoms, this.#sync, this.#uploads, setup.fileLimit);
    this.#draftPage = new DraftPage(this.article, this.#view, this.#atoms, this.#sync);
    this.#bar = new Bar(this.article, this.#sync, {
      canPublish: setup.canPublish,
      finish: () => this.#finish(),
      isKept: () => this.#isKept,
      close: (isDiscarded) => this.#close(isDiscarded),
      focus: () => this.#view.focus(),
      staying: (work) => this.#staying(work),
    });
    this.#bar.element.querySelector('.pw-problem')?.before(this.#text.toolbar);
  }

  get #view(): EditorView {
    return this.#text.view;
  }

  /** Call once its article is in the document. */
  start(reading: Reading): void {
    const { signal } = this.#running;
    const { shelf } = this.host;
    const [sync, view] = [this.#sync, this.#view];
    this.#bar.start(signal);
    const { takesPictures, fileLimit } = this.served.editor as Setup;
    const takers = {
      pictures: takesPictures ? this.#pictures : undefined,
      files: fileLimit ? this.#files : undefined,
    };
    if (takesPictures || fileLimit) takeDrops(view, this.#uploads, takers, signal);
    this.#draftPage.leaveUnless(this.served.draft?.id);
    if (this.served.draft?.id === sync.progress.draft?.id) this.#draftPage.shown();
    this.#highlighting.show(view);
    enterAt(view, sync.progress.base.blocks, reading);

    const secure = (event: Event): void => {
      this.#keep();
      if (!this.#isKept || this.#uploads.isBusy) event.preventDefault();
    };
    const noteLeaving = ({ type }: Event): void => {
      this.#hasLeft = type === 'pagehide';
      this.#keep();
    };
    addEventListener('beforeunload', secure, { signal });
    for (const type of ['pagehide', 'pageshow']) addEventListener(type, noteLeaving, { signal });
    addEventListener('online', () => sync.failure && sync.save(), { signal });
    document.addEventListener('visibilitychange', () => sync.isSaved || sync.save(), { signal });
    // What has arrived meanwhile may be waiting for this.
    view.dom.addEventListener('compositionend', () => sync.changed());
    view.dom.addEventListener('mousedown', (event) => this.#pressedBelow(event));

    // Keys must not go nowhere, whatever has taken the focus away with it.
    addEventListener('keydown', (event) => isStray(event) && view.focus(), { signal });
    for (const type of ['keydown', 'submit'])
      this.article.addEventListener(type, (event) => this.#holdIfSaving(event));

    shelf.session = this.#id;
    if (this.#inherited) {
      this.#files.settle();
      sync.changed();
      this.#keep();
      if (this.#isKept) shelf.drop(this.#inherited);
      void sync.save().then(() => sync.catchUp());
      toast('Your unsaved text is back.');
    } else if (!this.host.opened && this.served.draft?.isBehind && this.served.draft.status === 'open') {
      // With a conflict it stays as it is, and publishing asks.
      void request(below(sync.url, '_catch-up'), '{}').then(() => sync.catchUp());
    }
  }

  /** Types what was held while it was on its way. */
  type(entries: Held[], mayGoOn: () => boolean): void {
    replay(this.#view, entries, mayGoOn);
  }

  /** For an article that has left the document. What is unsaved is kept, and sent if it can be. */
  stop(): void {
    if (this.#running.signal.aborted) return;
    this.#hasLeft = true;
    this.#keep();
    this.#running.abort();
    this.#sync.stop();
    this.#draftPage.stop();
    void this.#sync.save().then(() => this.#text.destroy());
  }

  #holding(work: () => Promise<unknown>): Promise<void> {
    return holdingKeys(work, (entries, mayGoOn) => this.type(entries, mayGoOn));
  }

  /** What is typed while a widget's editor saves is meant for the page. */
  #holdIfSaving({ target }: Event): void {
    const form = (target as Element).closest<HTMLElement>('.pw-editor[aria-busy="true"]');
    if (!form || isHolding()) return;
    const focused = document.activeElement as HTMLElement;
    void this.#holding(async () => {
      await calls().idle(frameAround(form)?.dataset.namespace as string);
      if (form.isConnected && !form.contains(document.activeElement)) focused.focus();
    });
  }

  /** Publishing closes the widget's editor that the caret is in. This opens it again. */
  #staying(work: () => Promise<unknown>): Promise<unknown> {
    const form = document.activeElement?.closest<HTMLElement>('.pw-editor');
    if (!form) return work();
    const [key, spot] = [keyOf(frameAround(form) as HTMLElement), spotIn(form)];
    return this.#holding(async () => {
      await work();
      if (this.article.isConnected) await this.#draftPage.edit(key, spot);
    });
  }

  #createText({ kinds, inserts, takesPictures }: Setup, doc: Backup['page']): TextView {
    const { pageSearch } = this.article.dataset;
    const widgets = inserts.map(
      ({ type, label, description }): Insert => ({
        label,
        description: description ?? 'Widget',
        command: (_state, dispatch) => {
          if (dispatch) void this.#holding(() => this.#draftPage.add(type));
          return true;
        },
      }),
    );
    const edit = (key: string): boolean => {
      const hasEditor = this.#atoms.hasEditor(key);
      if (hasEditor) void this.#holding(() => this.#draftPage.edit(key));
      return hasEditor;
    };
    const text = createTextView(this.article.querySelector('.pw-writer') as HTMLElement, {
      doc,
      label: 'Page',
      findPages: findPagesAt(pageSearch),
      plugins: [
        ...pageKeys(edit),
        tidying({ kinds, keyFor: (key, isCopy) => this.#keyFor(key, isCopy) }),
        undoGuard(),
        this.#highlighting.plugin,
      ],
      nodeViews: (usual) => ({ ...blockViews(usual), widget: this.#atoms.nodeView }),
      inserts: widgets,
      choosePicture: takesPictures
        ? (state, dispatch) => Pictures.fit(state) && (!dispatch || this.#pictures.choose())
        : undefined,
      onChange: (transaction) => {
        this.#files.follow(transaction);
        this.#changed();
      },
    });
    this.article.querySelector('.pw-root > .pw-content')?.append(text.view.dom);
    return text;
  }

  #keyFor(key: string, isCopy: boolean): string | undefined {
    const { past } = this.#sync;
    const source = past.sourceOf(key);
    if (!isCopy && (source || this.#atoms.awaited.has(key) || this.#atoms.frame(key))) return key;
    if (!source) {
      toast('A widget can be pasted only into the page that it was saved in.');
      return undefined;
    }
    const copy = newKey();
    past.expect(copy, source);
    return copy;
  }

  /** A widget that was still on its way when the text was kept is left out. If it got there, it arrives by itself. */
  #restored({ page, sources, progress: { base, sent } }: Backup): Backup['page'] {
    const stored = new Set(
      [...base.blocks, ...(sent?.blocks ?? [])].flatMap(({ nodes }) => nodes[0]?.attrs.id ?? []),
    );
    for (const [key, source] of Object.entries(sources)) if (source) this.#sync.past.expect(key, source);
    const nodes = page.children.filter(({ attrs: { id } }) => !id || stored.has(id) || sources[id]);
    return withLastLine(page.type.create(null, nodes));
  }

  #showFrames({ blocks, draft }: Served, { blocks: own }: Version): void {
    this.#atoms.receive(blocks, draft?.url ?? '', draft !== undefined);
    for (const [at, { kind, html }] of blocks.entries())
      if (kind === 'code') this.#highlighting.learn(own[at]?.nodes[0], html);
  }

  #show(base: Version, next: Version, served: Served, mayRepeat: boolean): boolean {
    if (!showArrival(this.#view, this.#atoms, base, next, mayRepeat)) return false;
    if (this.#running.signal.aborted) return true;
    this.#draftPage.leaveUnless(served.draft?.id);
    this.#showFrames(served, next);
    // Its base is about to be `next`. A widget that has just arrived may have to be moved to its place.
    queueMicrotask(() => this.#draftPage.shown());
    this.#sync.check();
    return true;
  }

  #changed(): void {
    this.#sync.changed();
    this.#bar.update();
    this.#keepSoon();
  }

  #keepSoon(): void {
    this.#keeping ??= window.setTimeout(() => {
      const start = performance.now();
      this.#keep();
      this.#keepingMs = Math.max(KEEP_MS, (performance.now() - start) / KEEP_SHARE);
    }, this.#keepingMs);
  }

  #progressed(): void {
    const { draft } = this.#sync.progress;
    const { shelf, opened } = this.host;
    if (draft?.isOwn && draft.id !== opened) shelf.draft = draft.url;
    if (this.#sync.isSaved || this.#sync.failure || this.#hasLeft) this.#keep();
    else this.#keepSoon();
    // A reload would be led from the address of a published draft to the page, and forget the editor on the way.
    if (opened && this.#sync.wasPublished && location.pathname.includes(opened))
      history.replaceState(history.state, '', this.#sync.pageUrl || '/');
    if (this.#running.signal.aborted) return;
    this.#highlighting.show(this.#view);
    this.#bar.update();
  }

  #keep(): void {
    const { progress, past, isSaved } = this.#sync;
    const { shelf } = this.host;
    clearTimeout(this.#keeping);
    this.#keeping = undefined;
    if (isSaved) {
      shelf.drop(this.#id);
      this.#isKept = true;
      return;
    }
    const page = this.#view.state.doc;
    const keys: string[] = page.children.flatMap(({ attrs }) => attrs.id ?? []);
    const sources = Object.fromEntries(keys.map((key) => [key, past.sourceOf(key)]));
    const label = { draft: progress.draft?.id ?? '', time: this.#hasLeft ? 0 : Date.now() };
    this.#isKept = shelf.keep(this.#id, label, writeBackup({ progress, page, sources }));
  }

  /** A press in the room below the last block starts a line there. */
  #pressedBelow(event: MouseEvent): void {
    const view = this.#view;
    const { doc, tr } = view.state;
    const bottom = view.dom.lastElementChild?.getBoundingClientRect().bottom ?? 0;
    if (event.target !== view.dom || event.clientY <= bottom || event.shiftKey) return;
    event.preventDefault();
    const isBlank = doc.lastChild?.type.name === 'paragraph' && doc.lastChild.content.size === 0;
    view.dispatch(startLineAt(tr, doc.content.size - (isBlank ? 2 : 0)));
    view.focus();
  }

  async #finish(): Promise<string | undefined> {
    if (this.#uploads.isBusy && this.#sync.failure) return 'A picture or a file is still to be uploaded.';
    await this.#uploads.finished();
    const isClosed = await this.#draftPage.finishEditors();
    return isClosed
      ? undefined
      : 'An open editor has text that is not saved. Save or cancel it, then try again.';
  }

  async #close(isDiscarded = false): Promise<void> {
    const sync = this.#sync;
    const { shelf, opened } = this.host;
    const draft = isDiscarded ? undefined : sync.progress.draft;
    const { doc } = this.#view.state;
    const show = await this.host.prepareReturn(draft?.id, sync.pageUrl);
    // Who types on means to stay.
    if (!isDiscarded && (!(await sync.save()) || (this.#view.state.doc !== doc && !sync.isSaved))) return;
    const place = placeIn(this.#view, sync.progress.base.blocks);
    const left = sync.progress.draft;
    const isEmpty = left?.saves === 0 && left.isOwn && !left.shared && left.id !== opened;
    if (isEmpty && !isDiscarded) void request(below(left.url, '_discard'), '{}');
    else if (left && !isDiscarded && left.id !== opened && left.status === 'open')
      toast('Your draft is kept. Edit the page to go on with it.');
    if (isDiscarded) sync.abandon();
    this.stop();
    shelf.session = false;
    show(place);
  }
}
