import { Attachment, type Widget, WidgetError } from 'widget-runtime';
import { sendAttachment } from '../files/send.js';
import { BusyError } from './lane.js';
import { PictureError } from './picture-error.js';
import { preparePicture } from './prepare.js';

/** A drawing has been cleaned already. This holds even if that has missed something. */
const DRAWING_POLICY =
  "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

/** One size of a picture, stored by hash. */
export interface Image {
  width: number;
  mediaType: string;
  file: Attachment;
}

/**
 * A picture's sizes, from the smallest to the full one. Rejects with 422 if the bytes are no safe picture, and
 * with 503 if too many others are waiting, unless the caller is `patient`.
 */
export async function storePicture(
  bytes: Uint8Array,
  options: { patient?: boolean } = {},
): Promise<{ width: number; height: number; images: Image[] }> {
  try {
    const { width, height, variants } = await preparePicture(bytes, options);
    const images = variants.map(({ bytes: data, ...rest }) => ({ ...rest, file: Attachment.of(data) }));
    return { width, height, images };
  } catch (error) {
    if (error instanceof BusyError) throw new WidgetError(503, error.message, { retryAfter: 10 });
    throw error instanceof PictureError ? new WidgetError(422, error.message, { field: 'file' }) : error;
  }
}

/** Serves only what the widget holds, so an image is as private as its page and revision. */
export async function serveImage(
  widget: Widget,
  images: Image[],
  id: unknown,
  request: Request,
): Promise<Response> {
  const image = images.find(({ file }) => file.id === id);
  if (!image) throw new WidgetError(404, 'This widget has no such picture.');
  const { file, mediaType } = image;
  const policy = mediaType.includes('svg') && { 'content-security-policy': DRAWING_POLICY };
  return sendAttachment(widget, { file, headers: { 'content-type': mediaType, ...policy } }, request);
}
