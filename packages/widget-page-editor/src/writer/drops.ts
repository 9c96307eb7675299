import type { EditorView } from 'prosemirror-view';
import { isPicture } from '../page/transfers.js';
import { filesBrought } from '../rich-text/file-links.js';
import type { Files } from './files.js';
import type { Pictures } from './pictures.js';
import type { Uploads } from './uploads.js';

/** Where files go. The page may take only one kind. */
interface Takers {
  pictures: Pictures | undefined;
  files: Files | undefined;
}

/** Puts what is pasted or dropped into the page, in order: pictures as such, and other files as links. */
export function takeDrops(view: EditorView, uploads: Uploads, takers: Takers, signal: AbortSignal): void {
  const { pictures, files } = takers;
  const place = async (file: File): Promise<void> => {
    // The server has advice for a kind of picture that it cannot read.
    const isShown = files ? isPicture(file) : file.type.startsWith('image/');
    const taker = (isShown && pictures) || files;
    return taker ? taker.place(file) : uploads.refuse(file, 'Only pictures can be dropped here.');
  };
  const take = (event: ClipboardEvent | DragEvent): void => {
    if ((event.target as Element).closest('.pw-editor')) return;
    const brought = filesBrought(view, event);
    // The browser would leave the page for the file.
    if (brought.length > 0 || ('dataTransfer' in event && event.dataTransfer?.files.length))
      event.preventDefault();
    for (const file of brought) uploads.track(place(file));
    if (brought.length > 0) view.focus();
  };
  const frame = view.dom.closest('.pw-writer') as HTMLElement;
  for (const type of ['paste', 'drop'] as const) frame.addEventListener(type, take, { signal });
  frame.addEventListener(
    'dragover',
    (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
    { signal },
  );
}
