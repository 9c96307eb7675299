// The files in a text that is edited by itself. Nothing is stored before its save, so they are sent with that.
import type { EditorView } from 'prosemirror-view';
import { toast } from '../page/toast.js';
import { isPicture, leftOut, noteLinked, problemWith } from '../page/transfers.js';
import { create } from '../rich-text/elements.js';
import { filesBrought, insertFileLink } from '../rich-text/file-links.js';
import { addressFor, fileAt } from '../rich-text/upload-addresses.js';
import { holdFile } from './picture.js';

export class TextFiles {
  /** A file input for each file that the text links to, which the form sends like any other. */
  readonly #inputs = create('div', { hidden: '' });

  /** `limit` is for all the files of one save, in bytes. */
  constructor(
    private readonly field: HTMLTextAreaElement,
    private readonly view: EditorView,
    private readonly limit: number,
  ) {}

  start(frame: HTMLElement): void {
    this.field.after(this.#inputs);
    for (const type of ['paste', 'drop'] as const) frame.addEventListener(type, (event) => this.#take(event));
    this.field.addEventListener('input', () => this.#follow());
    this.#follow();
    if (this.#addresses().every(fileAt)) return;
    const note = 'A file could not be kept with your text. Only its name is left, so drop it here again.';
    frame.append(create('p', { class: 'pw-field-problem', role: 'alert' }, note));
  }

  #addresses(): string[] {
    return [...new Set(this.field.value.match(/(?<= href=")upload:[\d-]+/g))];
  }

  #follow(): void {
    const inputs = this.#addresses().flatMap((name) => {
      const file = fileAt(name);
      return file ? holdFile(create('input', { type: 'file', name }), file) : [];
    });
    this.#inputs.replaceChildren(...inputs);
  }

  #problemWith(file: File): string | undefined {
    const waiting = this.#addresses().reduce((sum, address) => sum + (fileAt(address)?.size ?? 0), 0);
    const isTooMuch = waiting > 0 && waiting + file.size + this.field.value.length > this.limit;
    return (
      problemWith(file, this.limit) ??
      (isTooMuch ? 'With the other files it is too much for one save. Save, and then add it.' : undefined)
    );
  }

  /** Pictures are left to the page. */
  #take(event: ClipboardEvent | DragEvent): void {
    const { view } = this;
    const brought = filesBrought(view, event);
    const files = brought.filter((file) => !isPicture(file));
    if (files.length === 0) return;
    if (files.length === brought.length) event.preventDefault();
    noteLinked(event);
    const problems: string[] = [];
    for (const file of files) {
      const problem = this.#problemWith(file);
      if (problem) problems.push(leftOut(file, problem));
      else view.dispatch(insertFileLink(view.state.tr, file.name, addressFor(file)));
    }
    if (problems.length > 0) toast(problems.join(' '));
    view.focus();
  }
}
