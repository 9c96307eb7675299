import { PictureError } from './picture-error.js';

const SIGNATURES = {
  JPEG: /^\xff\xd8\xff/,
  PNG: /^\x89PNG\r\n/,
  GIF: /^GIF8[79]a/,
  WebP: /^RIFF.{4}WEBP/s,
  AVIF: /^.{4}ftyp(.{4}){0,12}avi[fs]/s,
  TIFF: /^(II[*+]\0|MM\0[*+])/,
};

export type PictureFormat = keyof typeof SIGNATURES;

export const UNKNOWN_TYPE =
  'The file is not a picture of a known type. Use JPEG, PNG, GIF, WebP, AVIF, TIFF or SVG.';

/** The format that a file's first bytes show. Any other file is refused before a decoder sees it. */
export function pictureFormat(bytes: Uint8Array): PictureFormat {
  const head = String.fromCharCode(...bytes.subarray(0, 4096));
  const format = (Object.keys(SIGNATURES) as PictureFormat[]).find((name) => SIGNATURES[name].test(head));
  if (format) return format;
  if (head === '') throw new PictureError('The file is empty.');
  if (/^.{4}ftyp(hei[cxms]|hev[cxms]|m[is]f1)/s.test(head)) {
    throw new PictureError('HEIC photos cannot be read. Export the photo as JPEG and try again.');
  }
  throw new PictureError(UNKNOWN_TYPE);
}
