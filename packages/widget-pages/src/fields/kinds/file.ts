import { Attachment, type Html, html } from 'widget-runtime';
import { template } from '../../template.js';
import { heldBy, idIn, readUpload } from '../held-files.js';
import { described, type FieldKind, type FieldOptions, refuse } from '../kind.js';
import { fromJsonText } from '../parse.js';

export interface StoredFile {
  file: Attachment;
  name: string;
  /** In bytes. */
  size: number;
}

/** A link that downloads it, and what that is made of. */
export interface ShownFile extends Html {
  url: string;
  name: string;
  size: number;
}

export interface FileOptions extends FieldOptions<StoredFile> {
  /** The endings that its name may have, such as `['.pdf']`. */
  endings?: readonly string[];
  /** In bytes. The site's limit on an upload holds too. */
  max?: number;
}

const control = template('fields/file');

/** Without folders, and without the characters that would make it look like another. */
function nameOf(upload: Blob): string {
  const name = ((upload as File).name ?? '')
    .replace(/.*[/\\]/s, '')
    .replace(/[\p{Cc}\p{Bidi_Control}]/gu, '');
  return [...name.trim()].slice(-200).join('') || 'file';
}

/** Equal bytes may be held under two names. */
function referenceTo(value: { file?: unknown; name?: unknown } | null): string {
  return idIn(value?.file) ? `${idIn(value?.file)}/${value?.name}` : '';
}

function summary(value: StoredFile | null): string {
  return value ? `${value.name} (${value.size} bytes)` : 'No file';
}

/** An uploaded file of any type, which is served as a download, or null. */
export function file(options: FileOptions = {}): FieldKind<StoredFile | null, ShownFile | null> {
  const { endings, max = Infinity } = options;
  return {
    ...described(options),
    holds: (value) => value === null || (value as Partial<StoredFile>)?.file instanceof Attachment,
    initial: () => null,
    async parse(input, { widget, previous, fromScript }) {
      const { upload, rest } = readUpload(fromJsonText(input), fromScript);
      if (upload) {
        const [name, { size }] = [nameOf(upload), upload];
        if (endings && !endings.some((ending) => name.toLowerCase().endsWith(ending.toLowerCase())))
          refuse(`Choose a file that ends in ${endings.join(' or ')}.`, 422);
        if (size === 0) refuse('The file is empty.', 422);
        if (size > max)
          refuse(
            `The file has ${size.toLocaleString('en')} bytes, and the limit is ${max.toLocaleString('en')}.`,
            413,
          );
        return { file: Attachment.of(new Uint8Array(await upload.arrayBuffer())), name, size };
      }
      const { stored = referenceTo(rest) || referenceTo(previous) } = rest;
      if (!stored) return null;
      if (stored === referenceTo(previous)) return previous;
      const held = heldBy(widget).find(
        (each) => each.file instanceof Attachment && referenceTo(each) === stored,
      );
      return held
        ? ({ ...held } as unknown as StoredFile)
        : refuse('This file is no longer here. Choose it again.');
    },
    control: (value, { name, id, label }) =>
      control.render(null, { name, id, label, stored: referenceTo(value), accept: endings?.join(',') }),
    display(value, widget) {
      if (!value) return null;
      const { name, size } = value;
      const url = widget.reverse('file', { id: value.file.id, name });
      return Object.assign(html`<a href="${url}" download>${name}</a>`, { url, name, size });
    },
    words: (value) => value?.name ?? '',
    diff: (before, after) => [
      { before: html`<del>${summary(before)}</del>`, after: html`<ins>${summary(after)}</ins>` },
    ],
  };
}
