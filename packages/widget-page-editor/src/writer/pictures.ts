// Pictures that are pasted, dropped or chosen. Each has its place at once, and is uploaded while typing goes on.
import { type EditorState, TextSelection } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { isSignedOut } from '../editor/problem.js';
import { endingIn } from '../page/draft-parts.js';
import { toast } from '../page/toast.js';
import { create } from '../rich-text/elements.js';
import { holdsOnlyPictures } from '../rich-text/paste.js';
import { inertBody, schema } from '../rich-text/schema.js';
import { type Atoms, insertAtom } from './atoms.js';
import { below, isPassing, newKey, request } from './requests.js';
import type { Sync } from './sync.js';

const RETRY_MS = 3000;

export class Pictures {
  readonly #uploads = new Set<Promise<void>>();

  constructor(
    private readonly view: EditorView,
    private readonly atoms: Atoms,
    private readonly sync: Sync,
  ) {}

  get isBusy(): boolean {
    return this.#uploads.size > 0;
  }

  start(signal: AbortSignal): void {
    const { view } = this;
    const take = (event: Event, data: DataTransfer | null, position?: number): void => {
      if (
        event.defaultPrevented ||
        !holdsOnlyPictures(data) ||
        (event.target as Element).closest('.pw-editor')
      )
        return;
      event.preventDefault();
      const { doc, tr } = view.state;
      if (position !== undefined) view.dispatch(tr.setSelection(TextSelection.near(doc.resolve(position))));
      this.#add([...(data?.files ?? [])].filter(({ type }) => type.startsWith('image/')));
    };
    const frame = view.dom.closest('.pw-writer') as HTMLElement;
    frame.addEventListener('paste', (event) => take(event, event.clipboardData), { signal });
    frame.addEventListener(
      'dragover',
      (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
      { signal },
    );
    const dropped = (event: DragEvent): void => {
      if (!view.dragging)
        take(event, event.dataTransfer, view.posAtCoords({ left: event.clientX, top: event.clientY })?.pos);
      // The browser would leave the page for the file.
      if (
        event.defaultPrevented ||
        !event.dataTransfer?.files.length ||
        (event.target as Element).closest('.pw-editor')
      )
        return;
      event.preventDefault();
      toast('Only pictures can be dropped here.');
    };
    frame.addEventListener('drop', dropped, { signal });
  }

  /** Whether one can go where the caret is. */
  static fit({ selection }: EditorState): boolean {
    return selection.$from.index(0) > 0;
  }

  choose(): boolean {
    const input = create('input', { type: 'file', accept: 'image/*', multiple: '' });
    input.addEventListener('change', () => this.#add([...(input.files ?? [])]));
    input.click();
    return true;
  }

  async finished(): Promise<void> {
    while (this.isBusy) await Promise.all(this.#uploads);
  }

  #add(files: File[]): void {
    for (const file of files) {
      const upload = this.#place(file).finally(() => this.#uploads.delete(upload));
      this.#uploads.add(upload);
    }
    this.view.focus();
  }

  /** In a list, a table or a quote it becomes a part of the text. Elsewhere it is a Picture widget. */
  async #place(file: File): Promise<void> {
    const { view, atoms, sync } = this;
    const [key, preview] = [newKey(), URL.createObjectURL(file)];
    const { $from } = view.state.selection;
    const isInline = $from.depth > 1 && $from.parent.type.contentMatch.matchType(schema.nodes.image) !== null;
    atoms.awaited.add(key);
    const shown = create(
      'figure',
      { 'aria-busy': 'true' },
      create('img', { src: preview, alt: 'A picture that is being uploaded' }),
    );
    atoms.put(key, create('div', { class: 'pw-picture pw-uploading' }, shown));
    const { tr } = view.state;
    view.dispatch(
      isInline
        ? tr.replaceSelectionWith(schema.nodes.image.create({ src: preview, alt: '' }))
        : insertAtom(tr, key, 'Picture'),
    );
    const stored = await this.#upload(key, file);
    if (view.isDestroyed) return;
    if (isInline) this.#resolve(preview, stored?.src);
    if (stored) {
      sync.past.notePicture(stored.src.slice(stored.src.lastIndexOf('image/')), {
        key,
        revision: stored.revision,
      });
      await sync.catchUp(stored.revision);
    } else {
      atoms.awaited.delete(key);
      atoms.remove(key);
    }
    URL.revokeObjectURL(preview);
  }

  #resolve(preview: string, src: string | undefined): void {
    const { doc, tr } = this.view.state;
    doc.descendants((node, position) => {
      if (node.attrs.src !== preview) return;
      const at = tr.mapping.map(position);
      if (src) tr.setNodeAttribute(at, 'src', src);
      else tr.delete(at, at + 1);
    });
    this.view.dispatch(tr.setMeta('addToHistory', false));
  }

  /** It goes to the end of the draft, from where the next save takes it to its place. */
  async #upload(key: string, file: File): Promise<{ src: string; revision: number } | undefined> {
    const { sync } = this;
    const body = new FormData();
    body.set('file', file);
    const headers = { 'widget-new': 'type=widgets.Picture', 'idempotency-key': key };
    while (!this.view.isDestroyed) {
      const reply =
        (await sync.needDraft()) &&
        (await request<string>(below(sync.url, `_${key}/_ajax/save`), body, headers));
      if (reply && !reply.failure) {
        const src = inertBody(reply.data).querySelector('img')?.getAttribute('src') ?? '';
        return { src, revision: Number(reply.headers.get('widget-revision')) };
      }
      if (reply && !isPassing(reply.failure) && !isSignedOut(reply.failure) && !endingIn(reply.failure)) {
        toast(`${file.name} was left out. ${reply.failure.message}`);
        break;
      }
      await new Promise((resume) => setTimeout(resume, RETRY_MS));
    }
    return undefined;
  }
}
