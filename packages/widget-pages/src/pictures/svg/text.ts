import { PictureError } from '../picture-error.js';

/** The encoding that the first bytes show, whatever the file declares. */
function evidentEncoding([first, second, third]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

function headOf(bytes: Uint8Array): string {
  return new TextDecoder(evidentEncoding(bytes)).decode(bytes.subarray(0, 4096));
}

/** Whether a file begins with a tag. Any comment may come before `<svg`, so only reading it tells more. */
export function isMarkup(bytes: Uint8Array): boolean {
  return /^\s*</.test(headOf(bytes));
}

export function decodeXml(bytes: Uint8Array): string {
  // A file that has been saved again as UTF-8 may still declare UTF-16.
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["'](?!utf-?16)([\w-]{1,40})/i.exec(headOf(bytes))?.[1];
  const encoding = evidentEncoding(bytes) ?? declared ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new PictureError(`The file cannot be read as SVG in ${encoding}. Save it as UTF-8.`, { cause });
  }
}
