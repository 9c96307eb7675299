// The pictures and files that a widget's fields hold, at any depth. A widget serves these, and a save may
// refer to these, and no others: a file is as private as its page and revision.
import { Attachment, type Widget, WidgetError } from 'widget-runtime';
import { headersFor } from '../files/headers.js';
import { sendAttachment } from '../files/send.js';
import type { StoredFile } from '../files/stored-file.js';
import { type Image, serveImage } from '../pictures/images.js';
import { isRecord, type Values } from './kind.js';

function* recordsIn(value: unknown, seen: Set<unknown>): Generator<Values> {
  if (!(Array.isArray(value) || isRecord(value)) || seen.has(value)) return;
  seen.add(value);
  if (isRecord(value)) yield value;
  for (const part of Object.values(value)) yield* recordsIn(part, seen);
}

export function heldBy(widget: Widget): Values[] {
  return [...recordsIn(Object.values(widget), new Set())];
}

/** Each size of each picture. */
export function imagesIn(widget: Widget): Image[] {
  const isImage = ({ file, width, mediaType }: Values): boolean =>
    file instanceof Attachment && typeof width === 'number' && String(mediaType).startsWith('image/');
  return heldBy(widget).filter(isImage) as unknown as Image[];
}

export function filesIn(widget: Widget): StoredFile[] {
  const isFile = ({ file, name }: Values): boolean => file instanceof Attachment && typeof name === 'string';
  return heldBy(widget).filter(isFile) as unknown as StoredFile[];
}

export function fileUrl(widget: Widget, { id }: Attachment): string {
  return widget.reverse('file', { id });
}

/** A picture has been encoded afresh, and is shown. Any other file is a download, unless a stock widget opens it. */
export async function serveHeld(widget: Widget, id: unknown, request: Request): Promise<Response> {
  const images = imagesIn(widget);
  const name = new URL(request.url).searchParams.get('name');
  const files = filesIn(widget).filter(({ file }) => file.id === id);
  const held = files.find((file) => file.name === name) ?? files[0];
  if (images.some(({ file }) => file.id === id) && !(held && name))
    return serveImage(widget, images, id, request);
  if (!held)
    throw new WidgetError(
      404,
      "This widget has no such file. If it was replaced or removed, the page's history has it.",
    );
  const opening: unknown[] = Reflect.get(widget, 'files that open')?.call(widget) ?? [];
  const headers = headersFor(held.name, opening.includes(held));
  return sendAttachment(widget, { file: held.file, size: held.size, headers }, request);
}

/** What a save says of a picture or a file: new bytes, one that the widget holds, or neither. */
export function readUpload(input: unknown, fromScript: boolean): { upload?: Blob; rest: Values } {
  const given =
    fromScript && input instanceof Uint8Array ? new Blob([input as Uint8Array<ArrayBuffer>]) : input;
  if (given === null || given === '') return { rest: { stored: '' } };
  const rest = given instanceof Blob ? { file: given } : given;
  if (!isRecord(rest)) throw new WidgetError(400, 'Send the file in a multipart form, or null for none.');
  // A form sends a nameless, empty file where none was chosen.
  const chosen = rest.file instanceof Blob && (rest.file.size > 0 || Boolean((rest.file as File).name));
  return { upload: chosen ? (rest.file as Blob) : undefined, rest };
}

/** The id in an attachment, or in what JSON makes of one. */
export function idIn(file: unknown): unknown {
  return (file as { id?: unknown } | null | undefined)?.id;
}
