import { Attachment, type Html, html } from 'widget-runtime';
import { plainName, type StoredFile, storeUpload } from '../../files/stored-file.js';
import { template } from '../../template.js';
import { heldBy, idIn, readUpload } from '../held-files.js';
import { described, type FieldKind, type FieldOptions, refuse } from '../kind.js';
import { fromJsonText } from '../parse.js';

export type { StoredFile };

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
        const [name, { size }] = [plainName((upload as File).name), upload];
        if (endings && !endings.some((ending) => name.toLowerCase().endsWith(ending.toLowerCase())))
          refuse(`Choose a file that ends in ${endings.join(' or ')}.`, 422);
        if (size > max)
          refuse(
            `The file has ${size.toLocaleString('en')} bytes, and the limit is ${max.toLocaleString('en')}.`,
            413,
          );
        return storeUpload(upload);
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
    diff(before, after) {
      const note = summary(before) === summary(after) ? ', with other contents' : '';
      return [
        { before: html`<del>${summary(before)}</del>`, after: html`<ins>${summary(after)}${note}</ins>` },
      ];
    },
  };
}
