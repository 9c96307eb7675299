import { chooseFile } from '../controls/picture.js';
import { accepts, frameAround } from '../page/frames.js';
import type { Editors } from './editors.js';
import type { LivePage } from './live-page.js';
import type { Slot } from './slots.js';

const PICTURE = 'widgets.Picture';

function fileInputOf(frame: HTMLElement | null): HTMLInputElement | null {
  return frame?.querySelector(':scope > .pw-editor [data-control="picture"]') ?? null;
}

/** Turns files that are dropped on the page or pasted into it into pictures. */
export class PictureDrops {
  constructor(
    private readonly page: LivePage,
    private readonly editors: Editors,
  ) {}

  start(): void {
    const { element, signal } = this.page;
    const allow = (event: DragEvent): void => {
      if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
    };
    element.addEventListener('dragover', allow, { signal });
    element.addEventListener('drop', (event) => this.#take(event, event.dataTransfer), { signal });
    document.addEventListener('paste', (event) => this.#pasted(event), { signal });
  }

  #pasted(event: ClipboardEvent): void {
    const { element } = this.page;
    const target = event.target as Element;
    const ours =
      element.contains(target) ||
      (target === document.body && element === document.querySelector('.pw-page[data-page]'));
    // Word processors put a picture of copied text beside the text. Rich text tells the two apart itself.
    const isText = !target.closest('.pw-rich') && event.clipboardData?.getData('text/plain');
    if (ours && !isText) this.#take(event, event.clipboardData);
  }

  #take(event: Event, transfer: DataTransfer | null): void {
    const files = [...(transfer?.files ?? [])];
    const frame = frameAround(event.target) ?? frameAround(document.activeElement);
    const input = fileInputOf(frame);
    const slot = this.#slotAfter(frame);
    if (event.defaultPrevented || files.length === 0 || !(input || slot)) return;
    event.preventDefault();
    if (input) chooseFile(input, files.shift() as File);
    if (slot) void this.#add(files, slot);
  }

  /** Inside the frame if it takes pictures, else after it or after the nearest one around it. */
  #slotAfter(frame: HTMLElement | null): Slot | undefined {
    const own = (frame ?? this.page.root).querySelector<HTMLElement>('.pw-children');
    if (own && accepts(own, PICTURE)) return { list: own, next: null };
    for (let each = frame; each; each = frameAround(each.parentElement)) {
      const list = each.parentElement as HTMLElement;
      if (accepts(list, PICTURE)) return { list, next: each.nextElementSibling };
    }
    return undefined;
  }

  async #add(files: File[], slot: Slot): Promise<void> {
    for (const file of files) {
      const editor = await this.editors.add(PICTURE, slot);
      const input = fileInputOf(editor?.frame ?? null);
      if (!input) return;
      chooseFile(input, file);
      editor?.save();
    }
  }
}
