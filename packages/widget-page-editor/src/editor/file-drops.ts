import { chooseFile } from '../controls/picture.js';
import { accepts, frameAround } from '../page/frames.js';
import { filesLeft, isPicture } from '../page/transfers.js';
import type { Editors } from './editors.js';
import type { LivePage } from './live-page.js';
import type { Slot } from './slots.js';

const PICTURE = 'widgets.Picture';
const FILE = 'widgets.File';

function fileInputOf(frame: HTMLElement | null): HTMLInputElement | null {
  const picture = ':scope > .pw-editor [data-control="picture"]';
  return (
    frame?.querySelector(`${picture}, :scope.pw-file > .pw-editor [data-group="file"] [type="file"]`) ?? null
  );
}

/** Turns files that are dropped on the page or pasted into it into Picture and File widgets. */
export class FileDrops {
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
    const files = filesLeft(event, transfer);
    const frame = frameAround(event.target) ?? frameAround(document.activeElement);
    const input = fileInputOf(frame);
    const slot = this.#slotAfter(frame, PICTURE) ?? this.#slotAfter(frame, FILE);
    if (event.defaultPrevented || files.length === 0 || !(input || slot)) return;
    event.preventDefault();
    if (input) chooseFile(input, files.shift() as File);
    if (slot) void this.#add(files, slot);
  }

  /** Inside the frame if it takes this type, else after it or after the nearest one around it. */
  #slotAfter(frame: HTMLElement | null, type: string): Slot | undefined {
    const own = (frame ?? this.page.root).querySelector<HTMLElement>('.pw-children');
    if (own && accepts(own, type)) return { list: own, next: null };
    for (let each = frame; each; each = frameAround(each.parentElement)) {
      const list = each.parentElement as HTMLElement;
      if (accepts(list, type)) return { list, next: each.nextElementSibling };
    }
    return undefined;
  }

  async #add(files: File[], slot: Slot): Promise<void> {
    for (const file of files) {
      const isShown = accepts(slot.list, PICTURE) && (isPicture(file) || !accepts(slot.list, FILE));
      const editor = await this.editors.add(isShown ? PICTURE : FILE, slot);
      const input = fileInputOf(editor?.frame ?? null);
      if (!input) return;
      chooseFile(input, file);
      editor?.save();
    }
  }
}
