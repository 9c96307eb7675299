import type { DocumentFormat } from '../blocks/blocks.js';

export interface DecodeOptions {
  /** With 'html', a charset that the file declares is used. */
  format?: DocumentFormat;
  /** The encoding of a file that has no byte-order mark, such as 'windows-1251' or 'shift_jis'. */
  encoding?: string;
}

const SAVE_AS_UTF8 = 'Save it as UTF-8';
const OR_NAME_ENCODING = `${SAVE_AS_UTF8}, or name its encoding (such as windows-1252, windows-1251 or shift_jis).`;

const BYTE_ORDER_MARKS = Object.entries({
  'utf-32': /^(\xff\xfe\0\0|\0\0\xfe\xff)/,
  'utf-8': /^\xef\xbb\xbf/,
  'utf-16le': /^\xff\xfe/,
  'utf-16be': /^\xfe\xff/,
});

const BINARY_FORMATS = [
  ['%PDF-', 'a PDF'],
  ['PK\x03\x04', 'a ZIP archive or an Office document'],
  ['\xd0\xcf\x11\xe0', 'an Office document'],
  ['{\\rtf', 'an RTF document'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
  ['\x1f\x8b', 'a gzip archive'],
] as const;

/** What Windows-1252 has at 0x80 to 0x9F. Some versions of Node decode it as Latin-1, which has controls there. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/**
 * The text of a file, with `\n` line ends and no byte-order mark. Throws an error that names the cause and
 * the fix when the file is not text, or its encoding cannot be told.
 */
export function decodeDocument(bytes: Uint8Array, options: DecodeOptions = {}): string {
  if (!ArrayBuffer.isView(bytes)) throw new TypeError("Expected a file's bytes, as a Uint8Array.");
  const head = String.fromCharCode(...bytes.subarray(0, 8192));
  const binary = BINARY_FORMATS.find(([magic]) => head.startsWith(magic));
  if (binary) throw new Error(`The file is ${binary[1]}, not text. Convert it to Markdown or HTML.`);

  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.test(head))?.[0];
  if (marked === 'utf-32') throw new Error(`The file is in UTF-32. ${SAVE_AS_UTF8}.`);
  const known = marked ?? options.encoding ?? unmarkedUtf16(head);
  const text = known ? decodeAs(bytes, known) : detect(bytes, options.format === 'html' ? head : '');

  // A final Ctrl-Z is how DOS marks the end of a file.
  const clean = (text.endsWith('\x1a') ? text.slice(0, -1) : text)
    .replace(/^\ufeff+/, '')
    .replace(/\r\n?/g, '\n');
  if (isBinary(clean)) throw new Error(`The file holds binary data. If it is text: ${OR_NAME_ENCODING}`);
  return clean;
}

function isBinary(text: string): boolean {
  const controls = text.match(/[^\P{Cc}\s\x7f-\x9f]/gu)?.length ?? 0;
  return controls > 2 + text.length / 20;
}

/** In UTF-16 every space and line end has a zero byte, always on the same side. */
function unmarkedUtf16(head: string): string | undefined {
  let [little, big] = [0, 0];
  for (let at = 0; at + 1 < head.length; at += 2) {
    const unit = head.slice(at, at + 2);
    if (/^[\t-\r -~]\0$/.test(unit)) little++;
    if (/^\0[\t-\r -~]$/.test(unit)) big++;
  }
  if (Math.max(little, big) < Math.max(2, head.length / 200)) return undefined;
  if (little > 3 * big) return 'utf-16le';
  return big > 3 * little ? 'utf-16be' : undefined;
}

/** Other encodings are almost never valid UTF-8 by chance, so UTF-8 outranks a stale declaration. */
function detect(bytes: Uint8Array, htmlHead: string): string {
  const declared = declaredCharset(htmlHead);
  const utf8 = declared === 'iso-2022-jp' ? undefined : tryDecode(bytes, 'utf-8');
  if (utf8 !== undefined) return utf8;
  if (declared && !declared.startsWith('utf')) return decodeAs(bytes, declared);
  const western = tryDecode(bytes, 'windows-1252');
  if (western !== undefined && readsAsWestern(western)) return western;
  throw new Error(`Line ${firstBadLine(bytes, 'utf-8')} is not valid UTF-8. ${OR_NAME_ENCODING}`);
}

function declaredCharset(head: string): string | undefined {
  const declaration = /<(?:meta\b[^<>]*charset|\?xml\b[^<>]*encoding)\s*=\s*["']?\s*([\w:.-]+)/i;
  return declaration.exec(head.replace(/<!--.*?-->/gs, ''))?.[1]?.toLowerCase();
}

/**
 * Any bytes decode as Windows-1252, so the result has to prove itself: each word is spelt with the letters
 * of one Western language, and no symbol stands inside a word. Polish, Turkish, Russian or Japanese text in its
 * own code page fails that, and so does damaged UTF-8.
 */
function readsAsWestern(text: string): boolean {
  const misread =
    /[\x80-\x9f]|[À-ÿ]{4}|[Â-ß][€‚ƒ„†‡ˆ‰Š‹ŒŽ˜™š›œžŸ¡-ª¬-¹¼-¿]|â€|\p{L}[¡-¬¯-³¶¸-¿×÷]\p{L}|[a-z][³¹±¶¾]/u;
  if (misread.test(text)) return false;
  const words = text.toLowerCase().match(/[a-zß-öø-ÿšœž]+/g) ?? [];
  const accented = words.filter((word) => /[^a-z]/.test(word));
  const foreign = accented.filter((word) => word.length > 2 && !/[a-z]/.test(word));
  return foreign.length === 0 && accented.every((word) => WESTERN_WORDS.some((form) => form.test(word)));
}

/** French, German, Spanish, Portuguese, Italian, Catalan, Dutch, Danish and Norwegian, Swedish. */
const WESTERN_WORDS = [
  /^(?!è[a-rt-z])[a-zàâçéèêëîïôûùüÿœ]+(?<![êè])$/,
  /^[a-zäöüßé]+$/,
  /^[a-záéíóúñü]+$/,
  /^[a-záàâãçéêíóôõú]+$/,
  /^[a-z]*[àèéìòù]$/,
  /^[a-zàçéíïòóúü]+$/,
  /^[a-zéëïöó]+$/,
  /^[a-zæøåé]+$/,
  /^[a-zåäöé]+$/,
];

function decodeAs(bytes: Uint8Array, encoding: string): string {
  const text = tryDecode(bytes, encoding);
  if (text !== undefined) return text;
  throw new Error(`Line ${firstBadLine(bytes, encoding)} is not valid ${encoding}. ${OR_NAME_ENCODING}`);
}

function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = strictDecoder(encoding);
  try {
    const text = decoder.decode(bytes);
    if (decoder.encoding !== 'windows-1252') return text;
    return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
  } catch {
    return undefined;
  }
}

function strictDecoder(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch (cause) {
    throw new Error(`The file's encoding, ${JSON.stringify(encoding)}, is unknown. ${OR_NAME_ENCODING}`, {
      cause,
    });
  }
}

function firstBadLine(bytes: Uint8Array, encoding: string): number {
  const [before = ''] = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1);
  return before.split(/\r\n?|\n/).length;
}
