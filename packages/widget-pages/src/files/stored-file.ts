import { Attachment, WidgetError } from 'widget-runtime';

export interface StoredFile {
  file: Attachment;
  name: string;
  /** In bytes. */
  size: number;
}

/** Without folders, and without the characters that would make it look like another. */
export function plainName(given: string | undefined): string {
  const name = (given ?? '').replace(/.*[/\\]/s, '').replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, '');
  return [...name.trim()].slice(-200).join('') || 'file';
}

/** Throws a 422 if it is empty. */
export function storeFile(name: string | undefined, bytes: Uint8Array): StoredFile {
  if (bytes.length === 0) throw new WidgetError(422, 'The file is empty.');
  return { file: Attachment.of(bytes), name: plainName(name), size: bytes.length };
}

export async function storeUpload(upload: Blob): Promise<StoredFile> {
  return storeFile((upload as File).name, new Uint8Array(await upload.arrayBuffer()));
}

/** Where it is served, below the widget that holds it. Equal bytes may be held under two names. */
export function pathOf({ file, name }: StoredFile): string {
  return `file/${file.id}?${new URLSearchParams({ name })}`;
}

/** The end of an address, if that is a path as `pathOf` makes them. */
export function pathIn(url: string): string | undefined {
  return /(?<=^|\/)file\/[\da-f]{64}\?name=[^&#]*(?=#|$)/.exec(url)?.[0];
}
