import type { Metadata, Sharp } from 'sharp';
import { type PictureFormat, pictureFormat } from './format.js';
import { isCutShort } from './gif.js';
import { Lane } from './lane.js';
import { PictureError } from './picture-error.js';
import { checkedSize } from './size.js';
import { isMarkup } from './svg/text.js';

export { PictureError };

/** One encoding of a picture, at one width. */
export interface PictureVariant {
  width: number;
  mediaType: string;
  bytes: Uint8Array;
}

/** A picture's upright size, and its variants by ascending width. The last is the full picture. */
export interface PreparedPicture {
  width: number;
  height: number;
  variants: PictureVariant[];
}

/** A column of text on a phone, on a desktop, and on a desktop with a dense screen. */
const WIDTHS = [480, 960, 1600];
const MAX_WEBP_SIDE = 16_383;
/** Beyond this many pixels, only encoders that hold a few rows at a time are used. */
const HUGE = 52e6;
/** A phone's usual photo is just below this. */
const LARGE = 13e6;

// Small pictures never wait for large ones. Together they leave one of Node's four threads to the rest.
const smallLane = new Lane({ running: 2, waiting: 100, waitingBytes: 100e6 });
const largeLane = new Lane({ running: 1, waiting: 8, waitingBytes: 100e6 });

/**
 * Encodes an uploaded file afresh for the web: upright, in sRGB, and without metadata such as its location.
 * Equal files give equal bytes. Rejects with a `PictureError` if the file is of another type, damaged or huge,
 * and with a `BusyError` if too many others are waiting. A `patient` caller waits, and may bring costlier files.
 */
export async function preparePicture(bytes: Uint8Array, { patient = false } = {}): Promise<PreparedPicture> {
  if (isMarkup(bytes)) return smallLane.run(() => prepareDrawing(bytes), bytes.length, patient);
  const format = pictureFormat(bytes);
  const { default: sharp } = await import('sharp');
  // Its cache would keep a decoded picture for each size, long after the upload.
  sharp.cache(false);
  const damaged = (cause?: unknown): never => {
    throw new PictureError(`The ${format} file is damaged or incomplete.`, { cause });
  };
  if (format === 'GIF' && isCutShort(bytes)) damaged();
  // The further pages of a TIFF are no frames.
  const animated = format === 'GIF' || format === 'WebP';
  // Cameras write sound files that draw warnings, so those pass.
  const source = sharp(bytes, { animated, failOn: 'error', limitInputPixels: false });
  const metadata = await source.metadata().catch(damaged);
  const { width, height } = checkedSize(metadata, format, patient);
  if (!animated || (metadata.pages ?? 1) === 1) source.autoOrient();

  const variant = async (wanted: number): Promise<PictureVariant> => {
    // Without the profile, sharp would leave 16-bit pictures in Display P3 and not say so.
    const resized = source.clone().resize({ width: wanted });
    const pipeline = metadata.depth === 'ushort' && metadata.icc ? resized.withIccProfile('srgb') : resized;
    const { data, info } = await encoded(pipeline, format, metadata, Math.max(width, height))
      .toBuffer({ resolveWithObject: true })
      .catch(damaged);
    return { width: wanted, mediaType: `image/${info.format}`, bytes: data };
  };
  const allVariants = async (): Promise<PictureVariant[]> => {
    const full = await variant(width);
    const variants: PictureVariant[] = [];
    for (const wanted of WIDTHS.filter((candidate) => candidate < width)) {
      const smaller = await variant(wanted);
      // Scaling blurs a screenshot's flat colours, which can make its file larger.
      if (smaller.bytes.length < full.bytes.length) variants.push(smaller);
    }
    return [...variants, full];
  };
  // These take several times the memory for each pixel.
  const weight = ['GIF', 'WebP', 'AVIF'].includes(format) ? 3 : 1;
  const lane = weight * metadata.width * metadata.height > LARGE ? largeLane : smallLane;
  return { width, height, variants: await lane.run(allVariants, bytes.length, patient) };
}

/** It stays a vector, so one variant serves every width. */
async function prepareDrawing(source: Uint8Array): Promise<PreparedPicture> {
  const { rewriteSvg } = await import('./svg/rewrite.js');
  const { width, height, bytes } = await rewriteSvg(source);
  return { width, height, variants: [{ width, mediaType: 'image/svg+xml', bytes }] };
}

function encoded(picture: Sharp, format: PictureFormat, source: Metadata, longestSide: number): Sharp {
  const huge = source.width * source.height > HUGE;
  const png = (): Sharp => picture.png({ adaptiveFiltering: true });
  const jpeg = (): Sharp => picture.jpeg({ quality: 85, optimiseCoding: !huge });
  if (format === 'JPEG') return jpeg();
  if (format === 'PNG' || longestSide > MAX_WEBP_SIDE) return png();
  if (format === 'TIFF' && huge) return source.hasAlpha ? png() : jpeg();
  return picture.webp({ lossless: format === 'GIF', quality: 85, effort: 2 });
}
