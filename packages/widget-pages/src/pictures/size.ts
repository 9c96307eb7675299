import type { Metadata } from 'sharp';
import type { PictureFormat } from './format.js';
import { PictureError } from './picture-error.js';

/** Counted over all the frames of an animation. */
const MAX_MEGAPIXELS = 110;
const MAX_SIDE = 30_000;
const MAX_FRAMES = 3000;
/** Scaling holds some thousand rows at once. Only a panorama of 16 bits has longer ones. */
const MAX_ROW_BYTES = 128 * 1024;

/** What cameras write is read a few rows at a time. These kinds are held whole, at 3 to 30 bytes a pixel. */
function heldWhole(
  format: PictureFormat,
  interlaced: boolean,
): [kind: string, megapixels: number] | undefined {
  if (format === 'GIF') return ['a GIF', 16];
  if (format === 'WebP') return ['a WebP', 25];
  if (format === 'AVIF') return ['an AVIF', 16];
  if (format === 'PNG' && interlaced) return ['an interlaced PNG', 25];
  if (format === 'JPEG' && interlaced) return ['a progressive JPEG', 52];
  return undefined;
}

/** The upright size of one frame. It comes from the header, so a pixel bomb is refused undecoded. `costly` lifts the limits on memory. */
export function checkedSize(
  metadata: Metadata,
  format: PictureFormat,
  costly: boolean,
): { width: number; height: number } {
  const { autoOrient, pageHeight, width, height, channels, depth } = metadata;
  const frames = height / (pageHeight ?? height);
  const size = frames > 1 ? { width, height: height / frames } : autoOrient;
  const refuse = (limit: string): never => {
    throw new PictureError(
      `The picture is too large: ${size.width} × ${size.height} pixels${frames > 1 ? ` in ${frames} frames` : ''}. ` +
        `The limit is ${limit}.`,
    );
  };
  if (width * height > MAX_MEGAPIXELS * 1e6 || Math.max(size.width, size.height) > MAX_SIDE)
    refuse(`${MAX_MEGAPIXELS} megapixels, and ${MAX_SIDE} pixels a side`);
  if (costly) return size;
  if (frames > MAX_FRAMES) refuse(`${MAX_FRAMES} frames`);
  const [kind, megapixels] = heldWhole(format, metadata.isProgressive) ?? ['', MAX_MEGAPIXELS];
  if (size.width * size.height > megapixels * 1e6)
    refuse(`${megapixels} megapixels for ${kind}. Save it as a plain JPEG or PNG`);
  const widest = Math.floor(
    MAX_ROW_BYTES / (channels * (depth === 'uchar' ? 1 : depth === 'ushort' ? 2 : 4)),
  );
  if (width > widest) refuse(`${widest} pixels across at its depth of colour. Save it with 8 bits a channel`);
  return size;
}
