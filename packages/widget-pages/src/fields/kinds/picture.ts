import { mergeText } from 'widget-prose';
import { type Html, html } from 'widget-runtime';
import { type Image, storePicture } from '../../pictures/images.js';
import { template } from '../../template.js';
import { fileUrl, heldBy, idIn, readUpload } from '../held-files.js';
import { described, type FieldKind, type FieldOptions, refuse, type Values } from '../kind.js';
import { within } from '../merge.js';
import { fromJsonText } from '../parse.js';
import { diffWords } from '../table.js';

export interface StoredPicture {
  /** From the smallest to the full picture. */
  images: Image[];
  width: number;
  height: number;
  alt: string;
}

/** A whole `<img>`, and what it is made of. */
export interface ShownPicture extends Html {
  url: string;
  srcset: string;
  width: number;
  height: number;
  alt: string;
}

const control = template('fields/picture');

/** That of the full size stands for the picture. */
function idOf(picture: Partial<StoredPicture> | Values | null): unknown {
  return Array.isArray(picture?.images) ? idIn(picture.images.at(-1)?.file) : undefined;
}

function summary(picture: StoredPicture | null): string {
  return picture ? `A picture of ${picture.width} × ${picture.height}` : 'No picture';
}

/** An uploaded picture with its alt text, or null. */
export function picture(
  options: FieldOptions<StoredPicture> = {},
): FieldKind<StoredPicture | null, ShownPicture | null> {
  const display: FieldKind<StoredPicture | null, ShownPicture | null>['display'] = (value, widget) => {
    if (!value) return null;
    const { images, width, height, alt } = value;
    const url = fileUrl(widget, (images.at(-1) as Image).file);
    const srcset = images.map((image) => `${fileUrl(widget, image.file)} ${image.width}w`).join(', ');
    const img = html`<img class="pw-image" src="${url}" srcset="${srcset}" sizes="(max-width: ${width}px) 100vw, ${width}px" width="${width}" height="${height}" alt="${alt}">`;
    return Object.assign(img, { url, srcset, width, height, alt });
  };
  return {
    ...described(options),
    holds: (value) => value === null || idOf(value as Values) !== undefined,
    initial: () => null,
    async parse(input, { widget, previous, fromScript }) {
      const { upload, rest } = readUpload(fromJsonText(input), fromScript);
      const { alt = previous?.alt ?? '', stored = idOf(rest) ?? idOf(previous) } = rest;
      if (typeof alt !== 'string') return refuse('Expected the alt text as text.');
      if (upload) {
        const bytes = new Uint8Array(await upload.arrayBuffer());
        const { images, width, height } = await storePicture(bytes, { patient: fromScript });
        return { images, width, height, alt };
      }
      if (!stored) return null;
      if (stored === idOf(previous) && alt === previous?.alt) return previous;
      const held = heldBy(widget).find((each) => idOf(each) === stored && 'height' in each);
      if (!held) return refuse('This picture is no longer here. Choose it again.');
      const { images, width, height } = structuredCopy(held as unknown as StoredPicture);
      return { images, width, height, alt };
    },
    control: (value, slot) =>
      control.render(null, {
        ...slot,
        widget: undefined,
        value,
        stored: idOf(value),
        base: `${slot.widget.reverse().replace(/\/$/, '')}/file/`,
      }),
    display,
    words: (value) => value?.alt ?? '',
    diff(before, after) {
      const replaced = idOf(before) !== idOf(after) && {
        before: html`<del>${summary(before)}</del>`,
        after: html`<ins>${before && after ? summary(after).replace('A', 'Another') : summary(after)}</ins>`,
      };
      const [old = '', now = ''] = [before?.alt, after?.alt];
      const alt = old === now ? [] : diffWords(old, now).map((line) => ({ ...line, part: 'alt text' }));
      return [...(replaced ? [replaced] : []), ...alt];
    },
    /** The sizes go together. A new description may be for the old picture, but is not worth a conflict. */
    merge(base, ours, theirs, settle) {
      if (!base || !ours || !theirs) return { value: ours, conflict: true };
      const { value: alt, conflict } = mergeText(
        base.alt,
        ours.alt,
        theirs.alt,
        settle && within('alt text', settle),
      );
      const isOurs = idOf(ours) !== idOf(base);
      const isContested = isOurs && ![idOf(base), idOf(ours)].includes(idOf(theirs));
      return { value: { ...(isOurs ? ours : theirs), alt }, conflict: conflict || isContested };
    },
  };
}

/** Two fields that shared one object would be pickled otherwise than two that are equal. */
function structuredCopy(picture: StoredPicture): StoredPicture {
  return { ...picture, images: picture.images.map((image) => ({ ...image })) };
}
