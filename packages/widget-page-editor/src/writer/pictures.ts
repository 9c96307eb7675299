// Pictures that are pasted, dropped or chosen. Each has its place at once, and is uploaded while typing goes on.
import type { EditorState } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { create } from '../rich-text/elements.js';
import { schema } from '../rich-text/schema.js';
import { type Atoms, insertAtom } from './atoms.js';
import { newKey } from './requests.js';
import type { Sync } from './sync.js';
import type { Uploads } from './uploads.js';

export class Pictures {
  constructor(
    private readonly view: EditorView,
    private readonly atoms: Atoms,
    private readonly sync: Sync,
    private readonly uploads: Uploads,
  ) {}

  /** Whether one can go where the caret is. */
  static fit({ selection }: EditorState): boolean {
    return selection.$from.index(0) > 0;
  }

  choose(): boolean {
    const input = create('input', { type: 'file', accept: 'image/*', multiple: '' });
    input.addEventListener('change', () => {
      for (const file of input.files ?? []) this.uploads.track(this.place(file));
      this.view.focus();
    });
    input.click();
    return true;
  }

  /** In a list, a table or a quote it becomes a part of the text. Elsewhere it is a Picture widget. */
  async place(file: File): Promise<void> {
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
    const stored = await this.uploads.send(file, 'widgets.Picture', key);
    if (view.isDestroyed) return;
    const src = stored?.markup.querySelector('img')?.getAttribute('src') ?? '';
    if (isInline) this.#resolve(preview, src);
    if (stored) {
      sync.past.noteHolder(src.slice(src.lastIndexOf('image/')), { key, revision: stored.revision });
      await sync.catchUp(stored.revision);
    } else {
      atoms.awaited.delete(key);
      atoms.remove(key);
    }
    URL.revokeObjectURL(preview);
  }

  #resolve(preview: string, src: string): void {
    const { doc, tr } = this.view.state;
    doc.descendants((node, position) => {
      if (node.attrs.src !== preview) return;
      const at = tr.mapping.map(position);
      if (src) tr.setNodeAttribute(at, 'src', src);
      else tr.delete(at, at + 1);
    });
    this.view.dispatch(tr.setMeta('addToHistory', false));
  }
}
