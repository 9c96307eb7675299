// The largest inputs that the wiki takes, in the shapes that cost it most. They are the same in every run.
import { createCipheriv } from 'node:crypto';
import sharp from 'sharp';

export const MIB = 1024 * 1024;
/** What a widget's state has room for, beside its other fields. */
export const STATE = 2 * MIB - 1024;
export const SECTION = 400_000;
export const WIDGETS = 20_000;

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

function noise(length: number, seed: number): Buffer {
  return createCipheriv('aes-128-ctr', Buffer.alloc(16, seed), Buffer.alloc(16)).update(Buffer.alloc(length));
}

/** As many whole parts as fit in `length` characters. */
export function filled(length: number, part: (index: number) => string): string {
  let text = '';
  for (let index = 0; ; index++) {
    const next = part(index);
    if (text.length + next.length > length) return text;
    text += next;
  }
}

/** Nearly every pair of neighbours is a new one. */
export function han(count: number, seed: number): string {
  const bytes = noise(2 * count, seed);
  return times(count, (index) => String.fromCharCode(0x4e00 + (bytes.readUint16LE(2 * index) % 20_000))).join(
    '',
  );
}

export function distinctWords(length: number, start = 0): string {
  return filled(length, (index) => `${(start + index).toString(36)} `);
}

export function links(length: number, name: string): string {
  return filled(length, (index) => `<a href="${name}${index.toString(36)}">a</a> `);
}

export function paragraphs(length: number, word: string): string {
  return filled(length, (index) => `<p>${word}${index % 7}</p>`);
}

/** A parser copies the open link into each paragraph. */
export function unclosedLink(length: number): string {
  return `<p><a href="/${'x'.repeat(length / 2)}">a${'<p>b'.repeat(length / 8 - 5)}`;
}

export function items(count: number, word: string): { text: string }[] {
  return times(count, (index) => ({ text: `${word}${index}` }));
}

/** Arguments that fill a call's body with values which no handler wants. */
export const PADDING = { padding: times((4 * MIB) / 3 - 1000, () => ({})) };

export function formWith(bytes: Uint8Array, field = 'file'): FormData {
  const form = new FormData();
  form.set(field, new Blob([new Uint8Array(bytes)]), 'picture');
  return form;
}

/** Bytes that are no picture, just under 25 MiB. */
export function largestFile(): Uint8Array {
  return noise(25 * MIB - 2000, 2);
}

/** Nearly the most elements that an SVG file may have, at nearly the greatest depth. */
export function largestDrawing(): FormData {
  const inside =
    '<g>'.repeat(190) + '<path d="M0 0h9v9z" fill="url(#a)"/>'.repeat(280_000) + '</g>'.repeat(190);
  return formWith(Buffer.from(`<svg viewBox="0 0 9 9">${inside}</svg>`));
}

/** A file of just under 25 MiB. */
export async function noisyPicture(): Promise<FormData> {
  const raw = { width: 2940, height: 2940, channels: 3 } as const;
  return formWith(
    await sharp(noise(2940 * 2940 * 3, 1), { raw })
      .png({ compressionLevel: 0 })
      .toBuffer(),
  );
}

/** 109 megapixels in a few kilobytes. */
export async function blankPicture(): Promise<FormData> {
  const create = { width: 10_440, height: 10_440, channels: 3, background: 'white' } as const;
  return formWith(await sharp({ create }).png({ colours: 2, effort: 1, compressionLevel: 9 }).toBuffer());
}

export function manyParts(count: number): FormData {
  const form = new FormData();
  for (let index = 0; index < count; index++) form.append(`f${index}`, 'a');
  return form;
}

/** Markdown for a page of so many headings. */
export function headings(title: string, count: number): string {
  return `# ${title}\n\n${times(count, (index) => `## Heading ${index}\n\n`).join('')}`;
}
