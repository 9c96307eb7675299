// What a browser is told about an uploaded file. Only a name's ending counts, and only if it is listed here. With
// `nosniff`, no type in these lists is ever taken for a document with scripts, for a script or for a stylesheet.

const OFFICE = 'application/vnd.openxmlformats-officedocument';
const OPEN_DOCUMENT = 'application/vnd.oasis.opendocument';

function byEnding(types: Record<string, string>): Map<string, string> {
  return new Map(
    Object.entries(types).flatMap(([type, endings]) => endings.split(' ').map((ending) => [ending, type])),
  );
}

/** Browsers show these themselves. */
const SHOWN = byEnding({
  'application/pdf': 'pdf',
  'text/plain; charset=utf-8': 'txt text log md markdown',
  'audio/aac': 'aac',
  'audio/flac': 'flac',
  'audio/mp4': 'm4a',
  'audio/mpeg': 'mp3',
  'audio/ogg': 'ogg oga opus',
  'audio/wav': 'wav',
  'video/mp4': 'mp4 m4v',
  'video/ogg': 'ogv',
  'video/quicktime': 'mov',
  'video/webm': 'webm',
  'image/avif': 'avif',
  'image/bmp': 'bmp',
  'image/gif': 'gif',
  'image/jpeg': 'jpg jpeg',
  'image/png': 'png',
  'image/webp': 'webp',
});

/** These are for other programs. */
const SAVED = byEnding({
  'application/epub+zip': 'epub',
  'application/gzip': 'gz tgz',
  'application/json': 'json',
  'application/msword': 'doc',
  'application/rtf': 'rtf',
  'application/vnd.ms-excel': 'xls',
  'application/vnd.ms-powerpoint': 'ppt',
  'application/vnd.rar': 'rar',
  'application/x-7z-compressed': '7z',
  'application/x-bzip2': 'bz2',
  'application/x-tar': 'tar',
  'application/x-xz': 'xz',
  'application/zip': 'zip',
  [`${OFFICE}.presentationml.presentation`]: 'pptx',
  [`${OFFICE}.spreadsheetml.sheet`]: 'xlsx',
  [`${OFFICE}.wordprocessingml.document`]: 'docx',
  [`${OPEN_DOCUMENT}.presentation`]: 'odp',
  [`${OPEN_DOCUMENT}.spreadsheet`]: 'ods',
  [`${OPEN_DOCUMENT}.text`]: 'odt',
  'image/heic': 'heic',
  'image/tiff': 'tif tiff',
  'text/calendar': 'ics',
  'text/csv': 'csv',
  'text/tab-separated-values': 'tsv',
  'video/x-matroska': 'mkv',
  'video/x-msvideo': 'avi',
});

/** A browser's viewer is a document of its own making, which has styles and fetches the file again. */
function viewerPolicy(type: string): string {
  const shared = "default-src 'none'; style-src 'unsafe-inline'";
  // Safari shows no PDF in a sandbox.
  if (type === 'application/pdf') return `${shared}; object-src 'self'; frame-src 'self'`;
  // Without its origin, a player would ask without the reader's cookies.
  if (/^(audio|video)/.test(type)) return `sandbox allow-same-origin; ${shared}; media-src 'self'`;
  return `sandbox; ${shared}`;
}

function spelled(name: string): string {
  const encoded = encodeURIComponent(name.replace(/\p{Cs}/gu, '\ufffd')).replace(
    /['()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16)}`,
  );
  return `filename="${name.replace(/[^\w .()-]/g, '_')}"; filename*=UTF-8''${encoded}`;
}

/** Unless it `mayOpen`, even a file that a browser could show is a download. */
export function headersFor(name: string, mayOpen: boolean): Record<string, string> {
  const ending = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
  const type = SHOWN.get(ending) ?? SAVED.get(ending) ?? 'application/octet-stream';
  const opens = mayOpen && SHOWN.has(ending);
  return {
    'content-type': type,
    'content-disposition': `${opens ? 'inline' : 'attachment'}; ${spelled(name)}`,
    'content-security-policy': opens ? viewerPolicy(type) : "sandbox; default-src 'none'",
  };
}
