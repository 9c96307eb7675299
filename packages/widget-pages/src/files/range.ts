/** Bytes from `start` up to, and without, `end`. */
export interface Range {
  start: number;
  end: number;
}

/**
 * The one range of `size` bytes that a request asks for. Undefined means all of them, which is also the answer to
 * several ranges, to a header that makes no sense, and to an `If-Range` of another version.
 */
export function rangeOf(request: Request, etag: string, size: number): Range | 'unsatisfiable' | undefined {
  const { method, headers } = request;
  if (method !== 'GET' || (headers.get('if-range') ?? etag) !== etag) return undefined;
  const [, first, last] = /^bytes=\s*(\d*)-(\d*)$/i.exec(headers.get('range') ?? '') ?? [];
  if ((!first && !last) || (first && last && Number(last) < Number(first))) return undefined;
  const start = first ? Number(first) : Math.max(0, size - Number(last));
  const end = first && last ? Math.min(size, Number(last) + 1) : size;
  return start < end ? { start, end } : 'unsatisfiable';
}
