// Files that are pasted or dropped. Each is a link at once, and is uploaded while typing goes on.
import { isHistoryTransaction } from 'prosemirror-history';
import type { Transaction } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { problemWith } from '../page/transfers.js';
import { insertFileLink, readdress } from '../rich-text/file-links.js';
import { addressFor, isUploadAddress } from '../rich-text/upload-addresses.js';
import type { Atoms } from './atoms.js';
import { newKey } from './requests.js';
import type { Sync } from './sync.js';
import type { Uploads } from './uploads.js';

interface Upload {
  file: File;
  /** What its links say until it is stored. */
  address: string;
  /** What they say from then on. */
  href?: string | undefined;
}

/** What a stored file is known by, whichever widget holds it. */
function pathIn(href: string): string {
  return href.slice(href.lastIndexOf('file/'));
}

export class Files {
  /** By each address that their links have had. One that was refused is taken out. */
  readonly #known = new Map<string, Upload>();

  /** `limit` is in bytes. */
  constructor(
    private readonly view: EditorView,
    private readonly atoms: Atoms,
    private readonly sync: Sync,
    private readonly uploads: Uploads,
    private readonly limit: number,
  ) {}

  async place(file: File): Promise<void> {
    const problem = problemWith(file, this.limit);
    if (problem) return this.uploads.refuse(file, problem);
    const upload = { file, address: addressFor(file) };
    this.#known.set(upload.address, upload);
    this.view.dispatch(insertFileLink(this.view.state.tr, file.name, upload.address));
    return this.#send(upload);
  }

  /** An undo or a paste may bring a link back as it was earlier. */
  follow(transaction: Transaction): void {
    if (isHistoryTransaction(transaction) || transaction.getMeta('uiEvent'))
      queueMicrotask(() => this.settle());
  }

  /** Gives each link the address that its file has by now. Of one whose file is lost, the words stay. */
  settle(): void {
    const { view } = this;
    if (view.isDestroyed) return;
    const tr = readdress(view.state.tr, (href) => {
      const upload = this.#known.get(href);
      if (!upload) return isUploadAddress(href) ? undefined : href;
      // It was in no text when its draft was published.
      if (upload.href && !this.sync.past.holderOf(pathIn(upload.href)))
        this.uploads.track(this.#send(upload));
      return upload.href ?? upload.address;
    });
    if (tr.docChanged)
      view.dispatch(tr.setStoredMarks(view.state.storedMarks).setMeta('addToHistory', false));
  }

  async #send(upload: Upload): Promise<void> {
    const { atoms, sync } = this;
    const key = newKey();
    upload.href = undefined;
    atoms.awaited.add(key);
    const stored = await this.uploads.send(upload.file, 'widgets.File', key);
    if (this.view.isDestroyed) return;
    const href = stored?.markup.querySelector('a[href*="/file/"]')?.getAttribute('href');
    if (stored && href) {
      upload.href = href;
      this.#known.set(href, upload);
      sync.past.noteHolder(pathIn(href), { key, revision: stored.revision });
    } else {
      this.#known.delete(upload.address);
      atoms.awaited.delete(key);
    }
    this.settle();
    if (stored) await sync.catchUp(stored.revision);
  }
}
